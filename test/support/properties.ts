import fc from 'fast-check';

fc.configureGlobal({ seed: 20_260_101, numRuns: 200 });

export const between = (min, max) => fc.double({ min, max, noNaN: true });
export { fc };

import { expect, test } from 'vitest';
import { nearestStep, stepFrom } from '../../../../src/foundation/core/steps.ts';
import { fc } from '../../../support/properties.ts';

test.each([
  [0.5, 1, { min: 0, max: 9, step: 1 }, 1],
  [0.5, -1, { min: 0, max: 9, step: 1 }, 0],
  [9, 1, { min: 0, max: 10, step: 3 }, 9],
  [10, 1, { min: 0, max: 10, step: 3 }, 10],
  [10, -1, { min: 0, max: 10, step: 3 }, 9],
  [-0.1, 1, { min: -Infinity, max: Infinity, step: 0.1 }, 0],
  [3, Infinity, { min: 0, max: Infinity, step: 1 }, 3],
  [3, -Infinity, { min: -Infinity, max: 9, step: 1 }, 3],
  [5, 1, { min: Number.MIN_SAFE_INTEGER, max: Infinity, step: 5 }, 10],
  [0, -1, { min: -Number.MAX_VALUE, max: Infinity, step: 0.1 }, -0.1],
  [2 / 3, 1, { min: 0, max: 1, step: 1 / 3 }, 1],
  [1e13, 1, { min: 0, max: Infinity, step: 1 }, 1e13 + 1],
])('from %d by %d in %j is %d', (value, count, steps, next) => {
  expect(stepFrom(value, count, steps)).toBe(next);
});

test('every step is the decimal number that a person would write', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const check = (min, step, count, by, unit) => {
    const steps = { min: min / unit, max: Infinity, step: step / unit };
    const exact = (at) => (min + Math.max(0, at) * step) / unit;
    expect(nearestStep(steps.min + (count + 0.3) * steps.step, steps)).toBe(exact(count));
    expect(stepFrom(exact(count), by, steps)).toBe(exact(count + by));
  };
  const units = fc.constantFrom(1, 10, 100, 1e4);
  fc.assert(fc.property(whole(-1e6, 1e6), whole(1, 999), whole(0, 1e5), whole(-10, 10), units, check), {
    numRuns: 2000,
  });
});

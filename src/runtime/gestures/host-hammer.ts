/** The page's own Hammer, noted before importing ours overwrites the global. */
export const hostHammer: unknown = Reflect.get(globalThis, 'Hammer');

import { expect, test } from 'vitest';

test("imports in Node, and leaves a page's own Hammer alone", async () => {
  const theirs = (globalThis.Hammer = {});
  const library = await import('../../src/index.ts');
  expect(library.Vitrine).toBeTypeOf('function');
  expect(globalThis.Hammer).toBe(theirs);
}, 60_000);

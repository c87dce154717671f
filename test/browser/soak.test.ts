import { expect, test } from 'vitest';
import { SOAK_CANVAS, soakFor } from '../soak/measure.js';
import { open } from '../support/pages.ts';

test('cycles of every style, with fresh touches and titles, add no texture, buffer, node, listener, timeline or record', async () => {
  const { page, cdp } = await open(SOAK_CANVAS);
  const warm = await soakFor(page, cdp, 114);
  const { counts } = await soakFor(page, cdp, 171);
  expect(Object.entries(counts).filter(([name, count]) => count > warm.counts[name])).toEqual([]);
  // The popup's own two timelines, and gsap's global one, show that the count sees them.
  expect(counts.timelines).toBeGreaterThanOrEqual(3);
  expect(counts.textKeys).toBeLessThan(10);
});

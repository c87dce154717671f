import { expect, test } from 'vitest';
import { MOST_BYTE_GROWTH, SOAK_CANVAS, soakFor } from '../soak/measure.js';
import { open } from '../support/pages.ts';

test('cycles of every style, with fresh touches and titles, add no pixels, texture, buffer, node, listener, timeline or record', async () => {
  const { page, cdp } = await open(SOAK_CANVAS);
  const warm = await soakFor(page, cdp, 126);
  const { counts, bytes } = await soakFor(page, cdp, 189);
  expect(bytes - warm.bytes).toBeLessThanOrEqual(MOST_BYTE_GROWTH);
  expect(Object.entries(counts).filter(([name, count]) => count > warm.counts[name])).toEqual([]);
  // The popup's own two timelines, and gsap's global one, show that the count sees them.
  expect(counts.timelines).toBeGreaterThanOrEqual(3);
});

test('a host’s own text that keeps changing leaves no keys in Pixi’s table', async () => {
  const stage = await open(SOAK_CANVAS);
  const keys = await stage.run(() => {
    const score = app.stage.addChild(new PIXI.Text());
    for (let frame = 0; frame < 300; frame++) {
      score.text = frame;
      step(16);
    }
    return Object.keys(app.renderer.canvasText._activeTextures).length;
  });
  // The table is swept every 64 frames.
  expect(keys).toBeGreaterThan(0);
  expect(keys).toBeLessThanOrEqual(65);
});

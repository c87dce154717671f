import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';
import { swipeDeltas } from '../../../support/trackpad.ts';

async function roll(stage, deltas, { at = { x: 200, y: 800 }, apart = 16 } = {}) {
  await stage.run(() => (window.arrived ??= (addEventListener('wheel', () => window.onWheel?.()), true)));
  for (const deltaY of deltas) {
    await stage.run(() => void (window.wheeled = new Promise((resolve) => (window.onWheel = resolve))));
    await stage.cdp.send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...at, deltaX: 0, deltaY });
    await stage.run((ms) => wheeled.then(() => step(ms, { render: false })), apart);
  }
}

test('a pager turns one page for a swipe with its inertia, and one for each new swipe or notch', async () => {
  const stage = await open({ width: 390, height: 844 });
  await stage.set(() => (window.pager = ui.root = new V.ScrollView({ paging: true, content: block(844 * 9) })));
  const page = () => stage.run(() => (settle(), pager.page));
  await roll(stage, swipeDeltas());
  expect(await page()).toBe(1);
  await roll(stage, [...swipeDeltas().slice(0, 22), ...swipeDeltas()]);
  expect(await page()).toBe(3);
  await roll(stage, [120, 120, 120], { apart: 60 });
  expect(await page()).toBe(6);
});

test('a sheet moves one detent for a swipe, whose inertia then scrolls nothing', async () => {
  const stage = await open(PHONE);
  await stage.set(() => showSheet({ detents: ['small', 'medium', 'large'] }));
  const state = () => stage.run(() => (settle(), [shown.detent, list.offset]));
  await roll(stage, swipeDeltas());
  expect(await state()).toEqual(['medium', 0]);
  await stage.step(200);
  await roll(stage, swipeDeltas());
  expect(await state()).toEqual(['large', 0]);
  // Pixi hits what it last drew.
  for (let notch = 0; notch < 2; notch++) await roll(stage, [-120], { apart: 60 }).then(() => stage.step(0));
  expect(await state()).toEqual(['small', 0]);
});

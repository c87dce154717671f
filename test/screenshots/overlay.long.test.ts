import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';

/** With `ms` the picture is taken in flight. */
async function expectAfter(stage, name, ms) {
  await (ms === undefined ? stage.settle() : stage.step(ms));
  await expectBaseline(stage, `overlay/${name}`);
}

const tapOn = (stage, name) => stage.run((target) => driver.tap(target), name);
const GAME = { ...PHONE, app: { antialias: true } };

test('toasts', async () => {
  const stage = await open({ ...PHONE, scene: 'toasts' });
  for (const name of ['With an action', 'At the top']) await tapOn(stage, name);
  await expectAfter(stage, 'toasts-entering', 70);
  await expectAfter(stage, 'toasts');
  await stage.set(() => (ui.reset(), Object.assign(ui, { theme: 'dark', direction: 'rtl', textScale: 1.5 })));
  await tapOn(stage, 'Over a sheet');
  await expectAfter(stage, 'toast-over-sheet');
});

test('tooltips', async () => {
  const stage = await open({ ...GAME, scene: 'tooltips' });
  await stage.keys('Tab');
  await expectAfter(stage, 'tooltip-focus');
  await stage.press('Bag');
  await stage.step(500);
  await expectAfter(stage, 'tooltip-held', 60);
});

test('menus', async () => {
  const stage = await open({ ...PHONE, scene: 'menus' });
  await tapOn(stage, 'More');
  await expectAfter(stage, 'menu-opening', 70);
  await stage.settle();
  await tapOn(stage, 'Sort by');
  await expectAfter(stage, 'submenu-over');
  await stage.set(() => (ui.reset(), (ui.theme = 'dark')));
  await tapOn(stage, 'Choose a year');
  await expectAfter(stage, 'menu-long');
  await stage.set(() => (ui.reset(), (ui.theme = 'light')));
  await stage.press('Ferry times');
  await expectAfter(stage, 'row-lifted');
});

test('a submenu beside its menu, by keys and from right to left', async () => {
  const stage = await open({ width: 800, height: 420, scene: 'menus', ui: { direction: 'rtl' } });
  await stage.keys('Tab', 'Enter', 'ArrowDown', 'ArrowLeft');
  await expectAfter(stage, 'submenu-beside');
});

test('a context menu with a preview, on WebGPU', async () => {
  const stage = await open({ ...PHONE, scene: 'menu', renderer: 'webgpu' });
  const finger = await stage.press({ x: 70, y: 320 });
  await stage.step(500);
  await expectAfter(stage, 'preview-lifting', 60);
  await stage.settle();
  const { y } = await stage.centreOf('Add to queue');
  await finger.move({ x: 30, y: y - 320 });
  await expectAfter(stage, 'preview-sliding');
});

test('drag and drop', async () => {
  const stage = await open({ ...GAME, scene: 'dragAndDrop' });
  const finger = await stage.press({ x: 153, y: 278 });
  await finger.move({ x: 75, y: 300 });
  await expectAfter(stage, 'drag-accepted', 400);
  await finger.move({ x: 105, y: -475 });
  await expectAfter(stage, 'drag-refused', 100);
  await finger.up({ after: 200 });
  await expectAfter(stage, 'drag-returning', 90);
  await stage.set(() => (settle(), find('Slot 1').focus()));
  await stage.keys('Enter', 'ArrowRight');
  await expectAfter(stage, 'drag-by-keys');
});

test('motion', async () => {
  const stage = await open({ ...PHONE, scene: 'motion' });
  for (const name of ['Send', 'When does the ferry leave?']) await tapOn(stage, name);
  await expectAfter(stage, 'motion-unfolding', 130);
  await stage.settle();
  await tapOn(stage, 'When does the ferry leave?');
  await expectAfter(stage, 'motion-folding', 40);
  await stage.settle();
  await tapOn(stage, 'In a sheet');
  await stage.settle();
  await tapOn(stage, 'May I bring a bicycle?');
  await expectAfter(stage, 'motion-sheet', 130);
});

test('gestures', async () => {
  const stage = await open({ ...PHONE, scene: 'gestures' });
  const fingers = [await stage.press({ x: 150, y: 430 }), await stage.press({ x: 240, y: 430 }, { id: 1 })];
  await fingers[1].move({ x: 20, y: 40 });
  await expectAfter(stage, 'gesture-pinch', 0);
  for (const finger of fingers) await finger.up();
  await (await stage.press({ x: 6, y: 650 })).move({ x: 190 });
  await expectAfter(stage, 'gesture-edge', 0);
});

test.each([
  ['phone', GAME],
  ['television', { width: 1280, height: 720, app: GAME.app }],
])('a HUD on a %s', async (name, device) => {
  await expectAfter(await open({ ...device, scene: 'hud' }), `hud-${name}`);
});

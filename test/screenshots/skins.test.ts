import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';

async function expectAfter(stage, name, ...taps) {
  await stage.run((names) => names.forEach((each) => (driver.tap(each), settle({ render: false }))), taps);
  await stage.settle();
  await expectBaseline(stage, `skins/${name}`);
}

test('the role-playing game', async () => {
  const stage = await open({ width: 1280, height: 720, scene: 'quest' });
  await expectAfter(stage, 'quest-hud', 'Explore');
  await stage.set(() => (step(3000), driver.tap('Bag'), settle(), find('Slot 2').focus()));
  await stage.keys('ArrowLeft');
  await expectAfter(stage, 'quest-bag');
  await stage.keys('ContextMenu', 'Enter');
  await expectAfter(stage, 'quest-dialog');
  await stage.set(() => ui.reset());
  await expectAfter(stage, 'quest-settings', 'Settings', 'Language');
});

test.each(['webgl', 'webgpu', 'canvas'])('fills and text styles, on %s', async (renderer) => {
  await expectAfter(
    await open({ ...PHONE, renderer, scene: 'fills' }),
    renderer === 'canvas' ? 'fills-canvas' : 'fills',
  );
});

test('form controls', async () => {
  await expectAfter(await open({ ...PHONE, scene: 'forms' }), 'forms');
});

test('the pixel skin in the dark', async () => {
  const stage = await open({ ...PHONE, scene: 'controls' });
  await stage.run(() => ((ui.theme = 'dark'), applySkin(ui, 'pixel')));
  await expectAfter(stage, 'pixel-dark');
});

test.each(['fantasy', 'pixel'])('the %s skin on other scenes', async (skin) => {
  const stage = await open(PHONE);
  for (const [scene, ...taps] of [
    ['music'],
    ['controls'],
    ['forms', 'Counter'],
    ['sheets', 'Open the sheet'],
    ['dialogs', 'Alert'],
  ]) {
    await stage.run(async (name, chosen) => (await remount(name), applySkin(ui, chosen)), scene, skin);
    await expectAfter(stage, `${skin}-${scene}`, ...taps);
  }
});

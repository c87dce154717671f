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

test.each(['light', 'dark'])('the glass skin in the %s', async (scheme) => {
  const stage = await open(PHONE);
  const show = (scene) =>
    stage.run(
      async (name, chosen) => (await remount(name), (ui.theme = chosen), applySkin(ui, 'glass')),
      scene,
      scheme,
    );
  for (const [scene, name, ...taps] of [
    ['dialogs', 'alert', 'Alert'],
    ['dialogs', 'actions', 'Action sheet'],
    ['menus', 'menu', 'More'],
  ]) {
    await show(scene);
    await expectAfter(stage, `glass-${name}-${scheme}`, ...taps);
  }
  await show('controls');
  await stage.run(
    () => (
      driver.press(driver.findAll('Thumb')[0]).move({ x: 20 }),
      driver.press(driver.findAll('Knob')[0]),
      step(400),
      step(400)
    ),
  );
  await expectBaseline(stage, `skins/glass-held-${scheme}`);
});

test('the glass skin’s tab lens, and its bar buttons over a scroll edge', async () => {
  const stage = await open({ ...PHONE, scene: 'music' });
  const pointer = await stage.press({ x: 195, y: 785 });
  await pointer.move({ x: -100 }, { steps: 4 });
  await stage.run(() => (step(400), step(400)));
  await expectBaseline(stage, 'skins/glass-lens');
  await pointer.up();
  await stage.run(async () => (await remount('photos'), applySkin(ui, 'glass')));
  await stage.set(() => {
    const [photos] = scene.stack.stack;
    photos.navigationItem = new V.NavigationItem({ trailingItems: [new V.Button({ title: 'Select' })] });
    scene.stack.setStack([new V.Controller({ title: 'Albums' }), photos], { animated: false });
  });
  await stage.set(() => (scene.grid.offset = 250));
  await expectBaseline(stage, 'skins/glass-bar');
});

import { describe, test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';

const DEVICES = {
  phone: { ...PHONE, resolution: 2 },
  tablet: { width: 1180, height: 820, ui: { insets: { top: 24, bottom: 20 } } },
  kiosk: { width: 1080, height: 1920 },
};

describe.each(Object.entries(DEVICES))('on a %s', (device, options) => {
  test('navigation: its root, and a back-swipe', async () => {
    const stage = await open({ ...options, scene: 'navigation' });
    await expectBaseline(stage, `navigation/${device}`);
    await stage.set(() => scene.navigation.setPath([{ album: 1 }], { animated: false }));
    await (await stage.press({ x: 8, y: 400 })).move({ x: 10 + options.width * 0.3 }, { steps: 2 });
    await expectBaseline(stage, `navigation/${device}-swiping`);
  });

  test('tabs', async () => {
    const stage = await open({ ...options, scene: 'tabs' });
    await stage.set(() => scene.tabs.select(1, { animated: false }));
    await expectBaseline(stage, `tabs/${device}`);
  });

  test('a split', async () => {
    await expectBaseline(await open({ ...options, scene: 'split' }), `split/${device}`);
  });

  test('lists: a stuck header near the millionth row, and a grid', async () => {
    const stage = await open({ ...options, scene: 'lists' });
    await stage.set(() => Object.assign(scene.million, { offset: scene.million.maxOffset - 530, selected: [999_985] }));
    await expectBaseline(stage, `lists/${device}`);
    await stage.set(() => scene.tabs.select(2, { animated: false }));
    await expectBaseline(stage, `lists/${device}-grid`);
  });
});

test('a push that hides the tab bar and brings a toolbar', async () => {
  const stage = await open({ ...DEVICES.phone, scene: 'tabs' });
  await stage.set(() => {
    scene.tabs.barStyle = 'classic';
    void scene.albums.setPath([{ album: 0 }], { animated: false });
  });
  await expectBaseline(stage, 'tabs/classic');
  await stage.set(() => scene.albums.setPath([{ album: 0 }, { song: 8 }]));
  await stage.step(120);
  await expectBaseline(stage, 'navigation/pushing-120ms');
  await stage.settle();
  await expectBaseline(stage, 'navigation/toolbar');
});

test('an overlaid sidebar on its way in, in the dark and right to left', async () => {
  const stage = await open({ ...DEVICES.tablet, scene: 'split' });
  await stage.set(() => {
    Object.assign(ui, { theme: 'dark', direction: 'rtl' });
    Object.assign(scene.split, { sidebarBehavior: 'overlay', visibility: 'two' });
    void scene.split.setVisibility('all');
  });
  await stage.step(200);
  await expectBaseline(stage, 'split/overlay-dark-rtl');
});

test('measured rows, and the controls', async () => {
  const notes = await open({ ...DEVICES.phone, scene: 'lists' });
  await notes.set(() => {
    void scene.tabs.select(1, { animated: false });
    scene.notes.selected = [1, 2];
  });
  await expectBaseline(notes, 'lists/measured');
  const controls = await open({ ...DEVICES.phone, scene: 'controls' });
  await expectBaseline(controls, 'controls/light');
  await controls.tap({ x: 310, y: (await controls.centreOf('Scheme')).y });
  await controls.settle();
  await expectBaseline(controls, 'controls/dark');
});

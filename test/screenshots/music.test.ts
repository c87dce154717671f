import { describe, test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';

async function openMusic(options = {}) {
  const stage = await open({ ...PHONE, resolution: 2, scene: 'music', ...options });
  await stage.set(() => scene.player.seek(27));
  return stage;
}

describe('the music app', () => {
  test('at rest', async () => {
    const stage = await openMusic();
    await expectBaseline(stage, 'music/library');
    await stage.set(() => ((scene.popup.minimizesOnScroll = false), (find('LibraryList').offset = 10_000)));
    await expectBaseline(stage, 'music/library-end');
    await stage.set(() => scene.tabs.select(0, { animated: false }));
    await expectBaseline(stage, 'music/home');
    await stage.set(() => scene.popup.open({ animated: false }));
    await expectBaseline(stage, 'music/open');
  });

  test('in the dark', async () => {
    const stage = await openMusic();
    await stage.set(() => {
      ui.theme = 'dark';
      scene.popup.minimizesOnScroll = false;
      scene.tabs.select(0, { animated: false });
    });
    await stage.set(() => (find('HomeList').offset = 110));
    await expectBaseline(stage, 'music/home-dark');
  });

  test('opening', async () => {
    const stage = await openMusic();
    await stage.set(() => scene.popup.open());
    for (const [ms, name] of [
      [26, '026'],
      [34, '060'],
      [70, '130'],
    ]) {
      await stage.step(ms);
      await expectBaseline(stage, `music/opening-${name}ms`);
    }
  });

  test('pulled down by a finger', async () => {
    const stage = await openMusic();
    await stage.set(() => scene.popup.open({ animated: false }));
    await (await stage.press({ x: 195, y: 260 })).move({ y: 130 });
    await expectBaseline(stage, 'music/pulled-down');
  });

  test('with the bar leaving', async () => {
    const stage = await openMusic();
    await stage.set(() => scene.popup.dismissBar());
    await stage.step(70);
    await expectBaseline(stage, 'music/bar-leaving');
  });

  test('with a classic tab bar and a blurred popup bar', async () => {
    const stage = await openMusic();
    await stage.set(() => {
      scene.tabs.barStyle = 'classic';
      scene.popup.barAppearance = { material: V.blur({ preset: 'regular' }) };
    });
    await expectBaseline(stage, 'music/classic');
  });

  test('minimising beside the tab bar', async () => {
    const stage = await openMusic();
    await stage.set(() => (find('LibraryList').offset = 300));
    await stage.step(110);
    await expectBaseline(stage, 'music/minimising');
    await stage.settle();
    await expectBaseline(stage, 'music/minimised');
  });

  test('paging under a finger, and with a long title scrolling', async () => {
    const stage = await openMusic();
    const finger = await (await stage.press('Titles')).move({ x: -90 });
    await expectBaseline(stage, 'music/paging');
    await finger.cancel();
    await stage.settle();
    await stage.set(() => scene.player.cue(scene.tracks[19]));
    for (const ms of [0, 9000]) await stage.step(ms);
    await expectBaseline(stage, 'music/marquee');
  });

  test('open part of the way, and with a custom bar', async () => {
    const stage = await openMusic({ resolution: 1 });
    await stage.set(() => scene.tabs.select(2, { animated: false }));
    await stage.tap({ x: 300, y: (await stage.centreOf('Shows')).y });
    await stage.settle();
    await expectBaseline(stage, 'music/custom-bar');
    await stage.set(() => {
      Object.assign(scene.popup, { detents: [{ fraction: 0.62 }, 'large'], closeButtonStyle: 'glass' });
      scene.popup.open({ animated: false });
    });
    await expectBaseline(stage, 'music/half-open');
  });

  test('with no tab bar', async () => {
    const stage = await openMusic();
    await stage.set(() => {
      const library = scene.tabs.tabs[1];
      scene.tabs.tabs = [];
      scene.popup.content = library;
    });
    await expectBaseline(stage, 'music/undocked');
  });

  test('on WebGPU, in flight', async () => {
    const stage = await openMusic({ renderer: 'webgpu' });
    await stage.set(() => scene.popup.open());
    await stage.step(26);
    await expectBaseline(stage, 'music/opening-026ms');
  });

  test('right to left', async () => {
    const stage = await openMusic();
    await stage.set(() => {
      ui.direction = 'rtl';
      scene.tabs.select(2, { animated: false });
    });
    await expectBaseline(stage, 'music/settings-rtl');
  });

  test('turned on its side', async () => {
    const stage = await openMusic({ width: 844, height: 390, ui: { insets: { left: 47, right: 47, bottom: 21 } } });
    await expectBaseline(stage, 'music/landscape');
    await stage.set(() => scene.popup.open({ animated: false }));
    await expectBaseline(stage, 'music/landscape-open');
  });

  test('on a tablet', async () => {
    const stage = await openMusic({ width: 820, height: 1180, resolution: 1, ui: { insets: { top: 24, bottom: 20 } } });
    await stage.set(() => scene.tabs.select(0, { animated: false }));
    await expectBaseline(stage, 'music/tablet');
  });
});

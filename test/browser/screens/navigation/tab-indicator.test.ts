import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test('under the glass skin a finger slides the tab indicator, which is a lens meanwhile, and held thumbs are glass', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    const content = new V.Stack({
      padding: 40,
      align: 'start',
      children: [new V.Slider({ label: 'Level', value: 0.5 }), new V.Switch({ label: 'On' })],
    });
    ui.root = new V.TabController({
      tabs: ['A', 'B', 'C'].map((title, index) => new V.Controller({ title, content: index ? null : content })),
    });
    window.isLens = (label) => (step(300), [find(label)._paint.material !== null, find(label).scale.x > 1.15]);
  });
  const slide = async () => {
    const finger = await stage.press('Pill');
    await finger.move({ x: 200 });
    return [
      await stage.run(() => isLens('Pill')),
      await finger.up(),
      await stage.run(() => (settle(), [ui.root.selectedIndex, ...isLens('Pill')])),
    ];
  };
  expect(await slide()).toEqual([[false, false], undefined, [0, false, false]]);
  await stage.set(() => (ui.theme = { skin: V.glassSkin }));
  for (const thumb of ['Thumb', 'Knob']) {
    const finger = await stage.press(thumb);
    await finger.move({ x: 20 });
    expect(await stage.run((name) => isLens(name), thumb)).toEqual([true, true]);
    await finger.up();
    expect(await stage.run((name) => (settle(), isLens(name)), thumb)).toEqual([false, false]);
  }
  expect(await slide()).toEqual([[true, true], undefined, [2, false, false]]);
});

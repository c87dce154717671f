import { describe, test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';

/** Lays panels out in two columns over the playground's picture. Each entry is a title and a material. */
function showSheet(source) {
  const entries = (0, eval)(source);
  ui.root = null;
  ui.removeChildren();
  entries.forEach(([text, material], index) => {
    const frame = { x: 16 + (index % 2) * 187, y: 20 + Math.floor(index / 2) * 118, width: 171, height: 100 };
    const children = [new V.Label({ text, fontWeight: 600 })];
    ui.addChild(new V.Stack({ frame, material, cornerRadius: 30, align: 'center', justify: 'center', children }));
  });
}

const BLURS = `[
  ['Ultra-thin', V.blur({ preset: 'ultraThin' })], ['Thin', V.blur({ preset: 'thin' })],
  ['Regular', V.blur({ preset: 'regular' })], ['Thick', V.blur({ preset: 'thick' })],
  ['Chrome', V.blur({ preset: 'chrome' })], ['Faded', V.blur({ preset: 'thin', fade: { edge: 'bottom', length: 50 } })],
]`;
const GLASSES = `[
  ['Regular', V.glass()], ['Clear', V.glass({ variant: 'clear' })],
  ['Tinted', V.glass({ tint: '#ff9f0a99' })], ['Shine', V.glass({ variant: 'clear', shine: 1, rim: 1 })],
  ['', V.glass({ sigma: 0, veil: 0, bezel: 30 })], ['', V.glass({ sigma: 0.5, veil: 0, dispersion: 1, bezel: 30 })],
]`;

// Both renderers answer to the same baselines.
describe.each(['webgl', 'webgpu'])('on %s', (renderer) => {
  test('every preset and kind of glass, light and dark', async () => {
    const stage = await open({ scene: 'materials', height: 376, resolution: 2, renderer });
    for (const scheme of ['light', 'dark']) {
      await stage.set((name) => (ui.theme = name), scheme);
      await stage.set(showSheet, BLURS);
      await expectBaseline(stage, `materials/blur-${scheme}`);
      await stage.set(showSheet, GLASSES);
      await expectBaseline(stage, `materials/glass-${scheme}`);
    }
    for (const quality of ['blur', 'flat']) {
      await stage.set((tier) => Object.assign(ui, { quality: tier, theme: 'light' }), quality);
      await expectBaseline(stage, `materials/glass-as-${quality}`);
    }
  });

  test('the materials page: melting, and a press', async () => {
    const stage = await open({ ...PHONE, scene: 'materials', resolution: 2, renderer });
    await expectBaseline(stage, 'materials/page');
    await stage.tap({ x: 180, y: (await stage.centreOf('Variant')).y });
    await stage.set(() => (ui.theme = 'dark'));
    const finger = await stage.press('Drop');
    await finger.move({ x: 26, y: -140 });
    await stage.press({ x: 90, y: 140 }, { id: 1 });
    await stage.settle();
    await expectBaseline(stage, 'materials/page-pressed');
  });
});

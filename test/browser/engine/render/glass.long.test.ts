import { describe, expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';
import { distance } from '../../../support/picture.ts';

const SIZE = { width: 240, height: 160 };

function luminance(color) {
  const linear = color.map((value) => (value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
}

function contrast(a, b) {
  const [darker, lighter] = [luminance(a), luminance(b)].toSorted((x, y) => x - y);
  return (lighter + 0.05) / (darker + 0.05);
}

async function openPanel(options) {
  const stage = await open({ ...SIZE, ...options });
  await stage.set(() => {
    window.panel = ui.addChild(new V.View({ frame: { x: 20, y: 20, width: 200, height: 120 }, cornerRadius: 30 }));
  });
  stage.pictureWith = async (glass) => {
    await stage.set((given) => (panel.material = V.glass(given)), glass);
    return stage.picture();
  };
  return stage;
}

const BARE = { sigma: 0, veil: 0, saturation: 1, rim: 0, dispersion: 0 };
/** In the page: a grey ramp whose value tells where it was read. */
function addRamp() {
  const texture = canvasTexture(240, 1, (context) => {
    for (let x = 0; x < 240; x++) Object.assign(context, { fillStyle: `rgb(${x} ${x} ${x})` }).fillRect(x, 0, 1, 1);
  });
  app.stage.addChildAt(new PIXI.Sprite({ texture, height: 160 }), 0);
}

describe.each(['webgl', 'webgpu'])('on %s', (renderer) => {
  test('panels that share a capture each keep their own veil, and a kept blur follows a change of veil', async () => {
    const stage = await open({ ...SIZE, renderer, ui: { stillScene: true } });
    await stage.set(addRamp);
    const colorsWith = async (materials) => {
      await stage.set((given) => {
        window.panels ??= [20, 85].map((y) => ui.addChild(new V.View({ frame: { x: 20, y, width: 200, height: 55 } })));
        given.forEach((options, index) => (panels[index].material = options && V.glass({ sigma: 6, ...options })));
      }, materials);
      const picture = await stage.picture();
      return [picture.at(120, 47), picture.at(120, 112)];
    };
    const [light, dark] = [{ scheme: 'light' }, { scheme: 'dark' }];
    const alone = [(await colorsWith([light, null]))[0], (await colorsWith([dark, null]))[0]];
    expect(distance(...alone)).toBeGreaterThan(60);
    const together = await colorsWith([light, dark]);
    expect(together.map((color, index) => distance(color, alone[index]) <= 2)).toEqual([true, true]);
  });

  test('the bezel bends towards the middle, most at the rim, and more for blue; the face is flat', async () => {
    const stage = await openPanel({ renderer });
    await stage.set(addRamp);
    const bent = await stage.pictureWith({ ...BARE, bezel: 20 });
    const shift = (x) => bent.at(x, 80)[0] - x;
    expect(shift(20)).toBeGreaterThan(14);
    expect(shift(30)).toBeGreaterThan(3);
    expect(shift(30)).toBeLessThan(shift(20));
    expect([shift(19), shift(41), shift(120)]).toEqual([0, 0, 0]);
    expect(Math.abs(shift(219) + shift(20))).toBeLessThanOrEqual(1);
    expect((await stage.pictureWith({ ...BARE, refraction: 1 })).at(22, 80)).toEqual([22, 22, 22]);
    const [red, green, blue] = (await stage.pictureWith({ ...BARE, dispersion: 1 })).at(21, 80);
    expect([green - red > 1, blue - green > 1]).toEqual([true, true]);
  });

  test('it bends the same way when turned and scaled', async () => {
    const stage = await openPanel({ renderer });
    await stage.set(addRamp);
    const upright = await stage.pictureWith({ ...BARE, bezel: 20 });
    await stage.set(() => {
      Object.assign(panel, { frame: { x: 220, y: 20, width: 60, height: 100 }, cornerRadius: 15, angle: 90, scale: 2 });
    });
    expect((await stage.pictureWith({ ...BARE, bezel: 10 })).distanceTo(upright)).toBeLessThanOrEqual(2);
  });

  test('shapes in a group join when they are near, with no seam, and not otherwise', async () => {
    const stage = await open({ ...SIZE, renderer, app: { background: '#000000' } });
    await stage.set(() => {
      const drop = (x) =>
        new V.View({ frame: { x, y: 50, width: 60, height: 60 }, cornerRadius: 30, material: V.glass() });
      window.drops = [drop(55), drop(126)];
      ui.root = new V.GlassGroup({ spacing: 20 });
      ui.root.addChild(...drops);
    });
    const neck = async () =>
      (await stage.picture()).within({ x: 100, y: 80, width: 40, height: 1 }).map(([red]) => red);
    const joined = await neck();
    expect(Math.min(...joined)).toBeGreaterThan(170);
    expect(Math.max(...joined) - Math.min(...joined)).toBeLessThan(20);
    await stage.set(() => (drops[1].x += 12));
    expect(Math.min(...(await neck()))).toBe(0);
  });
});

test("the theme's text is legible on every material, at every quality, over any scene", async () => {
  const stage = await openPanel();
  const colors = await stage.run(() => {
    const materials = [V.glass(), V.glass({ variant: 'clear' })];
    materials.push(...['ultraThin', 'thin', 'regular', 'thick', 'chrome'].map((preset) => V.blur({ preset })));
    return ['light', 'dark'].flatMap((theme) =>
      ['glass', 'blur', 'flat'].flatMap((quality) =>
        ['white', 'black', 'red', 'blue', 'lime', 'yellow'].flatMap((scene) =>
          materials.map((material, index) => {
            Object.assign(ui, { theme, quality });
            app.renderer.background.color = scene;
            panel.material = material;
            step();
            const start = (80 * 240 + 120) * 4;
            return {
              name: `${theme} ${quality} ${scene} ${index}`,
              color: [...readFrame().data.subarray(start, start + 3)],
            };
          }),
        ),
      ),
    );
  });
  const illegible = colors.filter(
    ({ name, color }) => contrast(color, name.startsWith('light') ? [0, 0, 0] : [255, 255, 255]) < 4.5,
  );
  expect(illegible).toEqual([]);
});

test('it is legible over a page that shows through a transparent canvas', async () => {
  const stage = await openPanel({ app: { background: '#000000', backgroundAlpha: 0 } });
  await stage.run(() => (document.body.style.background = 'black'));
  for (const variant of ['regular', 'clear']) {
    expect(contrast((await stage.pictureWith({ variant })).at(120, 80), [0, 0, 0])).toBeGreaterThan(4.5);
  }
});

test('the rim is lit on two opposite sides, a shine brightens the face, and a tint stains it', async () => {
  const stage = await openPanel({ ui: { theme: 'dark' }, app: { background: '#000000' } });
  const plain = await stage.pictureWith({});
  const brightest = (x, y) => Math.max(...plain.within({ x, y, width: 12, height: 12 }).map(([red]) => red));
  expect(Math.min(brightest(23, 23), brightest(205, 125))).toBeGreaterThan(
    Math.max(brightest(205, 23), brightest(23, 125)) + 20,
  );
  expect((await stage.pictureWith({ shine: 1 })).at(50, 45)[0]).toBeGreaterThan(plain.at(50, 45)[0] + 15);
  const [red, , blue] = (await stage.pictureWith({ tint: 'blue' })).at(120, 80);
  expect(blue - red).toBeGreaterThan(200);
});

test('interactive glass swells and glows under a finger, and comes back', async () => {
  const stage = await openPanel({ ui: { theme: 'dark' }, app: { background: '#000000' } });
  const rest = await stage.pictureWith({ interactive: true });
  const finger = await stage.press({ x: 60, y: 80 });
  await stage.settle();
  const pressed = await stage.picture();
  expect([rest.at(120, 18)[0], pressed.at(120, 18)[0] > 20]).toEqual([0, true]);
  expect(pressed.at(60, 80)[0]).toBeGreaterThan(pressed.at(180, 80)[0] + 15);
  await finger.up();
  await stage.settle();
  expect((await stage.picture()).distanceTo(rest)).toBe(0);
});

test('glass over glass sees the lower one, and at the edge of the canvas has no fringe', async () => {
  const stage = await openPanel({ app: { background: '#808080' } });
  await stage.set(() => {
    panel.material = V.glass({ tint: 'red' });
    const frame = { x: -40, y: -40, width: 200, height: 300 };
    ui.addChild(new V.View({ frame, material: V.glass({ veil: 0, saturation: 1, sigma: 2 }) }));
  });
  const picture = await stage.picture();
  expect(distance(picture.at(100, 80), picture.at(185, 80))).toBeLessThanOrEqual(2);
  expect([picture.at(0, 0), picture.at(0, 159), picture.at(100, 0)]).toEqual(Array(3).fill([128, 128, 128]));
});

test('reduced transparency, by the system or the host, makes it flat whatever the quality', async () => {
  const stage = await openPanel();
  await stage.set(() => app.stage.addChildAt(busyPicture(), 0));
  const live = await stage.pictureWith({ variant: 'clear' });
  await stage.set(() => (ui.quality = 'flat'));
  const flat = await stage.picture();
  await stage.cdp.send('Emulation.setEmulatedMedia', {
    features: [{ name: 'prefers-reduced-transparency', value: 'reduce' }],
  });
  await stage.set(() => (ui.quality = 'glass'));
  expect([flat.distanceTo(live) > 50, (await stage.picture()).distanceTo(flat)]).toEqual([true, 0]);
  await stage.set(() => (ui.reducedTransparency = false));
  expect((await stage.picture()).distanceTo(live)).toBe(0);
});

test('on the 2D canvas renderer it is the same flat tint', async () => {
  const colors = [];
  for (const options of [{ renderer: 'canvas' }, { ui: { quality: 'flat' } }]) {
    const stage = await openPanel({ app: { background: '#000000' }, ...options });
    colors.push((await stage.pictureWith({})).at(120, 80));
  }
  expect(distance(...colors)).toBeLessThanOrEqual(2);
  expect(contrast(colors[0], [0, 0, 0])).toBeGreaterThan(12);
});

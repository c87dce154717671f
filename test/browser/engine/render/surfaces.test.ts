import { describe, expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';
import { distance } from '../../../support/picture.ts';

const SMALL = { width: 120, height: 120 };
const WHITE = [255, 255, 255];

/** The share of a pixel inside a circle, by supersampling. */
function insideCircle(x, y, [centreX, centreY, radius]) {
  const samples = Array.from({ length: 256 }, (_, index) => [
    x + ((index % 16) + 0.5) / 16,
    y + ((index >> 4) + 0.5) / 16,
  ]);
  return samples.filter(([sampleX, sampleY]) => Math.hypot(sampleX - centreX, sampleY - centreY) < radius).length / 256;
}

function worstCoverageError(picture, circle) {
  const errors = picture
    .within()
    .map(([red], index) => 1 - red / 255 - insideCircle(index % 120, Math.floor(index / 120), circle));
  return Math.max(...errors.map(Math.abs));
}

describe.each(['webgl', 'webgpu'])('on %s, with antialiasing off', (renderer) => {
  test('a fill, a clip and a turned clip all have smooth edges in the right place', async () => {
    const stage = await open({ ...SMALL, renderer });
    await stage.set(() => {
      const frame = { x: 10, y: 10, width: 100, height: 100 };
      window.disc = ui.addChild(new V.View({ frame, cornerRadius: 50, background: 'black' }));
    });
    expect(worstCoverageError(await stage.picture(), [60, 60, 50])).toBeLessThan(0.08);
    await stage.set(() => {
      Object.assign(disc, { clip: true, background: 'red' });
      disc.addChild(new PIXI.Graphics().rect(-50, -50, 200, 200).fill('black'));
    });
    expect(worstCoverageError(await stage.picture(), [60, 60, 50])).toBeLessThan(0.08);
    await stage.set(() => Object.assign(disc, { origin: 50, angle: 30 }));
    expect(worstCoverageError(await stage.picture(), [60, 60, 50])).toBeLessThan(0.08);
  });

  test("clips nest with each other and with the host's masks, around a blur too", async () => {
    const stage = await open({ ...SMALL, renderer });
    await stage.set(() => {
      const clipped = (frame, child) => new V.View({ frame, clip: true, cornerRadius: 10 }).addChild(child).parent;
      const ink = new V.View({
        frame: { x: -200, y: -200, width: 500, height: 500 },
        material: V.blur({ tint: 'black' }),
      });
      ui.addChild(
        clipped({ x: 20, y: 0, width: 100, height: 80 }, clipped({ x: -20, y: 20, width: 80, height: 100 }, ink)),
      );
      ui.addChild(new V.View({ frame: { x: 100, y: 100, width: 20, height: 20 }, background: 'red' }));
      ui.mask = app.stage.addChild(new PIXI.Graphics().rect(0, 0, 120, 60).rect(110, 110, 10, 10).fill('white'));
    });
    const picture = await stage.picture();
    const outside = [
      [10, 50],
      [50, 10],
      [90, 50],
      [50, 70],
      [79, 20],
      [105, 105],
    ].map((point) => picture.at(...point));
    expect([picture.at(50, 50), picture.at(115, 115), ...outside]).toEqual([
      [0, 0, 0],
      [255, 0, 0],
      ...Array(6).fill(WHITE),
    ]);
  });
});

test('each corner has its own radius, which mirrors, and a border lies inside the edge', async () => {
  const stage = await open(SMALL);
  await stage.set(() => {
    ui.root = new V.View({
      background: 'black',
      cornerRadius: { topLeading: 40 },
      border: { width: 3, color: 'blue' },
    });
  });
  const ltr = await stage.picture();
  expect([ltr.at(5, 5), ltr.at(119, 0), ltr.at(60, 2), ltr.at(60, 3)]).toEqual([
    WHITE,
    [0, 0, 255],
    [0, 0, 255],
    [0, 0, 0],
  ]);
  await stage.set(() => (ui.direction = 'rtl'));
  expect((await stage.picture()).at(114, 5)).toEqual(WHITE);
});

test("a shadow is within a few steps of the browser's own, and absent under its view", async () => {
  const stage = await open({ width: 400, height: 200 });
  await stage.set(() => {
    const shadow = { color: 'rgba(0, 0, 0, 0.5)', blur: 20, offsetY: 6 };
    ui.addChild(
      new V.View({
        frame: { x: 50, y: 50, width: 100, height: 90 },
        cornerRadius: 16,
        cornerCurve: 'circular',
        shadow,
      }),
    );
    document.body.appendChild(document.createElement('div')).style.cssText =
      'position: fixed; left: 250px; top: 50px; width: 100px; height: 90px; border-radius: 16px; box-shadow: 0 6px 20px #00000080';
  });
  const picture = await stage.picture();
  const [ours, theirs] = [0, 200].map((x) => picture.within({ x, width: 200 }));
  const errors = ours.map((pixel, index) => distance(pixel, theirs[index])).toSorted((a, b) => b - a);
  // The very worst pixels are on the corners' smoothed edges.
  expect(errors[100]).toBeLessThanOrEqual(7);
  expect([picture.at(100, 100), picture.at(100, 143)[0] < 200]).toEqual([WHITE, true]);
});

test('alpha and tint are inherited once, also by a render group', async () => {
  const stage = await open(SMALL);
  await stage.set(() => {
    ui.root = Object.assign(new V.View({ background: 'white' }), { isRenderGroup: true, alpha: 0.5 });
    ui.tint = 0x0000ff;
  });
  expect(distance((await stage.picture()).at(60, 60), [128, 128, 255])).toBeLessThanOrEqual(1);
});

test('animating size, corners and clip allocates nothing on the GPU', async () => {
  const stage = await open(SMALL);
  const counts = await stage.run(() => {
    const view = ui.addChild(new V.View({ background: 'red', clip: true, shadow: {}, border: {} }));
    const animate = () => {
      for (let frame = 1; frame <= 20; frame++) {
        Object.assign(view, { frame: { x: frame, width: frame * 4, height: frame * 5 }, cornerRadius: frame });
        step(16);
      }
    };
    animate();
    const calls = countCalls(app.renderer.gl, ['bufferData', 'createBuffer', 'createTexture']);
    animate();
    return Object.values(calls);
  });
  expect(counts).toEqual([0, 0, 0]);
});

test('a filter on a clipped view inside a moved Vitrine keeps pixels, text and hit areas in place', async () => {
  const stage = await open({ ...SMALL, resolution: 2 });
  await stage.set(() => {
    ui.position.set(10, 20);
    window.list = ui.addChild(
      rowList(9, { frame: { x: 5, y: 5, width: 90, height: 80 }, background: 'pink', cornerRadius: 12 }),
    );
  });
  const plain = await stage.picture();
  await stage.set(() => (list.filters = [new PIXI.AlphaFilter({ resolution: 'inherit' })]));
  expect((await stage.picture()).distanceTo(plain)).toBeLessThanOrEqual(2);
  await stage.tap({ x: 50, y: 90 });
  expect(await stage.log()).toEqual(['Row 1']);
});

import { describe, expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';
import { distance } from '../../../support/picture.ts';

const SQUARE = { width: 240, height: 240 };
const MIDDLE = { x: 100, y: 100, width: 40, height: 40 };

/** In the page: how near a panel is to a true Gaussian of the busy picture, after `change` has been run. */
function scoreBlur({ change = '', sigma = 8, scale = 1, rect }) {
  app.stage.addChildAt(busyPicture(), 0);
  const { resolution } = app.renderer;
  const reference = trueGaussian(readFrame(), sigma * scale * resolution);
  const frame = { x: 50, y: 60, width: 140, height: 120 };
  window.panel = ui.addChild(new V.View({ frame, cornerRadius: 16, material: V.blur({ sigma }) }));
  (0, eval)(change);
  step();
  const { x, y, width, height } = rect;
  return psnr(readFrame(), reference, [new PIXI.Rectangle(x, y, width, height).scale(resolution)]);
}

describe.each(['webgl', 'webgpu'])('on %s it is a true Gaussian of the live scene', (renderer) => {
  const HOSTS = [
    ['default options', {}],
    ['resolution 1.5, on an odd canvas', { resolution: 1.5, width: 242, height: 238 }],
    ['resolution 2', { resolution: 2 }],
    ['resolution 3', { resolution: 3 }],
    ['antialiasing', { app: { antialias: true } }],
    ['a transparent canvas', { app: { background: '#000000', backgroundAlpha: 0 } }],
    ['a transparent, antialiased canvas', { app: { background: '#000000', backgroundAlpha: 0, antialias: true } }],
    ['a back buffer', { app: { useBackBuffer: true } }],
    ['an antialiased back buffer', { app: { useBackBuffer: true, antialias: true } }],
    ['WebGL 1', { app: { preferWebGLVersion: 1 } }],
  ].filter(([name]) => renderer === 'webgl' || !/back buffer|WebGL/.test(name));

  test.each(HOSTS)('with %s', async (_, options) => {
    const stage = await open({ ...SQUARE, renderer, ...options });
    expect(await stage.run(scoreBlur, { rect: { x: 66, y: 60, width: 108, height: 120 } })).toBeGreaterThan(46);
  });

  test.each([
    ['moved', 'app.stage.addChild(new PIXI.Container({ x: 13.4, y: -7.7, children: [panel] }))', 1],
    ['scaled', 'Object.assign(ui, { origin: 120, scale: 0.6 })', 0.6],
    ['turned', 'Object.assign(ui, { origin: 120, angle: 37 })', 1],
    ['mirrored', 'Object.assign(ui, { origin: 120, scale: { x: -1.4, y: 1.4 } })', 1.4],
    ['in a rounded clip', 'Object.assign(ui, { clip: true, cornerRadius: 100 })', 1],
    ['masked', 'ui.mask = new PIXI.Graphics().circle(120, 120, 50).fill(0)', 1],
    ['with a shadow', 'panel.shadow = { color: "black", blur: 30 }', 1],
    [
      'among our own views',
      'ui.addChildAt(new V.ImageView({ image: find("Picture").removeFromParent() ?? picture }), 0)',
      1,
    ],
    ['filtered with the scene', 'app.stage.filters = [new PIXI.AlphaFilter()]', 1],
    [
      'cached with the scene',
      'app.stage.addChild(new PIXI.Container({ children: [...app.stage.children] })).cacheAsTexture(true)',
      1,
    ],
  ])('%s', async (_, change, scale) => {
    const stage = await open({ ...SQUARE, renderer });
    const prepared = `window.picture = find('Picture').texture; ${change}`;
    expect(await stage.run(scoreBlur, { change: prepared, scale, rect: MIDDLE })).toBeGreaterThan(46);
  });

  test.each([false, true])('in a texture that the host renders into, antialiased: %s', async (antialias) => {
    const stage = await open({ ...SQUARE, renderer });
    const change = `
      const target = PIXI.RenderTexture.create({ width: 240, height: 240, antialias: ${antialias} });
      app.render = () => {
        app.renderer.render({ container: app.stage, target });
        app.renderer.render(new PIXI.Container({ children: [new PIXI.Sprite(target)] }));
      }`;
    expect(await stage.run(scoreBlur, { change, rect: MIDDLE })).toBeGreaterThan(46);
  });
});

test.each([0.7, 1.5, 3, 5, 12, 20])('sigma %d is as true', async (sigma) => {
  const stage = await open({ ...SQUARE, resolution: 2 });
  expect(await stage.run(scoreBlur, { sigma, rect: MIDDLE })).toBeGreaterThan(45);
});

test.each([{}, { antialias: true }])(
  'a flat colour stays exact, up to the edges of an odd canvas, with %o',
  async (app) => {
    const stage = await open({ width: 123, height: 77, app: { background: '#c8643d', ...app } });
    for (const sigma of [0, 1, 5, 20, 256]) {
      await stage.set((value) => (ui.root = new V.View({ material: V.blur({ sigma: value }) })), sigma);
      expect(new Set((await stage.picture()).within().map(String))).toEqual(new Set(['200,100,61']));
    }
  },
);

test('sigma grows from 0 to 64 with no steps', async () => {
  const stage = await open({ width: 640, height: 8 });
  const spreads = await stage.run(() => {
    app.stage.addChildAt(new PIXI.Graphics().rect(0, 0, 317, 8).fill('black'), 0);
    ui.root = new V.View();
    // Just either side of every change of level, and between them.
    return [0, 0.5, 1, 2, 3.99, 4, 6, 7.99, 8, 12, 15.99, 16, 24, 31.99, 32, 48, 63.99, 64].map((sigma) => {
      ui.root.material = V.blur({ sigma });
      step();
      const { data } = readFrame();
      let area = 0;
      for (let pixel = 0; pixel < 640 * 8; pixel++)
        area += Math.abs(data[pixel * 4] / 255 - (pixel % 640 < 317 ? 0 : 1));
      // A Gaussian moves sigma times the root of 2 / pi across an edge.
      return [sigma, area / 8 / Math.sqrt(2 / Math.PI)];
    });
  });
  for (const [sigma, spread] of spreads) expect(Math.abs(spread - sigma)).toBeLessThan(0.25 + sigma * 0.02);
});

test('a backdrop that moves a pixel at a time does not shimmer', async () => {
  const stage = await open({ width: 300, height: 200, resolution: 2 });
  const worst = await stage.run(() => {
    const picture = app.stage.addChildAt(busyPicture(), 0);
    ui.root = new V.View({ material: V.blur({ sigma: 16 }) });
    const rowAt = (shift) => {
      picture.x = shift / 2;
      step();
      const start = (200 * 600 + 150 + shift) * 4;
      return readFrame().data.slice(start, start + 1000);
    };
    const first = rowAt(0);
    const drifts = Array.from({ length: 16 }, (_, shift) =>
      rowAt(shift + 1).map((value, index) => Math.abs(value - first[index])),
    );
    return Math.max(...drifts.map((drift) => Math.max(...drift)));
  });
  expect(worst).toBeLessThanOrEqual(3);
});

test('a gentle gradient has no bands, and its noise is the same on every frame', async () => {
  const stage = await open({ width: 400, height: 200, app: { background: '#242424' } });
  await stage.set(() => {
    app.stage.addChildAt(new PIXI.Graphics().rect(0, 0, 200, 200).fill('#202020'), 0);
    ui.root = new V.View({ material: V.blur({ sigma: 40 }) });
  });
  const picture = await stage.picture();
  const means = Array.from({ length: 160 }, (_, column) =>
    picture.within({ x: 120 + column, width: 1 }).reduce((sum, [red]) => sum + red / 200, 0),
  );
  // Bands would rise by a whole step from one column to the next.
  expect(Math.max(...means.slice(1).map((mean, index) => Math.abs(mean - means[index])))).toBeLessThan(0.15);
  expect(means.at(-1) - means[0]).toBeGreaterThan(3.5);
  await stage.step(16);
  expect((await stage.picture()).distanceTo(picture)).toBe(0);
});

test('saturation, tint, alpha and a fade each do what they say', async () => {
  const stage = await open({ width: 100, height: 100, app: { background: '#ff0000' } });
  const colorsWith = async (options, more = {}) => {
    await stage.set(
      (given, rest) => {
        ui.root = Object.assign(new V.View({ material: V.blur(given) }), rest);
      },
      options,
      more,
    );
    const picture = await stage.picture();
    return [picture.at(0, 50), picture.at(50, 50), picture.at(99, 50)];
  };
  const near = (colors, expected) =>
    Math.max(...colors.map((color, index) => distance(color, expected.at(index % expected.length))));
  expect(near(await colorsWith({ saturation: 0 }), [[54, 54, 54]])).toBeLessThanOrEqual(1);
  expect(near(await colorsWith({ tint: '#0000ff80' }), [[127, 0, 128]])).toBeLessThanOrEqual(1);
  expect(near(await colorsWith({ tint: 'blue' }, { alpha: 0.25 }), [[192, 0, 63]])).toBeLessThanOrEqual(1);
  const faded = { tint: 'blue', fade: { edge: 'trailing', length: 40 } };
  expect(
    near(await colorsWith(faded), [
      [0, 0, 255],
      [0, 0, 255],
      [255, 0, 0],
    ]),
  ).toBeLessThanOrEqual(1);
  await stage.set(() => (ui.direction = 'rtl'));
  expect(
    near(await colorsWith(faded), [
      [255, 0, 0],
      [0, 0, 255],
      [0, 0, 255],
    ]),
  ).toBeLessThanOrEqual(1);
});

test('on a transparent canvas the sharp picture does not show through its own blur', async () => {
  const stage = await open({ width: 200, height: 100, app: { background: '#000000', backgroundAlpha: 0 } });
  await stage.set(() => {
    app.stage.addChildAt(new PIXI.Graphics().rect(0, 0, 100, 100).fill('black'), 0);
    ui.root = new V.View({ material: V.blur({ sigma: 10 }), cornerRadius: 20 });
  });
  const picture = await stage.picture();
  for (const y of [3, 50]) expect(Math.abs(picture.at(99, y)[0] - 122)).toBeLessThanOrEqual(3);
});

test('under a filtered ancestor it sees only what that ancestor holds, in the right place', async () => {
  const stage = await open({ width: 200, height: 100, app: { background: '#ff0000' } });
  await stage.set(() => {
    ui.addChild(new PIXI.Graphics().rect(20, 0, 80, 100).fill('black'));
    ui.addChild(new V.View({ frame: { x: 50, y: 20, width: 100, height: 60 }, material: V.blur({ sigma: 5 }) }));
    ui.filters = [new PIXI.AlphaFilter()];
    ui.x = 10;
  });
  const picture = await stage.picture();
  expect([picture.at(109, 10), picture.at(110, 10), picture.at(150, 50)]).toEqual([
    [0, 0, 0],
    [255, 0, 0],
    [255, 0, 0],
  ]);
  expect(Math.abs(picture.at(110, 50)[0] - 138)).toBeLessThanOrEqual(4);
});

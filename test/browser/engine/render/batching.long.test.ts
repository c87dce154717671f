import { describe, expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';
import { distance } from '../../../support/picture.ts';

const BOARD = { width: 800, height: 600 };
const BACK_ENDS = {
  'WebGL 2': {},
  'WebGL 1': { app: { preferWebGLVersion: 1 } },
  WebGPU: { renderer: 'webgpu' },
};

test.each([
  ['plain', {}, 3],
  ['clipped', { clip: true }, 4],
  ['clipped, with an image in the corner', { clip: true, flush: true }, 4],
  ['under each other’s shadows', { shadow: { blur: 24 } }, 2],
  ['clipped, turned, tinted and faded', { clip: true, flush: true, angle: 20, tint: '#ffcc88', alpha: 0.8 }, 2],
])('200 cards, %s, take a handful of draws and no copy', async (_, options, most) => {
  const stage = await open(BOARD);
  const { draws, copies } = await stage.run((all) => (viewCards(200, all), step(), countFrame()), options);
  expect(draws).toBeGreaterThan(0);
  expect(draws).toBeLessThanOrEqual(most);
  expect(copies).toBe(0);
});

test('each app keeps to its draws, passes and copies', async () => {
  const stage = await open({ ...PHONE, resolution: 2 });
  const counts = {};
  for (const name of ['music', 'maps', 'kiosk', 'game', 'lists', 'store', 'photos', 'signUp']) {
    await stage.run((scene) => remount(scene), name);
    const { draws, passes, copies } = await stage.run(() => (step(), countFrame()));
    counts[name] = [draws, passes, copies];
  }
  expect(counts).toEqual({
    music: [21, 6, 1],
    maps: [20, 10, 2],
    kiosk: [4, 1, 0],
    game: [17, 5, 1],
    lists: [16, 6, 1],
    store: [12, 1, 0],
    photos: [8, 6, 1],
    signUp: [13, 6, 1],
  });
});

test('on a multisampled target, only a plain node that reaches a corner causes copies, and one resolve', async () => {
  const stage = await open({ width: 200, height: 200, app: { antialias: true, useBackBuffer: true } });
  const counts = await stage.run(() => {
    const card = new V.View({ frame: { x: 20, y: 20, width: 160, height: 160 }, cornerRadius: 30, clip: true });
    ui.addChild(card).addChild(new V.View({ width: 300, height: 300, background: 'blue' }));
    const sprite = card.addChild(new PIXI.Sprite({ texture: PIXI.Texture.WHITE, tint: 'red', visible: false }));
    const calls = countCalls(app.renderer.gl, ['blitFramebuffer', 'copyTexSubImage2D']);
    return [{}, { visible: true, x: 70, y: -50, width: 20, height: 300 }, { x: -50, width: 300 }].map((options) => {
      Object.assign(sprite, options);
      step();
      calls.blitFramebuffer = calls.copyTexSubImage2D = 0;
      step();
      return Object.values(calls);
    });
  });
  // Pixi resolves the back buffer once by itself.
  const [[resolves]] = counts;
  expect(counts).toEqual([
    [resolves, 0],
    [resolves, 0],
    [resolves + 1, 4],
  ]);
  const picture = await stage.picture();
  expect([picture.at(22, 22), picture.at(100, 10), picture.at(100, 100)]).toEqual([
    [255, 255, 255],
    [255, 255, 255],
    [255, 0, 0],
  ]);
});

/** In the page: a seeded heap of views and plain nodes. With `apart`, an empty node of Pixi's follows each, which ends all batches and makes every clip copy. */
function buildHeap({ seed, apart, turns }) {
  const random = (most = 1) => ((seed = (seed * 16807) % 2147483647) / 2147483647) * most;
  const color = () => `hsl(${Math.floor(random(360))}, 80%, 50%)`;
  const image = (fill) => canvasTexture(8, 8, (context) => ((context.fillStyle = fill), context.fillRect(0, 0, 8, 6)));
  const images = Array.from({ length: 20 }, () => image(color()));
  const fill = (parent, depth) => {
    for (let count = [24, 4, 2, 2][depth]; count > 0; count--) {
      const side = () => Math.ceil(20 + random(random() < 0.15 ? 260 : 70));
      const [x, y] = [0, 1].map(() => Math.floor(random(depth ? 60 : 300) - 20));
      const options = { x, y, width: side(), height: side(), alpha: random() < 0.2 ? 0.6 : 1 };
      options.angle = turns && random() < 0.3 ? [90, 180, 17, -40][Math.floor(random(4))] : 0;
      const cornerRadius = Math.floor(random(2)) * 14;
      const kinds = [
        () => new V.View({ ...options, cornerRadius, background: color(), border: { width: 2, color: color() } }),
        () => new V.View({ ...options, cornerRadius, background: color(), shadow: { blur: 8 } }),
        () => new V.View({ ...options, cornerRadius, background: color(), clip: true }),
        () => new V.View({ ...options, cornerRadius, clip: true }),
        () => new V.ImageView({ ...options, cornerRadius, image: images[Math.floor(random(20))], contentMode: 'fill' }),
        () => new V.Label({ ...options, text: 'Wide words', fontWeight: 900, color: color() }),
        () => new PIXI.Sprite({ ...options, texture: PIXI.Texture.WHITE, tint: color() }),
      ];
      const node = parent.addChild(kinds[Math.floor(random(kinds.length - 0.6))]());
      if (apart) parent.addChild(new PIXI.RenderContainer(() => {}));
      if (apart && node.clip) node.addChild(new PIXI.RenderContainer(() => {}));
      if (node.clip && depth < 3) fill(node, depth + 1);
      if (node.clip && random() < 0.3) node.isRenderGroup = true;
    }
  };
  window.heap?.destroy({ children: true });
  fill((window.heap = ui.addChild(new V.View())), 0);
}

describe.each(Object.keys(BACK_ENDS))('on %s', (name) => {
  test('batches and clips in the shader give the picture that drawing one node at a time does', async () => {
    const stage = await open({ width: 320, height: 320, ...BACK_ENDS[name] });
    for (let seed = 1; seed <= 8; seed++) {
      const pictures = [];
      for (const apart of [false, true]) {
        await stage.set(buildHeap, { seed: seed * 7919, apart, turns: seed > 3 });
        pictures.push((await stage.picture()).within());
      }
      // Layers that end on one smoothed edge of a clip mix a little differently, so only a patch of two by two counts.
      const differs = pictures[0].map((pixel, index) => distance(pixel, pictures[1][index]) > 24);
      const patches = differs.filter((_, index) => [0, 1, 320, 321].every((step) => differs[index + step]));
      expect([seed, patches.length]).toEqual([seed, 0]);
      expect(pictures[0].filter((pixel) => distance(pixel, [255, 255, 255]) > 24).length).toBeGreaterThan(20_000);
    }
  });

  test('a clip’s fill leaves no fringe around a colour, an image or a sprite that covers its corners', async () => {
    const stage = await open({ width: 240, height: 80, ...BACK_ENDS[name] });
    await stage.set(() => {
      const image = canvasTexture(8, 8, (context) => context.fillRect(0, 0, 8, 8));
      const size = { width: 60, height: 60 };
      ui.root = new V.View({ background: 'black' });
      const children = [
        new V.View({ ...size, background: 'black' }),
        new V.ImageView({ ...size, image }),
        new PIXI.Sprite({ ...size, texture: image }),
      ];
      children.forEach((child, index) => {
        const card = new V.View({
          ...size,
          x: 10 + 80 * index,
          y: 10,
          cornerRadius: 20,
          clip: true,
          background: 'white',
        });
        ui.addChild(card).addChild(child);
      });
    });
    expect(Math.max(...(await stage.picture()).within().flat())).toBeLessThanOrEqual(8);
  });

  test('a translucent layer over a corner does not hide what lies between it and the fill', async () => {
    const stage = await open({ width: 80, height: 80, ...BACK_ENDS[name] });
    await stage.set(() => {
      ui.root = new V.View({ background: 'black' });
      const size = { width: 60, height: 60 };
      ui.addChild(new V.View({ ...size, x: 10, y: 10, cornerRadius: 20, clip: true, background: 'white' })).addChild(
        new V.View({ ...size, y: 48, background: 'black' }),
        new V.View({ ...size, background: 'rgba(0, 0, 0, 0.02)' }),
      );
    });
    // Two layers that are smoothed one after the other leave at most a quarter of the lower.
    expect(Math.max(...(await stage.picture()).within({ y: 60, height: 20 }).flat())).toBeLessThanOrEqual(66);
  });

  test('text survives many evictions, in a bounded atlas, beside a line too large for that', async () => {
    const stage = await open({ width: 400, height: 300, ...BACK_ENDS[name] });
    await stage.set(() => {
      ui.addChild(
        new V.Label({ text: 'Kept', fontSize: 30 }),
        new V.Label({ text: 'Tall', fontSize: 400, y: -100, alpha: 0.2 }),
      );
      window.changing = ui.addChild(new V.Label({ text: 'First', fontSize: 120, y: 100 }));
    });
    const before = await stage.picture();
    const [rasterised, textures] = await stage.run(() => {
      const calls = countCalls(CanvasRenderingContext2D.prototype, ['fillText']);
      const counts = new Set();
      // Together these lines fill the atlas about three times.
      for (let line = 0; line < 100; line++) {
        changing.text = `Line ${line}`;
        step();
        counts.add(app.renderer.texture.managedTextures.filter((texture) => texture?.label === 'vitrine-text').length);
      }
      changing.text = 'First';
      return [calls.fillText, [...counts]];
    });
    await stage.set(() => {});
    expect((await stage.picture()).distanceTo(before)).toBe(0);
    expect(textures).toEqual([2]);
    expect(rasterised).toBeGreaterThan(100);
    expect(rasterised).toBeLessThan(112);
  });
});

test('a frame with more text than the atlas holds is drawn whole, stays cached, and gives the memory back', async () => {
  const stage = await open({ width: 400, height: 400 });
  const atlases = () =>
    stage.run(() => app.renderer.texture.managedTextures.filter((texture) => texture?.label === 'vitrine-text').length);
  await stage.set(() => {
    window.wall = ui.addChild(new V.View({ scale: 0.1 }));
    for (let index = 0; index < 150; index++)
      wall.addChild(
        new V.Label({ text: `■ ${index} ■`, fontSize: 130, x: (index % 6) * 660, y: Math.floor(index / 6) * 160 }),
      );
  });
  const picture = await stage.picture();
  const blank = Array.from({ length: 150 }, (_, index) => index).filter((index) => {
    const cell = { x: (index % 6) * 66, y: Math.floor(index / 6) * 16, width: 60, height: 16 };
    return picture.within(cell).every(([red]) => red > 128);
  });
  expect(blank).toEqual([]);
  expect(await atlases()).toBeGreaterThan(2);
  const redrawn = await stage.run(() => {
    for (let frame = 0; frame < 10; frame++) step();
    const calls = countCalls(CanvasRenderingContext2D.prototype, ['fillText']);
    for (let frame = 0; frame < 10; frame++) step();
    wall.visible = false;
    for (let frame = 0; frame < 12; frame++) step();
    return calls.fillText;
  });
  expect([redrawn, await atlases()]).toEqual([0, 1]);
});

test('a list that scrolls through thousands of new titles creates no texture', async () => {
  const stage = await open({ width: 300, height: 200, resolution: 2 });
  const counts = await stage.run(() => {
    const bindRow = (row, index) => (row.text = `The title of row number ${index}`);
    const list = (ui.root = new V.ListView({ count: 1e6, createRow: () => new V.Label(), bindRow, rowHeight: 20 }));
    step();
    const calls = countCalls(app.renderer.gl, ['createTexture', 'texSubImage2D']);
    for (let frame = 0; frame < 200; frame++) {
      list.offset += 200;
      step();
    }
    return calls;
  });
  expect(counts).toEqual({ createTexture: 0, texSubImage2D: 2000 });
});

test.each(['webgl', 'webgpu'])(
  'on %s, an advanced blend mode treats a surface as it does a sprite',
  async (renderer) => {
    const stage = await open({ width: 200, height: 50, renderer, app: { useBackBuffer: true } });
    await stage.set(() => {
      PIXI.extensions.add(PIXI.DifferenceBlend);
      const [size, color] = [{ width: 50, height: 50 }, '#40c080'];
      ui.root = new V.View({ background: '#ff8000' });
      const nodes = [
        new PIXI.Sprite({ ...size, texture: PIXI.Texture.WHITE, tint: color }),
        new V.View({ ...size, background: color, cornerRadius: 8 }),
        new V.View({ ...size, background: color, cornerRadius: 8, clip: true }),
      ];
      nodes.forEach((node, index) => ui.addChild(Object.assign(node, { x: 50 * index, blendMode: 'difference' })));
      ui.addChild(new V.View({ ...size, x: 150, background: color }));
    });
    const picture = await stage.picture();
    const expected = [
      [191, 64, 128],
      [191, 64, 128],
      [191, 64, 128],
      [64, 192, 128],
    ];
    expect(expected.map((color, index) => distance(picture.at(25 + 50 * index, 25), color) <= 2)).toEqual(
      Array(4).fill(true),
    );
  },
);

test('after `precompileShaders` the picture is as it was, and the popup, a sheet and an alert link no program', async () => {
  const stage = await open({ ...PHONE, scene: 'music', before: () => {} });
  const before = await stage.picture();
  expect((await stage.run(() => countFrame(() => V.precompileShaders(ui)))).programs).toBeGreaterThan(0);
  // The blur's working textures have grown, which changes its rounding.
  expect((await stage.picture()).distanceTo(before)).toBeLessThanOrEqual(1);
  await stage.tap('PopupBar');
  const [state, programs, error] = await stage.run(() => {
    const acts = [
      () => {},
      () => ui.present(() => new V.Controller({ content: rowList(20) }), V.sheet({ scrimBlur: 8 })),
      () => V.presentAlert(ui, { title: 'Sure?', actions: [{ title: 'Yes' }] }),
    ];
    const counts = countFrame(() =>
      acts.forEach((act) => {
        for (act(); !ui.settled;) step(60);
      }),
    );
    return [scene.popup.state, counts.programs, thrownBy(() => V.precompileShaders(ui, ['glass']))];
  });
  expect([state, programs, error]).toEqual(['open', 0, expect.stringContaining('materials[0]')]);
});

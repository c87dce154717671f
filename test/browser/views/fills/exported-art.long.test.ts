import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';
import { distance } from '../../../support/picture.ts';

const RED = [255, 0, 0];
const GREEN = [0, 255, 0];
const BLUE = [0, 0, 255];

test('the borders of an atlas at scale 2 are as wide as those at scale 1', async () => {
  const stage = await open({ width: 200, height: 200 });
  await stage.run(async () => {
    const texture = canvasTexture(64, 64, (context) => {
      Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 64, 64);
      Object.assign(context, { fillStyle: 'blue' }).fillRect(20, 20, 24, 24);
    });
    const panel = { frame: { x: 0, y: 0, w: 64, h: 64 }, borders: { left: 20, top: 20, right: 20, bottom: 20 } };
    const { panel: image } = await new PIXI.Spritesheet(texture, { frames: { panel }, meta: { scale: 2 } }).parse();
    ui.addChild(new V.View({ width: 100, height: 100, background: V.nineSlice({ image }) }));
    step();
  });
  expect((await stage.picture()).boundsOf(BLUE)).toEqual({ x: 10, y: 10, width: 80, height: 80 });
});

test.each(['webgl', 'webgpu'])('a pixelated fill takes any texture, and follows it, on %s', async (renderer) => {
  const stage = await open({ width: 200, height: 200, renderer });
  await stage.set(() => {
    const resource = new Uint8Array([255, 0, 0, 255, 0, 0, 255, 255]);
    const source = new PIXI.BufferImageSource({ resource, width: 2, height: 1, format: 'rgba8unorm' });
    const target = PIXI.RenderTexture.create({ width: 2, height: 1 });
    const buffer = new PIXI.Texture({ source });
    window.paint = (...color) => {
      resource.set(color);
      source.update();
      app.renderer.render({ container: new PIXI.Sprite(buffer), target });
    };
    paint(255, 0, 0);
    [buffer, target].forEach((image, row) =>
      ui.addChild(
        new V.View({ y: row * 50, width: 100, height: 50, background: V.picture({ image, pixelated: true }) }),
      ),
    );
  });
  const left = { x: 0, y: 0, width: 50, height: 100 };
  const before = await stage.picture();
  expect([before.boundsOf(RED), before.boundsOf(BLUE)]).toEqual([left, { ...left, x: 50 }]);
  await stage.set(() => paint(0, 255, 0));
  expect((await stage.picture()).boundsOf(GREEN)).toEqual(left);
});

/** In the page: a font file whose only glyphs are blocks for the digits, in the middle of a line of 20. */
function loadBlocks(size) {
  const data = PIXI.bitmapFontTextParser.parse(
    [
      `info face="Blocks" size=${size}`,
      'common lineHeight=20 base=15',
      'page id=0 file="blocks.png"',
      ...[...'0123456789'].map(
        (digit) => `char id=${digit.codePointAt(0)} x=0 y=0 width=8 height=10 xoffset=0 yoffset=5 xadvance=10 page=0`,
      ),
    ].join('\n'),
  );
  const page = canvasTexture(8, 10, (context) => Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, 8, 10));
  const font = new PIXI.BitmapFont({ data, textures: [page] });
  PIXI.Cache.set('Blocks', font);
  const textStyle = V.textStyle({ bitmapFont: 'Blocks', color: 'red' });
  window.label = ui.addChild(new V.Label({ text: '12', fontSize: 16, textStyle }));
  window.unload = () => {
    label.destroy();
    font.destroy();
    PIXI.Cache.remove('Blocks');
  };
}

test.each([16, -16])('a font file of size %d is drawn in the middle of its line', async (size) => {
  const stage = await open({ width: 200, height: 100 });
  await stage.set(loadBlocks, size);
  expect(await stage.run(() => label.frame)).toEqual({ x: 0, y: 0, width: 20, height: 20 });
  expect((await stage.picture()).boundsOf(RED)).toEqual({ x: 0, y: 5, width: 18, height: 10 });
  await stage.run(() => unload());
});

test.each(['webgl', 'canvas'])('what a font file lacks still shows, the ellipsis too, on %s', async (renderer) => {
  const stage = await open({ width: 200, height: 100, renderer });
  await stage.set(loadBlocks, 16);
  const show = async (text, width) => {
    await stage.set((options) => Object.assign(label, options), { text, width });
    return stage.picture();
  };
  const inkIn = (picture, x, width) =>
    picture.within({ x, width, height: 20 }).filter(([, green]) => green < 200).length;
  const cut = await show('1250000', 52);
  expect(await stage.run(() => label.children[0].text)).toBe('125…');
  expect(inkIn(cut, 30, 22)).toBeGreaterThan(3);
  const negative = await show('-5', null);
  const start = negative.boundsOf(RED).x + negative.boundsOf(RED).width - 8;
  expect(inkIn(negative, 0, start)).toBeGreaterThan(2);
  expect((await show('1 2', null)).boundsOf(RED).width).toBeGreaterThan(20);
  await stage.run(() => unload());
});

test('a skin’s text is a choice’s title, and a background for the chosen state takes the place of its mark', async () => {
  const stage = await open({ width: 300, height: 200 });
  const boxes = { x: 0, width: 30 };
  const titles = { x: 30, width: 270 };
  const has = (picture, area, color) => picture.within(area).some((pixel) => pixel.join() === color.join());
  await stage.set(() => {
    const text = V.textStyle({ color: 'red', fontSize: 40 });
    ui.theme = { ...ui.theme, accent: 'blue', skin: { radio: { text }, checkbox: { text } } };
    ui.addChild(new V.RadioGroup({ choices: ['Hill'], selectedIndex: 0 }));
    ui.addChild(new V.Checkbox({ title: 'Hill', value: true, y: 100 }));
  });
  const plain = await stage.picture();
  for (const y of [0, 100]) {
    expect(has(plain, { ...titles, y, height: 100 }, RED)).toBe(true);
    expect(has(plain, { ...boxes, y, height: 100 }, RED)).toBe(false);
  }
  await stage.set(() => {
    const image = canvasTexture(4, 4, (context) => Object.assign(context, { fillStyle: 'lime' }).fillRect(0, 0, 4, 4));
    const look = { selected: { background: V.picture({ image }) } };
    ui.theme = { ...ui.theme, skin: { radio: look, checkbox: look } };
  });
  const art = await stage.picture();
  for (const y of [12, 112])
    expect(new Set(art.within({ x: 2, y, width: 20, height: 20 }).map(String))).toEqual(new Set([GREEN.join()]));
});

test.each(['webgl', 'webgpu', 'canvas'])('small tiles keep their size in a wide view, on %s', async (renderer) => {
  const stage = await open({ width: 600, height: 40, renderer });
  await stage.set(() => {
    // A tile of a red and a blue column in a green atlas: upright, and then turned.
    const { source } = canvasTexture(8, 8, (context) => {
      Object.assign(context, { fillStyle: 'lime' }).fillRect(0, 0, 8, 8);
      Object.assign(context, { fillStyle: 'blue' }).fillRect(1, 1, 4, 2);
      Object.assign(context, { fillStyle: 'red' }).fillRect(1, 1, 1, 2);
      context.fillRect(3, 1, 2, 1);
    });
    const upright = new PIXI.Texture({ source, frame: new PIXI.Rectangle(1, 1, 2, 2) });
    const turned = new PIXI.Texture({ source, frame: new PIXI.Rectangle(3, 1, 2, 2), rotate: 2 });
    const fills = [V.pattern({ image: upright }), V.pattern({ image: turned, pixelated: true })];
    fills.forEach((background, row) => ui.addChild(new V.View({ y: row * 20, width: 600, height: 20, background })));
  });
  const picture = await stage.picture();
  for (const y of [5, 25]) {
    const reds = picture
      .within({ y, height: 1 })
      .map((pixel) => (distance(pixel, RED) < 40 ? 'r' : distance(pixel, BLUE) < 40 ? 'b' : '?'));
    expect(reds.join('')).toBe('rb'.repeat(300));
  }
});

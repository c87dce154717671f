import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

async function openEnlarged() {
  const stage = await open({ ui: { textScale: 1.5 } });
  await stage.run(() => {
    window.linesIn = (view) => {
      step();
      return view.getChildrenByLabel('Text', true).map(({ text, style }) => [text, style.fontSize]);
    };
  });
  return stage;
}

test('enlarged text that has no room for a letter stays smaller, and shows', async () => {
  const stage = await openEnlarged();
  const texts = await stage.run(() =>
    ['W', 'WW'].map((text) => linesIn(ui.addChild(new V.Label({ text, width: 20 }))).map(([shown]) => shown)),
  );
  expect(texts).toEqual([['W'], ['W', 'W']]);
});

const TITLES = ['OK', 'Cancel', 'Retry', 'Stop'];
const NUMBERS = ['1', '22', '333333', '4444'];

test.each([
  ['equal buttons', TITLES, `row(texts.map((title) => new V.Button({ title, flex: 1 })), 320)`],
  ['equal numbers', NUMBERS, `row(texts.map((text) => new V.Label({ text, flex: 1 })), 320)`],
  ['numbers of their own widths', NUMBERS, `row(texts.map((text) => new V.Label({ text })), 165)`],
  ['segments', TITLES, `new V.SegmentedControl({ segments: texts, width: 240 })`],
  [
    'a grid of buttons',
    TITLES,
    `new V.Stack({ children: [0, 2].map((at) => row(texts.slice(at, at + 2).map((title) => new V.Button({ title, flex: 1 })), 160)) })`,
  ],
])('%s share one enlarged size, and none is cut', async (_, texts, view) => {
  const stage = await openEnlarged();
  const lines = await stage.run(`{
    const texts = ${JSON.stringify(texts)};
    const row = (children, width) => new V.Stack({ axis: 'horizontal', children, width });
    linesIn(ui.addChild(${view}));
  }`);
  const size = lines[0][1];
  expect(lines).toEqual(texts.map((text) => [text, size]));
  expect(size % 13 && size % 17).toBeGreaterThan(0);
});

test('siblings grow back with the one that held them, and a column of text is not held back', async () => {
  const stage = await openEnlarged();
  const [row, column] = await stage.run(() =>
    ['horizontal', 'vertical'].map((axis) => {
      const children = ['1', '333333'].map((text) => new V.Label({ text, width: 80 }));
      const stack = ui.addChild(new V.Stack({ axis, children }));
      const before = linesIn(stack)[0][1];
      children[1].text = '3';
      return [before, linesIn(stack)[0][1]];
    }),
  );
  expect(row[0]).toBeLessThan(25.5);
  expect([row[1], ...column]).toEqual([25.5, 25.5, 25.5]);
});

test.each(['webgl', 'canvas'])('a font size that keeps changing leaves nothing in Pixi, on %s', async (renderer) => {
  const stage = await open({ width: 100, height: 100, renderer });
  const added = await stage.run(() => {
    const count = () => Object.keys(PIXI.CanvasTextMetrics._fonts).length;
    const before = count();
    const views = [
      new V.Label({ text: 'a' }),
      new V.Label({ text: 'a', textStyle: V.textStyle({ outline: {} }) }),
      new V.RichLabel({ spans: ['a'] }),
      new V.TextField({ value: 'a' }),
    ];
    ui.addChild(...views);
    for (let frame = 0; frame < 30; frame++) {
      for (const view of views) view.fontSize = 20 + frame / 7;
      step(16);
    }
    return count() - before;
  });
  expect(added).toBe(0);
});

test('huge labels keep to a budget, and the last gets its detail back once the others have gone', async () => {
  const stage = await open({ width: 200, height: 200, resolution: 2 });
  const { crowded, before, after } = await stage.run(() => {
    const textures = () => app.renderer.texture.managedTextures.filter((each) => each?.label === 'vitrine-text');
    const labels = Array.from({ length: 60 }, (_, index) => new V.Label({ text: `${index}`, fontSize: 1000, y: -400 }));
    // Only one corner of each is drawn, which is quick in software.
    ui.addChild(new V.View({ width: 8, height: 8, clip: true })).addChild(...labels);
    step();
    const bytes = textures().reduce((sum, { width, height }) => sum + 4 * width * height, 0);
    const first = textures().at(-1).height;
    for (const label of labels.slice(0, -1)) label.destroy();
    for (let frame = 0; frame < 3; frame++) step(16);
    return { crowded: bytes, before: first, after: textures().at(-1).height };
  });
  expect(crowded).toBeLessThan(100e6);
  expect(before).toBeLessThan(300);
  expect(after).toBeGreaterThan(1300);
});

test('still text is not rasterised again for a host that also renders to textures', async () => {
  const stage = await open({ width: 400, height: 400 });
  const drawn = await stage.run(() => {
    // Enough to use every band of the atlas.
    for (let index = 0; index < 24; index++) ui.addChild(new V.Label({ text: `WWW${index}`, fontSize: 160, y: -50 }));
    const target = PIXI.RenderTexture.create({ width: 4, height: 4 });
    const container = new PIXI.Sprite(PIXI.Texture.WHITE);
    const frame = () => {
      for (let pass = 0; pass < 10; pass++) app.renderer.render({ container, target });
      step(16);
    };
    frame();
    const calls = countCalls(CanvasRenderingContext2D.prototype, ['fillText']);
    frame();
    frame();
    return calls.fillText;
  });
  expect(drawn).toBe(0);
});

test('sizes beyond their limits are refused', async () => {
  const stage = await open();
  const messages = await stage.run(() =>
    [
      () => V.textStyle({ shadow: { blur: 2000 } }),
      () => V.textStyle({ shadow: { offsetY: -2000 } }),
      () => new V.View({ shadow: { blur: 1e9 } }),
      () => new V.View({ border: { width: 1e9 } }),
      () => V.gradient({ colors: Array(1e5).fill('red') }),
      () => new V.RichLabel({ spans: Array(1e5).fill('a') }),
      () => new V.RichLabel({ spans: Array(3).fill('a'.repeat(5e5)) }),
      () => new V.SegmentedControl({ segments: Array(1e5).fill('a') }),
    ].map(thrownBy),
  );
  expect(messages).toEqual(
    [200, 200, 10_000, 10_000, 256, 5000, 1e6, 100].map((most) => expect.stringMatching(`(to|most is) ${most}\\.`)),
  );
});

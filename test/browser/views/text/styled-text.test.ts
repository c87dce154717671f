import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const BOARD = { width: 400, height: 240 };
const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

async function openBoard(options) {
  const stage = await open({ ...BOARD, ...options });
  await stage.run(() => ui.addChild(new V.View({ width: 400, height: 240, background: 'white' })));
  return stage;
}

test.each(['webgl', 'canvas'])('an outline and a shadow reach as far as they say, uncut, on %s', async (renderer) => {
  const stage = await openBoard({ renderer });
  await stage.set(() => {
    const textStyle = V.textStyle({
      color: 'red',
      outline: { color: 'lime', width: 6 },
      shadow: { color: 'blue', blur: 0, offsetX: 30, offsetY: 40 },
    });
    ui.addChild(new V.Label({ text: 'HH', fontSize: 80, fontWeight: 700, x: 40, y: 40, textStyle }));
  });
  const picture = await stage.picture();
  const [ink, outline, shadow] = [RED, GREEN, BLUE].map((color) => picture.boundsOf(color));
  const end = ({ x, y, width, height }) => [x + width, y + height];
  const near = (...values) => values.map((value) => expect.closeTo(value, -0.5));
  expect([ink.x - outline.x, outline.height - ink.height]).toEqual(near(6, 12));
  expect(end(shadow)).toEqual(near(end(outline)[0] + 30, end(outline)[1] + 40));
});

test('spacing, line height and size change what a label measures, and taking the style away restores it', async () => {
  const stage = await openBoard();
  const [plain, spaced, tall, restored] = await stage.run(() => {
    const label = ui.addChild(new V.Label({ text: 'abcde\nabc', fontSize: 20, maxLines: 2 }));
    return [null, { letterSpacing: 10 }, { lineHeight: 2, fontSize: 30 }, null].map((style) => {
      label.textStyle = style && V.textStyle(style);
      step();
      return [label.width, label.height];
    });
  });
  expect(spaced[0] - plain[0]).toBeGreaterThanOrEqual(40);
  expect(spaced[0] - plain[0]).toBeLessThanOrEqual(51);
  expect([tall[1], restored]).toEqual([120, plain]);
});

test('a counter in a bitmap font rasterises and uploads nothing, where a plain one does on every frame', async () => {
  const stage = await openBoard();
  const [bitmap, plain] = await stage.run(() => {
    PIXI.BitmapFont.install({ name: 'Digits', chars: '0123456789', style: { fontSize: 40, fill: 'white' } });
    const drawn = countCalls(CanvasRenderingContext2D.prototype, ['fillText']);
    const uploads = countCalls(app.renderer.gl, ['texImage2D', 'texSubImage2D']);
    const total = () => drawn.fillText + uploads.texImage2D + uploads.texSubImage2D;
    return [V.textStyle({ bitmapFont: 'Digits', color: 'red' }), null].map((textStyle) => {
      const label = ui.addChild(new V.Label({ text: '0', fontSize: 40, textStyle, y: textStyle ? 0 : 100 }));
      step();
      const before = total();
      for (let count = 1; count <= 60; count++) step(((label.text = String(count * 137)), 16));
      return total() - before;
    });
  });
  expect(bitmap).toBe(0);
  expect(plain).toBeGreaterThanOrEqual(60);
  expect((await stage.picture()).boundsOf(RED).width).toBeGreaterThan(70);
  await stage.step(1000);
  expect(await stage.spoken()).toEqual(['text "8220"', 'text "8220"']);
  await stage.run(() => (ui.removeChildren().forEach((each) => each.destroy()), PIXI.BitmapFont.uninstall('Digits')));
  expect(await stage.run(() => thrownBy(() => V.textStyle({ bitmapFont: 'Digits' })))).toMatch(/no font of that name/);
});

async function openSpans() {
  const stage = await openBoard();
  await stage.set(() => {
    const icon = canvasTexture(8, 8, (context) => ((context.fillStyle = 'lime'), context.fillRect(0, 0, 8, 8)));
    const spans = [
      'Pay <b>',
      { text: '120', color: 'red', fontSize: 40, fontWeight: 800 },
      { icon, text: ' gold' },
      ' or ',
      { text: 'haggle with the old ferryman', onPress: () => log.push('link') },
      '.',
    ];
    window.rich = ui.addChild(new V.RichLabel({ spans, width: 260, x: 20, y: 20 }));
    window.texts = () => (
      step(),
      rich.children
        .filter((run) => run.visible)
        .map((run) => run.text.text)
        .join('|')
    );
  });
  return stage;
}

test('spans wrap and truncate as one text, are read out as one, and are never markup', async () => {
  const stage = await openSpans();
  expect(await stage.run(() => texts())).toBe('Pay <b>|120|\ufffc| or |haggle|.|with the old ferryman');
  const picture = await stage.picture();
  const [number, icon] = [picture.boundsOf(RED), picture.boundsOf(GREEN)];
  expect(icon.x).toBeGreaterThanOrEqual(number.x + number.width);
  expect(await stage.spoken()).toEqual([
    'text "Pay <b>120 gold or haggle with the old ferryman."',
    'link "haggle with the old ferryman"',
  ]);
  expect(await stage.run(() => document.querySelector('b'))).toBe(null);
  expect(await stage.run(() => ((rich.maxLines = 1), texts()))).toMatch(/^Pay <b>\|120\|\ufffc\| or \|haggle[^|]*…$/);
});

test('a link answers a tap on either of its lines and the Enter key, and the text around it does not', async () => {
  const stage = await openSpans();
  const [first, second] = await stage.run(() =>
    rich.children.filter((run) => run.eventMode === 'static').map((run) => run.toGlobal({ x: 15, y: 10 })),
  );
  for (const at of [first, second, { x: 30, y: 50 }]) await stage.tap(at).then(() => stage.step(400));
  expect(await stage.log()).toEqual(['link', 'link']);
  await stage.run(() => document.activeElement.blur());
  await stage.keys('Tab', 'Enter');
  expect(await stage.log()).toEqual(['link']);
});

test('a wrong span or style is named, and changes nothing', async () => {
  const stage = await openSpans();
  const messages = await stage.run(() =>
    [
      () => (rich.spans = ['a', { text: 'b', bold: true }]),
      () => (rich.spans = [{ color: 'red' }]),
      () => (rich.spans = '<b>a</b>'),
      () => V.textStyle({ outline: { width: -1 } }),
      () => new V.Label({ textStyle: { italic: true } }),
    ].map(thrownBy),
  );
  expect(messages).toEqual(
    ['bold', 'spans[0].text', 'an array', 'outline.width', 'textStyle()'].map((word) => expect.stringContaining(word)),
  );
  expect(await stage.run(() => rich.text)).toMatch(/^Pay/);
});

test.each([
  ['right-to-left', ['שלום ', 'עולם', ' טוב']],
  ['Latin in right-to-left', ['שלום ', 'one ', 'two ', 'טוב']],
  ['Hebrew in left-to-right', ['one ', 'שלום ', 'עולם ', 'two']],
])('spans of %s lie as the same text does in a label', async (_, spans) => {
  const stage = await openBoard();
  const inkOf = async (kind) => {
    await stage.set(
      (name, all) => {
        window.shown?.destroy();
        const options = name === 'Label' ? { text: all.join('') } : { spans: all };
        window.shown = ui.addChild(new V[name]({ ...options, fontSize: 30, color: 'red', x: 20, y: 20 }));
      },
      kind,
      spans,
    );
    const picture = await stage.picture();
    const columns = Array.from({ length: 400 }, (__, x) =>
      picture.within({ x, y: 20, width: 1, height: 40 }).some(([, green]) => green < 200) ? '#' : ' ',
    );
    return [...columns.join('').matchAll(/ {8,}/g)].map(({ index }) => index);
  };
  const gaps = await inkOf('Label');
  expect(gaps.length).toBeGreaterThanOrEqual(spans.length + 1);
  expect(await inkOf('RichLabel')).toEqual(gaps.map((at) => expect.closeTo(at, -0.7)));
});

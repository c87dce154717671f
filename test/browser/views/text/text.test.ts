import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const linesOf = (stage, options) =>
  stage.run((given) => {
    ui.root = new V.Stack({
      align: 'start',
      children: [(window.label = new V.Label({ maxLines: Infinity, ...given }))],
    });
    step();
    return label.children.map(({ text }) => text);
  }, options);

test('no global default of the host’s changes what is drawn', async () => {
  const draw = async (before) => {
    const stage = await open({ width: 300, height: 300, before: () => {} });
    await stage.run(before);
    await stage.set(() => {
      const image = canvasTexture(8, 8, (context) => ((context.fillStyle = '#f008'), context.fillRect(0, 0, 4, 8)))
        .source.resource;
      const label = new V.Label({ text: 'Some <b>words</b>  that wrap onto a second line', maxLines: 2 });
      const children = [label, new V.TextField({ value: 'Kim' }), new V.ImageView({ image, height: 60 })];
      ui.root = new V.Stack({ children, scale: 1.1 });
    });
    return stage.picture();
  };
  const changed = await draw(() => {
    Object.assign(PIXI.TextStyle.defaultTextStyle, {
      wordWrap: true,
      breakWords: true,
      whiteSpace: 'normal',
      align: 'right',
      letterSpacing: 3,
      lineHeight: 50,
      leading: 9,
      trim: true,
      fontStyle: 'italic',
      fontVariant: 'small-caps',
      textBaseline: 'top',
      dropShadow: true,
      stroke: { color: 'red', width: 3 },
      tagStyles: { b: { fill: 'red' } },
      filters: [new PIXI.BlurFilter()],
    });
    PIXI.TextureStyle.defaultOptions.scaleMode = 'nearest';
    Object.assign(PIXI.TextureSource.defaultOptions, {
      resolution: 2,
      alphaMode: 'premultiplied-alpha',
      autoGenerateMipmaps: true,
    });
  });
  expect(changed.differenceFrom(await draw(() => {}))).toBe(0);
});

test('a word breaks at its soft hyphen, and each paragraph runs its own way', async () => {
  const stage = await open();
  expect(await linesOf(stage, { text: 'Datenschutz\u00aderklärung', width: 140 })).toEqual([
    'Datenschutz-',
    'erklärung',
  ]);
  expect(await linesOf(stage, { text: 'שדה\nHello world!' })).toEqual(['\u202bשדה\u202c', 'Hello world!']);
});

test.each([
  ['one word', `'x'.repeat(length)`],
  ['combining marks', `'a' + '\\u0301'.repeat(length - 1)`],
  ['joined emoji', `'👨\\u200d'.repeat(length / 4)`],
])('the browser is given no more of a million characters of %s than of ten thousand', async (_, text) => {
  const stage = await open();
  const given = await stage.run(`[1e4, 1e6].map((length) => {
    const { measureText } = CanvasRenderingContext2D.prototype;
    let measured = 0;
    CanvasRenderingContext2D.prototype.measureText = function (text) {
      measured += text.length;
      return measureText.call(this, text);
    };
    for (const maxLines of [1, 5]) new V.Label({ text: ${text}, maxLines }).fittingSize({ width: 300, height: Infinity });
    CanvasRenderingContext2D.prototype.measureText = measureText;
    return measured;
  })`);
  expect(given[0]).toBeGreaterThan(0);
  expect(given[1]).toBe(given[0]);
});

test('a CSS font that arrives with no `loadingdone`, as in Safari, has text measured and drawn again', async () => {
  const before = ({ page }) =>
    page.evaluateOnNewDocument(() =>
      document.fonts.addEventListener('loadingdone', (event) => event.stopImmediatePropagation()),
    );
  const stage = await open({ before });
  const font = readFileSync('node_modules/@fontsource/inter/files/inter-latin-900-normal.woff2', 'base64');
  const widths = await stage.run(async (data) => {
    const url = URL.createObjectURL(await (await fetch(`data:font/woff2;base64,${data}`)).blob());
    const style = document.head.appendChild(document.createElement('style'));
    style.textContent = `@font-face { font-family: Late; src: url(${url}) }`;
    const labelOf = () => ui.addChild(new V.Label({ text: 'illicit', fontFamily: 'Late, monospace' }));
    const early = labelOf();
    step();
    const fallback = early.width;
    await document.fonts.load('17px Late');
    const late = labelOf();
    step();
    return { fallback, early: early.width, late: late.width };
  }, font);
  expect(widths.late).not.toBe(widths.fallback);
  expect(widths.early).toBe(widths.late);
});

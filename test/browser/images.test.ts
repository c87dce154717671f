import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { open } from '../support/pages.ts';
import { distance } from '../support/picture.ts';

const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const svg = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="${color}"/></svg>`;

async function openImage(options) {
  const stage = await open({ width: 100, height: 100, ...options });
  await stage.set(() => {
    ui.root = window.view = new V.ImageView();
    /** Red on the left and blue on the right. */
    window.halves = (width = 64, height = 32) => {
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const context = canvas.getContext('2d');
      Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, width, height);
      Object.assign(context, { fillStyle: 'blue' }).fillRect(width / 2, 0, width, height);
      return canvas;
    };
    window.show = (image) =>
      new Promise((resolve) => {
        view.removeAllListeners('load').removeAllListeners('error');
        view.once('load', resolve).once('error', ({ message }) => resolve(message)).image = image;
      }).finally(() => step());
  });
  stage.errorAt = async (points, colors) => {
    const picture = await stage.picture();
    return Math.max(...points.map((point, index) => distance(picture.at(...point), colors[index])));
  };
  return stage;
}

/** Serves SVGs named after their colour, from another origin. "held" ones wait until they are let go. */
async function serveImages() {
  const [held, requests] = [[], []];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const headers = {
      'content-type': 'image/svg+xml',
      ...(!url.includes('private') && { 'access-control-allow-origin': '*' }),
    };
    const send = () =>
      response.writeHead(200, headers).end(url.includes('broken') ? 'not an image' : svg(url.match(/(\w+)\.svg/)[1]));
    if (url.includes('held')) held.push(send);
    else send();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, held, requests };
}

test('every kind of source shows its picture', async () => {
  const stage = await openImage();
  const sources = [
    ...['png', 'jpeg', 'webp'].map((type) => `halves().toDataURL('image/${type}', 1)`),
    `new URL(halves().toDataURL())`,
    `Object.assign(new Image(), { src: halves().toDataURL() })`,
    `createImageBitmap(halves())`,
    `halves()`,
    `'<svg viewBox="0 0 2 1"><path d="M0 0h1v1H0z" fill="red"/><path d="M1 0h1v1H1z" fill="blue"/></svg>'`,
  ];
  for (const source of sources) {
    await stage.set(() => (view.image = null));
    await stage.run(async (code) => show(await (0, eval)(code)), source);
    expect([
      source,
      (await stage.errorAt(
        [
          [20, 50],
          [80, 50],
          [50, 10],
        ],
        [RED, BLUE, WHITE],
      )) <= 3,
    ]).toEqual([source, true]);
  }
});

test('a JPEG is turned as its metadata says', async () => {
  const stage = await openImage();
  const size = await stage.run(async () => {
    const plain = Uint8Array.from(atob(halves().toDataURL('image/jpeg', 1).split(',')[1]), (char) =>
      char.charCodeAt(0),
    );
    // An Exif segment with one tag: orientation 6, a quarter turn clockwise.
    const exif = 'ffe10022457869660000' + '4d4d002a00000008' + '0001' + '011200030000000100060000' + '00000000';
    const segment = Uint8Array.from(exif.match(/../g), (pair) => parseInt(pair, 16));
    await show(URL.createObjectURL(new Blob([plain.slice(0, 2), segment, plain.slice(2)], { type: 'image/jpeg' })));
    return view.fittingSize();
  });
  expect(size).toEqual({ width: 32, height: 64 });
  expect(
    await stage.errorAt(
      [
        [50, 20],
        [50, 80],
        [10, 50],
      ],
      [RED, BLUE, WHITE],
    ),
  ).toBeLessThanOrEqual(3);
});

test('a small SVG is drawn sharp at the size that it is shown', async () => {
  const stage = await openImage({ resolution: 2 });
  await stage.run(() => show('<svg width="4" height="4"><path d="M0 0h2v4H0z" fill="red"/></svg>'));
  expect(
    await stage.errorAt(
      [
        [98, 100],
        [101, 100],
      ],
      [RED, WHITE],
    ),
  ).toBeLessThanOrEqual(2);
});

test('a placeholder shows while it loads; a slow load that was replaced is ignored; a loaded URL is at hand', async () => {
  const { url, held, requests } = await serveImages();
  const stage = await openImage();
  await stage.set((slow) => {
    view.image = slow;
    window.witness = new Promise((resolve) => new V.ImageView({ image: slow }).once('load', resolve));
  }, `${url}/held/red.svg`);
  expect([await stage.run(() => view.status), await stage.errorAt([[50, 50]], [[228, 228, 230]])]).toEqual([
    'loading',
    0,
  ]);
  await stage.run((quick) => show(quick), `${url}/blue.svg`);
  await expect.poll(() => held.length).toBe(1);
  held[0]();
  await stage.run(() => witness.then(() => step()));
  expect(await stage.errorAt([[50, 50]], [BLUE])).toBe(0);
  expect(await stage.run((known) => new V.ImageView({ image: known }).status, `${url}/blue.svg`)).toBe('loaded');
  expect(requests).toHaveLength(2);
});

test('a failure shows the placeholder and names the image, to a listener or else to the page', async () => {
  const { url } = await serveImages();
  const stage = await openImage();
  await stage.set(() => (view.placeholder = canvasTexture(4, 4, (context) => context.drawImage(halves(8, 4), 0, 0))));
  for (const path of ['broken.svg', 'private/red.svg']) {
    expect(await stage.run((bad) => show(bad), `${url}/${path}`)).toContain(`${path}" could not be loaded`);
    expect([await stage.run(() => view.status), await stage.errorAt([[50, 50]], [RED])]).toEqual(['failed', 0]);
  }
  await stage.takeProblems();
  await stage.run(
    (bad) => new Promise((resolve) => (addEventListener('error', resolve), new V.ImageView({ image: bad }))),
    `${url}/broken.svg`,
  );
  expect(await stage.takeProblems()).toEqual([expect.stringContaining('could not be loaded')]);
});

test('an image or a texture too large for the GPU is reduced, and keeps its size in layout', async () => {
  const stage = await openImage();
  for (const source of ['halves(20_000, 200)', 'PIXI.Texture.from(halves(20_000, 200))']) {
    await stage.set((code) => Object.assign(view, { contentMode: 'fill', image: (0, eval)(code) }), source);
    expect(await stage.run(() => view.fittingSize())).toEqual({ width: 20_000, height: 200 });
    expect(
      await stage.errorAt(
        [
          [20, 50],
          [80, 50],
        ],
        [RED, BLUE],
      ),
    ).toBeLessThanOrEqual(1);
  }
});

import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { open, openPage } from '../../../support/pages.ts';
import { distance } from '../../../support/picture.ts';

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

/** Serves `file`, which a test may change, at every path. */
async function serveFile(file) {
  const server = createServer((_, response) => {
    file.requests = (file.requests ?? 0) + 1;
    response.writeHead(200, { 'content-type': 'image/svg+xml', 'access-control-allow-origin': '*', ...file.headers });
    response.end(file.body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/picture`;
}

const HALF_RED =
  '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><path d="M0 0h2v4H0z" fill="red"/></svg>';
const AT_THE_EDGE = [
  [48, 50],
  [51, 50],
];

test('an SVG is sharp whatever its URL is called', async () => {
  const url = await serveFile({ body: HALF_RED });
  const stage = await openImage();
  for (const source of [`'${url}'`, `URL.createObjectURL(new Blob(['${HALF_RED}'], { type: 'image/svg+xml' }))`]) {
    await stage.run(`show(${source})`);
    expect(await stage.errorAt(AT_THE_EDGE, [RED, WHITE])).toBeLessThanOrEqual(2);
  }
});

test.each([
  [
    'xlink with no namespace',
    '<svg viewBox="0 0 4 4"><defs><path id="a" d="M0 0h2v4H0z" fill="red"/></defs><use xlink:href="#a"/></svg>',
  ],
  [
    'HTML’s looser syntax',
    '<svg viewbox="0 0 4 4"><title>A&nbsp;B</title><rect width=2 height=4 fill=red data-x></svg>',
  ],
  [
    'lower-cased names',
    '<svg xmlns="http://www.w3.org/2000/svg" viewbox="0 0 4 4"><path d="M0 0h2v4H0z" fill="red"/></svg>',
  ],
  [
    'an editor’s and a framework’s names',
    '<span><svg viewBox="0 0 4 4" @click="go" :class="a"><sodipodi:namedview/><path inkscape:label="a" d="M0 0h2v4H0z" fill="red"/></svg></span>',
  ],
])('markup that draws inline in a page loads: %s', async (_, markup) => {
  const stage = await openImage();
  expect(await stage.run((text) => show(text), markup)).toBeUndefined();
  expect(await stage.errorAt(AT_THE_EDGE, [RED, WHITE])).toBeLessThanOrEqual(2);
});

test.each([
  ['no-store', BLUE],
  ['no-cache', BLUE],
  ['max-age=0', BLUE],
  ['max-age=600', RED],
])(
  'once a file served with %s is replaced, a new view shows %j, and after forgetImage the newest',
  async (control, color) => {
    const file = { body: svg('red'), headers: { 'cache-control': control } };
    const url = await serveFile(file);
    const stage = await openImage();
    await stage.run((first) => show(first), url);
    file.body = svg('blue');
    await stage.run((again) => ((ui.root = window.view = new V.ImageView()), show(again)), url);
    expect(await stage.errorAt([[50, 50]], [color])).toBe(0);
    file.body = svg('lime');
    await stage.run((again) => (V.forgetImage(again), show(again)), url);
    expect(await stage.errorAt([[50, 50]], [[0, 255, 0]])).toBe(0);
  },
);

test('while the server is asked about a picture, and when it is gone from the network, the known one shows', async () => {
  const url = await serveFile({ body: svg('red'), headers: { 'cache-control': 'no-cache' } });
  const stage = await openImage();
  await stage.run((first) => show(first), url);
  await stage.run((again) => {
    window.fetch = () => new Promise((_, reject) => (window.goOffline = reject));
    ui.root = window.view = new V.ImageView({ image: again });
    step();
  }, url);
  expect([await stage.run(() => view.status), await stage.errorAt([[50, 50]], [RED])]).toEqual(['loading', 0]);
  await stage.run(() => new Promise((resolve) => (view.once('load', resolve), goOffline(new TypeError('offline')))));
  expect(await stage.run(() => view.status)).toBe('loaded');
});

test('a URL loads under a policy that allows images from the page’s own origin only', async () => {
  const stage = await openPage('test/support/page/strict.html');
  const status = await stage.run(async () => {
    await mount({ width: 100, height: 100, resolution: 1 });
    const load = () =>
      new Promise((resolve) => (window.view = new V.ImageView({ image: ownImage })).once('load', resolve));
    return [await load().then(() => view.status), await load().then(() => view.status)];
  });
  expect(status).toEqual(['loaded', 'loaded']);
  // The test page has no icon.
  expect((await stage.takeProblems()).filter((problem) => !problem.includes('404'))).toEqual([]);
});

test.each([
  ['a URL', `URL.createObjectURL(photo)`],
  ['an element', `Object.assign(new Image(), { src: URL.createObjectURL(photo) })`],
  ['a bitmap', `await createImageBitmap(photo)`],
])('the texture of a 12-megapixel photo from %s follows the size that it is shown at', async (_, source) => {
  const stage = await openImage({ width: 400, height: 400 });
  await stage.run(`(async () => {
    const photo = await new Promise((resolve) => halves(4032, 3024).toBlob(resolve, 'image/jpeg'));
    ui.root = null;
    window.view = ui.addChild(new V.ImageView({ frame: { width: 60, height: 60 } }));
    window.known = new Set(app.renderer.texture.managedTextures);
    window.widest = () => Math.max(...app.renderer.texture.managedTextures.map((each) => (each && !known.has(each) ? each.pixelWidth : 0)));
    await show(${source});
  })()`);
  expect(await stage.run(() => window.widest())).toBe(63);
  await stage.set(() => view.scale.set(3));
  // A file is decoded again off the main thread.
  const widest = () => stage.run(() => (step(), window.widest()));
  await expect.poll(widest, { timeout: 20_000 }).toBe(252);
  await stage.set(() => (view.scale.set(1), view.setSize(400)));
  await expect.poll(widest, { timeout: 20_000 }).toBe(504);
  expect(
    await stage.errorAt(
      [
        [196, 200],
        [204, 200],
      ],
      [RED, BLUE],
    ),
  ).toBeLessThanOrEqual(12);
});

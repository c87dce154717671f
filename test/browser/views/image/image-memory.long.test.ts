import { createServer } from 'node:http';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const BUDGET = 12e6;
/** A photo of 960 by 540 is shown at half its size: as pixels, and as a texture with mipmaps. */
const SHOWN = 480 * 270 * (4 + 16 / 3);
const SCREEN = { width: 200, height: 300, resolution: 2 };

/** `photos` are 40 files, of which the first is red and the others blue. */
async function openFeed(options) {
  const stage = await open({ ...SCREEN, ...options });
  await stage.run(async (budget) => {
    const [red, blue] = await Promise.all(['red', 'blue'].map((color) => photoFile(960, 540, color, 'image/png')));
    window.photos = Array.from({ length: 40 }, (_, index) => (index ? blue : red));
    window.urls = photos.map((photo) => URL.createObjectURL(photo));
    window.bytes = countBytes();
    V.setImageBudget(budget);
    /** Draws until the top of the screen has this colour, which a decode off the main thread takes some frames for. */
    window.untilTopIs = async (color) => {
      while ((step(), String(shownAt(100, 50))) !== String(color)) await new Promise(requestAnimationFrame);
    };
  }, BUDGET);
  return stage;
}

test.each([
  ['with renders', true],
  ['with none', false],
])('a list of photos holds what is in view and the budget, %s', async (_, render) => {
  const stage = await openFeed();
  const most = await stage.run(async (draws) => {
    const loads = [];
    const list = (ui.root = new V.ListView({
      count: urls.length,
      rowHeight: 112,
      createRow: () => new V.ImageView(),
      bindRow: (row, index) => loads.push(loadOf(Object.assign(row, { image: urls[index] }))),
    }));
    const readings = [];
    for (let offset = 0; offset < 40 * 112; offset += 224) {
      list.offset = offset;
      step(16, { render: draws });
      await Promise.all(loads.splice(0));
      step(16, { render: draws });
      await Promise.resolve();
      readings.push(bytes());
    }
    list.offset = 0;
    await untilTopIs([255, 0, 0]);
    return Math.max(...readings);
  }, render);
  expect(most).toBeLessThanOrEqual(BUDGET + (render ? 4 * SHOWN : 0));
  expect(most).toBeGreaterThan(BUDGET / 4);
});

test.each([
  ['URLs', 'webgl', (index) => urls[index]],
  ['URLs', 'canvas', (index) => urls[index]],
  ['bitmaps that the app has closed', 'webgl', (index) => createImageBitmap(photos[index])],
])('so does a scroll view that keeps a view for each of its %s, on %s', async (_, renderer, sourceOf) => {
  const stage = await openFeed({ renderer });
  await stage.run(async (code) => {
    const column = new V.Stack();
    window.feed = ui.root = new V.ScrollView({ content: column });
    for (let index = 0; index < 20; index++) {
      const image = await (0, eval)(code)(index);
      const loaded = loadOf(column.addChild(new V.ImageView({ image, height: 112 })));
      image.close?.();
      await loaded;
    }
    for (let offset = 0; offset < 20 * 112; offset += 280) {
      feed.offset = offset;
      if (offset > 0) await untilTopIs([0, 0, 255]);
    }
  }, String(sourceOf));
  await expect.poll(() => stage.run(() => bytes()), { timeout: 20_000 }).toBeLessThanOrEqual(BUDGET + 4 * SHOWN);
  await stage.run(() => ((feed.offset = 0), untilTopIs([255, 0, 0])));
  await stage.set(() => (V.setImageBudget(0), feed.destroy({ children: true })));
  await expect.poll(() => stage.run(() => (step(), bytes())), { timeout: 20_000 }).toBeLessThan(1000);
});

test('with no budget at all, what is in view stays, as an image and as a fill', async () => {
  const stage = await openFeed();
  const decodes = await stage.run(async () => {
    V.setImageBudget(0);
    const fill = new V.View({ height: 112, background: V.picture({ image: urls[1] }) });
    ui.root = new V.Stack({ children: [new V.ImageView({ image: urls[0], height: 112 }), fill] });
    await untilTopIs([255, 0, 0]);
    while ((step(), shownAt(100, 150)[2]) !== 255 || shownAt(100, 150)[0] > 0) await new Promise(requestAnimationFrame);
    const counts = countCalls(window, ['createImageBitmap']);
    for (let frame = 0; frame < 5; frame++) {
      app.renderer.generateTexture(new PIXI.Sprite()).destroy(true);
      await new Promise(requestAnimationFrame);
      step();
    }
    return [counts.createImageBitmap, shownAt(100, 50), thrownBy(() => V.setImageBudget(-1))];
  });
  expect(decodes).toEqual([0, [255, 0, 0], expect.stringMatching(/^VitrineError: setImageBudget/)]);
});

const redPng = () =>
  PNG.sync.write(Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([255, 0, 0, 255]) }));

async function serve(answer) {
  const server = createServer((request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    answer(request.url, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test.each([
  [
    'a list',
    (url) =>
      new V.ListView({
        count: 300,
        rowHeight: 150,
        createRow: () => new V.ImageView(),
        bindRow: (row, index) => (row.image = `${url}/${index}`),
      }),
    2,
  ],
  [
    'a scroll view',
    (url) => {
      const children = Array.from({ length: 300 }, (_, at) => new V.ImageView({ image: `${url}/${at}`, height: 150 }));
      return new V.ScrollView({ content: new V.Stack({ children }) });
    },
    6,
  ],
  [
    'a list of fills',
    (url) =>
      new V.ListView({
        count: 300,
        rowHeight: 150,
        createRow: () => new V.View(),
        bindRow: (row, index) => (row.background = V.picture({ image: `${url}/${index}` })),
      }),
    6,
  ],
])('after a fling through %s, what is in view loads ahead of all that was passed', async (_, create, mostOpen) => {
  const waiting = new Set();
  const url = await serve((path, response) => {
    if (path.slice(1) > 297) return response.end(redPng());
    waiting.add(response);
    response.on('close', () => waiting.delete(response));
  });
  // A new page, whose renderer has known no other stage.
  const stage = await open({ ...SCREEN, before() {} });
  await stage.run(
    async (code, base) => {
      const view = (ui.root = (0, eval)(code)(base));
      for (let offset = 0; offset < 296 * 150; offset += 900) {
        view.offset = offset;
        step(16);
        await new Promise(requestAnimationFrame);
      }
      view.offset = Infinity;
      step(16);
    },
    String(create),
    url,
  );
  // The server answers only what is on its way by now, so anything else that went first would be waited for in vain.
  await expect.poll(() => waiting.size).toBeLessThanOrEqual(mostOpen);
  for (const response of waiting) response.end(redPng());
  await expect.poll(() => stage.run(() => (step(16), shownAt(100, 220))), { timeout: 20_000 }).toEqual([255, 0, 0]);
});

test('the files of views that are out of sight count too, and are fetched again when they come back', async () => {
  const requests = [];
  // A PNG may have anything after its end.
  const file = Buffer.concat([redPng(), Buffer.alloc(1e6)]);
  const url = await serve((path, response) => {
    requests.push(path);
    response.writeHead(200, { 'cache-control': 'no-store' }).end(file);
  });
  const stage = await open(SCREEN);
  await stage.run(async (base) => {
    const { blob } = Response.prototype;
    window.files = [];
    Response.prototype.blob = async function () {
      const made = await blob.call(this);
      return (files.push(new WeakRef(made)), made);
    };
    V.setImageBudget(0);
    const children = Array.from({ length: 12 }, (_, at) => new V.ImageView({ image: `${base}/${at}`, height: 300 }));
    window.feed = ui.root = new V.ScrollView({ content: new V.Stack({ children }) });
    step();
    await Promise.all(children.map(loadOf));
  }, url);
  await stage.cdp.send('HeapProfiler.collectGarbage');
  expect(await stage.run(() => files.filter((each) => each.deref()).length)).toBeLessThanOrEqual(1);
  await stage.set(() => (feed.offset = 1500));
  await expect.poll(() => stage.run(() => (step(), shownAt(100, 150))), { timeout: 20_000 }).toEqual([255, 0, 0]);
  expect(requests.slice(12)).toEqual(['/5']);
});

test('an SVG file with HTML in it loads, whatever it is called or served as', async () => {
  const body = `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><foreignObject width="8" height="8"><div xmlns="http://www.w3.org/1999/xhtml" style="backdrop-filter:blur(2px)"/></foreignObject><rect width="8" height="8" fill="red"/></svg>`;
  const url = await serve((path, response) =>
    response.writeHead(200, { 'content-type': path === '/plain.svg' ? 'text/plain' : 'image/svg+xml' }).end(body),
  );
  const stage = await open(SCREEN);
  for (const path of ['figma.svg', 'figma', 'plain.svg']) {
    await stage.set((image) => (window.loaded = loadOf((ui.root = new V.ImageView({ image })))), `${url}/${path}`);
    expect(await stage.run(() => loaded.then(() => (step(), shownAt(100, 150))))).toEqual([255, 0, 0]);
  }
});

test('a URL loads in a worker, and an error names its cause', async () => {
  const url = await serve((path, response) => {
    if (path === '/missing') return response.writeHead(404).end();
    if (path === '/huge') return response.writeHead(200, { 'content-length': 200e6 }).flushHeaders();
    response.end(path === '/text' ? 'No image' : redPng());
  });
  const stage = await open(SCREEN);
  const sources = ['red', 'missing', 'text', 'huge'].map((path) => `${url}/${path}`);
  const results = await stage.run(
    async (images) => {
      const worker = new Worker(await workerAddress(), { type: 'module' });
      const answers = [];
      for (const image of images) {
        worker.postMessage(image);
        answers.push(await new Promise((resolve) => (worker.onmessage = worker.onerror = resolve)));
      }
      worker.terminate();
      return answers.map(({ data, message }) => data ?? message);
    },
    [...sources, `data:image/png;base64,${redPng().toString('base64')}`, '<svg/>'],
  );
  await stage.takeProblems();
  expect(results).toEqual([
    [255, 0, 0],
    expect.stringMatching('answered 404'),
    expect.stringMatching('not an image'),
    expect.stringMatching('the most is 128000000'),
    [255, 0, 0],
    expect.stringMatching('SVG'),
  ]);
});

// npm run bench -- [--gpu] [--quick] [--base=<commit>] [--only=<pattern>|<part>]. The method is in docs/performance.md.
import { parseArgs } from 'node:util';
import { launch } from '../support/launch.js';
import { median } from './median.js';
import { heapOf, printTable, printTargets } from './report.js';
import { benchCards, benchScenes, benchStart } from './run-batching.js';
import { benchGrowth, benchGuest } from './run-guest.js';
import { servePages } from '../support/serve.js';

const flags = {
  gpu: { type: 'boolean' },
  quick: { type: 'boolean' },
  only: { type: 'string' },
  base: { type: 'string' },
};
const { gpu, quick, only, base } = parseArgs({ options: flags }).values;
const PHONE = { width: 390, height: 844, resolution: 2 };
const LIST_SCREEN = { width: 390, height: 844, resolution: 1 };
const TELEVISION = { width: 1920, height: 1080, resolution: 2 };

const server = await servePages(['test/bench/index.html']);
const browser = await launch({ software: !gpu });

async function openPage(options, url = server.url, within = browser) {
  const page = await within.newPage();
  // A shader that fails to compile draws nothing, and would look fast.
  const fail = (problem) => {
    console.error(problem);
    process.exitCode = 1;
  };
  page.on('pageerror', (error) => fail(error.message));
  page.on('console', (message) => message.type() === 'error' && fail(message.text()));
  await page.goto(`${url}test/bench/index.html`);
  await page.evaluate((all) => mount(all), options);
  return page;
}

async function inPage(options, name, argument) {
  const page = await openPage(options);
  const result = await page.evaluate((call, value) => window[call](value), name, argument);
  await page.close();
  return result;
}

/** Bytes of heap that a list holds once it has scrolled, on a page that has shown and dropped one before. */
async function heldBy(options) {
  const page = await openPage(LIST_SCREEN);
  const cdp = await page.createCDPSession();
  await page.evaluate((all) => prepareList({ ...all, count: 1000 }).destroy({ children: true }), options);
  const before = await heapOf(cdp);
  await page.evaluate((all) => void prepareList(all), options);
  const held = (await heapOf(cdp)) - before;
  await page.close();
  return held;
}

async function benchLists() {
  const results = await inPage(LIST_SCREEN, 'measureLists', { rounds: quick ? 3 : 7 });
  // A single reading of the heap can be off by as much as a list holds.
  for (const result of results)
    result.held = median([await heldBy(result), await heldBy(result), await heldBy(result)]);
  const rows = results.map(({ kind, count, build, firstFrame, frame, held }) => [
    kind,
    String(count),
    build.toFixed(1),
    firstFrame.toFixed(1),
    frame.toFixed(2),
    (held / 1e3).toFixed(0),
  ]);
  printTable('Lists', ['List', 'Rows', 'Build, ms', 'First frame, ms', 'Scrolling frame, ms', 'Heap held, kB'], rows);
  const of = (kind, count) => results.find((result) => result.kind === kind && result.count === count);
  const growth = ['fixed', 'measured', 'fixed, horizontal', 'measured, horizontal'].flatMap((kind) =>
    ['frame', 'held'].map((key) => {
      const name = `${kind}: ${key === 'held' ? 'heap' : key} at 1,000,000 rows over 1,000`;
      return { name, value: of(kind, 1e6)[key] / of(kind, 1000)[key], most: 1.5 };
    }),
  );
  const keys = await inPage(LIST_SCREEN, 'measureKeys', { rounds: quick ? 5 : 15 });
  printTable(
    'New keys',
    ['Rows', 'setRowKeys and a layout, ms'],
    keys.map(({ count, ms }) => [String(count), ms.toFixed(1)]),
  );
  const taking = { name: 'new keys for 100,000 rows over 10,000', value: keys[1].ms / keys[0].ms, most: 10 };
  printTargets('Targets for lists', [...growth, taking]);
}

async function benchImages() {
  // A small canvas, or clearing it would hide the difference.
  const results = await inPage({ width: 100, height: 100, resolution: 2 }, 'measureImages', { rounds: quick ? 5 : 21 });
  const rows = results.map(({ name, ready, frame }) => [name, ready.toFixed(0), frame.toFixed(2)]);
  printTable('A 12-megapixel JPEG as a thumbnail', ['Way', 'Until ready, ms', 'The frame that shows it, ms'], rows);
  const [ours, peer] = results;
  printTargets('Targets for images', [
    { name: "The frame, over the sprite's", value: ours.frame / peer.frame, most: 2 },
  ]);
}

async function benchReact() {
  const results = await inPage(LIST_SCREEN, 'measureReactList', { rounds: quick ? 3 : 9 });
  const rows = results.map(({ kind, list, frame, script }) => [kind, list, frame.toFixed(2), script.toFixed(2)]);
  printTable('Scrolling 100,000 items', ['Rows', 'List', 'A frame, ms', 'Without drawing, ms'], rows);
  const targets = results
    .filter(({ list }) => list !== 'plain')
    .map(({ kind, list, frame }) => ({
      name: `${kind}: a frame in ${list} over the plain list's`,
      value: frame / results.find((other) => other.kind === kind && other.list === 'plain').frame,
      most: 2,
    }));
  printTargets('Targets for React', targets);
}

async function benchShift() {
  const results = await inPage(PHONE, 'measureShift', { rounds: quick ? 1 : 5 });
  const rows = results.map(({ kind, count, rest, flight, start }) => [
    kind,
    String(count),
    ...[rest, flight, start].map((ms) => ms.toFixed(1)),
  ]);
  printTable('Matched views', ['Kind', 'Pairs', 'Both at rest, ms', 'In flight, ms', 'Starting, ms'], rows);
  const targets = ['views', 'sprites'].flatMap((kind) => {
    const [fewest, most] = [100, 1000].map((count) =>
      results.find((each) => each.kind === kind && each.count === count),
    );
    return [
      {
        name: `${kind}: a frame of flight over both screens at rest, at 100`,
        value: fewest.flight / fewest.rest,
        most: 2,
      },
      { name: `${kind}: starting 1,000 over starting 100`, value: most.start / fewest.start, most: 10 },
    ];
  });
  printTargets('Targets for matched views', targets);
}

async function benchSprings() {
  const results = await inPage(LIST_SCREEN, 'measureSprings', { rounds: quick ? 5 : 15 });
  printTable(
    '1,000 sprites in motion',
    ['Sprites in', 'Moved by', 'A frame, ms'],
    results.map(({ place, name, ms }) => [place, name, ms.toFixed(3)]),
  );
  const isPeer = ({ name }) => name.startsWith('gsap');
  const targets = results
    .filter((result) => !isPeer(result))
    .map(({ place, name, ms }) => ({
      name: `${name}, in ${place}, over gsap`,
      value: ms / results.find((other) => isPeer(other) && other.place === place).ms,
      most: 1.5,
    }));
  printTargets('Targets for springs', targets);
}

function printCosts({ width, height, resolution }, costs) {
  const millions = (count) => (count / 1e6).toFixed(2);
  const rows = Object.entries(costs).map(([name, { frame, cost, draws, shaded, copied }]) =>
    name.startsWith('bare')
      ? [name, frame.toFixed(1), '', '', '', '']
      : [name, frame.toFixed(1), cost.toFixed(2), String(draws), millions(shaded), millions(copied)],
  );
  const header = ['Case', 'Frame, ms', 'Cost, ms', 'Draws', 'Shaded, Mpx', 'Copied, MB'];
  printTable(`${width * resolution}x${height * resolution} pixels`, header, rows);
}

function ratios(costs) {
  const ratio = (top, bottom) => costs[top].cost / costs[bottom].cost;
  return [
    { name: "Live blur, bars: peer's cost over ours", value: ratio('bars peer', 'bars blur'), least: 8 },
    { name: 'Live blur, sheet', value: ratio('sheet peer', 'sheet blur'), least: 15 },
    { name: 'Live glass, bars', value: ratio('bars peer', 'bars glass'), least: 5 },
    { name: 'Reused blur over flat panels, bars', value: ratio('bars reused', 'bars flat'), most: 1.5 },
    { name: 'Reused blur over flat panels, sheet', value: ratio('sheet reused', 'sheet flat'), most: 1.5 },
    { name: 'Sheet: sigma 60 over sigma 10', value: ratio('sheet sigma 60', 'sheet sigma 10'), most: 2 },
  ];
}

async function inNewBrowser(options, call, argument) {
  const fresh = await launch({ software: !gpu });
  try {
    const page = await openPage(options, server.url, fresh);
    return await page.evaluate((name, given) => window[name](given), call, argument);
  } finally {
    await fresh.close();
  }
}

async function benchMaterials() {
  const phone = await inPage(PHONE, 'measureCosts', { rounds: quick ? 15 : 45, peerEvery: 3, only });
  printCosts(PHONE, phone);
  if (!only) {
    const quality = await inPage(PHONE, 'measureQuality', [4, 20, 40]);
    const memory = await inPage({ ...PHONE, scene: 'music', ui: { insets: { top: 47, bottom: 34 } } }, 'measureMemory');
    printTargets('Targets', [
      ...ratios(phone),
      ...quality.map(({ sigma, layout, ours, peers }) => {
        const beside = peers
          ? ` (the peer at quality 4 and 2: ${peers.map((score) => score.toFixed(1)).join(', ')})`
          : '';
        return { name: `PSNR in dB, sigma ${sigma}, ${layout}${beside}`, value: ours, least: 40 };
      }),
      { name: 'GPU memory in the music scene, in canvases', value: memory, most: 1.5 },
    ]);
  }
  if (!only && !quick) {
    const television = await inPage(TELEVISION, 'measureCosts', { rounds: 9, peerEvery: 3 });
    printCosts(TELEVISION, television);
    const rows = ratios(television).map(({ name, value }) => [name, value.toFixed(2)]);
    printTable('The same ratios at 3840x2160, which has no targets', ['Measure', 'Result'], rows);
  }
}

try {
  console.log(`${await browser.version()}, ${await inPage(PHONE, 'rendererName')}`);
  if (!gpu) console.log('No GPU was used: read the times as ratios. Pixels and bytes carry over to real GPUs.');
  const others = {
    cards: () => benchCards(inPage, quick),
    scenes: () => benchScenes(openPage, { quick, base }),
    start: () => benchStart(inNewBrowser, quick),
    lists: benchLists,
    images: benchImages,
    react: benchReact,
    shift: benchShift,
    springs: benchSprings,
    guest: () => benchGuest(openPage, quick),
    growth: () => benchGrowth(openPage),
  };
  if (!(only in others)) await benchMaterials();
  for (const [name, bench] of Object.entries(others)) if (!only || only === name) await bench();
} finally {
  await browser.close();
  await server.close();
}

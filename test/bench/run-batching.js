import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { servePages } from '../support/serve.js';
import { printTable, printTargets } from './report.js';
import { median } from './median.js';

const BOARD = { width: 1024, height: 768, resolution: 1, app: { batchTextures: 0 } };
const PHONE = { width: 390, height: 844, resolution: 2, ui: { insets: { top: 47, bottom: 34 } } };
const SCENES = ['music', 'maps', 'kiosk', 'lists'];

export async function benchCards(inPage, quick) {
  const [few, many] = [
    await inPage(BOARD, 'measureCards', { count: 200, rounds: quick ? 9 : 41 }),
    await inPage({ ...BOARD, width: 2048, height: 1536 }, 'measureCards', { count: 2000, rounds: quick ? 3 : 9 }),
  ];
  printTable(
    'Cards in a moving parent, with the draws stubbed',
    ['Board', 'Draws', 'Copies', '200 cards, ms', "Over Pixi's", '2,000 cards, ms', 'Draws'],
    few.map(({ name, draws, copies, time, ratio }, index) =>
      [name, draws, copies, time.toFixed(2), ratio.toFixed(2), many[index].time.toFixed(2), many[index].draws].map(
        String,
      ),
    ),
  );
  const targets = few.slice(1).flatMap(({ name, draws, copies, ratio, time }, index) => [
    { name: `${name}: draws`, value: draws, most: 20, digits: 0 },
    { name: `${name}: copies`, value: copies, most: 0, digits: 0 },
    { name: `${name}: time over plain Pixi's`, value: ratio, most: 1.5 },
    { name: `${name}: 2,000 cards over 200`, value: many[index + 1].time / time, most: 10 },
  ]);
  printTargets('Targets for cards', targets);
}

/** Serves the same pages, built on the library as it was at `commit`. */
function serveCommit(commit) {
  const library = resolve('node_modules/.cache/bench-base');
  rmSync(library, { recursive: true, force: true });
  mkdirSync(library, { recursive: true });
  const input = execFileSync('git', ['archive', commit, 'src', 'shaders'], { maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-C', library], { input });
  return servePages(['test/bench/index.html'], { library: (entry) => `${library}/src/${entry}.ts` });
}

/** With `base`, a commit, each scene takes turns with the same scene on that commit's library. */
export async function benchScenes(openPage, { quick, base }) {
  const other = base && (await serveCommit(base));
  const [rows, targets] = [[], []];
  for (const scene of SCENES) {
    const sides = [];
    for (const url of [undefined, ...(other ? [other.url] : [])]) {
      const page = await openPage({ ...PHONE, scene }, url);
      sides.push({ page, times: [], ...(await page.evaluate(() => countScene())) });
    }
    for (let round = 0; round < (quick ? 5 : 15); round++)
      for (const { page, times } of sides) times.push(await page.evaluate(() => timeScene(7)));
    for (const [index, { page, draws, passes, copies, times }] of sides.entries()) {
      rows.push([index ? `${scene} at ${base}` : scene, draws, passes, copies, median(times).toFixed(1)].map(String));
      await page.close();
    }
    const [ours, theirs] = sides;
    if (theirs)
      targets.push({
        name: `${scene}: a frame over that of ${base}`,
        value: median(ours.times.map((time, round) => time / theirs.times[round])),
        most: 1,
      });
  }
  await other?.close();
  printTable('Scenes at rest', ['Scene', 'Draws', 'Passes', 'Copies', 'Frame, ms'], rows);
  if (other) printTargets('Targets for scenes', targets);
}

/** Each sample gets a browser of its own, since a browser keeps the programs that it has compiled. */
export async function benchStart(inNewBrowser, quick) {
  const measure = async (...call) => {
    const samples = [];
    for (let round = 0; round < (quick ? 1 : 5); round++) samples.push(await inNewBrowser(...call));
    return Object.fromEntries(Object.keys(samples[0]).map((key) => [key, median(samples.map((each) => each[key]))]));
  };
  const firsts = [];
  for (const name of ['Plain Pixi', 'Views', 'Views that clip']) {
    const { time, programs } = await measure(BOARD, 'timeFirstFrame', name);
    firsts.push([name, time.toFixed(0), String(programs)]);
  }
  printTable('The first frame of 200 cards', ['Board', 'Time, ms', 'Programs'], firsts);
  const openings = [];
  for (const precompiles of [false, true]) {
    const { ahead, longest, usual, programs } = await measure(
      { ...PHONE, scene: 'music' },
      'timeFirstOpening',
      precompiles,
    );
    openings.push([precompiles ? 'yes' : 'no', ...[ahead, longest, usual, programs].map((value) => value.toFixed(0))]);
  }
  printTable(
    'The first opening of the popup and of a sheet',
    ['Precompiled', 'Ahead, ms', 'Longest frame, ms', 'Usual frame, ms', 'Programs'],
    openings,
  );
}

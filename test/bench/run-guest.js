import { heapOf, printTable, printTargets } from './report.js';

const SCREEN = { width: 390, height: 844, resolution: 1 };
const IDLE_FRAMES = 100_000;

/** Bytes that are allocated in one idle `update`, whether or not they are collected again. */
async function idleBytes(openPage, scene) {
  const page = await openPage({ ...SCREEN, scene });
  const cdp = await page.createCDPSession();
  await page.evaluate(() => warmIdle());
  const collected = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await cdp.send('HeapProfiler.startSampling', { samplingInterval: 512, ...collected });
  await page.evaluate((frames) => idleFor(frames), IDLE_FRAMES);
  const { profile } = await cdp.send('HeapProfiler.stopSampling');
  await page.close();
  const bytesIn = ({ selfSize, children }) => children.reduce((sum, child) => sum + bytesIn(child), selfSize);
  const idle = (node) =>
    node.callFrame.functionName === 'idleFor'
      ? bytesIn(node)
      : node.children.reduce((sum, child) => sum + idle(child), 0);
  return idle(profile.head) / IDLE_FRAMES;
}

export async function benchGuest(openPage, quick) {
  const page = await openPage(SCREEN);
  const { alone, ratio, rebuilds } = await page.evaluate((all) => measureGuest(all), { rounds: quick ? 20 : 120 });
  await page.close();
  const targets = [
    {
      name: `A frame of 5,000 sprites (${alone.toFixed(2)} ms): with an idle instance over without`,
      value: ratio,
      most: 1.02,
      digits: 3,
    },
    { name: "Rebuilds of the host's draw list", value: rebuilds, most: 0, digits: 0 },
  ];
  // No object is smaller than 12 bytes, so less than 1 a frame is the profiler's own.
  for (const scene of [undefined, 'music', 'maps', 'split'])
    targets.push({
      name: `Bytes allocated by an idle update: ${scene ?? 'empty'}`,
      value: await idleBytes(openPage, scene),
      most: 1,
    });
  printTargets('As a guest', targets);
}

/** Bytes of heap that a job holds, on a page of its own that has done the usual one before. */
async function heldBy(openPage, job) {
  const page = await openPage(SCREEN);
  const cdp = await page.createCDPSession();
  await page.evaluate(({ name }) => (runJob({ name, times: 1 }), clearJob()), job);
  const before = await heapOf(cdp);
  await page.evaluate((all) => runJob(all), job);
  const held = (await heapOf(cdp)) - before;
  await page.close();
  return held;
}

export async function benchGrowth(openPage) {
  const page = await openPage(SCREEN);
  const rows = [];
  for (const [name, size] of await page.evaluate(() => Object.entries(JOBS).map(([key, [usual]]) => [key, usual]))) {
    const costs = [];
    for (const times of [1, 10]) {
      const time = await page.evaluate((job) => timeJob(job), { name, times });
      costs.push({ time, held: await heldBy(openPage, { name, times }) });
    }
    const pair = (key, unit) => costs.map((cost) => (cost[key] / unit).toFixed(0)).join(' to ');
    rows.push([name, String(size), pair('time', 1), (costs[1].time / costs[0].time).toFixed(1), pair('held', 1e3)]);
  }
  await page.close();
  printTable('At ten times the usual size', ['Job', 'Usual size', 'Time, ms', 'Ratio', 'Heap, kB'], rows);
}

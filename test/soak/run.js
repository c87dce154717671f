// npm run soak -- [--cycles=20000] [--minutes=40]. The method is in docs/kiosks.md.
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { launch } from '../support/launch.js';
import { servePages } from '../support/serve.js';
import { MOST_BYTE_GROWTH, SOAK_CANVAS, soakFor } from './measure.js';

const flags = { cycles: { type: 'string', default: '20000' }, minutes: { type: 'string', default: '40' } };
const { cycles, minutes } = parseArgs({ options: flags }).values;
const STAGE = 1000;
const MOST_HEAP_GROWTH = 1e6;
/** Resident memory moves by a few percent from one reading to the next. */
const MOST_PROCESS_GROWTH = 0.05;

/** The resident bytes of the largest renderer process, which is the page's. They include the browser's own caches. */
async function rendererMemory(browser) {
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' }).match(/\d+/g);
  return Math.max(...kilobytes) * 1024;
}

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;
const server = await servePages(['test/support/page/index.html']);
// The inspector would keep every response in the page's process.
const browser = await launch({ networkEnabled: false });
const faults = [];
try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(`${server.url}test/support/page/index.html`);
  await page.evaluate((size) => mount(size), SOAK_CANVAS);
  const [cdp, deadline, stages] = [await page.createCDPSession(), Date.now() + minutes * 60_000, []];
  while (stages.length * STAGE < cycles && Date.now() < deadline) {
    const stage = { ...(await soakFor(page, cdp, STAGE)), resident: await rendererMemory(browser) };
    console.log(
      stages.push(stage) * STAGE,
      `heap ${megabytes(stage.heap)}, process ${megabytes(stage.resident)}, pixels ${megabytes(stage.bytes)}`,
      JSON.stringify(stage.counts),
    );
  }
  // V8 goes on compiling for thousands of cycles, and keeps that code on the heap. So the first half only warms up.
  const half = Math.ceil(stages.length / 2);
  const [first, warm, last] = [stages[0], stages[half - 1], stages.at(-1)];
  const [heap, resident] = [last.heap - warm.heap, last.resident - warm.resident];
  console.log(
    `From cycle ${half * STAGE} on, the heap grew by ${megabytes(heap)} and the process by ${megabytes(resident)}.`,
  );
  if (stages.length * STAGE < cycles) faults.push(`It ran out of its ${minutes} minutes.`);
  if (stages.some(({ bytes }) => bytes > first.bytes + MOST_BYTE_GROWTH)) faults.push('The pixels held grew.');
  if (heap >= MOST_HEAP_GROWTH) faults.push('The heap has not levelled off.');
  if (resident > warm.resident * MOST_PROCESS_GROWTH) faults.push('The process has not levelled off.');
  for (const [name, count] of Object.entries(last.counts))
    if (count > first.counts[name]) faults.push(`The count of ${name} grew.`);
} finally {
  await browser.close();
  await server.close();
}
for (const fault of new Set(faults)) console.error(fault);
process.exitCode = Number(faults.length > 0);

// npm run soak -- [--cycles=10000] [--minutes=30] [--compilers]. The method is in docs/kiosks.md.
import { parseArgs } from 'node:util';
import { launch } from '../support/launch.js';
import { servePages } from '../support/serve.js';
import { SOAK_CANVAS, soakFor } from './measure.js';

const flags = {
  cycles: { type: 'string', default: '10000' },
  minutes: { type: 'string', default: '30' },
  compilers: { type: 'boolean' },
};
const { cycles, minutes, compilers } = parseArgs({ options: flags }).values;
const STAGE = 1000;
const MOST_GROWTH = 1e6;
/** V8 goes on compiling for thousands of cycles, and keeps that code on the heap, where it would hide a leak. */
const NO_COMPILERS = '--js-flags=--no-opt --no-maglev --no-sparkplug';

const server = await servePages(['test/support/page/index.html']);
const browser = await launch({ args: compilers ? [] : [NO_COMPILERS] });
const faults = [];
try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(`${server.url}test/support/page/index.html`);
  await page.evaluate((size) => mount(size), SOAK_CANVAS);
  const [cdp, deadline, stages] = [await page.createCDPSession(), Date.now() + minutes * 60_000, []];
  while (stages.length * STAGE < cycles && Date.now() < deadline) {
    stages.push(await soakFor(page, cdp, STAGE));
    console.log(
      stages.length * STAGE,
      `${(stages.at(-1).heap / 1e6).toFixed(2)} MB`,
      JSON.stringify(stages.at(-1).counts),
    );
  }
  const [first, last] = [stages[0], stages.at(-1)];
  console.log(`From cycle ${STAGE} on, the heap grew by ${((last.heap - first.heap) / 1e3).toFixed(0)} kB.`);
  if (stages.length * STAGE < cycles) faults.push(`It ran out of its ${minutes} minutes.`);
  if (last.heap - first.heap >= MOST_GROWTH) faults.push('The heap grew too much.');
  for (const [name, count] of Object.entries(last.counts))
    if (count > first.counts[name]) faults.push(`The count of ${name} grew.`);
} finally {
  await browser.close();
  await server.close();
}
for (const fault of new Set(faults)) console.error(fault);
process.exitCode = Number(faults.length > 0);

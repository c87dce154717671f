// Draws blur, glass and a clip in Firefox and drags the popup open. Headless Firefox has no WebGL, so it needs a display.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { findOnPath } from '../../scripts/find-browser.js';
import { servePages } from '../support/serve.js';

const executablePath = process.env.VITRINE_FIREFOX ?? findOnPath(['firefox', 'firefox-esr']);
assert(executablePath, 'Install Firefox, and put it on the PATH or its path in VITRINE_FIREFOX.');

if (process.platform === 'linux' && !process.env.DISPLAY) {
  assert(findOnPath(['xvfb-run']), 'There is no display. Install xvfb, and Mesa for WebGL.');
  process.exit(spawnSync('xvfb-run', ['-a', ...process.argv], { stdio: 'inherit' }).status ?? 1);
}

const server = await servePages(['test/support/page/index.html']);
const extraPrefsFirefox = { 'webgl.force-enabled': true };
const browser = await puppeteer.launch({ browser: 'firefox', executablePath, headless: false, extraPrefsFirefox });
const problems = [];
let passed = 0;

async function check(name, options, run) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => ['error', 'warn'].includes(message.type()) && problems.push(message.text()));
  await page.goto(`${server.url}test/support/page/index.html`);
  await page.evaluate((all) => mount({ width: 300, height: 500, resolution: 1, ...all }), options);
  assert.equal(await page.evaluate(() => app.renderer.name), 'webgl');
  await run(page);
  assert.equal(await page.evaluate(() => app.renderer.gl.getError()), 0);
  await page.close();
  passed++;
  console.log(`ok: ${name}`);
}

function scoreMaterials() {
  app.stage.addChildAt(busyPicture(), 0);
  const reference = trueGaussian(readFrame(), 10);
  const frame = { x: 40, y: 40, width: 220, height: 300 };
  return [V.blur({ sigma: 10 }), V.glass({ sigma: 10, veil: 0, saturation: 1 })].map((material) => {
    ui.root = new V.View({ clip: true, cornerRadius: 30 });
    ui.root.addChild(new V.View({ frame, cornerRadius: 20, material }));
    step();
    return psnr(readFrame(), reference, [{ x: 70, y: 70, width: 160, height: 240 }]);
  });
}

try {
  for (const app of [{}, { antialias: true }, { background: '#000000', backgroundAlpha: 0 }]) {
    await check(`blur and glass with ${JSON.stringify(app)}`, { app }, async (page) => {
      for (const decibels of await page.evaluate(scoreMaterials)) assert(decibels > 45, `PSNR is ${decibels} dB`);
    });
  }
  await check('the mouse drags the popup open', { scene: 'music' }, async (page) => {
    const { y } = await page.evaluate(() => rectOf('PopupBar'));
    await page.mouse.move(130, y + 20);
    await page.mouse.down();
    await page.mouse.move(130, 60, { steps: 8 });
    await page.mouse.up();
    assert.equal(await page.evaluate(() => (settle(), scene.popup.progress)), 1);
  });
  assert.deepEqual(problems, []);
  console.log(`${passed} passed, 0 failed`);
} finally {
  await browser.close();
  await server.close();
}

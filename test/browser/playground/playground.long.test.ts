import { createRequire } from 'node:module';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { openPage } from '../../support/pages.ts';

/** The real page, with its own ticker and its own sound. */
async function openPlayground(query, options) {
  const stage = await openPage(`playground/index.html${query}`, options);
  await stage.page.waitForFunction(() => window.scene && ui.root?.width > 0);
  stage.pointOn = (label) =>
    stage.run((name) => {
      const view = ui.getChildByLabel(name, true);
      const { x, y } = view.toGlobal({ x: view.width / 2, y: view.height / 2 });
      const box = app.canvas.getBoundingClientRect();
      return { x: box.x + (x * box.width) / ui.width, y: box.y + (y * box.height) / ui.height };
    }, label);
  return stage;
}

test('on a desktop, a click plays a song, the bar follows the sound, and the mouse swipes it open and shut', async () => {
  const stage = await openPlayground('', { width: 1000, height: 700 });
  await stage.run(() => {
    const { connect } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.connect = function (...args) {
      window.samples = this.buffer.getChannelData(0);
      return connect.apply(this, args);
    };
  });
  await stage.page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  expect(await stage.run(async () => (await axe.run()).violations.map(({ id }) => id))).toEqual([]);
  await stage.tap(await stage.pointOn('Peach Static'), { with: 'mouse' });
  await stage.page.waitForFunction(() => scene.popup.item.progress > 0.003);
  const peak = await stage.run(() => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0));
  expect([peak > 0.2, peak <= 1]).toEqual([true, true]);

  await stage.tap(await stage.pointOn('BarPlay'), { with: 'mouse' });
  await stage.page.waitForFunction(() => scene.popup.item.progress === scene.player.position / 109);
  expect(await stage.run(() => [scene.player.playing, scene.nowPlaying.popupItem.title])).toEqual([
    false,
    'Peach Static',
  ]);

  await stage.drag({ from: await stage.pointOn('PopupBar'), by: { y: -200 }, speed: 1000, with: 'mouse' });
  await stage.page.waitForFunction(() => scene.popup.progress === 1);
  await stage.drag({
    from: { ...(await stage.pointOn('NowPlaying')), y: 200 },
    by: { y: 200 },
    speed: 1000,
    with: 'mouse',
  });
  await stage.page.waitForFunction(() => scene.popup.progress === 0);
});

test('on a phone it fills the screen, and the materials page has a control for every option', async () => {
  const stage = await openPlayground('?scene=materials');
  expect(await stage.run(() => [ui.width, ui.height])).toEqual([390, 844]);
  await stage.drag({ from: await stage.pointOn('Slab'), by: { x: 40, y: 30 }, steps: 2 });
  await stage.tap(await stage.pointOn('Sigma'));
  const slab = await stage.run(() => [
    scene.shapes[0].x,
    scene.shapes[0].y,
    Math.round(scene.shapes[0].material.sigma),
  ]);
  expect(slab).toEqual([80, 126, 32]);
  const names = () => stage.run(() => ui.getChildrenByLabel('Label', true).map(({ text }) => text));
  const shared = ['Sigma', 'Saturation', 'Tint', 'Scheme', 'Quality', 'Melting'];
  expect(await names()).toEqual(
    expect.arrayContaining([
      ...shared,
      'Variant',
      'Veil',
      'Bezel',
      'Refraction',
      'Dispersion',
      'Rim',
      'Shine',
      'Responds to a press',
    ]),
  );
  await stage.tap({ ...(await stage.pointOn('Material')), x: 320 });
  expect(await names()).toEqual(expect.arrayContaining([...shared, 'Preset', 'Fade', 'Fade length']));
});

test('built to static files and served from a folder, its switches, stepping, overlay, figures and source work', async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'vitrine-playground-'));
  await build({ root: 'playground', logLevel: 'error', build: { outDir: join(outDir, 'folder') } });
  const server = await preview({ configFile: false, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(async () => (await server.close(), rmSync(outDir, { recursive: true })));
  const stage = await openPage(`${server.resolvedUrls.local[0]}folder/index.html?scene=covers&theme=dark`, {
    width: 900,
    height: 600,
  });
  const { page } = stage;
  const choose = (name, value) => page.select(`[name=${name}]`, value);
  await page.waitForFunction(() =>
    /At rest[^]*\n[1-9]\d* draw calls/.test(document.querySelector('#figures').textContent),
  );

  for (const [name, value] of Object.entries({
    rotation: 'turned',
    direction: 'rtl',
    quality: 'flat',
    frames: 'shown',
    speed: 'paused',
  }))
    await choose(name, value);
  await page.waitForFunction(() => ui.width === 844 && document.querySelector('#frames').width === 844);
  expect(await stage.run(() => [ui.safeArea.left, ui.theme.scheme, ui.direction, ui.quality])).toEqual([
    47,
    'dark',
    'rtl',
    'flat',
  ]);
  await stage.run(() => void (window.shown = scene.open()));
  const progress = () => stage.run(async () => (await new Promise(requestAnimationFrame), shown.progress));
  expect(await progress()).toBe(0);
  await page.click('#step-frame');
  expect(await progress()).toBeCloseTo(0.04, 1);

  await stage.run(() => (scene.options.entrance = 'flip'));
  await page.click('#show-source');
  const source = await (await page.waitForSelector('dialog[open] pre')).evaluate((pre) => pre.textContent);
  for (const part of [
    "direction: 'rtl'",
    "entrance: 'flip' });",
    'export const covers: Scene',
    'export function wideButton',
  ])
    expect(source).toContain(part);
  const links = await page.$$eval('nav a', (all) => all.map(({ search }) => new URLSearchParams(search).get('scene')));
  const files = readdirSync('playground/scenes').filter((file) => !/^(index|scene)\./.test(file));
  expect(links.map((name) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}.ts`).toSorted()).toEqual(files.toSorted());
});

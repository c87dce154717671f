// Opening a page and compiling its shaders in software takes longer than most tests do.
// So the next test of a file gets the same page and renderer, if the last one left no trace.
import { inject } from 'vitest';
import { launch } from './launch.js';
import { watchPointers } from './pointer.ts';
import { Stage } from './stage.ts';

export const PHONE = { width: 390, height: 844, ui: { insets: { top: 47, bottom: 34 } } };

const REUSES = !process.env.VITRINE_FRESH_PAGES;

const browsers = new Map();
const inUse = [];
/** For each page that may be used again: its application's options, and its listeners when it had no Vitrine. */
const marks = new WeakMap();
let spare = null;

const viewport = ({ width, height, resolution }) => ({ width, height, deviceScaleFactor: resolution, hasTouch: true });

export async function openPage(url, { width = 390, height = 844, resolution = 1, webgpu = false, before } = {}) {
  await closeSpare();
  // Without a GPU, the plain compositor is the quicker one. WebGPU needs the other.
  const args = webgpu ? [] : ['--disable-gpu-compositing'];
  if (!browsers.has(webgpu)) browsers.set(webgpu, await launch({ webgpu, args }));
  const page = await browsers.get(webgpu).newPage();
  const stage = new Stage(page, await page.createCDPSession());
  inUse.push(stage);
  await page.setViewport(viewport({ width, height, resolution }));
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await page.evaluateOnNewDocument(watchPointers);
  await before?.(stage);
  await page.goto(new URL(url, inject('url')).href);
  // Not before the page began: the browser turns every earlier timestamp into zero.
  stage.inputTime = Date.now();
  return stage;
}

/** Opens a page with a Pixi application and a Vitrine on the manual clock. `app` and `ui` are their options. */
export async function open({ width = 390, height = 844, resolution = 1, renderer = 'webgl', ...options } = {}) {
  const { before, scene, ui } = options;
  const size = { width, height, resolution };
  const app = { preference: [renderer], ...options.app };
  const kind = JSON.stringify(app);
  let stage = !before && marks.get(spare)?.kind === kind ? spare : null;
  if (stage) {
    spare = null;
    inUse.push(stage);
    await stage.setViewport(viewport(size));
    await stage.run((to) => app.renderer.resize(to.width, to.height, to.resolution), { ...size, ...app });
  } else {
    stage = await openPage('test/support/page/index.html', { ...size, before, webgpu: renderer === 'webgpu' });
    await stage.run((all) => startApp(all), { ...size, ...app });
  }
  if (REUSES && !before) {
    await stage.run(() => markForReuse());
    marks.set(stage, { kind, listeners: await stage.countListeners() });
  }
  await stage.run((all) => showScene(all), { scene, ui });
  return stage;
}

async function isClean(stage) {
  if (!marks.has(stage) || !stage.isUndisturbed) return false;
  return (await stage.run(() => clearForReuse())) && (await stage.countListeners()) === marks.get(stage).listeners;
}

/** Ends a test's use of its pages, and returns the problems that it has not taken. */
export async function releasePages({ passed = true } = {}) {
  const problems = [];
  for (const stage of inUse.splice(0)) {
    await stage.bringToFront();
    const keeps = passed && !spare && (await isClean(stage));
    problems.push(...(await stage.takeProblems()));
    if (keeps && problems.length === 0) spare = stage;
    else await stage.close();
  }
  return problems;
}

export async function closeSpare() {
  await spare?.close();
  spare = null;
}

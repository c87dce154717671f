// The page that browser tests drive. Nothing here runs by itself: tests advance the clock and render.
import * as PixiUI from '@pixi/ui';
import { gsap } from 'gsap';
import Hammer from 'hammerjs';
import * as V from 'pixi-vitrine';
import { Driver } from 'pixi-vitrine/testing';
import * as PIXI from 'pixi.js';
import { FONT_FAMILY, loadFonts } from '../../../assets/fonts.js';
import { ICONS, loadIcons } from '../../../assets/icons.js';
import { scenes } from '../../../playground/scenes/index.js';
import { applySkin } from '../../../playground/skins/index.js';
import { runSequence } from '../../model/run-sequence.ts';
import { prepareSoak } from '../../soak/cycles.ts';
import * as bytes from './bytes.ts';
import * as cards from './cards.ts';
import * as fixtures from './fixtures.ts';
import * as lists from './lists.ts';
import * as reference from './reference.ts';
import { clearForReuse, markForReuse } from './traces.ts';

async function createApp({ width, height, resolution, batchTextures = 1, ...options }) {
  const app = new PIXI.Application();
  await app.init({ width, height, resolution, autoDensity: true, autoStart: false, background: '#ffffff', ...options });
  // Pixi's batch shader samples every slot, which is very slow in software.
  if (batchTextures && app.renderer.limits) app.renderer.limits.maxBatchableTextures = batchTextures;
  document.body.append(app.canvas);
  return app;
}

async function startApp(options) {
  await loadFonts();
  window.app = await createApp(options);
}

async function showScene({ scene, ui: options }) {
  if (scene) await loadIcons();
  const ui = new V.Vitrine({ renderer: app.renderer, theme: { fontFamily: FONT_FAMILY }, ...options });
  app.stage.addChild(ui);
  Object.assign(window, { ui, scene: scene ? await scenes[scene].build({ app, ui }) : {} });
  step(0);
}

async function mount({ app: appOptions, ui, scene, ...size }) {
  await startApp({ ...size, ...appOptions });
  await showScene({ scene, ui });
}

/** Shows another scene, or with `null` none, in a new Vitrine, on the same renderer. */
async function remount(name) {
  await loadIcons();
  const { insets } = ui;
  for (const child of app.stage.removeChildren()) child.destroy({ children: true });
  window.scene = {};
  window.ui = app.stage.addChild(new V.Vitrine({ renderer: app.renderer, insets, theme: { fontFamily: FONT_FAMILY } }));
  if (name) window.scene = await scenes[name].build({ app, ui });
  settle({ render: false });
}

const drivers = new WeakMap();

/** The test kit's driver for the present `ui`, which a test may replace. */
function currentDriver() {
  if (!drivers.has(ui)) drivers.set(ui, new Driver(ui, { onFrame: (ms) => scene.update?.(ms) }));
  return drivers.get(ui);
}

/** It is the application that draws, since some tests take `ui` off its stage. */
function step(ms = 0, { render = true } = {}) {
  currentDriver().step(ms, { render: false });
  if (render) app.render();
}

function settle({ render = true } = {}) {
  currentDriver().settle({ render: false });
  if (render) app.render();
}

const isShown = (node) => !node || (node.visible && isShown(node.parent));

function find(label) {
  const node = app.stage.getChildrenByLabel(label, true).find(isShown);
  if (!node) throw new Error(`nothing called "${label}" is shown`);
  return node;
}

/** A view's frame on the stage. */
function rectOf(target) {
  const view = typeof target === 'string' ? find(target) : target;
  const { x, y } = view.toGlobal({ x: 0, y: 0 });
  const far = view.toGlobal({ x: view.width, y: view.height });
  return { x, y, width: far.x - x, height: far.y - y };
}

/** What a call throws, as "name: message". */
function thrownBy(call) {
  try {
    call();
    return 'nothing';
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** A promise's value, or 'pending'. */
async function outcome(promise) {
  let result = 'pending';
  void promise.then((value) => (result = value));
  for (let turn = 0; turn < 10; turn++) await Promise.resolve();
  return result;
}

const helpers = {
  // Most tests need none of these, so each is a chunk of its own.
  loadThree: () => import('./three.ts').then((module) => void Object.assign(window, module)),
  loadLayout: () =>
    import('@pixi/layout')
      .then(() => import('@pixi/layout/components'))
      .then((module) => void Object.assign(window, { LayoutContainer: module.LayoutContainer })),
  loadReact: () => import('./react.ts').then(({ exposeReact }) => exposeReact()),
  workerAddress: () => import('./worker.ts').then(({ address }) => address),
  ICONS,
  scenes,
  applySkin,
  runSequence,
  prepareSoak,
  remount,
  loadIcons,
  createApp,
  startApp,
  showScene,
  mount,
  markForReuse,
  clearForReuse,
  step,
  settle,
  find,
  rectOf,
  thrownBy,
  outcome,
};

export function exposeGlobals() {
  Object.defineProperty(window, 'driver', { get: currentDriver });
  Object.assign(window, {
    V,
    PIXI,
    PixiUI,
    gsap,
    Hammer,
    Driver,
    log: [],
    ...helpers,
    ...fixtures,
    ...bytes,
    ...cards,
    ...lists,
    ...reference,
  });
}

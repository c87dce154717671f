import { BackdropBlurFilter } from 'pixi-filters';
import { exposeGlobals } from '../support/page/globals.ts';
import { median, timeFrame } from './timing.ts';
import { measureImages } from './images.ts';
import { measureKeys, measureLists, prepareList } from './lists.ts';
import { measureReactList } from './react-list.ts';
import { measureShift } from './shift.ts';
import { measureSprings } from './springs.ts';
import * as batching from './batching.ts';
import * as growth from './growth.ts';
import * as guest from './guest.ts';
import { countWork } from './count-work.ts';

const SIGMA = 20;
/** The filter's setting that comes closest to that sigma. */
const PEER = { strength: 14, quality: 4 };
/** The same with half the passes. */
const CHEAP_PEER = { strength: 14, quality: 2 };
const TINT = 'rgba(255, 255, 255, 0.6)';

function layouts({ width, height }) {
  return {
    bars: [
      { x: 0, y: 0, width, height: 96, radius: 0 },
      { x: 12, y: height - 83 - 8 - 56, width: width - 24, height: 56, radius: 14 },
      { x: 0, y: height - 83, width, height: 83, radius: 0 },
    ],
    sheet: [{ x: 0, y: height / 2, width, height: height / 2, radius: 0 }],
  };
}

function ourPanels(panels, look) {
  const views = panels.map(({ radius, ...frame }) => new V.View({ frame, cornerRadius: radius, ...look }));
  return { node: ui.addChild(new V.View()).addChild(...views).parent };
}

function peerPanels(panels, settings = PEER) {
  const shapes = panels.map(({ x, y, width, height, radius }) => {
    const shape = new PIXI.Graphics().roundRect(x, y, width, height, radius).fill({ color: '#ffffff', alpha: 1 / 255 });
    const filter = new BackdropBlurFilter({ ...settings, resolution: app.renderer.resolution });
    return Object.assign(shape, { filters: [filter] });
  });
  return { node: app.stage.addChild(new PIXI.Container({ children: shapes })), backBuffer: true };
}

function createCases() {
  const cases = { bare: {}, 'bare, back buffer': { backBuffer: true } };
  for (const [name, panels] of Object.entries(layouts(app.screen))) {
    cases[`${name} peer`] = peerPanels(panels);
    cases[`${name} quality 2 peer`] = peerPanels(panels, CHEAP_PEER);
    cases[`${name} blur`] = ourPanels(panels, { material: V.blur({ sigma: SIGMA }) });
    cases[`${name} glass`] = ourPanels(panels, { material: V.glass({ sigma: SIGMA }) });
    cases[`${name} reused`] = { ...ourPanels(panels, { material: V.blur({ sigma: SIGMA }) }), still: true };
    cases[`${name} glass, reused`] = { ...ourPanels(panels, { material: V.glass({ sigma: SIGMA }) }), still: true };
    cases[`${name} flat`] = ourPanels(panels, { background: TINT });
  }
  for (const sigma of [10, 60]) {
    cases[`sheet sigma ${sigma}`] = ourPanels(layouts(app.screen).sheet, { material: V.blur({ sigma }) });
  }
  return cases;
}

function show(cases, shown) {
  for (const { node } of Object.values(cases)) if (node) node.visible = node === shown.node;
  // Only the filter needs the back buffer, and it is compared with a bare scene that has one too.
  app.renderer.backBuffer.useBackBuffer = shown.backBuffer ?? false;
  ui.stillScene = shown.still ?? false;
}

/** The first frame after a switch rebuilds draw lists. A blur to be reused is made then, and kept in the second. */
function warmUp(name) {
  timeFrame();
  if (name.endsWith('reused')) timeFrame();
}

/** Every round times every case right after its bare scene, so drift in the machine's speed falls on both alike. */
async function measureCosts({ rounds, peerEvery, only }) {
  app.stage.addChildAt(busyPicture(), 0);
  const cases = createCases();
  const names = Object.keys(cases).filter((name) => !only || name.startsWith('bare') || new RegExp(only).test(name));
  const bareOf = (name) => (cases[name].backBuffer ? 'bare, back buffer' : 'bare');
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  const time = (name) => {
    show(cases, cases[name]);
    warmUp(name);
    return timeFrame();
  };
  const work = {};
  for (const name of names) {
    show(cases, cases[name]);
    warmUp(name);
    work[name] = countWork(app.renderer.gl, timeFrame);
  }
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      if (name.endsWith('peer') && round % peerEvery) continue;
      const bare = time(bareOf(name));
      const frame = name.startsWith('bare') ? bare : time(name);
      samples[name].push({ frame, cost: frame - bare });
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
  const results = names.map((name) => {
    const added = (key) => work[name][key] - work[bareOf(name)][key];
    const [frame, cost] = ['frame', 'cost'].map((key) => median(samples[name].map((sample) => sample[key])));
    return [name, { frame, cost, draws: added('draws'), shaded: added('shaded'), copied: added('copied') }];
  });
  return Object.fromEntries(results);
}

/** PSNR against a true Gaussian, over the panels and at least three sigmas from the canvas's edge. */
function measureQuality(sigmas) {
  app.stage.addChildAt(busyPicture(), 0);
  const sharp = readFrame();
  const scale = app.renderer.resolution;
  const inPixels = ({ x, y, width, height, radius }) =>
    new PIXI.Rectangle(x + radius, y, width - 2 * radius, height).scale(scale);
  return sigmas.flatMap((sigma) => {
    const reference = trueGaussian(sharp, sigma * scale);
    return Object.entries(layouts(app.screen)).map(([layout, panels]) => {
      const score = ({ node, backBuffer = false }) => {
        app.renderer.backBuffer.useBackBuffer = backBuffer;
        const decibels = psnr(readFrame(), reference, panels.map(inPixels), 3 * sigma * scale);
        node.destroy({ children: true });
        return decibels;
      };
      const ours = score(ourPanels(panels, { material: V.blur({ sigma }) }));
      const peers = sigma === SIGMA ? [PEER, CHEAP_PEER].map((settings) => score(peerPanels(panels, settings))) : null;
      return { sigma, layout, ours, peers };
    });
  });
}

/** In canvases, after the music scene has scrolled, changed tabs, and opened and closed its popup. */
function measureMemory() {
  find('LibraryList').offset = 300;
  step(0);
  for (const command of ['open', 'close']) {
    void scene.popup[command]();
    while (!ui.settled) step(8);
  }
  void scene.tabs.select(0);
  settle();
  return scratchBytes() / (app.canvas.width * app.canvas.height * 4);
}

function rendererName() {
  const { gl } = app.renderer;
  return gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
}

exposeGlobals();
Object.assign(window, {
  ...guest,
  ...batching,
  ...growth,
  measureImages,
  measureKeys,
  measureLists,
  prepareList,
  measureReactList,
  measureShift,
  measureSprings,
  measureCosts,
  measureQuality,
  measureMemory,
  rendererName,
});

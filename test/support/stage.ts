import { inject } from 'vitest';
import { launch } from './launch.js';
import { Picture } from './picture.ts';
import { Pointer, watchPointers } from './pointer.ts';

export const PHONE = { width: 390, height: 844, ui: { insets: { top: 47, bottom: 34 } } };

/** Chromium says this about its own screenshots of a software canvas. */
const NOT_OURS = /GPU stall due to ReadPixels/;

const STATES = ['checked', 'selected', 'pressed', 'disabled', 'modal', 'focused'];

const browsers = new Map();
const stages = [];

/** A page under test, as a person would handle it. */
class Stage {
  problems = [];
  touches = new Map();
  inputTime = 0;

  constructor(page, cdp) {
    Object.assign(this, { page, cdp });
    page.on('pageerror', (error) => this.problems.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warn'].includes(message.type()) && !NOT_OURS.test(message.text()))
        this.problems.push(message.text());
    });
  }

  /** Runs a function in the page, where `V`, `PIXI`, `app`, `ui` and the fixtures are globals. */
  run(script, ...args) {
    return this.page.evaluate(script, ...args);
  }

  /** Runs a function in the page and draws a frame. */
  async set(script, ...args) {
    await this.page.evaluate(`Promise.resolve(void (${script})(...${JSON.stringify(args)})).then(() => step(0))`);
  }

  step(ms) {
    return this.run((time) => window.step?.(time), ms);
  }

  settle() {
    return this.run(() => settle());
  }

  /** What the page has logged since the last call. */
  log() {
    return this.run(() => log.splice(0));
  }

  /** Errors and warnings since the last call. Any that no test takes fail it. */
  async takeProblems() {
    await this.run(() => new Promise(requestAnimationFrame));
    return this.problems.splice(0);
  }

  rectOf(label) {
    return this.run((name) => rectOf(name), label);
  }

  async centreOf(label) {
    const { x, y, width, height } = await this.rectOf(label);
    return { x: x + width / 2, y: y + height / 2 };
  }

  press(target, { with: type = 'touch', id, ...options } = {}) {
    this.inputTime += 200;
    return new Pointer(this, type, id).down(target, options);
  }

  async tap(target, options) {
    await (await this.press(target, options)).up();
  }

  /** With `holdAtEnd` the pointer rests before it lifts, so there is no fling. */
  async drag({ from, by, holdAtEnd = false, speed, steps, with: type }) {
    const pointer = await this.press(from, { with: type });
    await pointer.move(by, { speed, steps });
    await pointer.up(holdAtEnd ? { after: 1000 } : {});
  }

  async wheel(at, { x = 0, y = 0 }) {
    await this.run(() => {
      window.wheeled = new Promise((resolve) => addEventListener('wheel', () => resolve(), { once: true }));
    });
    await this.page.mouse.move(at.x, at.y);
    await this.page.mouse.wheel({ deltaX: x, deltaY: y });
    await this.run(() => wheeled);
    await this.step(0);
  }

  /** Presses keys, each such as 'Tab' or 'Shift+Tab', and lets what each starts come to rest. */
  async keys(...keys) {
    for (const [key, held] of keys.map((each) => each.split('+').toReversed())) {
      if (held) await this.page.keyboard.down(held);
      await this.page.keyboard.press(key);
      if (held) await this.page.keyboard.up(held);
      await this.run(() => settle({ render: false }));
    }
  }

  /** The browser's own accessibility tree, a line for each node: its role, its name and some of its states. */
  async spoken() {
    const { nodes } = await this.cdp.send('Accessibility.getFullAXTree');
    const byId = new Map(nodes.map((node) => [node.nodeId, node]));
    const linesOf = ({ ignored, role, name, value, description, properties = [], childIds = [] }) => {
      const inner = childIds.flatMap((id) => (byId.has(id) ? linesOf(byId.get(id)) : []));
      if (ignored || /^(generic|none|RootWebArea|InlineTextBox|Canvas)$/.test(role.value)) return inner;
      const states = STATES.filter((state) =>
        properties.some((each) => each.name === state && String(each.value.value) === 'true'),
      );
      const words = [
        role.value === 'StaticText' ? 'text' : role.value,
        name?.value && `"${name.value}"`,
        value && `= ${value.value}`,
      ];
      const line = [...words, ...states, description && `(${description.value})`].filter(Boolean).join(' ');
      return [line, ...(/^(heading|textbox|searchbox)$/.test(role.value) ? [] : inner)];
    };
    return linesOf(nodes[0]);
  }

  /** The name of the element that has the page's focus. */
  focused() {
    return this.run(() => document.activeElement.ariaLabel ?? document.activeElement.tagName);
  }

  async picture() {
    await this.run(() => window.app?.renderer?.gpu?.device.queue.onSubmittedWorkDone());
    return new Picture(await this.page.screenshot({ optimizeForSpeed: true, captureBeyondViewport: false }));
  }
}

export async function openPage(url, { width = 390, height = 844, resolution = 1, webgpu = false, before } = {}) {
  if (!browsers.has(webgpu)) browsers.set(webgpu, await launch({ webgpu }));
  const page = await browsers.get(webgpu).newPage();
  const stage = new Stage(page, await page.createCDPSession());
  stages.push(stage);
  await page.setViewport({ width, height, deviceScaleFactor: resolution, hasTouch: true });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await page.evaluateOnNewDocument(watchPointers);
  await before?.(stage);
  await page.goto(new URL(url, inject('url')).href);
  // Not before the page began: the browser turns every earlier timestamp into zero.
  stage.inputTime = Date.now();
  return stage;
}

/** Opens a page with a Pixi application and a Vitrine on the manual clock. `app` and `ui` are their options. */
export async function open({ width = 390, height = 844, resolution = 1, renderer = 'webgl', before, ...options } = {}) {
  const size = { width, height, resolution };
  const stage = await openPage('test/support/page/index.html', { ...size, before, webgpu: renderer === 'webgpu' });
  const app = { preference: [renderer], ...options.app };
  await stage.run((all) => mount(all), { ...size, ...options, app });
  return stage;
}

/** Returns the problems that no test has taken. */
export async function closePages() {
  const problems = [];
  for (const stage of stages.splice(0)) {
    await stage.page.bringToFront();
    problems.push(...(await stage.takeProblems()));
    await stage.page.close();
  }
  return problems;
}

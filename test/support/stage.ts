import { Picture } from './picture.ts';
import { Pointer } from './pointer.ts';

/** Chromium says this about its own screenshots of a software canvas. */
const NOT_OURS = /GPU stall due to ReadPixels/;

const STATES = ['checked', 'selected', 'pressed', 'disabled', 'modal', 'focused'];

/** How many listeners the object has that `expression` names. A `depth` of −1 counts its descendants' too. */
export async function listenersOn(cdp, expression, options = {}) {
  const { result } = await cdp.send('Runtime.evaluate', { expression });
  return (await cdp.send('DOMDebugger.getEventListeners', { objectId: result.objectId, ...options })).listeners.length;
}

/** A page under test, as a person would handle it. */
export class Stage {
  problems = [];
  touches = new Map();
  inputTime = 0;
  #page;
  #cdp;
  #handledDirectly = false;
  #mouseButtons = 0;

  constructor(page, cdp) {
    this.#page = page;
    this.#cdp = cdp;
    page.on('pageerror', (error) => this.problems.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warn'].includes(message.type()) && !NOT_OURS.test(message.text()))
        this.problems.push(message.text());
    });
  }

  get page() {
    this.#handledDirectly = true;
    return this.#page;
  }

  get cdp() {
    this.#handledDirectly = true;
    return this.#cdp;
  }

  /** Nothing is held down, and the test has not had the chance to change the browser's settings. */
  get isUndisturbed() {
    return !this.#handledDirectly && this.touches.size === 0 && this.#mouseButtons === 0;
  }

  sendInput(method, event) {
    this.#mouseButtons = event.buttons ?? this.#mouseButtons;
    return this.#cdp.send(method, event);
  }

  setViewport(viewport) {
    return this.#page.setViewport(viewport);
  }

  bringToFront() {
    return this.#page.bringToFront();
  }

  close() {
    return this.#page.close();
  }

  /** On the window, and on the document and all that is in it. */
  async countListeners() {
    return (await listenersOn(this.#cdp, 'window')) + (await listenersOn(this.#cdp, 'document', { depth: -1 }));
  }

  /** Runs a function in the page, where `V`, `PIXI`, `app`, `ui` and the fixtures are globals. */
  run(script, ...args) {
    return this.#page.evaluate(script, ...args);
  }

  /** Runs a function in the page and draws a frame. */
  async set(script, ...args) {
    await this.#page.evaluate(`Promise.resolve(void (${script})(...${JSON.stringify(args)})).then(() => step(0))`);
  }

  /** Gives what `read` returns before and after `change`, with a settled frame before each. */
  around(change, read) {
    return this.run(`[() => {}, ${change}].map((act) => (act(), settle(), (${read})()))`);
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
      window.wheeled = new Promise((resolve) =>
        addEventListener('wheel', () => resolve(), { once: true, capture: true }),
      );
    });
    await this.#page.mouse.move(at.x, at.y);
    await this.#page.mouse.wheel({ deltaX: x, deltaY: y });
    await this.run(() => wheeled);
    await this.step(0);
  }

  /** Presses keys, each such as 'Tab' or 'Shift+Tab', and lets what each starts come to rest. */
  async keys(...keys) {
    for (const [key, held] of keys.map((each) => each.split('+').toReversed())) {
      if (held) await this.#page.keyboard.down(held);
      await this.#page.keyboard.press(key);
      if (held) await this.#page.keyboard.up(held);
      await this.run(() => settle({ render: false }));
    }
  }

  /** The browser's own accessibility tree, a line for each node: its role, its name and some of its states. */
  async spoken() {
    const { nodes } = await this.#cdp.send('Accessibility.getFullAXTree');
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
    return new Picture(await this.#page.screenshot({ optimizeForSpeed: true, captureBeyondViewport: false }));
  }
}

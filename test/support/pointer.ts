const FRAME = 16;

/** In the page: defines `pointerArrival`, a promise that an event has reached the window. */
export function watchPointers() {
  const seen = [];
  let check = () => {};
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel']) {
    addEventListener(type, (event) => (seen.push(event), check()), { capture: true });
  }
  window.forgetPointers = () => (seen.length = 0);
  window.pointerArrival = (type, { x, y }) =>
    new Promise((resolve) => {
      const isThere = ({ clientX, clientY }) => type === 'pointercancel' || Math.hypot(clientX - x, clientY - y) < 1;
      check = () => {
        if (!seen.some((event) => event.type === type && isThere(event))) return;
        [seen.length, check] = [0, () => {}];
        resolve();
      };
      check();
    });
}

/** Real input through the DevTools protocol. Events carry made-up timestamps, so velocity does not depend on load. */
export class Pointer {
  #stage;
  #type;
  #id;
  position = { x: 0, y: 0 };

  /** `type` is 'touch', 'mouse' or 'pen'. */
  constructor(stage, type, id = 0) {
    this.#stage = stage;
    this.#type = type;
    this.#id = id;
  }

  /** `target` is a point, or the label of a view. */
  async down(target, { button = 'left' } = {}) {
    this.position = typeof target === 'string' ? await this.#stage.centreOf(target) : target;
    this.button = button;
    await this.#send('down');
    await this.#arrival('pointerdown', { draw: false });
    return this;
  }

  /** Moves in a straight line at `speed`, in pixels a second. */
  async move({ x = 0, y = 0 }, { speed = 500, steps = 6 } = {}) {
    const from = this.position;
    for (let step = 1; step <= steps; step++) {
      this.#stage.inputTime += (Math.hypot(x, y) / speed / steps) * 1000;
      this.position = { x: from.x + (x * step) / steps, y: from.y + (y * step) / steps };
      await this.#send('move');
    }
    await this.#arrival('pointermove');
    return this;
  }

  /** Lifts after resting for `after` milliseconds. */
  async up({ after = FRAME / 2 } = {}) {
    this.#stage.inputTime += after;
    await this.#send('up');
    await this.#arrival('pointerup');
  }

  async cancel() {
    await this.#send('cancel');
    await this.#arrival('pointercancel');
  }

  /** The browser acknowledges a touch before the page has handled it. */
  async #arrival(type, { draw = true } = {}) {
    await this.#stage.run((...args) => pointerArrival(...args), type, this.position);
    if (draw) await this.#stage.step(0);
  }

  async #send(phase) {
    const { touches } = this.#stage;
    const timestamp = this.#stage.inputTime / 1000;
    if (this.#type !== 'touch') {
      const type = { down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased' }[phase];
      const buttons = phase === 'up' ? 0 : { left: 1, right: 2 }[this.button];
      const state = { button: this.button, buttons, clickCount: 1, pointerType: this.#type };
      return this.#stage.sendInput('Input.dispatchMouseEvent', { type, ...this.position, ...state, timestamp });
    }
    const point = { ...this.position, id: this.#id };
    if (phase === 'cancel') touches.clear();
    else if (phase === 'up') touches.delete(this.#id);
    else touches.set(this.#id, point);
    const type = { down: 'touchStart', move: 'touchMove', up: 'touchEnd', cancel: 'touchCancel' }[phase];
    const touchPoints = phase === 'up' ? [point] : [...touches.values()];
    return this.#stage.sendInput('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
  }
}

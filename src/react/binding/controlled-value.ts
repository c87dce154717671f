import type { View } from '../../views/view.js';
import { isSame } from './props.js';

export interface ValueAccess<Value> {
  read(): Value;
  write(value: Value): void;
  /** A view in the Vitrine on whose frames to wait. */
  view(): View | undefined;
  rerender(): void;
}

/**
 * A value that both the user and a prop can change. The user's change shows at once, and is undone if the prop has not
 * followed it a frame later. It cannot be undone sooner: state from above `<Application>` arrives in a later commit.
 */
export class ControlledValue<Value> {
  readonly #access: ValueAccess<Value>;
  #prop: Value | undefined;
  /** What the parent has been told of, and has not had the time to answer. */
  #reported: Value[] = [];
  #isDue = false;
  #writing = false;
  #started = false;

  constructor(access: ValueAccess<Value>) {
    this.#access = access;
  }

  /** Call after a change. `tell` informs the parent, and is left out for a change that the prop made. */
  report(tell: () => unknown): void {
    if (this.#writing) return;
    if (this.#prop !== undefined) this.#awaitAnswer();
    tell();
  }

  /** Call on every commit. With no `prop`, the value is the user's, and starts as `initial`. */
  sync(prop: Value | undefined, initial?: Value): void {
    const [before, wanted] = [this.#prop, prop === undefined && !this.#started ? initial : prop];
    [this.#prop, this.#started] = [prop, true];
    if (this.#isDue) [this.#reported, this.#isDue] = [[], false];
    const lags = this.#reported.length > 0 && [before, ...this.#reported].some((value) => isSame(value, prop));
    if (wanted === undefined || lags || isSame(wanted, this.#access.read())) return;
    this.#reported = [];
    this.#writing = true;
    try {
      this.#access.write(wanted);
    } finally {
      this.#writing = false;
    }
  }

  #awaitAnswer(): void {
    const { read, view, rerender } = this.#access;
    const reported = (this.#reported = [...this.#reported, read()]);
    this.#isDue = false;
    const check = (): void => {
      if (reported !== this.#reported) return;
      this.#isDue = true;
      if (!isSame(this.#prop, read())) rerender();
    };
    const ui = view()?._environment.host?.ui;
    if (ui) ui.once('frame', check);
    else check();
  }
}

import type { PointData } from 'pixi.js';
import type { Captor } from '../../engine/pointers/members.js';
import type { Clock } from '../../foundation/physics/clock.js';
import { after } from '../../foundation/physics/timer.js';
import type { KeyView } from './key-view.js';

/** What fingers can do to a keyboard. Points are on the stage. */
export interface PressTarget {
  /** Among the alternates while those are open. */
  keyNear(at: PointData): KeyView | undefined;
  showPress(key: KeyView, pressed: boolean): void;
  /** Returns false if a repeat would do nothing. */
  act(key: KeyView): boolean;
  /** Returns the first of them. */
  openAlternates(key: KeyView): KeyView;
  closeAlternates(): void;
  /** The shift key is held by a finger, or has been let go. */
  holdShift(held: boolean): void;
}

/** In milliseconds. */
const LONG_PRESS = 400;
const REPEAT = { delay: 450, interval: 70 };

/** On the stage. */
const TREMOR = 8;

const IGNORED: Captor = { move() {}, end() {} };

/**
 * Turns fingers into keys. A key types when its finger lifts, or sooner when the next finger lands. So the order is
 * that of the presses, whichever thumb lifts first.
 */
export class KeyPresses {
  readonly #target: PressTarget;
  readonly #clock: Clock;
  /** Ends the press that is still open, and with `types` lets it act. */
  #finish: ((types: boolean) => void) | undefined;

  constructor(target: PressTarget, clock: Clock) {
    this.#target = target;
    this.#clock = clock;
  }

  /** Lets the key that is still down act now. */
  flush(): void {
    this.#finish?.(true);
  }

  cancel(): void {
    this.#finish?.(false);
  }

  /** Call `flush` first, which may turn the page under this finger. */
  press(at: PointData): Captor {
    const key = this.#target.keyNear(at);
    if (!key?.enabled) return IGNORED;
    if (key.key.action !== 'shift') return key.key.action === 'backspace' ? this.#repeat(key) : this.#track(key, at);
    this.#target.holdShift(true);
    return { move() {}, end: () => this.#target.holdShift(false) };
  }

  /** Makes `end` the open press. The result runs it, unless it has run already. */
  #open(end: (types: boolean) => void): (types: boolean) => void {
    const finish = (types: boolean): void => {
      if (this.#finish !== finish) return;
      this.#finish = undefined;
      end(types);
    };
    return (this.#finish = finish);
  }

  #repeat(key: KeyView): Captor {
    const target = this.#target;
    let stop: (() => void) | undefined;
    const finish = this.#open(() => {
      stop?.();
      target.showPress(key, false);
    });
    const act = (wait: number): void => {
      if (target.act(key) && this.#finish === finish) stop = after(this.#clock, wait, () => act(REPEAT.interval));
    };
    target.showPress(key, true);
    act(REPEAT.delay);
    return {
      move: (at) => {
        if (!(target.keyNear(at) === key)) finish(false);
      },
      end: () => finish(false),
    };
  }

  /** The finger may slide to another key, or rest for the alternates and slide among those. */
  #track(first: KeyView, from: PointData): Captor {
    const target = this.#target;
    let key: KeyView | undefined;
    let stopWaiting: (() => void) | undefined;
    let last = from;
    let choosesFrom: PointData | undefined;
    const moveTo = (next: KeyView | undefined): void => {
      if (next === key) return;
      stopWaiting?.();
      if (key) target.showPress(key, false);
      key = next;
      if (!next) return;
      target.showPress(next, true);
      if (next.key.alternates.length > 0)
        stopWaiting = after(this.#clock, LONG_PRESS, () => {
          choosesFrom = last;
          moveTo(target.openAlternates(next));
        });
    };
    const finish = this.#open((types) => {
      const chosen = key;
      moveTo(undefined);
      if (chosen && types) target.act(chosen);
      target.closeAlternates();
    });
    moveTo(first);
    return {
      move: (at) => {
        last = { x: at.x, y: at.y };
        // The first alternate need not lie over the finger, and a tremor must not lose it.
        if (this.#finish !== finish || (choosesFrom && Math.hypot(at.x - choosesFrom.x, at.y - choosesFrom.y) < TREMOR))
          return;
        const next = target.keyNear(at);
        moveTo(next?.enabled && next.key.action !== 'shift' && next.key.action !== 'backspace' ? next : undefined);
        choosesFrom = undefined;
      },
      end: (velocity) => finish(velocity !== undefined),
    };
  }
}

import { clamp } from '../../foundation/core/math.js';
import { springFromSettlingTime } from '../../foundation/physics/spring.js';
import { CROSS_FADE } from '../../runtime/controllers/transitions/screen-transition.js';
import { Transition, type Drive } from '../../runtime/controllers/transitions/transition.js';
import type { View } from '../../views/view.js';
import type { PopupState } from './model/popup-options.js';
import { PopupDetents } from './popup-detents.js';

export interface MotionHooks {
  /** The bar or the popup has moved. `opens` says that it was the popup. */
  onProgress(opens: boolean): void;
  /** The state or a transition's appearance may have changed. This runs the user's listeners. */
  onChange(): void;
}

const SPRING = springFromSettlingTime(500);
const GESTURE_CLOSE_SPRING = springFromSettlingTime(500, 0.87);
/** How long the bar waits for a fully open popup to close before it leaves, in milliseconds. */
const CLOSE_BEFORE_LEAVING = 220;

/** A popup's state, and the three motions that lead to it: the bar's entry, the opening, and the move between detents. */
export class PopupMotion {
  /** The target. */
  state: PopupState = 'hidden';
  /** From 0, with no bar, to 1. */
  readonly presence: Transition;
  /** From 0, the bar, to 1, open. */
  readonly openness: Transition;
  readonly detents: PopupDetents;
  /** A finger has swiped the bar, which then leaves downward. */
  swiped = false;
  readonly #view: View;
  readonly #hooks: MotionHooks;
  /** A finger has had a part in this opening or closing, which then moves even under reduced motion. */
  #dragged = false;

  constructor(view: View, hooks: MotionHooks) {
    this.#view = view;
    this.#hooks = hooks;
    const create = (opens: boolean): Transition =>
      new Transition({
        navigates: opens,
        clock: () => view._clock,
        onProgress: () => {
          this.#dragged ||= opens && this.openness.held;
          hooks.onProgress(opens);
        },
        onAppearance: hooks.onChange,
      });
    this.presence = create(false);
    this.openness = create(true);
    this.detents = new PopupDetents(
      () => view._motionClock,
      () => hooks.onProgress(false),
    );
  }

  get progress(): number {
    return clamp(this.openness.progress, 0, 1);
  }

  /** The popup is open, or a command or a finger is opening it. */
  get engaged(): boolean {
    return this.state === 'open' || this.openness.appearance === 'appearing';
  }

  /** The popup cross-fades, since the user asks for less motion. */
  get fades(): boolean {
    return this.#view._environment.reducedMotion && !this.#dragged;
  }

  /** The bar has left. */
  get gone(): boolean {
    return (
      this.state === 'hidden' &&
      this.presence.appearance === 'disappeared' &&
      this.openness.appearance === 'disappeared'
    );
  }

  /** Forgets what counts only for a motion that has now ended. */
  forgetEnded(): void {
    const { presence, openness, detents } = this;
    if (presence.appearance === 'appeared' || this.gone) this.swiped = false;
    if (!openness.appearance.endsWith('ing')) this.#dragged = false;
    if (this.state !== 'open' && openness.appearance === 'disappeared') void detents.moveTo(0, { animated: false });
  }

  showBar(animated: boolean): Promise<boolean> {
    if (this.state === 'hidden') this.state = 'bar';
    return this.#drive(this.presence, 1, { spring: SPRING, animated });
  }

  moveTo(state: PopupState, animated: boolean): Promise<boolean> {
    this.state = state;
    if (state !== 'open') this.detents.stop();
    const timing = this.fades ? { timing: () => CROSS_FADE } : { spring: SPRING };
    return this.#drive(this.openness, state === 'open' ? 1 : 0, { ...timing, animated });
  }

  dismissBar(animated: boolean, velocity?: number): Promise<boolean> {
    if (this.#view.destroyed) return Promise.resolve(false);
    const delay = animated ? CLOSE_BEFORE_LEAVING * this.progress : 0;
    const closing = this.moveTo('hidden', animated);
    // Closing ran the user's listeners, and the latest request wins.
    if (this.state !== 'hidden' || this.#view.destroyed) return Promise.resolve(false);
    return this.#drive(this.presence, 0, { spring: SPRING, animated, delay, velocity }).then((left) => left && closing);
  }

  /** `velocity` is in whole transitions per second, here and in the next. */
  finishDrag(open: boolean, velocity: number): void {
    this.state = open ? 'open' : 'bar';
    void this.#drive(this.openness, open ? 1 : 0, { spring: open ? SPRING : GESTURE_CLOSE_SPRING, velocity });
  }

  finishSwipe(leaves: boolean, velocity: number): void {
    if (!this.presence.held) return;
    if (leaves) void this.dismissBar(true, velocity);
    else void this.presence.driveTo(1, { spring: SPRING, velocity });
  }

  destroy(): void {
    this.state = 'hidden';
    this.presence.destroy();
    this.openness.destroy();
    this.detents.stop();
  }

  #drive(transition: Transition, target: 0 | 1, drive: Drive): Promise<boolean> {
    const arrival = transition.driveTo(target, drive);
    this.#hooks.onChange();
    return arrival;
  }
}

import type { Transition } from '../controllers/transition.js';
import { clamp } from '../core/math.js';
import type { DragMember } from '../input/members.js';
import { releaseOpens } from './popup-geometry.js';

export interface PopupDragOptions {
  readonly transition: Transition;
  /** How far the top edge moves from closed to open. */
  readonly travel: () => number;
  readonly enabled: () => boolean;
  /** `velocity` is in whole transitions per second. */
  readonly finish: (open: boolean, velocity: number) => void;
}

/** Lets a finger scrub the popup's transition, one to one. */
export class PopupDrag implements DragMember {
  readonly kind = 'drag';
  readonly axis = 'vertical';
  readonly #options: PopupDragOptions;
  #moved = false;
  /** How far the finger has gone past an end, and must come back before the popup follows again. */
  #slack = 0;

  constructor(options: PopupDragOptions) {
    this.#options = options;
  }

  hold(): boolean {
    if (this.#options.enabled()) this.#options.transition.hold();
    this.#moved = false;
    this.#slack = 0;
    return false;
  }

  accepts(direction: number): boolean {
    return this.#options.enabled() && (direction < 0 || this.#options.transition.progress > 0);
  }

  recover(delta: number): number {
    const back = this.#slack * delta < 0 ? clamp(delta, -Math.abs(this.#slack), Math.abs(this.#slack)) : 0;
    this.#slack += back;
    // Part of the way open, the popup moves before anything inside it does.
    return this.#options.transition.progress < 1 ? back + this.take(delta - back) : back;
  }

  take(delta: number): number {
    const { transition, travel } = this.#options;
    if (!transition.held || this.#slack !== 0) return 0;
    const from = clamp(transition.progress, 0, 1);
    const to = clamp(from - delta / travel(), 0, 1);
    this.#moved ||= to !== from;
    transition.scrub(to);
    return (from - to) * travel();
  }

  stretch(delta: number): boolean {
    this.#slack += delta;
    return true;
  }

  release(velocity: number): void {
    const { transition, travel, finish } = this.#options;
    if (!transition.held || !this.#moved) return this.cancel();
    const towardsOpen = this.#slack === 0 ? -velocity : 0;
    const open = releaseOpens({
      progress: transition.progress,
      velocity: towardsOpen,
      wasOpen: transition.target === 1,
    });
    finish(open, towardsOpen / travel());
  }

  cancel(): void {
    const { transition, finish } = this.#options;
    if (transition.held) finish(transition.target === 1, 0);
  }
}

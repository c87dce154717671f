import type { DragMember } from '../../input/members.js';
import type { Operation } from '../operation.js';

export interface BackSwipeOptions {
  /** The width of the screens, negative in right-to-left. */
  readonly span: () => number;
  /** Whether a pointer at this point of the stage may start a pop. */
  readonly mayBegin: (at: { x: number; y: number }) => boolean;
  readonly beginPop: () => Operation;
  /** An operation that a finger may catch. */
  readonly inFlight: () => Operation | null;
}

/** In widths per second. */
const FLICK = 0.6;

/** Whether a release goes back. Both are towards the lower screen: `progress` from 0 to 1, `velocity` in widths a second. */
export function releaseGoesBack({ progress, velocity }: { progress: number; velocity: number }): boolean {
  return Math.abs(velocity) >= FLICK ? velocity > 0 : progress > 0.5;
}

/** Pops from the leading edge, and catches a push or pop in flight from anywhere. */
export class BackSwipe implements DragMember {
  readonly kind = 'drag';
  readonly axis = 'horizontal';
  readonly #options: BackSwipeOptions;
  #operation: Operation | null = null;
  #fromEdge = false;
  #moved = false;
  #at = { x: 0, y: 0 };

  constructor(options: BackSwipeOptions) {
    this.#options = options;
  }

  hold(at: { x: number; y: number }): boolean {
    if (this.#operation?.interactive) return false;
    this.#moved = false;
    this.#operation = this.#options.inFlight();
    this.#operation?.hold();
    this.#fromEdge = !this.#operation && this.#options.mayBegin(at);
    return false;
  }

  accepts(direction: number): boolean {
    return this.#operation !== null || (this.#fromEdge && direction * this.#options.span() > 0);
  }

  track(at: { x: number; y: number }): void {
    this.#at = at;
  }

  /** It takes the whole stroke, ahead of any carousel under the finger. */
  recover(delta: number): number {
    if (this.#fromEdge) this.#operation = this.#options.beginPop();
    this.#fromEdge = false;
    const operation = this.#operation;
    if (!operation?.interactive) return delta;
    this.#moved = true;
    operation.plan.layer?.playback.follow(this.#at);
    operation.progress += (delta / this.#options.span()) * (operation.kind === 'pop' ? 1 : -1);
    return delta;
  }

  take(): number {
    return 0;
  }

  release(speed: number): void {
    const operation = this.#operation;
    if (!operation?.interactive || !this.#moved) return this.cancel();
    this.#operation = null;
    operation.plan.layer?.playback.follow(null);
    const pops = operation.kind === 'pop';
    const velocity = speed / this.#options.span();
    const back = releaseGoesBack({ progress: pops ? operation.progress : 1 - operation.progress, velocity });
    operation.steer(back === pops, pops ? velocity : -velocity);
  }

  cancel(): void {
    const operation = this.#operation;
    this.#operation = null;
    this.#fromEdge = false;
    operation?.plan.layer?.playback.follow(null);
    if (operation?.interactive) operation.steer(operation.finishes, 0);
  }
}

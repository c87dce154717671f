import type { DragMember } from '../../../engine/pointers/members.js';
import type { DismissTarget } from '../../../runtime/controllers/transitions/dismiss-gestures.js';

export interface BackSwipeOptions {
  readonly screen: DismissTarget & { readonly held: boolean };
  /** The width of the screens, negative in right-to-left. */
  readonly span: () => number;
  /** Whether a pointer at this point of the stage may start a pop. */
  readonly mayBegin: (at: { x: number; y: number }) => boolean;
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
  #fromEdge = false;
  #moved = false;
  #at = { x: 0, y: 0 };

  constructor(options: BackSwipeOptions) {
    this.#options = options;
  }

  hold(at: { x: number; y: number }): boolean {
    const { screen, mayBegin } = this.#options;
    if (screen.held) return false;
    this.#moved = false;
    screen.hold();
    this.#fromEdge = !screen.held && mayBegin(at);
    return false;
  }

  accepts(direction: number): boolean {
    return this.#options.screen.held || (this.#fromEdge && direction * this.#options.span() > 0);
  }

  track(at: { x: number; y: number }): void {
    this.#at = at;
  }

  /** The swipe takes the whole stroke, ahead of any carousel under the finger. */
  recover(delta: number): number {
    const { screen, span } = this.#options;
    if (this.#fromEdge || screen.held) this.#moved = screen.scrub(screen.progress() - delta / span(), this.#at);
    this.#fromEdge = false;
    return delta;
  }

  take(): number {
    return 0;
  }

  release(speed: number): void {
    const { screen, span } = this.#options;
    if (!screen.held || !this.#moved) return this.cancel();
    const velocity = speed / span();
    screen.finish(releaseGoesBack({ progress: 1 - screen.progress(), velocity }), -velocity);
  }

  cancel(): void {
    this.#fromEdge = false;
    this.#options.screen.resume();
  }
}

import type { PointData } from 'pixi.js';
import { addMember } from '../../../engine/pointers/members.js';
import { pinchAway, Pull, type DismissTarget } from '../../../runtime/controllers/transitions/dismiss-gestures.js';
import type { View } from '../../../views/view.js';
import type { NavigationTransition } from '../navigation-transition.js';
import type { Operation } from '../operation.js';
import { BackSwipe } from './back-swipe.js';

export interface BackGestureOptions {
  /** Whether there is a screen to go back to, and nothing is under way. */
  readonly mayPop: () => boolean;
  /** Whether the top screen forbids going back, which it may come to do under the finger. */
  readonly isBarred: () => boolean;
  readonly maySwipeFrom: (at: PointData) => boolean;
  readonly beginPop: () => Operation;
  /** An operation that a finger may catch. */
  readonly inFlight: () => Operation | null;
  readonly swipes: () => boolean;
  /** The transition of the screen which is going or would go. */
  readonly transition: () => NavigationTransition | undefined;
}

const PULL_RULE = { distance: 120, speed: 500, flickDistance: 0 };

/** The top screen, as a swipe, a pull or a pinch sees it. It turns their progress into an operation's. */
class TopScreen implements DismissTarget {
  readonly #options: BackGestureOptions;
  #operation: Operation | null = null;
  /** The operation was running already, rather than begun by this gesture. */
  #wasCaught = false;

  constructor(options: BackGestureOptions) {
    this.#options = options;
  }

  get held(): boolean {
    return this.#operation?.interactive ?? false;
  }

  hold(): void {
    if (this.held) return;
    this.#operation = this.#options.inFlight();
    this.#wasCaught = this.#operation !== null;
    this.#operation?.hold();
  }

  mayBegin(): boolean {
    return this.#options.mayPop() || this.#operation !== null || this.#options.inFlight() !== null;
  }

  isLocked(): boolean {
    return false;
  }

  progress(): number {
    return this.#operation?.interactive ? (this.#operation.plan.layer?.progress ?? 1) : 1;
  }

  scrub(progress: number, at: PointData): boolean {
    const operation = (this.#operation ??= this.#options.mayPop() ? this.#options.beginPop() : null);
    if (!operation?.interactive) return false;
    operation.plan.layer?.playback.follow(at);
    operation.progress = operation.kind === 'pop' ? 1 - progress : progress;
    return true;
  }

  finish(leaves: boolean, velocity: number): void {
    const pops = this.#operation?.kind === 'pop';
    if (!this.#wasCaught && this.#options.isBarred()) this.#letGo()?.steer(false, 0);
    else this.#letGo()?.steer(leaves === pops, pops ? -velocity : velocity);
  }

  resume(): void {
    const operation = this.#letGo();
    operation?.steer(operation.finishes, 0);
  }

  #letGo(): Operation | null {
    const operation = this.#operation;
    this.#operation = null;
    operation?.plan.layer?.playback.follow(null);
    return operation?.interactive ? operation : null;
  }
}

/** Lets a swipe from the leading edge go back in `view`, and a pull or a pinch if the transition says so. */
export function addBackGestures(view: View, options: BackGestureOptions): void {
  const { inFlight, swipes, transition } = options;
  const screen = new TopScreen(options);
  const swipe = new BackSwipe({
    span: () => Math.max(1, view.width) * (view.direction === 'rtl' ? -1 : 1),
    mayBegin: options.maySwipeFrom,
    screen: new TopScreen({ ...options, inFlight: () => (swipes() ? inFlight() : null) }),
  });
  const pull = new Pull(screen, () =>
    transition()?.pulls ? { axis: 'vertical', sense: 1, travel: Math.max(1, view.height), rule: PULL_RULE } : null,
  );
  for (const member of [swipe, pull, pinchAway(screen, () => transition()?.pinches === true)]) addMember(view, member);
}

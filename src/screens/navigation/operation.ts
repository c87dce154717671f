import { lastOf } from '../../foundation/core/arrays.js';
import { checkFunction, checkRange } from '../../foundation/core/checks.js';
import { guarded, VitrineError } from '../../foundation/core/errors.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import type { ScreenLayer } from './screen-layer.js';

/** One change of a navigation stack, from its start to its end. */
export interface NavigationOperation {
  /** `'set'` is a change that leaves the same screen on top. */
  readonly kind: 'push' | 'pop' | 'set';
  /** The top screen before it. */
  readonly from: Controller | null;
  /** The top screen if it finishes. */
  readonly to: Controller | null;
  /** A finger or your code holds it. */
  readonly interactive: boolean;
  /** From 0 at its start to 1 at its end. Setting it takes hold of the operation, until `finish` or `cancel`. */
  progress: number;
  /** Runs on to the end. Resolves to true if it gets there. */
  finish(): Promise<boolean>;
  /** Returns to the start, and the stack with it. Resolves to true if it gets there. */
  cancel(): Promise<boolean>;
  /** Calls `animate` with the progress now and on every change, and `completion` once, with whether it finished. */
  animateAlongside(animate: ((progress: number) => void) | null, completion?: (finished: boolean) => void): void;
}

export interface OperationPlan {
  readonly kind: NavigationOperation['kind'];
  readonly before: readonly Controller[];
  readonly after: readonly Controller[];
  /** The layer whose progress is this operation's: the arriving one in a push, the leaving one in a pop. */
  readonly layer: ScreenLayer | undefined;
  /** Sends it towards one end. `velocity` is in whole operations per second. */
  readonly steer: (operation: Operation, finishes: boolean, velocity?: number) => void;
  readonly onHold: () => void;
}

export class Operation implements NavigationOperation {
  readonly plan: OperationPlan;
  /** Which end it is heading for; while it is held, the end that it would go to if the hold were cancelled. */
  finishes = true;
  /** Resolves to true at its end, and to false at its start or when it is superseded. */
  readonly done: Promise<boolean>;
  #resolve!: (finished: boolean) => void;
  #outcome: 'finished' | 'returned' | 'superseded' | null = null;
  #alongside: { animate: (progress: number) => void; progress: number }[] = [];
  #completions: ((finished: boolean) => void)[] = [];
  #shown = 0;
  #held = false;
  #completed = false;

  constructor(plan: OperationPlan) {
    this.plan = plan;
    this.done = new Promise((resolve) => (this.#resolve = resolve));
  }

  get kind(): NavigationOperation['kind'] {
    return this.plan.kind;
  }

  get from(): Controller | null {
    return lastOf(this.plan.before) ?? null;
  }

  get to(): Controller | null {
    return lastOf(this.plan.after) ?? null;
  }

  get interactive(): boolean {
    return this.#held;
  }

  get finished(): boolean {
    return this.#outcome === 'finished';
  }

  get progress(): number {
    const { layer, kind } = this.plan;
    if (this.#outcome || !layer) return this.#shown;
    return kind === 'pop' ? 1 - layer.progress : layer.progress;
  }

  set progress(progress: number) {
    checkRange('NavigationOperation: progress', progress, -Infinity, Infinity);
    if (this.#outcome) return;
    this.hold();
    const shown = Math.max(0, Math.min(1, progress));
    if (!this.plan.layer) this.#shown = shown;
    this.plan.layer?.entry.scrub(this.kind === 'pop' ? 1 - shown : shown);
    this.report();
  }

  hold(): void {
    if (this.#held || this.#outcome) return;
    this.#held = true;
    this.plan.layer?.entry.hold();
    this.plan.onHold();
  }

  finish(): Promise<boolean> {
    this.steer(true);
    return this.done;
  }

  cancel(): Promise<boolean> {
    if (!this.#outcome && this.plan.before.some((controller) => controller.destroyed)) {
      throw new VitrineError('cancel: a screen of the earlier stack has been destroyed, so there is no way back.');
    }
    this.steer(false);
    return this.done.then(() => this.#outcome === 'returned');
  }

  steer(finishes: boolean, velocity?: number): void {
    if (this.#outcome) return;
    this.#held = false;
    this.plan.steer(this, finishes, velocity);
  }

  animateAlongside(animate: ((progress: number) => void) | null, completion?: (finished: boolean) => void): void {
    checkFunction('animateAlongside: the animation', animate);
    checkFunction('animateAlongside: the completion', completion ?? null);
    const { progress } = this;
    if (animate) guarded(() => animate(progress));
    if (this.#completed) {
      guarded(() => completion?.(this.finished));
      return;
    }
    if (animate) this.#alongside.push({ animate, progress });
    if (completion) this.#completions.push(completion);
  }

  /** Tells what animates alongside. */
  report(): void {
    const { progress } = this;
    for (const follower of this.#alongside) {
      if (follower.progress === progress) continue;
      follower.progress = progress;
      guarded(() => follower.animate(progress));
    }
  }

  /** Settles it. Nothing of the user's runs until `complete`. */
  end(superseded: boolean): void {
    this.#shown = superseded ? this.progress : Number(this.finishes);
    this.#outcome = superseded ? 'superseded' : this.finishes ? 'finished' : 'returned';
    this.#held = false;
    this.#resolve(this.finished);
  }

  complete(): void {
    this.report();
    this.#completed = true;
    this.#alongside = [];
    for (const completion of this.#completions.splice(0)) guarded(() => completion(this.finished));
  }
}

import { report } from '../core/errors.js';

export interface Animation {
  tick(now: number): void;
  /** The clock is going away: finish now. */
  abandon(): void;
}

/** A motion that changes what lies where on the screen. */
export interface RunningTransition {
  readonly running: boolean;
  /** The transition leads to another screen or state, rather than only making room. */
  readonly navigates: boolean;
}

/** The one source of time. It moves only in `advance`. */
export class Clock {
  /** Something may have changed since the last frame. If not, an observer that only looks for changes can return at once. */
  dirty = true;
  /** Is told of each transition that sets out for a new target. */
  onTransition: ((transition: RunningTransition) => void) | undefined;
  #now = 0;
  readonly #animations = new Set<Animation>();
  #observers: readonly (() => void)[] = [];

  /** Milliseconds advanced so far. */
  get now(): number {
    return this.#now;
  }

  get idle(): boolean {
    return this.#animations.size === 0;
  }

  add(animation: Animation): void {
    this.#animations.add(animation);
  }

  remove(animation: Animation): void {
    this.#animations.delete(animation);
  }

  /** Calls `observer` on every advance without counting as motion. Returns a function that ends this. */
  observe(observer: () => void): () => void {
    this.#observers = [...this.#observers, observer];
    return () => {
      this.#observers = this.#observers.filter((other) => other !== observer);
    };
  }

  advance(ms: number): void {
    this.#now += ms;
    const observers = this.#observers;
    for (let index = 0; index < observers.length; index++) observers[index]!();
    if (this.idle) return;
    for (const animation of Array.from(this.#animations)) {
      if (!this.#animations.has(animation)) continue;
      try {
        animation.tick(this.#now);
      } catch (error) {
        report(error);
      }
    }
  }

  stop(): void {
    this.#observers = [];
    this.onTransition = undefined;
    for (const animation of Array.from(this.#animations)) animation.abandon();
    this.#animations.clear();
  }
}

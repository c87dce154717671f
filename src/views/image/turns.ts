/** Why some work is done, and how soon it is needed. */
export interface Demand {
  /** Something still waits for the result. */
  isWanted(): boolean;
  /** A frame has been drawn without the result. */
  isInView(): boolean;
}

/** What a job is rejected with if it was not wanted when its turn came. */
export const GIVEN_UP = Symbol('given up');

interface Waiting {
  readonly demand: Demand;
  start(): void;
  giveUp(): void;
}

/** Lets a few jobs run at once. What is in view goes first, and what nobody waits for any more never starts. */
export class Turns {
  readonly #most: number;
  readonly #mostInView: number;
  readonly #waiting = new Set<Waiting>();
  #running = 0;

  /** While `most` jobs run, only one that is in view may start, up to `mostInView`. */
  constructor(most: number, mostInView: number) {
    this.#most = most;
    this.#mostInView = mostInView;
  }

  get isIdle(): boolean {
    return this.#running === 0;
  }

  async run<Result>(demand: Demand, job: () => Promise<Result>): Promise<Result> {
    await this.#turnOf(demand);
    try {
      return await job();
    } finally {
      this.#running--;
      this.advance();
    }
  }

  /** Call when a job has come into view, or is no longer wanted. */
  advance(): void {
    for (const each of this.#waiting) {
      if (!each.demand.isWanted()) each.giveUp();
      else if (this.#running < this.#mostInView && each.demand.isInView()) each.start();
    }
    for (const each of this.#waiting) {
      if (this.#running >= this.#most) return;
      each.start();
    }
  }

  #turnOf(demand: Demand): Promise<void> {
    return new Promise((resolve, reject) => {
      const waiting: Waiting = {
        demand,
        start: () => {
          this.#waiting.delete(waiting);
          this.#running++;
          resolve();
        },
        giveUp: () => {
          this.#waiting.delete(waiting);
          reject(GIVEN_UP);
        },
      };
      if (this.#running < (demand.isInView() ? this.#mostInView : this.#most)) waiting.start();
      else this.#waiting.add(waiting);
    });
  }
}

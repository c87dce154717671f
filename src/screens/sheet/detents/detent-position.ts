import { lastOf } from '../../../foundation/core/arrays.js';
import { clamp } from '../../../foundation/core/math.js';
import { AnimatedValue } from '../../../foundation/physics/animated-value.js';
import type { Clock } from '../../../foundation/physics/clock.js';
import { coast } from '../../../foundation/physics/friction.js';
import { rubberBand } from '../../../foundation/physics/rubber-band.js';
import type { Timing } from '../../../foundation/physics/timing.js';

export interface DetentPositionOptions {
  readonly clock: () => Clock | null;
  readonly onMove: () => void;
  /** `abandoned` means that the clock went away. */
  readonly onRest: (abandoned: boolean) => void;
}

/** In units per second: less is not worth handing on. */
const LEAST_HANDED_ON = 200;

/** A panel's extent between its detents. Fingers and springs move a raw value, which a rubber band shows past the ends. */
export class DetentPosition {
  /** How far past each end it can be shown. */
  give = { lowest: 0, highest: 0 };
  readonly #raw: AnimatedValue;
  #stops: readonly number[] = [0];
  /** The lowest and highest stops; but when those move past the sheet, these only follow as it does, so nothing jumps. */
  #floor = 0;
  #ceiling = 0;
  #onArrival: (() => void) | null = null;

  constructor({ clock, onMove, onRest }: DetentPositionOptions) {
    this.#raw = new AnimatedValue({
      tolerance: 0.1,
      transition: { navigates: false },
      clock,
      onChange: () => {
        this.#followStops();
        onMove();
      },
      onRest: (abandoned) => {
        this.#onArrival?.();
        this.#onArrival = null;
        onRest(abandoned);
      },
    });
  }

  /** Lowest first. */
  get stops(): readonly number[] {
    return this.#stops;
  }

  set stops(stops: readonly number[]) {
    this.#stops = stops;
    this.#followStops();
  }

  get raw(): number {
    return this.#raw.position;
  }

  get floor(): number {
    return this.#floor;
  }

  get ceiling(): number {
    return this.#ceiling;
  }

  get moving(): boolean {
    return this.#raw.moving;
  }

  get velocity(): number {
    return this.#raw.velocity;
  }

  /** How far the raw value is past an end. */
  get pull(): number {
    return this.raw - clamp(this.raw, this.#floor, this.#ceiling);
  }

  /** The extent that is shown. */
  get extent(): number {
    return this.raw - this.pull + rubberBand(this.pull, this.#giveNow);
  }

  get #giveNow(): number {
    return this.pull < 0 ? this.give.lowest : this.give.highest;
  }

  stop(): void {
    this.#onArrival = null;
    this.#raw.stop();
  }

  /** For a finger: past an end it stretches. */
  dragTo(raw: number): void {
    this.stop();
    this.#raw.jump(raw);
  }

  /** Shows exactly `extent`, even outside the stops. */
  jumpTo(extent: number): void {
    this.#floor = this.#ceiling = extent;
    this.dragTo(extent);
    this.#followStops();
  }

  springTo(goal: number, timing: Timing, velocity = this.velocity): void {
    const hidden = this.pull !== 0 && this.#giveNow === 0;
    // A pull that did not show would only delay it.
    if (hidden) this.dragTo(this.extent);
    this.#onArrival = null;
    this.#raw.time(goal, () => timing, hidden ? 0 : velocity);
  }

  /** Coasts up to `goal` and hands over its speed there. Returns false, doing nothing, if too little would be left. */
  coastTo(goal: number, velocity: number, handOver: (velocity: number) => void): boolean {
    const free = coast({ position: this.raw, velocity });
    const time = velocity > 0 ? free.timeAt(goal) : Infinity;
    const left = time < Infinity ? free.at(time).velocity : 0;
    if (left < LEAST_HANDED_ON) return false;
    this.#onArrival = () => handOver(left);
    this.#raw.run({ at: free.at, isDone: (ms) => ms >= time, end: goal });
    return true;
  }

  #followStops(): void {
    this.#floor = Math.min(this.#stops[0]!, Math.max(this.#floor, this.raw));
    this.#ceiling = Math.max(lastOf(this.#stops)!, Math.min(this.#ceiling, this.raw));
  }
}

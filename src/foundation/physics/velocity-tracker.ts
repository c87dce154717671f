import { lastOf } from '../core/arrays.js';
import { clamp } from '../core/math.js';

/** Only the last stretch of a drag counts, in milliseconds. */
const WINDOW = 100;
/** A pause this long before the lift means that the finger had stopped. */
const PAUSE = 40;
/** A sample this much older than the newest weighs 1/e as much, so a flick that speeds up is not undersold. */
const FADE = 30;
/** The fastest fling on iOS, in units per second. */
const MAX_SPEED = 8000;

/**
 * Release velocity along one axis, from event timestamps.
 * It fits a line, not a parabola, which can report the wrong sign while a finger slows down.
 */
export class VelocityTracker {
  readonly #samples: { time: number; position: number }[] = [];

  add(time: number, position: number): void {
    const samples = this.#samples;
    while (samples.length > 0 && lastOf(samples)!.time >= time) samples.pop();
    samples.push({ time, position });
    while (time - samples[0]!.time > WINDOW) samples.shift();
  }

  /** Units per second, for a lift at `time`. */
  velocityAt(time: number): number {
    const newest = lastOf(this.#samples);
    if (!newest || this.#samples.length < 2 || time - newest.time >= PAUSE) return 0;
    let weights = 0;
    let times = 0;
    let positions = 0;
    let squares = 0;
    let products = 0;
    for (const sample of this.#samples) {
      const age = sample.time - newest.time;
      const offset = sample.position - newest.position;
      const weight = Math.exp(age / FADE);
      weights += weight;
      times += weight * age;
      positions += weight * offset;
      squares += weight * age * age;
      products += weight * age * offset;
    }
    const slope = (weights * products - times * positions) / (weights * squares - times * times);
    return clamp(slope * 1000, -MAX_SPEED, MAX_SPEED);
  }
}

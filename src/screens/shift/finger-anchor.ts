import type { PointData } from 'pixi.js';
import { clamp, ramp } from '../../foundation/core/math.js';
import { pointAt, shareIn } from './affine.js';
import type { MatchedFlight } from './flight-kinds.js';

/** Keeps the point of a flight that a finger took hold of under that finger, and lets it back onto its path afterwards. */
export class FingerAnchor {
  #held: { flight: MatchedFlight; share: PointData } | null = null;
  #finger: PointData | null = null;
  #released: { offset: PointData; progress: number } | null = null;

  /** `at` is in the common coordinates. Of `flights`, the first that lies under the finger is held. */
  follow(at: PointData | null, flights: readonly MatchedFlight[], progress: number): void {
    const offset = this.offsetAt(progress);
    if (at && !this.#finger) {
      const candidates = flights.map((flight) => ({ flight, share: shareIn(flight.look().box, at) }));
      this.#held = candidates.find(({ share: { x, y } }) => x >= 0 && x <= 1 && y >= 0 && y <= 1) ?? null;
    }
    if (!at && this.#finger && this.#held) this.#released = offset && { offset, progress };
    this.#finger = at;
  }

  /** The offset is nothing at both ends, so a flight still lands where it should. */
  offsetAt(progress: number): PointData | null {
    const amount = clamp(progress, 0, 1);
    if (this.#finger && this.#held) {
      const { x, y } = pointAt(this.#held.flight.lookOnPath().box, this.#held.share);
      const weight = ramp(Math.min(amount, 1 - amount), 0, 0.02);
      return { x: (this.#finger.x - x) * weight, y: (this.#finger.y - y) * weight };
    }
    if (!this.#released) return null;
    const { offset, progress: from } = this.#released;
    const weight = amount < from ? ramp(amount, 0, from) : 1 - ramp(amount, from, 1);
    return { x: offset.x * weight, y: offset.y * weight };
  }
}

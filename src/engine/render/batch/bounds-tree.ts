import type { Sides } from '../primitives/sides.js';

/** Rectangles to a node of the level above. */
const FAN_OUT_BITS = 3;
const LEVELS = 4;

/** Rectangles in the order that they were added, under the bounds of each run of 8, 64 and 512. Neighbours in that order lie close. */
export class BoundsTree {
  count = 0;
  /** The left, top, right and bottom of each node, by its index and then its level. */
  #bounds = new Int32Array(LEVELS * 4 * 16);

  add(left: number, top: number, right: number, bottom: number): void {
    const index = this.count++;
    let bounds = this.#bounds;
    if (index * LEVELS * 4 === bounds.length) {
      this.#bounds = new Int32Array(2 * bounds.length);
      this.#bounds.set(bounds);
      bounds = this.#bounds;
    }
    for (let level = 0; level < LEVELS; level++) {
      const node = index >> (level * FAN_OUT_BITS);
      const first = node << (level * FAN_OUT_BITS) === index;
      const at = (node * LEVELS + level) * 4;
      if (first || left < bounds[at]!) bounds[at] = left;
      if (first || top < bounds[at + 1]!) bounds[at + 1] = top;
      if (first || right > bounds[at + 2]!) bounds[at + 2] = right;
      if (first || bottom > bounds[at + 3]!) bounds[at + 3] = bottom;
    }
  }

  /** Rectangles that only touch do not overlap. The search runs back from the latest, and steps over each run that is clear. */
  overlaps({ left, top, right, bottom }: Sides): boolean {
    const bounds = this.#bounds;
    let level = LEVELS - 1;
    for (let last = this.count - 1; last >= 0;) {
      const at = ((last >> (level * FAN_OUT_BITS)) * LEVELS + level) * 4;
      if (top < bounds[at + 3]! && bottom > bounds[at + 1]! && left < bounds[at + 2]! && right > bounds[at]!) {
        if (level-- === 0) return true;
        continue;
      }
      const first = (last >> (level * FAN_OUT_BITS)) << (level * FAN_OUT_BITS);
      while (level < LEVELS - 1 && (first & ((1 << ((level + 1) * FAN_OUT_BITS)) - 1)) === 0) level++;
      last = first - 1;
    }
    return false;
  }
}

import type { DirectionalInsets, Size } from '../layout/geometry.js';

/** A container's bottom bar, as seen by something that rests on top of it. */
export interface Dock {
  /** From the bar's top to the bottom edge, in a container of this size and safe area. */
  extent(size: Size, safeArea: DirectionalInsets): number;
  /** `accessory` is the room to keep clear above the bar; `retraction` slides the bar off the edge, from 0 to 1. */
  follow(state: { accessory: number; retraction: number }): void;
}

import { clamp } from '../core/math.js';

export interface ScrollMetrics {
  readonly offset: number;
  readonly max: number;
  /** The length that shows, between the safe area's insets. */
  readonly viewport: number;
  readonly track: number;
}

const SHORTEST = 36;
const SHORTEST_IN_BOUNCE = 7;

/** Where a scroll indicator lies along its track. It is squeezed by a bounce. */
export function indicatorSpan({ offset, max, viewport, track }: ScrollMetrics): { start: number; length: number } {
  const overshoot = Math.abs(offset - clamp(offset, 0, max));
  const resting = Math.max(SHORTEST, (track * viewport) / (viewport + max || 1));
  const length = Math.min(track, Math.max(SHORTEST_IN_BOUNCE, resting - overshoot));
  return { start: (track - length) * (max > 0 ? clamp(offset / max, 0, 1) : 0), length };
}

import { findLast, lastOf } from '../core/arrays.js';
import { clamp } from '../core/math.js';
import { nearestIndex } from './detents.js';

/** All that decides where a sheet goes when it is let go. Up is positive. */
export interface Release {
  /** The detents' heights, lowest first. */
  readonly stops: readonly number[];
  readonly position: number;
  /** In units per second. */
  readonly velocity: number;
  /** How far that velocity would coast. */
  readonly reach: number;
  readonly flickSpeed: number;
  readonly flicksThrough: boolean;
  /** The share of the lowest stop that must go for a dismissal; `null` if there is none. */
  readonly dismissThreshold: number | null;
}

/** Positions nearer than this are the same. */
const HAIR = 0.5;
/** From above the lowest detent, only a flick this fast goes straight out: an ordinary one means the next detent. */
const THROW_SPEED = 2000;

/** The nearest stop beyond `position`, upward for a positive `direction`. */
export function nextStop(stops: readonly number[], position: number, direction: number): number | undefined {
  return direction > 0
    ? stops.find((stop) => stop > position + HAIR)
    : findLast(stops, (stop) => stop < position - HAIR);
}

export function isAtStop(stops: readonly number[], position: number): boolean {
  return stops.some((stop) => Math.abs(stop - position) <= HAIR);
}

/** The stop that a release goes to; `null` for a dismissal. */
export function stopAfterRelease(release: Release): number | null {
  const { stops, position, velocity, reach, flickSpeed, flicksThrough, dismissThreshold } = release;
  const lowest = stops[0]!;
  const highest = lastOf(stops)!;
  const speed = Math.abs(velocity);
  const flick = speed > 0 && speed >= flickSpeed;
  // Slower than a flick, the velocity counts for less and less.
  const projected = position + (speed > 0 ? reach * Math.min(1, speed / flickSpeed) : 0);
  const above = nextStop(stops, position, 1);
  const below = nextStop(stops, position, -1);

  if (dismissThreshold !== null) {
    const past = projected < lowest * (1 - dismissThreshold);
    const thrown = flick && flicksThrough && velocity <= -THROW_SPEED;
    if (below === undefined ? past || (flick && velocity < 0) : past && thrown) return null;
  }
  const nearest = stops[nearestIndex(stops, projected)]!;
  const stepped = !flick
    ? nearest
    : velocity > 0
      ? Math.max(nearest, above ?? highest)
      : Math.min(nearest, below ?? lowest);
  return flicksThrough ? stepped : clamp(stepped, below ?? lowest, above ?? highest);
}

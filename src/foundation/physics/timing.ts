import { checkKeys, checkRange } from '../core/checks.js';
import { reject } from '../core/errors.js';
import type { Motion, Simulation } from './simulation.js';
import { springFromSettlingTime, springTo } from './spring.js';

export type Ease = (time: number) => number;

/** How a whole transition is timed: by an ease, or else by a spring that settles in `duration`. */
export interface Timing {
  /** In milliseconds. */
  readonly duration: number;
  /** From the share of the time to that of the way, such as `gsap.parseEase('back.out')`. Default none: a spring. */
  readonly ease?: Ease;
  /** For a spring: with 1 it does not overshoot, and with less it bounces. Default 1. */
  readonly dampingRatio?: number;
}

export const TIMING_KEYS = ['duration', 'ease', 'dampingRatio'] as const;

/** The timing that `given` asks for. An `ease` or a `dampingRatio` picks the kind, and `usual` supplies what is left out. */
export function timingFrom(prefix: string, given: Partial<Timing>, usual: Timing, least = 1): Timing {
  const { duration = usual.duration, dampingRatio = usual.dampingRatio ?? 1 } = given;
  checkRange(`${prefix}duration`, duration, least, 60_000);
  checkRange(`${prefix}dampingRatio`, dampingRatio, 0.1, 1);
  const ease = given.ease ?? (given.dampingRatio === undefined ? usual.ease : undefined);
  if (ease === undefined) return { duration, dampingRatio };
  // Reading an ease's name would bring gsap into every app.
  if (typeof ease !== 'function') reject(`${prefix}ease`, ease, "a function, such as gsap.parseEase('back.out')");
  return { duration, dampingRatio, ease };
}

/** For an option whose value is a whole timing. */
export function checkTiming(subject: string, timing: Partial<Timing>): Timing {
  return timingFrom(`${subject}.`, checkKeys(subject, timing, TIMING_KEYS), { duration: 500 }, 0);
}

/** An ease cannot start from a velocity, so a spring at least this slow takes over when one is interrupted. */
const LEAST_TAKEOVER = 400;
const SLOPE_STEP = 1e-4;

/** CSS's `cubic-bezier`. */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): Ease {
  const at = (first: number, second: number, t: number): number =>
    3 * (1 - t) * t * (first * (1 - t) + second * t) + t ** 3;
  return (time) => {
    if (time <= 0 || time >= 1) return time <= 0 ? 0 : 1;
    let low = 0;
    let high = 1;
    while (high - low > 1e-9) {
      const middle = (low + high) / 2;
      if (at(x1, x2, middle) < time) low = middle;
      else high = middle;
    }
    return at(y1, y2, low);
  };
}

/** A spring's way from rest, as an ease over its settling time. */
export function springEase(dampingRatio: number): Ease {
  const { at } = springTo(springFromSettlingTime(1000, dampingRatio), { position: 0, velocity: 0 }, 1, 0);
  const last = at(1000).position;
  return (time) => at(time * 1000).position / last;
}

function eased(from: number, end: number, duration: number, ease: Ease): Simulation {
  const at = (ms: number): Motion => {
    const time = Math.min(ms / duration, 1 - SLOPE_STEP);
    const slope = (ease(time + SLOPE_STEP) - ease(time)) / SLOPE_STEP;
    return { position: from + (end - from) * ease(time), velocity: ((end - from) * slope * 1000) / duration };
  };
  return { at, isDone: (ms) => ms >= duration || from === end, end };
}

/** `timing` is asked on every step, since a matched transition knows its duration only after its first layout. */
export function timed(timing: () => Timing, start: Motion, end: number, tolerance: number): Simulation {
  // A progress between its ends has been interrupted.
  const fromRest = start.velocity === 0 && (start.position <= 0 || start.position >= 1);
  const current = (): Simulation => {
    const { duration, ease, dampingRatio } = timing();
    if (ease && fromRest) return eased(start.position, end, duration, ease);
    const settling = Math.max(duration, ease ? LEAST_TAKEOVER : 1);
    return springTo(springFromSettlingTime(settling, dampingRatio), start, end, tolerance);
  };
  return { at: (ms) => current().at(ms), isDone: (ms) => current().isDone(ms), end };
}

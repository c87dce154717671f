import { clamp } from './math.js';

/** The values `min` plus whole steps, up to `max`. With a `min` that only stands for no limit, they count from 0. */
export interface Steps {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** A double is good for about 16 digits, and the last two are what adding and multiplying may spoil. */
const DIGITS = 14;
/** A value this share of a step from one is on it. */
const SLACK = 1e-7;

const FAR_BELOW = -1e9;

/** `from + by`, without the noise of binary fractions: −0.3 + 3 × 0.1 is 0. */
export function tidySum(from: number, by: number): number {
  const magnitude = Math.max(Math.abs(from), Math.abs(by));
  if (magnitude === 0) return 0;
  const decimals = clamp(DIGITS - 1 - Math.floor(Math.log10(magnitude)), 0, 100);
  // Adding 0 turns −0 into 0.
  return Number((from + by).toFixed(decimals)) + 0;
}

const originOf = ({ min }: Steps): number => (min > FAR_BELOW ? min : 0);
const countOf = (value: number, steps: Steps): number => (value - originOf(steps)) / steps.step;

function valueAt(count: number, steps: Steps): number {
  const { min, max, step } = steps;
  const within = clamp(count, Math.ceil(countOf(min, steps) - SLACK), Math.floor(countOf(max, steps) + SLACK));
  return clamp(tidySum(originOf(steps), within * step), min, max);
}

export function nearestStep(value: number, steps: Steps): number {
  return valueAt(Math.round(countOf(value, steps)), steps);
}

/** `count` steps on from `value`, and never the other way. From between two steps, the first goes to the next of them. */
export function stepFrom(value: number, count: number, steps: Steps): number {
  const at = countOf(value, steps);
  const next = valueAt((count > 0 ? Math.floor(at + SLACK) : Math.ceil(at - SLACK)) + count, steps);
  const moves = Number.isFinite(next) && (next - value) * Math.sign(count) > steps.step * SLACK;
  return moves ? next : value;
}

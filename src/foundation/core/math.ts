export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Exact at both ends, so a finished transition lands on its layout. */
export function mix(from: number, to: number, amount: number): number {
  return from * (1 - amount) + to * amount;
}

/** From 0 to 1 as `value` goes from `start` to `end`. */
export function ramp(value: number, start: number, end: number): number {
  return value >= end ? 1 : value <= start ? 0 : (value - start) / (end - start);
}

// The only two things that the Vitrine's own clock cannot tell. No motion depends on either.

/** In milliseconds since 1970, which is what HTTP gives a response's lifetime in. */
export function wallTime(): number {
  return Date.now();
}

/** Grows by the time that the device sleeps, since on most systems the monotonic clock stands still meanwhile. */
export function sleepMark(): number {
  return Date.now() - performance.now();
}

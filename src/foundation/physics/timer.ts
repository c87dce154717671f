import type { Animation, Clock } from './clock.js';

/** Calls `act` after `ms` milliseconds of `clock`, which is not idle meanwhile. Returns a function that calls it off. */
export function after(clock: Clock, ms: number, act: () => void): () => void {
  const due = clock.now + ms;
  const timer: Animation = {
    tick(now) {
      if (now < due) return;
      clock.remove(timer);
      act();
    },
    abandon() {},
  };
  clock.add(timer);
  return () => clock.remove(timer);
}

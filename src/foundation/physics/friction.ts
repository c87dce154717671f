import type { Motion, Simulation } from './simulation.js';

/** The share of its velocity that an iOS scroll view keeps each millisecond. */
export const NORMAL_DECELERATION = 0.998;
/** Slower than this, in units per second, coasting is no longer visible. */
const STOP_SPEED = 4;

export interface Coast extends Simulation {
  /** Milliseconds until it passes `position`; Infinity if it never does. */
  timeAt(position: number): number;
}

export function coast(start: Motion, deceleration = NORMAL_DECELERATION): Coast {
  const rate = Math.log(deceleration);
  const reach = -start.velocity / (1000 * rate);
  const duration = Math.max(0, Math.log(STOP_SPEED / Math.abs(start.velocity)) / rate);
  const at = (ms: number): Motion => {
    const kept = Math.exp(rate * ms);
    return { position: start.position + reach * (1 - kept), velocity: start.velocity * kept };
  };
  return {
    at,
    isDone: (ms) => ms >= duration,
    // Where the motion stops, not the asymptote: ending on that would be a visible jump.
    end: at(duration).position,
    timeAt(position) {
      const share = (position - start.position) / reach;
      return share >= 0 && share < 1 ? Math.log(1 - share) / rate : Infinity;
    },
  };
}

/** Where a release would coast to. */
export function project({ position, velocity }: Motion, deceleration = NORMAL_DECELERATION): number {
  return position + ((velocity / 1000) * deceleration) / (1 - deceleration);
}

/** The velocity with which a release coasts exactly `distance`. */
export function speedToCoast(distance: number): number {
  return -distance * 1000 * Math.log(NORMAL_DECELERATION) + Math.sign(distance) * STOP_SPEED;
}

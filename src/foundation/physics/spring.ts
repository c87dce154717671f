import type { Motion, Simulation } from './simulation.js';

export interface Spring {
  /** Undamped angular frequency, in radians per second. */
  readonly frequency: number;
  /** 1 is critical; less bounces. */
  readonly dampingRatio: number;
}

/** UIKit counts a spring as settled with this share of the distance left. */
const SETTLED_SHARE = 0.001;
/** Solves (1 + x)·e^(−x) = SETTLED_SHARE. */
const CRITICAL_SETTLING_PHASE = 9.2334;
/** Nearer to 1 than this, the under- and overdamped forms lose precision. */
const CRITICAL_BAND = 1e-6;

/** SwiftUI's form: `response` is the undamped period in milliseconds. */
export function springFromResponse(response: number, dampingRatio = 1): Spring {
  return { frequency: (2000 * Math.PI) / response, dampingRatio };
}

/** UIKit's form: at rest after `settlingTime` milliseconds. A ratio above 1 counts as 1. */
export function springFromSettlingTime(settlingTime: number, dampingRatio = 1): Spring {
  const seconds = settlingTime / 1000;
  if (dampingRatio > 1 - CRITICAL_BAND) return { frequency: CRITICAL_SETTLING_PHASE / seconds, dampingRatio: 1 };
  const envelope = dampingRatio / (SETTLED_SHARE * Math.sqrt(1 - dampingRatio ** 2));
  return { frequency: Math.log(envelope) / (dampingRatio * seconds), dampingRatio };
}

export function springFromPhysics(physics: { mass: number; stiffness: number; damping: number }): Spring {
  const { mass, stiffness, damping } = physics;
  return { frequency: Math.sqrt(stiffness / mass), dampingRatio: damping / (2 * Math.sqrt(stiffness * mass)) };
}

/** The two fundamental solutions at `seconds`, each already multiplied by the decay. */
function modes({ frequency, dampingRatio }: Spring, seconds: number): { even: number; odd: number } {
  const decayRate = frequency * dampingRatio;
  const decay = Math.exp(-decayRate * seconds);
  if (Math.abs(dampingRatio - 1) < CRITICAL_BAND) return { even: decay, odd: decay * seconds };
  const rate = frequency * Math.sqrt(Math.abs(1 - dampingRatio ** 2));
  if (dampingRatio < 1) {
    return { even: decay * Math.cos(rate * seconds), odd: (decay * Math.sin(rate * seconds)) / rate };
  }
  // Written as two exponentials, since cosh overflows after a long gap between frames.
  const slow = Math.exp((rate - decayRate) * seconds);
  const fast = Math.exp((-rate - decayRate) * seconds);
  return { even: (slow + fast) / 2, odd: (slow - fast) / (2 * rate) };
}

/** Springs from `start` to `end`. It is done once it can no longer stray further than `tolerance`. */
export function springTo(spring: Spring, start: Motion, end: number, tolerance: number): Simulation {
  const { frequency, dampingRatio } = spring;
  const offset = start.position - end;
  const decayRate = frequency * dampingRatio;
  const at = (ms: number): Motion => {
    const { even, odd } = modes(spring, ms / 1000);
    return {
      position: end + offset * even + (start.velocity + decayRate * offset) * odd,
      velocity: start.velocity * even - (decayRate * start.velocity + frequency ** 2 * offset) * odd,
    };
  };
  const isDone = (ms: number): boolean => {
    // This is the spring's energy, which only falls; distance alone is zero at every crossing.
    const { position, velocity } = at(ms);
    return Math.hypot(position - end, velocity / frequency) <= tolerance;
  };
  return { at, isDone, end };
}

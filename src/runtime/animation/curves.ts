import { ramp } from '../../foundation/core/math.js';
import { springTo, type Spring } from '../../foundation/physics/spring.js';
import type { Ease } from '../../foundation/physics/timing.js';

/**
 * Where any value is at one moment: `end + offset * ofOffset + velocity * ofVelocity`, given how it started.
 * Motion is linear in those two, so values that share a curve share one sample.
 */
export interface Sample {
  readonly ofOffset: number;
  readonly ofVelocity: number;
  /** The same two, as rates per second. */
  readonly rateOfOffset: number;
  readonly rateOfVelocity: number;
  readonly done: boolean;
}

export interface Curve {
  at(ms: number): Sample;
  /** The motion ends where it began. */
  readonly returns: boolean;
  readonly endless: boolean;
}

/** A spring is done with this share of its way left, which no screen shows. */
const TOLERANCE = 0.0002;
/** In milliseconds: how long an ease takes to lose the velocity that it took over. */
const BLEND = 150;
const SLOPE_STEP = 0.01;

function remembering(sample: (ms: number) => Sample): (ms: number) => Sample {
  let time = 0;
  let last = sample(0);
  return (ms) => (ms === time ? last : (last = sample((time = ms))));
}

export function springCurve(spring: Spring): Curve {
  const fromOffset = springTo(spring, { position: 1, velocity: 0 }, 0, TOLERANCE);
  const fromVelocity = springTo(spring, { position: 0, velocity: 1 }, 0, TOLERANCE / spring.frequency);
  const at = remembering((ms) => {
    const offset = fromOffset.at(ms);
    const velocity = fromVelocity.at(ms);
    return {
      ofOffset: offset.position,
      ofVelocity: velocity.position,
      rateOfOffset: offset.velocity,
      rateOfVelocity: velocity.velocity,
      done: fromOffset.isDone(ms) && fromVelocity.isDone(ms),
    };
  });
  return { at, returns: false, endless: false };
}

export interface EaseSettings {
  readonly ease: Ease;
  readonly duration: number;
  readonly repeat: number;
  readonly yoyo: boolean;
}

/** An ease starts at a speed of its own. So one that `takesOver` from a motion fades in over that motion's coasting. */
export function easeCurve({ ease, duration, repeat, yoyo }: EaseSettings, takesOver: boolean): Curve {
  const total = duration > 0 ? duration * (repeat + 1) : 0;
  const eased = (ms: number): number => {
    const lap = Math.min(Math.floor(ms / duration), repeat);
    const time = Math.min(1, ms / duration - lap);
    return ease(yoyo && lap % 2 === 1 ? 1 - time : time);
  };
  const weights = (ms: number): [ofOffset: number, ofVelocity: number] => {
    const blend = takesOver ? ramp(ms, 0, Math.min(BLEND, duration)) : 1;
    const share = blend * blend * (3 - 2 * blend);
    return [1 - eased(ms) * share, (ms / 1000) * (1 - share)];
  };
  const at = remembering((ms) => {
    if (ms >= total) return { ofOffset: 0, ofVelocity: 0, rateOfOffset: 0, rateOfVelocity: 0, done: true };
    const now = weights(ms);
    const next = weights(ms + SLOPE_STEP);
    const rate = (index: 0 | 1): number => ((next[index] - now[index]) * 1000) / SLOPE_STEP;
    return { ofOffset: now[0], ofVelocity: now[1], rateOfOffset: rate(0), rateOfVelocity: rate(1), done: false };
  });
  return { at, returns: yoyo && repeat % 2 !== 0, endless: total === Infinity };
}

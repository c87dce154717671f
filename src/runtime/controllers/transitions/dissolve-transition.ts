import { checkKeys } from '../../../foundation/core/checks.js';
import { clamp } from '../../../foundation/core/math.js';
import { TIMING_KEYS, timingFrom, type Timing } from '../../../foundation/physics/timing.js';
import { CROSS_FADE, type ScreenTransition } from './screen-transition.js';

/** Fades a presentation, a screen or a tab in over what is behind it. By default it is eased, over 300 milliseconds. */
export function dissolveTransition(options: Partial<Timing> = {}): ScreenTransition {
  checkKeys('dissolveTransition: options', options, TIMING_KEYS);
  const timing = timingFrom('dissolveTransition: ', options, { ...CROSS_FADE, duration: 300 });
  return {
    _fades: true,
    begin({ upper, replaces }) {
      const { alpha } = upper;
      const update = (progress: number): void => {
        if (replaces) upper.alpha = alpha * clamp(progress, 0, 1);
      };
      return { timing, update, end: () => update(1) };
    },
  };
}

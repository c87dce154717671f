import { clamp } from '../../../foundation/core/math.js';
import { checkOptions, inRange, option } from '../../../foundation/core/options.js';
import { CROSS_FADE, type ScreenTransition } from './screen-transition.js';

/** Fades a presentation, a screen or a tab in over what is behind it. `duration` is in milliseconds, by default 300. */
export function dissolveTransition(options: { duration?: number } = {}): ScreenTransition {
  const { duration } = checkOptions('dissolveTransition', { duration: option(300, inRange(1, 60_000)) }, options);
  return {
    _fades: true,
    begin({ upper, replaces }) {
      const { alpha } = upper;
      const update = (progress: number): void => {
        if (replaces) upper.alpha = alpha * clamp(progress, 0, 1);
      };
      return { timing: { ...CROSS_FADE, duration }, update, end: () => update(1) };
    },
  };
}

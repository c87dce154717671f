import type { ColorSource } from 'pixi.js';
import { checkBoolean, checkFunction, checkKeys, checkOneOf } from '../../../foundation/core/checks.js';
import { inRange, oneOf, option, orNull, type OptionValues } from '../../../foundation/core/options.js';
import { springFromSettlingTime, type Spring } from '../../../foundation/physics/spring.js';
import { checkTiming, type Timing } from '../../../foundation/physics/timing.js';
import { checkTheme } from '../../../views/skin/skin.js';
import { checkThemedColor } from '../../../views/style.js';
import { type Theme, type Themed, type ThemeOptions } from '../../../views/theme.js';
import { checkTransition, type ScreenTransition } from '../transitions/screen-transition.js';
import type { PullLook } from './pose.js';

/** `'back'` is Escape or `ui.back()`. `'parent'` means that a presentation below it was dismissed; `'destroyed'`, that its controller or its place went. */
export type DismissalReason = 'code' | 'swipe' | 'tapOutside' | 'closeButton' | 'back' | 'parent' | 'destroyed';

/** `duration` is the settling time, by default 500. A `dampingRatio` under 1, the default, bounces. */
export interface SpringOptions {
  /** The time it takes to settle, in milliseconds. Default 500, unless its owner says otherwise. */
  readonly duration?: number;
  /** With 1 it does not overshoot, and with less it bounces. Default 1, unless its owner says otherwise. */
  readonly dampingRatio?: number;
}

export type PresentationOptions = Partial<PresentationSettings>;

export function checkSpring(subject: string, spring: SpringOptions): Required<SpringOptions> {
  checkKeys(subject, spring, ['duration', 'dampingRatio']);
  const { duration, dampingRatio = 1 } = checkTiming(subject, spring);
  return { duration, dampingRatio };
}

export function toSpring({ duration = 500, dampingRatio }: SpringOptions): Spring {
  return springFromSettlingTime(Math.max(1, duration), dampingRatio);
}

export const PRESENTATION_OPTIONS = {
  /** Whether the user may dismiss the presentation. If not, an attempt emits `dismissAttempt`. Default true. */
  dismissible: option(true, checkBoolean),
  /** Asked before the user dismisses it; false refuses. It stays open while a promise is pending. Default none. */
  shouldDismiss: option<((reason: DismissalReason) => boolean | PromiseLike<boolean>) | null>(null, checkFunction),
  /** Whether a swipe tries to dismiss the presentation. Default true. */
  dismissOnSwipe: option(true, checkBoolean),
  /** Whether a tap on the scrim tries to dismiss the presentation. Default true. */
  dismissOnTapOutside: option(true, checkBoolean),
  /** Called for a tap on the scrim, in place of a dismissal. Default none. */
  onTapOutside: option<(() => void) | null>(null, checkFunction),
  /** Lets a pull downward dismiss it, sliding it live or as a snapshot, or scaling it. Default none: the style's own swipe. */
  pullToDismiss: option<PullLook | null>(null, orNull(oneOf('slide', 'snapshot', 'scale'))),
  /** Asked as a finger starts to take it away; false refuses. Default none. */
  shouldBeginPull: option<(() => boolean) | null>(null, checkFunction),
  /** Replaces the style's own way in and out, as `shiftTransition()` does. Default none. */
  transition: option<ScreenTransition | null>(null, checkTransition),
  /** The scrim's colour at its full strength. Default black at 20%, or 48% in the dark. */
  scrimColor: option<Themed<ColorSource | null>>(
    ({ scheme }) => `rgba(0, 0, 0, ${scheme === 'dark' ? 0.48 : 0.2})`,
    checkThemedColor,
  ),
  /** The sigma with which the scrim blurs at its full strength, in layout units. Default 0. */
  scrimBlur: option(0, inRange(0, 256)),
  /** The spring for opening and closing. Default 500 milliseconds with no bounce; some styles have their own. */
  spring: option<SpringOptions>({ duration: 500, dampingRatio: 1 }, checkSpring),
  /** Times opening and closing in place of `spring`, and may have an ease. Default none. */
  timing: option<Timing | null>(null, orNull<Timing>(checkTiming)),
  /** A scheme or values for this presentation alone. Default none. */
  theme: option<Theme['scheme'] | ThemeOptions | null>(
    null,
    orNull((subject, theme) =>
      typeof theme === 'string' ? checkOneOf(subject, theme, ['light', 'dark']) : checkTheme(subject, theme),
    ),
  ),
};

export type PresentationSettings = OptionValues<typeof PRESENTATION_OPTIONS>;

/** How a presentation opens and closes, unless its `transition` has a timing of its own. */
export function timingOf({ timing, spring }: PresentationSettings): Timing {
  return timing ?? { duration: 0, ...spring };
}

import type { ColorSource } from 'pixi.js';
import { checkBoolean, checkFunction, checkKeys, checkOneOf, checkRange } from '../../core/checks.js';
import { oneOf, orNull, type OptionTable } from '../../core/options.js';
import { springFromSettlingTime, type Spring } from '../../motion/spring.js';
import { checkThemedColor } from '../../views/style.js';
import { checkThemeOptions, type Theme, type Themed, type ThemeOptions } from '../../views/theme.js';
import type { PullLook } from './pose.js';
import { checkTransition, type ScreenTransition } from '../transitions/screen-transition.js';

/** `'back'` is Escape or `ui.back()`. `'parent'` means that a presentation below it was dismissed; `'destroyed'`, that its controller or its place went. */
export type DismissalReason = 'code' | 'swipe' | 'tapOutside' | 'closeButton' | 'back' | 'parent' | 'destroyed';

/** `duration` is the settling time, by default 500. A `dampingRatio` under 1, the default, bounces. */
export interface SpringOptions {
  /** The time it takes to settle, in milliseconds. Default 500, unless its owner says otherwise. */
  readonly duration?: number;
  /** With 1 it does not overshoot, and with less it bounces. Default 1, unless its owner says otherwise. */
  readonly dampingRatio?: number;
}

/** What every style has. Each is a live property of the presentation too. */
export interface PresentationSettings {
  /** Whether the user may dismiss it. If not, an attempt emits `dismissAttempt`. Default true. */
  dismissible: boolean;
  /** Asked before the user dismisses it; false refuses. It stays open while a promise is pending. Default none. */
  shouldDismiss: ((reason: DismissalReason) => boolean | PromiseLike<boolean>) | null;
  /** Default true. */
  dismissOnSwipe: boolean;
  /** Default true. */
  dismissOnTapOutside: boolean;
  /** Called for a tap on the scrim, in place of a dismissal. Default none. */
  onTapOutside: (() => void) | null;
  /** Lets a pull downward dismiss it, sliding it live or as a snapshot, or scaling it. Default none: the style's own swipe. */
  pullToDismiss: PullLook | null;
  /** Asked as a finger starts to take it away; false refuses. Default none. */
  shouldBeginPull: (() => boolean) | null;
  /** At its full strength. Default black at 20%, or 48% in the dark. */
  scrimColor: Themed<ColorSource | null>;
  /** The sigma with which the scrim blurs at its full strength, in layout units. Default 0. */
  scrimBlur: number;
  /** For coming and going. Default 500 milliseconds with no bounce; some styles have their own. */
  spring: SpringOptions;
  /** Such as `shiftTransition()`, in place of the style's own way in and out. Default none. */
  transition: ScreenTransition | null;
  /** A scheme or values for this presentation alone. Default none. */
  theme: Theme['scheme'] | ThemeOptions | null;
}

export type PresentationOptions = Partial<PresentationSettings>;

export function checkSpring(subject: string, spring: SpringOptions): Required<SpringOptions> {
  const { duration = 500, dampingRatio = 1 } = checkKeys(subject, spring, ['duration', 'dampingRatio']);
  return {
    duration: checkRange(`${subject}.duration`, duration, 0, 60_000),
    dampingRatio: checkRange(`${subject}.dampingRatio`, dampingRatio, 0.1, 1),
  };
}

export function toSpring({ duration = 500, dampingRatio }: SpringOptions): Spring {
  return springFromSettlingTime(Math.max(1, duration), dampingRatio);
}

export const PRESENTATION_OPTIONS: OptionTable<PresentationSettings> = {
  dismissible: [true, checkBoolean],
  shouldDismiss: [null, checkFunction],
  dismissOnSwipe: [true, checkBoolean],
  dismissOnTapOutside: [true, checkBoolean],
  onTapOutside: [null, checkFunction],
  pullToDismiss: [null, orNull(oneOf<PullLook>('slide', 'snapshot', 'scale'))],
  shouldBeginPull: [null, checkFunction],
  transition: [null, checkTransition],
  scrimColor: [({ scheme }) => `rgba(0, 0, 0, ${scheme === 'dark' ? 0.48 : 0.2})`, checkThemedColor],
  scrimBlur: [0, (subject, sigma) => checkRange(subject, sigma, 0, 256)],
  spring: [{ duration: 500, dampingRatio: 1 }, checkSpring],
  theme: [
    null,
    orNull((subject, theme) =>
      typeof theme === 'string' ? checkOneOf(subject, theme, ['light', 'dark']) : checkThemeOptions(subject, theme),
    ),
  ],
};

import { Container } from 'pixi.js';
import { checkBoolean, checkKeys, checkOneOf, checkRange } from '../../foundation/core/checks.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { checkEase } from '../../foundation/physics/ease.js';
import { cubicBezier, type Ease, type Timing } from '../../foundation/physics/timing.js';
import { checkSpring, type SpringOptions } from '../../runtime/controllers/presentation/presentation-options.js';
import type { ScreenTransition } from '../../runtime/controllers/transitions/screen-transition.js';
import { buildChain, type ModifierChain } from './modifiers.js';
import { ShiftRun, type ShiftPlan } from './shift-run.js';

export interface ShiftTransitionOptions {
  /** What the screen on top does. `'usual'` keeps the motion that it has with no transition. Default `'fade'`. */
  screen?: 'fade' | 'scaleUp' | 'scaleDown' | 'none' | 'usual' | ModifierChain;
  /** Which screen is on top. Default `'auto'`: the one that is pushed, popped, presented or dismissed. */
  order?: 'auto' | 'arriving' | 'leaving';
  /** The baseline. The longest flight adds up to 175. Default 265. */
  duration?: number;
  /** Any gsap ease. Default a curve that starts briskly and ends softly. */
  ease?: string | Ease;
  /** Times it by a spring, in place of `duration` and `ease`. Default none. */
  spring?: SpringOptions;
  /** The wait between one marked view's start and the next's, in milliseconds. Default 0. */
  stagger?: number;
  /** The whole screen grows out of this node and shrinks back into it. A function is asked at each start. Default none. */
  zoom?: Container | (() => Container | null | undefined);
  /** Whether a pull downward scrubs it back. Default true for a zoom, else false. */
  pulls?: boolean;
  /** Whether a pinch does. Default true for a zoom, else false. */
  pinches?: boolean;
}

const KEYS = ['screen', 'order', 'duration', 'ease', 'spring', 'stagger', 'zoom', 'pulls', 'pinches'];
const SCREENS: Record<string, ModifierChain> = {
  fade: (screen) => screen.fade(),
  scaleUp: (screen) => screen.fade().scale(0.7),
  scaleDown: (screen) => screen.fade().scale(1.7),
  none: (screen) => screen,
  usual: (screen) => screen,
};
const STANDARD_EASE = cubicBezier(0.4, 0, 0.2, 1);
const ZOOM_SPRING = { duration: 450, dampingRatio: 0.9 };

function timingOf({ duration, ease, spring, zoom }: ShiftTransitionOptions): Timing {
  const eased = duration !== undefined || ease !== undefined;
  if (spring !== undefined && eased)
    throw new VitrineError('shiftTransition: give a spring, or a duration and an ease, but not both.');
  if (spring !== undefined || (zoom && !eased)) return checkSpring('shiftTransition: spring', spring ?? ZOOM_SPRING);
  return {
    duration: checkRange('shiftTransition: duration', duration ?? 265, 0, 60_000),
    ease: checkEase('shiftTransition: ease', ease ?? STANDARD_EASE),
  };
}

/** Flies the views that `shift` has marked. It serves as the `transition` of a style, a tab controller or a navigation stack. */
export function shiftTransition(options: ShiftTransitionOptions = {}): ScreenTransition {
  const { screen = 'fade', order = 'auto', stagger = 0, zoom } = checkKeys('shiftTransition: options', options, KEYS);
  const { pulls = zoom !== undefined, pinches = zoom !== undefined } = options;
  if (zoom !== undefined && typeof zoom !== 'function' && !(zoom instanceof Container))
    reject('shiftTransition: zoom', zoom, 'a Pixi Container, or a function that returns one');
  const chain =
    typeof screen === 'function'
      ? screen
      : SCREENS[checkOneOf('shiftTransition: screen', screen as string, Object.keys(SCREENS))]!;
  const plan: ShiftPlan = {
    screen: buildChain('shiftTransition: screen', chain),
    order: checkOneOf('shiftTransition: order', order, ['auto', 'arriving', 'leaving']),
    timing: timingOf(options),
    stagger: checkRange('shiftTransition: stagger', stagger, 0, 60_000),
    zoom: zoom instanceof Container ? () => zoom : (zoom ?? null),
  };
  return {
    begin: (context) => new ShiftRun(context, plan),
    keepsMotion: screen === 'usual',
    pulls: checkBoolean('shiftTransition: pulls', pulls),
    pinches: checkBoolean('shiftTransition: pinches', pinches),
  };
}

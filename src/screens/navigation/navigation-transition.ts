import { checkFinite, checkKeys, checkOneOf } from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import type { Size } from '../../foundation/layout/geometry.js';
import { TIMING_KEYS, timingFrom, type Timing } from '../../foundation/physics/timing.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import { STILLNESS, type ScreenTransition } from '../../runtime/controllers/transitions/screen-transition.js';
import { slideOutsideStacks } from './slide-run.js';

/** How a screen differs from its place at rest. */
export interface ScreenPose {
  /** Towards the trailing edge, in layout units. Default 0. */
  readonly x?: number;
  /** In layout units. Default 0. */
  readonly y?: number;
  /** About its centre. Default 1. */
  readonly scale?: number;
  /** Default 1. */
  readonly alpha?: number;
  /** The alpha of black laid over it. Default 0. */
  readonly dim?: number;
  /** The strength of a shadow around it, from 0 to 1. Default 0. */
  readonly shadow?: number;
}

export interface PoseContext {
  /** 0 shows the lower screen of the stack and 1 the upper. A push runs it up; a pop runs it down. */
  readonly progress: number;
  /** The container's size, in layout units. */
  readonly size: Size;
  /** The screen further up the stack. */
  readonly upper: Controller;
  /** The screen further down the stack. */
  readonly lower: Controller;
}

/** A push or pop as a pure function of progress, so that a finger or a new request can take it over. */
export interface NavigationTransition extends Partial<ScreenTransition>, Partial<Timing> {
  /** The pose may be left out if there is a `begin`. */
  pose?(context: PoseContext): { readonly upper?: ScreenPose; readonly lower?: ScreenPose };
  /** `'reversed'` draws the lower screen in front. Default `'normal'`. */
  readonly order?: 'normal' | 'reversed';
  /** In milliseconds: the settling time of its spring, or the length of its `ease`. Default 500. */
  readonly duration?: number;
}

export type Posing = NonNullable<NavigationTransition['pose']>;

export interface SlideTransitionOptions extends Partial<Timing> {
  /** `'reversed'` has the old screen slide off the new one. Default `'normal'`. */
  order?: 'normal' | 'reversed';
  /** In milliseconds: the settling time of its spring, or the length of its `ease`. Default 500. */
  duration?: number;
  /** The way that a push travels. Default `'leading'`, which is leftward in left-to-right. */
  direction?: 'leading' | 'trailing' | 'up' | 'down';
  /** `'overlap'`, the default, moves the screen behind a little and dims it; `'slide'` moves both all the way. */
  style?: 'overlap' | 'slide';
}

const TRAVEL = { leading: [-1, 0], trailing: [1, 0], up: [0, -1], down: [0, 1] } as const;
/** How far the screen behind moves, as a share of the width; it stays put in a vertical move. */
const PARALLAX = 0.3;
const DIM = 0.1;
const USUAL_TIMING: Timing = { duration: 500 };

export function checkNavigationTransition(subject: string, transition: NavigationTransition): NavigationTransition {
  if (typeof (transition?.pose ?? transition?.begin) !== 'function')
    reject(subject, transition, 'an object with a pose function, such as slideTransition(), or a shiftTransition()');
  checkOneOf(`${subject}.order`, transition.order ?? 'normal', ['normal', 'reversed']);
  timingOf(transition, `${subject}.`);
  return transition;
}

export function timingOf(transition: Partial<Timing>, prefix = 'transition.'): Timing {
  return timingFrom(prefix, { ...transition, duration: transition.duration ?? undefined }, USUAL_TIMING);
}

/** Moves screens in from an edge, as iOS does by default. It serves a navigation stack, a tab controller or a style. */
export function slideTransition(options: SlideTransitionOptions = {}): NavigationTransition & ScreenTransition {
  checkKeys('slideTransition: options', options, ['direction', 'style', 'order', ...TIMING_KEYS]);
  const { direction = 'leading', style = 'overlap', order = 'normal' } = options;
  const timing = timingOf(options, 'slideTransition: options.');
  const [x, y] = TRAVEL[checkOneOf('slideTransition: direction', direction, ['leading', 'trailing', 'up', 'down'])];
  const overlaps = checkOneOf('slideTransition: style', style, ['overlap', 'slide']) === 'overlap';

  /** `away` runs from −1, where a screen comes from, through 0 to 1, where it goes. */
  const at = (away: number, inFront: boolean, { width, height }: Size): ScreenPose => {
    if (overlaps && !inFront) return { x: x * away * width * PARALLAX, dim: Math.abs(away) * DIM };
    return { x: x * away * width, y: y * away * height, shadow: overlaps ? 1 - Math.abs(away) : 0 };
  };
  const pose: Posing = ({ progress, size }) => ({
    upper: at(progress - 1, order === 'normal', size),
    lower: at(progress, order === 'reversed', size),
  });
  const transition = { pose, order, ...timing, begin: slideOutsideStacks(at, order === 'reversed', timing) };
  checkNavigationTransition('slideTransition: options', transition);
  return transition;
}

/** Takes the place of any other under reduced motion. */
export const FADE: NavigationTransition = {
  ...STILLNESS,
  pose: ({ progress }) => ({ upper: { alpha: progress } }),
};

export const AT_REST: Required<ScreenPose> = { x: 0, y: 0, scale: 1, alpha: 1, dim: 0, shadow: 0 };

/** Applies `pose` on top of `base`. It throws for a pose that is not made of numbers. */
export function combinePoses(base: Required<ScreenPose>, pose: ScreenPose = {}): Required<ScreenPose> {
  const value = (key: keyof ScreenPose): number =>
    checkFinite(`transition: the pose's ${key}`, pose[key] ?? AT_REST[key]);
  return {
    x: base.x + value('x'),
    y: base.y + value('y'),
    scale: base.scale * value('scale'),
    alpha: base.alpha * value('alpha'),
    dim: Math.max(base.dim, value('dim')),
    shadow: Math.max(base.shadow, value('shadow')),
  };
}

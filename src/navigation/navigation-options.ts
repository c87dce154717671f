import type { Controller, ControllerEvents, ControllerOptions } from '../controllers/controller.js';
import { checkBoolean, checkKeys } from '../core/checks.js';
import { isAnimated, type CommandOptions } from '../motion/command.js';
import { checkAnimator, type NavigationAnimator } from './animator.js';
import type { NavigationTransition } from './navigation-transition.js';
import type { Request } from './navigator.js';
import type { Routes } from './screen-factory.js';

export interface NavigationControllerOptions<Route> extends Omit<ControllerOptions, 'content'> {
  /** The first screen. It stays the caller's. Default none. */
  root?: Controller | null;
  /** For pushes that name none. Default `slideAnimator()`. */
  animator?: NavigationAnimator;
  /** Makes the screens of `path`. They are destroyed once they have left the stack. Default none. */
  routes?: Routes<Route> | null;
  /** The routes of the screens above the root. Default none. */
  path?: readonly Route[];
  /** Whether a swipe from the leading edge pops. Default true. */
  backSwipe?: boolean;
  /** Default false. */
  navigationBarHidden?: boolean;
  /** Default false. */
  toolbarHidden?: boolean;
}

export interface NavigationOptions extends CommandOptions {
  /** Starts it held at 0. Drive `navigation.transition`; the stack changes when that is finished. Default false. */
  interactive?: boolean;
  /** For this call. A screen is popped by the animator that pushed it, unless the pop names one. */
  animator?: NavigationAnimator;
}

export interface NavigationControllerEvents<Route> extends ControllerEvents {
  /** An operation has begun, animated or not. */
  transitionStart: [transition: NavigationTransition];
  /** `finished` is false if it returned to its start or was superseded. */
  transitionEnd: [transition: NavigationTransition, finished: boolean];
  /** By code, the back button or a swipe. */
  pathChange: [path: readonly Route[]];
}

export const IMMEDIATE: Request = { animated: false, interactive: false, animator: undefined };

export function toRequest(command: string, options: NavigationOptions): Request {
  const { animated, interactive = false, animator } = checkKeys(`${command}: options`, options, Object.keys(IMMEDIATE));
  return {
    animated: isAnimated(command, { animated }),
    interactive: checkBoolean(`${command}: interactive`, interactive),
    animator: animator === undefined ? animator : checkAnimator(`${command}: animator`, animator),
  };
}

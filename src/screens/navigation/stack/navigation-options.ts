import { checkBoolean, checkFunction, checkKeys } from '../../../foundation/core/checks.js';
import { custom, option, type OptionValues } from '../../../foundation/core/options.js';
import { isAnimated, type CommandOptions } from '../../../foundation/physics/command.js';
import type { Controller, ControllerEvents, ControllerOptions } from '../../../runtime/controllers/controller.js';
import { checkNavigationTransition, slideTransition, type NavigationTransition } from '../navigation-transition.js';
import type { Request, TransitionPicker } from '../navigator.js';
import type { NavigationOperation } from '../operation.js';
import type { Routes } from './screen-factory.js';

// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is where its type is written
const navigationOptions = <Route>() => ({
  /** The transition for pushes that name none. Default `slideTransition()`. */
  transition: option<NavigationTransition>(slideTransition(), checkNavigationTransition),
  /** Picks the transition for a push or a pop that names none. If it returns nothing, the usual one plays. Default none. */
  transitionFor: option<TransitionPicker | null>(null, checkFunction),
  /** Makes the screens of `path`. They are destroyed once they have left the stack. Default none. */
  routes: option<Routes<Route> | null>(null, checkFunction),
  /** Whether a swipe from the leading edge pops. Default true. */
  backSwipe: option(true, checkBoolean),
  /** Hides the navigation bar for every screen. Default false. */
  navigationBarHidden: custom<boolean>(),
  /** Hides the toolbar for every screen. Default false. */
  toolbarHidden: custom<boolean>(),
  /** The first screen. It stays the caller's. Default none. */
  root: custom<Controller | null>(),
  /** The routes of the screens above the root. Default none. */
  path: custom<readonly Route[]>(),
});
export const NAVIGATION_OPTIONS = navigationOptions();

export type NavigationSettings<Route> = OptionValues<ReturnType<typeof navigationOptions<Route>>>;

export interface NavigationControllerOptions<Route>
  extends Omit<ControllerOptions, 'content'>, Partial<NavigationSettings<Route>> {}

export interface NavigationOptions extends CommandOptions {
  /** Starts it held at 0. Drive `activeOperation`; the stack changes when that is finished. Default false. */
  interactive?: boolean;
  /** For this call. A screen is popped by the transition that pushed it, unless the pop names one. */
  transition?: NavigationTransition;
}

export interface NavigationControllerEvents<Route> extends ControllerEvents {
  /** An operation has begun, animated or not. */
  operationStart: [operation: NavigationOperation];
  /** `finished` is false if it returned to its start or was superseded. */
  operationEnd: [operation: NavigationOperation, finished: boolean];
  /** By code, the back button or a swipe. */
  pathChange: [path: readonly Route[]];
}

export const IMMEDIATE: Request = { animated: false, interactive: false, transition: undefined };

export function toRequest(command: string, options: NavigationOptions): Request {
  const {
    animated,
    interactive = false,
    transition,
  } = checkKeys(`${command}: options`, options, Object.keys(IMMEDIATE));
  return {
    animated: isAnimated(command, { animated }),
    interactive: checkBoolean(`${command}: interactive`, interactive),
    transition: transition === undefined ? transition : checkNavigationTransition(`${command}: transition`, transition),
  };
}

import type { Container } from 'pixi.js';
import { checkBoolean, checkKeys, checkString } from '../../foundation/core/checks.js';
import { adoptClassFields, assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { option, orNull, type OptionValues } from '../../foundation/core/options.js';
import { frontControllers } from '../../runtime/controllers/containment.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import { checkNodes } from '../../views/node-list.js';

const NAVIGATION_ITEM_OPTIONS = {
  /** Shows the controller's title large, until its content scrolls. Default false. */
  largeTitle: option(false, checkBoolean),
  /** What the next screen's back button says. Default the controller's title. */
  backTitle: option<string | null>(null, orNull(checkString)),
  /** Hides the back button, and keeps the user from going back in any other way. Code can still pop. Default false. */
  hidesBackButton: option(false, checkBoolean),
  /** Shown after the back button. Items stay the caller's. Default none. */
  leadingItems: option<readonly Container[]>([], checkNodes),
  /** Shown at the trailing end of the bar. Default none. */
  trailingItems: option<readonly Container[]>([], checkNodes),
  /** Spread along a toolbar. A screen with none has no toolbar. Default none. */
  toolbarItems: option<readonly Container[]>([], checkNodes),
  /** Hides the navigation bar for this screen. Default false. */
  hidesNavigationBar: option(false, checkBoolean),
  /** Hides the tab bar while this screen, or any above it, is on top. Default false. */
  hidesTabBar: option(false, checkBoolean),
};

export interface NavigationItemOptions extends Partial<OptionValues<typeof NAVIGATION_ITEM_OPTIONS>> {}

export interface NavigationItem extends OptionValues<typeof NAVIGATION_ITEM_OPTIONS> {}

/** What a `NavigationController`'s bars show for a screen. Every property is live. */
export class NavigationItem {
  static {
    defineOptions(this, 'NavigationItem', NAVIGATION_ITEM_OPTIONS);
  }

  /** @internal Goes up with every change. Bars poll it, so an item never holds on to one. */
  _revision = 0;

  constructor(options: NavigationItemOptions = {}) {
    checkKeys('NavigationItem: options', options, Object.keys(NAVIGATION_ITEM_OPTIONS));
    optionsOf(this, NAVIGATION_ITEM_OPTIONS, () => this._revision++);
    assignOptions(
      this,
      NAVIGATION_ITEM_OPTIONS,
      Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null)),
    );
  }
}

declare module '../../runtime/controllers/controller.js' {
  interface ControllerOptions {
    /** What a `NavigationController`'s bars show for it. Default none. */
    navigationItem?: NavigationItem | null;
  }
  interface Controller {
    /** What a `NavigationController`'s bars show for this controller. It can be replaced at any time. */
    navigationItem?: NavigationItem | null;
  }
}

const PLAIN_ITEM = new NavigationItem();

export function itemOf(controller: Controller): NavigationItem {
  const item = controller.navigationItem instanceof NavigationItem ? controller.navigationItem : PLAIN_ITEM;
  if (item.constructor !== NavigationItem) adoptClassFields(item);
  return item;
}

/** Whether the user may not go back from `screen`, or from the screen that shows inside it. */
export function barsWayBack(screen: Controller | null | undefined): boolean {
  return Boolean(screen) && frontControllers(screen!).some((each) => itemOf(each).hidesBackButton);
}

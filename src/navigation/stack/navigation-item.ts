import type { Container } from 'pixi.js';
import type { Controller } from '../../controllers/controller.js';
import { checkBoolean, checkKeys, checkString } from '../../core/checks.js';
import { defineLive } from '../../core/live.js';
import { checkNodes } from '../../views/node-list.js';

export interface NavigationItemOptions {
  /** Shows the controller's title large, until its content scrolls. Default false. */
  largeTitle?: boolean;
  /** What the next screen's back button says. Default the controller's title. */
  backTitle?: string | null;
  /** Default false. It does not stop a back-swipe. */
  hidesBackButton?: boolean;
  /** After the back button. Items stay the caller's. Default none. */
  leadingItems?: readonly Container[];
  /** Default none. */
  trailingItems?: readonly Container[];
  /** Spread along a toolbar. A screen with none has no toolbar. Default none. */
  toolbarItems?: readonly Container[];
  /** Default false. */
  hidesNavigationBar?: boolean;
  /** Hides the tab bar while this screen, or any above it, is on top. Default false. */
  hidesTabBar?: boolean;
}

type Values = Required<NavigationItemOptions>;

const DEFAULTS: Values = {
  largeTitle: false,
  backTitle: null,
  hidesBackButton: false,
  leadingItems: [],
  trailingItems: [],
  toolbarItems: [],
  hidesNavigationBar: false,
  hidesTabBar: false,
};

function checked(key: keyof Values, value: unknown): unknown {
  const subject = `NavigationItem: ${key}`;
  if (key === 'backTitle') return value === null ? value : checkString(subject, value as string);
  return key.endsWith('Items') ? checkNodes(subject, value as Container[]) : checkBoolean(subject, value as boolean);
}

/** What a `NavigationController`'s bars show for a screen. Every property is live. */
export class NavigationItem implements Values {
  /** Shows the controller's title large, until its content scrolls. Default false. */
  declare largeTitle: boolean;
  /** What the next screen's back button says. Default the controller's title. */
  declare backTitle: string | null;
  /** Default false. It does not stop a back-swipe. */
  declare hidesBackButton: boolean;
  /** After the back button. Items stay the caller's. Default none. */
  declare leadingItems: readonly Container[];
  /** Default none. */
  declare trailingItems: readonly Container[];
  /** Spread along a toolbar. A screen with none has no toolbar. Default none. */
  declare toolbarItems: readonly Container[];
  /** Default false. */
  declare hidesNavigationBar: boolean;
  /** Hides the tab bar while this screen, or any above it, is on top. Default false. */
  declare hidesTabBar: boolean;
  /** @internal Goes up with every change. Bars poll it, so an item never holds on to one. */
  _revision = 0;

  constructor(options: NavigationItemOptions = {}) {
    checkKeys('NavigationItem: options', options, Object.keys(DEFAULTS));
    for (const key of Object.keys(DEFAULTS) as (keyof Values)[]) {
      defineLive<unknown>(
        this,
        key,
        options[key] ?? DEFAULTS[key],
        (value) => checked(key, value),
        () => this._revision++,
      );
    }
  }
}

declare module '../../controllers/controller.js' {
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
  return controller.navigationItem instanceof NavigationItem ? controller.navigationItem : PLAIN_ITEM;
}

import type { Container } from 'pixi.js';
import { checkBoolean, checkFunction } from '../../../foundation/core/checks.js';
import { reject } from '../../../foundation/core/errors.js';
import { inRange, oneOf, option, orNull, type OptionValues } from '../../../foundation/core/options.js';
import { checkDetents, type Detent } from '../../../foundation/layout/detents.js';
import type { Rect, Size } from '../../../foundation/layout/geometry.js';
import { Controller, type ControllerEvents, type ControllerOptions } from '../../../runtime/controllers/controller.js';
import type { View } from '../../../views/view.js';
import { checkAppearance, type PopupAppearance } from './popup-appearance.js';
import type { BarStyle } from './popup-geometry.js';
import type { PopupItem } from './popup-item.js';

/** Where the popup is, or is on its way to. */
export type PopupState = 'hidden' | 'bar' | 'open';

/** Gives the bar its items, in place of the content's `popupItem`. Nothing means that there is no such item. */
export interface PopupDataSource {
  /** The item that the bar starts with. */
  initialItem(): PopupItem | null | undefined;
  /** The item that a swipe back leads to, or nothing at the start. */
  itemBefore?(item: PopupItem): PopupItem | null | undefined;
  /** The item that a swipe onward leads to, or nothing at the end. */
  itemAfter?(item: PopupItem): PopupItem | null | undefined;
}

/** A view of a container's own for the bar to rest on. */
export interface PopupDock {
  /** The bar rests on its top edge. */
  readonly view: View;
  /** Between it and the bar, in layout units. Default 0. */
  readonly margin?: number;
  /** Told what the bar takes above the view, to add to the safe area of what lies under it. */
  onInset?(inset: number): void;
}

export interface CustomBarOptions {
  /** Whether a tap opens the popup. Default true. */
  readonly tap?: boolean;
  /** Whether a drag opens the popup. Default true. */
  readonly pan?: boolean;
  /** Whether the bar lights up under a press. Default true. */
  readonly highlight?: boolean;
  /** Default false: it floats. */
  readonly fullWidth?: boolean;
}

declare module '../../../runtime/controllers/controller.js' {
  interface ControllerOptions {
    /** What a `PopupContainer`'s bar shows for it. Default none. */
    popupItem?: PopupItem | null;
  }
  interface Controller {
    /** What a `PopupContainer`'s bar shows for this controller. It can be replaced at any time. */
    popupItem?: PopupItem | null;
    /** For a popup's content or a custom bar: called when the bar shows another item. */
    popupItemChanged?(item: PopupItem | null, previous: PopupItem | null): void;
    /** For a popup's content: where the bar's artwork flies to. Default an image view that shows the same image. */
    popupArtwork?: Container | null;
    /** For a popup's content: the only part of it that a closing drag can start on. */
    popupGestureView?: View | null;
    /** For a popup's content: places the close button in it. `null` leaves that to the container. */
    popupCloseButtonFrame?(size: Size): Rect | null;
    /** For a custom bar. */
    customBarOptions?: CustomBarOptions;
    /** For a container inside a `PopupContainer`. */
    popupDock?: PopupDock | null;
  }
}

export type PopupContainerOptions = ControllerOptions & Partial<PopupSettings>;

/** A "will" comes when the move is decided. One that is reversed has no "did". */
export interface PopupContainerEvents extends ControllerEvents {
  /** The bar is about to come up. */
  willPresentBar: [];
  /** The bar has arrived. */
  didPresentBar: [];
  /** The bar is about to leave. */
  willDismissBar: [];
  /** The bar has left. */
  didDismissBar: [];
  /** The bar is about to grow. */
  willOpen: [content: Controller];
  /** The popup has come to rest, open. */
  didOpen: [content: Controller];
  /** The popup is about to shrink to the bar. */
  willClose: [content: Controller];
  /** The popup has come to rest, as the bar. */
  didClose: [content: Controller];
  /** The popup has moved: 0 is the bar, and 1 open. */
  progress: [progress: number];
  /** The bar shows another item. */
  itemChange: [item: PopupItem | null, previous: PopupItem | null];
  /** The bar sets off to lie beside the tab bar, or back. */
  minimizedChange: [minimized: boolean];
}

export const POPUP_OPTIONS = {
  /** The bar's shape. Default `'auto'`: floating, and compact where either size class is. */
  barStyle: option<BarStyle | 'auto'>('auto', oneOf('auto', 'floating', 'floatingCompact', 'prominent', 'compact')),
  /** Shown in place of the item, as tall as its `preferredSize` or what it measures. It stays the caller's. Default none. */
  customBar: option<Controller | null>(
    null,
    orNull((subject, bar) =>
      bar instanceof Controller && !bar.destroyed ? bar : reject(subject, bar, 'a Controller or null'),
    ),
  ),
  /** The most that a floating bar is wide, in layout units. Default 700. */
  maxBarWidth: option(700, inRange(1)),
  /** The bar's look, on top of the theme's `popupBar` and under the item's. Default none. */
  barAppearance: option<PopupAppearance | null>(null, orNull(checkAppearance)),
  /** On top of `barAppearance`, while the bar lies beside a minimised tab bar. Default none. */
  inlineAppearance: option<PopupAppearance | null>(null, orNull(checkAppearance)),
  /** Whether the bar takes the material and background of what it rests on. Default true. */
  inheritsDockAppearance: option(true, checkBoolean),
  /** Whether scrolling onward moves the bar beside a minimised tab bar. Default false. */
  minimizesOnScroll: option(false, checkBoolean),
  /** How a finger opens and closes the popup. Default `'drag'`. */
  interaction: option<'auto' | 'snap' | 'drag' | 'scroll' | 'none'>(
    'drag',
    oneOf('auto', 'snap', 'drag', 'scroll', 'none'),
  ),
  /** The share of the height that a snap must be pulled to close. Default 0.32. */
  snapFraction: option(0.32, inRange(0.1, 0.9)),
  /** Asked as a drag starts; false refuses it. Default none. */
  shouldDrag: option<((towards: 'open' | 'bar' | 'hidden') => boolean) | null>(null, checkFunction),
  /** Whether a swipe down on the bar dismisses it. Default false. */
  dismissOnSwipe: option(false, checkBoolean),
  /** How far the popup opens, as for a sheet. Default `['large']`, the whole container. */
  detents: option<readonly Detent[]>(['large'], checkDetents),
  /** The close button's look. Default `'grabber'`. */
  closeButtonStyle: option<'grabber' | 'chevron' | 'round' | 'glass' | 'none'>(
    'grabber',
    oneOf('grabber', 'chevron', 'round', 'glass', 'none'),
  ),
  /** Where the close button lies. Default `'auto'`: leading for a round one, trailing for glass, else in the centre. */
  closeButtonPosition: option<'auto' | 'leading' | 'center' | 'trailing'>(
    'auto',
    oneOf('auto', 'leading', 'center', 'trailing'),
  ),
  /** Gives the items, in place of the content's `popupItem`. Default none. */
  dataSource: option<PopupDataSource | null>(
    null,
    orNull((subject, source) =>
      typeof source?.initialItem === 'function'
        ? source
        : reject(subject, source, 'an object with an initialItem function, or null'),
    ),
  ),
  /** Vibrates as it opens, closes and pages, where the browser can. Default false. */
  haptics: option(false, checkBoolean),
};

export type PopupSettings = OptionValues<typeof POPUP_OPTIONS>;

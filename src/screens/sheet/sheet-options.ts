import { Container, type ColorSource } from 'pixi.js';
import type { Material } from '../../engine/render/paint/material.js';
import {
  checkBoolean,
  checkFunction,
  checkKeys,
  checkOneOf,
  checkRange,
  checkSize,
  checkString,
} from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import {
  inRange,
  oneOf,
  option,
  orNull,
  pickOptions,
  type OptionTable,
  type OptionValues,
} from '../../foundation/core/options.js';
import { checkDetentKey, checkDetents, type Detent, type DetentKey } from '../../foundation/layout/detents.js';
import type { Edge } from '../../foundation/layout/docking.js';
import { EDGES } from '../../foundation/layout/geometry.js';
import { checkTiming, type Timing } from '../../foundation/physics/timing.js';
import {
  PRESENTATION_OPTIONS,
  type PresentationSettings,
} from '../../runtime/controllers/presentation/presentation-options.js';
import { checkGrabberStyle, type GrabberStyle } from '../../views/controls/grabber.js';
import type { Source } from '../../views/lifetime/ownership.js';
import { checkShadow, checkThemedColor, checkThemedMaterial, type Shadow } from '../../views/style.js';
import type { Themed } from '../../views/theme.js';

/** An instance stays the caller's. What a factory makes is destroyed with the sheet. */
export type SheetPart = Source<Container>;

/** These are read once, as the sheet is presented. */
const OPENING_OPTIONS = {
  /** The detent that the sheet opens at. Default the first one listed. */
  detent: option(null, orNull(checkKey)),
  /** False shows the sheet inside the selected tab, under the tab bar. Default true. */
  coversTabBar: option(true, checkBoolean),
};

export type SheetValues = SheetSettings & PresentationSettings & OptionValues<typeof OPENING_OPTIONS>;
export type SheetOptions = Partial<SheetValues>;

export const FLICK_SPEEDS = { none: 0, low: 300, normal: 600, high: 900 };
const DEFAULT_DETENTS = { attached: ['large'], floating: ['content'], drawer: ['medium', 'large'] } as const;

export const checkPart = orNull<SheetPart>((subject, part) =>
  typeof part === 'function' || (part instanceof Container && !part.destroyed)
    ? part
    : reject(subject, part, 'a view that has not been destroyed, a function that makes one, or null'),
);

/** A sheet that exists knows its space and its detents, so a change to an option can be checked against those. */
interface LiveSheet {
  _checkDetents(subject: string, detents: readonly Detent[]): void;
  _checkDetentKey(subject: string, key: DetentKey): void;
}

function checkSheetDetents(subject: string, given: readonly Detent[], sheet?: object): readonly Detent[] {
  const detents = checkDetents(subject, given);
  (sheet as LiveSheet | undefined)?._checkDetents(subject, detents);
  return detents;
}

function checkKey(subject: string, key: DetentKey, sheet?: object): DetentKey {
  (sheet as LiveSheet | undefined)?._checkDetentKey(subject, key);
  return key;
}

export const SHEET_OPTIONS = {
  /** The heights that the sheet rests at, in any order. Default `['large']`; `['content']` when floating; `['medium', 'large']` as a drawer. */
  detents: option<readonly Detent[]>(DEFAULT_DETENTS.attached, checkSheetDetents),
  /** Up to this detent there is no scrim, and what is behind takes input. Default none. */
  undimmedThrough: option<DetentKey | null>(null, orNull(checkKey)),
  /** False keeps the content at the tallest detent's height. Default true: it is laid out to what shows. */
  resizesContent: option(true, checkBoolean),
  /** The sheet's shape: joined to its edge, an inset card, or a drawer that fills the screen. Default `'attached'`. */
  form: option<'attached' | 'floating' | 'drawer'>('attached', oneOf('attached', 'floating', 'drawer')),
  /** The edge that the sheet comes from. Default `'bottom'`. */
  edge: option<Edge>('bottom', oneOf(...EDGES)),
  /** The sheet's shape in regular width. Default `'auto'`: a page if it is attached, dimmed and from the bottom, else a panel. */
  regularWidth: option<'auto' | 'page' | 'form' | 'panel' | 'full'>(
    'auto',
    oneOf('auto', 'page', 'form', 'panel', 'full'),
  ),
  /** False has the sheet fill the screen in compact height, with no detents. Default true. */
  attachesInCompactHeight: option(true, checkBoolean),
  /** The sheet's width in regular width and in compact height, in layout units. Default that of its shape. */
  width: option<number | 'content' | null>(
    null,
    orNull((subject, width) => (width === 'content' ? width : checkRange(subject, width, 1, Infinity))),
  ),
  /** Where the sheet lies when it is narrower than the screen. Default `'center'`. */
  align: option<'leading' | 'center' | 'trailing'>('center', oneOf('leading', 'center', 'trailing')),
  /** Adds the safe area at its edge to each detent, and keeps content out of it. Default true. */
  keepsSafeArea: option(true, checkBoolean),
  /** Whether the sheet makes room for the on-screen keyboard. Default true. */
  avoidsKeyboard: option(true, checkBoolean),
  /** Whether what is behind shrinks into a card at the large detent. Default true. */
  shrinksPresenter: option(true, checkBoolean),
  /** Where a drag may start. Default `'anywhere'`. */
  dragFrom: option<'anywhere' | 'header' | 'none'>('anywhere', oneOf('anywhere', 'header', 'none')),
  /** Whether scrolling expands the sheet first. With false, content scrolls at any detent. Default true. */
  scrollExpands: option(true, checkBoolean),
  /** The speed from which a release goes on to the next detent: 0, 300, 600 (the default), 900 or a number. */
  flickSpeed: option<'none' | 'low' | 'normal' | 'high' | number>('normal', (subject, speed) =>
    typeof speed === 'number'
      ? checkRange(subject, speed, 0, Infinity)
      : checkOneOf(subject, speed, ['none', 'low', 'normal', 'high']),
  ),
  /** False goes one detent at a time. Default true. */
  flicksThrough: option(true, checkBoolean),
  /** The share of a finger's movement that is lost, from 0, the default, to 1, at which a finger cannot move it. */
  resistance: option(0, inRange(0, 1)),
  /** Times moves between detents. One that starts with a finger's speed is a spring of that duration. Default `spring`. */
  detentTiming: option<Timing | null>(null, orNull(checkTiming)),
  /** Which ends it can be pulled past. Default `'both'`. */
  bounce: option<'both' | 'lowest' | 'highest' | 'none'>('both', oneOf('both', 'lowest', 'highest', 'none')),
  /** The share of the lowest detent that must be pulled away to dismiss it. Default 0.5. */
  dismissThreshold: option(0.5, inRange(0, 1)),
  /** Asked as a drag starts; false refuses it. Default none. */
  shouldDrag: option<((direction: 'expand' | 'collapse') => boolean) | null>(null, checkFunction),
  /** Asked before the user changes the detent; false refuses. Default none. */
  shouldChangeDetent: option<((to: DetentKey, from: DetentKey) => boolean) | null>(null, checkFunction),
  /** Whether a grabber shows. Default `'auto'`: if there is more than one detent to drag between. */
  grabber: option<boolean | 'auto'>('auto', oneOf<boolean | 'auto'>(true, false, 'auto')),
  /** The grabber's place, size and colour. Default inside, 36 by 5 layout units. */
  grabberStyle: option<GrabberStyle>({}, checkGrabberStyle),
  /** Shows a close button in the corner. Default false. */
  closeButton: option(false, checkBoolean),
  /** Shown as the header, if there is no other. Default none. */
  title: option('', checkString),
  /** Stays at the sheet's top, in place of `title`. Default none. */
  header: option<SheetPart | null>(null, checkPart),
  /** Stays at the sheet's bottom at every detent. Default none. */
  footer: option<SheetPart | null>(null, checkPart),
  /** The corners' radius, in layout units. Default that of the form. */
  cornerRadius: option<number | null>(null, orNull(checkSize)),
  /** The sheet's shadow. Default a soft one, with a blur of 20 layout units. */
  shadow: option<Shadow | null>({ color: 'rgba(0, 0, 0, 0.16)', blur: 20 }, checkShadow),
  /** The sheet's colour. Default the controller's, or none if there is a material or a background view. */
  background: option<Themed<ColorSource | null>>(null, checkThemedColor),
  /** A material behind the content, such as `glass()`. Default none. */
  material: option<Themed<Material | null>>(null, checkThemedMaterial),
  /** Fills the sheet, behind all else. Default none. */
  backgroundView: option<SheetPart | null>(null, checkPart),
};

export type SheetSettings = OptionValues<typeof SHEET_OPTIONS>;

const allOptions = (): OptionTable<SheetValues> => ({ ...SHEET_OPTIONS, ...PRESENTATION_OPTIONS, ...OPENING_OPTIONS });

/** A sheet's options, checked and with their defaults. Other keys are passed over. `name` names their owner in errors. */
export function pickSheetOptions(name: string, options: SheetOptions): SheetValues {
  const values = pickOptions(name, allOptions(), options);
  if (options.detents === undefined) values.detents = DEFAULT_DETENTS[values.form];
  for (const key of ['detent', 'undimmedThrough'] as const)
    if (values[key] !== null) checkDetentKey(`${name}: ${key}`, values[key], values.detents);
  return values;
}

/** As `pickSheetOptions`, but takes no other keys than those of `more`, the table of a style that builds on the sheet. */
export function checkSheetOptions<More = unknown>(
  name: string,
  options: SheetOptions & NoInfer<Partial<More>>,
  more = {} as OptionTable<More>,
): SheetValues & More {
  checkKeys(`${name}: options`, options, Object.keys({ ...allOptions(), ...more }));
  return { ...pickSheetOptions(name, options), ...pickOptions(name, more, options) };
}

declare module '../../runtime/controllers/controller.js' {
  interface ControllerOptions {
    /** Replaces the detents of the sheet around it while it is on top. Default none. */
    sheetDetents?: readonly Detent[] | null;
  }
  interface Controller {
    /** Replaces the detents of the sheet around this controller while it is the screen on top. */
    sheetDetents?: readonly Detent[] | null;
  }
}

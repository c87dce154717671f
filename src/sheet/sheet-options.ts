import { Container, type ColorSource } from 'pixi.js';
import { PRESENTATION_OPTIONS, type PresentationSettings } from '../controllers/presentation/presentation-options.js';
import {
  checkBoolean,
  checkFunction,
  checkKeys,
  checkOneOf,
  checkRange,
  checkSize,
  checkString,
} from '../core/checks.js';
import { reject } from '../core/errors.js';
import { checkOptions, oneOf, orNull, type Check, type OptionTable } from '../core/options.js';
import { checkDetentKey, checkDetents, type Detent, type DetentKey } from '../layout/detents.js';
import type { Edge } from '../layout/docking.js';
import { EDGES } from '../layout/geometry.js';
import { checkMaterial, type Material } from '../render/paint/material.js';
import { checkThemedColor, resolveShadow, type Shadow } from '../views/style.js';
import { pick, THEMES, type Themed } from '../views/theme.js';

/** An instance stays the caller's. What a factory makes is destroyed with the sheet. */
export type SheetPart = Container | (() => Container);

export interface GrabberStyle {
  /** Default `'inside'`. */
  readonly placement?: 'inside' | 'outside';
  /** Along the sheet's edge, in layout units. Default 36. */
  readonly width?: number;
  /** In layout units. Default 5. */
  readonly height?: number;
  /** Default a grey of the theme. */
  readonly color?: Themed<ColorSource>;
}

/** Each is a live property of the sheet's presentation too. */
export interface SheetSettings {
  /** Where it rests, in any order. Default `['large']`; `['content']` when floating; `['medium', 'large']` as a drawer. */
  detents: readonly Detent[];
  /** Up to this detent there is no scrim, and what is behind takes input. Default none. */
  undimmedThrough: DetentKey | null;
  /** False keeps the content at the tallest detent's height. Default true: it is laid out to what shows. */
  resizesContent: boolean;

  /** Default `'attached'`. */
  form: 'attached' | 'floating' | 'drawer';
  /** Where it comes from. Default `'bottom'`. */
  edge: Edge;
  /** Its shape in regular width. Default `'auto'`: a page if it is attached, dimmed and from the bottom, else a panel. */
  regularWidth: 'auto' | 'page' | 'form' | 'panel' | 'full';
  /** In regular width and in compact height, in layout units. Default that of its shape. */
  width: number | 'content' | null;
  /** Where it lies when it is narrower than the screen. Default `'center'`. */
  align: 'leading' | 'center' | 'trailing';
  /** Adds the safe area at its edge to each detent, and keeps content out of it. Default true. */
  keepsSafeArea: boolean;
  /** Default true. */
  avoidsKeyboard: boolean;
  /** Whether what is behind shrinks into a card at the large detent. Default true. */
  shrinksPresenter: boolean;

  /** Default `'anywhere'`. */
  dragFrom: 'anywhere' | 'header' | 'none';
  /** Whether scrolling expands the sheet first. With false, content scrolls at any detent. Default true. */
  scrollExpands: boolean;
  /** The speed from which a release goes on to the next detent: 0, 300, 600 (the default), 900 or a number. */
  flickSpeed: 'none' | 'low' | 'normal' | 'high' | number;
  /** False goes one detent at a time. Default true. */
  flicksThrough: boolean;
  /** The share of a finger's movement that is lost, from 0, the default, to 0.95. */
  resistance: number;
  /** Which ends it can be pulled past. Default `'both'`. */
  bounce: 'both' | 'lowest' | 'highest' | 'none';
  /** The share of the lowest detent that must be pulled away to dismiss it. Default 0.5. */
  dismissThreshold: number;
  /** Asked as a drag starts; false refuses it. Default none. */
  shouldDrag: ((direction: 'expand' | 'collapse') => boolean) | null;
  /** Asked before the user changes the detent; false refuses. Default none. */
  shouldChangeDetent: ((to: DetentKey, from: DetentKey) => boolean) | null;

  /** Default `'auto'`: shown if there is more than one detent to drag between. */
  grabber: boolean | 'auto';
  /** Default inside, 36 by 5 layout units. */
  grabberStyle: GrabberStyle;
  /** Default false. */
  closeButton: boolean;
  /** Shown as the header, if there is no other. Default none. */
  title: string;
  /** Stays at the sheet's top, in place of `title`. Default none. */
  header: SheetPart | null;
  /** Stays at the sheet's bottom at every detent. Default none. */
  footer: SheetPart | null;
  /** In layout units. Default that of its form. */
  cornerRadius: number | null;
  /** Default a soft one, with a blur of 20 layout units. */
  shadow: Shadow | null;
  /** Default the controller's, or none if there is a material or a background view. */
  background: Themed<ColorSource | null>;
  /** Behind its content, such as `glass()`. Default none. */
  material: Themed<Material | null>;
  /** Fills the sheet, behind all else. Default none. */
  backgroundView: SheetPart | null;
}

/** What is read once, as it is presented. */
interface OpeningSettings {
  /** Where it opens. Default the first detent listed. */
  detent: DetentKey | null;
  /** False shows it inside the selected tab, under the tab bar. Default true. */
  coversTabBar: boolean;
}

export type SheetValues = SheetSettings & PresentationSettings & OpeningSettings;
export type SheetOptions = Partial<SheetValues>;

export const FLICK_SPEEDS = { none: 0, low: 300, normal: 600, high: 900 };
const DEFAULT_DETENTS = { attached: ['large'], floating: ['content'], drawer: ['medium', 'large'] } as const;

export const checkPart = orNull<SheetPart>((subject, part) =>
  typeof part === 'function' || (part instanceof Container && !part.destroyed)
    ? part
    : reject(subject, part, 'a view that has not been destroyed, a function that makes one, or null'),
);

export function checkGrabberStyle(subject: string, style: GrabberStyle): GrabberStyle {
  checkKeys(subject, style, ['placement', 'width', 'height', 'color']);
  checkOneOf(`${subject}.placement`, style.placement ?? 'inside', ['inside', 'outside']);
  for (const side of ['width', 'height'] as const) checkSize(`${subject}.${side}`, style[side] ?? 0);
  checkThemedColor(`${subject}.color`, style.color ?? null);
  return { ...style };
}

/** A key can only be checked against a list. */
const anyKey: Check<DetentKey | null> = (_, key) => key;

export const SHEET_OPTIONS: OptionTable<SheetSettings> = {
  detents: [DEFAULT_DETENTS.attached, checkDetents],
  undimmedThrough: [null, anyKey],
  resizesContent: [true, checkBoolean],
  form: ['attached', oneOf('attached', 'floating', 'drawer')],
  edge: ['bottom', oneOf(...EDGES)],
  regularWidth: ['auto', oneOf('auto', 'page', 'form', 'panel', 'full')],
  width: [null, orNull((subject, width) => (width === 'content' ? width : checkRange(subject, width, 1, Infinity)))],
  align: ['center', oneOf('leading', 'center', 'trailing')],
  keepsSafeArea: [true, checkBoolean],
  avoidsKeyboard: [true, checkBoolean],
  shrinksPresenter: [true, checkBoolean],
  dragFrom: ['anywhere', oneOf('anywhere', 'header', 'none')],
  scrollExpands: [true, checkBoolean],
  flickSpeed: [
    'normal',
    (subject, speed) =>
      typeof speed === 'number'
        ? checkRange(subject, speed, 0, Infinity)
        : checkOneOf(subject, speed, ['none', 'low', 'normal', 'high']),
  ],
  flicksThrough: [true, checkBoolean],
  resistance: [0, (subject, share) => checkRange(subject, share, 0, 0.95)],
  bounce: ['both', oneOf('both', 'lowest', 'highest', 'none')],
  dismissThreshold: [0.5, (subject, share) => checkRange(subject, share, 0, 1)],
  shouldDrag: [null, checkFunction],
  shouldChangeDetent: [null, checkFunction],
  grabber: ['auto', oneOf<boolean | 'auto'>(true, false, 'auto')],
  grabberStyle: [{}, checkGrabberStyle],
  closeButton: [false, checkBoolean],
  title: ['', checkString],
  header: [null, checkPart],
  footer: [null, checkPart],
  cornerRadius: [null, orNull(checkSize)],
  shadow: [
    { color: 'rgba(0, 0, 0, 0.16)', blur: 20 },
    (subject, shadow) => resolveShadow(shadow, THEMES.light, subject) && shadow,
  ],
  background: [null, checkThemedColor],
  material: [
    null,
    (subject, material) => {
      const picked = pick(material, THEMES.light);
      if (picked !== null) checkMaterial(subject, picked);
      return material;
    },
  ],
  backgroundView: [null, checkPart],
};

/** `name` names their owner in errors. `more` has the options of a style that builds on the sheet. */
export function checkSheetOptions<More = unknown>(
  name: string,
  options: SheetOptions & NoInfer<Partial<More>>,
  more?: OptionTable<More>,
): SheetValues & More {
  const opening: OptionTable<OpeningSettings> = { detent: [null, anyKey], coversTabBar: [true, checkBoolean] };
  const table = { ...SHEET_OPTIONS, ...PRESENTATION_OPTIONS, ...opening, ...more } as OptionTable<SheetValues>;
  const values = checkOptions(name, table, options);
  if (options.detents === undefined) values.detents = DEFAULT_DETENTS[values.form];
  for (const key of ['detent', 'undimmedThrough'] as const)
    if (values[key] !== null) checkDetentKey(`${name}: ${key}`, values[key], values.detents);
  return values as SheetValues & More;
}

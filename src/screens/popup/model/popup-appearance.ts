import type { ColorSource } from 'pixi.js';
import type { Material } from '../../../engine/render/paint/material.js';
import { checkBoolean, checkKeys, checkSize, checkString } from '../../../foundation/core/checks.js';
import { inRange, oneOf, option, orNull, pickOptions, type OptionValues } from '../../../foundation/core/options.js';
import type { Direction } from '../../../foundation/layout/geometry.js';
import { checkShadow, checkThemedColor, checkThemedMaterial, type Shadow } from '../../../views/style.js';
import { FLOATING_SHADOW, type Themed } from '../../../views/theme.js';

export type PopupAppearance = Readonly<Partial<BarLook>>;

declare module '../../../views/theme.js' {
  interface Theme {
    /** For every popup bar. */
    readonly popupBar?: PopupAppearance;
  }
}

const APPEARANCE_OPTIONS = {
  /** The bar's material. Default the dock's, or else the theme's for a bar of its kind. */
  material: option<Themed<Material | null>>((theme) => theme.floatingMaterial, checkThemedMaterial),
  /** A colour over the material. Default the style's. */
  background: option<Themed<ColorSource | null>>(null, checkThemedColor),
  /** The bar's radius, in layout units. Default the style's. */
  cornerRadius: option<number | null>(null, orNull(checkSize)),
  /** The bar's shadow. Default the style's. */
  shadow: option<Shadow | null>(FLOATING_SHADOW, checkShadow),
  /** The artwork's shadow. Default the style's. */
  imageShadow: option<Shadow | null>({ color: 'rgba(0, 0, 0, 0.14)', blur: 6, offsetY: 1 }, checkShadow),
  /** The progress line's colour. Default the theme's accent. */
  tint: option<Themed<ColorSource | null>>((theme) => theme.accent, checkThemedColor),
  /** The accent of the item's buttons. Default the theme's. */
  buttonTint: option<Themed<ColorSource | null>>(null, checkThemedColor),
  /** Which way the bar is laid out. Default that of its container. */
  direction: option<Direction | null>(null, oneOf('ltr', 'rtl', null)),
  /** The font of the title and the subtitle. Default the theme's. */
  fontFamily: option<string | null>(null, orNull(checkString)),
  /** The title's font weight, from 1 to 1000. Default the style's. */
  titleWeight: option<number | null>(null, orNull(inRange(1, 1000))),
  /** The subtitle's font weight, from 1 to 1000. Default 400. */
  subtitleWeight: option(400, inRange(1, 1000)),
  /** The title's colour. Default the theme's `label`. */
  titleColor: option<Themed<ColorSource | null>>(null, checkThemedColor),
  /** The subtitle's colour. Default the style's. */
  subtitleColor: option<Themed<ColorSource | null>>(null, checkThemedColor),
  /** The title's font size, in layout units. Default the style's. */
  titleSize: option<number | null>(null, orNull(inRange(1, 64))),
  /** The subtitle's font size, in layout units. Default the style's. */
  subtitleSize: option<number | null>(null, orNull(inRange(1, 64))),
  /** Shown under a press, unless the material responds by itself. */
  highlightColor: option<Themed<ColorSource | null>>((theme) => theme.fill, checkThemedColor),
  /** Where the progress line lies. Default `'bottom'`. */
  progress: option<'top' | 'bottom' | 'none'>('bottom', oneOf('top', 'bottom', 'none')),
  /** A bright rim. Default false. */
  shine: option(false, checkBoolean),
  /** Whether its buttons change their order in right-to-left. Default false, as for playback controls. */
  mirrorsButtons: option(false, checkBoolean),
  /** Whether long titles scroll, rather than end in an ellipsis. Default true for a floating bar. */
  marquee: option(true, checkBoolean),
  /** How fast long titles scroll, in units per second. Default 30. */
  marqueeSpeed: option(30, inRange(1, 10_000)),
  /** How long they rest before they scroll, in milliseconds. Default 2000. */
  marqueeDelay: option(2000, checkSize),
};

export type BarLook = OptionValues<typeof APPEARANCE_OPTIONS>;

const FLOATING = pickOptions('', APPEARANCE_OPTIONS, {});
const EDGE_TO_EDGE: BarLook = { ...FLOATING, material: (theme) => theme.barMaterial, shadow: null, marquee: false };

/** Returns a copy that nobody can change, so that a change is always an assignment that can be seen. */
export function checkAppearance(subject: string, appearance: PopupAppearance): PopupAppearance {
  checkKeys(subject, appearance, Object.keys(APPEARANCE_OPTIONS));
  const given = Object.entries(appearance).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) APPEARANCE_OPTIONS[key as keyof BarLook][1](`${subject}.${key}`, value as never);
  return Object.freeze(Object.fromEntries(given));
}

/** `appearances` run from the weakest to the strongest. */
export function lookOf(floats: boolean, appearances: readonly (PopupAppearance | null | undefined)[]): BarLook {
  return Object.assign({}, floats ? FLOATING : EDGE_TO_EDGE, ...appearances) as BarLook;
}

import type { ColorSource } from 'pixi.js';
import { checkBoolean, checkKeys, checkRange, checkSize } from '../../core/checks.js';
import { oneOf, orNull, type OptionTable } from '../../core/options.js';
import type { Material } from '../../render/paint/material.js';
import { SHEET_OPTIONS } from '../../sheet/sheet-options.js';
import { checkThemedColor, type Shadow } from '../../views/style.js';
import { FLOATING_SHADOW, type Themed } from '../../views/theme.js';

/** How a popup bar looks, with nothing left to inherit. */
export interface BarLook {
  /** Default the dock's, or else the theme's for a bar of its kind. */
  material: Themed<Material | null>;
  /** Over the material. Default the style's. */
  background: Themed<ColorSource | null>;
  /** In layout units. Default that of its style. */
  cornerRadius: number | null;
  /** Of the bar. Default the style's. */
  shadow: Shadow | null;
  /** Of the artwork. Default the style's. */
  imageShadow: Shadow | null;
  /** Of the progress line. Default the theme's accent. */
  tint: Themed<ColorSource | null>;
  /** Default the theme's `label`. */
  titleColor: Themed<ColorSource | null>;
  /** Default the style's. */
  subtitleColor: Themed<ColorSource | null>;
  /** In layout units. Default that of its style. */
  titleSize: number | null;
  /** The font size, in layout units. Default the style's. */
  subtitleSize: number | null;
  /** Shown under a press, unless the material responds by itself. */
  highlightColor: Themed<ColorSource | null>;
  /** Default `'bottom'`. */
  progress: 'top' | 'bottom' | 'none';
  /** A bright rim. Default false. */
  shine: boolean;
  /** Whether its buttons change their order in right-to-left. Default false, as for playback controls. */
  mirrorsButtons: boolean;
  /** Whether long titles scroll, rather than end in an ellipsis. Default true for a floating bar. */
  marquee: boolean;
  /** In units per second. Default 30. */
  marqueeSpeed: number;
  /** In milliseconds. Default 2000. */
  marqueeDelay: number;
}

export type PopupAppearance = Readonly<Partial<BarLook>>;

declare module '../../views/theme.js' {
  interface Theme {
    /** For every popup bar. */
    readonly popupBar?: PopupAppearance;
  }
}

const fontSize = [null, orNull<number>((subject, size) => checkRange(subject, size, 1, 64))] as const;
const checkShadow = SHEET_OPTIONS.shadow[1];

const TABLE: OptionTable<BarLook> = {
  material: [(theme) => theme.floatingMaterial, SHEET_OPTIONS.material[1]],
  background: [null, checkThemedColor],
  cornerRadius: [null, orNull(checkSize)],
  shadow: [FLOATING_SHADOW, checkShadow],
  imageShadow: [{ color: 'rgba(0, 0, 0, 0.14)', blur: 6, offsetY: 1 }, checkShadow],
  tint: [(theme) => theme.accent, checkThemedColor],
  titleColor: [null, checkThemedColor],
  subtitleColor: [null, checkThemedColor],
  titleSize: fontSize,
  subtitleSize: fontSize,
  highlightColor: [(theme) => theme.fill, checkThemedColor],
  progress: ['bottom', oneOf('top', 'bottom', 'none')],
  shine: [false, checkBoolean],
  mirrorsButtons: [false, checkBoolean],
  marquee: [true, checkBoolean],
  marqueeSpeed: [30, (subject, speed) => checkRange(subject, speed, 1, 10_000)],
  marqueeDelay: [2000, checkSize],
};

const FLOATING = Object.fromEntries(Object.entries(TABLE).map(([key, [value]]) => [key, value])) as unknown as BarLook;
const EDGE_TO_EDGE: BarLook = { ...FLOATING, material: (theme) => theme.barMaterial, shadow: null, marquee: false };

/** Returns a copy that nobody can change, so that a change is always an assignment that can be seen. */
export function checkAppearance(subject: string, appearance: PopupAppearance): PopupAppearance {
  checkKeys(subject, appearance, Object.keys(TABLE));
  const given = Object.entries(appearance).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) TABLE[key as keyof BarLook][1](`${subject}.${key}`, value as never);
  return Object.freeze(Object.fromEntries(given));
}

/** `appearances` run from the weakest to the strongest. */
export function lookOf(floats: boolean, appearances: readonly (PopupAppearance | null | undefined)[]): BarLook {
  return Object.assign({}, floats ? FLOATING : EDGE_TO_EDGE, ...appearances) as BarLook;
}

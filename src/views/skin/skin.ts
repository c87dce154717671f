import type { ColorSource } from 'pixi.js';
import type { Material } from '../../engine/render/paint/material.js';
import { checkFinite, checkKeys, checkSize } from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import {
  checkBorder,
  checkPadding,
  checkRadius,
  checkShadow,
  checkThemedColor,
  checkThemedMaterial,
} from '../style.js';
import type { Border, CornerRadius, Padding, Shadow } from '../style.js';
import { checkThemeOptions, type Theme, type Themed, type ThemeOptions } from '../theme.js';
import { SKIN_PARTS, SKIN_STATES, type SkinPart, type SkinState } from './parts.js';

declare module '../theme.js' {
  interface Theme {
    /** The looks of the parts that the library draws. Default none. */
    readonly skin?: Skin | null;
  }
}

/** How text is drawn. `textStyle` makes one. */
export interface TextStyle {
  /** The colour that it was given, which a part's icons take too. */
  readonly color?: Themed<ColorSource>;
  /** Tells it from a plain object. */
  readonly isTextStyle: true;
}

/** How one part looks. What is left out stays as it is without a skin. */
export interface PartLook extends Partial<Readonly<Record<SkinState, PartLook>>> {
  /** A colour or a fill. A nine-slice or a picture also takes away the part's own corners, border, shadow and material. */
  readonly background?: Themed<ColorSource | null>;
  /** As a view's. */
  readonly cornerRadius?: CornerRadius;
  /** As a view's. */
  readonly border?: Border | null;
  /** As a view's. */
  readonly shadow?: Shadow | null;
  /** As a view's. */
  readonly material?: Themed<Material | null>;
  /** For the part's text. Its colour is also that of the part's icons and marks. */
  readonly text?: TextStyle;
  /** What the part keeps clear inside its edges, in layout units. Default that of its background. */
  readonly padding?: Padding;
  /** For a part with a size of its own, in layout units. */
  readonly width?: number;
  /** For a part with a size of its own, in layout units. For a button, a field or a row it is the least. */
  readonly height?: number;
  /** Between a dialog's buttons, in place of lines, or between a bar's, in layout units. */
  readonly gap?: number;
  /** In a `pressed` look: how much the control, or a thumb or a tab indicator, shrinks or grows. */
  readonly scale?: number;
  /** In a `pressed` look: how far the control moves down, in layout units. */
  readonly offsetY?: number;
}

/** A look for each part that the library draws, and for its states. It is a plain value. */
export interface Skin extends Partial<Readonly<Record<SkinPart, PartLook>>> {
  /** Colours and fonts in place of the theme's defaults. What the theme itself is given still comes first. */
  readonly palette?: Partial<Omit<Theme, 'scheme' | 'contrast' | 'skin'>>;
  /** For every label, under the label's own options. */
  readonly text?: TextStyle;
}

export function checkTextStyle(subject: string, style: TextStyle): TextStyle {
  return style?.isTextStyle ? style : reject(subject, style, 'the result of textStyle()');
}

type Checks = Record<string, (subject: string, value: never) => unknown>;

function checkAll<Value extends object>(subject: string, value: Value, checks: Checks): Value {
  for (const [key, each] of Object.entries(checkKeys(subject, value, Object.keys(checks))))
    if (each !== undefined) checks[key]!(`${subject}.${key}`, each as never);
  return value;
}

const asLooks = (names: readonly string[]): Checks => Object.fromEntries(names.map((name) => [name, checkLook]));

function checkLook(subject: string, look: PartLook): PartLook {
  return checkAll(subject, look, {
    ...asLooks(SKIN_STATES),
    background: checkThemedColor,
    cornerRadius: checkRadius,
    border: checkBorder,
    shadow: checkShadow,
    material: checkThemedMaterial,
    text: checkTextStyle,
    padding: checkPadding,
    width: checkSize,
    height: checkSize,
    gap: checkSize,
    scale: checkSize,
    offsetY: checkFinite,
  });
}

/** As `checkThemeOptions`, and checks the skins in it too. */
export function checkTheme(subject: string, options: ThemeOptions): ThemeOptions {
  const checked = checkThemeOptions(subject, options);
  for (const values of [checked, checked.light, checked.dark])
    if (values?.skin !== undefined) checkSkin(`${subject}.skin`, values.skin);
  return checked;
}

export function checkSkin(subject: string, skin: Skin | null): void {
  if (skin !== null)
    checkAll(subject, skin, { ...asLooks(SKIN_PARTS), palette: checkThemeOptions, text: checkTextStyle });
}

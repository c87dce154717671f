import type { ColorSource } from 'pixi.js';
import { checkBoolean, checkKeys, checkRange, checkString } from '../../../foundation/core/checks.js';
import { inRange, option, type Check, type OptionValues } from '../../../foundation/core/options.js';
import { checkColor, resolveShadow, themeOf, type Shadow } from '../../style.js';
import type { Themed } from '../../theme.js';

/** A line around each letter. */
export interface Outline {
  /** Default black. */
  readonly color?: Themed<ColorSource>;
  /** How far it reaches beyond the letter, in layout units. Default 1. */
  readonly width?: number;
}

function checkOutline(subject: string, outline: Outline | null): Outline | null {
  if (outline === null) return null;
  const { color = '#000000', width = 1 } = checkKeys(subject, outline, ['color', 'width']);
  return { color: checkColor(`${subject}.color`, color), width: checkRange(`${subject}.width`, width, 0, 100) };
}

/** In layout units. A text's shadow is rasterised with each line, so its blur and its offsets cost memory. */
const SHADOW_REACH = 200;

const checkTextShadow: Check<Shadow | null> = (subject, shadow, owner) => {
  resolveShadow(shadow, themeOf(owner), subject, SHADOW_REACH);
  return shadow && { ...shadow };
};

const unset = <Value>(check: Check<Value>): readonly [Value, Check<Value>, boolean?] =>
  option(undefined as Value, check);

export const TEXT_STYLE_OPTIONS = {
  /** A CSS font family list. */
  fontFamily: unset(checkString),
  /** The name of a Pixi `BitmapFont` that is installed or loaded, to draw with in place of `fontFamily`. */
  bitmapFont: unset(checkString),
  /** In layout units. */
  fontSize: unset(inRange(1, 1000)),
  /** From 1 to 1000, as in CSS. */
  fontWeight: unset(inRange(1, 1000)),
  /** Default false. */
  italic: unset(checkBoolean),
  /** A colour, or a gradient, which runs across each line. */
  color: unset(checkColor),
  /** Between letters, in layout units. Scripts whose letters join are left as they are. Default 0. */
  letterSpacing: unset(inRange(-100, 100)),
  /** As a multiple of the font size. Default 1.22. */
  lineHeight: unset(inRange(0.5, 10)),
  /** Default none. */
  outline: unset(checkOutline),
  /** Default none. Its `blur` is 2 and its `offsetY` 1 unless they are given. Its `blur` and its offsets reach at most 200. */
  shadow: unset<Shadow | null>(checkTextShadow),
};

export interface TextStyleOptions extends Partial<OptionValues<typeof TEXT_STYLE_OPTIONS>> {}

import { toCss } from '../../../engine/render/primitives/color.js';
import { sameItems } from '../../../foundation/core/arrays.js';
import { Attached } from '../../../foundation/core/attached.js';
import { VitrineError } from '../../../foundation/core/errors.js';
import { checkOptions } from '../../../foundation/core/options.js';
import type { TextStyle } from '../../skin/skin.js';
import { resolveColor } from '../../style.js';
import type { Font, FontDescription } from '../font.js';
import type { Label, StyleParts } from '../label.js';
import { BitmapFace } from './bitmap-font.js';
import { bitmapFontNamed } from './loaded-font.js';
import { TEXT_STYLE_OPTIONS, type TextStyleOptions } from './style-settings.js';
import { StyledFont } from './styled-font.js';

const settingsOf = new WeakMap<TextStyle, TextStyleOptions>();
/** What each font was made from. */
const sources = new Attached<Font, readonly unknown[]>();

/** The skin's style for all text, where the label's own options say nothing. */
function baseSettings(label: Label, plain: FontDescription): TextStyleOptions {
  const { fontFamily, fontSize, fontWeight, color, bitmapFont, ...effects } =
    settingsOf.get(label.theme.skin?.text as TextStyle) ?? {};
  const isPlainColor = plain.color === toCss(resolveColor('theme.label', label.theme.label, label.theme)!);
  return {
    ...effects,
    ...(label.fontFamily === null && { fontFamily, bitmapFont }),
    ...(label.fontSize === 17 && { fontSize }),
    ...(label.fontWeight === 400 && { fontWeight }),
    ...(isPlainColor && { color }),
  };
}

function fontFor(label: Label, plain: FontDescription, known: Font | undefined): Font {
  const { theme } = label;
  const styles = [label._look.text, label.textStyle];
  const source = [...Object.values(plain), ...styles, theme];
  if (known && sameItems(sources.get(known) ?? [], source)) return known;
  const settings = baseSettings(label, plain);
  for (const own of styles.map((style) => style && settingsOf.get(style)))
    Object.assign(settings, own?.fontFamily && { bitmapFont: undefined }, own);
  const {
    fontFamily: family = plain.family,
    fontSize,
    fontWeight: weight = plain.weight,
    color,
    bitmapFont,
  } = settings;
  const css = color === undefined ? plain.color : toCss(resolveColor('textStyle: color', color, theme)!);
  const description = { ...plain, family, weight, color: css, size: fontSize ? fontSize * plain.scale : plain.size };
  const font =
    bitmapFont && bitmapFontNamed(bitmapFont)
      ? new BitmapFace(description, settings)
      : new StyledFont(description, settings, theme);
  sources.set(font, source);
  return font;
}

/** A style for a label's `textStyle`, or for the text of a skin's part. What it leaves out stays as it is. */
export function textStyle(options: TextStyleOptions): TextStyle {
  const checked = Object.entries(checkOptions('textStyle', TEXT_STYLE_OPTIONS, options));
  const settings: TextStyleOptions = Object.fromEntries(checked.filter(([, value]) => value !== undefined));
  if (settings.bitmapFont !== undefined && !bitmapFontNamed(settings.bitmapFont))
    throw new VitrineError(
      `textStyle: bitmapFont is ${JSON.stringify(settings.bitmapFont)}, but no font of that name is installed. Load it, or call BitmapFont.install, first.`,
    );
  const style: TextStyle & StyleParts = Object.freeze({ isTextStyle: true, color: settings.color, _fontFor: fontFor });
  settingsOf.set(style, settings);
  return style;
}

/** `style` with other settings. */
export function restyled(style: TextStyle | null, settings: TextStyleOptions): TextStyle {
  return textStyle({ ...(style && settingsOf.get(style)), ...settings });
}

import type { ColorSource } from 'pixi.js';
import { blur } from '../engine/render/materials/blur.js';
import { glass } from '../engine/render/materials/glass.js';
import { checkMaterial, type Material } from '../engine/render/paint/material.js';
import { toRgba } from '../engine/render/primitives/color.js';
import { checkKeys, checkOneOf, checkRange, checkSizes, checkString } from '../foundation/core/checks.js';

/** The measures of `card()`. */
export interface CardLook {
  /** How much of the presenter shows above the card, in layout units. Default 16. */
  readonly verticalSpacing: number;
  /** How far the presenter recedes from each side, in layout units. Default 16. */
  readonly horizontalInset: number;
  /** What the grabber takes from the top of the content's safe area, in layout units. Default 16. */
  readonly grabberAreaHeight: number;
  /** In layout units. Default 12. */
  readonly cornerRadius: number;
  /** The brightness that each card leaves to what is behind it. Default 0.8. */
  readonly backFade: number;
}

/** The colours, font and materials that views inherit. */
export interface Theme {
  /** Which of the two sets the defaults come from. */
  readonly scheme: 'light' | 'dark';
  /** `'more'` under the Vitrine's `moreContrast`. */
  readonly contrast: 'normal' | 'more';
  /** A CSS font family list. */
  readonly fontFamily: string;
  /** Buttons and the selected tab. */
  readonly accent: ColorSource;
  /** The background of controllers. Default white, or black. */
  readonly background: ColorSource;
  /** What lies above the background: an open popup, a card. */
  readonly raisedBackground: ColorSource;
  /** Text. Default black, or white. */
  readonly label: ColorSource;
  /** Subtitles, placeholders and tabs that are not selected. Default a grey. */
  readonly secondaryLabel: ColorSource;
  /** Hairlines. Default a translucent grey. */
  readonly separator: ColorSource;
  /** Tracks, placeholders and pressed rows. */
  readonly fill: ColorSource;
  /** Bars that touch an edge. */
  readonly barMaterial: Material;
  /** Bars that float. */
  readonly floatingMaterial: Material;
  /** Defaults for every `card()`. */
  readonly card: Partial<CardLook>;
}

/** `'auto'` follows the system. */
export type ColorScheme = 'light' | 'dark' | 'auto';

type ThemeValues = Partial<Omit<Theme, 'scheme' | 'contrast'>>;

/** A scheme, and any values to use in place of its own. */
export interface ThemeOptions extends ThemeValues {
  /** Default `'auto'`. */
  readonly scheme?: ColorScheme;
  /** Values for the light scheme alone, on top of the others. Default none. */
  readonly light?: ThemeValues;
  /** Values for the dark scheme alone, on top of the others. Default none. */
  readonly dark?: ThemeValues;
}

/** A value, or a function that picks it from the theme and is asked again when that changes. */
export type Themed<Value> = Value | ((theme: Theme) => Value);

const FONT_FAMILY = 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';
const CARD_KEYS = ['verticalSpacing', 'horizontalInset', 'grabberAreaHeight', 'cornerRadius', 'backFade'] as const;
const BAR_MATERIAL = blur({ preset: 'chrome' });
const FLOATING_MATERIAL = glass({ sigma: 8, interactive: true });

export const FLOATING_SHADOW = { color: 'rgba(0, 0, 0, 0.14)', blur: 22, offsetY: 5 };

export const THEMES: Readonly<Record<Theme['scheme'], Theme>> = {
  light: {
    scheme: 'light',
    contrast: 'normal',
    fontFamily: FONT_FAMILY,
    accent: '#0060d6',
    background: '#ffffff',
    raisedBackground: '#ffffff',
    label: '#000000',
    secondaryLabel: 'rgba(60, 60, 67, 0.78)',
    separator: 'rgba(60, 60, 67, 0.24)',
    fill: 'rgba(120, 120, 128, 0.2)',
    barMaterial: BAR_MATERIAL,
    floatingMaterial: FLOATING_MATERIAL,
    card: {},
  },
  dark: {
    scheme: 'dark',
    contrast: 'normal',
    fontFamily: FONT_FAMILY,
    accent: '#57adff',
    background: '#000000',
    raisedBackground: '#1c1c1e',
    label: '#ffffff',
    secondaryLabel: 'rgba(235, 235, 245, 0.64)',
    separator: 'rgba(84, 84, 88, 0.65)',
    fill: 'rgba(120, 120, 128, 0.36)',
    barMaterial: BAR_MATERIAL,
    floatingMaterial: FLOATING_MATERIAL,
    card: {},
  },
};

const VALUE_KEYS = [
  ...Object.keys(THEMES.light).filter((key) => key !== 'scheme' && key !== 'contrast'),
  'popupBar',
  'skin',
];

const MORE_CONTRAST = {
  light: { accent: '#0046a0', secondaryLabel: '#38383d', separator: '#76767c', fill: 'rgba(120, 120, 128, 0.28)' },
  dark: { accent: '#8cc7ff', secondaryLabel: '#dcdce2', separator: '#8e8e93', fill: 'rgba(120, 120, 128, 0.44)' },
};

/** The options that each theme was made from, the outermost first. */
const sources = new WeakMap<Theme, readonly ThemeOptions[]>();

/** The defaults of a scheme, under each of `layers` in turn. */
export function resolveTheme(
  { scheme, contrast }: Pick<Theme, 'scheme' | 'contrast'>,
  ...layers: ThemeOptions[]
): Theme {
  const values = layers.map(({ light, dark, ...shared }) => ({ ...shared, ...{ light, dark }[scheme] }));
  const base = { ...THEMES[scheme], ...(contrast === 'more' && MORE_CONTRAST[scheme]) };
  // An inner skin replaces the parts that it names, and `null` all of them.
  const skin = values.reduce<Theme['skin']>(
    (outer, { skin: inner }) => (inner === undefined ? outer : inner && outer ? { ...outer, ...inner } : inner),
    undefined,
  );
  const theme = Object.freeze(Object.assign(base, skin?.palette, ...values, { scheme, contrast, skin }) as Theme);
  sources.set(theme, layers);
  return theme;
}

export function pick<Value>(value: Themed<Value>, theme: Theme): Value {
  return typeof value === 'function' ? (value as (theme: Theme) => Value)(theme) : value;
}

/** `theme` with another scheme or other values. The values that the host gave it stay. */
export function overrideTheme(theme: Theme, override: Theme['scheme'] | ThemeOptions | null): Theme {
  if (override === null) return theme;
  const options = typeof override === 'string' ? { scheme: override } : override;
  const scheme = !options.scheme || options.scheme === 'auto' ? theme.scheme : options.scheme;
  return resolveTheme({ ...theme, scheme }, ...(sources.get(theme) ?? []), options);
}

/**
 * `{ ...ui.theme, accent }` means one more value of the host's own. Taken as it stands, it would pin every colour of the
 * present scheme. So of a whole theme, only what differs from `shown` is added to `own`.
 */
export function mergeTheme(
  own: ThemeOptions,
  shown: Theme | undefined,
  given: ColorScheme | ThemeOptions,
): ThemeOptions {
  if (typeof given === 'string')
    return { ...own, scheme: checkOneOf('Vitrine: theme', given, ['light', 'dark', 'auto']) };
  if (!shown || !(given as Theme | null)?.contrast) return given;
  const changes = Object.fromEntries(
    Object.entries(given).filter(([key, value]) => value !== shown[key as keyof Theme]),
  );
  const unchanged = (values: ThemeValues = {}): ThemeValues =>
    Object.fromEntries(Object.entries(values).filter(([key]) => !(key in changes)));
  return { ...own, light: unchanged(own.light), dark: unchanged(own.dark), ...changes };
}

export function checkThemeOptions(subject: string, options: ThemeOptions): ThemeOptions {
  const { light, dark, ...shared } = checkKeys(subject, options, [
    ...VALUE_KEYS,
    'scheme',
    'contrast',
    'light',
    'dark',
  ]);
  const only = (name: string, values: ThemeValues | undefined): ThemeValues | undefined =>
    values === undefined
      ? values
      : checkValues(`${subject}.${name}`, checkKeys(`${subject}.${name}`, values, VALUE_KEYS));
  return { ...checkValues(subject, shared), light: only('light', light), dark: only('dark', dark) };
}

function checkValues(subject: string, options: ThemeOptions): ThemeOptions {
  // A whole theme may be spread into the options, but its contrast is not the host's to set here.
  const given = Object.entries(options).filter(([key, value]) => value !== undefined && key !== 'contrast');
  for (const [key, value] of given) {
    if (key === 'scheme') checkOneOf(`${subject}.scheme`, value, ['light', 'dark', 'auto']);
    else if (key === 'fontFamily') checkString(`${subject}.fontFamily`, value as string);
    else if (key === 'card')
      checkRange(
        `${subject}.card.backFade`,
        checkSizes(`${subject}.card`, value as CardLook, CARD_KEYS).backFade,
        0,
        1,
      );
    else if (key.endsWith('Material')) checkMaterial(`${subject}.${key}`, value as Material);
    // The popup checks its own as it reads it, and `checkTheme` checks a skin.
    else if (key !== 'popupBar' && key !== 'skin') toRgba(`${subject}.${key}`, value as ColorSource);
  }
  return Object.fromEntries(given);
}

/** The colour of what deletes or discards. */
export const destructive = ({ scheme }: Theme): ColorSource => (scheme === 'dark' ? '#ff5a50' : '#d92d20');

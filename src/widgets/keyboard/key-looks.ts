// The keyboard's colours are mixed from the theme's, so that it suits a theme of the app's own.
import type { ColorSource } from 'pixi.js';
import { fillFor, inkOn, over, toCss, toRgba, withAlpha } from '../../engine/render/primitives/color.js';
import type { Theme } from '../../views/theme.js';

type Picker = (theme: Theme) => ColorSource;

const rgba = (color: ColorSource): ReturnType<typeof toRgba> => toRgba('connectKeyboard: the theme', color);

/** The raised background, with so much of the label colour over it in each scheme. */
const shade =
  (light: number, dark: number): Picker =>
  ({ scheme, label, raisedBackground }) =>
    toCss(over(withAlpha(rgba(label), scheme === 'dark' ? dark : light), rgba(raisedBackground)));

const label: Picker = (theme) => theme.label;
const accent: Picker = (theme) => fillFor(rgba(theme.accent));

export const PANEL_COLOR = shade(0.13, 0.03);

export const KEY_LOOKS = {
  key: { rest: shade(0, 0.27), pressed: shade(0.27, 0.42), ink: label },
  functionKey: { rest: shade(0.26, 0.13), pressed: shade(0, 0.42), ink: label },
  returnKey: {
    rest: accent,
    pressed: (theme: Theme) => toCss(over([0, 0, 0, 0.25], rgba(accent(theme)))),
    ink: (theme: Theme) => inkOn(rgba(accent(theme))),
  },
} satisfies Record<string, Record<'rest' | 'pressed' | 'ink', Picker>>;

export type KeyPart = keyof typeof KEY_LOOKS;

export const KEY_RADIUS = 7;
export const KEY_SHADOW = { color: 'rgba(0, 0, 0, 0.25)', blur: 0.5, offsetY: 1 };
export const RAISED_SHADOW = { color: 'rgba(0, 0, 0, 0.3)', blur: 10, offsetY: 2 };

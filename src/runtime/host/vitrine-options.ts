import type { Container, Renderer, Ticker } from 'pixi.js';
import type { Quality } from '../../engine/render/paint/material.js';
import { ALL_STRINGS, checkStrings, type Strings } from '../../engine/semantics/strings.js';
import { checkBoolean, checkOneOf, checkSize, checkSizes } from '../../foundation/core/checks.js';
import { custom, inRange, oneOf, option, or, type OptionValues } from '../../foundation/core/options.js';
import { SIDES, type Direction, type Insets } from '../../foundation/layout/geometry.js';
import { type Feedback } from '../../views/controls/feedback.js';
import { checkTheme } from '../../views/skin/skin.js';
import { type ColorScheme, type ThemeOptions } from '../../views/theme.js';
import type { StatusBarStyle } from '../controllers/controller.js';

const checkPreference = oneOf<boolean | 'auto'>(true, false, 'auto');

function checkSchemeOrTheme(subject: string, theme: ColorScheme | ThemeOptions): ColorScheme | ThemeOptions {
  return typeof theme === 'string' ? checkOneOf(subject, theme, ['light', 'dark', 'auto']) : checkTheme(subject, theme);
}

export const VITRINE_OPTIONS = {
  /** The safe area's insets. Default `'auto'`: the browser's safe area, where it lies over the canvas. */
  insets: option<'auto' | Partial<Insets>>(
    'auto',
    or('auto', (subject, insets: Partial<Insets>): Partial<Insets> => checkSizes(subject, insets, SIDES)),
  ),
  /** How far an on-screen keyboard reaches in from the bottom. Default `'auto'`: what the browser's covers of the canvas. */
  keyboardInset: option<number | 'auto'>('auto', or('auto', checkSize)),
  /** Which way text and layout run. Default `'auto'`: as on the page. */
  direction: option<Direction | 'auto'>('auto', oneOf('ltr', 'rtl', 'auto')),
  /** A scheme, or a scheme with values of your own. Default `'auto'`: light or dark as the system is. */
  theme: option<ColorScheme | ThemeOptions>({}, checkSchemeOrTheme),
  /** Replaces motion by cross-fades, with the same events. Default `'auto'`: as the system asks. */
  reducedMotion: option<boolean | 'auto'>('auto', checkPreference),
  /** Draws every material as a flat tint, whatever the quality. Default `'auto'`: as the system asks. */
  reducedTransparency: option<boolean | 'auto'>('auto', checkPreference),
  /** Stronger colours, and flat materials. Default `'auto'`: as the system asks. */
  moreContrast: option<boolean | 'auto'>('auto', checkPreference),
  /** Enlarges all text, from 1 to 2. Default `'auto'`: the browser's font size over 16. */
  textScale: option<number | 'auto'>('auto', or('auto', inRange(1, 2))),
  /** Translations of what the library itself says. Default English. */
  strings: option<Partial<Strings>>(ALL_STRINGS, checkStrings),
  /** How much materials may cost: `'glass'`, the default, `'blur'` or `'flat'`. */
  quality: option<Quality>('glass', oneOf('glass', 'blur', 'flat')),
  /** Says that the host's scene does not change, so blurs are kept until our own views do. Default false. */
  stillScene: option(false, checkBoolean),
  /** The most times in a second that blurs follow the host's scene. Default `Infinity`: on every frame. */
  backdropRate: option(Infinity, inRange(0)),
  /** Has the arrow keys move the focus, as a television's remote does. Default false. */
  spatialFocus: option(false, checkBoolean),
  /** Fills the Vitrine. Without one, only what is added to it is drawn, and other input passes through. */
  root: custom<Container | null>(),
};

export type VitrineSettings = OptionValues<typeof VITRINE_OPTIONS>;

export interface VitrineOptions extends Partial<VitrineSettings> {
  /** The host's renderer, initialised. */
  renderer: Renderer;
  /** Drives the clock. Without one, call `update(ms)` before each render. */
  ticker?: Ticker;
}

export const INPUTS = ['up', 'down', 'left', 'right', 'confirm', 'back', 'next', 'previous', 'menu'] as const;

/** What a pad or a remote can ask for. */
export type NavigationInput = (typeof INPUTS)[number];

export interface VitrineEvents {
  /** The frontmost controller's `statusBar`, or `null` if it sets none. */
  statusBarChange: [style: StatusBarStyle | null];
  /** `update` has advanced all motion by this many milliseconds, and has not laid anything out yet. */
  frame: [ms: number];
  /** Something was pressed, toggled, opened or the like. It is for sounds and vibration. */
  feedback: [feedback: Feedback];
  /** `reset` has run. Clear what the last visitor entered. */
  reset: [];
}

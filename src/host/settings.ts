import { checkStrings, ALL_STRINGS, type Strings } from '../access/strings.js';
import { checkOneOf, checkRange, checkSize, checkSizes } from '../core/checks.js';
import { SIDES, type Direction, type Insets } from '../layout/geometry.js';
import type { Quality } from '../render/paint/material.js';
import type { Environment } from '../views/environment.js';
import {
  amend,
  checkThemeOptions,
  resolveTheme,
  type ColorScheme,
  type Theme,
  type ThemeOptions,
} from '../views/theme.js';
import type { Page } from './page.js';

export interface SettingsOptions {
  /** The safe area's insets. Default `'auto'`: the browser's safe area, where it lies over the canvas. */
  insets?: 'auto' | Partial<Insets>;
  /** How far an on-screen keyboard reaches in from the bottom. Default `'auto'`: what the browser's covers of the canvas. */
  keyboardInset?: number | 'auto';
  /** Default `'auto'`: the page's. */
  direction?: Direction | 'auto';
  /** A scheme, or a scheme with values of your own. Default `'auto'`: light or dark as the system is. */
  theme?: ColorScheme | ThemeOptions;
  /** Replaces motion by cross-fades, with the same events. Default `'auto'`: as the system asks. */
  reducedMotion?: boolean | 'auto';
  /** Draws every material as a flat tint, whatever the quality. Default `'auto'`: as the system asks. */
  reducedTransparency?: boolean | 'auto';
  /** Stronger colours, and flat materials. Default `'auto'`: as the system asks. */
  moreContrast?: boolean | 'auto';
  /** Enlarges all text, from 1 to 2. Default `'auto'`: the browser's font size over 16. */
  textScale?: number | 'auto';
  /** Translations of what the library itself says. Default English. */
  strings?: Partial<Strings>;
  /** How much materials may cost: `'glass'`, the default, `'blur'` or `'flat'`. */
  quality?: Quality;
}

/** The host's choices, checked, with `'auto'` left for the page to answer. */
export class Settings {
  insets: 'auto' | Insets = 'auto';
  keyboardInset: number | 'auto' = 'auto';
  quality: Quality = 'glass';
  /** As last resolved. */
  reducesTransparency = false;
  #direction: Direction | 'auto' = 'auto';
  #theme: ThemeOptions = {};
  #reducedMotion: boolean | 'auto' = 'auto';
  #reducedTransparency: boolean | 'auto' = 'auto';
  #moreContrast: boolean | 'auto' = 'auto';
  #textScale: number | 'auto' = 'auto';
  #strings: Strings = ALL_STRINGS;
  #resolved: Theme | undefined;

  apply(options: SettingsOptions): void {
    const { insets, keyboardInset, direction, theme, reducedMotion, reducedTransparency, quality } = options;
    const { moreContrast, textScale, strings } = options;
    if (moreContrast !== undefined)
      this.#moreContrast = checkOneOf('Vitrine: moreContrast', moreContrast, [true, false, 'auto']);
    if (textScale !== undefined)
      this.#textScale = textScale === 'auto' ? 'auto' : checkRange('Vitrine: textScale', textScale, 1, 2);
    if (strings !== undefined) this.#strings = checkStrings('Vitrine: strings', strings);
    if (keyboardInset !== undefined) {
      this.keyboardInset = keyboardInset === 'auto' ? 'auto' : checkSize('Vitrine: keyboardInset', keyboardInset);
    }
    if (quality !== undefined) this.quality = checkOneOf('Vitrine: quality', quality, ['glass', 'blur', 'flat']);
    if (reducedTransparency !== undefined) {
      this.#reducedTransparency = checkOneOf('Vitrine: reducedTransparency', reducedTransparency, [
        true,
        false,
        'auto',
      ]);
    }
    if (insets !== undefined) {
      this.insets = insets === 'auto' ? insets : checkSizes('Vitrine: insets', insets, SIDES);
    }
    if (direction !== undefined) this.#direction = checkOneOf('Vitrine: direction', direction, ['ltr', 'rtl', 'auto']);
    if (reducedMotion !== undefined) {
      this.#reducedMotion = checkOneOf('Vitrine: reducedMotion', reducedMotion, [true, false, 'auto']);
    }
    if (theme !== undefined) {
      this.#theme =
        typeof theme === 'string'
          ? { ...this.#theme, scheme: checkOneOf('Vitrine: theme', theme, ['light', 'dark', 'auto']) }
          : checkThemeOptions('Vitrine: theme', amend(this.#theme, this.#resolved, theme));
      this.#resolved = undefined;
    }
  }

  resolve(
    page: Page,
  ): Pick<Environment, 'theme' | 'direction' | 'reducedMotion' | 'quality' | 'textScale' | 'strings'> {
    const { scheme: chosen = 'auto' } = this.#theme;
    const scheme = chosen !== 'auto' ? chosen : page.prefersDark ? 'dark' : 'light';
    const more = this.#moreContrast === 'auto' ? page.prefersMoreContrast : this.#moreContrast;
    this.reducesTransparency =
      this.#reducedTransparency === 'auto' ? page.prefersReducedTransparency : this.#reducedTransparency;
    const contrast = more ? 'more' : 'normal';
    if (this.#resolved?.scheme !== scheme || this.#resolved.contrast !== contrast)
      this.#resolved = resolveTheme({ scheme, contrast }, this.#theme);
    return {
      theme: this.#resolved,
      textScale: this.#textScale === 'auto' ? page.textScale : this.#textScale,
      strings: this.#strings,
      quality: more || this.reducesTransparency ? 'flat' : this.quality,
      direction: this.#direction === 'auto' ? page.direction : this.#direction,
      reducedMotion: this.#reducedMotion === 'auto' ? page.prefersReducedMotion : this.#reducedMotion,
    };
  }
}

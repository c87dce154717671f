import { checkOneOf, checkSize, checkSizes } from '../core/checks.js';
import { SIDES, type Direction, type Insets } from '../layout/geometry.js';
import type { Quality } from '../render/material.js';
import { checkThemeOptions, THEMES, type ColorScheme, type Theme, type ThemeOptions } from '../views/theme.js';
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
  /** Ends transitions at once, with the same events. Default `'auto'`: as the system asks. */
  reducedMotion?: boolean | 'auto';
  /** Draws every material as a flat tint, whatever the quality. Default `'auto'`: as the system asks. */
  reducedTransparency?: boolean | 'auto';
  /** How much materials may cost: `'glass'`, the default, `'blur'` or `'flat'`. */
  quality?: Quality;
}

/** The host's choices, checked, with `'auto'` left for the page to answer. */
export class Settings {
  insets: 'auto' | Insets = 'auto';
  keyboardInset: number | 'auto' = 'auto';
  quality: Quality = 'glass';
  #direction: Direction | 'auto' = 'auto';
  #theme: ThemeOptions = {};
  #reducedMotion: boolean | 'auto' = 'auto';
  #reducedTransparency: boolean | 'auto' = 'auto';
  #resolved: Theme | undefined;

  apply(options: SettingsOptions): void {
    const { insets, keyboardInset, direction, theme, reducedMotion, reducedTransparency, quality } = options;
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
          : checkThemeOptions('Vitrine: theme', theme);
      this.#resolved = undefined;
    }
  }

  reducesTransparency(page: Page): boolean {
    return this.#reducedTransparency === 'auto' ? page.prefersReducedTransparency : this.#reducedTransparency;
  }

  resolve(page: Page): { theme: Theme; direction: Direction; reducedMotion: boolean; quality: Quality } {
    const { scheme: chosen = 'auto' } = this.#theme;
    const scheme = chosen !== 'auto' ? chosen : page.prefersDark ? 'dark' : 'light';
    if (this.#resolved?.scheme !== scheme)
      this.#resolved = Object.freeze({ ...THEMES[scheme], ...this.#theme, scheme });
    return {
      theme: this.#resolved,
      quality: this.reducesTransparency(page) ? 'flat' : this.quality,
      direction: this.#direction === 'auto' ? page.direction : this.#direction,
      reducedMotion: this.#reducedMotion === 'auto' ? page.prefersReducedMotion : this.#reducedMotion,
    };
  }
}

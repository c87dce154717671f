import type { Strings } from '../access/strings.js';
import type { Direction, Insets } from '../layout/geometry.js';
import type { Quality } from '../render/paint/material.js';
import type { ColorScheme, Theme, ThemeOptions } from '../views/theme.js';
import { View } from '../views/view.js';
import { Settings, type SettingsOptions } from './settings.js';

/** The half of a Vitrine that makes its settings live. Where one was set to `'auto'`, reading it gives what is in force. */
export abstract class Configurable extends View {
  /** @internal */
  readonly _settings = new Settings();

  /** As it was set; `safeArea` gives the insets in force. */
  get insets(): 'auto' | Insets {
    return this._settings.insets;
  }

  set insets(insets: 'auto' | Partial<Insets>) {
    this.#change({ insets });
  }

  /** As it was set. */
  get keyboardInset(): number | 'auto' {
    return this._settings.keyboardInset;
  }

  set keyboardInset(keyboardInset: number | 'auto') {
    this.#change({ keyboardInset });
  }

  /** Default `'auto'`: the page's. */
  override get direction(): Direction {
    return super.direction;
  }

  override set direction(direction: Direction | 'auto') {
    this.#change({ direction });
  }

  /** Setting a scheme's name keeps the values that you gave before; setting an object replaces them. */
  override get theme(): Theme {
    return super.theme;
  }

  override set theme(theme: ColorScheme | ThemeOptions) {
    this.#change({ theme });
  }

  /** Replaces motion by cross-fades, with the same events. Default `'auto'`: as the system asks. */
  get reducedMotion(): boolean {
    return this._environment.reducedMotion;
  }

  set reducedMotion(reducedMotion: boolean | 'auto') {
    this.#change({ reducedMotion });
  }

  /** Draws every material as a flat tint, whatever the quality. Default `'auto'`: as the system asks. */
  get reducedTransparency(): boolean {
    return this._settings.reducesTransparency;
  }

  set reducedTransparency(reducedTransparency: boolean | 'auto') {
    this.#change({ reducedTransparency });
  }

  /** Stronger colours, and flat materials. Default `'auto'`: as the system asks. */
  get moreContrast(): boolean {
    return this.theme.contrast === 'more';
  }

  set moreContrast(moreContrast: boolean | 'auto') {
    this.#change({ moreContrast });
  }

  override get textScale(): number {
    return super.textScale;
  }

  override set textScale(textScale: number | 'auto') {
    this.#change({ textScale });
  }

  /** Translations of what the library itself says. Default English. */
  get strings(): Strings {
    return this._environment.strings;
  }

  set strings(strings: Partial<Strings>) {
    this.#change({ strings });
  }

  /** How much materials may cost: `'glass'`, the default, `'blur'` or `'flat'`. */
  get quality(): Quality {
    return this._settings.quality;
  }

  set quality(quality: Quality) {
    this.#change({ quality });
  }

  /** @internal */
  abstract _settingsChanged(): void;

  #change(options: SettingsOptions): void {
    this._settings.apply(options);
    this._settingsChanged();
  }
}

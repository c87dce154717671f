import type { Container } from 'pixi.js';
import { beat } from '../../core/pulse.js';
import { checkAccessibility, type Accessibility } from '../../access/accessibility.js';
import { checkText } from '../../core/limits.js';
import { reject } from '../../core/errors.js';
import { clamp } from '../../core/math.js';
import { checkOptions, defineOptions, orNull, pickOptions, type OptionTable } from '../../core/options.js';
import { checkNodes } from '../../views/node-list.js';
import { checkImage, type ImageSource } from '../../views/image/image-source.js';
import { checkAppearance, type PopupAppearance } from './popup-appearance.js';

export interface PopupItemOptions {
  /** Default the controller's title. */
  title?: string | null;
  /** Default none. */
  subtitle?: string | null;
  /** The artwork. Default none. */
  image?: ImageSource | null;
  /** From 0 to 1; others are held to that, and NaN counts as 0. Default `null`, which shows no line. */
  progress?: number | null;
  /**
   * Shown at the trailing end, in left-to-right order as playback controls are. They stay the caller's. Default
   * none.
   */
  buttons?: readonly Container[];
  /** Shown before the artwork, in left-to-right order. They stay the caller's. Default none. */
  leadingButtons?: readonly Container[];
  /** On top of the bar's. Default none. */
  appearance?: PopupAppearance | null;
  /** On top of all others, while the bar lies beside a minimised tab bar. Default none. */
  inlineAppearance?: PopupAppearance | null;
  /** For the bar. Default a button named by the title and the subtitle. */
  accessibility?: Accessibility;
  /** Default none: the artwork is passed over. */
  imageAccessibility?: Accessibility;
  /** What screen readers say of the progress line. Default none. */
  progressAccessibility?: Accessibility;
  /** Yours, as for finding an item's place in a data source. Default none. */
  userInfo?: unknown;
}

const TABLE: OptionTable<
  Required<Omit<PopupItemOptions, 'title' | 'subtitle' | 'image' | 'progress' | 'buttons' | 'userInfo'>>
> = {
  accessibility: [{}, checkAccessibility],
  imageAccessibility: [{}, checkAccessibility],
  progressAccessibility: [{}, checkAccessibility],
  leadingButtons: [[], checkNodes],
  appearance: [null, orNull(checkAppearance)],
  inlineAppearance: [null, orNull(checkAppearance)],
};

/** What a popup bar shows. Every property is live. */
export class PopupItem {
  /** @internal Goes up with every change that needs layout. The bar polls it, so an item never holds on to a bar. */
  _revision = 0;
  /** Yours, as for finding an item's place in a data source. Default none. */
  userInfo: unknown;
  /** Shown before the artwork, in left-to-right order. They stay the caller's. Default none. */
  declare leadingButtons: readonly Container[];
  /** On top of the bar's. Default none. */
  declare appearance: PopupAppearance | null;
  /** On top of all others, while the bar lies beside a minimised tab bar. Default none. */
  declare inlineAppearance: PopupAppearance | null;
  /** For the bar. Default a button named by the title and the subtitle. */
  declare accessibility: Accessibility;
  /** Default none: the artwork is passed over. */
  declare imageAccessibility: Accessibility;
  /** What screen readers say of the progress line. Default none. */
  declare progressAccessibility: Accessibility;
  #title = '';
  #subtitle = '';
  #image: ImageSource | null = null;
  #progress: number | null = null;
  #buttons: readonly Container[] = [];

  constructor(options: PopupItemOptions = {}) {
    if (typeof options !== 'object' || options === null) reject('PopupItem: options', options, 'an object');
    const { title = null, subtitle = null, image = null, progress = null, buttons = [], userInfo } = options;
    const values = checkOptions('PopupItem', TABLE, pickOptions(TABLE, options));
    defineOptions(this, { name: 'PopupItem', table: TABLE, values }, () => this._revision++);
    Object.assign(this, { title, subtitle, image, progress, buttons, userInfo });
  }

  /** Default the controller's title. */
  get title(): string {
    return this.#title;
  }

  set title(title: string | null) {
    if (title === this.#title) return;
    this.#title = checkText('PopupItem: title', title ?? '');
    this.#changed();
  }

  /** Default none. */
  get subtitle(): string {
    return this.#subtitle;
  }

  set subtitle(subtitle: string | null) {
    if (subtitle === this.#subtitle) return;
    this.#subtitle = checkText('PopupItem: subtitle', subtitle ?? '');
    this.#changed();
  }

  /** The artwork. Default none. */
  get image(): ImageSource | null {
    return this.#image;
  }

  set image(image: ImageSource | null) {
    if (image === this.#image) return;
    this.#image = checkImage('PopupItem: image', image ?? null);
    this.#changed();
  }

  /** From 0 to 1; others are held to that, and NaN counts as 0. Default `null`, which shows no line. */
  get progress(): number | null {
    return this.#progress;
  }

  set progress(progress: number | null) {
    if (progress !== null && typeof progress !== 'number') reject('PopupItem: progress', progress, 'a number or null');
    // A media element's time over its duration is NaN until it has loaded.
    const before = this.#progress;
    this.#progress = progress === null ? null : clamp(progress || 0, 0, 1);
    if (this.#progress !== before) beat();
  }

  /**
   * Shown at the trailing end, in left-to-right order as playback controls are. They stay the caller's. Default
   * none.
   */
  get buttons(): readonly Container[] {
    return this.#buttons;
  }

  set buttons(buttons: readonly Container[]) {
    this.#buttons = checkNodes('PopupItem: buttons', buttons);
    this.#changed();
  }

  #changed(): void {
    this._revision++;
    beat();
  }
}

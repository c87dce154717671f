import type { Container } from 'pixi.js';
import { checkAccessibility, type Accessibility } from '../../../engine/semantics/accessibility.js';
import { reject } from '../../../foundation/core/errors.js';
import { checkText } from '../../../foundation/core/limits.js';
import { assignOptions, defineOptions, optionsOf } from '../../../foundation/core/live-options.js';
import { custom, option, orNull, type Check, type OptionValues } from '../../../foundation/core/options.js';
import { checkProgress } from '../../../views/controls/progress-view.js';
import { checkImage, type ImageSource } from '../../../views/image/image-source.js';
import { checkNodes } from '../../../views/node-list.js';
import { checkAppearance, type PopupAppearance } from './popup-appearance.js';

const checkTitle: Check<string | null> = (subject, title) => checkText(subject, title ?? '');

const POPUP_ITEM_OPTIONS = {
  /** The first line. Default the controller's title. */
  title: option<string | null>('', checkTitle),
  /** The second line. Default none. */
  subtitle: option<string | null>('', checkTitle),
  /** The artwork. Default none. */
  image: option<ImageSource | null>(null, (subject, image) => checkImage(subject, image ?? null)),
  /** From 0 to 1; others are held to that, and NaN counts as 0. Default `null`, which shows no line. */
  progress: option<number | null>(null, orNull(checkProgress)),
  /** Shown at the trailing end, in left-to-right order as playback controls are. They stay the caller's. Default none. */
  buttons: option<readonly Container[]>([], checkNodes, { reapplies: true }),
  /** Shown before the artwork, in left-to-right order. They stay the caller's. Default none. */
  leadingButtons: option<readonly Container[]>([], checkNodes),
  /** The bar's look for this item, on top of the container's. Default none. */
  appearance: option<PopupAppearance | null>(null, orNull(checkAppearance)),
  /** On top of all others, while the bar lies beside a minimised tab bar. Default none. */
  inlineAppearance: option<PopupAppearance | null>(null, orNull(checkAppearance)),
  /** What screen readers say of the bar. Default a button named by the title and the subtitle. */
  accessibility: option<Accessibility>({}, checkAccessibility),
  /** What screen readers say of the artwork. Default nothing. */
  imageAccessibility: option<Accessibility>({}, checkAccessibility),
  /** What screen readers say of the progress line. Default none. */
  progressAccessibility: option<Accessibility>({}, checkAccessibility),
  /** Any value of yours, such as the item's place in a data source. Default none. */
  userInfo: custom<unknown>(),
};

export interface PopupItemOptions extends Partial<OptionValues<typeof POPUP_ITEM_OPTIONS>> {}

export interface PopupItem extends OptionValues<typeof POPUP_ITEM_OPTIONS> {
  get title(): string;
  set title(title: string | null);
  get subtitle(): string;
  set subtitle(subtitle: string | null);
}

/** What a popup bar shows. Every property is live. */
export class PopupItem {
  static {
    defineOptions(this, 'PopupItem', POPUP_ITEM_OPTIONS);
  }

  /** @internal Goes up with every change that needs layout. The bar polls it, so an item never holds on to a bar. */
  _revision = 0;
  /** @internal Goes up with every change of the progress, which needs no layout. */
  _progressRevision = 0;

  constructor(options: PopupItemOptions = {}) {
    if (typeof options !== 'object' || options === null) reject('PopupItem: options', options, 'an object');
    optionsOf(this, POPUP_ITEM_OPTIONS, (key) => (key === 'progress' ? this._progressRevision++ : this._revision++));
    assignOptions(this, POPUP_ITEM_OPTIONS, options);
  }
}

import type { ColorSource } from 'pixi.js';
import { checkBoolean } from '../../foundation/core/checks.js';
import { checkText } from '../../foundation/core/limits.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { inRange, option, type OptionValues } from '../../foundation/core/options.js';
import { boundsOf, NO_INSETS, type Size } from '../../foundation/layout/geometry.js';
import { CHEVRON, Glyph } from '../glyph.js';
import { checkImage, type ImageSource } from '../image/image-source.js';
import { ImageView } from '../image/image-view.js';
import { skinned } from '../skin/skinning.js';
import { checkThemedColor } from '../style.js';
import { Label } from '../text/label.js';
import type { Theme, Themed } from '../theme.js';
import { View, type ViewOptions } from '../view.js';
import { Stack } from './stack.js';

const LIST_TILE_OPTIONS = {
  /** Default empty. */
  title: option('', checkText),
  /** Under the title, in grey. Default none. */
  subtitle: option('', checkText),
  /** After the title, in grey. Default none. */
  value: option('', checkText),
  /** Before the title. Default none. */
  icon: option<ImageSource | null>(null, checkImage),
  /** With `null`, the icon is a picture in its own colours, with round corners. Default the theme's accent. */
  iconColor: option<Themed<ColorSource | null>>((theme) => theme.accent, checkThemedColor),
  /** The side of the icon's square, in layout units. Default 24. */
  iconSize: option(24, inRange(0, 1000)),
  /** Shows a chevron, which says that the row leads to another screen. Default false. */
  disclosure: option(false, checkBoolean),
};

export interface ListTileOptions extends ViewOptions, Partial<OptionValues<typeof LIST_TILE_OPTIONS>> {}

export interface ListTile extends OptionValues<typeof LIST_TILE_OPTIONS> {}

const LEAST_HEIGHT = 44;
const TWO_LINES = 58;
const CHEVRON_SIDE = 15;
/** A long value leaves the title at least the rest of the row. */
const VALUE_SHARE = 0.45;

const muted = (theme: Theme): ColorSource => theme.secondaryLabel;

/** A ready-made row, for a list or as a button's content: an icon, a title, a subtitle, a value and a chevron. */
export class ListTile extends View {
  static {
    defineOptions(this, 'ListTile', LIST_TILE_OPTIONS);
  }

  readonly #row = this._addPart(
    new Stack({
      axis: 'horizontal',
      align: 'center',
      gap: 12,
      padding: { leading: 16, trailing: 16, top: 2, bottom: 2 },
    }),
  );
  readonly #icon = this._addPart(new ImageView({ label: 'TileIcon' }), this.#row);
  readonly #texts = this._addPart(new Stack({ flex: 1, gap: 1 }), this.#row);
  readonly #title = this._addPart(skinned(new Label({ label: 'TileTitle' }), 'row', 'text'), this.#texts);
  readonly #subtitle = this._addPart(new Label({ label: 'TileSubtitle', fontSize: 14, color: muted }), this.#texts);
  readonly #value = this._addPart(new Label({ label: 'TileValue', color: muted, align: 'trailing' }), this.#row);
  readonly #chevron = this._addPart(new Glyph('Disclosure', CHEVRON, muted), this.#row);
  readonly #options = optionsOf(this, LIST_TILE_OPTIONS, () => this.#show());

  constructor(options: ListTileOptions = {}) {
    super({ label: 'ListTile', ...options });
    this.#chevron.setSize(CHEVRON_SIDE);
    assignOptions(this, LIST_TILE_OPTIONS, options);
    this.#show();
  }

  protected override measure(available: Size): Size {
    return this.#row.fittingSize(available);
  }

  protected override arrange(size: Size): void {
    const most = size.width * VALUE_SHARE;
    this.#value.width = this.#value._font.widthOf(this.#value.text.slice(0, 200)) > most ? most : null;
    this.place(this.#row, boundsOf(size), NO_INSETS);
  }

  /** @internal Enlarged text leaves the subtitle little room beside the icon and the value. */
  override _environmentChanged(): void {
    this.#subtitle.maxLines = this.textScale >= 1.5 ? 2 : 1;
  }

  #show(): void {
    const { title, subtitle, value, icon, iconColor, iconSize, disclosure } = this.#options;
    const isPicture = iconColor === null;
    if (icon !== this.#icon.image) this.#icon.image = icon;
    Object.assign(this.#icon, {
      visible: icon !== null,
      color: iconColor,
      contentMode: isPicture ? 'fill' : 'fit',
      cornerRadius: isPicture ? iconSize / 7 : 0,
    });
    this.#icon.setSize(iconSize);
    this.#title.text = title;
    Object.assign(this.#subtitle, { text: subtitle, visible: subtitle !== '' });
    Object.assign(this.#value, { text: value, visible: value !== '' });
    this.#chevron.visible = disclosure;
    this.#row.minHeight = Math.max(LEAST_HEIGHT, subtitle ? TWO_LINES : 0, icon ? iconSize + 12 : 0);
  }
}

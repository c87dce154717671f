import type { Container, DestroyOptions } from 'pixi.js';
import { boundsOf, NO_INSETS, snap, type Size } from '../layout/geometry.js';
import { ImageView } from '../views/image-view.js';
import { Label } from '../views/label.js';
import { Mark } from '../views/mark.js';
import { Pressable } from '../views/pressable.js';
import { Stack } from '../views/stack.js';
import { sizeOf, View } from '../views/view.js';
import { BAR_HEIGHT, BAR_RADIUS } from './popup-geometry.js';
import type { PopupItem } from './popup-item.js';

const IMAGE_SIDE = 40;
const IMAGE_RADIUS = 7;
const PADDING = 8;
const BARE_END_PADDING = 16;
const IMAGE_TO_TITLE = 10;
/** Narrower titles would show nothing but an ellipsis. */
const NARROWEST_TITLES = 44;
const PROGRESS_THICKNESS = 2;
const PROGRESS_INSET = 14;

/** What the bar shows. It keeps its resting size while the bar grows, so nothing is measured or drawn again. */
class BarContents extends View {
  readonly #image = this._addPart(
    new ImageView({
      label: 'Artwork',
      contentMode: 'fill',
      cornerRadius: IMAGE_RADIUS,
      shadow: { color: 'rgba(0, 0, 0, 0.14)', blur: 6, offsetY: 1 },
    }),
  );
  readonly #titles = this._addPart(new Stack({ justify: 'center', gap: 1 }));
  readonly #title = this._addPart(new Label({ label: 'Title', fontSize: 15, fontWeight: 600 }), this.#titles);
  readonly #subtitle = this._addPart(
    new Label({ label: 'Subtitle', fontSize: 12.5, color: (theme) => theme.secondaryLabel }),
    this.#titles,
  );
  readonly #track = this._addPart(new Mark('Track', (theme) => theme.fill));
  readonly #line = this._addPart(new Mark('Progress', (theme) => theme.accent));
  #buttons: readonly Container[] = [];
  #shown: { item: PopupItem | null; revision?: number; title: string } | undefined;
  #progress: number | null = null;

  /** Cheap when nothing has changed, as it is called on every frame. */
  show(item: PopupItem | null, fallbackTitle: string): void {
    if ((item?.progress ?? null) !== this.#progress) {
      this.#progress = item?.progress ?? null;
      this.#showProgress();
    }
    const shown = this.#shown;
    if (shown?.item === item && shown.revision === item?._revision && shown.title === fallbackTitle) return;
    this.#shown = { item, revision: item?._revision, title: fallbackTitle };
    this.#title.text = item?.title || fallbackTitle;
    this.#subtitle.text = item?.subtitle ?? '';
    this.#title.visible = this.#title.text !== '';
    this.#subtitle.visible = this.#subtitle.text !== '';
    this.#image.image = item?.image?.destroyed ? null : (item?.image ?? null);
    this.#setButtons(item?.buttons ?? []);
    this.invalidateLayout();
  }

  override destroy(options?: DestroyOptions): void {
    this.#setButtons([]);
    // The artwork is the item's, whatever the options say about textures.
    this.#image.image = null;
    super.destroy(options);
  }

  protected override arrange({ width, height }: Size): void {
    const buttons = this.#buttons.filter((button) => button.parent === this && button.visible);
    let end = width - (buttons.length > 0 ? PADDING : BARE_END_PADDING);
    // Playback controls read left to right in every language.
    for (const button of this.direction === 'ltr' ? buttons.toReversed() : buttons) {
      const size = sizeOf(button, { width: Infinity, height });
      end -= size.width;
      this.place(button, { x: end, y: (height - size.height) / 2, ...size });
    }

    const showsImage = (this.#image.visible = this.#image.image !== null && PADDING + IMAGE_SIDE <= end);
    this.place(this.#image, { x: PADDING, y: (height - IMAGE_SIDE) / 2, width: IMAGE_SIDE, height: IMAGE_SIDE });
    const start = showsImage ? PADDING + IMAGE_SIDE + IMAGE_TO_TITLE : BARE_END_PADDING;
    this.#titles.visible = end - start >= NARROWEST_TITLES;
    this.place(this.#titles, { x: start, y: 0, width: Math.max(0, end - start), height });
    this.#track.adopt(this._environment);
    this.#line.adopt(this._environment);
    this.#showProgress();
  }

  #showProgress(): void {
    const { pixelRatio } = this._environment;
    const length = this.#progress === null ? 0 : Math.max(0, this.width - 2 * PROGRESS_INSET);
    const track = { x: PROGRESS_INSET, y: this.height - PROGRESS_THICKNESS, width: length, height: PROGRESS_THICKNESS };
    this.#track.show(track, this.width);
    this.#line.show({ ...track, width: snap(length * (this.#progress ?? 0), pixelRatio) }, this.width);
  }

  #setButtons(buttons: readonly Container[]): void {
    for (const button of this.#buttons)
      if (!buttons.includes(button) && button.parent === this) this.removeChild(button);
    for (const button of buttons) if (button.parent !== this && !button.destroyed) this.addChild(button);
    this.#buttons = buttons;
  }
}

/** The floating bar. As the popup opens, it is the panel that grows behind the content. */
export class PopupBar extends View {
  readonly #highlight = this._addPart(new View({ label: 'Highlight', background: (theme) => theme.fill }));
  readonly #contents = this._addPart(new BarContents({ label: 'Contents' }));
  #restingWidth = 0;
  #pressed = 0;

  constructor(onPress: () => void) {
    super({
      label: 'PopupBar',
      cornerRadius: BAR_RADIUS,
      material: (theme) => theme.floatingMaterial,
      shadow: { color: 'rgba(0, 0, 0, 0.2)', blur: 20, offsetY: 3 },
    });
    this.#highlight.alpha = 0;
    const onHighlight = (amount: number): void => {
      this.#pressed = amount;
      this.#fadeHighlight();
    };
    void new Pressable(this, { onPress, onHighlight });
  }

  show(item: PopupItem | null, fallbackTitle: string): void {
    this.#contents.show(item, fallbackTitle);
  }

  pose({ restingWidth, contentsAlpha }: { restingWidth: number; contentsAlpha: number }): void {
    this.#restingWidth = restingWidth;
    this.#contents.alpha = contentsAlpha;
    this.#contents.interactiveChildren = contentsAlpha > 0;
    this.#fadeHighlight();
    this._node.invalidateArrangement();
  }

  protected override arrange(size: Size): void {
    const width = this.#restingWidth;
    this.#highlight.cornerRadius = this.cornerRadius;
    this.place(this.#highlight, boundsOf(size), NO_INSETS);
    this.place(this.#contents, { x: (size.width - width) / 2, y: 0, width, height: BAR_HEIGHT }, NO_INSETS);
  }

  #fadeHighlight(): void {
    this.#highlight.alpha = this.#pressed * this.#contents.alpha;
  }
}

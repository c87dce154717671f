import { Texture, type Container, type DestroyOptions } from 'pixi.js';
import { boundsOf, NO_INSETS, snap, type Size } from '../layout/geometry.js';
import { ImageView } from '../views/image-view.js';
import { Label } from '../views/label.js';
import { Mark } from '../views/mark.js';
import { lendNodes } from '../views/node-list.js';
import { Pressable } from '../views/pressable.js';
import { Stack } from '../views/stack.js';
import { FLOATING_SHADOW } from '../views/theme.js';
import { sizeOf, View } from '../views/view.js';
import { BAR_METRICS } from './popup-geometry.js';
import type { PopupItem } from './popup-item.js';

const IMAGE_RADIUS = 6;
const END_PADDING = 16;
/** A button has some room around its glyph already. */
const BUTTON_END_PADDING = 8;
/** Glass shows the scene, so the subtitle is the label colour, lightened, and not the fainter secondary one. */
const SUBTITLE_ALPHA = 0.68;
/** Narrower titles would show nothing but an ellipsis. */
const NARROWEST_TITLES = 44;
const PROGRESS_THICKNESS = 2;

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
  readonly #titles = this._addPart(new Stack({ justify: 'center' }));
  readonly #title = this._addPart(new Label({ label: 'Title', fontWeight: 600 }), this.#titles);
  readonly #subtitle = this._addPart(new Label({ label: 'Subtitle' }), this.#titles);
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
    this.#image.image = item?.image instanceof Texture && item.image.destroyed ? null : (item?.image ?? null);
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
    const metrics = height < BAR_METRICS.regular.height ? BAR_METRICS.compact : BAR_METRICS.regular;
    this.#title.fontSize = metrics.title;
    this.#subtitle.fontSize = metrics.subtitle;
    this.#subtitle.alpha = SUBTITLE_ALPHA;
    let end = width - (buttons.length > 0 ? BUTTON_END_PADDING : END_PADDING);
    // Playback controls read left to right in every language.
    for (const button of this.direction === 'ltr' ? buttons.toReversed() : buttons) {
      const size = sizeOf(button, { width: Infinity, height });
      end -= size.width;
      this.place(button, { x: end, y: (height - size.height) / 2, ...size });
    }

    const side = metrics.image;
    this.#image.visible = this.#image.image !== null && END_PADDING + side <= end;
    this.place(this.#image, { x: END_PADDING, y: (height - side) / 2, width: side, height: side });
    const start = END_PADDING + (this.#image.visible ? side + metrics.imageToTitle : BUTTON_END_PADDING / 2);
    this.#titles.visible = end - start >= NARROWEST_TITLES;
    this.place(this.#titles, {
      x: start,
      y: 0,
      width: Math.max(0, end - start),
      height: Math.max(0, height - PROGRESS_THICKNESS),
    });
    this.#track.adopt(this._environment);
    this.#line.adopt(this._environment);
    this.#showProgress();
  }

  #showProgress(): void {
    const { pixelRatio } = this._environment;
    // It runs along the straight part of the capsule, just inside the lit rim.
    const inset = this.height / 2;
    const length = this.#progress === null ? 0 : Math.max(0, this.width - 2 * inset);
    const track = { x: inset, y: this.height - PROGRESS_THICKNESS - 1, width: length, height: PROGRESS_THICKNESS };
    this.#track.show(track, this.width);
    this.#line.show({ ...track, width: snap(length * (this.#progress ?? 0), pixelRatio) }, this.width);
  }

  #setButtons(buttons: readonly Container[]): void {
    this.#buttons = lendNodes(this, this.#buttons, buttons);
  }
}

/** The floating bar. As the popup opens, it is the panel that grows behind the content. */
export class PopupBar extends View {
  readonly #highlight = this._addPart(new View({ label: 'Highlight', background: (theme) => theme.fill }));
  readonly #contents = this._addPart(new BarContents({ label: 'Contents' }));
  #resting: Size = { width: 0, height: 0 };
  #pressed = 0;

  constructor(onPress: () => void) {
    super({
      label: 'PopupBar',
      material: (theme) => theme.floatingMaterial,
      shadow: FLOATING_SHADOW,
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

  pose(resting: Size, contentsAlpha: number): void {
    this.#resting = resting;
    this.#contents.alpha = contentsAlpha;
    this.#contents.interactiveChildren = contentsAlpha > 0;
    this.#fadeHighlight();
    this._node.invalidateArrangement();
  }

  protected override arrange(size: Size): void {
    const { width, height } = this.#resting;
    this.#highlight.cornerRadius = this.cornerRadius;
    this.place(this.#highlight, boundsOf(size), NO_INSETS);
    this.place(this.#contents, { x: (size.width - width) / 2, y: 0, width, height }, NO_INSETS);
  }

  #fadeHighlight(): void {
    // Glass has a response of its own.
    this.#highlight.alpha = this._paint.material?._interactive ? 0 : this.#pressed * this.#contents.alpha;
  }
}

import { Texture, type ColorSource, type DestroyOptions } from 'pixi.js';
import { checkOneOf } from '../core/checks.js';
import { reject, VitrineError } from '../core/errors.js';
import { fitContent, type ContentMode } from '../layout/content-fit.js';
import type { Size } from '../layout/geometry.js';
import type { Environment } from './environment.js';
import { resolveColor } from './style.js';
import type { Themed } from './theme.js';
import { View, type ViewOptions } from './view.js';

export interface ImageViewOptions extends ViewOptions {
  /** The texture stays the caller's. Default none. */
  image?: Texture | null;
  /** Default `'fit'`. */
  contentMode?: ContentMode;
  /** Draws the image in this one colour, keeping only its shape; for icons. Default none. */
  color?: Themed<ColorSource | null>;
}

export function checkImage(subject: string, image: Texture | null): Texture | null {
  if (image !== null && !(image instanceof Texture)) reject(subject, image, 'a Pixi Texture or null');
  if (image?.destroyed) throw new VitrineError(`${subject} is a texture that has been destroyed. Load it again.`);
  return image;
}

/** A picture. `cornerRadius` rounds the picture itself, with no mask and no clip. */
export class ImageView extends View {
  #image: Texture | null = null;
  #watched: Texture | null = null;
  #contentMode: ContentMode = 'fit';
  #color: Themed<ColorSource | null> = null;

  constructor(options: ImageViewOptions = {}) {
    super({ label: 'ImageView', ...options });
    const { image, contentMode, color } = options;
    this._assign({ contentMode, color, image });
  }

  get image(): Texture | null {
    return this.#image;
  }

  set image(image: Texture | null) {
    if (image === this.#image) return;
    this.#image = checkImage('ImageView: image', image);
    this.#watch();
    this.invalidateLayout();
  }

  get contentMode(): ContentMode {
    return this.#contentMode;
  }

  set contentMode(mode: ContentMode) {
    this.#contentMode = checkOneOf('ImageView: contentMode', mode, ['fit', 'fill']);
    this._node.invalidateArrangement();
  }

  get color(): Themed<ColorSource | null> {
    return this.#color;
  }

  set color(color: Themed<ColorSource | null>) {
    if (color === this.#color) return;
    resolveColor('ImageView: color', color, this.theme);
    this.#color = color;
    this._node.invalidateArrangement();
  }

  /** As for a sprite, `{ texture: true }` destroys the image too. */
  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return;
    super.destroy(options);
    const asked = typeof options === 'boolean' ? { texture: options, textureSource: options } : options;
    if (asked?.texture && !this.#image?.destroyed) this.#image?.destroy(asked.textureSource);
    this.#image = this._paint.image = null;
  }

  /** The image's own size, shrunk to fit. With one side fixed, the other follows in proportion. */
  protected override measure(available: Size): Size {
    if (!this.#image?.width || !this.#image.height) return { width: 0, height: 0 };
    const { width, height } = this.#image;
    const { fixed } = this._node;
    const largest = fixed.width === undefined && fixed.height === undefined ? 1 : Infinity;
    const scale = Math.min(largest, available.width / width, available.height / height);
    return { width: width * scale, height: height * scale };
  }

  protected override arrange(size: Size): void {
    const texture = this.#image;
    this._paint.image = texture && {
      texture,
      rect: fitContent(texture, size, this.#contentMode),
      ink: resolveColor('ImageView: color', this.#color, this.theme),
    };
    this._repaint();
  }

  /** @internal */
  override _environmentChanged(_previous: Environment): void {
    this.#watch();
  }

  /** Listens only while on a stage, so that a long-lived texture does not keep discarded views alive. */
  #watch(): void {
    const texture = this._environment.host ? this.#image : null;
    if (texture === this.#watched) return;
    this.#watched?.off('update', this.invalidateLayout, this).source?.off('update', this._repaint, this);
    this.#watched = texture;
    texture?.on('update', this.invalidateLayout, this).source?.on('update', this._repaint, this);
  }
}

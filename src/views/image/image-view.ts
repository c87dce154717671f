import { Texture, type ColorSource, type DestroyOptions } from 'pixi.js';
import { reject, report } from '../../core/errors.js';
import { emitSafely, type Listen } from '../../core/events.js';
import { assignOptions, defineOptions, optionsOf } from '../../core/live-options.js';
import { custom, oneOf, option, orNull, type OptionValues } from '../../core/options.js';
import { fitContent, type ContentMode } from '../../layout/content-fit.js';
import { boundsOf, type Size } from '../../layout/geometry.js';
import { IMAGE_PAINTER } from '../../render/image-painter.js';
import type { ImagePaint } from '../../render/paint/paint.js';
import { toRgba } from '../../render/primitives/color.js';
import type { Environment } from '../environment.js';
import { checkThemedColor, resolveColor } from '../style.js';
import type { Themed } from '../theme.js';
import { View, type ViewOptions } from '../view.js';
import { cacheEpoch } from './image-cache.js';
import { checkImage, loadError, loadPicture, type ImageSource } from './image-source.js';
import { copyOfPixels, textureOf, type Picture } from './picture.js';

export interface ImageViewEvents {
  /** The image shows. */
  load: [];
  /** With no listener, the error goes to the page's `error` event. */
  error: [error: Error];
}

/** Drawn this much larger than its texture, a picture gets a sharper one. A spring's overshoot stays below it. */
const SHARPENS_FROM = 1.25;

type Placeholder = Texture | null;

const IMAGE_VIEW_OPTIONS = {
  /** Default `'fit'`. */
  contentMode: option<ContentMode>('fit', oneOf('fit', 'fill')),
  /** Draws the image in this one colour, keeping only its shape. Default none. */
  color: option<Themed<ColorSource | null>>(null, checkThemedColor),
  /** Shown while the image loads and if that fails. Default the theme's fill; nothing for an image with a `color`. */
  placeholder: option<Placeholder>(
    null,
    orNull((subject, texture) =>
      texture instanceof Texture ? texture : reject(subject, texture, 'a Texture or null'),
    ),
  ),
  /** A texture stays the caller's and is live. Anything else is copied when it is set or has loaded. Default none. */
  image: custom<ImageSource | null>(),
};

export interface ImageViewOptions extends ViewOptions, Partial<OptionValues<typeof IMAGE_VIEW_OPTIONS>> {}

export interface ImageView extends OptionValues<typeof IMAGE_VIEW_OPTIONS> {}

/** A picture. `cornerRadius` rounds the picture itself, with no mask and no clip. */
export class ImageView extends View {
  static {
    defineOptions(this, 'ImageView', IMAGE_VIEW_OPTIONS);
  }

  declare on: Listen<this, ImageViewEvents>;
  declare once: Listen<this, ImageViewEvents>;

  #image: ImageSource | null = null;
  #shown: Texture | Picture | 'loading' | 'failed' | null = null;
  /** An out-of-date picture of the same URL, which shows while the server is asked. */
  #stale: Picture | null = null;
  #request = 0;
  #cacheEpoch = 0;
  #watched: Texture | null = null;
  #reduced: { from: Texture; texture: Texture } | null = null;
  readonly #options = optionsOf(this, IMAGE_VIEW_OPTIONS, (key) =>
    key === 'placeholder' ? this.invalidateLayout() : this._node.invalidateArrangement(),
  );

  constructor(options: ImageViewOptions = {}) {
    super({ label: 'ImageView', ...options });
    assignOptions(this, IMAGE_VIEW_OPTIONS, options);
  }

  /** Setting a canvas again copies it again; setting a URL that failed tries it again. */
  get image(): ImageSource | null {
    return this.#image;
  }

  set image(image: ImageSource | null) {
    const mayBeForgotten = this.#cacheEpoch !== cacheEpoch.count && (typeof image === 'string' || image instanceof URL);
    const unchanged = image === this.#image && this.#shown !== 'failed' && !mayBeForgotten;
    if (unchanged && !(typeof image === 'object' && image && 'getContext' in image)) return;
    this.#image = checkImage('ImageView: image', image);
    this.#cacheEpoch = cacheEpoch.count;
    const request = ++this.#request;
    if (image === null || image instanceof Texture) this.#show(image);
    else this.#load(image, request);
  }

  #load(image: Exclude<ImageSource, Texture>, request: number): void {
    let result: Picture | Promise<Picture>;
    let stale: Picture | undefined;
    try {
      ({ result, stale } = loadPicture(image));
    } catch (error) {
      result = Promise.reject(error);
    }
    if (result instanceof Promise) this.#show('loading', stale);
    else this.#show(result);
    // Always later, so that a listener added right after this call hears of it.
    const isLatest = (): boolean => request === this.#request && !this.destroyed;
    void Promise.resolve(result).then(
      (picture) => isLatest() && this.#loaded(picture),
      (cause: unknown) => isLatest() && this.#failed(image, cause),
    );
  }

  /** How far its `image` has come. */
  get status(): 'empty' | 'loading' | 'loaded' | 'failed' {
    return this.#shown === null ? 'empty' : typeof this.#shown === 'string' ? this.#shown : 'loaded';
  }

  /** As for a sprite, `{ texture: true }` destroys an image that is a texture too. */
  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return;
    super.destroy(options);
    const asked = typeof options === 'boolean' ? { texture: options, textureSource: options } : options;
    const image = this.#image;
    if (asked?.texture && image instanceof Texture && !image.destroyed) image.destroy(asked.textureSource);
    this.#image = this.#shown = this.#stale = this.#reduced = this._paint.image = null;
  }

  /** The image's own size, shrunk to fit. With one side fixed, the other follows in proportion. */
  protected override measure(available: Size): Size {
    const { width = 0, height = 0 } = this.#current() ?? {};
    if (width === 0 || height === 0) return { width: 0, height: 0 };
    const { fixed } = this._node;
    const largest = fixed.width === undefined && fixed.height === undefined ? 1 : Infinity;
    const scale = Math.min(largest, available.width / width, available.height / height);
    return { width: width * scale, height: height * scale };
  }

  protected override arrange(_size: Size): void {
    const image = this.#paintIn(this._contentFrame);
    const { left, top } = this._node.padding;
    this._paint.image = image && {
      ...image,
      rect: { ...image.rect, x: image.rect.x + left, y: image.rect.y + top },
      painter: IMAGE_PAINTER,
    };
    this._repaint();
  }

  /** @internal */
  override _environmentChanged(_previous: Environment): void {
    this.#watch();
  }

  #current(): Texture | Picture | null {
    return typeof this.#shown === 'string' ? (this.#stale ?? this.#options.placeholder) : this.#shown;
  }

  #paintIn(size: Size): Omit<ImagePaint, 'painter'> | null {
    const ink = resolveColor(
      'ImageView: color',
      this.#options.color === null ? null : (this._look.text?.color ?? this.#options.color),
      this.theme,
    );
    const current = this.#current();
    if (!current) {
      const waits = this.#shown !== null && !ink;
      return waits
        ? { texture: Texture.WHITE, rect: boundsOf(size), ink: toRgba('theme.fill', this.theme.fill) }
        : null;
    }
    const rect = fitContent(current, size, this.#options.contentMode);
    if (current instanceof Texture) return { texture: this.#withinLimit(current), rect, ink };
    const texture = current.textureFor((rect.width / current.width) * (this._environment.pixelRatio || 1));
    // A transform or a flight enlarges the view with no layout.
    let drawn = texture;
    const textureAt = (width: number): Texture => {
      const suits = width <= drawn.width * SHARPENS_FROM && (drawn === texture || width > drawn.width / 2);
      if (!suits) drawn = width > texture.width ? current.textureFor(width / current.width) : texture;
      return drawn;
    };
    return { texture, textureAt, rect, ink };
  }

  /** A copy of a texture that the GPU could not take. */
  #withinLimit(texture: Texture): Texture {
    const { source } = texture;
    const limit = this._environment.longestTextureSide;
    if (texture.destroyed || Math.max(source.pixelWidth, source.pixelHeight) <= limit) return texture;
    if (this.#reduced?.from !== texture) {
      const frame = texture.frame.clone().scale(source.resolution);
      this.#reduced = {
        from: texture,
        texture: textureOf(copyOfPixels(source.resource as CanvasImageSource, frame, frame)),
      };
    }
    return this.#reduced.texture;
  }

  #show(shown: Texture | Picture | 'loading' | 'failed' | null, stale: Picture | null = null): void {
    if (shown === this.#shown && stale === this.#stale) return;
    [this.#shown, this.#stale] = [shown, stale];
    this.#reduced = null;
    this.#watch();
    this.invalidateLayout();
  }

  #loaded(picture: Picture): void {
    this.#show(picture);
    emitSafely(this, 'load');
  }

  #failed(image: ImageSource, cause: unknown): void {
    this.#show('failed');
    const error = loadError('ImageView', image, cause);
    if (this.listenerCount('error') > 0) emitSafely(this, 'error', error);
    else report(error);
  }

  /** Listens only while on a stage, so that a long-lived texture does not keep discarded views alive. */
  #watch(): void {
    const texture = this._environment.host && this.#shown instanceof Texture ? this.#shown : null;
    if (texture === this.#watched) return;
    this.#watched?.off('update', this.invalidateLayout, this).source?.off('update', this._repaint, this);
    this.#watched = texture;
    texture?.on('update', this.invalidateLayout, this).source?.on('update', this._repaint, this);
  }
}

import { Texture, type ColorSource, type DestroyOptions } from 'pixi.js';
import { IMAGE_PAINTER } from '../../engine/render/image-painter.js';
import type { ImagePaint } from '../../engine/render/paint/paint.js';
import { createContext } from '../../engine/render/primitives/canvas.js';
import { toRgba } from '../../engine/render/primitives/color.js';
import { reject, report } from '../../foundation/core/errors.js';
import { emitSafely, type Listen } from '../../foundation/core/events.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { custom, oneOf, option, orNull, type OptionValues } from '../../foundation/core/options.js';
import { fitContent, type ContentMode } from '../../foundation/layout/content-fit.js';
import { boundsOf, UNBOUNDED, type Size } from '../../foundation/layout/geometry.js';
import { likelyEnvironment, type Environment } from '../environment.js';
import { checkThemedColor, resolveColor } from '../style.js';
import type { Themed } from '../theme.js';
import { View, type ViewOptions } from '../view.js';
import { PendingPicture } from './fetch-picture.js';
import { cacheEpoch } from './image-cache.js';
import { checkImage, loadError, loadPicture, type ImageSource } from './image-source.js';
import { Picture } from './picture.js';
import { copyOfPixels, textureOf } from './pixels.js';

export interface ImageViewEvents {
  /** The image shows. */
  load: [];
  /** With no listener, the error goes to the page's `error` event. */
  error: [error: Error];
}

/** Drawn this much larger than its texture, a picture gets a sharper one. A spring's overshoot stays below it. */
const SHARPENS_FROM = 1.25;

/** In layout units: how large a picture is taken to be shown while nothing says. */
const LIKELY_ROOM = { width: 512, height: 512 };

const isAddress = (image: ImageSource | null): boolean => typeof image === 'string' || image instanceof URL;

let grey: Texture | undefined;

/** Stands in for a picture that is being decoded again. It suits a light and a dark background. */
function greyTexture(): Texture {
  if (grey) return grey;
  const context = createContext(1, 1);
  context.fillStyle = 'rgba(120, 120, 128, 0.2)';
  context.fillRect(0, 0, 1, 1);
  grey = textureOf(context.canvas);
  return grey;
}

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
  /** The load of `image`, from when it is set until it is replaced. */
  #request: { readonly lifetime: AbortController; readonly pending: PendingPicture } | null = null;
  /** What it was last measured in. */
  #offer: Size = UNBOUNDED;
  #cacheEpoch = 0;
  #watched: Texture | null = null;
  #reduced: { from: Texture; picture: Picture } | null = null;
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
    const mayBeForgotten = this.#cacheEpoch !== cacheEpoch.count && isAddress(image);
    const unchanged = image === this.#image && this.#shown !== 'failed' && !mayBeForgotten;
    if (unchanged && !(typeof image === 'object' && image && 'getContext' in image)) return;
    checkImage('ImageView: image', image);
    this.#letGo();
    this.#image = image;
    this.#cacheEpoch = cacheEpoch.count;
    if (image === null || image instanceof Texture) this.#show(image);
    else if (!this.destroyed) void this.#load(image);
  }

  async #load(image: Exclude<ImageSource, Texture>): Promise<void> {
    const request = { lifetime: new AbortController(), pending: new PendingPicture() };
    const { signal } = request.lifetime;
    const densityFor = (size: Size): number => this.#likelyDensity(size);
    this.#request = request;
    let result: Picture | Promise<Picture>;
    let stale: Picture | undefined;
    try {
      ({ result, stale } = loadPicture(image, { signal, isInView: () => request.pending.isInView, densityFor }));
    } catch (error) {
      result = Promise.reject(error);
    }
    if (result instanceof Promise) this.#show('loading', stale);
    else this.#show(result);
    // Always later, so that a listener added right after this call hears of it.
    try {
      const picture = await result;
      // One that was known already may have no texture of this size.
      const wasKnown = picture === result || picture === stale;
      if (wasKnown && !signal.aborted) await picture.prepare(densityFor(picture), signal);
      if (!signal.aborted) this.#loaded(picture);
    } catch (cause) {
      if (!signal.aborted) this.#failed(image, cause);
    }
  }

  /** Cancels the load, and frees the copies that only this view has. */
  #letGo(): void {
    this.#request?.lifetime.abort();
    this.#request = null;
    if (this.#shown instanceof Picture && !isAddress(this.#image)) this.#shown.discard();
    this.#reduced?.picture.discard();
    this.#reduced = null;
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
    this.#letGo();
    if (asked?.texture && image instanceof Texture && !image.destroyed) image.destroy(asked.textureSource);
    this.#image = this.#shown = this.#stale = this._paint.image = null;
  }

  /** The image's own size, shrunk to fit. With one side fixed, the other follows in proportion. */
  protected override measure(available: Size): Size {
    this.#offer = available;
    return this.#sizeWithin(available, this.#current() ?? { width: 0, height: 0 });
  }

  #sizeWithin(available: Size, { width, height }: Size): Size {
    if (width === 0 || height === 0) return { width: 0, height: 0 };
    const { fixed } = this._node;
    const largest = fixed.width === undefined && fixed.height === undefined ? 1 : Infinity;
    const scale = Math.min(largest, available.width / width, available.height / height);
    return { width: width * scale, height: height * scale };
  }

  /** Device pixels to one of a picture's own, once it has been laid out here. */
  #likelyDensity(picture: Size): number {
    const { host, pixelRatio } = this._environment;
    const screen = host?.ui ?? LIKELY_ROOM;
    const { fixed } = this._node;
    const room = {
      width: fixed.width ?? Math.min(this.#offer.width, screen.width),
      height: fixed.height ?? Math.min(this.#offer.height, screen.height),
    };
    const isFixed = fixed.width !== undefined && fixed.height !== undefined;
    const ownSize = isFixed ? room : this.#sizeWithin(room, picture);
    const frame = this.width > 0 && this.height > 0 ? this._contentFrame : ownSize;
    const { width } = fitContent(picture, frame, this.#options.contentMode);
    return (width / picture.width) * (pixelRatio || likelyEnvironment().pixelRatio || 1);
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
      if (this.#shown === null) return null;
      const texture = ink ? Texture.EMPTY : Texture.WHITE;
      return this.#waitingPaint({ texture, rect: boundsOf(size), ink: ink ?? toRgba('theme.fill', this.theme.fill) });
    }
    const rect = fitContent(current, size, this.#options.contentMode);
    const image = current instanceof Texture ? this.#withinLimit(current) : current;
    if (image instanceof Texture) return this.#waitingPaint({ texture: image, rect, ink });
    const density = (rect.width / image.width) * (this._environment.pixelRatio || 1);
    const suitedWidth = image.scaleFor(density) * image.width * SHARPENS_FROM;
    // Only a draw makes a texture, so what is out of view holds none. A transform or a flight enlarges it with no layout.
    const textureAt = (width: number): Texture =>
      image.textureFor(width <= suitedWidth ? density : width / image.width, this) ??
      (ink ? Texture.EMPTY : greyTexture());
    return { texture: Texture.EMPTY, textureAt, rect, ink };
  }

  /** Drawing a placeholder tells its load that it is in view. */
  #waitingPaint(paint: Omit<ImagePaint, 'painter'>): Omit<ImagePaint, 'painter'> {
    const request = this.#request;
    if (this.#shown !== 'loading' || !request) return paint;
    const textureAt = (): Texture => {
      request.pending.noteDrawn();
      return paint.texture;
    };
    return { ...paint, textureAt };
  }

  /** A texture that the GPU could not take is copied. */
  #withinLimit(texture: Texture): Texture | Picture {
    const { source } = texture;
    const limit = this._environment.longestTextureSide;
    if (texture.destroyed || Math.max(source.pixelWidth, source.pixelHeight) <= limit) return texture;
    if (this.#reduced?.from !== texture) {
      const frame = texture.frame.clone().scale(source.resolution);
      const copy = copyOfPixels(source.resource as CanvasImageSource, frame, frame);
      this.#reduced?.picture.discard();
      this.#reduced = { from: texture, picture: new Picture(copy, copy) };
    }
    return this.#reduced.picture;
  }

  #show(shown: Texture | Picture | 'loading' | 'failed' | null, stale: Picture | null = null): void {
    // One load after another has a new request to tell when it is drawn.
    if (shown === this.#shown && stale === this.#stale && shown !== 'loading') return;
    this.#shown = shown;
    this.#stale = stale;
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

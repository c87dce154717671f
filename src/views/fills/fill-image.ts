import { Texture, type Container } from 'pixi.js';
import { guarded, report } from '../../foundation/core/errors.js';
import type { Size } from '../../foundation/layout/geometry.js';
import { PendingPicture } from '../image/fetch-picture.js';
import { loadError, loadPicture, type ImageSource } from '../image/image-source.js';
import { repaint, type Picture } from '../image/picture.js';

/** The image of a fill, which may still be loading. */
export class FillImage {
  readonly loaded: Promise<boolean>;

  #image: Texture | Picture | undefined;
  readonly #pixelated: boolean;
  readonly #pending = new PendingPicture();
  /** As it was last drawn without the image. */
  #densityFor: ((size: Size) => number) | undefined;
  /** Those that were drawn without it. `null` once nothing more will come. */
  #waiting: Set<Container> | null = new Set();

  /** `check` throws for an image of the wrong size: at once if the image is at hand. */
  constructor(name: string, source: ImageSource, pixelated: boolean, check: (size: Size) => void) {
    this.#pixelated = pixelated;
    const take = (image: Texture | Picture): true => {
      check(image);
      this.#image = image;
      return true;
    };
    const fail = (cause: unknown): false => {
      report(loadError(name, source, cause));
      return false;
    };
    const request = {
      isInView: () => this.#pending.isInView,
      densityFor: (size: Size) => (pixelated ? 1 : (this.#densityFor?.(size) ?? 1)),
    };
    let result: Texture | Picture | Promise<Picture>;
    try {
      result = source instanceof Texture ? source : loadPicture(source, request).result;
    } catch (error) {
      result = Promise.reject(error);
    }
    const outcome =
      result instanceof Promise
        ? result.then((picture) => guarded(() => take(picture)) ?? false, fail)
        : Promise.resolve(take(result));
    this.loaded = outcome.finally(() => {
      this.#waiting!.forEach(repaint);
      this.#waiting = null;
      this.#densityFor = undefined;
    });
  }

  /** In its own units. `undefined` while there is nothing to draw, and then `node` is drawn again if that changes. */
  sizeFor(node: Container, densityFor: (size: Size) => number): Size | undefined {
    const image = this.#image;
    if (!image && this.#waiting) {
      this.#waiting.add(node);
      this.#densityFor = densityFor;
      this.#pending.noteDrawn();
    }
    return image instanceof Texture && (image.destroyed || image.source.destroyed) ? undefined : image;
  }

  /** It is sampled with no smoothing. */
  get isCrisp(): boolean {
    return this.#pixelated || (this.#image instanceof Texture && this.#image.source.scaleMode === 'nearest');
  }

  /** How many of its pixels make one of its own units. */
  get resolution(): number {
    return this.#image instanceof Texture ? this.#image.source.resolution : 1;
  }

  /** `density` is in device pixels to one of its own units. With none yet, `node` is drawn again once there is one. */
  textureFor(density: number, node: Container): Texture | undefined {
    const image = this.#image!;
    const texture = image instanceof Texture ? image : image.textureFor(this.#pixelated ? 1 : density, node);
    texture?.textureMatrix.update();
    return texture;
  }
}

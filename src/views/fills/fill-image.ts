import { ImageSource as PixiImageSource, Texture, type Container } from 'pixi.js';
import { guarded, report } from '../../core/errors.js';
import type { Size } from '../../layout/geometry.js';
import { loadError, loadPicture, type ImageSource } from '../image/image-source.js';
import type { Picture } from '../image/picture.js';

/** Each source's twins with no mipmaps, so that the frames of one atlas still share a batch. */
const twinSources = { nearest: new WeakMap<object, PixiImageSource>(), linear: new WeakMap<object, PixiImageSource>() };

function twinOf(texture: Texture, scaleMode: keyof typeof twinSources): Texture {
  const [{ source, frame, orig, trim, rotate }, known] = [texture, twinSources[scaleMode]];
  const { resource, resolution, alphaMode } = source;
  if (source.scaleMode === 'nearest' || !resource) return texture;
  if (!known.has(source))
    known.set(source, new PixiImageSource({ resource, resolution, alphaMode, scaleMode, autoGenerateMipmaps: false }));
  return new Texture({ source: known.get(source)!, frame, orig, trim, rotate });
}

/** The image of a fill, which may still be loading. */
export class FillImage {
  readonly loaded: Promise<boolean>;

  #image: Texture | Picture | undefined;
  #crisp: Texture | undefined;
  readonly #withoutMipmaps = new WeakMap<Texture, Texture>();
  readonly #pixelated: boolean;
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
    let result: Texture | Picture | Promise<Picture>;
    try {
      result = source instanceof Texture ? source : loadPicture(source).result;
    } catch (error) {
      result = Promise.reject(error);
    }
    const outcome =
      result instanceof Promise
        ? result.then((picture) => guarded(() => take(picture)) ?? false, fail)
        : Promise.resolve(take(result));
    this.loaded = outcome.finally(() => {
      for (const node of this.#waiting!) if (!node.destroyed) (node as { _repaint?(): void })._repaint?.();
      this.#waiting = null;
    });
  }

  /** In its own units. `undefined` while there is nothing to draw, and then `node` is drawn again if that changes. */
  sizeFor(node: Container): Size | undefined {
    const image = this.#image;
    if (!image) this.#waiting?.add(node);
    return image instanceof Texture && (image.destroyed || image.source.destroyed) ? undefined : image;
  }

  /** It is sampled with no smoothing. */
  get isCrisp(): boolean {
    return this.#pixelated || (this.#image instanceof Texture && this.#image.source.scaleMode === 'nearest');
  }

  /** `density` is in device pixels to one of its own units. If it is `squeezed` along one axis, a mipmap would blur both. */
  textureFor(density: number, squeezed: boolean): Texture {
    const [image, twins] = [this.#image!, this.#withoutMipmaps];
    const smooth = (wanted: number): Texture => (image instanceof Texture ? image : image.textureFor(wanted));
    let texture = this.#pixelated ? (this.#crisp ??= twinOf(smooth(1), 'nearest')) : smooth(density);
    if (squeezed && texture.source.autoGenerateMipmaps) {
      if (!twins.has(texture)) twins.set(texture, twinOf(texture, 'linear'));
      texture = twins.get(texture)!;
    }
    texture.textureMatrix.update();
    return texture;
  }
}

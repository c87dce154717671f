import { Texture } from 'pixi.js';
import { reject, VitrineError } from '../../core/errors.js';
import { snapshotOf } from './decode-image.js';
import { loadCached } from './image-cache.js';
import { copyOfPixels, Picture } from './picture.js';

/** A texture, a URL, SVG markup, or something that the browser has decoded or drawn. */
export type ImageSource = Texture | string | URL | HTMLImageElement | ImageBitmap | HTMLCanvasElement | OffscreenCanvas;

const DECODED_KINDS = ['HTMLImageElement', 'ImageBitmap', 'HTMLCanvasElement', 'OffscreenCanvas'];

/** By name, so that an image from another frame counts. */
function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function checkImage(subject: string, image: ImageSource | null): ImageSource | null {
  if (image instanceof Texture && image.destroyed) {
    throw new VitrineError(`${subject} is a texture that has been destroyed. Load it again.`);
  }
  const isAddress = (typeof image === 'string' && image.trim() !== '') || image instanceof URL;
  if (image === null || isAddress || image instanceof Texture || DECODED_KINDS.includes(kindOf(image))) return image;
  return reject(subject, image, 'a Pixi Texture, a URL, SVG markup, an image element, a bitmap, a canvas or null');
}

/** The picture at once if it is at hand, or else a promise of it. Either way it may fail. */
export function loadPicture(source: Exclude<ImageSource, Texture>): ReturnType<typeof loadCached> {
  if (typeof source === 'string' || source instanceof URL) return loadCached(source);
  if (kindOf(source) !== 'HTMLImageElement')
    return { result: new Picture(copyOfPixels(source, source), source, false) };
  const image = source as HTMLImageElement;
  const isLoaded = image.complete && image.naturalWidth > 0;
  return { result: isLoaded ? snapshotOf(image) : image.decode().then(() => snapshotOf(image)) };
}

/** For an error's message. */
function nameOf(source: ImageSource): string {
  const name = kindOf(source) === 'HTMLImageElement' ? (source as HTMLImageElement).src : source;
  return typeof name === 'string' || name instanceof URL
    ? JSON.stringify(String(name).slice(0, 120))
    : `the ${kindOf(source)}`;
}

export function loadError(owner: string, source: ImageSource, cause: unknown): Error {
  const reason = 'It may be missing, not an image, or on another origin without CORS headers';
  return Object.assign(new Error(`${owner}: ${nameOf(source)} could not be loaded. ${reason}.`), { cause });
}

import { Texture } from 'pixi.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { checkLimit } from '../../foundation/core/limits.js';
import { snapshotOf } from './decode-element.js';
import { loadCached, type PictureRequest } from './image-cache.js';
import { Picture } from './picture.js';
import { copyOfPixels } from './pixels.js';

/** A texture, a URL, SVG markup, or something that the browser has decoded or drawn. */
export type ImageSource = Texture | string | URL | HTMLImageElement | ImageBitmap | HTMLCanvasElement | OffscreenCanvas;

/** Of markup or a data URL, in characters. */
const LONGEST_SOURCE = 64_000_000;
const DECODED_KINDS = ['HTMLImageElement', 'ImageBitmap', 'HTMLCanvasElement', 'OffscreenCanvas'];

/** By name, so that an image from another frame counts. */
function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function checkImage(subject: string, image: ImageSource | null): ImageSource | null {
  if (image instanceof Texture && image.destroyed) {
    throw new VitrineError(`${subject} is a texture that has been destroyed. Load it again.`);
  }
  if (typeof image === 'string')
    checkLimit(`${subject}'s length`, image.length, LONGEST_SOURCE, 'Give a URL of a file.');
  const isAddress = (typeof image === 'string' && image.trim() !== '') || image instanceof URL;
  if (image === null || isAddress || image instanceof Texture || DECODED_KINDS.includes(kindOf(image))) return image;
  return reject(subject, image, 'a Pixi Texture, a URL, SVG markup, an image element, a bitmap, a canvas or null');
}

/** The picture at once if it is at hand, or else a promise of it. Either way it may fail. */
export function loadPicture(
  source: Exclude<ImageSource, Texture>,
  request: PictureRequest,
): ReturnType<typeof loadCached> {
  if (typeof source === 'string' || source instanceof URL) return loadCached(source, request);
  if (kindOf(source) !== 'HTMLImageElement') return { result: new Picture(copyOfPixels(source, source), source) };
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
  const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, '');
  return Object.assign(new Error(`${owner}: ${nameOf(source)} could not be loaded: ${reason}.`), { cause });
}

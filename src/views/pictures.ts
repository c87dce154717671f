import { ImageSource as PixiImageSource, Texture } from 'pixi.js';
import { reject, VitrineError } from '../core/errors.js';
import type { Rect, Size } from '../layout/geometry.js';

/** A texture, a URL, SVG markup, or something that the browser has decoded or drawn. */
export type ImageSource = Texture | string | URL | HTMLImageElement | ImageBitmap | HTMLCanvasElement | OffscreenCanvas;

/** A decoded image that can be drawn into a texture. */
export interface Picture extends Size {
  /** A texture of the picture's size. A vector picture is drawn with at least `density` pixels to a unit. */
  textureFor(density: number): Texture;
}

/** Every GPU takes this, and it is enough for a 4K screen. */
const LONGEST_SIDE = 4096;
/** Loaded URLs are remembered up to this many pixels, so that recycled rows do not load theirs again. */
const REMEMBERED_PIXELS = 16e6;
/** Small images count as this much, which bounds their number. */
const LEAST_PIXELS = 128 * 128;
const DECODED_KINDS = ['HTMLImageElement', 'ImageBitmap', 'HTMLCanvasElement', 'OffscreenCanvas'];

const remembered = new Map<string, Picture>();
const loading = new Map<string, Promise<Picture>>();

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

function isVector(url: string): boolean {
  return /^data:image\/svg|^[^?#]*\.svgz?(?:$|[?#])/i.test(url);
}

/**
 * Draws into a canvas of our own, which applies a photo's rotation, premultiplies, and reduces what is too large.
 * Pixi frees the GPU's copy once it has gone unused, so nothing needs to own the texture.
 */
export function redraw(
  source: CanvasImageSource,
  size: Size,
  { density = 1, frame }: { density?: number; frame?: Rect } = {},
): Texture {
  const scale = Math.min(density, LONGEST_SIDE / Math.max(size.width, size.height));
  const [width, height] = [size.width, size.height].map((side) => Math.max(1, Math.round(side * scale))) as [
    number,
    number,
  ];
  const context = new OffscreenCanvas(width, height).getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  if (frame) context.drawImage(source, frame.x, frame.y, frame.width, frame.height, 0, 0, width, height);
  else context.drawImage(source, 0, 0, width, height);
  // This throws for an image from another origin, which would otherwise throw in the middle of a frame.
  context.getImageData(0, 0, 1, 1);
  const options = { resource: context.canvas, autoGenerateMipmaps: true, scaleMode: 'linear', resolution: 1 } as const;
  return new Texture({ source: new PixiImageSource(options) });
}

function toPicture(source: CanvasImageSource, size: Size, vector: boolean): Picture {
  if (size.width === 0 || size.height === 0) throw new Error('it has no size');
  let drawn = { density: 1, texture: redraw(source, size) };
  const { width, height } = size;
  if (!vector) {
    const { texture } = drawn;
    return { width, height, textureFor: () => texture };
  }
  const textureFor = (wanted: number): Texture => {
    const density = 2 ** Math.ceil(Math.log2(Math.min(wanted, LONGEST_SIDE / Math.max(width, height))));
    if (density > drawn.density) drawn = { density, texture: redraw(source, size, { density }) };
    return drawn.texture;
  };
  return { width, height, textureFor };
}

function fromElement(image: HTMLImageElement): Picture {
  return toPicture(
    image,
    { width: image.naturalWidth, height: image.naturalHeight },
    isVector(image.currentSrc || image.src),
  );
}

function remember(url: string, picture: Picture): Picture {
  remembered.delete(url);
  remembered.set(url, picture);
  let pixels = 0;
  for (const [other, { width, height, textureFor }] of [...remembered].toReversed()) {
    pixels += Math.max(LEAST_PIXELS, Math.min(width * height, LONGEST_SIDE ** 2));
    if (pixels <= REMEMBERED_PIXELS || other === url) continue;
    remembered.delete(other);
    // A view that still shows it only has it uploaded again.
    textureFor(0).source.unload();
  }
  return picture;
}

async function fetchPicture(url: string): Promise<Picture> {
  try {
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: url });
    await image.decode();
    return remember(url, fromElement(image));
  } finally {
    loading.delete(url);
  }
}

function toUrl(source: string | URL): string {
  const text = String(source);
  if (!/^\s*</.test(text)) return text;
  const namespaced = text.includes('xmlns=') ? text : text.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return `data:image/svg+xml,${encodeURIComponent(namespaced.trim())}`;
}

/** The picture at once if it is at hand, or else a promise of it. Either way it may fail. */
export function loadPicture(source: Exclude<ImageSource, Texture>): Picture | Promise<Picture> {
  if (typeof source === 'string' || source instanceof URL) {
    const url = toUrl(source);
    const known = remembered.get(url);
    if (known) return remember(url, known);
    if (!loading.has(url)) loading.set(url, fetchPicture(url));
    return loading.get(url)!;
  }
  if (kindOf(source) !== 'HTMLImageElement') return toPicture(source, source, false);
  const image = source as HTMLImageElement;
  return image.complete && image.naturalWidth > 0 ? fromElement(image) : image.decode().then(() => fromElement(image));
}

/** For an error's message. */
export function nameOf(source: ImageSource): string {
  const name = kindOf(source) === 'HTMLImageElement' ? (source as HTMLImageElement).src : source;
  return typeof name === 'string' || name instanceof URL
    ? JSON.stringify(String(name).slice(0, 120))
    : `the ${kindOf(source)}`;
}

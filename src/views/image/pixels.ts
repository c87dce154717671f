// Canvases and bitmaps of our own, and the textures made of them.
import { ImageSource, Texture } from 'pixi.js';
import { createContext } from '../../engine/render/primitives/canvas.js';
import type { Rect, Size } from '../../foundation/layout/geometry.js';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;
export type Pixels = Canvas | ImageBitmap;

/** Every GPU takes this, and it is enough for a 4K screen. */
const LONGEST_SIDE = 4096;

export const largestScale = ({ width, height }: Size): number => LONGEST_SIDE / Math.max(width, height);

export function scaledSize(size: Size, scale: number): Size {
  const side = (length: number): number => Math.max(1, Math.round(length * Math.min(scale, largestScale(size))));
  return { width: side(size.width), height: side(size.height) };
}

/**
 * The sizes on the way from one to a smaller one, with that last. Whatever quality is asked for, most browsers skip pixels
 * in a reduction by more than half.
 */
export function halvingsOf(from: Size, to: Size): Size[] {
  const steps: Size[] = [];
  for (let scale = 1 / 2; from.width * scale > to.width + 1 || from.height * scale > to.height + 1; scale /= 2) {
    if (scale <= largestScale(from)) steps.push(scaledSize(from, scale));
  }
  return to.width === from.width && to.height === from.height ? steps : [...steps, to];
}

function drawn(source: CanvasImageSource, { width, height }: Size, frame?: Rect): HTMLCanvasElement {
  const context = createContext(width, height);
  if (frame) context.drawImage(source, frame.x, frame.y, frame.width, frame.height, 0, 0, width, height);
  else context.drawImage(source, 0, 0, width, height);
  // This throws now what would otherwise throw in mid-frame, and moves an older browser's canvas off the GPU.
  context.getImageData(0, 0, 1, 1);
  return context.canvas;
}

/** Draws into a canvas of our own, which applies a photo's rotation and premultiplies. It throws for a foreign image. */
export function copyOf(source: CanvasImageSource, size: Size, scale = 1, frame?: Rect): HTMLCanvasElement {
  const target = scaledSize(size, scale);
  const [first = target, ...rest] = halvingsOf(size, target);
  let canvas = drawn(source, first, frame);
  for (const step of rest) {
    const larger = canvas;
    canvas = drawn(larger, step);
    freePixels(larger);
  }
  return canvas;
}

/** A copy of a canvas or a bitmap. Chromium moves a canvas to the GPU once one of those is drawn on it, so the pixels move again. */
export function copyOfPixels(source: CanvasImageSource, size: Size, frame?: Rect): HTMLCanvasElement {
  const copy = copyOf(source, size, 1, frame);
  const context = createContext(copy.width, copy.height);
  context.putImageData(copy.getContext('2d')!.getImageData(0, 0, copy.width, copy.height), 0, 0);
  freePixels(copy);
  return context.canvas;
}

export function textureOf(resource: Pixels): Texture {
  // Every option is spelled out, since a host may have changed Pixi's defaults.
  const source = new ImageSource({
    resource,
    resolution: 1,
    format: 'bgra8unorm',
    alphaMode: 'premultiply-alpha-on-upload',
    scaleMode: 'linear',
    addressMode: 'clamp-to-edge',
    autoGenerateMipmaps: true,
    antialias: false,
  });
  return new Texture({ source });
}

/** The collector sees only a small object, and would take its time. */
export function freePixels(pixels: Pixels): void {
  if ('close' in pixels) pixels.close();
  else pixels.width = 0;
}

/** Without loss. */
export function encode(canvas: Canvas): Promise<Blob | null> {
  return 'convertToBlob' in canvas ? canvas.convertToBlob() : new Promise((resolve) => canvas.toBlob(resolve));
}

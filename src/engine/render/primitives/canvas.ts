import { DOMAdapter, ImageSource, Texture } from 'pixi.js';

/**
 * The context of a new 2D canvas, which Pixi makes as the page or the worker allows.
 * `willReadFrequently` keeps its pixels in main memory, where they outlive a restart of the GPU process.
 */
export function createContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = DOMAdapter.get().createCanvas(width, height) as unknown as HTMLCanvasElement;
  return canvas.getContext('2d', { willReadFrequently: true })!;
}

/** A texture of what `context` has drawn. Pixi frees the GPU's copy once it has gone unused, so nothing needs to own it. */
export function liveTexture({ canvas }: CanvasRenderingContext2D, resolution = 1): Texture {
  // Every option is spelled out, since a host may have changed Pixi's defaults.
  const source = new ImageSource({
    resource: canvas,
    resolution,
    alphaMode: 'premultiply-alpha-on-upload',
    scaleMode: 'linear',
    addressMode: 'clamp-to-edge',
    autoGenerateMipmaps: false,
  });
  return new Texture({ source });
}

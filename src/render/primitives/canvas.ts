import { DOMAdapter } from 'pixi.js';

/**
 * The context of a new 2D canvas, which Pixi makes as the page or the worker allows.
 * `willReadFrequently` keeps its pixels in main memory, where they outlive a restart of the GPU process.
 */
export function createContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = DOMAdapter.get().createCanvas(width, height) as unknown as HTMLCanvasElement;
  return canvas.getContext('2d', { willReadFrequently: true })!;
}

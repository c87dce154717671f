import { Color, type ColorSource } from 'pixi.js';
import { reject } from '../core/errors.js';

/** Premultiplied, each channel from 0 to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export const CLEAR: Rgba = [0, 0, 0, 0];

/** Parses a colour, or throws an error that names `subject`. */
export function toRgba(subject: string, source: ColorSource): Rgba {
  try {
    const [red, green, blue, alpha] = new Color(source).toArray() as [number, number, number, number];
    if (source !== null && Number.isFinite(red + green + blue + alpha) && !Number.isNaN(source)) {
      return [red * alpha, green * alpha, blue * alpha, alpha];
    }
  } catch {
    // Pixi's message does not name the option, so ours replaces it.
  }
  return reject(subject, source, `a colour, such as '#ff2d55' or 'rgba(0, 0, 0, 0.5)'`);
}

export function toCss([red, green, blue, alpha]: Rgba): string {
  const channel = (value: number): number => (alpha > 0 ? Math.round((value / alpha) * 255) : 0);
  return `rgba(${channel(red)}, ${channel(green)}, ${channel(blue)}, ${alpha})`;
}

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

export function over(top: Rgba, bottom: Rgba): Rgba {
  return top.map((channel, index) => channel + bottom[index]! * (1 - top[3])) as unknown as Rgba;
}

/** The same colour with another alpha. */
export function withAlpha(color: Rgba, alpha: number): Rgba {
  return color[3] > 0 ? (color.map((channel) => (channel / color[3]) * alpha) as unknown as Rgba) : CLEAR;
}

/** Black on a light colour and white on any other. */
export function inkOn([red, green, blue, alpha]: Rgba): string {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.68 * alpha ? '#000000' : '#ffffff';
}

export function toCss([red, green, blue, alpha]: Rgba): string {
  const channel = (value: number): number => (alpha > 0 ? Math.round((value / alpha) * 255) : 0);
  return `rgba(${channel(red)}, ${channel(green)}, ${channel(blue)}, ${alpha})`;
}

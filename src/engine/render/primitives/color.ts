import { Color, type ColorSource } from 'pixi.js';
import { reject } from '../../../foundation/core/errors.js';

/** Premultiplied, each channel from 0 to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export const CLEAR: Rgba = [0, 0, 0, 0];
export const WHITE: Rgba = [1, 1, 1, 1];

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

/** `color` with another alpha. */
export function withAlpha(color: Rgba, alpha: number): Rgba {
  return color[3] > 0 ? (color.map((channel) => (channel / color[3]) * alpha) as unknown as Rgba) : CLEAR;
}

/** Black on a light colour and white on any other. */
export function inkOn([red, green, blue, alpha]: Rgba): string {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.68 * alpha ? '#000000' : '#ffffff';
}

/** The contrast ratio of two opaque colours, as WCAG defines it. */
export function contrastOf(a: Rgba, b: Rgba): number {
  const linear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const [one, other] = [a, b].map(
    ([red, green, blue]) => 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05,
  );
  return Math.max(one!, other!) / Math.min(one!, other!);
}

/** `color`, deepened if white text would be hard to read on it. One that takes black text stays as it is. */
export function fillFor(color: Rgba): string {
  let fill = color;
  const top = Math.max(color[0], color[1], color[2]);
  const tooLight = (): boolean => color[3] === 1 && inkOn(color) === '#ffffff' && contrastOf(fill, [1, 1, 1, 1]) < 4.6;
  // The weaker channels fall faster, which keeps it vivid.
  while (tooLight())
    fill = fill.map((channel, index) =>
      index === 3 ? channel : channel * (0.9 + (0.085 * color[index]!) / top),
    ) as unknown as Rgba;
  return toCss(fill);
}

export function toCss([red, green, blue, alpha]: Rgba): string {
  const channel = (value: number): number => (alpha > 0 ? Math.round((value / alpha) * 255) : 0);
  return `rgba(${channel(red)}, ${channel(green)}, ${channel(blue)}, ${alpha})`;
}

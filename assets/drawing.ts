export type Context = CanvasRenderingContext2D;
export type Style = string | CanvasGradient;

/** The art has this many pixels to a layout unit, so that it is sharp on any screen. */
export const DENSITY = 3;

/** `paint` works in layout units. */
export function draw(
  width: number,
  height: number,
  paint: (context: Context) => void,
  density = DENSITY,
): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: width * density, height: height * density });
  const context = canvas.getContext('2d')!;
  context.scale(density, density);
  context.lineJoin = context.lineCap = 'round';
  paint(context);
  return canvas;
}

/** From `top` to `bottom`. */
export function shade(context: Context, top: number, bottom: number, colors: readonly string[]): CanvasGradient {
  const style = context.createLinearGradient(0, top, 0, bottom);
  colors.forEach((color, index) => style.addColorStop(index / (colors.length - 1), color));
  return style;
}

/** `path` is SVG path data. */
export function shape(context: Context, path: string, fill: Style | null, stroke?: Style, lineWidth = 1): void {
  const outline = new Path2D(path);
  Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth });
  if (fill) context.fill(outline);
  if (stroke) context.stroke(outline);
}

/** A rectangle `inset` inside a picture, whose corners are cut off by `cut`. */
export function octagon(width: number, height: number, inset: number, cut: number): string {
  const [right, bottom] = [width - inset, height - inset];
  return `M${inset + cut} ${inset}H${right - cut}l${cut} ${cut}V${bottom - cut}l${-cut} ${cut}H${inset + cut}l${-cut} ${-cut}V${inset + cut}Z`;
}

export const disc = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

export const diamond = (x: number, y: number, reach: number): string =>
  `M${x} ${y - reach}l${reach} ${reach}l${-reach} ${reach}l${-reach} ${-reach}Z`;

/** The same numbers on every run, so that screenshots are exact. */
export function seeded(seed: number): () => number {
  return () => (seed = (seed * 16807) % 2147483647) / 2147483647;
}

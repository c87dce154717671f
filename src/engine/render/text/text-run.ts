import { outsetRect, type Rect } from '../../../foundation/layout/geometry.js';
import { createContext } from '../primitives/canvas.js';

/** One line of text in one font and colour. Its origin is the top left of the line's box. */
export interface TextRun {
  readonly text: string;
  /** As CSS's `font` and `color`. */
  readonly font: string;
  readonly color: string;
  /** Goes up when a font has loaded, since the same names then draw another picture. */
  readonly fontEpoch: number;
  /** Pixels to a layout unit. */
  readonly resolution: number;
  readonly baseline: number;
  /** All that it may draw on. The top left of this lies on a pixel. */
  readonly bounds: Rect;
  /** Draws it in place of plain `fillText`, from the origin. `color` must then tell it from every other look. */
  readonly paint?: ((context: CanvasRenderingContext2D) => void) | undefined;
}

/** Chromium keeps every string that a canvas has shaped for as long as that canvas lives, so ours is replaced now and then. */
const USES_PER_CANVAS = 2000;
/** In layout units. A glyph's box is measured with the hinting of resolution 1, and smoothing reaches past it too. */
const INK_MARGIN = 2;
/** Browsers disagree on the boxes of emoji and of other scripts, so only those of this text are trusted. */
const PLAIN_TEXT = /^[ -\u024f\u2010-\u2026]*$/;

let context: CanvasRenderingContext2D;
let uses = 0;

/** The one canvas that measures and rasterises text, with `font` set. */
export function textContext(font: string): CanvasRenderingContext2D {
  if (uses++ % USES_PER_CANVAS === 0) context = createContext(1, 1);
  context.font = font;
  return context;
}

/** In pixels. No line is reduced below this height to save memory, so text of ordinary sizes is always sharp. */
const LEAST_HEIGHT = 256;

/** The part of `run.bounds` that has ink. Its top lies on a pixel. */
export function inkedArea(run: TextRun): Rect {
  const { text, bounds, resolution, baseline } = run;
  if (run.paint || !PLAIN_TEXT.test(text)) return bounds;
  const { actualBoundingBoxAscent: above, actualBoundingBoxDescent: below } = textContext(run.font).measureText(text);
  if (!(above + below > 0)) return bounds;
  const top = Math.max(0, Math.floor((baseline - above - INK_MARGIN - bounds.y) * resolution) / resolution);
  const bottom = Math.min(bounds.height, baseline + below + INK_MARGIN - bounds.y);
  return { ...bounds, y: bounds.y + top, height: bottom - top };
}

/** The highest resolution, up to `wanted`, at which `area` takes about `mostPixels` and fits a texture. */
export function resolutionWithin(
  { width, height }: Rect,
  wanted: number,
  mostPixels: number,
  longestSide: number,
): number {
  const affordable = Math.max(Math.sqrt(mostPixels / (width * height)), LEAST_HEIGHT / height);
  return Math.min(wanted, affordable, (longestSide - 3) / Math.max(width, height));
}

/** Draws `inked` of `run` on a canvas that is valid until the next call. `area` is where that canvas lies, and its outermost pixels are clear. */
export function rasterize(run: TextRun, inked: Rect, resolution: number): { canvas: HTMLCanvasElement; area: Rect } {
  const target = textContext(run.font);
  const width = Math.ceil(inked.width * resolution);
  const height = Math.max(1, Math.ceil(inked.height * resolution - 1e-6));
  const { canvas } = target;
  Object.assign(canvas, { width: width + 2, height: height + 2 });
  target.rect(1, 1, width, height);
  target.clip();
  target.setTransform(resolution, 0, 0, resolution, 1, 1);
  target.translate(-inked.x, -inked.y);
  paintRun(target, run, run.color);
  const drawn = { x: inked.x, y: inked.y, width: width / resolution, height: height / resolution };
  return { canvas, area: outsetRect(drawn, 1 / resolution) };
}

/** Draws `run` from the origin. `color` is for one with no `paint` of its own. */
export function paintRun(target: CanvasRenderingContext2D, run: TextRun, color: string): void {
  Object.assign(target, { font: run.font, fillStyle: color, textAlign: 'left', textBaseline: 'alphabetic' });
  if (run.paint) run.paint(target);
  else target.fillText(run.text, 0, run.baseline);
}

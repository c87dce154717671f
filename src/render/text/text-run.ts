import { outsetRect, type Rect } from '../../layout/geometry.js';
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

/** Draws `run` on a canvas that is valid until the next call. `area` is where that canvas lies, and its outermost pixels are clear. */
export function rasterize(run: TextRun, longestSide: number): { canvas: HTMLCanvasElement; area: Rect } {
  const { text, bounds, resolution, baseline } = run;
  const target = textContext(run.font);
  const { actualBoundingBoxAscent: above, actualBoundingBoxDescent: below } = target.measureText(text);
  const rows = Math.ceil(bounds.height * resolution);
  const rowAt = (y: number): number => (baseline + y - bounds.y) * resolution;
  const trims = !run.paint && PLAIN_TEXT.test(text) && above + below > 0;
  const top = trims ? Math.max(0, Math.floor(rowAt(-above - INK_MARGIN))) : 0;
  const bottom = trims ? Math.min(rows, Math.ceil(rowAt(below + INK_MARGIN))) : rows;
  const [width, height] = [Math.ceil(bounds.width * resolution), Math.max(1, bottom - top)].map((side) =>
    Math.min(side, longestSide - 2),
  ) as [number, number];
  const { canvas } = target;
  Object.assign(canvas, { width: width + 2, height: height + 2 });
  target.rect(1, 1, width, height);
  target.clip();
  target.setTransform(resolution, 0, 0, resolution, 1, 1 - top);
  Object.assign(target, { font: run.font, fillStyle: run.color, textAlign: 'left' });
  target.translate(-bounds.x, -bounds.y);
  if (run.paint) run.paint(target);
  else target.fillText(text, 0, baseline);
  const inked = { x: bounds.x, y: bounds.y + top / resolution, width: width / resolution, height: height / resolution };
  return { canvas, area: outsetRect(inked, 1 / resolution) };
}

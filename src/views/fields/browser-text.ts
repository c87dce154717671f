// A canvas tells neither where lines break nor where a letter lies in text of two directions. The browser's layout does,
// and it agrees with the native field, which takes the presses and the arrow keys.
import { textContext } from '../../engine/render/text/text-run.js';
import { type Rect } from '../../foundation/layout/geometry.js';
import type { Font } from '../text/font.js';

/** How the browser is to set text so that it takes as much room as it does in `font`. */
export function cssOf(font: Font): Record<string, string> {
  const sample = 'the quick brown fox';
  // A text style may space its letters, or draw them from a bitmap font.
  const extra = font.widthOf(sample) - textContext(font.css).measureText(sample).width;
  return {
    font: font.css,
    'line-height': `${font.lineHeight}px`,
    'letter-spacing': extra === 0 ? 'normal' : `${extra / (sample.length - 1)}px`,
    'word-spacing': 'normal',
    'text-transform': 'none',
    'text-indent': '0',
    'tab-size': '1',
    '-webkit-text-size-adjust': 'none',
  };
}

export const WRAPPING = { 'white-space': 'pre-wrap', 'overflow-wrap': 'break-word', 'word-break': 'normal' };

export interface LaidOut {
  readonly width: number;
  /** The boxes of a part of the text, from the top left of the whole. */
  rectsOf(start: number, end: number): Rect[];
}

/** Lays `text` out on the page for as long as `read` runs. Returns `undefined` where there is no page to do so. */
export function layOut<Result>(
  text: string,
  style: Record<string, string>,
  read: (layout: LaidOut) => Result,
): Result | undefined {
  const page = globalThis.document as Document | undefined;
  if (!page) return undefined;
  const box = page.createElement('div');
  for (const [key, value] of Object.entries({ all: 'initial', position: 'fixed', visibility: 'hidden', ...style }))
    box.style.setProperty(key, value, 'important');
  const node = box.appendChild(page.createTextNode(text));
  page.documentElement.append(box);
  try {
    const outer = box.getBoundingClientRect();
    const range = page.createRange();
    const rectsOf = (start: number, end: number): Rect[] => {
      range.setStart(node, start);
      range.setEnd(node, end);
      return Array.from(range.getClientRects(), ({ left, top, width, height }) => ({
        x: left - outer.left,
        y: top - outer.top,
        width,
        height,
      }));
    };
    return outer.width > 0 ? read({ width: outer.width, rectsOf }) : undefined;
  } finally {
    box.remove();
  }
}

import { lastOf } from '../../foundation/core/arrays.js';
import type { Font } from '../text/font.js';
import { isRightToLeft } from '../text/wrap.js';
import { cssOf, layOut, type LaidOut } from './browser-text.js';
import { graphemeStart } from './edits.js';

/** Where things lie in one line of text, from its left end. */
export interface LineGeometry {
  caretAt(index: number): number;
  /** In text of two directions, one range may be several spans. */
  spansOf(start: number, end: number): { x: number; width: number }[];
}

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\u200f\u202b\u202e\u2067]/u;

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** `text` with the marks that make a label draw it in the field's direction, whatever its own first letter is. */
export function inDirection(text: string, fromRight: boolean): string {
  // A canvas would move spaces at the end to the right.
  const ended = fromRight && /\s$/.test(text) ? `${text}\u200f` : text;
  return text === '' || fromRight === isRightToLeft(text) ? ended : `${fromRight ? '\u202b' : '\u202a'}${ended}\u202c`;
}

function measured(text: string, font: Font, fromRight: boolean): LineGeometry {
  const caretAt = (index: number): number => {
    const before = font.widthOf(text.slice(0, index));
    return fromRight ? font.widthOf(text) - before : before;
  };
  return {
    caretAt,
    spansOf(start, end) {
      const from = caretAt(start);
      const to = caretAt(end);
      return [{ x: Math.min(from, to), width: Math.abs(to - from) }];
    },
  };
}

function laidOut(text: string, { width, rectsOf }: LaidOut, drawnWidth: number, fromRight: boolean): LineGeometry {
  const scale = drawnWidth / width;
  return {
    // Where two directions meet, an index has two places. The caret takes the one behind what was just typed.
    caretAt(index) {
      const start = graphemeStart(text, index);
      const boxes = index > 0 ? rectsOf(start, index) : [];
      const box = lastOf(boxes.filter((each) => each.width > 0)) ?? boxes[0];
      if (!box) return fromRight ? drawnWidth : 0;
      const left = box.x;
      const right = box.x + box.width;
      const before = text.slice(start, index);
      const touches = (edge: number): boolean => rectsOf(index, index).some(({ x }) => Math.abs(x - edge) < 1.01);
      const [own, other] = fromRight ? [left, right] : [right, left];
      if (/^[\p{L}\p{N}]/u.test(before))
        return scale * (isRightToLeft(before) && !/^\p{N}/u.test(before) ? left : right);
      // A space or a sign runs the line's own way, unless it lies inside text that runs the other.
      return scale * (touches(other) && !touches(own) ? other : own);
    },
    spansOf: (start, end) =>
      rectsOf(start, end).flatMap((rect) => (rect.width > 0 ? { x: rect.x * scale, width: rect.width * scale } : [])),
  };
}

/** Gives `read` the geometry of `text`, which is valid only while that runs. */
export function readLine<Result>(
  text: string,
  font: Font,
  fromRight: boolean,
  read: (line: LineGeometry) => Result,
): Result {
  const style = (): Record<string, string> => ({
    ...cssOf(font),
    'white-space': 'pre',
    direction: fromRight ? 'rtl' : 'ltr',
  });
  const found =
    fromRight || hasRightToLeft(text)
      ? layOut(text, style(), (layout) => read(laidOut(text, layout, font.widthOf(text), fromRight)))
      : undefined;
  return found ?? read(measured(text, font, fromRight));
}

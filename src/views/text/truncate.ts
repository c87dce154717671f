import { codePointStart } from '../../foundation/core/text.js';
import { lastWhere } from '../../foundation/layout/search.js';
import { segmentsOf } from './segments.js';

export type Measure = (text: string) => number;

const ELLIPSIS = '…';
const FIRST_PROBE = 64;
/** In UTF-16 code units. No line takes more, so that text with no width costs no more than any other. */
const LONGEST_LINE = 8192;

export function toOneLine(text: string): string {
  return text.replace(/[\r\n\t\v\f\u2028\u2029]+/g, ' ');
}

/** A start of `text` that is a little wider than `width`, or else all of it. A huge text thus costs no more than a long one. */
export function startBeyond(text: string, width: number, measure: Measure): string {
  for (let length = FIRST_PROBE; length < text.length; length *= 2) {
    const start = text.slice(0, codePointStart(text, length));
    // The cut may lie inside a grapheme, so it is kept well clear of what fits.
    if (length >= LONGEST_LINE || measure(start.slice(0, codePointStart(text, length - FIRST_PROBE / 4))) > width)
      return start;
  }
  return text;
}

/** The longest start of `text`, in whole graphemes, that `fits`; `null` if not even the empty one does. */
export function longestStart(text: string, fits: (start: string) => boolean): string | null {
  const ends = [0];
  for (const grapheme of segmentsOf(text)) ends.push(ends[ends.length - 1]! + grapheme.length);
  const count = lastWhere(ends.length, (index) => fits(text.slice(0, ends[index])));
  return count < 0 ? null : text.slice(0, ends[count]);
}

/** The longest start of `text` that fits `width`, cut between whole graphemes and ended by an ellipsis. */
export function truncate(text: string, width: number, measure: Measure): string {
  const start = startBeyond(text, width, measure);
  if (start.length === text.length && measure(text) <= width) return text;
  const ended = (kept: string): string => kept.trimEnd() + ELLIPSIS;
  const kept = longestStart(start, (tried) => measure(ended(tried)) <= width);
  return kept === null ? '' : ended(kept);
}

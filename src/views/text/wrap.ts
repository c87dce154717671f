import { segmentsOf } from './segments.js';
import { longestStart, startBeyond, toOneLine, truncate, type Measure } from './truncate.js';

export interface Line {
  readonly text: string;
  /** The paragraph that it starts in runs from the right. */
  readonly rightToLeft: boolean;
  /** The line ends in the middle of a word that no line is wide enough for. */
  readonly splitsWord: boolean;
  /** More text follows that is not shown. */
  readonly cut: boolean;
}

/** Scripts that put no spaces between words. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3001\u3002\uff01-\uff60]/u;
const NEVER_STARTS_A_LINE = /^[\s\p{Pe}\p{Pf}\p{Po}\u30fc]/u;
const NEVER_ENDS_A_LINE = /[\p{Ps}\p{Pi}]$/u;
const BREAKS_AFTER = /(?:[^\S\u00a0\u202f]|[\u00ad\u200b]|\p{L}[-\u2010\u2013\u2014/])$/u;
/** Up to and including the next character that a line might break after. */
const SPACED_SEGMENT = /[^]*?[\s\u00ad\u200b\u2010\u2013\u2014/-]|[^]+/gu;
const LEADING_SPACES = /^[^\S\u00a0\u202f]*/;
const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** The indices at which a line may end, each after the spaces that hang there. The last is the text's length. */
export function* breaksIn(text: string): Generator<number> {
  // The dictionary that finds words in Thai or Chinese is slow, and most text does not need it.
  const segments = UNSPACED.test(text) ? segmentsOf(text, 'word') : (text.match(SPACED_SEGMENT) ?? []);
  let index = 0;
  for (const segment of segments) {
    const end = text.slice(Math.max(0, index - 4), index);
    const spaced = BREAKS_AFTER.test(end) && /^\S/.test(segment);
    const unspaced =
      UNSPACED.test(end.slice(-2) + segment) && !NEVER_STARTS_A_LINE.test(segment) && !NEVER_ENDS_A_LINE.test(end);
    if (index > 0 && (spaced || unspaced)) yield index;
    index += segment.length;
  }
  yield index;
}

const withoutSoftHyphens = (text: string): string => text.replaceAll('\u00ad', '');

/** The first line of `paragraph`, and the length that it uses up. Only a little more than fits is looked at. */
export function firstLine(
  paragraph: string,
  width: number,
  measure: Measure,
): Omit<Line, 'rightToLeft' | 'cut'> & { length: number } {
  const start = startBeyond(paragraph, width, (tried) => measure(withoutSoftHyphens(tried)));
  // A soft hyphen shows only where a line breaks at it.
  const shownTo = (end: number): string =>
    withoutSoftHyphens(start.slice(0, end)).trimEnd() +
    (start[end - 1] === '\u00ad' && end < paragraph.length ? '-' : '');
  const fits = (end: number): boolean => measure(shownTo(end)) <= width;

  let end = 0;
  for (const next of breaksIn(start)) {
    if (fits(next)) end = next;
    // Where only the hyphen is too much, the rest of the word may still fit.
    else if (start[next - 1] !== '\u00ad') break;
  }
  const splits = end === 0;
  if (splits) end = (longestStart(start, (tried) => fits(tried.length)) || segmentsOf(start).next().value || '').length;
  const length = end + LEADING_SPACES.exec(paragraph.slice(end))![0].length;
  return { text: shownTo(end), length, splitsWord: splits && length === end && length < paragraph.length };
}

/** Breaks text into at most `maxLines` lines of `width`. If more is left, the last line ends in an ellipsis. */
export function wrap(source: string, width: number, maxLines: number, measure: Measure): Line[] {
  const lastLine = (rest: string, rightToLeft: boolean): Line => {
    const whole = withoutSoftHyphens(rest);
    const text = truncate(whole, width, measure);
    return { text, rightToLeft, splitsWord: false, cut: text !== whole };
  };
  if (maxLines === 1) return [lastLine(toOneLine(source), isRightToLeft(source))];

  const text = source.replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n').replaceAll('\t', ' ');
  const lines: Line[] = [];
  let consumed = 0;
  for (const paragraph of text.split('\n', Math.min(maxLines, text.length + 1))) {
    const rightToLeft = isRightToLeft(paragraph);
    let start = 0;
    do {
      if (lines.length === maxLines - 1)
        return [...lines, lastLine(toOneLine(text.slice(consumed + start)).trimEnd(), rightToLeft)];
      const { length, ...line } = firstLine(paragraph.slice(start), width, measure);
      lines.push({ ...line, rightToLeft, cut: false });
      start += length;
    } while (start < paragraph.length);
    consumed += paragraph.length + 1;
  }
  return lines;
}

/** By its first letter. */
export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** A canvas lays every line out left to right, which puts the punctuation of a right-to-left text at its start. */
export function withDirection({ text, rightToLeft }: Line): string {
  return text && rightToLeft ? `\u202b${text}\u202c` : text;
}

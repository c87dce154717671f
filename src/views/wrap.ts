import { lastWhere } from '../layout/search.js';
import { graphemesOf, toOneLine, truncate } from './truncate.js';

type Measure = (text: string) => number;

/** Scripts that put no spaces between words. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3001\u3002\uff01-\uff60]/u;
const NEVER_STARTS_A_LINE = /^[\s\p{Pe}\p{Pf}\p{Po}\u30fc]/u;
const NEVER_ENDS_A_LINE = /[\p{Ps}\p{Pi}]$/u;
const BREAKS_AFTER = /(?:[^\S\u00a0\u202f]|\u200b|\p{L}[-\u2010\u2013\u2014/])$/u;

let segmenter: Intl.Segmenter | undefined;

/** The pieces of a paragraph between which a line may break. Each keeps the spaces after it. */
function* piecesOf(paragraph: string): Generator<string> {
  // The dictionary that finds words in Thai or Chinese is slow, and most text does not need it.
  const segments =
    Intl.Segmenter && UNSPACED.test(paragraph)
      ? Array.from(
          (segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' })).segment(paragraph),
          ({ segment }) => segment,
        )
      : paragraph.split(/(?<=[\s\u200b\u2010\u2013\u2014/-])/u);
  let piece = '';
  for (const segment of segments) {
    const end = piece.slice(-4);
    const spaced = BREAKS_AFTER.test(end) && /^\S/.test(segment);
    const unspaced =
      UNSPACED.test(end.slice(-2) + segment) && !NEVER_STARTS_A_LINE.test(segment) && !NEVER_ENDS_A_LINE.test(end);
    if (piece && (spaced || unspaced)) {
      yield piece;
      piece = '';
    }
    piece += segment;
  }
  yield piece;
}

/** The longest start of an overlong word that fits; at least one grapheme. */
function startThatFits(word: string, width: number, measure: Measure): string {
  const graphemes: string[] = [];
  for (const grapheme of graphemesOf(word)) {
    const count = graphemes.push(grapheme);
    if (count % 32 === 0 && measure(graphemes.join('')) > width) break;
  }
  const last = lastWhere(graphemes.length, (index) => measure(graphemes.slice(0, index + 1).join('')) <= width);
  return graphemes.slice(0, Math.max(0, last) + 1).join('');
}

/** Lines with their trailing spaces or line break, so that their lengths add up to the text's. */
function* linesOf(text: string, width: number, measure: Measure): Generator<string> {
  const overflows = (line: string): boolean => truncate(line.trimEnd(), width, measure, '') !== line.trimEnd();
  for (const [paragraph] of text.matchAll(/[^\n]*\n|[^\n]+$|(?<=\n)$/g)) {
    let line = '';
    for (const piece of piecesOf(paragraph)) {
      if (line && overflows(line + piece)) {
        yield line;
        line = '';
      }
      line += piece;
      while (overflows(line)) {
        const start = startThatFits(line, width, measure);
        if (start.length >= line.trimEnd().length) break;
        yield start;
        line = line.slice(start.length);
      }
    }
    yield line;
  }
}

/** Breaks text into at most `maxLines` lines of `width`. If more is left, the last line ends in an ellipsis. */
export function wrap(source: string, width: number, maxLines: number, measure: Measure): string[] {
  if (maxLines === 1) return [truncate(toOneLine(source), width, measure)];
  const text = source.replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n').replaceAll('\t', ' ');
  const lines: string[] = [];
  let consumed = 0;
  for (const line of linesOf(text, width, measure)) {
    if (lines.length === maxLines - 1)
      return [...lines, truncate(toOneLine(text.slice(consumed)).trimEnd(), width, measure)];
    lines.push(line.trimEnd());
    consumed += line.length;
  }
  return lines.length > 0 ? lines : [''];
}

const RIGHT_TO_LEFT = /^[^\p{L}]*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** By its first letter. */
export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** A canvas lays every line out left to right, which puts the punctuation of a right-to-left text at its start. */
export function withDirectionOf(text: string, line: string): string {
  return line && isRightToLeft(text) ? `\u202b${line}\u202c` : line;
}

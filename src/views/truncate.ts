import { lastWhere } from '../layout/search.js';

const ELLIPSIS = '…';
const FIRST_PROBE = 64;

let segmenter: Intl.Segmenter | undefined;

export function* graphemesOf(text: string): Generator<string> {
  if (!Intl.Segmenter) return yield* text;
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'grapheme' });
  for (const { segment } of segmenter.segment(text)) yield segment;
}

export function toOneLine(text: string): string {
  return text.replace(/[\r\n\t\v\f\u2028\u2029]+/g, ' ');
}

/** The longest start of `text` that fits `width`, cut between whole graphemes and ended by an ellipsis. */
export function truncate(text: string, width: number, measure: (text: string) => number, ending = ELLIPSIS): string {
  if (text.length <= FIRST_PROBE * 2 && measure(text) <= width) return text;
  // Only a little more than fits is segmented and measured, so a huge text costs no more than a long one.
  const graphemes: string[] = [];
  const source = graphemesOf(text);
  for (let wanted = FIRST_PROBE; ; wanted *= 2) {
    let next: IteratorResult<string> | undefined;
    while (graphemes.length < wanted && !(next = source.next()).done) graphemes.push(next.value);
    if (measure(graphemes.join('')) > width) break;
    if (next?.done) return text;
  }

  const cutAt = (count: number): string => graphemes.slice(0, count).join('').trimEnd() + ending;
  const fits = lastWhere(graphemes.length, (count) => measure(cutAt(count)) <= width);
  return fits < 0 ? '' : cutAt(fits);
}

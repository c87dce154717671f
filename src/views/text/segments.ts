import { codePointStart } from '../../foundation/core/text.js';

type Granularity = 'grapheme' | 'word';

/** Where there is no `Intl.Segmenter`: a flag, or a character with its marks, its skin tone and the emoji joined to it. */
const GRAPHEME =
  /\p{RI}{2}|[^](?:\p{M}|\p{Emoji_Modifier}|[\u{e0020}-\u{e007f}\u0e33\u0eb3]|\u200c|\u200d\p{ExtPict}?)*/gu;
/** Each step of a segmenter takes as long as its whole text is, so it is given this much at a time. */
const WINDOW = 256;

const segmenters: Partial<Record<Granularity, Intl.Segmenter>> = {};

function split(text: string, granularity: Granularity): string[] {
  if (!Intl.Segmenter) return text.match(GRAPHEME) ?? [];
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity }));
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** The graphemes or words of `text`, found only as they are asked for. An older browser gives graphemes for both. */
export function* segmentsOf(text: string, granularity: Granularity = 'grapheme'): Generator<string> {
  for (let start = 0; start < text.length;) {
    const end = codePointStart(text, start + WINDOW);
    const segments = split(text.slice(start, end), granularity);
    // The last one may go on beyond the window.
    if (end < text.length && segments.length > 1) segments.pop();
    for (const segment of segments) {
      start += segment.length;
      yield segment;
    }
  }
}

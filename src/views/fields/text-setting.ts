// Works out what a field shows of its text, and where. Only what can be seen is set, so that no text outgrows a texture.
import { clamp } from '../../foundation/core/math.js';
import { codePointStart } from '../../foundation/core/text.js';
import type { Rect, Size } from '../../foundation/layout/geometry.js';
import { lastWhere } from '../../foundation/layout/search.js';
import type { Font } from '../text/font.js';
import { segmentsOf } from '../text/segments.js';
import { startBeyond, type Measure } from '../text/truncate.js';
import type { TextSelection } from './edits.js';
import { hasRightToLeft, readLine } from './line-geometry.js';

export interface TextRoom extends Size {
  readonly text: string;
  readonly font: Font;
  readonly fromRight: boolean;
  /** `null` while it is not being edited. The caret is at the second. */
  readonly selection: readonly [number, number] | null;
  /** How far the text has moved towards its start, or with several lines upward. */
  readonly scroll: number;
}

/** Each x is from the left, and each y is the top of a line. */
export interface TextSetting {
  readonly lines: readonly { readonly text: string; readonly x: number; readonly y: number }[];
  readonly highlights: readonly Rect[];
  readonly caret: { readonly x: number; readonly y: number };
  readonly scroll: number;
}

export const CARET_WIDTH = 2;
/** In code units: how near the search for the first visible letter need come. */
const NEAR = 64;
/** What shows of a selected line feed, in font sizes. */
const LINE_FEED = 0.3;

/** An index of `text` that lies a little before `x`, and the width up to there. Each step measures half as much. */
function startBefore(text: string, x: number, measure: Measure): { start: number; before: number } {
  let start = 0;
  let before = 0;
  for (let step = text.length >> 1; x > 0 && step > NEAR; step = (step + 1) >> 1) {
    const next = codePointStart(text, Math.min(start + step, text.length));
    const width = measure(text.slice(start, next));
    if (before + width <= x) {
      start = next;
      before = before + width;
    }
  }
  return { start, before };
}

/** The part of one long line that shows at `scroll`, and the width of what comes before it. */
function visiblePart({ text, font, width, height }: TextRoom, scroll: number): TextSelection & { before: number } {
  const measure = (part: string): number => font.widthOf(part);
  const { start, before } = startBefore(text, scroll - height, measure);
  const near = startBeyond(text.slice(start), scroll - before + width + 2 * height, measure);
  const widthTo = (index: number): number => before + measure(near.slice(0, index));
  const lastBefore = (x: number): number =>
    codePointStart(
      near,
      Math.max(
        0,
        lastWhere(near.length + 1, (index) => widthTo(index) - scroll <= x),
      ),
    );
  const first = scroll > 0 ? lastBefore(-height) : 0;
  return { start: start + first, end: start + lastBefore(width + 2 * height), before: widthTo(first) };
}

/** One line that scrolls sideways, as far as keeps the caret in view. A label can draw text up to `widest`. */
export function setOneLine(room: TextRoom, widest: number): TextSetting {
  const { text, font, fromRight, selection, width, height } = room;
  const [anchor, caret] = selection ?? [0, 0];
  const showing = (offset: number, from: number): number =>
    selection ? Math.max(0, clamp(from, offset - width + CARET_WIDTH, offset)) : 0;
  // Text of two directions is not drawn in its own order, so a part of it would not be what the native field shows.
  const isWhole = text.length < widest && hasRightToLeft(text) && font.widthOf(text) <= widest;
  const guess = isWhole ? room.scroll : showing(font.widthOf(text.slice(0, caret)), room.scroll);
  const { start, end, before } = isWhole ? { start: 0, end: text.length, before: 0 } : visiblePart(room, guess);
  const part = text.slice(start, end);
  const length = font.widthOf(part);
  const y = (height - font.lineHeight) / 2;
  const within = (index: number): number => clamp(index - start, 0, part.length);
  const { at, spans } = selection
    ? readLine(part, font, fromRight, (line) => ({
        at: line.caretAt(within(caret)),
        spans: anchor === caret ? [] : line.spansOf(within(Math.min(anchor, caret)), within(Math.max(anchor, caret))),
      }))
    : { at: 0, spans: [] };
  const scroll = showing(before + (fromRight ? length - at : at), guess);
  const x = fromRight ? width - length - before + scroll : before - scroll;
  return {
    lines: [{ text: part, x, y }],
    highlights: spans.map((span) => ({ x: x + span.x, y, width: span.width, height: font.lineHeight })),
    caret: { x: x + at, y },
    scroll,
  };
}

/** The line that `index` is on. The end of a wrapped line counts as the start of the next, unless that line is `preferred`. */
export function lineAt(lines: readonly TextSelection[], index: number, preferred = -1): number {
  const line = lastWhere(lines.length, (each) => lines[each]!.start <= index);
  return line - 1 === preferred && lines[preferred]?.end === index ? preferred : line;
}

/** Wrapped lines that scroll upward. With `reveals`, they do so as far as shows `caretLine`. */
export function setLines(
  room: TextRoom,
  all: readonly TextSelection[],
  caretLine: number,
  reveals: boolean,
): TextSetting {
  const { text, font, fromRight, selection, width, height } = room;
  const { lineHeight } = font;
  const [from, to] = selection ? [Math.min(...selection), Math.max(...selection)] : [0, 0];
  const wanted = reveals
    ? clamp(room.scroll, (caretLine + 1) * lineHeight - height, caretLine * lineHeight)
    : room.scroll;
  const scroll = selection ? clamp(wanted, 0, Math.max(0, all.length * lineHeight - height)) : 0;
  const first = Math.floor(scroll / lineHeight);
  const highlights: Rect[] = [];
  const caret = { x: 0, y: caretLine * lineHeight - scroll };
  const lines = all.slice(first, Math.ceil((scroll + height) / lineHeight)).map(({ start, end }, index) => {
    const part = text.slice(start, end);
    const length = font.widthOf(part);
    const x = fromRight ? width - length : 0;
    const y = (first + index) * lineHeight - scroll;
    if (selection && first + index === caretLine)
      caret.x = x + readLine(part, font, fromRight, (line) => line.caretAt(selection[1] - start));
    const head = Math.max(from, start) - start;
    const tail = Math.min(to, end) - start;
    const spans = head < tail ? readLine(part, font, fromRight, (line) => line.spansOf(head, tail)) : [];
    const feed = text[end] === '\n' && from <= end && to > end ? font.size * LINE_FEED : 0;
    if (feed > 0) spans.push({ x: fromRight ? -feed : length, width: feed });
    highlights.push(...spans.map((span) => ({ x: x + span.x, y, width: span.width, height: lineHeight })));
    return { text: part, x, y };
  });
  return { lines, highlights, caret, scroll };
}

/** The index in `part`, one wrapped line, whose caret lies nearest to `x`. */
export function indexNear(part: string, x: number, { font, fromRight, width }: Omit<TextRoom, 'text'>): number {
  const left = fromRight ? width - font.widthOf(part) : 0;
  return readLine(part, font, fromRight, (line) => {
    let index = 0;
    let best = { index: 0, distance: Math.abs(left + line.caretAt(0) - x) };
    for (const grapheme of segmentsOf(part)) {
      const distance = Math.abs(left + line.caretAt((index += grapheme.length)) - x);
      if (distance < best.distance) best = { index, distance };
    }
    return best.index;
  });
}

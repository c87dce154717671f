import { reversed } from '../core/arrays.js';
import { lastWhere } from './search.js';

/** A stretch of the whole text, by index. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface SpanLine extends Range {
  /** More text follows that is not shown. */
  readonly cut: boolean;
}

export interface LineRules {
  readonly width: number;
  readonly maxLines: number;
  widthOf(range: Range): number;
  /** The width of an ellipsis after the text up to `end`. */
  ellipsisAt(end: number): number;
  /** Within a stretch: where a line may end, and where a grapheme does. Each list ends with the stretch's own end. */
  breaksIn(range: Range): number[];
  graphemesIn(range: Range): number[];
}

/** In code units. No line looks at more, so that a long text costs no more for each line than a short one. */
const LONGEST_LINE = 1024;

/** Breaks text whose width depends on where in it one measures. Spaces at a line's end take no room. */
export function breakSpans(text: string, rules: LineRules): SpanLine[] {
  const { width, maxLines } = rules;
  const trimmed = (start: number, end: number): Range => ({
    start,
    end: start + text.slice(start, end).trimEnd().length,
  });
  const longest = (
    start: number,
    ends: readonly number[],
    extra: (end: number) => number = () => 0,
  ): number | undefined =>
    ends[lastWhere(ends.length, (index) => rules.widthOf(trimmed(start, ends[index]!)) + extra(ends[index]!) <= width)];
  const lines: SpanLine[] = [];
  for (let start = 0; ;) {
    const newline = text.indexOf('\n', start);
    const paragraphEnd = newline < 0 ? text.length : newline;
    const near = { start, end: Math.min(paragraphEnd, start + LONGEST_LINE) };
    const end =
      longest(start, rules.breaksIn(near)) ??
      longest(start, rules.graphemesIn(near)) ??
      rules.graphemesIn(near)[0] ??
      start;
    if (end === text.length) return [...lines, { ...trimmed(start, end), cut: false }];
    if (lines.length === maxLines - 1) {
      const kept = longest(start, rules.graphemesIn(near), rules.ellipsisAt) ?? start;
      return [...lines, { ...trimmed(start, kept), cut: true }];
    }
    lines.push({ ...trimmed(start, end), cut: false });
    start = end === paragraphEnd ? end + 1 : end;
  }
}

/** Which runs go against the paragraph's direction. One with no letters, which is `null`, goes with its neighbours if they agree. */
export function runsAgainst(sides: readonly (boolean | null)[]): boolean[] {
  const firstKnown = (some: readonly (boolean | null)[]): boolean => some.find((each) => each !== null) === true;
  return sides.map(
    (side, index) => side ?? (firstKnown(reversed(sides.slice(0, index))) && firstKnown(sides.slice(index))),
  );
}

/** The order in which runs lie from the paragraph's start. Neighbours that run against it keep their own order. */
export function orderRuns<Run>(runs: readonly Run[], against: readonly boolean[]): Run[] {
  const ordered: Run[] = [];
  let groupStart = 0;
  runs.forEach((run, index) => {
    if (!against[index]) groupStart = index + 1;
    ordered.splice(against[index] ? groupStart : index, 0, run);
  });
  return ordered;
}

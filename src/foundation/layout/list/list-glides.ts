// Where a list's rows come from, and go to, when they change. All is in a vertical list's terms.
import { lastOf } from '../../core/arrays.js';
import { ramp } from '../../core/math.js';
import type { Rect } from '../geometry.js';

/** The part of the content that is in view. */
export interface VisibleRange {
  readonly start: number;
  readonly end: number;
}

export const bottomOf = ({ y, height }: Rect): number => y + height;

export const isInRange = (rect: Rect, { start, end }: VisibleRange): boolean => rect.y < end && bottomOf(rect) > start;

/**
 * Moves the `rects` that lie beyond the range up to its edges, in their order. Rows that leave for far away then do so
 * at the pace of those that stay.
 */
export function pullToRange(rects: readonly Rect[], shown: readonly Rect[], range: VisibleRange, gap: number): Rect[] {
  const start = Math.min(range.start, ...shown.map(({ y }) => y - gap));
  const end = Math.max(range.end, ...shown.map((rect) => bottomOf(rect) + gap));
  const before = rects.filter(({ y }) => y < range.start);
  const after = rects.filter(({ y }) => y >= range.start);
  const early = Math.max(0, start - Math.max(...before.map(bottomOf)));
  const late = Math.max(0, Math.min(...after.map(({ y }) => y)) - end);
  const reach = range.end - range.start;
  return rects.map((rect) => ({
    ...rect,
    y:
      rect.y < range.start
        ? Math.max(rect.y + early, start - reach - rect.height)
        : Math.min(rect.y - late, end + reach),
  }));
}

/**
 * `rows` are in order. Those with no `other` rectangle exist on one side of the change only. Each gets one of no height,
 * in the gap between its neighbours' other rectangles, so that it opens or closes there.
 */
export function closedRects(
  rows: readonly { own: Rect; other: Rect | undefined }[],
  range: VisibleRange,
  gap: number,
): Rect[] {
  const reach = range.end - range.start;
  return rows.map(({ own, other }, index) => {
    if (other) return other;
    const before = lastOf(rows.slice(0, index).flatMap((row) => row.other ?? []));
    const after = rows.slice(index).find((row) => row.other)?.other;
    const y = [before && bottomOf(before) + gap, after?.y].find(
      (each) => each !== undefined && Math.abs(each - own.y) <= reach,
    );
    return y === undefined ? own : { ...own, y, height: 0 };
  });
}

/** Rows that overlap by the first length begin to touch each other's content, and by the second they overprint. */
const OVERLAP = [4, 20] as const;

/** A row in motion, and the length of the whole move that it is making. */
interface MovingRow {
  readonly rect: Rect;
  readonly travel: number;
}

/**
 * From 0 to 1, how far each row is hidden by one that passes over it. Rows have no background to hide others with, so
 * the one with the shorter move gives way, or else the earlier one.
 */
export function coverages(rows: readonly MovingRow[]): number[] {
  return rows.map(({ rect, travel }, index) => {
    const overlaps = rows
      .filter((other, at) => other.travel > travel || (other.travel === travel && at > index))
      .map((other) => Math.min(bottomOf(rect), bottomOf(other.rect)) - Math.max(rect.y, other.rect.y));
    return ramp(Math.max(0, ...overlaps), ...OVERLAP);
  });
}

import { clamp } from '../../core/math.js';

/** In layout units. */
export interface ColumnWidth {
  /** The narrowest it is made, in layout units. */
  readonly min: number;
  /** The column's width while there is room, in layout units. Dragging the divider changes it. */
  readonly ideal: number;
  /** The widest it is made, in layout units. */
  readonly max: number;
}

export interface SideColumn extends ColumnWidth {
  /** From 0, hidden, to 1. */
  readonly shown: number;
  /** The sidebar floats over the other columns instead of taking room from them. */
  readonly overlays: boolean;
}

export interface Span {
  /** From the leading edge. */
  readonly x: number;
  readonly width: number;
}

/** Side columns give way, down to their minimum, before the detail gets narrower than this. */
const LEAST_DETAIL = 320;

/** Side columns run from the leading edge. One that is hiding slides under the one before it. */
export function splitSpans(total: number, sides: readonly SideColumn[]): { sides: Span[]; detail: Span } {
  const wanted = sides.map(({ min, ideal, max }) => clamp(ideal, min, max));
  const share = ({ shown, overlays }: SideColumn): number => (overlays ? 0 : shown);
  const sum = (value: (column: SideColumn, index: number) => number): number =>
    sides.reduce((result, column, index) => result + value(column, index) * share(column), 0);
  const excess = Math.max(0, sum((_, index) => wanted[index]!) + LEAST_DETAIL - total);
  const squeeze = Math.min(1, excess / (sum(({ min }, index) => wanted[index]! - min) || Infinity));

  let cursor = 0;
  const spans = sides.map((column, index) => {
    const width = Math.min(total, wanted[index]! - (column.overlays ? 0 : (wanted[index]! - column.min) * squeeze));
    const x = cursor - width * (1 - column.shown);
    cursor += width * share(column);
    return { x, width };
  });
  return { sides: spans, detail: { x: cursor, width: Math.max(0, total - cursor) } };
}

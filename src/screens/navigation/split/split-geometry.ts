import { clamp } from '../../../foundation/core/math.js';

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

/** The detail column's widths, unless others are given. */
export const DETAIL: ColumnWidth = { min: 0, ideal: 320, max: Infinity };

/** Side columns run from the leading edge. One that is hiding slides under the one before it. */
export function splitSpans(
  total: number,
  sides: readonly SideColumn[],
  detail = DETAIL,
): { sides: Span[]; detail: Span } {
  const wanted = sides.map(({ min, ideal, max }) => clamp(ideal, min, max));
  const share = ({ shown, overlays }: SideColumn): number => (overlays ? 0 : shown);
  const sum = (value: (column: SideColumn, index: number) => number): number =>
    sides.reduce((result, column, index) => result + value(column, index) * share(column), 0);
  const excess = Math.max(0, sum((_, index) => wanted[index]!) + detail.ideal - total);
  const squeeze = Math.min(1, excess / (sum(({ min }, index) => wanted[index]! - min) || Infinity));

  const squeezed = sides.map(({ min }, index) => wanted[index]! - (wanted[index]! - min) * squeeze);
  // The detail's own limits come before those of the side columns, which then keep their proportions.
  const whole = sides.reduce((result, { overlays }, index) => result + (overlays ? 0 : squeezed[index]!), 0);
  const most = detail.min > 0 ? Math.max(0, total - detail.min) / sum((_, index) => squeezed[index]!) : Infinity;
  const factor = Math.min(Math.max(1, (total - detail.max) / whole), most) || 0;

  let cursor = 0;
  const spans = sides.map((column, index) => {
    const width = Math.min(total, column.overlays ? wanted[index]! : squeezed[index]! * factor);
    const x = cursor - width * (1 - column.shown);
    cursor += width * share(column);
    return { x, width };
  });
  return { sides: spans, detail: { x: cursor, width: Math.max(0, total - cursor) } };
}

import { snap, type Insets, type Rect, type Size } from './geometry.js';

/** A stretch of a picture along one axis, and the stretch of a view that shows it, once unless it `repeats`. */
type Span = readonly [from: number, fromLength: number, to: number, toLength: number, repeats?: number];

export interface Slicing {
  /** In the picture's units. */
  readonly insets: Insets;
  /** Layout units to one of the picture's. */
  readonly scale: number;
  /** The sides and the middle repeat, rather than stretch. */
  readonly tiled: boolean;
  /** One piece may stand for many tiles. */
  readonly wraps?: boolean;
}

/** A part of a picture, stretched over a part of a view. */
export interface Piece {
  /** In the picture's own units, before an atlas trimmed or turned it. */
  readonly from: Rect;
  readonly to: Rect;
  /** How many times it fits across and down. Default once. */
  readonly repeats?: { readonly x: number; readonly y: number };
}

/** Along one axis. Beyond this, one piece wraps or else tiles grow, so that no fill can take a frame's whole time. */
const MOST_TILES = 128;

function spansAlong(
  picture: number,
  [before, after]: readonly [number, number],
  length: number,
  { scale, tiled, wraps }: Slicing,
  pixelRatio: number,
): Span[] {
  // In a view that is smaller than its two ends, both shrink.
  const fit = Math.min(scale, length / (before + after || 1e-9));
  const start = Math.min(length, snap(before * fit, pixelRatio));
  const end = length - snap(after * fit, pixelRatio);
  const middle = picture - before - after;
  const room = end - start;
  const spans: Span[] = [[0, before, 0, start]];
  const tile = tiled && middle > 0 ? Math.max(middle * scale, room / MOST_TILES) : room;
  const asOne = wraps && tiled && middle > 0 && tile > middle * scale;
  if (asOne) spans.push([before, middle, start, room, room / (middle * scale)]);
  for (let index = 0; !asOne && room > 0 && index * tile < room - 1e-6; index++) {
    const from = start + snap(index * tile, pixelRatio);
    const to = Math.min(end, start + snap((index + 1) * tile, pixelRatio));
    const share = Math.min(1, room / tile - index);
    // With no middle, the line where the two ends meet is stretched.
    spans.push(
      middle > 0
        ? [before, middle * share, from, (share < 1 || !tiled ? end : to) - from]
        : [before - 0.5, 1, start, room],
    );
  }
  spans.push([picture - after, after, Math.max(start, end), length - Math.max(start, end)]);
  return spans.filter(([, fromLength, , toLength]) => fromLength > 0 && toLength > 0);
}

/** Which part of `picture` goes where in `view`. The seams lie on whole pixels. */
export function slice(picture: Size, view: Size, slicing: Slicing, pixelRatio: number): Piece[] {
  const { top, right, bottom, left } = slicing.insets;
  const columns = spansAlong(picture.width, [left, right], view.width, slicing, pixelRatio);
  return spansAlong(picture.height, [top, bottom], view.height, slicing, pixelRatio).flatMap((row) =>
    columns.map((column) => ({
      from: { x: column[0], y: row[0], width: column[1], height: row[1] },
      to: { x: column[2], y: row[2], width: column[3], height: row[3] },
      repeats: { x: column[4] ?? 1, y: row[4] ?? 1 },
    })),
  );
}

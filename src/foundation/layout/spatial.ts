import type { Rect } from './geometry.js';

export type Way = 'up' | 'down' | 'left' | 'right';

export const WAYS: readonly Way[] = ['up', 'down', 'left', 'right'];

export const isUpright = (way: string): boolean => way !== 'left' && way !== 'right';

/** Straying from the line costs this much more than going along it. */
const STRAYING = 3;
/** Neighbours may overlap by rounding. */
const SLACK = 1;

/** A rectangle as one sees it who goes `way`: from near to far, and from side to side. */
function seen({ x, y, width, height }: Rect, way: Way): Record<'near' | 'far' | 'from' | 'to', number> {
  const [start, length, from, breadth] = isUpright(way) ? [y, height, x, width] : [x, width, y, height];
  const near = way === 'down' || way === 'right' ? start : -start - length;
  return { near, far: near + length, from, to: from + breadth };
}

/** What it costs to move the focus between two rectangles; `Infinity` if `to` does not lie that way. */
function costOfMove(from: Rect, to: Rect, way: Way): number {
  const own = seen(from, way);
  const other = seen(to, way);
  const aside = Math.max(own.from - other.to, other.from - own.to);
  const ahead = other.near - own.far;
  const middle = (other.near + other.far - own.near - own.far) / 2;
  // A button that lies on a bar is reached from that by going towards its end, and left by going back.
  const nested = aside < 0 && (other.near - own.near) * (other.far - own.far) <= 0;
  if (nested) return middle > (own.far - own.near) / 8 ? middle / (other.near < own.near ? 10 : 100) : Infinity;
  if (middle <= SLACK || other.far <= own.far + SLACK) return Infinity;
  // Sideways, only what is roughly level counts, or a list would be left for any corner of the screen.
  if (!isUpright(way) && aside > Math.max(0, ahead)) return Infinity;
  const offCentre = Math.abs(other.from + other.to - own.from - own.to) / 2;
  return (
    Math.max(0, ahead) + middle / 10 + Math.max(0, aside) * (isUpright(way) ? 1 / STRAYING : STRAYING) + offCentre / 50
  );
}

/** The nearest of `candidates` that way. */
export function nearestTowards<Item extends { readonly rect: Rect }>(
  from: Rect,
  candidates: readonly Item[],
  way: Way,
): Item | undefined {
  const costs = candidates.map(({ rect }) => costOfMove(from, rect, way));
  const least = costs.reduce((a, b) => Math.min(a, b), Infinity);
  return least < Infinity ? candidates[costs.indexOf(least)] : undefined;
}

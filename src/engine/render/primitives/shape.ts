import type { Rect } from '../../../foundation/layout/geometry.js';

/** Clockwise from the top left. */
export type Corners = readonly [number, number, number, number];

export const SQUARE: Corners = [0, 0, 0, 0];

/** A rounded rectangle in a view's own coordinates. */
export interface Shape extends Rect {
  readonly radii: Corners;
  /** The corners ease into the sides, as on iOS. Otherwise they are quarter circles. */
  readonly continuous: boolean;
}

export interface Corner {
  /** How far along each side the curve reaches. */
  readonly extent: number;
  /** 0 for a circle, 1 for a curve of x⁴ + y⁴ = 1. */
  readonly squareness: number;
}

/** A corner's deepest point lies this share of the radius in from both sides. */
const CIRCLE_INSET = 1 - Math.SQRT1_2;
const FOURTH_ROOT_OF_2 = 2 ** 0.25;
/** In radii. With this reach the curve keeps closest to that of iOS, which leaves a side early but barely. */
const CONTINUOUS_EXTENT = 1.3;

/** Where a side is too short for a continuous corner, the curve rounds off, so a capsule ends in true half circles. */
export function cornerOf(shape: Shape, index: number): Corner {
  const extent = extentOf(shape, index);
  if (!shape.continuous || extent <= 0) return { extent, squareness: 0 };
  const radius = Math.min(shape.radii[index]!, extent);
  const diagonal = extent / (extent - radius * CIRCLE_INSET);
  return { extent, squareness: (Math.SQRT2 - diagonal) / (Math.SQRT2 - FOURTH_ROOT_OF_2) };
}

/** How far along each side a corner's curve reaches. The batch shader's `fieldOf` does the same sum. */
export function extentOf({ width, height, radii, continuous }: Shape, index: number): number {
  return Math.min(radii[index]! * (continuous ? CONTINUOUS_EXTENT : 1), width / 2, height / 2);
}

export function cornersOf(shape: Shape): Corner[] {
  return shape.radii.map((_, index) => cornerOf(shape, index));
}

/** A large rectangle that stays `inset` inside the shape; `null` if there is none. */
export function coreOf(shape: Shape, inset: number): Rect | null {
  const [topLeft, topRight, bottomRight, bottomLeft] = cornersOf(shape).map(
    ({ extent }) => extent,
  ) as unknown as Corners;
  // The core keeps clear of the corners along the longer sides, which loses least.
  const wide = shape.width > shape.height;
  const left = Math.max(inset, ...(wide ? [topLeft, bottomLeft] : []));
  const right = Math.max(inset, ...(wide ? [topRight, bottomRight] : []));
  const top = Math.max(inset, ...(wide ? [] : [topLeft, topRight]));
  const bottom = Math.max(inset, ...(wide ? [] : [bottomLeft, bottomRight]));
  const width = shape.width - left - right;
  const height = shape.height - top - bottom;
  return width > 0 && height > 0 ? { x: shape.x + left, y: shape.y + top, width, height } : null;
}

export function shapeContains(shape: Shape, x: number, y: number): boolean {
  const left = x - shape.x;
  const top = y - shape.y;
  const right = shape.width - left;
  const bottom = shape.height - top;
  if (left < 0 || top < 0 || right <= 0 || bottom <= 0) return false;
  const index = top < bottom ? (left < right ? 0 : 1) : left < right ? 3 : 2;
  const radius = Math.min(shape.radii[index], shape.width / 2, shape.height / 2);
  const beyond = (margin: number): number => Math.max(0, radius - margin);
  return Math.hypot(beyond(Math.min(left, right)), beyond(Math.min(top, bottom))) <= radius;
}

import type { Matrix } from 'pixi.js';
import { transformRect } from '../../engine/render/primitives/placement.js';
import { coreOf, SQUARE, type Shape } from '../../engine/render/primitives/shape.js';
import {
  boundsOf,
  contains,
  intersectionOf,
  outsetRect,
  overlaps,
  type Rect,
} from '../../foundation/layout/geometry.js';

/** What ancestors cut a node to: a shape, and the matrix that takes that to the common coordinates. */
export interface ClipRegion {
  readonly shape: Shape;
  readonly matrix: Matrix;
}

export function rectRegion(rect: Rect, matrix: Matrix): ClipRegion {
  const { x, y, width, height } = rect;
  return { shape: { x, y, width, height, radii: SQUARE, continuous: true }, matrix };
}

/** The bounds of `rect`, which is under `matrix`, in the cut's own coordinates. */
function within(cut: ClipRegion, rect: Rect, matrix: Matrix): Rect {
  return transformRect(cut.matrix.clone().invert().append(matrix), rect);
}

export function touches(cut: ClipRegion, rect: Rect, matrix: Matrix): boolean {
  return overlaps(outsetRect(within(cut, rect, matrix), 1e-3), cut.shape);
}

/** Whether the cut takes nothing from a box of this size. */
export function spares(cut: ClipRegion, size: { width: number; height: number }, matrix: Matrix): boolean {
  const room = cut.shape.radii.some(Boolean) ? coreOf(cut.shape, 0) : outsetRect(cut.shape, 0.01);
  return room !== null && contains(room, within(cut, boundsOf(size), matrix));
}

/** Both at once. The corners of whichever lies inside the other are kept. */
export function intersectRegions(inner: ClipRegion, outer: ClipRegion): ClipRegion {
  const { shape, matrix } = inner;
  const around = within(inner, outer.shape, outer.matrix);
  if (contains(around, shape) && (shape.radii.some(Boolean) || !contains(shape, around))) return inner;
  return contains(shape, around) ? outer : rectRegion(intersectionOf(shape, around), matrix);
}

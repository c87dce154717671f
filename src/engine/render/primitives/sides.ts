import type { Rect } from '../../../foundation/layout/geometry.js';

/** A rectangle of texels, by its sides. The paths that run for every quad reuse these, where layout makes a new `Rect`. */
export interface Sides {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const EVERYWHERE: Readonly<Sides> = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

export function sidesContain(outer: Sides, inner: Sides): boolean {
  return (
    inner.left >= outer.left && inner.top >= outer.top && inner.right <= outer.right && inner.bottom <= outer.bottom
  );
}

/** Writes the part that `a` and `b` share to `out`. Returns whether there is any. */
export function intersectSides(out: Sides, a: Sides, b: Sides): boolean {
  out.left = Math.max(a.left, b.left);
  out.top = Math.max(a.top, b.top);
  out.right = Math.min(a.right, b.right);
  out.bottom = Math.min(a.bottom, b.bottom);
  return out.left < out.right && out.top < out.bottom;
}

export function setSides(out: Sides, left: number, top: number, right: number, bottom: number): Sides {
  out.left = left;
  out.top = top;
  out.right = right;
  out.bottom = bottom;
  return out;
}

/** The whole texels that `rect` touches. */
export function sidesAround({ x, y, width, height }: Rect): Sides {
  const slack = 1e-3;
  return {
    left: Math.floor(x + slack),
    top: Math.floor(y + slack),
    right: Math.ceil(x + width - slack),
    bottom: Math.ceil(y + height - slack),
  };
}

export function rectOf({ left, top, right, bottom }: Sides): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

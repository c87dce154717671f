import { mix } from '../core/math.js';

export interface Size {
  /** In layout units. */
  readonly width: number;
  /** In layout units. */
  readonly height: number;
}

export interface Rect extends Size {
  /** The x of the origin, in layout units. */
  readonly x: number;
  /** The y of the top edge, in layout units. */
  readonly y: number;
}

export interface Insets {
  /** From the top edge, in layout units. */
  readonly top: number;
  /** From the right edge, in layout units. */
  readonly right: number;
  /** From the bottom edge, in layout units. */
  readonly bottom: number;
  /** From the left edge, in layout units. */
  readonly left: number;
}

/** Insets whose sides follow the reading direction. */
export interface DirectionalInsets {
  /** From the top edge, in layout units. */
  readonly top: number;
  /** From the edge where lines of text start, in layout units. */
  readonly leading: number;
  /** From the bottom edge, in layout units. */
  readonly bottom: number;
  /** From the edge where lines of text end, in layout units. */
  readonly trailing: number;
}

export type Direction = 'ltr' | 'rtl';
export type Axis = 'horizontal' | 'vertical';

export const AXES: readonly Axis[] = ['horizontal', 'vertical'];
export const EDGES = ['top', 'bottom', 'leading', 'trailing'] as const;
export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
export const NO_INSETS: Insets = Object.freeze({ top: 0, right: 0, bottom: 0, left: 0 });
export const UNBOUNDED: Size = Object.freeze({ width: Infinity, height: Infinity });
/** The thinnest line that is meant to show: one pixel at three to the unit. */
const HAIRLINE = 1 / 3;

export function sameInsets(a: Insets, b: Insets): boolean {
  return a.top === b.top && a.right === b.right && a.bottom === b.bottom && a.left === b.left;
}

export function toDirectional({ top, right, bottom, left }: Insets, direction: Direction): DirectionalInsets {
  return direction === 'ltr'
    ? { top, bottom, leading: left, trailing: right }
    : { top, bottom, leading: right, trailing: left };
}

export function toPhysical({ top, leading, bottom, trailing }: DirectionalInsets, direction: Direction): Insets {
  return direction === 'ltr'
    ? { top, bottom, left: leading, right: trailing }
    : { top, bottom, left: trailing, right: leading };
}

export function boundsOf({ width, height }: Size): Rect {
  return { x: 0, y: 0, width, height };
}

/** `rect` less `insets`, with x measured from the leading edge. Never of negative size. */
export function insetRect(rect: Rect, { top, leading, bottom, trailing }: DirectionalInsets): Rect {
  return {
    x: rect.x + leading,
    y: rect.y + top,
    width: Math.max(0, rect.width - leading - trailing),
    height: Math.max(0, rect.height - top - bottom),
  };
}

export function outsetRect({ x, y, width, height }: Rect, outset: number): Rect {
  return { x: x - outset, y: y - outset, width: width + 2 * outset, height: height + 2 * outset };
}

export function unionOf(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

/** The result is empty if the two do not overlap. */
export function intersectionOf(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x),
    height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y),
  };
}

/** Rectangles that only touch do not overlap. */
export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function contains(outer: Rect, { x, y, width, height }: Rect): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

export function middleOf({ x, y, width, height }: Rect): { x: number; y: number } {
  return { x: x + width / 2, y: y + height / 2 };
}

export function centred({ width, height }: Size, within: Rect): Rect {
  return { x: within.x + (within.width - width) / 2, y: within.y + (within.height - height) / 2, width, height };
}

export function mixRects(from: Rect, to: Rect, amount: number): Rect {
  return {
    x: mix(from.x, to.x, amount),
    y: mix(from.y, to.y, amount),
    width: mix(from.width, to.width, amount),
    height: mix(from.height, to.height, amount),
  };
}

/** The part of a parent's safe-area insets that reaches a child at `frame`. */
export function insetsWithin(frame: Rect, parent: Size, insets: Insets): Insets {
  const reach = (inset: number, margin: number): number => Math.max(0, inset - Math.max(0, margin));
  return {
    top: reach(insets.top, frame.y),
    left: reach(insets.left, frame.x),
    bottom: reach(insets.bottom, parent.height - frame.y - frame.height),
    right: reach(insets.right, parent.width - frame.x - frame.width),
  };
}

/** The nearest whole device pixel. A ratio of 0 means that the display is not known yet. */
export function snap(value: number, pixelRatio: number): number {
  return pixelRatio > 0 ? Math.round(value * pixelRatio) / pixelRatio + 0 : value;
}

/** The next whole device pixel, so that content is never cut by rounding. */
export function snapUp(value: number, pixelRatio: number): number {
  return pixelRatio > 0 ? Math.ceil(value * pixelRatio - 1e-6) / pixelRatio + 0 : value;
}

/** The last whole device pixel. */
export function snapDown(value: number, pixelRatio: number): number {
  return 0 - snapUp(-value, pixelRatio);
}

/** The least that `length` may snap to: a hairline keeps one device pixel on a canvas of low resolution. */
export function leastVisible(length: number, pixelRatio: number): number {
  return length >= HAIRLINE && pixelRatio > 0 ? 1 / pixelRatio : 0;
}

/** How much of the spare room lies before what is aligned. */
export const ALIGN_SHARES = { leading: 0, center: 0.5, trailing: 1 } as const;

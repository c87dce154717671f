// A list is worked out as a vertical one. These turn a horizontal list's measures into those terms, and back.
import type { DirectionalInsets, Rect, Size } from '../../foundation/layout/geometry.js';

export function turnSize({ width, height }: Size, horizontal: boolean): Size {
  return horizontal ? { width: height, height: width } : { width, height };
}

export function turnRect(rect: Rect, horizontal: boolean): Rect {
  return horizontal ? { x: rect.y, y: rect.x, width: rect.height, height: rect.width } : rect;
}

export function turnInsets(insets: DirectionalInsets, horizontal: boolean): DirectionalInsets {
  return horizontal
    ? { top: insets.leading, bottom: insets.trailing, leading: insets.top, trailing: insets.bottom }
    : insets;
}

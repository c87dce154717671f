import type { PointData } from 'pixi.js';
import { localPoint } from '../../engine/pointers/coordinates.js';
import { clamp, ramp } from '../../foundation/core/math.js';
import type { Scrollable } from './scrollable.js';

/** How far from an end the scrolling starts, in layout units, and its speed at that end, in units a second. */
const ZONE = 56;
const SPEED = 900;

/** Scrolls `view` for `ms` milliseconds if `at`, a point of the stage, is near one of its ends. Returns whether it moved. */
export function scrollAtEdge(view: Scrollable, at: PointData, ms: number): boolean {
  const point = localPoint(view, at);
  if (!point) return false;
  const { x, y } = point;
  const { top, right, bottom, left } = view.safeArea;
  if (x < 0 || x > view.width || y < 0 || y > view.height) return false;
  const moved = view._axes.map((axis) => {
    const track = view._tracks[axis];
    const { offset, sense, enabled, pageLength, collapsibleLength } = track.scroller;
    const [position, start, end] =
      axis === 'vertical'
        ? [y, top - clamp(offset, 0, collapsibleLength), view.height - bottom]
        : [x, left, view.width - right];
    const zone = Math.min(ZONE, (end - start) / 4);
    const push = ramp(position, end - zone, end) ** 2 - ramp(-position, -start - zone, -start) ** 2;
    const goal = clamp(offset - (sense * push * SPEED * ms) / 1000, 0, track.max);
    if (!enabled || pageLength > 0 || push === 0 || goal === offset) return false;
    void view._scroll(track, () => goal, false);
    return true;
  });
  return moved.includes(true);
}

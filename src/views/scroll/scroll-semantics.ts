import type { Container } from 'pixi.js';
import { boundsIn } from '../../engine/semantics/semantics-tree.js';
import type { Move, Semantics, Viewport } from '../../engine/semantics/semantics.js';
import { clamp } from '../../foundation/core/math.js';
import type { Axis } from '../../foundation/layout/geometry.js';
import { offsetToShow } from '../../foundation/layout/scroll-target.js';
import { isUpright } from '../../foundation/layout/spatial.js';
import type { View } from '../view.js';
import type { ScrollTrack } from './scroll-track.js';

interface Scrolling extends View {
  readonly _axes: readonly Axis[];
  readonly _tracks: Record<Axis, ScrollTrack>;
  /** What sticks over the top of its safe area. */
  readonly _stuckHeight: number;
  _scroll(track: ScrollTrack, goal: () => number, animated: boolean): Promise<boolean>;
}

const LINE = 64;
const PAGE_SHARE = 0.85;
/** So much of what comes next shows beside the focus. In a list, that keeps the next row within a screen reader's reach. */
const PEEK = 20;

/** Where the part inside the safe area starts, and its length. */
function viewportOf(view: Scrolling, axis: Axis): [start: number, length: number] {
  const { top, bottom, left, right } = view.safeArea;
  if (axis === 'horizontal') return [view.direction === 'rtl' ? right : left, view.width - left - right];
  const { offset, collapsibleLength } = view._tracks.vertical.scroller;
  const start = top + view._stuckHeight - Math.min(collapsibleLength, Math.max(0, offset));
  return [start, view.height - bottom - start];
}

function moveTo(view: Scrolling, track: ScrollTrack, offset: number): boolean {
  const goal = clamp(offset, 0, track.max);
  if (!track.scroller.enabled || Math.abs(goal - track.scroller.target) < 0.5) return false;
  void view._scroll(track, () => goal, true);
  return true;
}

function scrollBy(view: Scrolling, move: Move): boolean {
  const paged = move.startsWith('page');
  const axis =
    paged || move === 'home' || move === 'end' ? view._axes[0]! : isUpright(move) ? 'vertical' : 'horizontal';
  const track = view._tracks[axis];
  const { target, pageLength } = track.scroller;
  const distance = pageLength || (paged ? viewportOf(view, axis)[1] * PAGE_SHARE : LINE);
  const onward = ['down', 'pageDown', 'end', view.direction === 'rtl' ? 'left' : 'right'].includes(move) ? 1 : -1;
  return (
    view._axes.includes(axis) &&
    moveTo(view, track, target + onward * (move === 'home' || move === 'end' ? Infinity : distance))
  );
}

function reveal(view: Scrolling, node: Container): void {
  const { x, y, width, height } = boundsIn(node, view);
  for (const axis of view._axes) {
    const track = view._tracks[axis];
    const { offset, pageLength } = track.scroller;
    const [origin, viewport] = viewportOf(view, axis);
    const [at, length] =
      axis === 'vertical' ? [y, height] : [view.direction === 'rtl' ? view.width - x - width : x, width];
    const peek = clamp((viewport - length) / 2, 0, PEEK);
    const start = offset + at - origin;
    const goal = offsetToShow({ start: start - peek, length: length + 2 * peek }, { offset, viewport }, 'nearest');
    moveTo(view, track, pageLength > 0 ? Math.floor((start + length / 2) / pageLength) * pageLength : goal);
  }
}

function viewportFor(view: Scrolling): Viewport {
  const roomOn = (axis: Axis): [before: number, after: number] => {
    const { scroller, max } = view._tracks[axis];
    const offset = clamp(scroller.offset, 0, max);
    if (!view._axes.includes(axis)) return [0, 0];
    return scroller.sense < 0 ? [offset, max - offset] : [max - offset, offset];
  };
  const [top, bottom] = roomOn('vertical');
  const [left, right] = roomOn('horizontal');
  const [clear] = viewportOf(view, 'vertical');
  const { safeArea } = view;
  const peek = (room: number): number => Math.min(PEEK, room);
  return {
    room: { top, right, bottom, left },
    covered: { ...safeArea, top: Math.max(0, clear - view._stuckHeight) },
    margin: {
      top: Math.max(0, clear) + peek(top),
      right: safeArea.right + peek(right),
      bottom: safeArea.bottom + peek(bottom),
      left: safeArea.left + peek(left),
    },
    scrollBy: ({ x, y }) => {
      for (const axis of view._axes) {
        const track = view._tracks[axis];
        const { offset, sense, pageLength } = track.scroller;
        const change = (axis === 'vertical' ? y : x) * -sense;
        const toPage = change > 0 ? Math.ceil : Math.floor;
        const goal = pageLength > 0 ? toPage((offset + change) / pageLength) * pageLength : offset + change;
        if (change !== 0) void view._scroll(track, () => goal, false);
      }
    },
  };
}

/** What keys can do with a scroll view or a list. */
export function scrollSemantics(view: Scrolling): Semantics {
  const scrolls = view._axes.some((axis) => view._tracks[axis].max > 0 && view._tracks[axis].scroller.enabled);
  return {
    // This keeps its element in the mirror while all fits. What has the focus would lose it if it were moved out.
    reveal: (node) => reveal(view, node),
    ...(scrolls && {
      fallback: view._environment.strings.scrollArea,
      scroll: (move) => scrollBy(view, move),
      insets: view.safeArea,
      viewport: viewportFor(view),
    }),
  };
}

import { clamp } from '../core/math.js';
import type { Edge } from './docking.js';
import { centred, type Rect, type Size } from './geometry.js';

export interface PopoverRequest {
  /** With none, it is centred. */
  readonly anchor: Rect | null;
  readonly size: Size;
  /** What the popover must stay within. */
  readonly bounds: Rect;
  /** The popover's edges that the arrow may be on, best first. */
  readonly edges: readonly Edge[];
  /** The arrow's length, and how far its middle keeps from a corner. */
  readonly arrow: { readonly length: number; readonly margin: number };
}

export interface PopoverPlacement {
  readonly frame: Rect;
  /** `offset` is along that edge, from the frame's top or leading side. */
  readonly arrow: { readonly edge: Edge; readonly offset: number } | null;
}

/** With less room than this on every side, it lies over its anchor. */
const LEAST_ROOM = 80;

const isVertical = (edge: Edge): boolean => edge === 'top' || edge === 'bottom';

/** Puts it on the first side where it fits, or else where most of it does, and slides it along to stay in bounds. */
export function placePopover({ anchor, size, bounds, edges, arrow }: PopoverRequest): PopoverPlacement {
  const whole = { width: Math.min(size.width, bounds.width), height: Math.min(size.height, bounds.height) };
  if (!anchor) return { frame: centred(whole, bounds), arrow: null };
  const right = bounds.x + bounds.width;
  const bottom = bounds.y + bounds.height;
  const rooms: Record<Edge, number> = {
    top: bottom - anchor.y - anchor.height - arrow.length,
    bottom: anchor.y - bounds.y - arrow.length,
    leading: right - anchor.x - anchor.width - arrow.length,
    trailing: anchor.x - bounds.x - arrow.length,
  };
  const needed = (edge: Edge): number => (isVertical(edge) ? whole.height : whole.width);
  const share = (edge: Edge): number => Math.min(1, rooms[edge] / (needed(edge) || 1));
  const best = edges.reduce<Edge | undefined>(
    (most, edge) => (!most || share(edge) > share(most) ? edge : most),
    undefined,
  );
  const edge = best && rooms[best] >= Math.min(LEAST_ROOM, needed(best)) ? best : undefined;

  const width = edge && !isVertical(edge) ? Math.min(whole.width, rooms[edge]) : whole.width;
  const height = edge && isVertical(edge) ? Math.min(whole.height, rooms[edge]) : whole.height;
  const middle = { x: anchor.x + anchor.width / 2, y: anchor.y + anchor.height / 2 };
  const after = { x: anchor.x + anchor.width + arrow.length, y: anchor.y + anchor.height + arrow.length };
  const x = edge === 'leading' ? after.x : edge === 'trailing' ? anchor.x - arrow.length - width : middle.x - width / 2;
  const y = edge === 'top' ? after.y : edge === 'bottom' ? anchor.y - arrow.length - height : middle.y - height / 2;
  const frame = { x: clamp(x, bounds.x, right - width), y: clamp(y, bounds.y, bottom - height), width, height };
  if (!edge) return { frame, arrow: null };
  const [along, length] = isVertical(edge) ? [middle.x - frame.x, width] : [middle.y - frame.y, height];
  const margin = Math.min(arrow.margin, length / 2);
  return { frame, arrow: { edge, offset: clamp(along, margin, length - margin) } };
}

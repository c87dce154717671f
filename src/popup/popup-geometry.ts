import { clamp, mix } from '../core/math.js';
import { boundsOf, mixRects, type DirectionalInsets, type Rect, type Size } from '../layout/geometry.js';
import { sizeClassOf } from '../layout/size-class.js';
import { rubberBand } from '../motion/rubber-band.js';

/** The bar's height and what it holds. It is compact where either side of its container is. */
export const BAR_METRICS = {
  compact: { height: 48, image: 30, imageToTitle: 10, title: 13, subtitle: 12 },
  regular: { height: 58, image: 40, imageToTitle: 14, title: 15, subtitle: 12.5 },
} as const;
/** About the radius of a phone's screen. */
export const FLIGHT_RADIUS = 38;
const SIDE_MARGIN = 21;
/** Above the bar, and between it and its dock. */
const GAP = 8;
/** Under a bar that has neither a dock nor a safe area to rest on. */
const EDGE_GAP = 10;
const WIDEST_BAR = 700;
/** How far a hard closing flick may push the bar below its place. */
const BOUNCE_ROOM = 16;
/** Slower than this, in units per second, the direction of a release is noise. */
const FLICK_SPEED = 150;
/** With no flick, a drag from the bar opens beyond the first of these, and one from above closes below the second. */
const OPENS_FROM = 0.2;
const CLOSES_FROM = 0.5;

export interface BarPlace {
  /** x is measured from the leading edge. */
  readonly frame: Rect;
  /** What the bar adds to the bottom safe area of the content under it. */
  readonly accessory: number;
}

/** Where the bar rests. `floor` is the distance from the bottom edge to the top of the dock or the safe area. */
export function restingBar(size: Size, safeArea: DirectionalInsets, floor: number): BarPlace {
  const room = size.width - safeArea.leading - safeArea.trailing;
  const width = clamp(room - 2 * SIDE_MARGIN, 0, WIDEST_BAR);
  const { height } = BAR_METRICS[Object.values(sizeClassOf(size)).includes('compact') ? 'compact' : 'regular'];
  const lift = floor > 0 ? GAP : EDGE_GAP;
  return {
    frame: {
      x: safeArea.leading + (room - width) / 2,
      y: size.height - floor - lift - height,
      width,
      height,
    },
    accessory: lift + height + GAP,
  };
}

/** The frame of the bar as it grows into the content. Its top edge is linear in progress, so it stays under a finger. */
export function cardFrame(bar: Rect, size: Size, progress: number, widening: number): Rect {
  if (progress < 0) return { ...bar, y: bar.y + rubberBand(-progress * bar.y, BOUNCE_ROOM) };
  const { x, width, y, height } = mixRects(bar, boundsOf(size), widening);
  const top = mix(bar.y, 0, Math.min(1, progress));
  return { x, width, y: top, height: Math.max(0, y + height - top) };
}

/** Whether a drag ends with the popup open. `velocity` is positive towards open, in units per second. */
export function releaseOpens(release: { progress: number; velocity: number; wasOpen: boolean }): boolean {
  const { progress, velocity, wasOpen } = release;
  if (Math.abs(velocity) >= FLICK_SPEED) return velocity > 0;
  return progress >= (wasOpen ? CLOSES_FROM : OPENS_FROM);
}

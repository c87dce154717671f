import { clamp, mix, ramp } from '../../../foundation/core/math.js';
import {
  boundsOf,
  mixRects,
  type DirectionalInsets,
  type Rect,
  type Size,
} from '../../../foundation/layout/geometry.js';
import { sizeClassOf } from '../../../foundation/layout/size-class.js';
import { rubberBand } from '../../../foundation/physics/rubber-band.js';

export type BarStyle = 'floating' | 'floatingCompact' | 'prominent' | 'compact';

/** A bar's height and the measures of what it holds. */
export interface BarMetrics {
  readonly floats: boolean;
  readonly height: number;
  /** At an end that has no button. */
  readonly padding: number;
  readonly image: number;
  readonly imageToTitle: number;
  readonly title: number;
  readonly weight: number;
  readonly subtitle: number;
  readonly centred: boolean;
}

const FLOATING = { floats: true, padding: 16, weight: 600, centred: false };
const EDGE_TO_EDGE = { floats: false, padding: 20, weight: 500, imageToTitle: 16 };

export const BAR_METRICS: Record<BarStyle, BarMetrics> = {
  floating: { ...FLOATING, height: 58, image: 40, imageToTitle: 14, title: 15, subtitle: 12.5 },
  floatingCompact: { ...FLOATING, height: 48, image: 30, imageToTitle: 10, title: 13, subtitle: 12 },
  prominent: { ...EDGE_TO_EDGE, height: 64, image: 46, title: 15, subtitle: 15, centred: false },
  compact: { ...EDGE_TO_EDGE, height: 40, image: 0, title: 13.5, subtitle: 12, centred: true },
};
/** A floating bar that is lower than this is a capsule. */
const TALLEST_CAPSULE = 70;
const TALL_BAR_RADIUS = 28;
/** About the radius of a phone's screen. */
export const FLIGHT_RADIUS = 38;
/** How far a swipe takes the bar, by when it has faded. */
export const SWIPE_TRAVEL = 90;
const SIDE_MARGIN = 21;
/** Above the bar, and between it and its dock. */
const GAP = 8;
/** Under a bar that has neither a dock nor a safe area to rest on. */
const EDGE_GAP = 10;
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
  readonly floats: boolean;
  /** The height of the bar's contents. A bar at the bottom edge is taller, to fill the safe area there. */
  readonly height: number;
  /** What its contents keep clear of. */
  readonly insets: Pick<DirectionalInsets, 'leading' | 'trailing'>;
  /** What the bar adds to the bottom safe area of the content under it. */
  readonly accessory: number;
}

export function styleFor(style: BarStyle | 'auto', size: Size): BarStyle {
  if (style !== 'auto') return style;
  return Object.values(sizeClassOf(size)).includes('compact') ? 'floatingCompact' : 'floating';
}

/** A bar grows by what its two lines do. */
export function enlarged(metrics: BarMetrics, textScale: number): BarMetrics {
  const growth = Math.ceil((metrics.title + metrics.subtitle) * 1.22 * (textScale - 1));
  return growth > 0 ? { ...metrics, height: metrics.height + growth } : metrics;
}

/** A custom bar that measures nothing is as tall as a floating one. */
export function customMetrics(height: number, fullWidth: boolean): BarMetrics {
  return { ...BAR_METRICS.floating, floats: !fullWidth, height: Math.ceil(height) || BAR_METRICS.floating.height };
}

/** Where the bar rests. `floor` is from the bottom edge to the top of the dock or the safe area; `start` is a sidebar's width. */
export function restingBar(
  size: Size,
  safeArea: DirectionalInsets,
  floor: number,
  shape: { metrics: BarMetrics; widest: number; start: number; dockFloats?: boolean },
): BarPlace {
  const {
    metrics: { floats, height },
    widest,
    start,
  } = shape;
  if (!floats) {
    const under = floor > safeArea.bottom ? 0 : floor;
    const gap = shape.dockFloats ? clamp(floor - safeArea.bottom, 0, GAP) : 0;
    const frame = {
      x: start,
      y: size.height - floor - gap - height,
      width: Math.max(0, size.width - start),
      height: height + under,
    };
    return {
      frame,
      floats,
      height,
      insets: { leading: safeArea.leading - start, trailing: safeArea.trailing },
      accessory: height + gap,
    };
  }
  const room = size.width - safeArea.leading - safeArea.trailing;
  const width = clamp(room - 2 * SIDE_MARGIN, 0, widest);
  const lift = floor > 0 ? GAP : EDGE_GAP;
  const frame = { x: safeArea.leading + (room - width) / 2, y: size.height - floor - lift - height, width, height };
  return { frame, floats, height, insets: { leading: 0, trailing: 0 }, accessory: lift + height + GAP };
}

/** `resting` on its way to lie beside a minimised tab bar. It narrows first, and then drops. */
export function inlineBar(resting: BarPlace, tab: Rect, amount: number): BarPlace {
  const { frame } = resting;
  const start = Math.max(frame.x, tab.x + tab.width + GAP);
  const drop = ramp(amount, 0.35, 1);
  const height = mix(frame.height, Math.min(frame.height, tab.height), drop);
  const x = mix(frame.x, start, amount);
  const y = mix(frame.y, tab.y + tab.height - height, drop);
  return { ...resting, height, frame: { x, y, width: Math.max(0, frame.x + frame.width - x), height } };
}

export function barRadius({ floats, height }: BarPlace, chosen: number | null): number {
  return Math.min(height / 2, chosen ?? (!floats ? 0 : height < TALLEST_CAPSULE ? Infinity : TALL_BAR_RADIUS));
}

/** How far a snapping popup shows of a pull: a rubber band whose constant is the share that closes it. */
export function snapShown(pull: number, share: number, height: number): number {
  return height > 0 ? (share * pull * height) / (height + share * pull) : 0;
}

/** The frame of the bar as it grows into the content. Its top edge is linear in progress, so it stays under a finger. */
export function cardFrame(bar: Rect, size: Size, progress: number, widening: number, openTop = 0): Rect {
  if (progress < 0) return { ...bar, y: bar.y + rubberBand(-progress * bar.y, BOUNCE_ROOM) };
  const { x, width, y, height } = mixRects(bar, boundsOf(size), widening);
  const top = mix(bar.y, openTop, Math.min(1, progress));
  return { x, width, y: top, height: Math.max(0, y + height - top) };
}

/** Whether a drag ends with the popup open. `velocity` is positive towards open, in units per second. */
export function releaseOpens(release: { progress: number; velocity: number; wasOpen: boolean }): boolean {
  const { progress, velocity, wasOpen } = release;
  if (Math.abs(velocity) >= FLICK_SPEED) return velocity > 0;
  return progress >= (wasOpen ? CLOSES_FROM : OPENS_FROM);
}

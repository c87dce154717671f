import { checkFinite, checkSize } from '../../../foundation/core/checks.js';
import { mix, ramp } from '../../../foundation/core/math.js';
import type { Edge } from '../../../foundation/layout/docking.js';
import type { DirectionalInsets, Rect, Size } from '../../../foundation/layout/geometry.js';
import type { SizeClass } from '../../../foundation/layout/size-class.js';

/** The space that a presentation is shown in. */
export interface Room {
  /** The size of all that the presentation may cover, in layout units. */
  readonly size: Size;
  /** How far the device's edges and bars reach into that. */
  readonly safeArea: DirectionalInsets;
  /** How far the on-screen keyboard reaches in from the bottom, in layout units. */
  readonly keyboard: number;
  /** Compact or regular, for each axis. */
  readonly sizeClass: SizeClass;
  /** What moves the panel now: the style itself, the look of `pullToDismiss`, or a `transition`. */
  readonly movedBy: 'style' | 'pull' | 'transition';
}

/** How what lies behind a presentation shrinks away from it. */
export interface Recession {
  /** From 0, not at all, to 1. */
  readonly amount: number;
  /** The top of the panel in front, at rest, in layout units. */
  readonly top: number;
  /** How much of what has receded shows above that, in layout units. */
  readonly peek: number;
  /** The scale of what has receded, when `amount` is 1. */
  readonly scale: number;
  /** The corner radius of what has receded, in layout units. */
  readonly cornerRadius: number;
  /** Whether whole screens shrink too, over black, or only earlier panels. */
  readonly screens: boolean;
  /** Whether the presentation pushes what has receded already further back. Default false. */
  readonly stacks?: boolean;
}

/** Where a presentation is at one moment. Every x is measured from the leading edge. */
export interface Pose {
  /** The panel's frame. */
  readonly frame: Rect;
  /** The panel's safe area. By default it follows from the frame. */
  readonly safeArea?: DirectionalInsets;
  /** The scrim's strength, from 0 to 1. Default 0. */
  readonly scrim?: number;
  /** The panel's opacity. Default 1. */
  readonly alpha?: number;
  /** The panel's scale, which changes no layout. Default 1. */
  readonly scale?: number | { readonly x: number; readonly y: number };
  /** The point of the panel that scaling keeps still. Default its centre. */
  readonly origin?: { readonly x: number; readonly y: number };
  /** Rounds the panel and cuts its content to that, in layout units. Default none. */
  readonly cornerRadius?: number;
  /** Shrinks what is behind, as a card does. Default none. */
  readonly recession?: Recession;
  /** What the presentation takes from the root's width, at the trailing edge, in layout units. Default 0. */
  readonly rootInset?: number;
  /** From this y down, the panel hides the room's whole width, so what lies there need not be drawn. Default nowhere. */
  readonly hidesFrom?: number;
}

export type PullLook = 'slide' | 'snapshot' | 'scale';

/** A panel slides this far beyond its edge, to take its shadow out of sight. */
export const CLEARANCE = 24;
const PULLED_SCALE = 0.6;
const PULLED_RADIUS = 24;

/** The safe area, with the larger of the keyboard and the inset at its bottom. */
export function aboveKeyboard({ safeArea, keyboard }: Room): DirectionalInsets {
  return { ...safeArea, bottom: Math.max(safeArea.bottom, keyboard) };
}

export function checkPose(pose: Pose): Pose {
  for (const key of ['x', 'y'] as const) checkFinite(`pose: frame.${key}`, pose?.frame?.[key]);
  for (const key of ['width', 'height'] as const) checkSize(`pose: frame.${key}`, pose.frame[key]);
  for (const key of ['scrim', 'alpha'] as const) checkFinite(`pose: ${key}`, pose[key] ?? 0);
  return pose;
}

/** How far a pull takes a panel that rests at `frame`. */
function pullTravel(frame: Rect, { size }: Room): number {
  return Math.max(1, size.height - frame.y + CLEARANCE);
}

/** How far a panel that rests at `frame` must go to leave by `edge`. One that has not rested yet crosses the room. */
export function travelTo(edge: Edge, frame: Rect | undefined, room: Room): number {
  const { width, height } = room.size;
  if (!frame) return edge === 'top' || edge === 'bottom' ? height : width;
  if (edge === 'bottom') return pullTravel(frame, room);
  return { top: frame.y + frame.height, leading: frame.x + frame.width, trailing: width - frame.x }[edge];
}

/** `resting` in a cross-fade. What it does to the screen behind happens at once, halfway. */
export function fadedPose(resting: Pose, progress: number): Pose {
  const { recession, rootInset = 0, alpha = 1 } = resting;
  const whole = (amount: number): number => (progress < 0.5 ? 0 : amount / progress);
  return {
    ...resting,
    alpha: alpha * progress,
    rootInset: whole(rootInset),
    recession: recession && { ...recession, amount: Math.min(1, whole(recession.amount)) },
  };
}

/** `resting` as a pull shows it, in place of the style's own way out. */
export function pulledPose(resting: Pose, look: PullLook, progress: number, room: Room): Pose {
  const { frame } = resting;
  const gone = Math.max(0, 1 - progress);
  const drop = gone * pullTravel(frame, room);
  if (look !== 'scale') return { ...resting, frame: { ...frame, y: frame.y + drop } };
  return {
    ...resting,
    frame: { ...frame, y: frame.y + drop / 3 },
    scale: mix(1, PULLED_SCALE, gone),
    alpha: 1 - ramp(gone, 0.5, 1),
    cornerRadius: resting.cornerRadius ?? PULLED_RADIUS * ramp(gone, 0, 0.08),
  };
}

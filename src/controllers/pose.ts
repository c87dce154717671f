import type { DirectionalInsets, Rect, Size } from '../layout/geometry.js';
import type { SizeClass } from '../layout/size-class.js';

/** The space that a presentation is shown in. */
export interface Room {
  readonly size: Size;
  readonly safeArea: DirectionalInsets;
  /** How far the on-screen keyboard reaches in from the bottom. */
  readonly keyboard: number;
  readonly sizeClass: SizeClass;
}

/** How what lies behind a presentation shrinks away from it. */
export interface Recession {
  /** From 0, not at all, to 1. */
  readonly amount: number;
  /** Where the top of the root goes. With `null`, only earlier presentations shrink. */
  readonly top: number | null;
  readonly cornerRadius: number;
}

/** Where a presentation is at one moment. Every x is measured from the leading edge. */
export interface Pose {
  /** The panel's. */
  readonly frame: Rect;
  /** The panel's. By default it follows from the frame. */
  readonly safeArea?: DirectionalInsets;
  /** The scrim's strength, from 0 to 1. */
  readonly scrim: number;
  readonly recession?: Recession;
  /** From this y down, the panel hides the room's whole width, so what lies there need not be drawn. */
  readonly hidesFrom?: number;
}

export const RECEDED_SCALE = 0.92;
/** How much of what has receded shows above the panel in front. */
export const RECEDED_PEEK = 10;

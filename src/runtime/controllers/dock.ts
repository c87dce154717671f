import type { DirectionalInsets, Rect, Size } from '../../foundation/layout/geometry.js';
import type { View } from '../../views/view.js';

export interface DockState {
  /** The room to keep clear above the bar. */
  readonly accessory: number;
  /** Slides the bar off the edge, from 0 to 1. */
  readonly retraction: number;
  /** Shrinks it to its selected tab, from 0 to 1. */
  readonly minimized: number;
  /** A glass view that its own glass melts with. */
  readonly partner: View | null;
}

/** A container's bottom bar, as seen by something that rests on top of it. */
export interface Dock {
  readonly view: View;
  floats(): boolean;
  /** From the bar's top to the bottom edge, in a container of this size and safe area. */
  extent(size: Size, safeArea: DirectionalInsets): number;
  canMinimize(): boolean;
  minimizedFrame(size: Size, safeArea: DirectionalInsets): Rect;
  /** Whether the minimised bar has been tapped since the last call. */
  takeExpandRequest(): boolean;
  follow(state: DockState): void;
}

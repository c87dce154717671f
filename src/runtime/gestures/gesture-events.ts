import type { PointData } from 'pixi.js';

export type SwipeDirection = 'up' | 'down' | 'left' | 'right';

/** What every gesture reports. */
export interface Gesture {
  /** Where it happens, on the stage. For two fingers it is the point between them. */
  readonly global: PointData;
}

export interface SwipeGesture extends Gesture {
  /** As seen on the stage, whatever the reading direction. */
  readonly direction: SwipeDirection;
  /** The pointer's speed that way as it let go, in the stage's units a second. */
  readonly velocity: number;
}

/** A gesture that lasts reports `'began'`, any number of `'changed'`, and then one of the other two. */
export type GestureState = 'began' | 'changed' | 'ended' | 'cancelled';

export interface PinchGesture extends Gesture {
  /** How far along the gesture is. */
  readonly state: GestureState;
  /** The distance between the fingers, as a multiple of what it was when they came down. */
  readonly scale: number;
}

export interface RotateGesture extends Gesture {
  /** How far along the gesture is. */
  readonly state: GestureState;
  /** Clockwise since the fingers came down, in radians. It goes on past a full turn. */
  readonly rotation: number;
}

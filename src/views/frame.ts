import { checkFinite, checkKeys, checkSize } from '../foundation/core/checks.js';

const FRAME_KEYS = ['x', 'y', 'width', 'height'];

/** Any part of a frame. What is left out stays as it is; a size of `null` goes back to layout. */
export interface FrameOptions {
  /** In the parent's layout units. Left out, it stays as it is. */
  readonly x?: number;
  /** In the parent's layout units. Left out, it stays as it is. */
  readonly y?: number;
  /** In layout units; `null` leaves it to the layout. Left out, it stays as it is. */
  readonly width?: number | null;
  /** In layout units; `null` leaves it to the layout. Left out, it stays as it is. */
  readonly height?: number | null;
}

export function checkFrame(frame: FrameOptions): FrameOptions {
  // A Pixi Rectangle or Bounds has more keys than these, and is welcome.
  if (typeof frame !== 'object' || frame === null || frame.constructor === Object) {
    checkKeys('View: frame', frame, FRAME_KEYS);
  }
  for (const key of ['x', 'y'] as const) if (frame[key] !== undefined) checkFinite(`View: frame.${key}`, frame[key]);
  for (const key of ['width', 'height'] as const) checkSize(`View: frame.${key}`, frame[key] ?? 0);
  return frame;
}

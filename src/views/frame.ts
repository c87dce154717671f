import { checkFinite, checkKeys, checkSize } from '../core/checks.js';

const FRAME_KEYS = ['x', 'y', 'width', 'height'];

/** Any part of a frame. What is left out stays as it is; a size of `null` goes back to layout. */
export interface FrameOptions {
  readonly x?: number;
  readonly y?: number;
  readonly width?: number | null;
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

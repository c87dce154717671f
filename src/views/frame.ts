import { checkFinite, checkKeys, checkSize } from '../core/checks.js';
import type { Rect } from '../layout/geometry.js';

const FRAME_KEYS = ['x', 'y', 'width', 'height'];

/** Returns a copy with only the keys that were given. */
export function checkFrame(frame: Partial<Rect>): Partial<Rect> {
  // A Pixi Rectangle or Bounds has more keys than these, and is welcome.
  if (typeof frame !== 'object' || frame === null || frame.constructor === Object) {
    checkKeys('View: frame', frame, FRAME_KEYS);
  }
  const { x, y, width, height } = frame;
  return {
    ...(x !== undefined && { x: checkFinite('View: frame.x', x) }),
    ...(y !== undefined && { y: checkFinite('View: frame.y', y) }),
    ...(width !== undefined && { width: checkSize('View: frame.width', width) }),
    ...(height !== undefined && { height: checkSize('View: frame.height', height) }),
  };
}

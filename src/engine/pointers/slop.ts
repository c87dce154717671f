/** In CSS pixels: how far a pointer may wander and still tap. */
const FINGER_SLOP = 10;
const MOUSE_SLOP = 5;

export interface ClientPoint {
  readonly clientX: number;
  readonly clientY: number;
}

export function isBeyondSlop(from: ClientPoint, to: ClientPoint, slop = FINGER_SLOP): boolean {
  return Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY) > slop;
}

/** Once a pointer has left its slop, returns the point where it did: dragging from there makes no jump. */
export function slopExit(start: ClientPoint, point: ClientPoint, pointerType: string): ClientPoint | null {
  const slop = pointerType === 'mouse' ? MOUSE_SLOP : FINGER_SLOP;
  if (!isBeyondSlop(start, point, slop)) return null;
  const dx = point.clientX - start.clientX;
  const dy = point.clientY - start.clientY;
  const share = Math.min(1, slop / Math.max(Math.abs(dx), Math.abs(dy)));
  return { clientX: start.clientX + dx * share, clientY: start.clientY + dy * share };
}

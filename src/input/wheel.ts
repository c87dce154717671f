import type { Vector } from './arena.js';

interface WheelDeltas {
  readonly deltaX: number;
  readonly deltaY: number;
  readonly deltaMode: number;
  readonly shiftKey: boolean;
}

const LINE_HEIGHT = 40;
/** A trackpad sends many small deltas; a wheel's notch is at least this. */
const NOTCH = 50;

/** A wheel event as the movement of a finger that would scroll as far. A `stepped` one needs smoothing. */
export function wheelMovement(event: WheelDeltas, pageHeight: number): { movement: Vector; stepped: boolean } {
  const unit = [1, LINE_HEIGHT, pageHeight][event.deltaMode] ?? 1;
  const sideways = event.shiftKey && event.deltaX === 0;
  const [x, y] = sideways ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
  return {
    movement: { x: -x * unit, y: -y * unit },
    stepped: event.deltaMode !== 0 || Math.max(Math.abs(x), Math.abs(y)) >= NOTCH,
  };
}

import { Point, type PointData } from 'pixi.js';
import { checkFinite, checkKeys, checkRange } from '../../foundation/core/checks.js';
import { VitrineError } from '../../foundation/core/errors.js';

/** A finger that is down. */
export interface Finger {
  /** Moves it by this much of the stage, in a straight line. `speed` is in units a second, by default 600. */
  move(by: Partial<PointData>, options?: { speed?: number }): Finger;
  /** Lifts it. With `fling: false` it rests first, so that nothing coasts. */
  release(options?: { fling?: boolean }): void;
  /** Takes it away as the system would, for an incoming call. */
  cancel(): void;
}

export interface FingerHooks {
  readonly canvas: HTMLElement;
  toPage(point: PointData): PointData;
  /** Advances the clock, and returns its time. */
  advance(ms: number): number;
  draw(): void;
  /** The fingers that are down. */
  readonly down: Set<number>;
}

const FRAME = 16;
/** Longer than any pause that still counts as moving. */
const REST = 100;

let nextId = 1000;

export function checkMove(
  name: string,
  by: Partial<PointData>,
  options: { speed?: number },
): PointData & { speed: number } {
  const { x = 0, y = 0 } = by instanceof Point ? by : checkKeys(`${name}: the distance`, by, ['x', 'y']);
  const { speed = 600 } = checkKeys(`${name}: options`, options, ['speed']);
  checkRange(`${name}: speed`, speed, 1, Infinity);
  return { x: checkFinite(`${name}: x`, x), y: checkFinite(`${name}: y`, y), speed };
}

/** Puts a finger down. Its events carry the time of the Vitrine's clock, so a fling is the same on every machine. */
export function touchDown(at: PointData, { canvas, toPage, advance, draw, down }: FingerHooks): Finger {
  const pointerId = nextId++;
  const isPrimary = down.size === 0;
  const position = { x: at.x, y: at.y };
  const send = (type: string, wait: number): void => {
    const value = advance(wait);
    const { x: clientX, y: clientY } = toPage(position);
    const buttons = Number(type === 'pointerdown' || type === 'pointermove');
    const init = { pointerId, pointerType: 'touch', isPrimary, clientX, clientY, buttons, composed: true };
    const event = new PointerEvent(type, { ...init, bubbles: type !== 'pointerleave' });
    canvas.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value }));
  };
  const checkDown = (): void => {
    if (!down.has(pointerId)) throw new VitrineError('That finger has been lifted already. Call press for a new one.');
  };
  const end = (type: string, wait: number): void => {
    checkDown();
    down.delete(pointerId);
    send(type, wait);
    send('pointerleave', 0);
    draw();
  };
  const finger: Finger = {
    move(by, options = {}) {
      const { x, y, speed } = checkMove('move', by, options);
      checkDown();
      const duration = (Math.hypot(x, y) / speed) * 1000;
      const steps = Math.max(3, Math.ceil(duration / FRAME));
      for (let step = 0; step < steps; step++) {
        Object.assign(position, { x: position.x + x / steps, y: position.y + y / steps });
        send('pointermove', duration / steps);
      }
      draw();
      return finger;
    },
    release: ({ fling = true } = {}) => end('pointerup', fling ? 0 : REST),
    cancel: () => end('pointercancel', 0),
  };
  down.add(pointerId);
  send('pointerdown', 0);
  return finger;
}

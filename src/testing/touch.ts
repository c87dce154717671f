import type { PointData } from 'pixi.js';

/** A finger that is down. */
export interface Touch {
  /** Moves it by this much of the stage, in a straight line. `speed` is in units a second, by default 600. */
  move(by: Partial<PointData>, options?: { speed?: number }): Touch;
  /** Lifts it. With `fling: false` it rests first, so that nothing coasts. */
  release(options?: { fling?: boolean }): void;
  /** Takes it away as the system would, for an incoming call. */
  cancel(): void;
}

export interface TouchHooks {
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

/** Puts a finger down. Its events carry the time of the Vitrine's clock, so a fling is the same on every machine. */
export function touchDown(at: PointData, { canvas, toPage, advance, draw, down }: TouchHooks): Touch {
  const [pointerId, isPrimary, position] = [nextId++, down.size === 0, { x: at.x, y: at.y }];
  const send = (type: string, wait: number): void => {
    const value = advance(wait);
    const { x: clientX, y: clientY } = toPage(position);
    const buttons = Number(type === 'pointerdown' || type === 'pointermove');
    const init = { pointerId, pointerType: 'touch', isPrimary, clientX, clientY, buttons, composed: true };
    const event = new PointerEvent(type, { ...init, bubbles: type !== 'pointerleave' });
    canvas.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value }));
  };
  const end = (type: string, wait: number): void => {
    if (!down.delete(pointerId)) return;
    send(type, wait);
    send('pointerleave', 0);
    draw();
  };
  const touch: Touch = {
    move({ x = 0, y = 0 }, { speed = 600 } = {}) {
      const duration = (Math.hypot(x, y) / speed) * 1000;
      const steps = Math.max(3, Math.ceil(duration / FRAME));
      for (let step = 0; step < steps && down.has(pointerId); step++) {
        Object.assign(position, { x: position.x + x / steps, y: position.y + y / steps });
        send('pointermove', duration / steps);
      }
      draw();
      return touch;
    },
    release: ({ fling = true } = {}) => end('pointerup', fling ? 0 : REST),
    cancel: () => end('pointercancel', 0),
  };
  // Pixi hits what it last drew.
  draw();
  down.add(pointerId);
  send('pointerdown', 0);
  return touch;
}

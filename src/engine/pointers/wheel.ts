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

/** In milliseconds: a trackpad's events are never further apart than this, unless a slow frame merges them. */
export const WHEEL_PAUSE = 150;
const LONGEST_FRAME = 600;
/** Inertia has set in once the deltas have fallen this many times in a row, to less than this share of their peak. */
const INERTIA = { falls: 3, share: 0.7 };

/** Tells where one swipe on a trackpad, with its inertia, ends and the next begins. Each notch of a wheel is its own. */
export class WheelSwipes {
  #last = { time: -Infinity, way: '', size: 0, rate: 0 };
  #swipe = { notch: 0, peak: 0, falls: 0, coasting: false };

  /** Since the last event. */
  #frames = 0;

  endFrame(): void {
    this.#frames = Math.min(this.#frames + 1, 3);
  }

  /** Returns whether this event starts a new swipe. */
  begins({ x, y }: Vector, stepped: boolean, time: number): boolean {
    const last = this.#last;
    const swipe = this.#swipe;
    const size = Math.max(Math.abs(x), Math.abs(y));
    if (size === 0) return false;
    const way = Math.abs(x) > Math.abs(y) ? `x${Math.sign(x)}` : `y${Math.sign(y)}`;
    const gap = time - last.time;
    const rate = size / Math.min(Math.max(gap, 16), LONGEST_FRAME);

    const wasHeldUp = this.#frames < 3 && gap < LONGEST_FRAME && swipe.notch === 0;
    const merged = wasHeldUp && size > 1.5 * last.size && (!swipe.coasting || rate <= last.rate);
    const isNotch = swipe.notch > 0 && Math.abs(size / swipe.notch - Math.round(size / swipe.notch)) < 1e-3;
    const rises = swipe.coasting && size > 1.5 * last.size + 2;
    // A wheel that spins freely sends several notches in one frame.
    const begins = way !== last.way || (isNotch && gap > 0) || (!merged && (gap > WHEEL_PAUSE || rises));

    this.#frames = 0;
    this.#last = { time, way, size, rate: gap > LONGEST_FRAME ? size / 16 : rate };
    // A swipe starts gently, so a large first delta is a notch.
    if (begins)
      this.#swipe = { notch: !stepped ? 0 : isNotch ? swipe.notch : size, peak: size, falls: 0, coasting: false };
    else if (!isNotch && !(merged && swipe.coasting)) {
      swipe.notch = 0;
      swipe.peak = Math.max(swipe.peak, size);
      swipe.falls = size <= last.size ? swipe.falls + 1 : 0;
      swipe.coasting ||= swipe.falls >= INERTIA.falls && size < swipe.peak * INERTIA.share;
    }
    return begins;
  }
}

import { hostHammer } from './host-hammer.js';
import Hammer from 'hammerjs';

if (hostHammer !== undefined) Reflect.set(globalThis, 'Hammer', hostHammer);

/** In CSS pixels: how far a pointer may wander and still tap. */
const FINGER_SLOP = 10;
const MOUSE_SLOP = 5;

export interface ClientPoint {
  readonly clientX: number;
  readonly clientY: number;
}

export function isBeyondSlop(from: ClientPoint, to: ClientPoint): boolean {
  return Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY) > FINGER_SLOP;
}

/** Takes fed events only. Attached to the canvas, Hammer would change its styles. */
function fedInput(): HammerOptions['inputClass'] {
  // Hammer's typings describe input classes as instances.
  class Fed extends (Hammer.PointerEventInput as unknown as new () => object) {
    init(): void {}
  }
  return Fed as never;
}

let inputClass: HammerOptions['inputClass'];

/** @internal A new Hammer with no recognisers, and the way to feed it. */
export function fedHammer(): {
  manager: HammerManager;
  feed(type: string, point: ClientPoint, pointerId: number): void;
} {
  inputClass ??= fedInput();
  const manager = new Hammer.Manager({} as EventTarget, { inputClass, touchAction: 'auto' });
  const input = Reflect.get(manager, 'input') as { handler(event: object): void };
  return {
    manager,
    feed: (type, { clientX, clientY }, pointerId) =>
      input.handler({ type, pointerId, pointerType: 'touch', button: 0, buttons: 1, clientX, clientY }),
  };
}

/** Tells when one pointer turns into a pan. Each pointer gets a new Hammer, so a lost release cannot poison the next. */
export class Slop {
  readonly #threshold: number;
  readonly #start: ClientPoint;
  readonly #feed: (type: string, point: ClientPoint) => void;
  #panning = false;

  constructor(start: ClientPoint, pointerType: string) {
    const threshold = (this.#threshold = pointerType === 'mouse' ? MOUSE_SLOP : FINGER_SLOP);
    const { manager, feed } = fedHammer();
    // One pan for all directions would not start when the events come within the same millisecond.
    for (const direction of [Hammer.DIRECTION_HORIZONTAL, Hammer.DIRECTION_VERTICAL]) {
      manager.add(new Hammer.Pan({ event: `pan${direction}`, direction, threshold }));
      manager.on(`pan${direction}start`, () => (this.#panning = true));
    }
    this.#feed = (type, point) => feed(type, point, 1);
    this.#start = { clientX: start.clientX, clientY: start.clientY };
    this.#feed('pointerdown', start);
  }

  /** Once the pointer has left the slop, returns the point where it did: dragging from there makes no jump. */
  exitTowards(point: ClientPoint): ClientPoint | null {
    this.#feed('pointermove', point);
    if (!this.#panning) return null;
    const [dx, dy] = [point.clientX - this.#start.clientX, point.clientY - this.#start.clientY];
    const share = Math.min(1, this.#threshold / Math.max(Math.abs(dx), Math.abs(dy)));
    return { clientX: this.#start.clientX + dx * share, clientY: this.#start.clientY + dy * share };
  }
}

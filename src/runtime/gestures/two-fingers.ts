// The order matters: the first import must run before the second.
import { hostHammer } from './host-hammer.js';
import Hammer from 'hammerjs';
import type { PointData } from 'pixi.js';
import { guarded } from '../../foundation/core/errors.js';
import type { Pinch } from '../../engine/pointers/members.js';
import type { GestureState, PinchGesture, RotateGesture } from './gesture-events.js';

if (hostHammer !== undefined) Reflect.set(globalThis, 'Hammer', hostHammer);

export interface TwoFingerHandlers {
  readonly onPinch: ((gesture: PinchGesture) => void) | null;
  readonly onRotate: ((gesture: RotateGesture) => void) | null;
}

/** Two fingers that scroll together keep neither their distance nor their angle exactly. */
const THRESHOLDS = { scale: 0.05, degrees: 6 };
/** Hammer rounds to whole numbers, so it is given points in finer units. */
const PRECISION = 1024;

/** A Hammer that takes fed events only. Attached to the canvas, it would change the canvas's styles. */
function fedHammer(): { manager: HammerManager; feed(type: string, point: PointData, pointerId: number): void } {
  // Hammer's typings describe input classes as instances.
  class Fed extends (Hammer.PointerEventInput as unknown as new () => object) {
    init(): void {}
  }
  const manager = new Hammer.Manager({} as EventTarget, { inputClass: Fed as never, touchAction: 'auto' });
  const input = Reflect.get(manager, 'input') as { handler(event: object): void };
  return {
    manager,
    feed: (type, { x, y }, pointerId) =>
      input.handler({
        type,
        pointerId,
        pointerType: 'touch',
        button: 0,
        buttons: 1,
        clientX: x * PRECISION,
        clientY: y * PRECISION,
      }),
  };
}

/** Runs Hammer's pinch and rotation recognisers on two touches. Each pair gets a new Hammer, so a lost release poisons nothing. */
export function trackTwoFingers(first: readonly PointData[], { onPinch, onRotate }: TwoFingerHandlers): Pinch {
  const { manager, feed } = fedHammer();
  const now = { global: { x: 0, y: 0 }, scale: 1, degrees: 0 };
  const reports = {
    pinch: (state: GestureState) => onPinch?.({ state, global: now.global, scale: now.scale }),
    rotate: (state: GestureState) => onRotate?.({ state, global: now.global, rotation: (now.degrees * Math.PI) / 180 }),
  };
  const recognised = new Set<keyof typeof reports>();
  const begun = new Set<keyof typeof reports>();
  const last = [...first];
  let ended = false;

  manager.on('hammer.input', (input) => {
    // Hammer's angle jumps by a full turn as the fingers pass the horizontal.
    input.rotation -= 360 * Math.round((input.rotation - now.degrees) / 360);
    const global = { x: input.center.x / PRECISION, y: input.center.y / PRECISION };
    Object.assign(now, { global, scale: input.scale, degrees: input.rotation });
  });
  const pinch = new Hammer.Pinch({ enable: onPinch !== null, threshold: THRESHOLDS.scale });
  const rotate = new Hammer.Rotate({ enable: onRotate !== null, threshold: THRESHOLDS.degrees });
  manager.add([pinch, rotate.recognizeWith(pinch)]);
  for (const name of ['pinch', 'rotate'] as const) manager.on(name, () => recognised.add(name));
  first.forEach((point, index) => feed('pointerdown', point, index));

  return {
    move(points, _, takeOver) {
      points.forEach((point, index) => {
        if (point.x !== last[index]!.x || point.y !== last[index]!.y) feed('pointermove', (last[index] = point), index);
      });
      if (recognised.size > 0 && begun.size === 0) takeOver();
      for (const name of recognised) {
        // A handler may have had the touches cancelled.
        if (ended) return;
        const state = begun.has(name) ? 'changed' : 'began';
        begun.add(name);
        guarded(() => reports[name](state));
      }
    },
    end(time) {
      ended = true;
      for (const name of begun) guarded(() => reports[name](time === undefined ? 'cancelled' : 'ended'));
    },
  };
}

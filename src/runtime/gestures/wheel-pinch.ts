import type { Container, FederatedWheelEvent } from 'pixi.js';
import { WHEEL_PAUSE, wheelMovement } from '../../engine/pointers/wheel.js';
import { guarded } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import { after } from '../../foundation/physics/timer.js';
import { vitrineOf } from '../host/lookup.js';
import type { GestureState, PinchGesture } from './gesture-events.js';
import { listenTo, type Detach } from './membership.js';

/** Browsers send a delta of 100 for a factor of e. A wheel's notch would be too coarse at that rate. */
const DELTA = { perFactor: 100, most: 20 };

/** Browsers report a pinch on a trackpad as a wheel with the control key, which also lets a mouse pinch. */
export function addWheelPinch(node: Container, onPinch: (gesture: PinchGesture) => void): Detach {
  let pinch: { scale: number; stopWaiting: Detach } | undefined;
  return listenTo(node, 'wheel', (event: FederatedWheelEvent) => {
    const ui = event.ctrlKey ? vitrineOf(node) : undefined;
    if (!ui?._clock) return;
    const global = { x: event.global.x, y: event.global.y };
    const delta = clamp(wheelMovement(event, ui.height).movement.y, -DELTA.most, DELTA.most);
    const scale = (pinch?.scale ?? 1) * Math.exp(delta / DELTA.perFactor);
    const report = (state: GestureState): void => guarded(() => onPinch({ state, global, scale }));
    const state = pinch ? 'changed' : 'began';
    event.stopPropagation();
    ui._environment.host!.pointers!.usedWheel = event.nativeEvent;
    pinch?.stopWaiting();
    pinch = {
      scale,
      stopWaiting: after(ui._clock, WHEEL_PAUSE, () => {
        pinch = undefined;
        report('ended');
      }),
    };
    report(state);
  });
}

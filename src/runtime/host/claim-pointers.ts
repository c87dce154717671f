import type { FederatedWheelEvent } from 'pixi.js';
import { listen } from '../../foundation/core/listen.js';
import { checkVitrine } from './lookup.js';
import type { Vitrine } from './vitrine.js';

/**
 * Keeps presses, clicks and wheel turns that land on the interface from the canvas's own DOM listeners, such as those of
 * three.js's `OrbitControls`. Returns a function that ends this.
 */
export function claimPointers(ui: Vitrine): () => void {
  const router = checkVitrine('claimPointers', ui)._environment.host?.pointers;
  const canvas = router && ui._renderer.events.domElement;
  const lifetime = new AbortController();
  // Pixi's own listeners capture too and came first, so it has decided who was hit by the time that these run.
  const options = { capture: true, signal: lifetime.signal };
  let pressIsOurs = false;
  let ourWheel: unknown;
  const onPress = (event: PointerEvent): void => {
    if (event.type === 'pointerdown') pressIsOurs = Boolean(router!.pointers.get(event.pointerId)?.boundary);
    if (pressIsOurs) event.stopImmediatePropagation();
  };
  const noteWheel = (event: FederatedWheelEvent): void => {
    ourWheel = event.nativeEvent;
  };
  const onWheel = (event: WheelEvent): void => {
    if (event !== ourWheel) return;
    event.stopImmediatePropagation();
    // The router's own listener would have done this.
    if (event === router!.usedWheel) event.preventDefault();
  };
  const end = (): void => {
    lifetime.abort();
    ui.off('wheelcapture', noteWheel).off('destroyed', end);
  };
  listen(canvas, ['pointerdown', 'click', 'dblclick'], onPress, options);
  listen(canvas, 'wheel', onWheel, { ...options, passive: false });
  ui.on('wheelcapture', noteWheel).on('destroyed', end);
  return end;
}

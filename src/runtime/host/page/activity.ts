import { isBeyondSlop, type ClientPoint } from '../../../engine/pointers/slop.js';
import { listen } from '../../../foundation/core/listen.js';

/** In CSS pixels. A faulty screen or a knocked mouse reports moves of less than this. */
const JITTER = 3;

/**
 * Calls `onActivity` for whatever a person does on the page, also on its own elements. A pointer that stays in place,
 * a key that is stuck and an event that the page's scripts make up say nothing of anybody.
 */
export function watchActivity(canvas: HTMLElement, onActivity: () => void, signal: AbortSignal): void {
  const places = new Map<number, ClientPoint>();
  const on = <Heard extends Event>(types: string | string[], counts: (event: Heard) => boolean): void => {
    const listener = (event: Heard): void => {
      // A test driver or an input bridge sends its events to the canvas.
      if ((event.isTrusted || event.composedPath()[0] === canvas) && counts(event)) onActivity();
    };
    listen(canvas.ownerDocument.defaultView, types, listener, { capture: true, passive: true, signal });
  };
  on(['pointerdown', 'pointermove'], ({ type, pointerId, clientX, clientY }: PointerEvent) => {
    const last = places.get(pointerId);
    if (type === 'pointermove' && last && !isBeyondSlop(last, { clientX, clientY }, JITTER)) return false;
    places.set(pointerId, { clientX, clientY });
    return true;
  });
  // Each touch has a new id.
  on(['pointerup', 'pointercancel'], ({ pointerId, pointerType }: PointerEvent) => {
    if (pointerType !== 'mouse') places.delete(pointerId);
    return false;
  });
  on('wheel', ({ deltaX, deltaY }: WheelEvent) => deltaX !== 0 || deltaY !== 0);
  let isRepeating = false;
  on(['keydown', 'keyup'], ({ type, repeat }: KeyboardEvent) => {
    isRepeating = repeat;
    return type === 'keydown' && !repeat;
  });
  // Dictation, a phone's keyboard and a screen reader send no keys.
  on(['input', 'click'], () => !isRepeating);
}

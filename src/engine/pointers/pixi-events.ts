import { FederatedPointerEvent, Point, type Container, type EventSystem } from 'pixi.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { emitSafely } from '../../foundation/core/events.js';

export const DOWN_EVENTS = ['pointerdown', 'mousedown', 'rightdown', 'touchstart'] as const;
export const MOVE_EVENTS = ['pointermove', 'mousemove', 'touchmove'] as const;
export const HOVER_EVENTS = ['pointerover', 'pointerout', 'mouseover', 'mouseout'] as const;
export const UP_EVENTS = ['pointerup', 'mouseup', 'rightup', 'touchend'] as const;
export const TAP_EVENTS = ['pointertap', 'click', 'rightclick', 'tap'] as const;

/** Pixi has no public way to cancel a press or to keep a global move from some listeners. */
interface BoundaryInternals {
  mappingState?: {
    trackingData: Record<number, { pressTargetsByButton: Record<number, Container[] | undefined> } | undefined>;
  };
  _allInteractiveElements?: Container[];
}

function internalsOf(events: EventSystem): BoundaryInternals {
  return events.rootBoundary as unknown as BoundaryInternals;
}

/** Pixi's method of this name arrives only with the first renderer, and nodes may be made before that. */
export function isInteractive({ eventMode }: Container): boolean {
  return eventMode === 'static' || eventMode === 'dynamic';
}

/** Whether pointers pass `node` by only because nobody has asked for them. `'none'` is the app's own word. */
export function isPassive(node: Container): boolean {
  return !isInteractive(node) && node.eventMode !== 'none';
}

export function takesTaps(node: Container): boolean {
  return TAP_EVENTS.some((type) => node.listenerCount(type) > 0);
}

/** Makes Pixi forget where a pointer went down, so that its release is no tap for anyone. Returns a function that undoes this. */
export function suspendPress(events: EventSystem, pointerId: number): () => void {
  const tracking = internalsOf(events).mappingState?.trackingData[pointerId];
  if (!tracking) return () => {};
  const { pressTargetsByButton } = tracking;
  tracking.pressTargetsByButton = {};
  return () => {
    Object.assign(tracking, { pressTargetsByButton });
  };
}

/** The node that Pixi found under a pointer as its first button went down. */
export function pressedNode(events: EventSystem, pointerId: number): Container | undefined {
  return lastOf(internalsOf(events).mappingState?.trackingData[pointerId]?.pressTargetsByButton[0] ?? []);
}

/** For use while Pixi is dispatching a pointer, which is when it knows what to test. */
export function hitAt(
  events: EventSystem,
  { clientX, clientY }: { clientX: number; clientY: number },
): Container | null {
  const point = new Point();
  events.mapPositionToPoint(point, clientX, clientY);
  return events.rootBoundary.hitTest(point.x, point.y);
}

/** Pixi keeps a record, with the nodes touched, for every pointer id ever seen; each touch has a new one. */
export function forgetPointer(events: EventSystem, pointerId: number): void {
  delete internalsOf(events).mappingState?.trackingData[pointerId];
}

/** Narrows who hears the `globalpointermove` that follows the move being dispatched. */
export function limitGlobalMove(events: EventSystem, hears: (node: Container) => boolean): void {
  const internals = internalsOf(events);
  internals._allInteractiveElements &&= internals._allInteractiveElements.filter(hears);
}

/** Tells pressed nodes that they have lost the pointer, also in the terms that Pixi widgets listen for. */
export function withdrawPress(events: EventSystem, path: readonly Container[], native: PointerEvent): void {
  const event = new FederatedPointerEvent(events.rootBoundary);
  const { pointerId, pointerType } = native;
  Object.assign(event, { nativeEvent: native, pointerId, pointerType, button: 0, buttons: 0, target: path[0] });
  events.mapPositionToPoint(event.global, native.clientX, native.clientY);
  for (const type of [
    'pointercancel',
    'pointerupoutside',
    pointerType === 'touch' ? 'touchendoutside' : 'mouseupoutside',
  ]) {
    for (const node of path) {
      if (node.destroyed || !isInteractive(node)) continue;
      emitSafely(node, type, Object.assign(event, { type, currentTarget: node }));
    }
  }
}

export function isWithin(node: Container | null, ancestor: Container): boolean {
  while (node && node !== ancestor) node = node.parent;
  return node !== null;
}

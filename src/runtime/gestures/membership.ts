import type { Container, FederatedPointerEvent, PointData } from 'pixi.js';
import { localPoint } from '../../engine/pointers/coordinates.js';
import { isSecondTap } from '../../engine/pointers/double-tap.js';
import { addMember, type Capturable, type Member } from '../../engine/pointers/members.js';
import { isPassive, suspendPress } from '../../engine/pointers/pixi-events.js';
import { Attached } from '../../foundation/core/attached.js';
import { lineOf } from '../../foundation/core/tree.js';
import { vitrineOf } from '../host/lookup.js';
import type { Vitrine } from '../host/vitrine.js';

export type Detach = () => void;

/** For a node that only we have made interactive: how many need that, and the mode that it had. */
const activated = new Attached<Container, { users: number; readonly before: Container['eventMode'] }>();

/** One function that runs all of `parts`, and only once. */
export function detachAll(...parts: (Detach | false | null | undefined)[]): Detach {
  return () => {
    for (const part of parts.splice(0)) if (part) part();
  };
}

export function listenTo<Heard = FederatedPointerEvent>(
  node: Container,
  type: string,
  listener: (event: Heard) => unknown,
): Detach {
  node.on(type, listener as () => void);
  return () => {
    node.off(type, listener as () => void);
  };
}

/** Has pointers hit `node` until the result is called. */
export function makeInteractive(node: Container): Detach {
  if (!activated.get(node) && !isPassive(node)) return () => {};
  const record = activated.get(node) ?? { users: 0, before: node.eventMode ?? 'passive' };
  activated.set(node, record);
  record.users++;
  node.eventMode = 'static';
  return () => {
    if (--record.users > 0) return;
    activated.set(node, undefined);
    const hasListeners = node.eventNames().some((type) => /^(pointer|mouse|touch|tap|click|right)/.test(String(type)));
    if (node.eventMode === 'static' && !hasListeners) node.eventMode = record.before;
  };
}

/** Enters a pointer that went down on the host's own scene into the arena, which by itself sees only views. */
export function adoptPointer(ui: Vitrine | undefined, down: PointerEvent, path: Container[]): void {
  const router = ui?._environment.host?.pointers;
  if (!router || router.pointers.get(down.pointerId)?.latest === down) return;
  router.begin(null, down, path);
  if (isSecondTap(down)) suspendPress(ui._renderer.events, down.pointerId);
}

/** Lets `member` compete for the pointers on any node, a sprite of the host's too. */
export function joinArena(node: Container, member: Member): Detach {
  return detachAll(
    addMember(node, member),
    listenTo(node, 'pointerdowncapture', ({ nativeEvent, target }) =>
      adoptPointer(vitrineOf(node), nativeEvent as PointerEvent, lineOf(target)),
    ),
    makeInteractive(node),
  );
}

/** Whether something inside `member` wants this drag, or has claimed all drags. */
export function yieldsInward({ members }: Capturable, member: Member, rivals: readonly Member[]): boolean {
  return members.slice(0, members.indexOf(member)).some((inner) => inner.kind === 'claim' || rivals.includes(inner));
}

/** The kind of the pointer that Pixi is dispatching. */
export function pointerTypeIn(ui: Vitrine): string {
  return ui._renderer.events.pointer.pointerType;
}

/** A movement on the stage, in the Vitrine's own units. */
export function inUnitsOf(ui: Vitrine, movement: PointData): PointData {
  const none = { x: 0, y: 0 };
  const origin = localPoint(ui, none);
  const end = localPoint(ui, movement);
  return origin && end ? { x: end.x - origin.x, y: end.y - origin.y } : none;
}

import { Point, type Container, type EventSystem, type FederatedPointerEvent, type FederatedWheelEvent } from 'pixi.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { listen } from '../../foundation/core/listen.js';
import type { Clock } from '../../foundation/physics/clock.js';
import { Arena, type Entrant, type Vector } from './arena.js';
import { allowsContextMenu } from './context-menu.js';
import { DoubleTapFilter } from './double-tap.js';
import { membersOf, type Pinch, type PinchMember } from './members.js';
import * as pixi from './pixi-events.js';
import { mendPointMapping } from './point-mapping.js';
import type { ClientPoint } from './slop.js';
import { Stroke } from './stroke.js';
import { wheelMovement, WheelSwipes } from './wheel.js';

interface OwnedPointer {
  readonly stroke: Stroke;
  /** `null` for one that went down on the host's own scene, whose events are left to flow. */
  readonly boundary: Container | null;
  /** The nodes that heard it go down, innermost first. Emptied once they have been told that they lost it. */
  readonly pressed: Container[];
  /** Those under it that no claim keeps from it, innermost first. */
  readonly pinchers: readonly PinchMember[];
  latest: PointerEvent;
}

function pathWithin(boundary: Container, target: Container): Container[] {
  const path = [target];
  while (lastOf(path) !== boundary && lastOf(path)!.parent) path.push(lastOf(path)!.parent!);
  return path;
}

function entrantsOn(path: readonly Container[]): Entrant[] {
  return path.flatMap((node) => membersOf(node).map((member) => ({ member, basis: node.worldTransform.clone() })));
}

function pinchersOn(path: readonly Container[]): PinchMember[] {
  const members = path.flatMap(membersOf);
  const claim = members.findIndex(({ kind }) => kind === 'claim');
  return members.slice(0, claim < 0 ? undefined : claim).filter((member) => member.kind === 'pinch');
}

/**
 * The pointer adapter. Pixi decides who was hit; from then on native events drive the arena,
 * because Pixi delivers no cancel and no true timestamps. What goes down on our views stays ours until it lifts.
 */
export class PointerRouter {
  /** The pointers that are down, by id. */
  readonly pointers = new Map<number, OwnedPointer>();
  /** A hit test that is no pointer's own is running, so it should find what truly lies there. */
  probing = false;
  /** The native event that has moved something of ours, and so must not scroll or zoom the page. */
  usedWheel: unknown = null;

  readonly #events: EventSystem;
  readonly #clock: Clock;
  readonly #arena = new Arena();
  readonly #doubleTaps: DoubleTapFilter;
  readonly #swipes = new WheelSwipes();
  readonly #lifetime = new AbortController();
  #following: AbortController | null = null;
  /** Two touches on the same members. Each member follows them until one has taken them over. */
  #pinch: { readonly touches: readonly OwnedPointer[]; followers: Pinch[]; active?: boolean } | undefined;

  constructor(events: EventSystem, clock: Clock) {
    this.#events = events;
    this.#clock = clock;
    const { signal } = this.#lifetime;
    this.#doubleTaps = new DoubleTapFilter(events, clock, signal);
    signal.addEventListener('abort', mendPointMapping(events));
    // Pixi's wheel listener is passive, so it cannot keep the page from scrolling along.
    const onWheel = (event: WheelEvent): void => {
      if (event === this.usedWheel) event.preventDefault();
      this.usedWheel = null;
    };
    const onLeave = (event: PointerEvent): void => {
      if (event.pointerType !== 'mouse' && !this.pointers.has(event.pointerId))
        pixi.forgetPointer(events, event.pointerId);
    };
    listen(events.domElement, 'wheel', onWheel, { passive: false, signal });
    listen(events.domElement, 'pointerleave', onLeave, { signal });
  }

  get dragging(): boolean {
    return this.pointers.size > 0 && (this.#arena.dragging || this.#pinch?.active === true);
  }

  /** Whether the event that Pixi is hit-testing belongs to `boundary`, wherever the pointer has gone. */
  captures(boundary: Container): boolean {
    const { pointerId, type } = this.#events.pointer;
    return type !== 'pointerdown' && !this.probing && this.pointers.get(pointerId)?.boundary === boundary;
  }

  /** Takes the input that lands inside `boundary`, and keeps it from the host. Returns a function that ends this. */
  guard(boundary: Container): () => void {
    const listeners: [type: string, listener: (event: never) => void][] = [];
    const on = (
      types: readonly string[],
      phase: '' | 'capture',
      listener: (event: FederatedPointerEvent) => void,
    ): number => listeners.push(...types.map((type): (typeof listeners)[number] => [type + phase, listener]));
    const owned = (event: FederatedPointerEvent): OwnedPointer | undefined => {
      const pointer = this.pointers.get(event.pointerId);
      return pointer?.boundary ? pointer : undefined;
    };
    let dispatching: FederatedPointerEvent | undefined;
    on([...pixi.DOWN_EVENTS, ...pixi.UP_EVENTS, ...pixi.TAP_EVENTS], 'capture', (event) => (dispatching = event));
    on(['pointerdown'], 'capture', (event) =>
      this.begin(boundary, event.nativeEvent as PointerEvent, pathWithin(boundary, event.target)),
    );
    on(['pointermove'], 'capture', (event) => {
      const contest = owned(event)?.stroke.contest;
      if (contest) pixi.limitGlobalMove(this.#events, (node) => !contest.exclusive && pixi.isWithin(node, boundary));
    });
    on([...pixi.DOWN_EVENTS, ...pixi.MOVE_EVENTS, ...pixi.UP_EVENTS], 'capture', (event) => {
      if (owned(event)?.stroke.contest.exclusive) event.stopImmediatePropagation();
    });
    on(pixi.TAP_EVENTS, 'capture', (event) => {
      if (!owned(event)?.stroke.contest.allowsTap) event.stopImmediatePropagation();
    });
    on([...pixi.DOWN_EVENTS, ...pixi.TAP_EVENTS, 'contextmenu'], '', (event) => event.stopPropagation());
    // Some touch drivers send a right click for a long press.
    on(['contextmenu'], 'capture', (event) => {
      if (!pathWithin(boundary, event.target).some(allowsContextMenu)) event.preventDefault();
    });
    // A stroke that the host began stays the host's as it crosses our views.
    on([...pixi.MOVE_EVENTS, ...pixi.HOVER_EVENTS], '', (event) => {
      if (owned(event) || event.buttons === 0) event.stopPropagation();
    });
    on(pixi.UP_EVENTS, '', (event) => owned(event) && event.stopPropagation());
    listeners.push(['wheel', (event: FederatedWheelEvent) => this.#wheel(boundary, event)]);

    if (pixi.isPassive(boundary)) boundary.eventMode = 'static';
    for (const [type, listener] of listeners) boundary.on(type, listener as () => void);
    return () => {
      // A listener may be removing the boundary, and then nothing else would stop its event.
      dispatching?.stopPropagation();
      for (const [type, listener] of listeners) boundary.off(type, listener as () => void);
      this.#cancelWhere((pointer) => pointer.boundary === boundary);
    };
  }

  /** Call after each update. */
  endFrame(): void {
    this.#doubleTaps.endFrame();
    this.#swipes.endFrame();
    // A long press wins its pointer between two events.
    if (this.pointers.size > 0) this.#withdrawLosers();
  }

  /** Whether a pointer is pressing `node`, or something inside it. */
  presses(node: Container): boolean {
    for (const { pressed } of this.pointers.values()) if (pressed.includes(node)) return true;
    return false;
  }

  /** `node` no longer stands for what it did. Presses on it end, and a second tap passes it by. */
  release(node: Container): void {
    this.#doubleTaps.noteReuse(node);
    this.#cancelWhere(({ pressed }) => pressed.includes(node));
  }

  /** The rows in `list` may show other items now, so a second tap passes them by. */
  noteRowsGone(list: Container): void {
    this.#doubleTaps.noteReuse(list);
  }

  /** Ends the presses on our views whose innermost node `isLost`. A pointer that a menu has just captured is no press. */
  cancelPresses(isLost: (node: Container) => boolean): void {
    this.#cancelWhere(
      ({ boundary, pressed, stroke }) =>
        boundary !== null && !stroke.contest.captor && pressed.length > 0 && isLost(pressed[0]!),
    );
  }

  /** Takes every pointer from what it holds, as if the system had cancelled it. */
  cancelAll(): void {
    this.#cancelWhere(() => true);
  }

  destroy(): void {
    this.cancelAll();
    this.#lifetime.abort();
  }

  /** Enters a pointer that has just gone down into the arena. `path` runs from the node that it hit outward. */
  begin(boundary: Container | null, down: PointerEvent, path: Container[]): void {
    // A primary pointer is the only one of its kind, so any other that we still hold has lost its release.
    this.#cancelWhere(
      ({ latest }) =>
        latest.pointerId === down.pointerId || (down.isPrimary && latest.pointerType === down.pointerType),
    );
    const isControl = boundary !== null && path.some((node) => node !== boundary && pixi.takesTaps(node));
    const mayTap = !this.#doubleTaps.classify(down, path[0]!, isControl);
    const contest = this.#arena.open(down.button === 0 ? entrantsOn(path) : [], this.#toStage(down), mayTap);
    const stroke = new Stroke(contest, down, (point) => this.#toStage(point));
    const pinchers = down.pointerType === 'touch' ? pinchersOn(path) : [];
    const pointer = { stroke, boundary, pinchers, pressed: contest.exclusive ? [] : path, latest: down };
    const first = [...this.pointers.values()].find((other) => other.pinchers.some((each) => pinchers.includes(each)));
    if (first && !this.#pinch) {
      const touches = [first, pointer];
      const shared = pinchers.filter((member) => first.pinchers.includes(member));
      this.#pinch = { touches, followers: shared.map((member) => member.track(this.#pointsOf(touches))) };
    }
    this.pointers.set(down.pointerId, pointer);
    this.#follow();
  }

  #pointsOf(touches: readonly OwnedPointer[]): Vector[] {
    return touches.map(({ latest }) => this.#toStage(latest));
  }

  /** The innermost member that recognises a gesture gets both touches to itself. */
  #movePinch(moved: OwnedPointer): void {
    const pinch = this.#pinch;
    if (!pinch?.touches.includes(moved)) return;
    for (const follower of pinch.followers) {
      if (!pinch.followers.includes(follower)) continue;
      follower.move(this.#pointsOf(pinch.touches), moved.latest.timeStamp, () => {
        pinch.followers = [follower];
        pinch.active = true;
        for (const { stroke } of pinch.touches) stroke.contest.giveWay();
      });
    }
  }

  #follow(): void {
    const view = this.#events.domElement?.ownerDocument?.defaultView;
    if (this.#following || !view) return;
    this.#following = new AbortController();
    const { signal } = this.#following;
    const cancelAll = (): void => this.cancelAll();
    const onCancel = (event: PointerEvent): void =>
      this.#cancelWhere(({ latest }) => latest.pointerId === event.pointerId);
    // Capturing on the window puts a move ahead of Pixi's listener. Adding them only now puts a release behind it.
    listen(view, 'pointermove', (event: PointerEvent) => this.#move(event), { capture: true, signal });
    listen(view, 'pointerup', (event: PointerEvent) => this.#release(event), { capture: true, signal });
    listen(view, 'pointercancel', onCancel, { capture: true, signal });
    listen(view, 'blur', cancelAll, { signal });
    listen(view, 'pagehide', cancelAll, { signal });
    listen(view.document, 'visibilitychange', cancelAll, { signal });
  }

  #move(event: PointerEvent): void {
    const pointer = this.pointers.get(event.pointerId);
    // Pixi's ticker fakes moves on the document, with no buttons down.
    if (!pointer || (event.target as Node).nodeType === Node.DOCUMENT_NODE) return;
    if (event.pointerType !== 'touch' && event.buttons === 0) return this.#cancelWhere((other) => other === pointer);
    pointer.latest = event;
    this.#movePinch(pointer);
    pointer.stroke.move(event);
    this.#withdrawLosers();
  }

  #withdrawLosers(): void {
    for (const pointer of this.pointers.values()) if (pointer.stroke.contest.exclusive) this.#withdraw(pointer);
  }

  #release(event: PointerEvent): void {
    const pointer = this.pointers.get(event.pointerId);
    if (!pointer) return;
    this.#drop(pointer, event.timeStamp);
    pointer.stroke.release(event);
  }

  #cancelWhere(matches: (pointer: OwnedPointer) => boolean): void {
    for (const pointer of Array.from(this.pointers.values()).filter(matches)) {
      this.#drop(pointer);
      pointer.stroke.contest.cancel();
      this.#withdraw(pointer);
    }
  }

  #withdraw({ pressed, latest }: OwnedPointer): void {
    pixi.suspendPress(this.#events, latest.pointerId);
    if (pressed.length > 0 && this.#events.domElement) pixi.withdrawPress(this.#events, pressed.splice(0), latest);
  }

  /** With no `liftedAt`, it was cancelled. */
  #drop(pointer: OwnedPointer, liftedAt?: number): void {
    const pinch = this.#pinch;
    this.pointers.delete(pointer.latest.pointerId);
    if (pinch?.touches.includes(pointer)) {
      this.#pinch = undefined;
      for (const follower of pinch.followers) follower.end(liftedAt);
    }
    if (this.pointers.size > 0) return;
    this.#following?.abort();
    this.#following = null;
  }

  #wheel(boundary: Container, event: FederatedWheelEvent): void {
    event.stopPropagation();
    // With the control key it is a pinch on a trackpad, or the browser's zoom.
    if (event.ctrlKey) return;
    const { movement, stepped } = wheelMovement(event, this.#events.domElement.clientHeight);
    const entrants = entrantsOn(pathWithin(boundary, event.target));
    if (this.#swipes.begins(movement, stepped, this.#clock.now)) this.#arena.beginSwipe();
    if (this.#arena.wheel(entrants, movement, stepped)) this.usedWheel = event.nativeEvent;
  }

  #toStage({ clientX, clientY }: ClientPoint): Vector {
    const point = new Point();
    if (this.#events.domElement) this.#events.mapPositionToPoint(point, clientX, clientY);
    // A canvas of no size maps everything to NaN.
    return Number.isFinite(point.x + point.y) ? point : { x: 0, y: 0 };
  }
}

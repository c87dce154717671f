import { Attached } from '../../foundation/core/attached.js';
import type { Axis } from '../../foundation/layout/geometry.js';

/** Offers a fling to other members. Returns whether one took it. */
export type PassOn = (velocity: number) => boolean;

/** Whether the member used a wheel's delta. With `'step'` it went on by one page or detent, which is all that one swipe may do. */
export type WheelResult = boolean | 'step';

/**
 * Something that a pointer can drag. Distances are in its own units along its axis, positive to the right or down,
 * and velocities in units per second. Every `hold` is followed by one `release` or `cancel`.
 */
export interface DragMember {
  readonly kind: 'drag';
  readonly axis: Axis;
  /** The member joins a drag along the other axis too, so that a view can move freely in both. */
  readonly unlocked?: boolean;
  /** A pointer is on it, `at` a point of the stage: stop moving. Returns true if that is all the touch means, so it must not become a tap. */
  hold(at: { x: number; y: number }): boolean;
  /** Whether the member takes part in a drag that starts this way. */
  accepts(direction: number): boolean;
  /** Where on the stage the pointer is, before each movement is offered. */
  track?(at: { x: number; y: number }): void;
  /** Uses what brings it back to rest. Outer members go first, before anyone may `take`. Returns the amount used. */
  recover(delta: number): number;
  /** Uses what it can. Inner members go first. Returns the amount used. */
  take(delta: number): number;
  /** Shows a movement that nobody could use. Returns whether it did. */
  stretch?(delta: number): boolean;
  /**
   * Only the member that moved last gets a velocity. It may `passOn` what is left when it runs out of room,
   * or `passIn`, which is there if a member inside it has room that way.
   */
  release(velocity: number, passOn: PassOn, passIn?: PassOn): void;
  cancel(): void;
  /** Takes over another member's fling. Returns whether it did. */
  fling?(velocity: number, passOn: PassOn): boolean;
  /** Whether the member would take over an outer member's fling in this direction. */
  hasRoom?(direction: number): boolean;
  /** Takes a wheel's delta ahead of the members inside it. */
  leadWheel?(delta: number): WheelResult;
  wheel?(delta: number, stepped: boolean): WheelResult;
}

/** Has a pointer to itself, from the moment that it captures it. Points and velocities are on the stage. */
export interface Captor {
  /** The pointer moves something, so the Vitrine is not settled meanwhile. */
  readonly drags?: boolean;
  move(at: { x: number; y: number }): void;
  /** With no `velocity`, the pointer was cancelled or another captor has it now. */
  end(velocity?: { x: number; y: number }): void;
}

/** A pointer's contest, as its members see it. */
export interface Capturable {
  /** All that compete for the pointer, from the innermost outward. */
  readonly members: readonly Member[];
  readonly allowsTap: boolean;
  capture(captor: Captor): void;
}

/** Something that waits for a tap. */
export interface PressMember {
  readonly kind: 'press';
  /** The member only shows the press, and hears of it even when something inside it takes the tap. */
  readonly passive?: boolean;
  /** Taps anywhere in its node are on one target, so quick ones all count while its parts change, as a keyboard's do. */
  readonly isOneTarget?: boolean;
  /** The member takes no tap while another pointer is dragging. */
  readonly yieldsToDrags?: boolean;
  /** `at` is on the stage. `contested` means that the pointer may yet become a drag. */
  press(pointer: { at: { x: number; y: number }; contested: boolean; contest: Capturable }): void;
  /** The pointer has left its slop with `travel`, and `rivals` would follow it. A captor takes it from them. */
  intercept?(travel: { x: number; y: number }, rivals: readonly Member[]): Captor | undefined;
  /** Ends its look of being pressed at once, before a picture of it is taken. */
  unhighlight?(): void;
  /** The pointer is gone or has moved too far. It follows every `press`, after any tap. */
  lift(): void;
}

/** Keeps the members around it from dragging, so that a node's own listeners get the whole stroke. */
export interface ClaimMember {
  readonly kind: 'claim';
}

/** Follows two touches, whose points are on the stage. */
export interface Pinch {
  /** Calls `takeOver` once it recognises a gesture, to take the touches from whatever else follows them. */
  move(points: readonly { x: number; y: number }[], time: number, takeOver: () => void): void;
  /** With no time, it was cancelled. */
  end(time?: number): void;
}

/** Something that two fingers can squeeze or turn. */
export interface PinchMember {
  readonly kind: 'pinch';
  /** A second finger has come down. */
  track(points: readonly { x: number; y: number }[]): Pinch;
}

export type Member = DragMember | PressMember | ClaimMember | PinchMember;

const members = new Attached<object, readonly Member[]>();

/** Lets `member` compete for pointers that go down on `node` or inside it. Returns a function that ends this. */
export function addMember(node: object, member: Member): () => void {
  members.set(node, [...membersOf(node), member]);
  return () => {
    members.set(
      node,
      membersOf(node).filter((other) => other !== member),
    );
  };
}

export function membersOf(node: object): readonly Member[] {
  return members.get(node) ?? [];
}

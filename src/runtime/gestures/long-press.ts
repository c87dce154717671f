import type { Container, PointData } from 'pixi.js';
import { membersOf, type Capturable, type Member, type PressMember } from '../../engine/pointers/members.js';
import { guarded } from '../../foundation/core/errors.js';
import { after } from '../../foundation/physics/timer.js';
import { vitrineOf } from '../host/lookup.js';
import type { Vitrine } from '../host/vitrine.js';
import { detachAll, joinArena, pointerTypeIn, type Detach } from './membership.js';

/** In milliseconds. */
const DURATION = 500;
/** On the stage: how far a held pointer moves before it drags. */
const SLOP = 10;

export interface Press {
  readonly ui: Vitrine;
  /** On the stage. */
  readonly at: PointData;
  readonly pointerType: string;
  readonly contest: Capturable;
}

export interface LongPressHandler {
  /** The innermost action comes first, then a tooltip, then a drag. A drag that has lost still starts if the pointer moves. */
  readonly role: 'action' | 'tooltip' | 'drag';
  applies?(press: Press): boolean;
  /** The pointer is nobody else's now. What it returns is called as that ends. */
  begin(press: Press): Detach | void;
}

class LongPressMember implements PressMember {
  readonly kind = 'press';
  readonly passive = true;
  readonly node: Container;
  readonly handler: LongPressHandler;
  attached = true;
  #pointers = 0;
  #stopWaiting: Detach | undefined;

  constructor(node: Container, handler: LongPressHandler) {
    this.node = node;
    this.handler = handler;
  }

  press({ at, contest }: Parameters<PressMember['press']>[0]): void {
    const ui = vitrineOf(this.node);
    this.#stopWaiting?.();
    // Two fingers that rest are about to pinch.
    if (++this.#pointers > 1 || !ui?._clock) return;
    const press = { ui, at, contest, pointerType: pointerTypeIn(ui) };
    if (candidatesFor(press)[0] === this) this.#stopWaiting = after(ui._clock, DURATION, () => recognise(press));
  }

  lift(): void {
    this.#pointers--;
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
  }
}

export function hasLongPressAction({ members }: Capturable): boolean {
  return members.some((member) => member instanceof LongPressMember && member.handler.role === 'action');
}

/** `member`, or the one that has been attached in its place during the press, as React does on a render. */
function standingFor(member: Member, { members }: Capturable): LongPressMember | undefined {
  if (!(member instanceof LongPressMember) || member.node.destroyed) return undefined;
  const replaces = (other: Member): other is LongPressMember =>
    other instanceof LongPressMember && other.handler.role === member.handler.role && !members.includes(other);
  return member.attached ? member : membersOf(member.node).find(replaces);
}

function candidatesFor(press: Press): LongPressMember[] {
  const present = new Set(press.contest.members.flatMap((member) => standingFor(member, press.contest) ?? []));
  return [...present].filter(({ node, handler }) => vitrineOf(node) === press.ui && (handler.applies?.(press) ?? true));
}

function recognise(press: Press): void {
  const candidates = candidatesFor(press);
  const [action, tooltip, drag] = ['action', 'tooltip', 'drag'].map((role) =>
    candidates.find(({ handler }) => handler.role === role),
  );
  const winner = action ?? tooltip ?? drag;
  if (!winner) return;
  const ends: (Detach | void)[] = [];
  press.contest.capture({
    move({ x, y }) {
      const moved = Math.hypot(x - press.at.x, y - press.at.y) > SLOP;
      if (moved && drag) standingFor(drag, press.contest)?.handler.begin(press);
    },
    end: () => ends.forEach((end) => end?.()),
  });
  for (const { node, handler } of candidates)
    if (node === winner.node && handler.role === winner.handler.role) ends.push(guarded(() => handler.begin(press)));
}

export function addLongPress(node: Container, handler: LongPressHandler): Detach {
  const member = new LongPressMember(node, handler);
  return detachAll(joinArena(node, member), () => (member.attached = false));
}

import { findLast, reversed } from '../../foundation/core/arrays.js';
import type { Axis } from '../../foundation/layout/geometry.js';
import type { Captor, Capturable, DragMember, Member, PassOn, PressMember, WheelResult } from './members.js';

export interface Vector {
  readonly x: number;
  readonly y: number;
}

/** A member under a pointer. */
export interface Entrant<Kind extends Member = Member> {
  readonly member: Kind;
  /** The member's own x and y units, as movements on the stage. */
  readonly basis: { readonly a: number; readonly b: number; readonly c: number; readonly d: number };
}

type Dragger = Entrant<DragMember>;

const NEGLIGIBLE = 1e-6;

function toLocal({ basis: { a, b, c, d } }: Dragger, { x, y }: Vector): Vector {
  const determinant = a * d - b * c || Infinity;
  return { x: (d * x - c * y) / determinant, y: (a * y - b * x) / determinant };
}

function along(dragger: Dragger, movement: Vector): number {
  return toLocal(dragger, movement)[dragger.member.axis === 'horizontal' ? 'x' : 'y'];
}

/** The movement on the stage that is `distance` along the member's axis. */
function toStage({ member, basis: { a, b, c, d } }: Dragger, distance: number): Vector {
  return member.axis === 'horizontal' ? { x: a * distance, y: b * distance } : { x: c * distance, y: d * distance };
}

function isOnAxis(dragger: Dragger, movement: Vector): boolean {
  const { x, y } = toLocal(dragger, movement);
  return dragger.member.unlocked === true || Math.abs(x) > Math.abs(y) === (dragger.member.axis === 'horizontal');
}

function draggersAmong(entrants: readonly Entrant[]): Dragger[] {
  return entrants.filter((entrant): entrant is Dragger => entrant.member.kind === 'drag');
}

/** Offers what `from` could not use of a fling to the members outside it. */
function passOutward(chain: readonly Dragger[], from: Dragger): PassOn {
  return (velocity) => {
    const rest = toStage(from, velocity);
    const outer = chain.slice(chain.indexOf(from) + 1);
    return outer.some((next) => {
      const speed = along(next, rest);
      return Math.abs(speed) > NEGLIGIBLE && next.member.fling?.(speed, passOutward(chain, next));
    });
  };
}

/** Offers it to the innermost member that has room for `velocity`, if there is one. */
function passInward(chain: readonly Dragger[], from: Dragger, velocity: number): PassOn | undefined {
  const speedOf = (dragger: Dragger, speed: number): number => along(dragger, toStage(from, speed));
  const inner = chain.slice(0, chain.indexOf(from)).find((next) => next.member.hasRoom?.(speedOf(next, velocity)));
  return inner && ((speed) => inner.member.fling?.(speedOf(inner, speed), passOutward(chain, inner)) ?? false);
}

/**
 * One pointer's way from down to up.
 * - `'open'`: it may still be a tap.
 * - `'dragging'`: members of ours follow it.
 * - `'loose'`: it moved too far for a tap and no member wanted it; plain Pixi listeners may follow it.
 * - `'ignored'`: it came second to a pointer that is dragging, or another gesture has won it.
 */
export class Contest implements Capturable {
  state: 'open' | 'dragging' | 'loose' | 'ignored' = 'open';
  /** The pointer stopped something that was moving, which is all that it may do besides dragging. */
  readonly caught: boolean = false;
  readonly members: readonly Member[];
  captor: Captor | undefined;

  readonly #rivals: Set<Contest>;
  #draggers: Dragger[];
  #presses: PressMember[] = [];
  readonly #at: Vector;
  readonly #mayTap: boolean;
  readonly #yieldsToDrags: boolean;
  readonly #lastMoved = new Map<Axis, Dragger>();

  /** `entrants` run from the innermost outward. Unless it `mayTap`, it can only become a drag. */
  constructor(entrants: readonly Entrant[], at: Vector, rivals: Set<Contest>, mayTap = true) {
    const members = (this.members = entrants.map(({ member }) => member));
    const claim = members.findIndex(({ kind }) => kind === 'claim');
    this.#rivals = rivals;
    this.#at = { x: at.x, y: at.y };
    this.#draggers = draggersAmong(entrants);
    this.#mayTap = mayTap;
    this.#yieldsToDrags = members.some((member) => member.kind === 'press' && member.yieldsToDrags);
    const beats = (rival: Contest): boolean =>
      rival.state === 'dragging'
        ? this.#yieldsToDrags || rival.#sharesWith(this)
        : this.#yieldsToDrags && rival.state === 'loose';
    if ([...rivals].some(beats)) {
      this.state = 'ignored';
      this.#draggers = [];
      return;
    }
    rivals.add(this);
    if (claim >= 0) this.#draggers = draggersAmong(entrants.slice(0, claim));
    this.caught = this.#draggers.map(({ member }) => member.hold(this.#at)).includes(true);
    if (this.caught || !mayTap) return;
    // Only the innermost, so that a button on a bar does not press the bar as well.
    const presses = members.filter((member) => member.kind === 'press');
    const innermost = presses.find((member) => !member.passive);
    this.#presses = presses.filter((member) => member.passive || member === innermost);
    for (const member of this.#presses) member.press({ at, contested: this.#draggers.length > 0, contest: this });
  }

  get allowsTap(): boolean {
    return this.state === 'open' && !this.caught && this.#mayTap;
  }

  /** Pixi listeners inside our views should hear nothing of this pointer. */
  get exclusive(): boolean {
    return this.caught || this.state === 'dragging' || this.state === 'ignored';
  }

  /** The pointer has left its slop with `travel`. The axis is chosen now, and stays. */
  decide(travel: Vector): void {
    if (this.state !== 'open') return;
    const chain = this.#draggers.filter(
      (dragger) => isOnAxis(dragger, travel) && dragger.member.accepts(Math.sign(along(dragger, travel))),
    );
    const wanting = chain.map(({ member }) => member);
    for (const member of this.#presses) {
      const captor = member.intercept?.(travel, wanting);
      if (captor) return this.capture(captor);
    }
    const losers = this.#draggers.filter((dragger) => !chain.includes(dragger));
    this.#draggers = chain;
    this.state = chain.length > 0 ? 'dragging' : 'loose';
    this.#liftPresses();
    for (const { member } of losers) member.cancel();
    for (const rival of this.#rivals)
      if (rival !== this && ((rival.#yieldsToDrags && rival.state === 'open') || rival.#sharesWith(this)))
        rival.giveWay();
    // A rival that came and went may have let go of them.
    for (const { member } of chain) member.hold(this.#at);
  }

  /** Hand-off: each member uses what it can of `movement` and leaves the rest to the next. */
  move(movement: Vector, at?: Vector): void {
    if (at) this.captor?.move(at);
    if (this.state !== 'dragging') return;
    if (at) for (const { member } of this.#draggers) member.track?.(at);
    let left = movement;
    const offer = (dragger: Dragger, use: (delta: number) => number): void => {
      const delta = along(dragger, left);
      const used = Math.abs(delta) > NEGLIGIBLE ? use(delta) : 0;
      if (used === 0) return;
      this.#lastMoved.set(dragger.member.axis, dragger);
      const spent = toStage(dragger, used);
      left = { x: left.x - spent.x, y: left.y - spent.y };
    };
    const chain = this.#draggers;
    for (const dragger of reversed(chain)) offer(dragger, (delta) => dragger.member.recover(delta));
    for (const dragger of chain) offer(dragger, (delta) => dragger.member.take(delta));
    for (const dragger of chain) offer(dragger, (delta) => (dragger.member.stretch?.(delta) ? delta : 0));
  }

  release(velocity: Vector): void {
    this.#endCapture(velocity);
    if (this.state !== 'dragging') return this.cancel();
    const chain = this.#end();
    for (const dragger of chain) {
      const speed = dragger === this.#lastMoved.get(dragger.member.axis) ? along(dragger, velocity) : 0;
      dragger.member.release(speed, passOutward(chain, dragger), passInward(chain, dragger, speed));
    }
  }

  cancel(): void {
    this.#endCapture();
    for (const { member } of this.#end()) member.cancel();
  }

  /** Another gesture has won this pointer. */
  giveWay(): void {
    this.state = 'ignored';
    this.cancel();
  }

  /** Cancels every member and any earlier captor, and gives the pointer to `captor` alone. */
  capture(captor: Captor): void {
    this.giveWay();
    this.captor = captor;
    if (!captor.drags) return;
    this.state = 'dragging';
    this.#rivals.add(this);
  }

  #endCapture(velocity?: Vector): void {
    const { captor } = this;
    this.captor = undefined;
    captor?.end(velocity);
  }

  #end(): Dragger[] {
    this.#rivals.delete(this);
    this.#liftPresses();
    return this.#draggers.splice(0);
  }

  #liftPresses(): void {
    for (const member of this.#presses.splice(0)) member.lift();
  }

  #sharesWith(other: Contest): boolean {
    return this.#draggers.some(({ member }) => other.#draggers.some((dragger) => dragger.member === member));
  }
}

/** Decides, by one set of rules, what each pointer and wheel step moves. */
export class Arena {
  readonly #contests = new Set<Contest>();
  /** Those that the present swipe has moved by a step. */
  #stepped = new WeakSet<DragMember>();

  get dragging(): boolean {
    for (const contest of this.#contests) if (contest.state === 'dragging') return true;
    return false;
  }

  open(entrants: readonly Entrant[], at: Vector, mayTap = true): Contest {
    return new Contest(entrants, at, this.#contests, mayTap);
  }

  /** The wheel's next deltas belong to a new swipe. */
  beginSwipe(): void {
    this.#stepped = new WeakSet();
  }

  /** Moves the innermost member that can. Returns whether any listens on that axis, even at the end of its range. */
  wheel(entrants: readonly Entrant[], movement: Vector, stepped: boolean): boolean {
    // A wheel means the user's own up and down, however the stage is turned.
    const members = draggersAmong(entrants).flatMap(({ member }) => (member.wheel ? [member] : []));
    const on = (axis: Axis): DragMember[] => members.filter((member) => member.axis === axis);
    const sideways = Math.abs(movement.x) > Math.abs(movement.y);
    const [main, cross] = sideways ? [movement.x, movement.y] : [movement.y, movement.x];
    const [chain, across] = sideways ? [on('horizontal'), on('vertical')] : [on('vertical'), on('horizontal')];
    // A plain mouse has no other way to move a row that nothing vertical surrounds.
    if (chain.length === 0 && !sideways) chain.push(...across.splice(0));
    // A trackpad goes on sending deltas long after one swipe.
    if (chain.some((member) => this.#stepped.has(member))) return true;
    const used = (member: DragMember, result: WheelResult | undefined): boolean => {
      if (result === 'step') this.#stepped.add(member);
      return Boolean(result);
    };
    if (!findLast(chain, (member) => used(member, member.leadWheel?.(main))))
      chain.some((member) => used(member, member.wheel!(main, stepped)));
    across.some((member) => member.unlocked && used(member, member.wheel!(cross, stepped)));
    return chain.length > 0;
  }
}

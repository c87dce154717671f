import type { DragMember, Member, PressMember } from './members.js';

export interface Vector {
  readonly x: number;
  readonly y: number;
}

/** A member under a pointer. */
export interface Entrant<Kind extends Member = Member> {
  readonly member: Kind;
  /** Turns a movement on the stage into one in the member's own coordinates. */
  readonly toLocal: (movement: Vector) => Vector;
}

type Dragger = Entrant<DragMember>;

const NEGLIGIBLE = 1e-6;

function along({ member, toLocal }: Dragger, movement: Vector): number {
  const local = toLocal(movement);
  return member.axis === 'horizontal' ? local.x : local.y;
}

function isOnAxis({ member, toLocal }: Dragger, movement: Vector): boolean {
  const { x, y } = toLocal(movement);
  return Math.abs(x) > Math.abs(y) === (member.axis === 'horizontal');
}

function scaled({ x, y }: Vector, factor: number): Vector {
  return { x: x * factor, y: y * factor };
}

function draggersAmong(entrants: readonly Entrant[]): Dragger[] {
  return entrants.filter((entrant): entrant is Dragger => entrant.member.kind === 'drag');
}

/** Offers what `from` could not use of a fling to the members outside it. */
function passOutward(chain: readonly Dragger[], from: Dragger, fling: Vector): (velocity: number) => boolean {
  return (velocity) => {
    const rest = scaled(fling, velocity / (along(from, fling) || Infinity));
    const outer = chain.slice(chain.indexOf(from) + 1);
    return outer.some((next) => next.member.fling?.(along(next, rest), passOutward(chain, next, rest)));
  };
}

/**
 * One pointer's way from down to up.
 * - `'open'`: it may still be a tap.
 * - `'dragging'`: members of ours follow it.
 * - `'loose'`: it moved too far for a tap and no member wanted it; plain Pixi listeners may follow it.
 * - `'ignored'`: it came second to a pointer that is dragging.
 */
export class Contest {
  state: 'open' | 'dragging' | 'loose' | 'ignored' = 'open';
  /** It stopped something that was moving, which is all that it may do besides dragging. */
  readonly caught: boolean = false;
  readonly #rivals: Set<Contest>;
  #draggers: Dragger[];
  #presses: PressMember[] = [];
  #lastMoved: Dragger | undefined;

  /** `entrants` run from the innermost outward. */
  constructor(entrants: readonly Entrant[], at: Vector, rivals: Set<Contest>) {
    const claim = entrants.findIndex(({ member }) => member.kind === 'claim');
    this.#rivals = rivals;
    this.#draggers = draggersAmong(entrants);
    if ([...rivals].some((rival) => rival.state === 'dragging' && rival.#sharesWith(this))) {
      this.state = 'ignored';
      this.#draggers = [];
      return;
    }
    rivals.add(this);
    if (claim >= 0) this.#draggers = draggersAmong(entrants.slice(0, claim));
    this.caught = this.#draggers.map(({ member }) => member.hold()).includes(true);
    if (this.caught) return;
    // Only the innermost, so that a button on a bar does not press the bar as well.
    const presses = entrants.flatMap(({ member }) => (member.kind === 'press' ? [member] : []));
    const innermost = presses.find((member) => !member.passive);
    this.#presses = presses.filter((member) => member.passive || member === innermost);
    for (const member of this.#presses) member.press({ at, contested: this.#draggers.length > 0 });
  }

  get allowsTap(): boolean {
    return this.state === 'open' && !this.caught;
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
    const losers = this.#draggers.filter((dragger) => !chain.includes(dragger));
    this.#draggers = chain;
    this.state = chain.length > 0 ? 'dragging' : 'loose';
    this.#liftPresses();
    for (const { member } of losers) member.cancel();
    for (const rival of this.#rivals) if (rival !== this && rival.#sharesWith(this)) rival.#giveWay();
    // A rival that came and went may have let go of them.
    for (const { member } of chain) member.hold();
  }

  /** Hand-off: each member uses what it can of `movement` and leaves the rest to the next. */
  move(movement: Vector): void {
    if (this.state !== 'dragging') return;
    let left = movement;
    const offer = (dragger: Dragger, use: (delta: number) => number): void => {
      const delta = along(dragger, left);
      const used = Math.abs(delta) > NEGLIGIBLE ? use(delta) : 0;
      if (used === 0) return;
      this.#lastMoved = dragger;
      left = scaled(left, 1 - used / delta);
    };
    const chain = this.#draggers;
    for (const dragger of chain.toReversed()) offer(dragger, (delta) => dragger.member.recover(delta));
    for (const dragger of chain) offer(dragger, (delta) => dragger.member.take(delta));
    for (const dragger of chain) offer(dragger, (delta) => (dragger.member.stretch?.(delta) ? delta : 0));
  }

  release(velocity: Vector): void {
    if (this.state !== 'dragging') return this.cancel();
    const chain = this.#end();
    for (const dragger of chain) {
      const speed = dragger === this.#lastMoved ? along(dragger, velocity) : 0;
      dragger.member.release(speed, passOutward(chain, dragger, velocity));
    }
  }

  cancel(): void {
    for (const { member } of this.#end()) member.cancel();
  }

  #end(): Dragger[] {
    this.#rivals.delete(this);
    this.#liftPresses();
    return this.#draggers.splice(0);
  }

  #giveWay(): void {
    this.state = 'ignored';
    this.cancel();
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

  get dragging(): boolean {
    for (const contest of this.#contests) if (contest.state === 'dragging') return true;
    return false;
  }

  open(entrants: readonly Entrant[], at: Vector): Contest {
    return new Contest(entrants, at, this.#contests);
  }

  /** Moves the innermost member that can. Returns whether any listens on that axis, even at the end of its range. */
  wheel(entrants: readonly Entrant[], movement: Vector, stepped: boolean): boolean {
    // A wheel means the user's own up and down, however the stage is turned.
    const axis = Math.abs(movement.x) > Math.abs(movement.y) ? 'horizontal' : 'vertical';
    const chain = draggersAmong(entrants).filter(({ member }) => member.wheel && member.axis === axis);
    chain.some(({ member }) => member.wheel!(axis === 'horizontal' ? movement.x : movement.y, stepped));
    return chain.length > 0;
  }
}

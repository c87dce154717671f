import type { PointData } from 'pixi.js';
import type { DragMember, Pinch, PinchMember } from '../../../engine/pointers/members.js';
import { clamp } from '../../../foundation/core/math.js';
import type { Axis } from '../../../foundation/layout/geometry.js';
import { pullDismisses, type PullRule } from '../../../foundation/physics/pull-release.js';
import { rubberBand } from '../../../foundation/physics/rubber-band.js';
import { VelocityTracker } from '../../../foundation/physics/velocity-tracker.js';

/** A screen that a finger can take away. Its progress is 1 in place and 0 when it has gone. */
export interface DismissTarget {
  /** Stops whatever motion it has. */
  hold(): void;
  /** Asked as a gesture starts to move it from its place. */
  mayBegin(): boolean;
  /** The target yields a little, but will not go. */
  isLocked(): boolean;
  progress(): number;
  /** Returns false if a command has taken it from the finger. */
  scrub(progress: number, at: PointData): boolean;
  /** `velocity` is in progress per second. */
  finish(leaves: boolean, velocity: number): void;
  /** Lets it go on as it was before the finger came. */
  resume(): void;
}

/** Which way a pull takes a screen away, and how far. */
export interface PullPath {
  readonly axis: Axis;
  /** 1 for right or down. */
  readonly sense: 1 | -1;
  /** The movement that takes it from its place to gone. */
  readonly travel: number;
  readonly rule: PullRule;
  /** The gesture leaves a stroke that starts the other way alone. Default false. */
  readonly onlyAway?: boolean;
}

/** The share of its travel that a locked screen yields at most, and the pull that counts as an attempt. */
const LOCKED_YIELD = 0.2;
const ATTEMPT_PULL = 40;
/** Two fingers that scroll together never keep their distance exactly. */
const PINCH_BEGINS_BELOW = 0.92;
/** A pinch down to this scale has taken the screen all the way. */
const SMALLEST_PINCH = 0.2;
const PINCH_LEAVES_BELOW = 0.8;
/** In scale per second. */
const PINCH_FLICK = 0.6;

/** Lets a drag scrub a screen away, once the scroll views inside it have run out of room. */
export class Pull implements DragMember {
  readonly kind = 'drag';
  readonly #target: DismissTarget;
  readonly #path: () => PullPath | null;
  #at: PointData = { x: 0, y: 0 };
  /** How far the finger has pulled; `null` until it has. */
  #distance: number | null = null;
  #refused = false;
  #holds = false;
  /** How far out it was caught. Even a locked screen follows the finger that far. */
  #caughtAt = 0;

  /** `path` gives `null` while pulling is off. */
  constructor(target: DismissTarget, path: () => PullPath | null) {
    this.#target = target;
    this.#path = path;
  }

  get axis(): Axis {
    return this.#path()?.axis ?? 'vertical';
  }

  hold(at: PointData): boolean {
    this.#at = at;
    this.#distance = null;
    this.#refused = false;
    this.#holds = this.#path() !== null;
    if (this.#holds) this.#target.hold();
    return false;
  }

  accepts(direction: number): boolean {
    const path = this.#path();
    return path !== null && (!path.onlyAway || direction * path.sense > 0);
  }

  track(at: PointData): void {
    this.#at = at;
  }

  /** Away from its place, the screen moves before anything inside it does. */
  recover(delta: number): number {
    return this.#target.progress() < 1 ? this.take(delta) : 0;
  }

  take(delta: number): number {
    const target = this.#target;
    const path = this.#path();
    if (!path || this.#refused) return 0;
    const from = this.#distance ?? Math.max(0, 1 - target.progress()) * path.travel;
    const to = Math.max(0, from + delta * path.sense);
    if (to === from) return 0;
    if (this.#distance === null) this.#caughtAt = from;
    const beyond = target.isLocked() ? Math.max(0, to - this.#caughtAt) : 0;
    const shown = to - beyond + rubberBand(beyond, path.travel * LOCKED_YIELD);
    const begins = this.#distance === null && from === 0;
    this.#refused = (begins && !target.mayBegin()) || !target.scrub(Math.max(0, 1 - shown / path.travel), this.#at);
    if (this.#refused) return 0;
    this.#distance = to;
    return (to - from) * path.sense;
  }

  release(speed: number): void {
    const distance = this.#distance;
    const path = this.#path();
    if (distance === null || !path || this.#refused) return this.cancel();
    this.#distance = null;
    const velocity = speed * path.sense;
    const locked = this.#target.isLocked();
    const leaves = pullDismisses({ distance, velocity }, path.rule) || (locked && distance >= ATTEMPT_PULL);
    this.#target.finish(leaves, locked || distance === 0 ? 0 : -velocity / path.travel);
  }

  cancel(): void {
    this.#distance = null;
    if (this.#holds) this.#target.resume();
  }
}

const spanOf = ([a, b]: readonly PointData[]): number => Math.hypot(a!.x - b!.x, a!.y - b!.y);

/** Lets two fingers pinch a screen away. */
export function pinchAway(target: DismissTarget, enabled: () => boolean): PinchMember {
  const track = (first: readonly PointData[]): Pinch => {
    const tracker = new VelocityTracker();
    /** The progress at which the fingers took it; `null` while they have not. */
    let start: number | null = null;
    return {
      move(points, time, takeOver) {
        const scale = spanOf(points) / (spanOf(first) * PINCH_BEGINS_BELOW);
        if (start === null) {
          if (!(scale < 1 && enabled() && target.mayBegin())) return;
          takeOver();
          target.hold();
          start = target.progress();
        }
        const [a, b] = points as [PointData, PointData];
        const closed = Math.max(0, (1 - scale) / (1 - SMALLEST_PINCH));
        const shown = target.isLocked() ? rubberBand(closed, LOCKED_YIELD) : closed;
        tracker.add(time, scale);
        target.scrub(clamp(start - shown, 0, 1), { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
      },
      end(time) {
        if (start === null) return;
        if (time === undefined) return target.resume();
        const velocity = tracker.velocityAt(time);
        const far = target.isLocked() || target.progress() < PINCH_LEAVES_BELOW;
        const leaves = Math.abs(velocity) >= PINCH_FLICK ? velocity < 0 : far;
        target.finish(leaves, target.isLocked() || target.progress() === 1 ? 0 : velocity / (1 - SMALLEST_PINCH));
      },
    };
  };
  return { kind: 'pinch', track };
}

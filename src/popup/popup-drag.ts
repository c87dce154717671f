import type { PointData } from 'pixi.js';
import type { Transition } from '../controllers/transitions/transition.js';
import { lastOf } from '../core/arrays.js';
import { clamp } from '../core/math.js';
import type { DragMember } from '../input/members.js';
import { isAtStop, nextStop, stopAfterRelease } from '../layout/detent-release.js';
import { project } from '../motion/friction.js';
import { releaseOpens, snapShown } from './model/popup-geometry.js';
import type { PopupSettings } from './model/popup-options.js';
import type { PopupReach } from './popup-detents.js';

export interface PopupDragOptions {
  readonly transition: Transition;
  readonly reach: PopupReach;
  readonly settings: PopupSettings;
  /** From the bottom edge to the bar's top, and to the container's. */
  readonly extents: () => { bar: number; whole: number };
  readonly enabled: () => boolean;
  /** Whether a drag may start at this point of the stage. */
  readonly startsAt: (at: PointData) => boolean;
  readonly mayBegin: (towards: 'open' | 'bar') => boolean;
  readonly onDrag: (dragging: boolean) => void;
  /** `velocity` is in whole transitions per second. */
  readonly finish: (open: boolean, velocity: number) => void;
}

const DETENT_FLICK = 300;

/** Lets a finger open and close the popup, in the container's style of interaction. */
export class PopupDrag implements DragMember {
  readonly kind = 'drag';
  readonly axis = 'vertical';
  readonly #options: PopupDragOptions;
  /** What this stroke does: it follows the finger, or it snaps. */
  #mode: 'drag' | 'snap' | null = null;
  #moved = false;
  /** How far the finger has gone past an end, and must come back before the popup follows again. */
  #slack = 0;
  /** How far a snap has been pulled. */
  #pull = 0;

  constructor(options: PopupDragOptions) {
    this.#options = options;
  }

  hold(at: PointData): boolean {
    const { transition, settings, enabled, startsAt } = this.#options;
    const open = transition.target === 1;
    const modes = {
      drag: 'drag',
      snap: 'snap',
      auto: open ? 'drag' : 'snap',
      scroll: open ? 'drag' : null,
      none: null,
    } as const;
    this.#mode = enabled() && startsAt(at) ? modes[settings.interaction] : null;
    // A snap cannot take over from a spring, so it leaves one alone.
    if (this.#mode === 'snap' && transition.progress !== transition.target) this.#mode = null;
    if (this.#mode) transition.hold();
    this.#moved = false;
    this.#slack = this.#pull = 0;
    return false;
  }

  accepts(direction: number): boolean {
    const { transition, mayBegin } = this.#options;
    return (
      this.#mode !== null &&
      (direction < 0 || transition.progress > 0) &&
      mayBegin(transition.target === 1 ? 'bar' : 'open')
    );
  }

  recover(delta: number): number {
    const { transition, reach } = this.#options;
    const back = this.#slack * delta < 0 ? clamp(delta, -Math.abs(this.#slack), Math.abs(this.#slack)) : 0;
    this.#slack += back;
    const left = delta - back;
    // Part of the way open, the popup moves before anything inside it does.
    if (transition.progress < 1) return back + this.take(left);
    const { position } = reach.value;
    const limit =
      left < 0 ? lastOf(reach.stops) : isAtStop(reach.stops, position) ? position : nextStop(reach.stops, position, -1);
    return back + this.#resize(left, limit ?? position);
  }

  take(delta: number): number {
    const { transition, reach } = this.#options;
    if (!transition.held || this.#slack !== 0 || delta === 0) return 0;
    if (this.#mode === 'snap') return this.#snap(delta);
    if (transition.progress === 0) reach.value.jump(reach.stops[0]!);
    const shrunk = delta > 0 && transition.progress >= 1 ? this.#resize(delta, reach.stops[0]!) : 0;
    const from = clamp(transition.progress, 0, 1);
    const to = clamp(from - (delta - shrunk) / this.#travel, 0, 1);
    const used = shrunk + (from - to) * this.#travel;
    if (to !== from) this.#begin();
    transition.scrub(to);
    return used + (to === 1 && delta < 0 ? this.#resize(delta - used, lastOf(reach.stops)!) : 0);
  }

  stretch(delta: number): boolean {
    this.#slack += delta;
    return true;
  }

  release(velocity: number): void {
    const { transition, reach, extents, finish } = this.#options;
    if (!transition.held || !this.#moved || this.#mode === 'snap') return this.cancel();
    this.#options.onDrag(false);
    const upward = this.#slack === 0 ? -velocity : 0;
    const { progress } = transition;
    if (reach.stops.length === 1)
      return finish(
        releaseOpens({ progress, velocity: upward, wasOpen: transition.target === 1 }),
        upward / this.#travel,
      );
    const { bar } = extents();
    const stop = stopAfterRelease({
      stops: [bar, ...reach.stops],
      position: bar + progress * this.#travel,
      velocity: upward,
      reach: project({ position: 0, velocity: upward }),
      flickSpeed: DETENT_FLICK,
      flicksThrough: true,
      dismissThreshold: null,
    })!;
    const resizes = stop !== bar && (progress === 1 || (upward > 0 && stop > reach.value.position));
    if (stop !== bar) reach.settleAt(stop, resizes ? upward : 0);
    finish(stop !== bar, resizes ? 0 : upward / this.#travel);
  }

  cancel(): void {
    const { transition, reach, finish, onDrag } = this.#options;
    if (this.#moved) onDrag(false);
    if (this.#mode === null || !transition.held) return;
    if (this.#moved && transition.target === 1) reach.settleAt();
    finish(transition.target === 1, 0);
  }

  /** How far the top edge moves from closed to open. */
  get #travel(): number {
    return Math.max(1, this.#options.reach.value.position - this.#options.extents().bar);
  }

  #begin(): void {
    if (!this.#moved) this.#options.onDrag(true);
    this.#moved = true;
  }

  /** Moves the top of the open popup, no further than `limit`. Returns what it used of `delta`. */
  #resize(delta: number, limit: number): number {
    const { transition, reach } = this.#options;
    const room = reach.value.position - limit;
    if (!transition.held || this.#mode !== 'drag' || this.#slack !== 0 || room * delta <= 0) return 0;
    const used = Math.abs(delta) < Math.abs(room) ? delta : room;
    this.#begin();
    reach.value.jump(used === room ? limit : reach.value.position - used);
    return used;
  }

  /** From the bar it opens at once. From above it yields stiffly, and closes when it has been pulled far enough. */
  #snap(delta: number): number {
    const { transition, settings, extents, finish } = this.#options;
    if (transition.target === 0) return delta < 0 ? (finish(true, 0), delta) : 0;
    const from = this.#pull;
    const { whole } = extents();
    this.#pull = Math.max(0, from + delta);
    if (this.#pull === from) return 0;
    this.#begin();
    transition.scrub(Math.max(0, 1 - snapShown(this.#pull, settings.snapFraction, whole) / this.#travel));
    if (this.#pull > settings.snapFraction * whole && transition.held) finish(false, 0);
    return this.#pull - from;
  }
}

import type { PointData } from 'pixi.js';
import type { DragMember, PassOn, WheelResult } from '../../engine/pointers/members.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { clamp } from '../../foundation/core/math.js';
import type { Transition } from '../../runtime/controllers/transitions/transition.js';
import { FLICK_SPEEDS } from '../sheet/sheet-options.js';
import { releaseOpens, snapShown } from './model/popup-geometry.js';
import type { PopupSettings } from './model/popup-options.js';
import type { PopupDetents } from './popup-detents.js';
import type { PopupMotion } from './popup-motion.js';

export interface PopupDragOptions {
  readonly motion: PopupMotion;
  readonly settings: PopupSettings;
  /** From the bottom edge to the bar's top, and to the container's. */
  readonly extents: () => { bar: number; whole: number };
  /** Whether a drag may start at this point of the stage. */
  readonly startsAt: (at: PointData) => boolean;
  readonly mayBegin: (towards: 'open' | 'bar') => boolean;
  readonly onDrag: (dragging: boolean) => void;
}

/** Between its detents the popup is let go as a sheet is. Between the bar and the lowest, a gentler flick counts. */
const BETWEEN_DETENTS = { flickSpeed: FLICK_SPEEDS.normal, flicksThrough: true, dismissThreshold: null };
const ABOVE_BAR = { ...BETWEEN_DETENTS, flickSpeed: 300 };

/** Lets a finger open and close the popup, in the container's style of interaction. */
export class PopupDrag implements DragMember {
  readonly kind = 'drag';
  readonly axis = 'vertical';
  readonly #options: PopupDragOptions;
  readonly #transition: Transition;
  readonly #detents: PopupDetents;
  /** What this stroke does: it follows the finger, or it snaps. */
  #mode: 'drag' | 'snap' | null = null;
  #moved = false;
  /** How far the finger has gone past an end, and must come back before the popup follows again. */
  #slack = 0;
  /** How far a snap has been pulled. */
  #pull = 0;

  constructor(options: PopupDragOptions) {
    this.#options = options;
    ({ openness: this.#transition, detents: this.#detents } = options.motion);
  }

  hold(at: PointData): boolean {
    const { motion, settings, startsAt } = this.#options;
    const transition = this.#transition;
    const open = transition.target === 1;
    const modes = {
      drag: 'drag',
      snap: 'snap',
      auto: open ? 'drag' : 'snap',
      scroll: open ? 'drag' : null,
      none: null,
    } as const;
    this.#mode = motion.state !== 'hidden' && startsAt(at) ? modes[settings.interaction] : null;
    // A snap cannot take over from a spring, so it leaves one alone.
    if (this.#mode === 'snap' && transition.progress !== transition.target) this.#mode = null;
    if (this.#mode) transition.hold();
    this.#moved = false;
    this.#slack = this.#pull = 0;
    return false;
  }

  accepts(direction: number): boolean {
    const { progress, target } = this.#transition;
    return (
      this.#mode !== null && (direction < 0 || progress > 0) && this.#options.mayBegin(target === 1 ? 'bar' : 'open')
    );
  }

  recover(delta: number): number {
    const back = this.#slack * delta < 0 ? clamp(delta, -Math.abs(this.#slack), Math.abs(this.#slack)) : 0;
    this.#slack += back;
    const left = delta - back;
    // Part of the way open, the popup moves before anything inside it does.
    return (
      back +
      (this.#transition.progress < 1 ? this.take(left) : this.#resize(left, this.#detents.recoveryLimit(-left, true)))
    );
  }

  take(delta: number): number {
    const transition = this.#transition;
    const { position } = this.#detents;
    if (!transition.held || this.#slack !== 0 || delta === 0) return 0;
    if (this.#mode === 'snap') return this.#snap(delta);
    if (transition.progress === 0) position.jumpTo(position.stops[0]!);
    const shrunk = delta > 0 && transition.progress >= 1 ? this.#resize(delta, position.stops[0]!) : 0;
    const from = clamp(transition.progress, 0, 1);
    const to = clamp(from - (delta - shrunk) / this.#travel, 0, 1);
    const used = shrunk + (from - to) * this.#travel;
    if (to !== from) this.#begin();
    transition.scrub(to);
    return used + (to === 1 && delta < 0 ? this.#resize(delta - used, lastOf(position.stops)!) : 0);
  }

  stretch(delta: number): boolean {
    this.#slack += delta;
    return true;
  }

  release(velocity: number, _passOn: PassOn, passIn?: PassOn): void {
    const { motion, extents, onDrag } = this.#options;
    const { held, progress, target } = this.#transition;
    const detents = this.#detents;
    if (!held || !this.#moved || this.#mode === 'snap') return this.cancel();
    onDrag(false);
    const upward = this.#slack === 0 ? -velocity : 0;
    const { stops, raw } = detents.position;
    if (stops.length === 1)
      return motion.finishDrag(
        releaseOpens({ progress, velocity: upward, wasOpen: target === 1 }),
        upward / this.#travel,
      );
    const { bar } = extents();
    const stop = detents.stopAfter(
      upward,
      progress === 1 ? BETWEEN_DETENTS : ABOVE_BAR,
      bar + progress * this.#travel,
      [bar, ...stops],
    )!;
    const resizes = stop !== bar && (progress === 1 || (upward > 0 && stop > raw));
    const handOn = passIn && progress === 1 ? (left: number): boolean => passIn(-left) : undefined;
    if (stop !== bar) void detents.moveTo(detents.indexAt(stop), { velocity: resizes ? upward : 0, passIn: handOn });
    motion.finishDrag(stop !== bar, resizes ? 0 : upward / this.#travel);
  }

  cancel(): void {
    const { held, target } = this.#transition;
    if (this.#moved) this.#options.onDrag(false);
    if (this.#mode === null || !held) return;
    if (this.#moved && target === 1) this.#detents.moveHome({ velocity: 0 });
    this.#options.motion.finishDrag(target === 1, 0);
  }

  fling(speed: number): boolean {
    const stop =
      this.#mode === 'drag' && this.#changesDetents ? this.#detents.stopAfterFling(-speed, BETWEEN_DETENTS) : undefined;
    return stop !== undefined && this.#options.mayBegin('bar') && this.#settleAt(stop, -speed);
  }

  leadWheel(delta: number): WheelResult {
    return delta < 0 && this.wheel!(delta);
  }

  /** With no detent to go to, the popup leaves the wheel alone, so that a row inside it can follow a plain mouse. */
  get wheel(): ((delta: number) => WheelResult) | undefined {
    if (!this.#changesDetents) return undefined;
    return (delta) =>
      this.#detents.wheel(
        -delta,
        () => this.#options.mayBegin('bar'),
        (stop) => this.#settleAt(stop),
      );
  }

  /** The popup is open, at one of several detents, and follows drags. */
  get #changesDetents(): boolean {
    const { motion, settings } = this.#options;
    const follows = settings.interaction !== 'snap' && settings.interaction !== 'none';
    return follows && motion.state === 'open' && !this.#transition.held && this.#detents.position.stops.length > 1;
  }

  /** How far the top edge moves from closed to open. */
  get #travel(): number {
    return Math.max(1, this.#detents.position.raw - this.#options.extents().bar);
  }

  #settleAt(stop: number, velocity?: number): true {
    void this.#detents.moveTo(this.#detents.indexAt(stop), { velocity });
    return true;
  }

  #begin(): true {
    if (!this.#moved) this.#options.onDrag(true);
    return (this.#moved = true);
  }

  /** Moves the top of the open popup, no further than `limit`. Returns what it used of `delta`. */
  #resize(delta: number, limit: number): number {
    if (!this.#transition.held || this.#mode !== 'drag' || this.#slack !== 0) return 0;
    return 0 - this.#detents.dragTowards(limit, -delta, () => this.#begin());
  }

  /** From the bar the popup opens at once. From above it yields stiffly, and closes when it has been pulled far enough. */
  #snap(delta: number): number {
    const { motion, settings, extents } = this.#options;
    const transition = this.#transition;
    if (transition.target === 0) {
      if (delta >= 0) return 0;
      motion.finishDrag(true, 0);
      return delta;
    }
    const from = this.#pull;
    const { whole } = extents();
    this.#pull = Math.max(0, from + delta);
    if (this.#pull === from) return 0;
    this.#begin();
    transition.scrub(Math.max(0, 1 - snapShown(this.#pull, settings.snapFraction, whole) / this.#travel));
    if (this.#pull > settings.snapFraction * whole && transition.held) motion.finishDrag(false, 0);
    return this.#pull - from;
  }
}

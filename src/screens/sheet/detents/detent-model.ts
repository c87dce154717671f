import type { PassOn, WheelResult } from '../../../engine/pointers/members.js';
import { sorted } from '../../../foundation/core/arrays.js';
import { isAtStop, nextStop, stopAfterRelease, type Release } from '../../../foundation/layout/detent-release.js';
import { findDetent, keyOf, nearestIndex, type Detent, type DetentKey } from '../../../foundation/layout/detents.js';
import type { Clock } from '../../../foundation/physics/clock.js';
import { Arrival } from '../../../foundation/physics/command.js';
import { project } from '../../../foundation/physics/friction.js';
import type { Timing } from '../../../foundation/physics/timing.js';
import { DetentPosition } from './detent-position.js';

/** Detents, measured. */
export interface DetentList {
  readonly detents: readonly Detent[];
  /** For each detent, how far the panel reaches in from its edge. */
  readonly extents: readonly number[];
  /** The screen that gave the detents, if one did. */
  readonly source: object | null;
}

export interface DetentHooks {
  clock(): Clock | null;
  timing(): Timing;
  onMove(): void;
  onRest?(): void;
  willChange?(to: DetentKey, from: DetentKey): void;
  didChange?(to: DetentKey, from: DetentKey): void;
}

export type ReleaseRules = Pick<Release, 'flickSpeed' | 'flicksThrough' | 'dismissThreshold'>;

/** A trackpad's last, faint steps do not change the detent. */
const LEAST_WHEEL = 4;

/** The detents of a sheet or a popup: which is selected, where the panel is, and where a gesture takes it. Up is positive. */
export class DetentModel {
  readonly position: DetentPosition;
  /** The commands that wait for the selected detent. */
  readonly arrival = new Arrival();
  index = 0;
  key: DetentKey = 0;
  list: DetentList | undefined;
  readonly #hooks: DetentHooks;
  /** What was selected when each screen's detents were last in force, for when that screen comes back. */
  readonly #remembered = new WeakMap<object, DetentKey>();
  /** Where the panel last rested, while it is on its way. */
  #leaving: DetentKey | null = null;

  constructor(hooks: DetentHooks) {
    this.#hooks = hooks;
    const onRest = (abandoned: boolean): void => {
      hooks.onRest?.();
      const from = this.#leaving;
      this.#leaving = null;
      this.arrival.settle(!abandoned);
      if (from !== null) hooks.didChange?.(this.key, from);
    };
    this.position = new DetentPosition({ clock: hooks.clock, onMove: hooks.onMove, onRest });
  }

  /** The selected detent's extent. */
  get home(): number {
    return this.list?.extents[this.index] ?? 0;
  }

  /** Carries the selection over to `next`. Returns false if a listener has selected another detent meanwhile. */
  setList(next: DetentList): boolean {
    const previous = this.list;
    const index = this.#carriedOver(next);
    this.list = next;
    this.position.stops = sorted(new Set(next.extents), (a, b) => a - b);
    return this.select(index, previous !== undefined);
  }

  keyAt(index: number): DetentKey {
    return keyOf(this.list!.detents[index]!, index);
  }

  indexAt(stop: number): number {
    return nearestIndex(this.list!.extents, stop, this.index);
  }

  /** Nothing moves until `moveHome`. Returns false if a listener has selected another detent meanwhile. */
  select(index: number, announce = true): boolean {
    const from = this.key;
    const to = this.keyAt(index);
    this.index = index;
    this.key = to;
    if (to === from || !announce) return true;
    this.arrival.settle(false);
    this.#leaving ??= from;
    this.#hooks.willChange?.(to, from);
    return this.key === to;
  }

  /** Moves the panel to the selected detent. At the highest, `passIn` is given what is left of a fling. */
  moveHome({ animated = true, velocity, passIn }: { animated?: boolean; velocity?: number; passIn?: PassOn }): void {
    const { position, home } = this;
    if (passIn && home === position.ceiling && position.coastTo(home, velocity ?? 0, passIn)) return;
    if (!animated) position.jumpTo(home);
    position.springTo(this.home, this.#hooks.timing(), animated ? velocity : 0);
  }

  /** How far a drag moves the panel before its content scrolls: to a detent, or with `scrollExpands` up to the highest. */
  recoveryLimit(direction: number, scrollExpands: boolean): number {
    const { stops, raw, ceiling } = this.position;
    const nearest = isAtStop(stops, raw) ? raw : (nextStop(stops, raw, direction) ?? raw);
    return direction <= 0 ? nearest : scrollExpands ? ceiling : Math.max(nearest, this.home);
  }

  /** Drags the panel by `distance`, but no further than `limit`, if `begin` allows it. Returns how far it went. */
  dragTowards(limit: number, distance: number, begin: () => boolean): number {
    const room = limit - this.position.raw;
    if (!(room * distance > 0) || !begin()) return 0;
    const arrives = Math.abs(distance) >= Math.abs(room);
    this.position.dragTo(arrives ? limit : this.position.raw + distance);
    return arrives ? room : distance;
  }

  /** The stop that a release at `position` goes to; `null` for a dismissal. */
  stopAfter(
    velocity: number,
    rules: ReleaseRules,
    position = this.position.raw,
    stops = this.position.stops,
  ): number | null {
    return stopAfterRelease({ ...rules, stops, position, velocity, reach: project({ position: 0, velocity }) });
  }

  /** The other detent that a list's fling carries the panel to, if any. Such a fling never dismisses. */
  stopAfterFling(velocity: number, rules: ReleaseRules): number | undefined {
    const stop = this.stopAfter(velocity, { ...rules, dismissThreshold: null })!;
    return stop === this.home ? undefined : stop;
  }

  /** A wheel goes one detent at a time. `settleAt` returns whether the panel went. */
  wheel(distance: number, mayMove: () => boolean, settleAt: (stop: number) => boolean): WheelResult {
    const stop = nextStop(this.position.stops, this.home, Math.sign(distance));
    if (stop === undefined || !mayMove()) return false;
    return Math.abs(distance) < LEAST_WHEEL || (settleAt(stop) && 'step');
  }

  /** The index in `next` that stands for the selected detent. */
  #carriedOver(next: DetentList): number {
    const previous = this.list;
    if (previous?.detents === next.detents) return this.index;
    // An index means nothing in another screen's list.
    const sameSource = (previous?.source ?? null) === next.source;
    if (previous && !sameSource) this.#remembered.set(previous.source ?? this, this.key);
    const key = sameSource ? this.key : (this.#remembered.get(next.source ?? this) ?? 0);
    const moved = typeof key === 'number' && previous && sameSource ? next.detents.indexOf(previous.detents[key]!) : -1;
    const index = moved >= 0 ? moved : findDetent(next.detents, key);
    if (index >= 0) return index;
    return previous ? nearestIndex(next.extents, previous.extents[this.index]!) : 0;
  }
}

import { addMember } from '../../engine/pointers/members.js';
import { clamp } from '../../foundation/core/math.js';
import type { ListGeometry } from '../../foundation/layout/list/list-geometry.js';
import { speedToCoast } from '../../foundation/physics/friction.js';
import { after } from '../../foundation/physics/timer.js';
import type { Scrollable } from '../../views/scroll/scrollable.js';

/** In milliseconds: the wheel has stopped once no event has come for this long. */
const WHEEL_PAUSE = 120;
/** A release that would coast this far is a flick, which goes on to the next row even if another is nearer. */
const FLICK = 20;
/** A spring would hurry a fling that is longer than this, so that only has its speed adjusted. */
const LONG_FLING = 400;

/** A list's geometry, and how far from its start a row rests. It is `null` while the list does not snap. */
export type SnapPoints = { readonly geometry: ListGeometry; readonly inset: number } | null;

/** Brings a list to rest with a row at its start, after a finger or a wheel. */
export class ListSnapping {
  readonly #list: Scrollable;
  readonly #points: () => SnapPoints;
  #wheel: { from: number; stopWaiting: () => void } | undefined;
  /** A fling of ours is running, whose stop may move as rows are measured. */
  #coasting = false;

  constructor(list: Scrollable, points: () => SnapPoints) {
    this.#list = list;
    this.#points = points;
    list.on('wheelcapture', () => this.#wheeled());
    list.on('scrollEnd', () => this.#coasting && this.#glideTo(list.offset));
  }

  /** Call after the list's scroller has joined the arena, so that this hears of a release after that does. */
  join(): () => void {
    const released = (): void => this.#released();
    const { axis } = this.#list._mainTrack.scroller;
    const hold = (): boolean => (this.#coasting = false);
    const none = (): number => 0;
    return addMember(this.#list, {
      kind: 'drag',
      axis,
      hold,
      accepts: () => true,
      recover: none,
      take: none,
      release: released,
      cancel: released,
    });
  }

  /** The nearest offset to rest at; with `way` 1 or −1, the nearest on that side. */
  offsetNear(offset: number, way = 0): number {
    const points = this.#points();
    const { max } = this.#list._mainTrack;
    if (!points || points.geometry.lineCount === 0) return offset;
    const { geometry, inset } = points;
    const line = geometry.lineAt(offset + inset);
    const lines = [line, line + 1].filter((each) => each < geometry.lineCount);
    const stops = [0, max, ...lines.map((each) => clamp(geometry.topOf(each) - inset, 0, max))];
    const ahead = stops.filter((stop) => (stop - offset) * way >= -0.5);
    const nearer = (best: number, stop: number): number =>
      Math.abs(stop - offset) < Math.abs(best - offset) ? stop : best;
    return (ahead.length > 0 ? ahead : stops).reduce(nearer);
  }

  #released(): void {
    const { scroller } = this.#list._mainTrack;
    const { offset, target, max, sense } = scroller;
    if (!this.#points() || target <= 0 || target >= max) return;
    const nearest = this.offsetNear(target);
    const way = Math.abs(target - offset) > FLICK ? Math.sign(target - offset) : 0;
    const goal = (nearest - offset) * way < 0 ? this.offsetNear(offset, way) : nearest;
    if (Math.min(Math.abs(goal - offset), Math.abs(target - offset)) < LONG_FLING) return this.#glideTo(goal);
    this.#coasting = scroller.fling(speedToCoast(goal - offset) * sense, () => false);
  }

  #wheeled(): void {
    const list = this.#list;
    const clock = this.#list._clock;
    if (!clock || !this.#points()) return;
    const from = this.#wheel?.from ?? list._mainTrack.scroller.target;
    const snapOn = (): void => {
      const { target, held } = list._mainTrack.scroller;
      this.#wheel = undefined;
      if (!held && target !== from) this.#glideTo(this.offsetNear(target, Math.sign(target - from)));
    };
    this.#wheel?.stopWaiting();
    this.#wheel = { from, stopWaiting: after(clock, WHEEL_PAUSE, snapOn) };
  }

  #glideTo(goal: number): void {
    const list = this.#list;
    this.#coasting = false;
    if (Math.abs(this.offsetNear(goal) - list.offset) > 0.01 || list._mainTrack.scroller.driven)
      void list._scroll(list._mainTrack, () => this.offsetNear(goal), true);
  }
}

import { findDetent, keyOf, nearestIndex, type DetentKey } from '../../layout/detents.js';
import type { SheetMetrics } from '../sheet-measurer.js';

export interface SelectionHooks {
  willChange(to: DetentKey, from: DetentKey): void;
  didChange(to: DetentKey, from: DetentKey): void;
}

/** Which detent a sheet is at or heading for, and who waits for it to get there. */
export class DetentSelection {
  index = 0;
  key: DetentKey;
  readonly #hooks: SelectionHooks;
  /** What was selected when each screen's detents were last in force, for when it comes back. */
  readonly #remembered = new WeakMap<object, DetentKey>();
  /** Where it last rested, while it is on its way. */
  #leaving: DetentKey | null = null;
  #waiting: ((arrived: boolean) => void)[] = [];

  constructor(key: DetentKey, hooks: SelectionHooks) {
    this.key = key;
    this.#hooks = hooks;
  }

  /** The index in `next` that stands for what is selected in `previous`. */
  carriedOver(previous: SheetMetrics | undefined, next: SheetMetrics): number {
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

  /** Returns false if a listener has selected another meanwhile. */
  select({ detents }: SheetMetrics, index: number, announce = true): boolean {
    const [from, to] = [this.key, keyOf(detents[index]!, index)];
    [this.index, this.key] = [index, to];
    if (to === from || !announce) return true;
    this.abandon();
    this.#leaving ??= from;
    this.#hooks.willChange(to, from);
    return this.key === to;
  }

  arrival(): Promise<boolean> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  arrive(): void {
    const from = this.#leaving;
    this.#leaving = null;
    for (const resolve of this.#waiting.splice(0)) resolve(true);
    if (from !== null) this.#hooks.didChange(this.key, from);
  }

  abandon(): void {
    for (const resolve of this.#waiting.splice(0)) resolve(false);
  }
}

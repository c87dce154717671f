import { emitSafely } from '../../foundation/core/events.js';
import type { Scrollable } from '../../views/scroll/scrollable.js';

/** Emits `nearStart` and `nearEnd`: once as a list comes near that end, and again only after it has left or the end has changed. */
export class ListEnds {
  readonly #list: Scrollable;
  readonly #told = { nearStart: false, nearEnd: false };

  constructor(list: Scrollable) {
    this.#list = list;
  }

  /** Another row lies at that end now. */
  changed(event: 'nearStart' | 'nearEnd'): void {
    this.#told[event] = false;
  }

  /** Call after each layout. The events wait until that is over, so that a listener may change the rows. */
  check(reach: number): void {
    const list = this.#list;
    const { host } = list._environment;
    for (const event of ['nearStart', 'nearEnd'] as const) {
      const isNear = (event === 'nearStart' ? list.offset : list.maxOffset - list.offset) <= reach;
      const tells = isNear && !this.#told[event] && host !== null && list.listenerCount(event) > 0;
      this.#told[event] = tells || (isNear && this.#told[event]);
      if (tells) host.afterLayout(() => list.destroyed || emitSafely(list, event));
    }
  }
}

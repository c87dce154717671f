import { guarded, reject } from '../../../foundation/core/errors.js';
import { emitSafely } from '../../../foundation/core/events.js';
import { adoptClassFields } from '../../../foundation/core/live-options.js';
import type { Controller } from '../../../runtime/controllers/controller.js';
import { PopupItem } from './popup-item.js';
import type { PopupDataSource } from './popup-options.js';

export function checkItem(subject: string, item: unknown): PopupItem | null {
  if (!item) return null;
  if (!(item instanceof PopupItem)) reject(subject, item, 'a PopupItem');
  adoptClassFields(item);
  return item;
}

/** Decides which item the bar shows, and says so: the data source's, or else the content's. A source that fails has none. */
export class PopupItems {
  #source: PopupDataSource | null = null;
  #chosen: PopupItem | null = null;
  #own: { given: unknown; item: PopupItem | null } = { given: null, item: null };

  /** The item that was last announced, and who has heard of it. */
  #told: { item: PopupItem | null; listeners: readonly (Controller | null)[] } = { item: null, listeners: [] };

  /** The item that was last announced. The host watches this and the next, since an item announces no change. */
  get shown(): PopupItem | null {
    return this.#told.item;
  }

  get shownProgress(): number | undefined {
    return this.#told.item?._progressRevision;
  }

  get pages(): boolean {
    return this.#chosen !== null && (this.#source?.itemBefore ?? this.#source?.itemAfter) !== undefined;
  }

  /** Asks a new source for its initial item, and returns the item to show. */
  current(source: PopupDataSource | null, content: Controller | null): PopupItem | null {
    if (source !== this.#source) {
      this.#source = source;
      this.#chosen = guarded(() => checkItem('dataSource: the initial item', source?.initialItem())) ?? null;
    }
    if (source) return content && this.#chosen;
    const given = content?.popupItem;
    if (given !== this.#own.given)
      this.#own = { given, item: guarded(() => checkItem('Controller: popupItem', given)) ?? null };
    return this.#own.item;
  }

  choose(item: PopupItem): void {
    this.#chosen = item;
  }

  /** Tells each of `listeners` that does not know of `item` yet, and has `popup` emit if the item is another. */
  announce(popup: Controller, item: PopupItem | null, listeners: readonly (Controller | null)[]): void {
    const before = this.#told;
    if (item === before.item && listeners.every((listener, index) => listener === before.listeners[index])) return;
    this.#told = { item, listeners };
    for (const listener of listeners) {
      const known = before.listeners.includes(listener) ? before.item : null;
      if (item !== known) guarded(() => listener?.popupItemChanged?.(item, known));
    }
    if (item !== before.item) emitSafely(popup, 'itemChange', item, before.item);
  }

  neighbour(side: -1 | 1): PopupItem | null {
    const source = this.#source;
    const item = this.#chosen;
    const name = side < 0 ? 'itemBefore' : 'itemAfter';
    return (item && guarded(() => checkItem(`dataSource: what ${name} returned`, source?.[name]?.(item)))) ?? null;
  }
}

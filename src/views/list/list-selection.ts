import { sorted } from '../../core/arrays.js';
import { checkInteger, checkOneOf } from '../../core/checks.js';
import { reject } from '../../core/errors.js';
import type { SelectionMode } from './list-options.js';

/** Which rows of a list are selected. */
export class ListSelection {
  #mode: SelectionMode = 'none';
  #rows = new Set<number>();

  get mode(): SelectionMode {
    return this.#mode;
  }

  set mode(mode: SelectionMode) {
    this.#mode = checkOneOf('ListView: selection', mode, ['none', 'single', 'multiple']);
    if (mode !== 'multiple') this.#rows = new Set(this.rows.slice(0, mode === 'single' ? 1 : 0));
  }

  get rows(): readonly number[] {
    return sorted(this.#rows, (a, b) => a - b);
  }

  has(row: number): boolean {
    return this.#rows.has(row);
  }

  set(rows: readonly number[], count: number): void {
    if (!Array.isArray(rows)) reject('ListView: selected', rows, 'an array of row indices');
    if (this.#mode === 'single' && rows.length > 1)
      reject('ListView: selected', rows, `at most one row while selection is 'single'`);
    this.#rows = new Set(
      rows.map((row: number, index) => checkInteger(`ListView: selected[${index}]`, row, 0, count - 1)),
    );
  }

  /** Returns whether the tap changed anything. */
  tap(row: number): boolean {
    if (this.#mode === 'none' || (this.#mode === 'single' && this.#rows.has(row))) return false;
    if (this.#mode === 'single') this.#rows.clear();
    if (!this.#rows.delete(row)) this.#rows.add(row);
    return true;
  }

  /** `move` gives a row's new index, or `null` if it is gone. */
  follow(move: (row: number) => number | null): void {
    this.#rows = new Set([...this.#rows].flatMap((row) => move(row) ?? []));
  }
}

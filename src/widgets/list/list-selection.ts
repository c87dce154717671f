import { sorted } from '../../foundation/core/arrays.js';
import { checkInteger, checkOneOf } from '../../foundation/core/checks.js';
import { isEqual } from '../../foundation/core/equality.js';
import { reject } from '../../foundation/core/errors.js';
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
    this.#fitMode();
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

  /** Selects those of `rows` that still fit. Returns whether that changed anything. */
  restore(rows: readonly number[], count: number): boolean {
    const before = this.rows;
    this.#rows = new Set(rows.filter((row) => row < count));
    this.#fitMode();
    return !isEqual(before, this.rows);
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

  #fitMode(): void {
    if (this.#mode !== 'multiple') this.#rows = new Set(this.rows.slice(0, this.#mode === 'single' ? 1 : 0));
  }
}

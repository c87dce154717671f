import { lastOf } from '../../core/arrays.js';
import { lastWhere } from '../search.js';

/** Past this, the half that lies furthest away is forgotten, so memory does not grow with the distance scrolled. */
const MOST_REMEMBERED = 4096;

/** By how much the lines that have been measured differ from the estimate. */
export class MeasuredLines {
  #lines: number[] = [];
  #differences: number[] = [];
  /** Running totals of the differences; rebuilt from where it was cut. */
  #totals: number[] = [];

  differenceOf(line: number): number | undefined {
    const index = this.#indexBefore(line + 1);
    return this.#lines[index] === line ? this.#differences[index] : undefined;
  }

  totalBefore(line: number): number {
    const index = this.#indexBefore(line);
    const totals = this.#totals;
    while (totals.length <= index) totals.push((lastOf(totals) ?? 0) + this.#differences[totals.length]!);
    return totals[index] ?? 0;
  }

  /** Returns whether that changed anything. */
  set(line: number, difference: number): boolean {
    const known = this.differenceOf(line);
    if ((known ?? 0) === difference) return false;
    const index = this.#indexBefore(line) + 1;
    this.#lines.splice(index, known === undefined ? 0 : 1, line);
    this.#differences.splice(index, known === undefined ? 0 : 1, difference);
    this.#totals.length = Math.min(this.#totals.length, index);
    if (this.#lines.length > MOST_REMEMBERED) {
      const first = Math.max(0, Math.min(index - MOST_REMEMBERED / 4, MOST_REMEMBERED / 2));
      this.#keep(first, first + MOST_REMEMBERED / 2 + 1);
    }
    return true;
  }

  /** `move` gives each line's new place, or `null` if it is gone. */
  follow(move: (line: number) => number | null): void {
    const kept = this.#lines.flatMap((line, index) => {
      const to = move(line);
      return to === null ? [] : { to, difference: this.#differences[index]! };
    });
    kept.sort((a, b) => a.to - b.to);
    this.#lines = kept.map(({ to }) => to);
    this.#differences = kept.map(({ difference }) => difference);
    this.#totals = [];
  }

  forgetFrom(line: number): void {
    this.#keep(0, this.#indexBefore(line) + 1);
  }

  #keep(start: number, end: number): void {
    this.#lines = this.#lines.slice(start, end);
    this.#differences = this.#differences.slice(start, end);
    this.#totals = [];
  }

  #indexBefore(line: number): number {
    return lastWhere(this.#lines.length, (index) => this.#lines[index]! < line);
  }
}

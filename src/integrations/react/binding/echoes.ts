import { PATIENCE } from './controlled-value.js';

/** The values that a view has lately told its parent of. One that comes back as a prop is old news, and no command. */
export class Echoes {
  #told: { readonly value: unknown; readonly at: number }[] = [];

  tell(value: unknown, now: number): void {
    this.#forgetOld(now);
    this.#told.push({ value, at: now });
  }

  /** Returns whether a new `prop` is an echo. */
  hear(prop: unknown, now: number): boolean {
    this.#forgetOld(now);
    const index = this.#told.findIndex(({ value }) => value === prop);
    this.#told = index < 0 ? [] : this.#told.slice(index + 1);
    return index >= 0;
  }

  #forgetOld(now: number): void {
    this.#told = this.#told.filter(({ at }) => now - at < PATIENCE.unknown);
  }
}

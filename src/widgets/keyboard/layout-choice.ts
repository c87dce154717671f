import type { InputMode } from '../../views/fields/text-input.js';
import { englishKeyboard } from './layouts/english.js';
import type { KeyboardLayout } from './layouts/keyboard-layout.js';

const isLatin = ({ rows }: KeyboardLayout): boolean => /[a-z]/.test(rows.join());

/** Which layout is in use. An address starts with Latin letters, and the user's own choice comes back after it. */
export class LayoutChoice {
  readonly #given: readonly KeyboardLayout[];
  #offered: readonly KeyboardLayout[];
  #chosen: KeyboardLayout;
  current: KeyboardLayout;

  constructor(layouts: readonly KeyboardLayout[]) {
    this.#given = this.#offered = layouts;
    this.current = this.#chosen = layouts[0]!;
  }

  get switches(): boolean {
    return this.#offered.length > 1;
  }

  /** Call for each new field. */
  suit(mode: InputMode): void {
    const given = this.#given;
    const isAddress = mode === 'email' || mode === 'url';
    this.#offered = isAddress && !given.some(isLatin) ? [...given, englishKeyboard] : given;
    this.current = isAddress && !isLatin(this.#chosen) ? this.#offered.find(isLatin)! : this.#chosen;
  }

  next(): void {
    const offered = this.#offered;
    this.current = offered[(offered.indexOf(this.current) + 1) % offered.length]!;
    if (this.#given.includes(this.current)) this.#chosen = this.current;
  }

  reset(): void {
    this.current = this.#chosen = this.#given[0]!;
  }
}

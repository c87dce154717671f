/** In milliseconds: after a longer pause, a key starts a new name. */
const PAUSE = 1000;

/** Without case and accents, so that any keyboard can type it. */
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Finds an item by the first letters of its title. */
export class TypeAhead {
  #typed = '';
  #lastTime = -Infinity;

  /** Whether `key` is a letter of a name. A space is one only in the middle: otherwise it chooses. */
  takes(key: string, now: number): boolean {
    return Array.from(key).length === 1 && (key !== ' ' || now - this.#lastTime < PAUSE);
  }

  /** Returns the index that the focus goes to from `current`, or −1. One letter over and over goes round all that start with it. */
  type(key: string, now: number, titles: readonly string[], current: number): number {
    this.#typed = (now - this.#lastTime < PAUSE ? this.#typed : '') + fold(key);
    this.#lastTime = now;
    const search = (start: string, from: number): number => {
      const inTurn = titles.map((_, step) => (from + step) % titles.length);
      return (
        inTurn.find((index) => fold(titles[index]!.trimStart().slice(0, start.length * 4)).startsWith(start)) ?? -1
      );
    };
    const letters = Array.from(this.#typed);
    const found = search(this.#typed, letters.length > 1 ? Math.max(0, current) : current + 1);
    return found < 0 && new Set(letters).size === 1 ? search(letters[0]!, current + 1) : found;
  }
}

/**
 * A `WeakMap` whose values lie on their keys. A real one keeps the size that it had before the last collection, which
 * for short-lived views is many times what is alive.
 */
export class Attached<Key extends object, Value> {
  readonly #slot = Symbol();

  get(key: Key): Value | undefined {
    return (key as Record<symbol, Value | undefined>)[this.#slot];
  }

  set(key: Key, value: Value | undefined): void {
    Object.defineProperty(key, this.#slot, { value, configurable: true });
  }
}

import type { Container } from 'pixi.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { Attached } from '../../foundation/core/attached.js';

/**
 * One kind of thing that can be attached to nodes. What is under way, such as a drag, asks this for the latest and
 * holds on to none, so it goes on when React detaches and attaches again in one commit.
 */
export class Attachments<Value> {
  readonly #values = new Attached<Container, readonly Value[]>();

  /** The latest that is still attached. */
  get(node: Container): Value | undefined {
    const values = this.#values.get(node);
    return values && lastOf(values);
  }

  /** Returns a function that takes it off again. */
  add(node: Container, value: Value): () => void {
    this.#values.set(node, [...(this.#values.get(node) ?? []), value]);
    return () =>
      this.#values.set(
        node,
        this.#values.get(node)!.filter((other) => other !== value),
      );
  }
}

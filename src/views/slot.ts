import type { Container } from 'pixi.js';
import type { View } from './view.js';

/** Holds a user's node as one child of a view. It is empty again once the node is destroyed or taken elsewhere. */
export class Slot<Node extends Container = Container> {
  readonly #parent: View;
  readonly #subject: string;
  #node: Node | null = null;
  #requests = 0;

  /** `subject` names the option in errors. */
  constructor(parent: View, subject: string) {
    this.#parent = parent;
    this.#subject = subject;
  }

  get node(): Node | null {
    if (this.#node && this.#node.parent !== this.#parent) this.#node = null;
    return this.#node;
  }

  /** Throws if `set` would. */
  check(node: Node | null | undefined): void {
    if (node !== null && node !== undefined) this.#parent._checkChild(this.#subject, node);
  }

  /** The previous node is removed, not destroyed. The new one goes below the other children unless `onTop`. */
  set(node: Node | null, onTop = false): void {
    if (node && node === this.node) return;
    this.check(node);
    const previous = this.node;
    const request = ++this.#requests;
    this.#node = null;
    previous?.removeFromParent();
    // Removing ran the user's listeners, and the latest request wins.
    if (!node || node.destroyed || this.#parent.destroyed || request !== this.#requests) return;
    this.#node = node;
    if (onTop) this.#parent.addChild(node);
    else this.#parent.addChildAt(node, 0);
  }
}

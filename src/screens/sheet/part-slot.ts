import type { Container } from 'pixi.js';
import { guarded } from '../../foundation/core/errors.js';
import { release, take, type Held } from '../../views/lifetime/ownership.js';
import { Slot } from '../../views/slot.js';
import type { View } from '../../views/view.js';
import type { SheetPart } from './sheet-options.js';

/** Holds a view of the user's, or one that their factory makes, which it then owns. */
export class PartSlot {
  readonly #slot: Slot;
  readonly #parent: View;
  #part: SheetPart | null = null;
  #held: Held<Container> | null = null;

  constructor(parent: View, subject: string) {
    this.#parent = parent;
    this.#slot = new Slot(parent, subject);
  }

  /** `null` too while it is hidden. */
  get node(): Container | null {
    const { node } = this.#slot;
    return node?.visible ? node : null;
  }

  set(part: SheetPart | null, onTop = true): void {
    if (part === this.#part) return;
    const previous = this.#slot.node && this.#held;
    this.#part = part;
    this.#held = null;
    this.#slot.set(null);
    release(previous);
    if (!part) return;
    guarded(() => {
      this.#held = take(this.#parent, part, (node) => this.#slot.check(node));
      this.#slot.set(this.#held?.node ?? null, onTop);
    });
  }
}

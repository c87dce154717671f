import type { Container } from 'pixi.js';
import { guarded } from '../core/errors.js';
import { Slot } from '../views/slot.js';
import type { View } from '../views/view.js';
import type { SheetPart } from './sheet-options.js';

/** Holds a view of the user's, or one that their factory makes, which it then owns. */
export class PartSlot {
  readonly #slot: Slot;
  #part: SheetPart | null = null;

  constructor(parent: View, subject: string) {
    this.#slot = new Slot(parent, subject);
  }

  /** `null` too while it is hidden. */
  get node(): Container | null {
    const { node } = this.#slot;
    return node?.visible ? node : null;
  }

  set(part: SheetPart | null, onTop = true): void {
    if (part === this.#part) return;
    const made = typeof this.#part === 'function' ? this.#slot.node : null;
    this.#part = part;
    this.#slot.set(null);
    made?.destroy({ children: true });
    guarded(() => this.#slot.set(typeof part === 'function' ? part() : part, onTop));
  }
}

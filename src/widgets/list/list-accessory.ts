import type { Container } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import { boundsOf, NO_INSETS, type Size } from '../../foundation/layout/geometry.js';
import { Slot } from '../../views/slot.js';
import { sizeOf, View } from '../../views/view.js';

/** Holds a list's own header, its footer, or what it shows when it is empty. */
export class ListAccessory extends View {
  readonly slot: Slot;

  /** `order` places it among the rows, for reading. */
  constructor(name: string, order: number) {
    super({ label: 'ListAccessory' });
    this.slot = new Slot(this, `ListView: ${name}`);
    const key = {};
    describe(this, () => ({ order, item: { key }, hidden: !this.node }));
  }

  /** `null` while there is none that shows. */
  get node(): Container | null {
    return this.slot.node?.visible ? this.slot.node : null;
  }

  protected override measure(available: Size): Size {
    return this.node ? sizeOf(this.node, available) : { width: 0, height: 0 };
  }

  protected override arrange(size: Size): void {
    if (this.node) this.place(this.node, boundsOf(size), NO_INSETS);
  }
}

import type { Container } from 'pixi.js';
import { overrides, type Semantics } from '../../engine/semantics/semantics.js';
import { isEqual } from '../../foundation/core/equality.js';
import { insetRect, NO_INSETS, toDirectional, type Size } from '../../foundation/layout/geometry.js';
import { sizeOf, View } from '../../views/view.js';

/** A row that only wraps the user's node, as React's do, names that. */
type Wrapper = Container & { readonly _wrapped?: Container | null };

/** Holds one of the user's rows or headers. It is empty if that could not be made. */
export class Cell<Node extends Container> extends View {
  node: Node | null = null;
  /** The index that the row shows; −1 while it is spare. */
  index = -1;
  lastIndex = -1;
  /** Goes up whenever it stops standing for the same item. */
  generation = 0;
  /** Stands for its item in the semantics tree, so that a screen reader never finds another item in the same element. */
  key = {};
  /** The pool that it belongs to. */
  kind = '';
  /** Where it lies along the list, for the reading order. */
  start = 0;
  /** Its item is gone, and it is not spare until it has faded. It emits `recycled` when it is. */
  leaving = false;
  #restingSize: Size | undefined;

  /** What the `accessibility` of the user's node says, for a cell that is read out in that node's place. */
  get described(): Semantics {
    const node = (this.node as Wrapper | null)?._wrapped ?? this.node;
    const { label, hint, value, hidden, role } = (node && overrides.get(node)) ?? {};
    // Any other role makes the node an entry of its own, or has no meaning for what is read as a whole.
    return { label, hint, value, hidden, ...((role === 'heading' || role === 'img') && { role }) };
  }

  /** While its frame grows or shrinks, the row keeps `size` and is clipped, so that its text is never squeezed. */
  holdSize(size: Size | undefined): void {
    if (size && this.#restingSize ? isEqual(size, this.#restingSize) : size === this.#restingSize) return;
    this.#restingSize = size;
    this.clip = size !== undefined;
    this._node.invalidateArrangement();
  }

  protected override measure(available: Size): Size {
    return this.node && !this.node.destroyed ? sizeOf(this.node, available) : { width: 0, height: 0 };
  }

  protected override arrange(size: Size): void {
    const { width, height } = this.#restingSize ?? size;
    const frame = insetRect({ x: 0, y: 0, width, height }, toDirectional(this._node.padding, this.direction));
    if (this.node instanceof View) this.place(this.node, frame, NO_INSETS);
  }
}

import { Container } from 'pixi.js';
import { guarded, reject } from '../../core/errors.js';
import { NO_INSETS, type Size } from '../../layout/geometry.js';
import { isHeld, markReused } from '../reuse.js';
import { sizeOf, View } from '../view.js';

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

  protected override measure(available: Size): Size {
    return this.node && !this.node.destroyed ? sizeOf(this.node, available) : { width: 0, height: 0 };
  }

  protected override arrange(_size: Size): void {
    if (this.node instanceof View) this.place(this.node, this._contentFrame, NO_INSETS);
  }
}

export interface RecyclerOptions<Node extends Container, Holder extends Cell<Node>> {
  readonly parent: View;
  /** Names the user's function in errors. */
  readonly subject: string;
  readonly createCell: () => Holder;
  readonly create: () => Node;
  readonly bind: (cell: Holder, node: Node) => void;
}

/** Keeps cells for a range of indices, and gives those that leave it to those that enter. */
export class Recycler<Node extends Container, Holder extends Cell<Node> = Cell<Node>> {
  readonly #options: RecyclerOptions<Node, Holder>;
  readonly #bound = new Map<number, Holder>();
  readonly #spare: Holder[] = [];
  readonly #stale = new Set<Holder>();

  constructor(options: RecyclerOptions<Node, Holder>) {
    this.#options = options;
  }

  get cells(): ReadonlyMap<number, Holder> {
    return this.#bound;
  }

  /** Frees the cells outside `first` up to `end`. One below `count` that has the focus, a press, a menu or a drag stays with its item. */
  keep(first: number, end: number, count: number): void {
    const { host } = this.#options.parent._environment;
    for (const [index, cell] of this.#bound) {
      if ((index >= first && index < end) || (index < count && (isHeld(cell) || host?.isInUse(cell)))) continue;
      this.#bound.delete(index);
      this.#free(cell);
    }
  }

  /** Has each cell stay with its item, whose new index `move` gives; `null` for one that has gone. */
  follow(move: (index: number) => number | null): void {
    const cells = [...this.#bound.values()];
    this.#bound.clear();
    for (const cell of cells) {
      const index = move(cell.index);
      if (index === null) this.#free(cell);
      else this.#bound.set((cell.index = index), cell);
    }
  }

  /** The cell for `index`, bound if it is new there or stale. */
  get(index: number): Holder {
    const known = this.#bound.get(index);
    if (known && !this.#stale.has(known)) return known;
    const cell = known ?? this.#takeSpare(index) ?? this.#options.parent.addChild(this.#options.createCell());
    this.#bound.set(index, cell);
    this.#stale.delete(cell);
    cell.index = index;
    cell.visible = true;
    guarded(() => {
      if (!cell.node || cell.node.destroyed) cell.node = cell.addChild(this.#create());
      // A row that cannot be filled must not go on showing another's data.
      cell.node.renderable = false;
      this.#options.bind(cell, cell.node);
      cell.node.renderable = true;
      if (!(cell.node instanceof View)) cell.invalidateLayout();
    });
    return cell;
  }

  /** Call when a pass is over. Hiding waits until then, since it makes Pixi rebuild the draw list. */
  hideSpares(): void {
    for (const cell of this.#spare) cell.visible = false;
  }

  /** Has one cell, or all, bound again in the next pass. */
  refresh(index?: number): void {
    for (const cell of this.#bound.values()) if (index === undefined || cell.index === index) this.#stale.add(cell);
  }

  /** Destroys every cell, with the user's nodes: they were made for this list. */
  clear(): void {
    this.keep(0, 0, 0);
    this.#stale.clear();
    for (const cell of this.#spare.splice(0)) cell.destroy({ children: true });
  }

  /** The one that last showed `index` comes first: its text need not be drawn again. */
  #takeSpare(index: number): Holder | undefined {
    return this.#spare.splice(
      this.#spare.findIndex((cell) => cell.lastIndex === index),
      1,
    )[0];
  }

  #free(cell: Holder): void {
    cell.lastIndex = cell.index;
    cell.index = -1;
    cell.generation++;
    markReused(cell);
    cell.key = {};
    this.#spare.push(cell);
    const { host } = cell._environment;
    // Hidden first, so that a control that is cancelled reports nothing.
    if (host?.isInUse(cell)) cell.visible = false;
    host?.release(cell);
  }

  #create(): Node {
    const node = this.#options.create();
    if (node instanceof Container && !node.destroyed && !node.parent) return node;
    return reject(`${this.#options.subject}: the result`, node, 'a new view or Pixi Container on each call');
  }
}

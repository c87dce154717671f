import { Container } from 'pixi.js';
import { findLastIndex } from '../../foundation/core/arrays.js';
import { guarded, reject } from '../../foundation/core/errors.js';
import { isHeld, markReused } from '../../views/lifetime/reuse.js';
import { View } from '../../views/view.js';
import type { Cell } from './cell.js';

const SURPLUS = 8;

export interface RecyclerOptions<Node extends Container, Holder extends Cell<Node>> {
  readonly parent: View;
  /** Names the user's function in errors. */
  readonly subject: string;
  readonly createCell: () => Holder;
  readonly create: (kind: string) => Node;
  /** The pool for an index. Default one for all. */
  readonly kindOf?: (index: number) => string;
  /** A cell is about to lose its item, which still exists. */
  readonly onLeave?: (cell: Holder) => void;
  /** Whether a cell must stay with its item out of view. */
  readonly holds?: (cell: Holder) => boolean;
  /** `isNew` says that the cell did not show this item before. */
  readonly bind: (cell: Holder, node: Node, isNew: boolean) => void;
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

  get leaving(): Holder[] {
    return this.#spare.filter(({ leaving }) => leaving);
  }

  /** Frees the cells outside `first` up to `end`. One below `count` that has the focus, a press, a menu or a drag stays with its item. */
  keep(first: number, end: number, count: number): void {
    const { parent, holds, onLeave } = this.#options;
    const { host } = parent._environment;
    for (const [index, cell] of this.#bound) {
      if ((index >= first && index < end) || (index < count && (isHeld(cell) || host?.isInUse(cell) || holds?.(cell))))
        continue;
      if (index < count) onLeave?.(cell);
      this.#bound.delete(index);
      this.#free(cell);
    }
  }

  /** Has each cell stay with its item, whose new index `move` gives; `null` for one that has gone, which `fades` or not. */
  follow(move: (index: number) => number | null, fades = false): void {
    const cells = [...this.#bound.values()];
    this.#bound.clear();
    for (const cell of cells) {
      const index = move(cell.index);
      if (index === null) this.#free(cell, fades);
      else this.#bound.set((cell.index = index), cell);
    }
  }

  /** The cell for `index`, bound if it is new there or stale. */
  get(index: number): Holder {
    const known = this.#bound.get(index);
    if (known && !this.#stale.has(known)) return known;
    const kind = guarded(() => this.#options.kindOf?.(index)) ?? '';
    if (known && known.kind !== kind) this.#free(known);
    const cell =
      (known?.kind === kind ? known : this.#takeSpare(index, kind)) ??
      this.#options.parent.addChild(Object.assign(this.#options.createCell(), { kind }));
    // Again, since a cell that fades out is laid out once more with its last item.
    if (cell !== known) markReused(cell);
    this.#bound.set(index, cell);
    this.#stale.delete(cell);
    cell.index = index;
    cell.visible = true;
    guarded(() => {
      if (!cell.node || cell.node.destroyed) cell.node = cell.addChild(this.#create(kind));
      // A row that cannot be filled must not go on showing another's data.
      cell.node.renderable = false;
      this.#options.bind(cell, cell.node, cell !== known);
      cell.node.renderable = true;
      if (!(cell.node instanceof View)) cell.invalidateLayout();
    });
    return cell;
  }

  /** Call when a pass is over. Hiding waits until then, since it makes Pixi rebuild the draw list. */
  hideSpares(): void {
    for (const cell of this.#spare) cell.visible = cell.leaving;
  }

  /** A cell has faded. After a flurry of changes there are more than scrolling could use. */
  endLeaving(cell: Holder): void {
    Object.assign(cell, { leaving: false, interactiveChildren: true }).emit('recycled');
    const index = this.#spare.indexOf(cell);
    if (index >= 0 && this.#spare.length > 2 * this.#bound.size + SURPLUS)
      this.#spare.splice(index, 1)[0]!.destroy({ children: true });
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
  #takeSpare(index: number, kind: string): Holder | undefined {
    const fits = (cell: Holder): boolean => cell.kind === kind && !cell.leaving;
    const own = this.#spare.findIndex((cell) => fits(cell) && cell.lastIndex === index);
    const found = own >= 0 ? own : findLastIndex(this.#spare, fits);
    return found < 0 ? undefined : this.#spare.splice(found, 1)[0];
  }

  #free(cell: Holder, fades = false): void {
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
    if (fades) Object.assign(cell, { leaving: true, interactiveChildren: false });
    else cell.emit('recycled');
  }

  #create(kind: string): Node {
    const node = this.#options.create(kind);
    if (node instanceof Container && !node.destroyed && !node.parent) return node;
    return reject(`${this.#options.subject}: the result`, node, 'a new view or Pixi Container on each call');
  }
}

import type { Container } from 'pixi.js';
import { Scrollable } from '../../views/scroll/scrollable.js';

/** Where a list is scrolled to: its first row in view, and how far past that row's start. */
export interface Place {
  readonly row: number;
  readonly past: number;
}

/** A horizontal list, as the list around it knows it. */
interface Shelf {
  /** `null` at its start. */
  _place: Place | null;
}

/** A row that is only filled some time after it was bound, as React's are, says when. */
type LateRow = Container & { _afterBinding?(task: () => void): void };

/** Past this, the places that were left longest ago are forgotten. */
const MOST_REMEMBERED = 4096;

function shelvesIn(node: Container): Shelf[] {
  if (node instanceof Scrollable)
    return node._isList && node._axes[0] === 'horizontal' ? [node as Scrollable & Shelf] : [];
  return node.children.flatMap(shelvesIn);
}

/** Remembers how far the horizontal lists in each row were scrolled, while their nodes show other rows. */
export class ShelfPlaces {
  #places = new Map<number, (Place | null)[]>();

  /** Call as `node` stops showing row `index`. */
  leave(index: number, node: Container): void {
    const places = shelvesIn(node).map((shelf) => shelf._place);
    this.#places.delete(index);
    if (places.some(Boolean)) this.#places.set(index, places);
    if (this.#places.size > MOST_REMEMBERED) this.#places.delete(this.#places.keys().next().value!);
  }

  /** Runs `bind` for a `node` that has shown another row. A shelf with no place of its own goes where `bind` sends it. */
  enter(index: number, node: LateRow, bind: () => void): void {
    for (const shelf of shelvesIn(node)) shelf._place = null;
    bind();
    const places = this.#places.get(index);
    this.#places.delete(index);
    if (!places) return;
    const restore = (): void => shelvesIn(node).forEach((shelf, each) => (shelf._place = places[each] ?? null));
    if (node._afterBinding) node._afterBinding(restore);
    else restore();
  }

  follow(move: (index: number) => number | null): void {
    const moved = [...this.#places].map(([index, places]) => [move(index), places] as const);
    this.#places = new Map(moved.flatMap(([index, places]) => (index === null ? [] : [[index, places]])));
  }
}

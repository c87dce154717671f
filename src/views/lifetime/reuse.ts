import type { Container } from 'pixi.js';
import { Attached } from '../../foundation/core/attached.js';
import { lineOf } from '../../foundation/core/tree.js';

/** A list gives its cells to other items. This goes up for a cell each time. */
const generations = new Attached<Container, number>();
const holds = new Attached<Container, number>();

export function markReused(cell: Container): void {
  generations.set(cell, (generations.get(cell) ?? 0) + 1);
}

/** Whether something, such as a menu or a drag, needs `cell` to stay with its item. */
export function isHeld(cell: Container): boolean {
  return Boolean(holds.get(cell));
}

/** Goes up each time that a cell around `node` is given to another item. */
export function reuseCountOf(node: Container): number {
  let count = 0;
  for (let each: Container | null = node; each; each = each.parent) count += generations.get(each) ?? 0;
  return count;
}

/** Returns a function that tells whether `node` has come to stand for another item since. */
export function watchReuse(node: Container): () => boolean {
  const line = lineOf(node).map((each) => [each, generations.get(each)] as const);
  return () => line.some(([each, generation]) => generations.get(each) !== generation);
}

/** Keeps every cell around `node` with its item while that exists, even out of view. Returns a function that ends this. */
export function holdCells(node: Container): () => void {
  const line = lineOf(node);
  for (const each of line) holds.set(each, (holds.get(each) ?? 0) + 1);
  return () => {
    for (const each of line.splice(0)) holds.set(each, holds.get(each)! - 1);
  };
}

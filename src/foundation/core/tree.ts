import type { Container } from 'pixi.js';

/** `node` and its ancestors, from the inside out. */
export function lineOf(node: Container | null | undefined): Container[] {
  const line = [];
  for (let each = node; each; each = each.parent) line.push(each);
  return line;
}

/** Whether Pixi comes to `first` before `second` as it draws their tree. */
export function isDrawnBefore(first: Container, second: Container): boolean {
  const one = lineOf(first).reverse();
  const other = lineOf(second).reverse();
  const fork = one.findIndex((node, depth) => node !== other[depth]);
  if (fork < 0) return one.length < other.length;
  const parent = one[fork - 1];
  if (!parent || !other[fork]) return false;
  if (parent.sortableChildren) parent.sortChildren();
  return parent.getChildIndex(one[fork]!) < parent.getChildIndex(other[fork]);
}

// The array methods of ES2022 and ES2023 are newer than the browser floor, and a guest must not polyfill its host.

export function lastOf<Item>(items: readonly Item[]): Item | undefined {
  return items[items.length - 1];
}

export function findLastIndex<Item>(items: readonly Item[], matches: (item: Item) => unknown): number {
  let index = items.length - 1;
  while (index >= 0 && !matches(items[index]!)) index--;
  return index;
}

export function findLast<Item>(items: readonly Item[], matches: (item: Item) => unknown): Item | undefined {
  return items[findLastIndex(items, matches)];
}

export function reversed<Item>(items: Iterable<Item>): Item[] {
  return Array.from(items).reverse();
}

export function sorted<Item>(items: Iterable<Item>, compare: (a: Item, b: Item) => number): Item[] {
  return Array.from(items).sort(compare);
}

/** Compares item by item, by identity. */
export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

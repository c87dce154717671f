// A change to a list's rows, as a mapping of indices. Nothing is kept for each row, unless the rows have keys.

export interface RowChange {
  /** A row's new index, or `null` if it is gone. */
  move(index: number): number | null;
  /** The index that a row had, or `null` if it is new. */
  origin(index: number): number | null;
  /** No row before this one is affected. */
  readonly first: number;
  /** Of the rows in view, from the first: the one that is to stay still, and the row that then lies in its place. */
  anchor(visible: readonly number[]): { readonly from: number; readonly to: number } | null;
}

/** Where row `index` is after `change` rows were inserted at `at`, or removed there if negative; `null` if it is gone. */
export function movedIndex(index: number, at: number, change: number): number | null {
  if (index < at) return index;
  return index < at - change ? null : index + change;
}

/** Where row `index` is after row `from` has gone to `to`. */
export function reorderedIndex(index: number, from: number, to: number): number {
  if (index === from) return to;
  return index - Number(from < index && index <= to) + Number(to <= index && index < from);
}

export function spliceChange(at: number, change: number): RowChange {
  return {
    move: (index) => movedIndex(index, at, change),
    origin: (index) => movedIndex(index, at, -change),
    first: at,
    anchor: ([from = 0]) => ({ from, to: movedIndex(from, at, change) ?? at }),
  };
}

export function moveChange(from: number, to: number): RowChange {
  return {
    move: (index) => reorderedIndex(index, from, to),
    origin: (index) => reorderedIndex(index, to, from),
    first: Math.min(from, to),
    // The view stays with its neighbours, and does not go after the row that has moved.
    anchor: ([top = 0]) => ({ from: top, to: top - Number(from < top && top <= to) + Number(to < top && top <= from) }),
  };
}

/** `places` has the new index of each key. It takes time in proportion to the number of keys. */
export function keyedChange<Key>(before: readonly Key[], places: ReadonlyMap<Key, number>): RowChange {
  const origins = new Int32Array(places.size).fill(-1);
  const moves = new Int32Array(before.length);
  let first = Math.min(before.length, places.size);
  for (let index = 0; index < before.length; index++) {
    const to = (moves[index] = places.get(before[index]!) ?? -1);
    if (to >= 0) origins[to] = index;
    if (to !== index) first = Math.min(first, index);
  }
  const within = (indices: Int32Array) => (index: number) => ((indices[index] ?? -1) < 0 ? null : indices[index]!);
  const move = within(moves);
  return {
    move,
    origin: within(origins),
    first,
    // The first row that is still closely followed by the next. Where none is, as after a sort, the offset stays.
    anchor(visible) {
      const kept = visible.flatMap((from) => (move(from) === null ? [] : { from, to: move(from)! }));
      const isFollowed = ({ to }: { to: number }, index: number): boolean => {
        const distance = (kept[index + 1]?.to ?? to) - to;
        return distance > 0 && distance <= visible.length;
      };
      return (kept.length === 1 ? kept[0] : kept.find(isFollowed)) ?? null;
    },
  };
}

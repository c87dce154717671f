import type { Container } from 'pixi.js';
import { findLast, sorted } from '../../foundation/core/arrays.js';
import { middleOf } from '../../foundation/layout/geometry.js';
import { isUpright, nearestTowards } from '../../foundation/layout/spatial.js';
import { endOf, isWay, type Roving } from './focus-traversal.js';
import type { Focus, RovingStop } from './focus.js';
import { ancestryOf, flatten, isFocusable, type SemanticsNode } from './semantics-tree.js';
import type { Move } from './semantics.js';

function stopIn({ children, rect }: SemanticsNode, { current, history }: Focus): SemanticsNode[] {
  const usable = children.filter((child) => flatten([child]).some(isFocusable));
  const line = ancestryOf(current);
  const last = findLast(history, (known) => usable.some(({ node }) => node === known.deref()))?.deref();
  const chosen =
    usable.find((child) => line.includes(child)) ??
    usable.find(({ semantics }) => semantics.current) ??
    usable.find(({ node }) => node === last) ??
    usable.find((child) => child.rect.y >= rect.y) ??
    usable[0];
  return chosen ? [chosen] : [];
}

/** For a row of tabs or segments, in which an arrow chooses the neighbour. */
export const ROVING_CHOICE: Roving & RovingStop = {
  stopIn,
  move({ move, travels, current, group }, traversal) {
    if (travels) return undefined;
    const usable = group.children.filter(isFocusable);
    const choose = (entry: SemanticsNode | undefined): boolean =>
      traversal.go(entry) && (entry!.semantics.current === true || traversal.confirm());
    if (!isWay(move) || isUpright(move))
      return (move === 'home' || move === 'end') && choose(endOf(usable, move === 'home'));
    const far = endOf(
      sorted(usable, (a, b) => a.rect.x - b.rect.x),
      move === 'right',
    );
    return choose(nearestTowards(current.rect, usable, move) ?? far);
  },
};

/** In a row with a list of its own, such as a shelf, the focus comes to what lies straight ahead. */
function placeIn(item: SemanticsNode, from: SemanticsNode, column: number): SemanticsNode | undefined {
  const inside = flatten([item]);
  const controls = inside.filter(isFocusable);
  const distanceTo = ({ rect }: SemanticsNode): number => Math.abs(middleOf(rect).x - middleOf(from.rect).x);
  if (inside.some(({ role }) => role === 'list')) return sorted(controls, (a, b) => distanceTo(a) - distanceTo(b))[0];
  return controls[column] ?? controls[0];
}

/**
 * For a list. `step` gives the row that a move from `row` leads to, bound and laid out. Whatever else the list holds,
 * such as its header, keeps its own stops for the Tab key.
 */
export function rovingRows(
  isRow: (node: Container) => boolean,
  step: (move: Move, row: Container) => Container | null,
): Roving & RovingStop {
  return {
    stopIn(group, focus) {
      const [row] = stopIn({ ...group, children: group.children.filter(({ node }) => isRow(node)) }, focus);
      return group.children.filter((child) => child === row || !isRow(child.node));
    },
    move({ move, current, row }, traversal) {
      const next = isRow(row.node) && step(move, row.node);
      if (!next) return undefined;
      const column = flatten([row]).filter(isFocusable).indexOf(current);
      traversal.hooks.refresh();
      const item = traversal.focus.entries.find(({ node, role }) => node === next && role === 'listitem');
      traversal.go(item && placeIn(item, current, column));
      return true;
    },
  };
}

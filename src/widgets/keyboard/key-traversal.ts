import { isWay, type Roving } from '../../engine/semantics/focus-traversal.js';
import type { RovingStop } from '../../engine/semantics/focus.js';
import { ancestryOf, flatten, isFocusable, type SemanticsNode } from '../../engine/semantics/semantics-tree.js';
import { sorted } from '../../foundation/core/arrays.js';
import { isUpright, nearestTowards } from '../../foundation/layout/spatial.js';

const isLevel = ({ rect }: SemanticsNode, { rect: other }: SemanticsNode): boolean =>
  rect.y < other.y + other.height && other.y < rect.y + rect.height;

/** How a pad moves among keys: sideways it goes round within a row, and `leave` is for a move past the top or the bottom. */
export function keyTraversal(leave: (way: 'up' | 'down') => void): Roving & RovingStop {
  return {
    // Whoever has a Tab key has no use for these keys.
    stopIn: (group, { current }) => (ancestryOf(current).includes(group) ? [current!] : []),
    move({ move, current, group }, traversal) {
      if (!isWay(move)) return true;
      const keys = flatten(group.children).filter((entry) => isFocusable(entry) && entry !== current);
      const row = sorted(
        keys.filter((key) => isLevel(key, current)),
        (a, b) => (a.rect.x - b.rect.x) * (move === 'right' ? 1 : -1),
      );
      const next = isUpright(move)
        ? nearestTowards(current.rect, keys, move)
        : (nearestTowards(current.rect, row, move) ?? row[0]);
      if (!traversal.go(next) && (move === 'up' || move === 'down')) leave(move);
      return true;
    },
  };
}

import type { Container } from 'pixi.js';
import { checkLimit, LIMITS } from '../foundation/core/limits.js';

/** Counting stops past `most`, so that no tree can overflow the stack. */
function levelsIn(node: Container, most: number): number {
  let deepest = 0;
  if (most > 0) for (const child of node.children) deepest = Math.max(deepest, levelsIn(child, most - 1));
  return deepest + 1;
}

/** Throws if `child` would nest too deep in `parent`. */
export function checkNesting(parent: Container, child: Container | undefined): void {
  if (!child?.children || child.parent === parent) return;
  let depth = 1;
  for (let outer = parent.parent; outer; outer = outer.parent) depth++;
  checkLimit(
    'View: the depth of nesting',
    depth + levelsIn(child, LIMITS.nesting),
    LIMITS.nesting,
    'Put fewer containers inside each other.',
  );
}

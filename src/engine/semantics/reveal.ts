import type { Container } from 'pixi.js';
import { lineOf } from '../../foundation/core/tree.js';
import { semanticsOf } from './semantics.js';

/** Scrolls `node` into view, wherever the focus is. */
export function reveal(node: Container): void {
  for (const outer of node.destroyed ? [] : lineOf(node.parent))
    semanticsOf(outer)?.reveal?.(semanticsOf(node)?.focusArea ?? node);
}

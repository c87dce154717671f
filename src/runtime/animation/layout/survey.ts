import type { Container } from 'pixi.js';
import { Capsule } from '../../../views/capsule.js';
import { ScrollView } from '../../../views/scroll/scroll-view.js';
import { Scrollable } from '../../../views/scroll/scrollable.js';
import { View } from '../../../views/view.js';
import { PresentationLayer } from '../../controllers/presentation/presentation-layer.js';
import { lookOf, type Look } from './glide.js';

/** Where layout has put a node. */
export interface Placed {
  readonly parent: View;
  readonly look: Look;
  /** It fades as it comes or goes. Screens and presentations have transitions of their own. */
  readonly fades: boolean;
}

/** A scroll view moves its content by the pivot, as when that becomes shorter. */
export function placeOf(node: Container): Look {
  return { ...lookOf(node), x: node.x - node.pivot.x * node.scale.x, y: node.y - node.pivot.y * node.scale.y };
}

/** Every visible node that a view in `root` places, parents first. */
export function survey(root: View, into = new Map<Container, Placed>()): Map<Container, Placed> {
  // A list gives its rows to other items as it scrolls, so where a row was says nothing.
  if (root instanceof Scrollable && !(root instanceof ScrollView)) return into;
  for (const node of root.children) {
    if (!node.visible || node instanceof Capsule) continue;
    into.set(node, { parent: root, look: placeOf(node), fades: !holdsScreen(node) });
    if (node instanceof View) survey(node, into);
  }
  return into;
}

/** A container wraps each screen in a view or two. */
function holdsScreen(node: Container, depth = 2): boolean {
  if (!(node instanceof View)) return false;
  if (node._isScreen || node instanceof PresentationLayer) return true;
  return depth > 0 && node.children.some((child) => holdsScreen(child, depth - 1));
}

import type { Container } from 'pixi.js';
import { boundsIn } from '../../../engine/semantics/semantics-tree.js';
import { reversed } from '../../../foundation/core/arrays.js';
import { presentationOf } from '../../../runtime/controllers/presentation/presentation.js';
import { Scrollable } from '../../../views/scroll/scrollable.js';
import { View } from '../../../views/view.js';
import { OverlayItem } from '../overlay-layer.js';

/** A sheet that stops this short of the safe area's edge still counts as reaching it, in layout units. */
const SLACK = 24;

/** How far bars reach in from an edge of `ui`: the largest safe-area inset among the frontmost screens at that edge. */
export function barInset(ui: View, edge: 'top' | 'bottom'): number {
  const own = ui.safeArea[edge];
  /** `null` if there is no view at the edge. */
  const insetIn = (node: Container): number | null => {
    if (!(node instanceof View) || !node.visible || !node.renderable || node.alpha === 0) return null;
    // No bar lies in the overlay, and a toast must not keep clear of itself.
    if (node instanceof OverlayItem) return null;
    const { y, height, width } = boundsIn(node, ui);
    const distance = edge === 'top' ? y : ui.height - y - height;
    if (distance > own + SLACK || distance + height <= own || width < ui.width / 4) return null;
    // A skin's padding counts as safe area, but is no bar.
    const isInset = node.safeArea[edge] > node._node.padding[edge];
    let inset = isInset ? distance + (node.safeArea[edge] * height) / node.height : 0;
    for (const child of node instanceof Scrollable ? [] : reversed(node.children)) {
      const presentation = presentationOf(child);
      // A presentation's layer fills the room, so it is its panel that hides the bars behind it, or does not.
      const isLayer = presentation?._layer === child;
      const inner = insetIn(isLayer ? presentation._layer.content : child);
      inset = Math.max(inset, inner ?? 0);
      if (isLayer && inner !== null) break;
    }
    return inset;
  };
  return Math.max(own, insetIn(ui) ?? 0);
}

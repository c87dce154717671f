import type { Container } from 'pixi.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { describedNodes } from '../../engine/semantics/accessibility.js';
import { View } from '../../views/view.js';
import { alphaOnStage } from './scene-changes.js';

/** Views and described nodes that stand in the host's own scene, on `ui`'s stage. None of them is inside another. */
export function externalRootsOf(ui: Container, views: ReadonlySet<Container>): Container[] {
  let stage = ui;
  while (stage.parent) stage = stage.parent;
  const nodes = new Set(views);
  for (const known of describedNodes) {
    const node = known.deref();
    if (node && !node.destroyed) nodes.add(node);
    else describedNodes.delete(known);
  }
  const isInner = (outer: Container | null): boolean =>
    outer !== null && (nodes.has(outer) || outer instanceof View || isInner(outer.parent));
  return [...nodes].filter(
    (node) => !isWithin(ui, node) && isWithin(node, stage) && !isInner(node.parent) && alphaOnStage(node) > 0,
  );
}

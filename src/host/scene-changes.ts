import type { Container, RenderGroup } from 'pixi.js';

/** Whether Pixi has changes in `group` that it has not drawn yet. This sees plain Pixi content too. */
export function hasUndrawnChanges(group: RenderGroup): boolean {
  if (group.structureDidChange || group.childrenRenderablesToUpdate.index > 0) return true;
  for (const depth in group.childrenToUpdate) if (group.childrenToUpdate[depth]!.index > 0) return true;
  // Pixi does not visit the groups inside a cached one, so their changes would count for ever.
  if (group.isCachedAsTexture) return group.textureNeedsUpdate;
  return group.renderGroupChildren.some(hasUndrawnChanges);
}

/** How much `node` and its ancestors enlarge it, averaged over both axes. */
export function scaleOnStage(node: Container): number {
  let area = 1;
  for (let current: Container | null = node; current; current = current.parent)
    area *= current.scale.x * current.scale.y;
  return Math.sqrt(Math.abs(area));
}

export function alphaOnStage(node: Container): number {
  let alpha = 1;
  for (let current: Container | null = node; current; current = current.parent) {
    alpha *= current.visible && current.renderable ? current.alpha : 0;
  }
  return alpha;
}

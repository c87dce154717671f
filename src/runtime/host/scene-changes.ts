import type { Container, RenderGroup } from 'pixi.js';

/** Whether Pixi has changes in `group` that it has not drawn yet. This sees plain Pixi content too. */
export function hasUndrawnChanges(group: RenderGroup): boolean {
  if (group.structureDidChange || group.childrenRenderablesToUpdate.index > 0) return true;
  // Pixi has a list for each depth down to the deepest. Plain loops, since this runs on every frame and must allocate nothing.
  for (let depth = 1; group.childrenToUpdate[depth]; depth++) if (group.childrenToUpdate[depth]!.index > 0) return true;
  // Pixi does not visit the groups inside a cached one, so their changes would count for ever.
  if (group.isCachedAsTexture) return group.textureNeedsUpdate;
  for (let index = 0; index < group.renderGroupChildren.length; index++)
    if (hasUndrawnChanges(group.renderGroupChildren[index]!)) return true;
  return false;
}

/** Has every snapshot in `group` made again. Pixi does not, when a lost context comes back. */
export function refreshSnapshots(group: RenderGroup): void {
  if (group.isCachedAsTexture) group.updateCacheTexture();
  group.renderGroupChildren.forEach(refreshSnapshots);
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

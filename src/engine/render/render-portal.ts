import { updateRenderGroupTransform, type Container, type Matrix, type RenderGroup, type Renderer } from 'pixi.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { drawGroup, DrawStep } from './draw-list.js';
import { portalNodes, paintOf } from './paint/paint.js';

const WHITE = 0xffffff;
/** Has Pixi work out a node's colour, blend mode and visibility afresh. */
const ALL_UPDATES = 15;

function passDown(group: RenderGroup): void {
  // Pixi answers with the right matrix only once for each change.
  group.invalidateMatrices();
  for (const child of group.renderGroupChildren) {
    updateRenderGroupTransform(child);
    passDown(child);
  }
}

/** Moves a render group, with those inside it, in the middle of a frame. */
export function placeGroup(group: RenderGroup, world: Matrix): void {
  group.worldTransform.copyFrom(world);
  passDown(group);
}

function refreshCaches(node: Container): void {
  for (let outer = node.parent; outer; outer = outer.parent) if (outer.isCachedAsTexture) outer.updateCacheTexture();
}

/** In the order of their opening. */
const portalsOn = (node: Container): readonly RenderPortal[] => (portalNodes.get(node) ?? []) as RenderPortal[];

/**
 * Takes over where and when a live node is drawn, leaving its parent, order, transform and alpha alone.
 * It becomes a render group, which can be drawn under any matrix. A view's own surface is left to the borrower.
 * Several can be open on one node and end in any order. The newest draws in its place, and the last to end restores it.
 */
export class RenderPortal {
  readonly node: Container;
  readonly #group: RenderGroup;
  readonly #before: { group: boolean; cache: RenderGroup['textureOptions'] | null; transform: Matrix };
  /** Pixi bakes a sprite's transform and colour into its vertices even when it is the root of a group. */
  readonly #neutraliser = {
    _onRender: (): void => {
      this.node.relativeGroupTransform.identity();
      Object.assign(this.node, { groupColor: WHITE, groupAlpha: 1, groupColorAlpha: 0xffffffff });
    },
  } as unknown as Container;
  readonly #step: DrawStep;

  /** `drawInPlace` runs where the node would have been drawn. */
  constructor(node: Container, drawInPlace: (renderer: Renderer) => void) {
    const { renderGroup, isCachedAsTexture, groupTransform } = node;
    const others = portalsOn(node);
    this.node = node;
    this.#before = others[0]
      ? others[0].#before
      : {
          group: !!renderGroup,
          cache: isCachedAsTexture ? renderGroup.textureOptions : null,
          transform: groupTransform,
        };
    renderGroup?.disableCacheAsTexture();
    node.enableRenderGroup();
    this.#group = node.renderGroup;
    if (node.renderPipeId && !paintOf(node)) {
      node.groupTransform = node.relativeGroupTransform;
      this.#group.addOnRender(this.#neutraliser);
    }
    this.#step = new DrawStep(drawInPlace);
    portalNodes.set(node, [...others, this]);
    node.collectRenderables = (instructions, renderer, layer) => {
      const elsewhere = node.parentRenderLayer && node.parentRenderLayer !== layer;
      if (!elsewhere && node.globalDisplayStatus === 7 && node.includeInBuild)
        lastOf(portalsOn(node))!.#step.addTo(instructions, renderer);
    };
    // A cache would be drawn where the node lies, so a change of it waits for the end.
    node.cacheAsTexture = (cache) => {
      this.#before.cache = cache === true ? {} : cache || null;
    };
    this.#changed(true);
  }

  /** False once the node has been destroyed or taken off the stage. */
  get usable(): boolean {
    return this.node.renderGroup === this.#group && this.#group.renderGroupParent !== null;
  }

  /** `world` takes the node's own coordinates to the stage. `tint` is in Pixi's order, blue first. */
  draw(renderer: Renderer, world: Matrix, tint: number, alpha: number): void {
    const group = this.#group;
    // The node's draw list is built only if it was on the stage as this frame began.
    if (!this.usable || !group.instructionSet.renderPipes || group.structureDidChange) return;
    Object.assign(group, { worldColor: tint, worldAlpha: alpha, worldColorAlpha: tint + (((alpha * 255) | 0) << 24) });
    placeGroup(group, world);
    drawGroup(renderer, group);
  }

  end(): void {
    const { node } = this;
    const { group, cache, transform } = this.#before;
    const others = portalsOn(node).filter((portal) => portal !== this);
    portalNodes.set(node, others);
    if (others.length === 0) {
      for (const method of ['collectRenderables', 'cacheAsTexture']) Reflect.deleteProperty(node, method);
      portalNodes.delete(node);
    }
    if (node.destroyed) return;
    this.#group.removeOnRender(this.#neutraliser);
    if (others.length > 0) return this.#changed(true);
    node.groupTransform = transform;
    if (cache) node.cacheAsTexture(cache);
    // Pixi pools the group, and off the stage would leave the children pointing to it.
    if (!group && !cache && !node.parentRenderGroup) this.#group.removeChildren(node.children);
    if (!group && !cache) node.disableRenderGroup();
    this.#changed(false);
  }

  #changed(inPortal: boolean): void {
    const { node } = this;
    const paint = paintOf(node);
    if (paint) paint.inPortal = inPortal;
    for (const group of [node.renderGroup, node.parentRenderGroup]) if (group) group.structureDidChange = true;
    node._updateFlags = ALL_UPDATES;
    node._onUpdate();
    refreshCaches(node);
  }
}

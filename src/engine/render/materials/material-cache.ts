import type { Matrix, Texture } from 'pixi.js';
import { outsetRect, type Rect } from '../../../foundation/layout/geometry.js';
import { setRect, type DrawContext } from '../gpu/draw-context.js';
import { common, replay } from '../gpu/program.js';
import type { Backdrop, Material } from '../paint/material.js';
import type { Paint } from '../paint/paint.js';

/** The share of the target that all cached pictures together may take. Panels past it are shaded on every frame. */
const BUDGET = 0.75;

interface CachedMaterial {
  readonly backdrop: Backdrop;
  readonly owner: number;
  readonly revision: number;
  readonly toTexels: Matrix;
  texture?: Texture;
}

/** Keeps the finished pixels of panels that rest over a still scene, so that each costs one unfiltered fetch. */
export class MaterialCache {
  readonly #context: DrawContext;
  readonly #cached: CachedMaterial[] = [];
  #used = 0;
  #texels = 0;

  constructor(context: DrawContext) {
    this.#context = context;
  }

  beginFrame(): void {
    this.#used = this.#texels = 0;
  }

  forget(): void {
    this.#cached.length = 0;
  }

  /** Draws the material from a still, if the panel is as it was in the last frame. Returns whether it did. */
  draw(paint: Paint, material: Material, backdrop: Backdrop): boolean {
    const context = this.#context;
    const { placement } = context;
    if (!paint.reuse?.still || !placement.opaque || !placement.plain || paint.touch || material._fades) return false;
    const area = placement.texelsOf(outsetRect(paint, context.texel))!;
    const texels = area.width * area.height;
    if (this.#texels + texels > BUDGET * placement.viewport.width * placement.viewport.height) return false;
    this.#texels += texels;

    const index = this.#used++;
    const { revision, node } = paint;
    const still = this.#cached[index];
    const same = still?.backdrop === backdrop && still.owner === node.uid && still.revision === revision;
    if (!same || !still.toTexels.equals(placement.toTexels)) {
      this.#cached[index] = { backdrop, owner: node.uid, revision, toTexels: placement.toTexels.clone() };
      return false;
    }
    still.texture ??= this.#record(`still${index}`, area, () => material._draw(context, paint, backdrop));

    setRect(common.outer, paint, context.texel);
    context.sampleTarget(still.texture, area);
    const edge = context.takeAsCore(paint) ? null : context.splitCore(paint);
    if (edge) context.quads.draw(replay.variant(), edge, 'normal', still.texture.source);
    if (edge !== 'whole') context.quads.draw(replay.variant(), 'core', 'replace', still.texture.source);
    return true;
  }

  #record(role: string, area: Rect, draw: () => void): Texture {
    const texture = this.#context.scratch.get(role, area, 'unfiltered');
    this.#context.offscreen(() => {
      this.#context.redirect(texture, area);
      draw();
    });
    return texture;
  }
}

import type { Matrix, Texture } from 'pixi.js';
import replayGlsl from '../../../shaders/replay.glsl?raw';
import replayWgsl from '../../../shaders/replay.wgsl?raw';
import { outsetRect, type Rect } from '../../layout/geometry.js';
import { setRect, type Brush } from '../gpu/draw-context.js';
import type { Backdrop, Material } from '../paint/material.js';
import type { Paint } from '../paint/paint.js';
import { common, Program } from '../gpu/program.js';

const replay = new Program({ name: 'replay', glsl: replayGlsl, wgsl: replayWgsl, uniforms: [], flags: [] });

/** The share of the target that all stills together may take. Panels past it are shaded on every frame. */
const BUDGET = 0.75;

interface Still {
  readonly backdrop: Backdrop;
  readonly owner: number;
  readonly revision: number;
  readonly toTexels: Matrix;
  texture?: Texture;
}

/** Keeps the finished pixels of panels that rest over a still scene, so that each costs one unfiltered fetch. */
export class Stills {
  readonly #brush: Brush;
  readonly #stills: Still[] = [];
  #used = 0;
  #texels = 0;

  constructor(brush: Brush) {
    this.#brush = brush;
  }

  beginFrame(): void {
    this.#used = this.#texels = 0;
  }

  forget(): void {
    this.#stills.length = 0;
  }

  /** Draws the material from a still, if the panel is as it was in the last frame. Returns whether it did. */
  draw(paint: Paint, material: Material, backdrop: Backdrop): boolean {
    const brush = this.#brush;
    const { placement } = brush;
    if (!paint.reuse?.still || !placement.opaque || !placement.plain || paint.touch || material._fades) return false;
    const area = placement.texelsOf(outsetRect(paint, brush.texel))!;
    const texels = area.width * area.height;
    if (this.#texels + texels > BUDGET * placement.viewport.width * placement.viewport.height) return false;
    this.#texels += texels;

    const index = this.#used++;
    const { revision, node } = paint;
    const still = this.#stills[index];
    const same = still?.backdrop === backdrop && still.owner === node.uid && still.revision === revision;
    if (!same || !still.toTexels.equals(placement.toTexels)) {
      this.#stills[index] = { backdrop, owner: node.uid, revision, toTexels: placement.toTexels.clone() };
      return false;
    }
    still.texture ??= this.#record(`still${index}`, area, () => material._draw(brush, paint, backdrop));

    setRect(common.outer, paint, brush.texel);
    brush.sampleTarget(still.texture, area);
    const edge = brush.splitCore(paint);
    brush.quads.draw(replay.variant(), edge, 'normal', still.texture.source);
    if (edge === 'ring') brush.quads.draw(replay.variant(), 'core', 'replace', still.texture.source);
    return true;
  }

  #record(role: string, area: Rect, draw: () => void): Texture {
    const texture = this.#brush.scratch.get(role, area, 'unfiltered');
    this.#brush.offscreen(() => {
      this.#brush.redirect(texture, area);
      draw();
    });
    return texture;
  }
}

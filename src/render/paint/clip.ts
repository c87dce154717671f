import { Matrix, STENCIL_MODES, type RenderTarget, type Texture } from 'pixi.js';
import unclipGlsl from '../../../shaders/unclip.glsl?raw';
import unclipWgsl from '../../../shaders/unclip.wgsl?raw';
import { findLast } from '../../core/arrays.js';
import { outsetRect, type Rect } from '../../layout/geometry.js';
import { setRect, type DrawContext } from '../gpu/draw-context.js';
import { CLEAR } from '../primitives/color.js';
import { drawRect } from './draw-surface.js';
import type { Paint } from './paint.js';
import { transformRect } from '../primitives/placement.js';
import { common, Program } from '../gpu/program.js';
import { cornersOf, type Shape } from '../primitives/shape.js';

const unclip = new Program({ name: 'unclip', glsl: unclipGlsl, wgsl: unclipWgsl, uniforms: ['layer'], flags: [] });

interface Patch {
  /** In the view's units. */
  readonly rect: Rect;
  readonly texels: Rect;
  /** Where the corner is kept in the saved texture. */
  readonly slot: { readonly x: number; readonly y: number };
}

type StencilAction = 'pushMaskBegin' | 'pushMaskEnd' | 'popMaskBegin' | 'popMaskEnd';

/**
 * Smooth clipping with no offscreen layer, so that a blur inside still sees the scene.
 * The stencil cuts children to the rectangle. The pixels under its corners are saved first, and blended back afterwards.
 * A view that is turned, or faded as one layer, saves all of its pixels.
 * Nothing nests inside Pixi's inverse mask, and a transient target forgets its stencil. There it saves all around it instead.
 */
export class Clip {
  /** The rectangle that the stencil lets through. */
  readonly bounds: Rect;
  /** The part of `target` that it lies on; `null` if none. */
  readonly texels: Rect | null;
  readonly target: RenderTarget;
  readonly #opacity: number;
  readonly #fade: number;
  readonly #context: DrawContext;
  readonly #shape: Shape;
  readonly #patches: Patch[];
  readonly #saved: Texture | null = null;
  readonly #stencilled: boolean;

  /** Starts clipping. `outer` are the clips that are open already. */
  constructor(context: DrawContext, shape: Paint, outer: readonly Clip[]) {
    const { placement } = context;
    const upright = placement.axisAligned && placement.scale > 0;
    this.#context = context;
    this.#shape = upright ? onWholeTexels(placement.toTexels, shape) : shape;
    this.bounds = upright ? this.#shape : outsetRect(shape, context.texel);
    this.texels = placement.texelsOf(this.bounds);
    this.target = placement.target;
    this.#opacity = shape.layerOpacity;
    this.#fade = Math.min(shape.edgeFade, shape.width / 2);

    const rim = this.#fade > 0 ? endRects(this.#shape, this.#fade) : cornerRects(this.#shape);
    const covered = upright ? this.texels : null;
    const cuts = covered?.width !== placement.viewport.width || covered.height !== placement.viewport.height;
    const { inverted, transient, masked } = context.stencil;
    this.#stencilled = cuts && !inverted && (!transient || masked);

    let kept = upright && this.#opacity === 1 ? rim : [this.bounds];
    if (cuts && !this.#stencilled) {
      const around = findLast(outer, ({ target }) => target === this.target)?.texels ?? placement.viewport;
      kept = [transformRect(placement.toTexels.clone().invert(), around)];
    }
    const shows = placement.alpha * placement.scale > 0;
    const { patches, size } = pack(context, shows && kept.length > 0 && context.canCopy ? kept : []);
    this.#patches = patches;
    if (patches.length > 0) {
      const saved = (this.#saved = context.scratch.getForCopy(`clip${outer.length}`, size, placement.target));
      context.offscreen(() => {
        for (const { texels, slot } of patches) context.scratch.copy(placement.target, texels, saved, slot.x, slot.y);
      });
    }

    if (this.#stencilled) this.#writeStencil('pushMaskBegin', 'pushMaskEnd');
  }

  /** The draw context must be back on the view that began this clip. */
  end(): void {
    const context = this.#context;
    const saved = this.#saved;
    if (saved) {
      context.setShape(this.#shape);
      unclip.uniforms.layer.set(this.#opacity, this.#fade);
      for (const { rect, texels, slot } of this.#patches) {
        setRect(common.outer, rect);
        context.sampleTarget(saved, { x: texels.x - slot.x, y: texels.y - slot.y });
        context.replace(unclip.variant(), 'whole', saved.source);
      }
    }
    if (!this.#stencilled) return;
    this.#writeStencil('popMaskBegin', 'popMaskEnd');
    // Pixi would leave the test on for good, for whatever shares the context.
    const { renderTarget, stencil } = context.renderer;
    if (renderTarget.getGpuRenderTarget(this.target).maskStackIndex === 0)
      stencil.setStencilMode(STENCIL_MODES.DISABLED, 0);
  }

  /** Goes through Pixi's own mask pipe, so that our clips and the host's masks nest. */
  #writeStencil(before: StencilAction, after: StencilAction): void {
    const { stencilMask } = this.#context.renderer.renderPipes;
    const run = (action: StencilAction): void => stencilMask.execute({ action } as never);
    run(before);
    drawRect(this.#context, this.bounds, CLEAR);
    run(after);
  }
}

/** The stencil can only cut between texels, and the corners must meet its edges there. */
function onWholeTexels(toTexels: Matrix, shape: Shape): Shape {
  const exact = transformRect(toTexels, shape);
  const [x, y] = [Math.round(exact.x), Math.round(exact.y)];
  const [width, height] = [Math.round(exact.x + exact.width) - x, Math.round(exact.y + exact.height) - y];
  const rect = transformRect(new Matrix().copyFrom(toTexels).invert(), { x, y, width, height });
  return { ...rect, radii: shape.radii, continuous: shape.continuous };
}

function cornerRects(shape: Shape): Rect[] {
  return cornersOf(shape).flatMap(({ extent }, corner) => {
    const x = corner === 0 || corner === 3 ? shape.x : shape.x + shape.width - extent;
    const y = corner < 2 ? shape.y : shape.y + shape.height - extent;
    return extent > 0 ? [{ x, y, width: extent, height: extent }] : [];
  });
}

/** For a shape with square corners. */
function endRects({ x, y, width, height }: Shape, length: number): Rect[] {
  return [x, x + width - length].map((start) => ({ x: start, y, width: length, height }));
}

/** Lays the visible patches side by side. */
function pack(
  context: DrawContext,
  rects: readonly Rect[],
): { patches: Patch[]; size: { width: number; height: number } } {
  const size = { width: 0, height: 0 };
  const patches = rects.flatMap((rect) => {
    const texels = context.placement.texelsOf(rect);
    if (!texels) return [];
    const slot = { x: size.width, y: 0 };
    size.width += texels.width;
    size.height = Math.max(size.height, texels.height);
    return [{ rect, texels, slot }];
  });
  return { patches, size };
}

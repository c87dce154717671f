import { STENCIL_MODES, type Texture } from 'pixi.js';
import unclipGlsl from '../../../../shaders/unclip.glsl?raw';
import { outsetRect, unionOf, type Rect } from '../../../foundation/layout/geometry.js';
import { setRect, type DrawContext } from '../gpu/draw-context.js';
import { common, Program, replay } from '../gpu/program.js';
import { isAntialiasedCanvas } from '../primitives/canvas-traits.js';
import { transformRect } from '../primitives/placement.js';
import { cornersOf, type Shape } from '../primitives/shape.js';
import { rectOf } from '../primitives/sides.js';
import type { Clip } from './clip.js';

const unclip = new Program({ name: 'unclip', glsl: unclipGlsl, uniforms: ['layer'], flags: [] });

interface Copy {
  readonly texels: Rect;
  /** Where they are kept in the saved texture. */
  readonly slot: { readonly x: number; readonly y: number };
}

interface Patch extends Copy {
  /** In the view's units. */
  readonly rect: Rect;
}

type StencilAction = 'pushMaskBegin' | 'pushMaskEnd' | 'popMaskBegin' | 'popMaskEnd';

/**
 * Clips what our shader cannot, such as a plain Pixi node, with no offscreen layer, so that a blur inside still sees the scene.
 * The stencil cuts to the rectangle. The pixels under the corners are saved first, and blended back afterwards.
 * A clip that is turned, or faded as one layer, saves all of its pixels.
 * Nothing nests inside Pixi's inverse mask, and a transient target forgets its stencil. There it saves all around it instead.
 */
export class FramebufferClip {
  /** Nothing that is drawn from now on stays outside the clip's rectangle. */
  cuts = false;
  /** Nothing that is drawn from now on stays outside its corners. */
  saves = false;
  readonly #context: DrawContext;
  readonly #clip: Clip;
  readonly #role: string;
  #patches: Patch[] = [];
  #saved: Texture | null = null;
  #stencilled = false;

  /** `depth` is how many clips are open around this one. */
  constructor(context: DrawContext, clip: Clip, depth: number) {
    this.#context = context;
    this.#clip = clip;
    this.#role = `clip${depth}`;
  }

  /** Whether `save` must do the cutting too, for want of a stencil. */
  get lacksStencil(): boolean {
    const { inverted, transient, masked } = this.#context.stencil;
    return inverted || (transient && !masked);
  }

  /** It has a level in the stencil. */
  get stencilled(): boolean {
    return this.#stencilled;
  }

  cut(): void {
    this.cuts = true;
    const bounds = this.#enter();
    const { placement } = this.#context;
    const covered = this.#clip.upright ? placement.texelsOf(bounds) : null;
    this.#stencilled = covered?.width !== placement.viewport.width || covered.height !== placement.viewport.height;
    if (this.#stencilled) this.#writeStencil('pushMaskBegin', 'pushMaskEnd');
  }

  save(): void {
    const context = this.#context;
    const { shape, upright, parent, toTexels } = this.#clip;
    const bounds = this.#enter();
    const { placement } = context;
    const rim = shape.edgeFade > 0 ? endRects(shape, shape.edgeFade) : cornerRects(shape);
    let kept = upright && shape.layerOpacity === 1 ? rim : [bounds];
    if (!this.cuts && this.lacksStencil) {
      kept = [transformRect(toTexels.clone().invert(), rectOf(parent?.visible ?? placement.sides))];
      this.cuts = true;
    }
    this.saves = true;
    const { patches, copies } = pack(context, placement.scale > 0 && kept.length > 0 && context.canCopy ? kept : []);
    this.#patches = patches;
    if (patches.length === 0) return;
    const size = copies.map(({ texels, slot }) => ({ ...texels, ...slot })).reduce(unionOf);
    const saved = (this.#saved = context.scratch.getForCopy(this.#role, size, placement.target));
    context.offscreen(() => context.scratch.copy(placement.target, copies, saved));
  }

  end(): void {
    const context = this.#context;
    const saved = this.#saved;
    const { shape, target } = this.#clip;
    if (saved) {
      this.#enter();
      context.setShape(shape);
      unclip.uniforms.layer.set(shape.layerOpacity, shape.edgeFade);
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
    if (renderTarget.getGpuRenderTarget(target).maskStackIndex === 0) stencil.setStencilMode(STENCIL_MODES.DISABLED, 0);
  }

  /** Gets ready to draw in the clip's coordinates. Returns the rectangle that the stencil lets through. */
  #enter(): Rect {
    const context = this.#context;
    const { shape, upright, toTexels } = this.#clip;
    context.placement.setTransform(toTexels);
    context.enter();
    return upright ? shape : outsetRect(shape, context.texel);
  }

  /** Goes through Pixi's own mask pipe, so that our clips and the host's masks nest. */
  #writeStencil(before: StencilAction, after: StencilAction): void {
    const { stencilMask } = this.#context.renderer.renderPipes;
    const run = (action: StencilAction): void => stencilMask.execute({ action } as never);
    setRect(common.outer, this.#enter());
    run(before);
    this.#context.quads.draw(replay.variant(), 'whole', 'normal');
    run(after);
  }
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

/**
 * Gives each visible patch a slot, side by side. Returns the copies that fill the slots, too.
 * Where that would be wider than the target, or each read is dear, one copy takes in all of them.
 */
function pack(context: DrawContext, rects: readonly Rect[]): { patches: Patch[]; copies: Copy[] } {
  const { placement, renderer } = context;
  let width = 0;
  const patches = rects.flatMap((rect) => {
    const texels = placement.texelsOf(rect);
    if (!texels) return [];
    width += texels.width;
    return [{ rect, texels, slot: { x: width - texels.width, y: 0 } }];
  });
  const apart = width <= placement.viewport.width && !isAntialiasedCanvas(renderer, placement.target);
  if (apart || patches.length === 0) return { patches, copies: patches };
  const all = patches.map(({ texels }) => texels).reduce(unionOf);
  return {
    patches: patches.map((patch) => ({ ...patch, slot: { x: patch.texels.x - all.x, y: patch.texels.y - all.y } })),
    copies: [{ texels: all, slot: { x: 0, y: 0 } }],
  };
}

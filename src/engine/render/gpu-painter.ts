import type { Batch, Container, Instruction, RenderOptions } from 'pixi.js';
import { outsetRect, type Rect } from '../../foundation/layout/geometry.js';
import { Batcher } from './batch/batcher.js';
import { ClipStack } from './clip/clip-stack.js';
import { boundsOfInstruction } from './clip/instruction-bounds.js';
import { FrameCounter } from './frame-counter.js';
import { DrawContext } from './gpu/draw-context.js';
import type { GpuRenderer } from './gpu/quads.js';
import { Backdrops } from './materials/backdrops.js';
import { MaterialCache } from './materials/material-cache.js';
import { drawShadow } from './paint/draw-shadow.js';
import { drawRect, drawSurface } from './paint/draw-surface.js';
import { drawText } from './paint/draw-text.js';
import { isHiddenLater } from './paint/occlusion.js';
import {
  ALL_LAYERS,
  CLIP,
  imageShape,
  SURFACE,
  UNDERLAY,
  type Paint,
  type PaintGroup,
  type Painter,
} from './paint/paint.js';
import { Tessellator } from './paint/tessellator.js';
import { transformRect } from './primitives/placement.js';
import { sidesAround } from './primitives/sides.js';
import { TextAtlas } from './text/text-atlas.js';
import type { TextRun } from './text/text-run.js';

/** Draws views on WebGL and WebGPU, in the order of their layers. Materials are drawn directly, and all else in batches. */
export class GpuPainter implements Painter {
  readonly #context: DrawContext;
  readonly #batcher: Batcher;
  readonly #clips: ClipStack;
  readonly #shapes: Tessellator;
  readonly #atlas: TextAtlas;
  readonly #backdrops: Backdrops;
  readonly #cached: MaterialCache;
  /** Views whose shadow and material a group has drawn in this frame. */
  readonly #drawnByGroup = new Set<Paint>();
  readonly #frames = new FrameCounter();
  #toCanvas = true;
  #drew = false;
  #frameEnded = false;

  constructor(renderer: GpuRenderer) {
    const context = (this.#context = new DrawContext(
      renderer,
      () => this.#batcher.flush(),
      () => this.#clips.restoreStencil(),
    ));
    this.#batcher = new Batcher(context);
    this.#clips = new ClipStack(context, this.#batcher);
    this.#shapes = new Tessellator(context, this.#clips);
    this.#atlas = new TextAtlas(renderer);
    this.#backdrops = new Backdrops(context);
    this.#cached = new MaterialCache(context);
    renderer.runners.prerender.add(this);
    renderer.runners.postrender.add(this);
    renderer.runners.contextChange.add(this);
    renderer.on('resize', this.#forgetPictures, this);
  }

  /** Called by the renderer. A render that threw never reached `postrender`. */
  prerender({ target }: RenderOptions): void {
    this.#endRender();
    this.#toCanvas = target === this.#context.renderer.view.renderTarget;
    this.#context.quads.beginFrame();
    this.#context.scratch.collect();
    this.#batcher.beginFrame();
    if (this.#frameEnded) this.#atlas.beginFrame();
    this.#frameEnded = false;
  }

  /** Called by the renderer. */
  postrender({ container }: RenderOptions): void {
    this.#frameEnded = this.#frames.endsFrame({ root: container.uid, toCanvas: this.#toCanvas, drewViews: this.#drew });
    this.#endRender();
  }

  /** Called by the renderer. */
  contextChange(): void {
    this.#forgetPictures();
    this.#atlas.clear();
  }

  open(paint: Paint, layers = ALL_LAYERS): void {
    const shapes = this.#shapes;
    const shows = this.#place(paint);
    if (shows && layers & UNDERLAY && (paint.shadow || paint.material) && !this.#drawnByGroup.has(paint))
      this.#drawUnderlay(paint);
    const clip = paint.clip && layers & CLIP ? this.#clips.push(paint) : null;
    if (shows && layers & SURFACE) {
      // Inside a clip the fill is square: smoothing its corners twice would leave a fringe.
      if (paint.art) paint.art.onGpu(shapes, paint);
      else if (!clip) drawSurface(shapes, paint, paint.fill, paint.image || paint.clip ? null : paint.border);
      else if (paint.fill)
        drawRect(shapes, clip.upright ? clip.shape : outsetRect(paint, this.#context.texel), paint.fill);
      if (paint.image) paint.image.painter.onGpu(shapes, imageShape(paint, paint.image), paint.image);
      if ((paint.image ?? paint.art) && !paint.clip) drawSurface(shapes, paint, null, paint.border);
    }
    if (paint.group && layers & CLIP) this.openGroup(paint, paint.group);
  }

  openGroup(paint: Paint, group: PaintGroup): void {
    const context = this.#context;
    context.place(paint.node);
    if (context.placement.alpha * context.placement.scale === 0 || !context.canSample) return;
    const members = group.draw(
      context,
      paint,
      (rect, ...rest) => {
        this.#prepareClips(rect);
        return this.#backdrops.behind(paint, rect, ...rest);
      },
      (member) => member.shadow && this.#place(member) && drawShadow(this.#shapes, member, member.shadow),
    );
    for (const member of members) this.#drawnByGroup.add(member);
  }

  close(paint: Paint, layers = ALL_LAYERS): void {
    this.#context.placement.updateTarget(this.#context.renderer);
    if (layers & CLIP) this.#clips.pop();
    const { foreground, border } = paint;
    if (layers & SURFACE && (foreground || border) && this.#place(paint))
      drawSurface(this.#shapes, paint, foreground, border);
  }

  drawText(node: Container, run: TextRun): void {
    const { placement } = this.#context;
    this.#context.place(node);
    if (placement.alpha * placement.scale > 0) drawText(this.#shapes, run, this.#atlas);
  }

  flush(next?: Instruction): void {
    const { placement, renderer } = this.#context;
    this.#drew = true;
    placement.updateTarget(renderer);
    // A cached render group only refreshes its texture here. A sprite of that follows.
    const prepares = next && this.#clips.top && next.renderPipeId !== 'renderGroup';
    const drew = prepares && this.#clips.prepare(boundsOfInstruction(next, placement.groupToTexels));
    // A batch that follows another takes its shader for granted.
    if (drew && next.renderPipeId === 'batch') (next as Batch).action = 'startBatch';
    this.#batcher.flush();
  }

  destroy(): void {
    const { renderer } = this.#context;
    for (const runner of ['prerender', 'postrender', 'contextChange'] as const) renderer.runners[runner].remove(this);
    renderer.off('resize', this.#forgetPictures, this);
    this.#atlas.clear();
    this.#batcher.destroy();
    this.#context.destroy();
  }

  #endRender(): void {
    this.#drew = false;
    this.#clips.clear();
    if (this.#drawnByGroup.size > 0) this.#drawnByGroup.clear();
    this.#backdrops.beginFrame();
    this.#cached.beginFrame();
  }

  #forgetPictures(): void {
    this.#backdrops.forget();
    this.#cached.forget();
    this.#context.scratch.clear();
  }

  /** Makes the paint's place the present one. Returns whether the paint has anything to draw. */
  #place(paint: Paint): boolean {
    const { placement } = this.#context;
    this.#context.place(paint.node);
    return !paint.isBlank && placement.alpha * paint.width * paint.height * placement.scale > 0;
  }

  /** A material's shader knows nothing of clips. */
  #prepareClips(area: Rect): void {
    this.#clips.prepare(sidesAround(transformRect(this.#context.placement.toTexels, area)));
  }

  #drawUnderlay(paint: Paint): void {
    const context = this.#context;
    const { shadow } = paint;
    const material =
      paint.material && !paint.covered && this.#shapes.shows(paint) && !isHiddenLater(paint) ? paint.material : null;
    const samples = material?._samples && paint.quality !== 'flat' && context.canSample;
    const isDirect = material && (samples || material._fades);
    if (isDirect) this.#prepareClips(material._shapeOn(paint));
    // Captured first, so that a panel does not blur its own shadow.
    const backdrop = samples ? this.#backdrops.behind(paint, paint, material.sigma) : null;
    if (shadow) drawShadow(this.#shapes, paint, shadow);
    if (!material || (samples && !backdrop)) return;
    if (!isDirect)
      return drawSurface(this.#shapes, material._shapeOn(paint), material._flatTint(paint), null, 'normal');
    context.enter();
    if (!backdrop || !this.#cached.draw(paint, material, backdrop)) material._draw(context, paint, backdrop);
  }
}

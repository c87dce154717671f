import { outsetRect, overlaps } from '../layout/geometry.js';
import { Backdrops } from './materials/backdrops.js';
import { DrawContext } from './gpu/draw-context.js';
import { Clip } from './paint/clip.js';
import { drawImage } from './paint/draw-image.js';
import { drawShadow, shadowReach } from './paint/draw-shadow.js';
import { drawRect, drawSurface } from './paint/draw-surface.js';
import { isHiddenLater } from './paint/occlusion.js';
import { imageShape, type Paint, type PaintGroup, type Painter } from './paint/paint.js';
import type { GpuRenderer } from './gpu/quads.js';
import { MaterialCache } from './materials/material-cache.js';

/** Draws views on WebGL and WebGPU, in the order of their layers. */
export class GpuPainter implements Painter {
  readonly #context: DrawContext;
  readonly #backdrops: Backdrops;
  readonly #cached: MaterialCache;
  readonly #clips: Clip[] = [];
  /** Views whose shadow and material a group has drawn in this frame. */
  readonly #drawnByGroup = new Set<Paint>();

  constructor(renderer: GpuRenderer) {
    this.#context = new DrawContext(renderer);
    this.#backdrops = new Backdrops(this.#context);
    this.#cached = new MaterialCache(this.#context);
    renderer.runners.prerender.add(this);
    renderer.runners.postrender.add(this);
    renderer.runners.contextChange.add(this);
    renderer.on('resize', this.contextChange, this);
  }

  /** Called by the renderer. A frame that threw never reached `postrender`. */
  prerender(): void {
    this.postrender();
    this.#context.quads.beginFrame();
    this.#context.scratch.collect();
  }

  /** Called by the renderer. */
  postrender(): void {
    if (this.#clips.length > 0) this.#clips.length = 0;
    if (this.#drawnByGroup.size > 0) this.#drawnByGroup.clear();
    this.#backdrops.beginFrame();
    this.#cached.beginFrame();
  }

  /** Called by the renderer. */
  contextChange(): void {
    this.#backdrops.forget();
    this.#cached.forget();
    this.#context.scratch.clear();
  }

  open(paint: Paint): void {
    const context = this.#context;
    context.enter(paint.node);
    const shows = this.#shows(paint);
    if (shows && !this.#drawnByGroup.has(paint)) this.#drawUnderlay(paint);
    const clip = paint.clip ? new Clip(context, paint, this.#clips) : null;
    if (clip) this.#clips.push(clip);

    if (shows) {
      // Inside a clip the fill is square: smoothing its corners twice would leave a fringe.
      if (!clip) drawSurface(context, paint, paint.fill, paint.image ? null : paint.border);
      else if (paint.fill) drawRect(context, clip.bounds, paint.fill);
      if (paint.image) drawImage(context, imageShape(paint, paint.image), paint.image);
      if (paint.image && !clip) drawSurface(context, paint, null, paint.border);
    }
    if (paint.group) this.openGroup(paint, paint.group);
  }

  openGroup(paint: Paint, group: PaintGroup): void {
    const { placement } = this.#context;
    this.#context.enter(paint.node);
    if (placement.alpha * placement.scale === 0 || !this.#context.canSample) return;
    const members = group.draw(this.#context, paint, (...request) => this.#backdrops.behind(paint, ...request));
    for (const member of members) this.#drawnByGroup.add(member);
  }

  close(paint: Paint): void {
    this.#context.enter(paint.node);
    this.#clips.pop()?.end();
    if (this.#shows(paint)) drawSurface(this.#context, paint, null, paint.border);
  }

  destroy(): void {
    const { renderer } = this.#context;
    for (const runner of ['prerender', 'postrender', 'contextChange'] as const) renderer.runners[runner].remove(this);
    renderer.off('resize', this.contextChange, this);
    this.#context.destroy();
  }

  #shows(paint: Paint): boolean {
    const { placement } = this.#context;
    if (paint.isBlank || placement.alpha === 0 || paint.width * paint.height * placement.scale === 0) return false;
    const texels = placement.texelsOf(paint.shadow ? outsetRect(paint, shadowReach(paint.shadow)) : paint);
    const reaches = (clip: Clip): boolean =>
      clip.target !== placement.target || (clip.texels !== null && overlaps(clip.texels, texels!));
    return texels !== null && this.#clips.every(reaches);
  }

  #drawUnderlay(paint: Paint): void {
    const { shadow } = paint;
    const material = paint.material && !paint.covered && !isHiddenLater(paint) ? paint.material : null;
    const samples = material?._samples && paint.quality !== 'flat' && this.#context.canSample;
    // Captured first, so that a panel does not blur its own shadow.
    const backdrop = samples ? this.#backdrops.behind(paint, paint, material.sigma) : null;
    if (shadow) drawShadow(this.#context, paint, shadow);
    if (!material || (samples && !backdrop)) return;
    if (!backdrop || !this.#cached.draw(paint, material, backdrop)) material._draw(this.#context, paint, backdrop);
  }
}

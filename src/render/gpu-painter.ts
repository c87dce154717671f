import { outsetRect } from '../layout/geometry.js';
import { alignToGrid, captureBackdrop, type Backdrop } from './backdrop.js';
import { planBlur } from './blur-plan.js';
import { Brush } from './brush.js';
import { Clip } from './clip.js';
import { drawImage } from './draw-image.js';
import { drawShadow, shadowReach } from './draw-shadow.js';
import { drawRect, drawSurface } from './draw-surface.js';
import type { Material } from './material.js';
import { imageShape, type Paint, type Painter } from './paint.js';
import type { GpuRenderer } from './quads.js';

/** Draws views on WebGL and WebGPU, in the order of their layers. */
export class GpuPainter implements Painter {
  readonly #brush: Brush;
  readonly #clips: Clip[] = [];

  constructor(renderer: GpuRenderer) {
    this.#brush = new Brush(renderer);
    renderer.runners.prerender.add(this);
    renderer.runners.contextChange.add(this);
    renderer.on('resize', this.contextChange, this);
  }

  /** Called by the renderer. */
  prerender(): void {
    this.#clips.length = 0;
    this.#brush.quads.beginFrame();
    this.#brush.scratch.collect();
  }

  /** Called by the renderer. */
  contextChange(): void {
    this.#brush.scratch.clear();
  }

  open(paint: Paint): void {
    const brush = this.#brush;
    brush.enter(paint.node);
    const shows = this.#shows(paint);
    if (shows) this.#drawUnderlay(paint);
    const clip = paint.clip ? new Clip(brush, paint, this.#clips.length) : null;
    if (clip) this.#clips.push(clip);
    if (!shows) return;

    // Inside a clip the fill is square: smoothing its corners twice would leave a fringe.
    if (!clip) drawSurface(brush, paint, paint.fill, paint.image ? null : paint.border);
    else if (paint.fill) drawRect(brush, clip.bounds, paint.fill);
    if (!paint.image) return;
    drawImage(brush, imageShape(paint, paint.image), paint.image);
    if (!clip) drawSurface(brush, paint, null, paint.border);
  }

  close(paint: Paint): void {
    this.#brush.enter(paint.node);
    this.#clips.pop()?.end();
    if (this.#shows(paint)) drawSurface(this.#brush, paint, null, paint.border);
  }

  destroy(): void {
    const { renderer } = this.#brush;
    renderer.runners.prerender.remove(this);
    renderer.runners.contextChange.remove(this);
    renderer.off('resize', this.contextChange, this);
    this.#brush.destroy();
  }

  #shows(paint: Paint): boolean {
    const { placement } = this.#brush;
    if (paint.isBlank || placement.alpha === 0 || paint.width * paint.height * placement.scale === 0) return false;
    return placement.texelsOf(paint.shadow ? outsetRect(paint, shadowReach(paint.shadow)) : paint) !== null;
  }

  #drawUnderlay(paint: Paint): void {
    const { material, shadow } = paint;
    // Captured first, so that a panel does not blur its own shadow.
    const backdrop = material && this.#capture(paint, material);
    if (shadow) drawShadow(this.#brush, paint, shadow);
    if (material && backdrop) material._draw(this.#brush, paint, backdrop);
  }

  #capture(paint: Paint, material: Material): Backdrop | null {
    const { placement } = this.#brush;
    if (paint.covered || !placement.texelsOf(paint)) return null;
    const plan = planBlur(material.sigma * placement.scale);
    const area = alignToGrid(placement.texelsOf(paint, plan.margin)!, placement.viewport, plan.reduction);
    return captureBackdrop(this.#brush, area, plan, 'backdrop');
  }
}

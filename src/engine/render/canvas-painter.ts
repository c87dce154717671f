import { Matrix, type CanvasRenderer, type Container } from 'pixi.js';
import { boundsOf, overlaps } from '../../foundation/layout/geometry.js';
import { imageShape, type Paint, type Painter, type ShadowPaint } from './paint/paint.js';
import { toCss, toRgba, type Rgba } from './primitives/color.js';
import { inheritedColor, transformRect } from './primitives/placement.js';
import type { Shape } from './primitives/shape.js';
import { paintRun, type TextRun } from './text/text-run.js';

/** Far enough to lie outside any canvas. */
const EVERYWHERE = 1e5;

export function outline({ x, y, width, height, radii }: Shape, inset = 0): Path2D {
  const path = new Path2D();
  const room = Math.min(width, height) / 2;
  const corners = radii.map((radius) => Math.max(0, Math.min(radius, room) - inset));
  if (room <= inset) return path;
  corners.forEach((radius, corner) => {
    const reach = inset + radius;
    const centreX = corner === 0 || corner === 3 ? x + reach : x + width - reach;
    const centreY = corner < 2 ? y + reach : y + height - reach;
    path.arc(centreX, centreY, radius, ((corner + 2) * Math.PI) / 2, ((corner + 3) * Math.PI) / 2);
  });
  path.closePath();
  return path;
}

function reachesCanvas(context: CanvasRenderingContext2D, paint: Paint): boolean {
  const { a, b, c, d, e, f } = context.getTransform();
  return overlaps(transformRect(new Matrix(a, b, c, d, e, f), boundsOf(paint)), boundsOf(context.canvas));
}

/** Draws views on Pixi's last resort, the 2D canvas. Materials become a flat tint, and corners quarter circles. */
export class CanvasPainter implements Painter {
  readonly #renderer: CanvasRenderer;
  readonly #color = new Float32Array(4);

  constructor(renderer: CanvasRenderer) {
    this.#renderer = renderer;
  }

  open(paint: Paint): void {
    const context = this.#enter(paint);
    if (paint.shadow) drawShadow(context, paint, paint.shadow);
    if (paint.material && !paint.covered) fill(context, outline(paint), paint.material._flatTint(paint));
    // Drawing a picture keeps its pixels in memory.
    const showsPictures = (paint.art ?? paint.image) !== null && reachesCanvas(context, paint);
    if (paint.art && showsPictures) paint.art.onCanvas(context, paint);
    else if (paint.fill) fill(context, outline(paint), paint.fill);
    if (paint.image && showsPictures)
      paint.image.painter.onCanvas(context, imageShape(paint, paint.image), paint.image);
    if (!paint.clip) return drawBorder(context, paint);
    context.save();
    context.clip(outline(paint));
    // The nearest that a 2D canvas comes to fading a layer without drawing it elsewhere first.
    const { worldColor } = this.#renderer.globalUniforms.globalUniformData;
    const alpha = Math.round((worldColor >>> 24) * paint.layerOpacity);
    this.#renderer.globalUniforms.push({ worldColor: (alpha << 24) | (worldColor & 0xffffff) });
  }

  close(paint: Paint): void {
    this.#renderer.globalUniforms.pop();
    // Pixi caches the blend mode, which must match what `restore` brings back.
    this.#renderer.canvasContext.setBlendMode(paint.node.groupBlendMode);
    this.#renderer.canvasContext.activeContext.restore();
    const context = this.#enter(paint);
    if (paint.foreground) fill(context, outline(paint), paint.foreground);
    drawBorder(context, paint);
  }

  /** With no bitmap in between, text of any size takes no memory. */
  drawText(node: Container, run: TextRun): void {
    const context = this.#enter({ node });
    const tint = this.#color;
    if (tint[3] === 0) return;
    const isTinted = !run.paint && tint.some((channel) => channel !== tint[3]);
    const tinted = (color: Rgba): Rgba => color.map((value, at) => (value * tint[at]!) / tint[3]!) as unknown as Rgba;
    context.save();
    paintRun(context, run, isTinted ? toCss(tinted(toRgba('Label: color', run.color))) : run.color);
    context.restore();
  }

  destroy(): void {}

  #enter({ node }: Pick<Paint, 'node'>): CanvasRenderingContext2D {
    const system = this.#renderer.canvasContext;
    system.setBlendMode(node.groupBlendMode);
    system.setContextTransform(node.groupTransform);
    inheritedColor(this.#renderer, node, this.#color);
    system.activeContext.globalAlpha = this.#color[3]!;
    return system.activeContext as unknown as CanvasRenderingContext2D;
  }
}

function fill(context: CanvasRenderingContext2D, path: Path2D, color: Rgba): void {
  context.fillStyle = toCss(color);
  context.fill(path, 'evenodd');
}

function drawBorder(context: CanvasRenderingContext2D, paint: Paint): void {
  if (!paint.border) return;
  const ring = outline(paint);
  ring.addPath(outline(paint, paint.border.width));
  fill(context, ring, paint.border.color);
}

function drawShadow(context: CanvasRenderingContext2D, shape: Shape, shadow: ShadowPaint): void {
  const { a, b, c, d } = context.getTransform();
  const outside = outline(shape);
  outside.rect(-EVERYWHERE, -EVERYWHERE, 2 * EVERYWHERE, 2 * EVERYWHERE);
  context.save();
  context.clip(outside, 'evenodd');
  // Canvas shadows ignore the transform.
  context.shadowColor = toCss(shadow.color);
  context.shadowBlur = 2 * shadow.sigma * Math.hypot(a, b);
  context.shadowOffsetX = a * shadow.offsetX + c * shadow.offsetY;
  context.shadowOffsetY = b * shadow.offsetX + d * shadow.offsetY;
  fill(context, outline(shape, 0.5), [0, 0, 0, 1]);
  context.restore();
}

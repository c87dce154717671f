import { canvasUtils, Matrix } from 'pixi.js';
import { outline } from './canvas-painter.js';
import { drawImage } from './paint/draw-image.js';
import type { ImagePaint, ImagePainter } from './paint/paint.js';
import { createContext } from './primitives/canvas.js';
import { toCss, type Rgba } from './primitives/color.js';
import type { Shape } from './primitives/shape.js';

export const IMAGE_PAINTER: ImagePainter = { onGpu: drawImage, onCanvas };

function onCanvas(context: CanvasRenderingContext2D, shape: Shape, paint: ImagePaint): void {
  const { rect, ink } = paint;
  const { a, b } = context.getTransform();
  const texture = paint.textureAt?.(rect.width * Math.hypot(a, b)) ?? paint.texture;
  const source = texture.destroyed ? null : canvasUtils.getCanvasSource(texture);
  if (!source || rect.width === 0 || rect.height === 0) return;
  const { pixelWidth, pixelHeight, resolution } = texture.source;
  texture.textureMatrix.update();
  const toView = new Matrix()
    .copyFrom(texture.textureMatrix.mapCoord)
    .scale(pixelWidth, pixelHeight)
    .invert()
    .scale(rect.width, rect.height)
    .translate(rect.x, rect.y);
  const { x, y, width, height } = texture.frame.clone().scale(resolution);
  context.save();
  context.clip(outline(shape));
  context.transform(toView.a, toView.b, toView.c, toView.d, toView.tx, toView.ty);
  if (ink) context.drawImage(inked(source, { x, y, width, height }, ink), x, y);
  else context.drawImage(source, x, y, width, height, x, y, width, height);
  context.restore();
}

function inked(source: CanvasImageSource, frame: ImagePaint['rect'], ink: Rgba): CanvasImageSource {
  const context = createContext(Math.ceil(frame.width), Math.ceil(frame.height));
  const { canvas } = context;
  context.drawImage(source, -frame.x, -frame.y);
  context.globalCompositeOperation = 'source-in';
  context.fillStyle = toCss(ink);
  context.fillRect(0, 0, canvas.width, canvas.height);
  return canvas;
}

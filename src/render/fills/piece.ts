import { canvasUtils, Matrix, type Texture } from 'pixi.js';
import { intersectionOf, outsetRect, type Rect } from '../../layout/geometry.js';
import { BLENDED, DETAIL, setVector, SHAPED, STYLE, TEXTURED, vertex } from '../batch/vertex.js';
import { outline } from '../canvas-painter.js';
import { setSampling, type Sampling } from '../paint/sampling.js';
import type { Tessellator } from '../paint/tessellator.js';
import { WHITE } from '../primitives/color.js';
import { transformRect } from '../primitives/placement.js';
import type { Shape } from '../primitives/shape.js';

/** A part of a texture, stretched over a part of a view. */
export interface Piece {
  /** In the texture's own units, before an atlas trimmed or turned it. */
  readonly from: Rect;
  readonly to: Rect;
}

/** What is drawn on `area`: a texture's source, under `toUv`, and never sampled beyond `frame`. */
export interface Patch {
  readonly area: Rect;
  readonly toUv: Matrix;
  readonly frame: Rect;
}

const FEATURES = BLENDED | TEXTURED | SHAPED;

/** `null` if the atlas has trimmed all of it away. With `mirrorWidth`, it is turned round within a view that wide. */
export function patchOf(texture: Texture, { from, to }: Piece, mirrorWidth: number | null): Patch | null {
  const kept = texture.trim ? intersectionOf(from, texture.trim) : from;
  if (kept.width <= 0 || kept.height <= 0 || to.width <= 0 || to.height <= 0) return null;
  const toView = new Matrix()
    .translate(-from.x, -from.y)
    .scale(to.width / from.width, to.height / from.height)
    .translate(to.x, to.y);
  if (mirrorWidth !== null) toView.scale(-1, 1).translate(mirrorWidth, 0);
  const ownToUv = new Matrix()
    .scale(1 / texture.orig.width, 1 / texture.orig.height)
    .prepend(texture.textureMatrix.mapCoord);
  return {
    area: transformRect(toView, kept),
    frame: transformRect(ownToUv, kept),
    toUv: toView.invert().prepend(ownToUv),
  };
}

/** Adds a patch to the batches, cut to `shape`. */
export function drawPatch(
  to: Tessellator,
  shape: Shape,
  { source }: Texture,
  { area, toUv, frame }: Patch,
  sampling: Sampling = 'smooth',
): void {
  const [left, right] = sampledSpan(frame.x, frame.width, source.pixelWidth, sampling);
  const [top, bottom] = sampledSpan(frame.y, frame.height, source.pixelHeight, sampling);
  setVector(DETAIL, left, top, right, bottom);
  setSampling(to, source, toUv, sampling);
  vertex[STYLE + 2] = Number(source.alphaMode === 'no-premultiply-alpha');
  to.setColor(WHITE);
  to.add({
    area: reachingOut(area, shape, to.context.texel),
    shape,
    features: FEATURES,
    core: FEATURES,
    inset: 0,
    blend: to.context.blend,
    texture: source,
    toUv,
  });
}

/** Sampling stays half a texel inside a stretch of an axis, clear of the next slice and of an atlas's other pictures. */
function sampledSpan(start: number, length: number, texels: number, sampling: Sampling): [number, number] {
  if (sampling === 'pixelated')
    return [
      (Math.floor(start * texels + 1e-3) + 0.5) / texels,
      (Math.ceil((start + length) * texels - 1e-3) - 0.5) / texels,
    ];
  const inset = Math.min(0.5 / texels, length / 2);
  return [start + inset, start + length - inset];
}

/** A side of `area` that lies on the shape's edge reaches past it, so that the edge is smoothed. */
function reachingOut(area: Rect, shape: Rect, reach: number): Rect {
  const [inner, outer] = [outsetRect(shape, -1e-3), outsetRect(shape, reach)];
  const [x, y] = [area.x < inner.x ? outer.x : area.x, area.y < inner.y ? outer.y : area.y];
  const right = area.x + area.width > inner.x + inner.width ? outer.x + outer.width : area.x + area.width;
  const bottom = area.y + area.height > inner.y + inner.height ? outer.y + outer.height : area.y + area.height;
  return { x, y, width: right - x, height: bottom - y };
}

export function drawPatchesOnCanvas(
  context: CanvasRenderingContext2D,
  shape: Shape,
  texture: Texture,
  patches: readonly Patch[],
  sampling: Sampling,
): void {
  const image = canvasUtils.getCanvasSource(texture);
  const { pixelWidth, pixelHeight } = texture.source;
  if (!image) return;
  context.save();
  context.clip(outline(shape));
  context.imageSmoothingEnabled = sampling !== 'pixelated';
  const base = context.getTransform();
  for (const { toUv, frame } of patches) {
    const { a, b, c, d, tx, ty } = toUv.clone().scale(pixelWidth, pixelHeight).invert();
    const [x, y, width, height] = [
      frame.x * pixelWidth,
      frame.y * pixelHeight,
      frame.width * pixelWidth,
      frame.height * pixelHeight,
    ];
    // As on the GPU, smoothing stays half a texel inside.
    const [across, down] = [width, height].map((side) =>
      context.imageSmoothingEnabled ? Math.min(0.5, side / 4) : 0,
    ) as [number, number];
    context.setTransform(base);
    context.transform(a, b, c, d, tx, ty);
    context.drawImage(image, x + across, y + down, width - 2 * across, height - 2 * down, x, y, width, height);
  }
  context.restore();
}

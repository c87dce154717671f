import { canvasUtils, groupD8, Matrix, type Texture } from 'pixi.js';
import { intersectionOf, outsetRect, type Rect } from '../../../foundation/layout/geometry.js';
import type { Piece } from '../../../foundation/layout/slicing.js';
import { BLENDED, DETAIL, setVector, SHAPED, STYLE, TEXTURED, vertex } from '../batch/vertex.js';
import { outline } from '../canvas-painter.js';
import { setSampling, type Sampling } from '../paint/sampling.js';
import type { Tessellator } from '../paint/tessellator.js';
import { createContext } from '../primitives/canvas.js';
import { WHITE } from '../primitives/color.js';
import { transformRect } from '../primitives/placement.js';
import type { Shape } from '../primitives/shape.js';

/** What is drawn on `area`: a texture's source, under `toUv`, and never sampled beyond `frame`. */
export interface Patch {
  readonly area: Rect;
  readonly toUv: Matrix;
  readonly frame: Rect;
  /** Along which of the source's axes `frame` repeats. */
  readonly wraps?: { readonly u: boolean; readonly v: boolean } | undefined;
}

const ONCE = { x: 1, y: 1 };
const FEATURES = BLENDED | TEXTURED | SHAPED;

/** `null` if the atlas has trimmed all of it away. With `mirrorWidth`, it is turned round within a view that wide. */
export function patchOf(
  texture: Texture,
  { from, to, repeats = ONCE }: Piece,
  mirrorWidth: number | null,
): Patch | null {
  const kept = texture.trim ? intersectionOf(from, texture.trim) : from;
  if (kept.width <= 0 || kept.height <= 0 || to.width <= 0 || to.height <= 0) return null;
  const toView = new Matrix()
    .translate(-from.x, -from.y)
    .scale(to.width / (from.width * repeats.x), to.height / (from.height * repeats.y))
    .translate(to.x, to.y);
  if (mirrorWidth !== null) toView.scale(-1, 1).translate(mirrorWidth, 0);
  const ownToUv = new Matrix()
    .scale(1 / texture.orig.width, 1 / texture.orig.height)
    .prepend(texture.textureMatrix.mapCoord);
  const isTurned = groupD8.isVertical(texture.rotate);
  const wraps = { u: repeats[isTurned ? 'y' : 'x'] > 1, v: repeats[isTurned ? 'x' : 'y'] > 1 };
  return {
    wraps: wraps.u || wraps.v ? wraps : undefined,
    area: transformRect(toView, {
      x: kept.x,
      y: kept.y,
      width: kept.width * repeats.x,
      height: kept.height * repeats.y,
    }),
    frame: transformRect(ownToUv, kept),
    toUv: toView.invert().prepend(ownToUv),
  };
}

/** Adds a patch to the batches, cut to `shape`. */
export function drawPatch(
  to: Tessellator,
  shape: Shape,
  { source }: Texture,
  { area, toUv, frame, wraps }: Patch,
  sampling: Sampling = 'smooth',
): void {
  const [left, right] = sampledSpan(frame.x, frame.width, source.pixelWidth, sampling, wraps?.u);
  const [top, bottom] = sampledSpan(frame.y, frame.height, source.pixelHeight, sampling, wraps?.v);
  setVector(DETAIL, left, top, right, bottom);
  // Where the picture wraps, a GPU would take the jump for a reduction, and read a mipmap.
  setSampling(to, source, toUv, wraps && sampling === 'smooth' ? 'sharp' : sampling);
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
function sampledSpan(
  start: number,
  length: number,
  texels: number,
  sampling: Sampling,
  wraps = false,
): [number, number] {
  // The shader takes ends that are the wrong way round as a stretch to repeat.
  if (wraps) return [start + length, start];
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
  const inner = outsetRect(shape, -1e-3);
  const outer = outsetRect(shape, reach);
  const x = area.x < inner.x ? outer.x : area.x;
  const y = area.y < inner.y ? outer.y : area.y;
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
  for (const { area, toUv, frame, wraps } of patches) {
    const { a, b, c, d, tx, ty } = toUv.clone().scale(pixelWidth, pixelHeight).invert();
    const x = frame.x * pixelWidth;
    const y = frame.y * pixelHeight;
    const width = frame.width * pixelWidth;
    const height = frame.height * pixelHeight;
    // As on the GPU, smoothing stays half a texel inside.
    const [across, down] = [width, height].map((side) =>
      context.imageSmoothingEnabled ? Math.min(0.5, side / 4) : 0,
    ) as [number, number];
    context.setTransform(base);
    context.transform(a, b, c, d, tx, ty);
    if (wraps) {
      const tile = createContext(Math.ceil(width), Math.ceil(height));
      tile.drawImage(image, -x, -y);
      const covered = transformRect(toUv.clone().scale(pixelWidth, pixelHeight), area);
      context.translate(x, y);
      context.fillStyle = context.createPattern(tile.canvas, 'repeat')!;
      context.fillRect(covered.x - x, covered.y - y, covered.width, covered.height);
    } else context.drawImage(image, x + across, y + down, width - 2 * across, height - 2 * down, x, y, width, height);
  }
  context.restore();
}

import { Matrix, type Texture } from 'pixi.js';
import { intersectionOf, outsetRect, type Rect } from '../../../foundation/layout/geometry.js';
import { BLENDED, DETAIL, setVector, SHAPED, STYLE, TEXTURED, vertex } from '../batch/vertex.js';
import { WHITE } from '../primitives/color.js';
import type { Shape } from '../primitives/shape.js';
import type { ImagePaint } from './paint.js';
import { setSampling } from './sampling.js';
import type { Tessellator } from './tessellator.js';

/** What the shader makes of a texel: leaves it, multiplies it by its alpha, or keeps only that. */
const PREMULTIPLIED = 0;
const STRAIGHT = 1;
const INKED = 2;

const toUv = new Matrix();

export function drawImage(to: Tessellator, shape: Shape, paint: ImagePaint): void {
  if (shape.width <= 0 || shape.height <= 0 || !to.shows(shape)) return;
  const { rect, ink } = paint;
  const texture = paint.textureAt?.(rect.width * to.placement.scale) ?? paint.texture;
  if (texture.destroyed || texture.source.destroyed) return;
  const { source, frame, textureMatrix } = texture;

  textureMatrix.update();
  toUv.set(1 / rect.width, 0, 0, 1 / rect.height, -rect.x / rect.width, -rect.y / rect.height);
  toUv.prepend(textureMatrix.mapCoord);
  // Sampling stays half a texel inside the frame, clear of an atlas's other pictures.
  const halfU = 0.5 / source.pixelWidth;
  const halfV = 0.5 / source.pixelHeight;
  const right = frame.right / source.width;
  const bottom = frame.bottom / source.height;
  setVector(DETAIL, frame.x / source.width + halfU, frame.y / source.height + halfV, right - halfU, bottom - halfV);
  const readsOnce = setSampling(to, source, toUv, 'smooth');
  const mode = ink ? INKED : source.alphaMode === 'no-premultiply-alpha' ? STRAIGHT : PREMULTIPLIED;
  vertex[STYLE + 2] = mode;
  to.setColor(ink ?? WHITE);

  const isWhole =
    frame.width === source.width && frame.height === source.height && source.style.addressModeU === 'clamp-to-edge';
  const features = BLENDED | TEXTURED | SHAPED;
  const core = isWhole && readsOnce && mode === PREMULTIPLIED ? BLENDED | TEXTURED : features;
  const area = texture.trim ? intersectionOf(trimmedArea(texture, rect), outsetRect(shape, to.context.texel)) : null;
  to.add({ area, shape, features, core, inset: 0, blend: to.context.blend, texture: source, toUv });
}

/** The part of `rect` that an atlas has kept of the picture. */
function trimmedArea({ trim, orig }: Texture, rect: Rect): Rect {
  const across = rect.width / orig.width;
  const down = rect.height / orig.height;
  return {
    x: rect.x + trim.x * across,
    y: rect.y + trim.y * down,
    width: trim.width * across,
    height: trim.height * down,
  };
}

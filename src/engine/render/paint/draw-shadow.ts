import { BLENDED, DETAIL, setVector, SHADOWED, SHAPED, SLOT, vertex } from '../batch/vertex.js';
import type { Shape } from '../primitives/shape.js';
import type { ShadowPaint } from './paint.js';
import type { Tessellator } from './tessellator.js';

/** How many sigmas out a shadow of this strength falls below half of an 8-bit step. */
function visibleSigmas(alpha: number): number {
  return Math.sqrt(2 * Math.log(Math.max(1, alpha * 255 * 0.4)));
}

export function drawShadow(to: Tessellator, shape: Shape, paint: ShadowPaint): void {
  const { x, y, width, height } = shape;
  const { texel } = to.context;
  const sigma = Math.max(paint.sigma, texel / 2);
  to.setColor(paint.color);
  setVector(DETAIL, paint.offsetX, paint.offsetY, sigma, 0);
  vertex[SLOT] = -2;

  const reach = sigma * visibleSigmas(paint.color[3]) + texel;
  // The area always takes in the shape, so that the ring around its core cannot fold over.
  const before = (offset: number): number => Math.max(0, reach - offset);
  const left = before(paint.offsetX);
  const top = before(paint.offsetY);
  const right = before(-paint.offsetX);
  const bottom = before(-paint.offsetY);
  const area = { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom };
  const features = BLENDED | SHAPED | SHADOWED;
  to.add({ area, shape, features, core: null, inset: 0, blend: 'normal', texture: null, toUv: null });
}

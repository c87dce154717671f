import type { BLEND_MODES } from 'pixi.js';
import type { Rect } from '../../../foundation/layout/geometry.js';
import { BLENDED, COLOR, DETAIL, SHAPED, SLOT, STYLE, vertex } from '../batch/vertex.js';
import { CLEAR, over, type Rgba } from '../primitives/color.js';
import type { Shape } from '../primitives/shape.js';
import type { BorderPaint } from './paint.js';
import type { Tessellator } from './tessellator.js';

/** An opaque colour is drawn with blending off, which is cheaper. */
function plainFeatures(blend: BLEND_MODES): number {
  return blend === 'normal' && vertex[COLOR + 3] === 1 ? 0 : BLENDED;
}

export function drawSurface(
  to: Tessellator,
  shape: Shape,
  fill: Rgba | null,
  border: BorderPaint | null,
  blend = to.context.blend,
): void {
  if (!fill && !border) return;
  const inset = border?.width ?? 0;
  to.setColor(fill ?? CLEAR);
  to.setColor(border && fill && border.color[3] < 1 ? over(border.color, fill) : (border?.color ?? CLEAR), DETAIL);
  vertex[STYLE + 2] = inset;
  vertex[SLOT] = -1;
  const core = fill && plainFeatures(blend);
  to.add({ area: null, shape, features: BLENDED | SHAPED, core, inset, blend, texture: null, toUv: null });
}

/** A rectangle with hard edges, for what a clip will trim. */
export function drawRect(to: Tessellator, area: Rect, fill: Rgba): void {
  const { blend } = to.context;
  to.setColor(fill);
  const features = plainFeatures(blend);
  to.add({ area, shape: null, features, core: features, inset: 0, blend, texture: null, toUv: null });
}

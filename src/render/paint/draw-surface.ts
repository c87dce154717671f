import surfaceGlsl from '../../../shaders/surface.glsl?raw';
import surfaceWgsl from '../../../shaders/surface.wgsl?raw';
import { setRect, type DrawContext } from '../gpu/draw-context.js';
import { CLEAR, type Rgba } from '../primitives/color.js';
import type { Rect } from '../../layout/geometry.js';
import type { BorderPaint } from './paint.js';
import { common, Program } from '../gpu/program.js';
import type { Shape } from '../primitives/shape.js';

const surface = new Program({
  name: 'surface',
  glsl: surfaceGlsl,
  wgsl: surfaceWgsl,
  uniforms: ['fill', 'border', 'borderWidth'],
  flags: ['EDGE'],
});

export function drawSurface(context: DrawContext, shape: Shape, fill: Rgba | null, border: BorderPaint | null): void {
  if (!fill && !border) return;
  context.setShape(shape);
  surface.uniforms.fill.copy(fill ?? CLEAR);
  surface.uniforms.border.copy(border?.color ?? CLEAR);
  surface.uniforms.borderWidth.set(border?.width ?? 0);
  const edge = context.splitCore(shape, border?.width);
  context.quads.draw(surface.variant({ EDGE: true }), edge, context.blend);
  if (edge === 'whole' || !fill) return;
  const opaque = context.blend === 'normal' && fill[3] * context.placement.alpha === 1;
  context.quads.draw(surface.variant(), 'core', opaque ? 'replace' : context.blend);
}

/** A rectangle with hard edges, for the stencil and for what a clip will trim. */
export function drawRect(context: DrawContext, rect: Rect, fill: Rgba): void {
  setRect(common.outer, rect);
  surface.uniforms.fill.copy(fill);
  context.quads.draw(surface.variant(), 'whole', context.blend);
}

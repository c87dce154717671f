import shadowGlsl from '../../../shaders/shadow.glsl?raw';
import shadowWgsl from '../../../shaders/shadow.wgsl?raw';
import { setRect, type DrawContext } from '../gpu/draw-context.js';
import type { ShadowPaint } from './paint.js';
import { common, Program } from '../gpu/program.js';
import type { Shape } from '../primitives/shape.js';

const shadow = new Program({
  name: 'shadow',
  glsl: shadowGlsl,
  wgsl: shadowWgsl,
  uniforms: ['color', 'spread', 'softRadii'],
  flags: [],
});

/** A blurred corner looks like a rounder one: this many sigmas add to its radius, in quadrature. */
const CORNER_SOFTENING = 1.6;

/** How many sigmas out a shadow of this strength falls below half of an 8-bit step. */
function visibleSigmas(alpha: number): number {
  return Math.sqrt(2 * Math.log(Math.max(1, alpha * 255 * 0.4)));
}

/** How far a shadow shows beyond its shape. */
export function shadowReach({ color, sigma, offsetX, offsetY }: ShadowPaint): number {
  return sigma * visibleSigmas(color[3]) + Math.max(Math.abs(offsetX), Math.abs(offsetY));
}

export function drawShadow(context: DrawContext, shape: Shape, paint: ShadowPaint): void {
  const { x, y, width, height } = shape;
  const sigma = Math.max(paint.sigma, context.texel / 2);
  const narrowest = Math.min(width, height);
  context.setShape(shape);
  shadow.uniforms.color.copy(paint.color);
  shadow.uniforms.spread.set(paint.offsetX, paint.offsetY, sigma, narrowest);
  shadow.uniforms.softRadii.copy(
    shape.radii.map((radius) => Math.min(Math.hypot(radius, sigma * CORNER_SOFTENING), narrowest / 2)),
  );

  const reach = sigma * visibleSigmas(paint.color[3]) + context.texel;
  // The quad always takes in the shape, so that the ring around its core cannot fold over.
  const before = (offset: number): number => Math.max(0, reach - offset);
  const [left, top] = [before(paint.offsetX), before(paint.offsetY)];
  const [right, bottom] = [before(-paint.offsetX), before(-paint.offsetY)];
  setRect(common.outer, { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom });
  context.quads.draw(shadow.variant(), context.splitCore(shape), 'normal');
}

import type { Texture } from 'pixi.js';
import gaussianGlsl from '../../shaders/gaussian.glsl?raw';
import gaussianWgsl from '../../shaders/gaussian.wgsl?raw';
import reduceGlsl from '../../shaders/reduce.glsl?raw';
import reduceWgsl from '../../shaders/reduce.wgsl?raw';
import { boundsOf, type Rect, type Size } from '../layout/geometry.js';
import type { BlurPlan } from './blur-plan.js';
import type { Brush } from './brush.js';
import { common, Program } from './program.js';

/** A blurred copy of part of the render target. */
export interface Backdrop {
  readonly texture: Texture;
  /** The target texels that it shows. */
  readonly area: Rect;
  /** Target texels to one of its own. */
  readonly reduction: number;
}

const reduce = new Program({
  name: 'reduce',
  glsl: reduceGlsl,
  wgsl: reduceWgsl,
  uniforms: ['valid', 'taps'],
  flags: ['WIDE'],
});

const gaussian = new Program({
  name: 'gaussian',
  glsl: gaussianGlsl,
  wgsl: gaussianWgsl,
  uniforms: ['valid', 'axis', 'nearTaps', 'middleTaps', 'farTaps'],
  flags: ['WIDE'],
});

/** The target is copied in strips of this many rows, so no texture of the panel's full size is needed. */
const STRIP_HEIGHT = 384;
/** Two bilinear taps this far from the centre weigh four texels as 1, 3, 3, 1. */
const HALVING_OFFSET = 0.75;

/** A picture in the top left of a scratch texture. Its size may end in a fraction of a texel. */
interface Level extends Size {
  readonly texture: Texture;
}

function wholeTexels({ width, height }: Size, extra = 0): Size {
  return { width: Math.ceil(width) + extra, height: Math.ceil(height) + extra };
}

/** Starts `area` on the grid of reduced texels, so that a panel moving over a still scene does not shimmer. */
export function alignToGrid(area: Rect, viewport: Rect, reduction: number): Rect {
  const [x, y] = [area.x - ((area.x - viewport.x) % reduction), area.y - ((area.y - viewport.y) % reduction)];
  const extent = (wanted: number, most: number): number => Math.min(most, Math.ceil(wanted / reduction) * reduction);
  return {
    x,
    y,
    width: extent(area.x + area.width - x, viewport.x + viewport.width - x),
    height: extent(area.y + area.height - y, viewport.y + viewport.height - y),
  };
}

/** Captures `area` of the bound target and blurs it into the scratch texture of `role`. */
export function captureBackdrop(brush: Brush, area: Rect, plan: BlurPlan, role: string): Backdrop {
  const { reduction, firstReduction } = plan;
  const size = { width: area.width / reduction, height: area.height / reduction };
  // One more row and column, so that sampling at the far edges reads nothing stale.
  const texture = brush.scratch.get(role, wholeTexels(size, 1));
  brush.offscreen(() => {
    let level = capture(brush, area, firstReduction);
    for (let reached = firstReduction; reached < reduction; reached *= 2) level = halve(brush, level, reached * 2);
    const across = { ...size, texture: brush.scratch.get('across', wholeTexels(size, 1)) };
    blurAlong(brush, 'x', level, across, plan);
    blurAlong(brush, 'y', across, { ...size, texture }, plan);
  });
  return { texture, area, reduction };
}

function capture(brush: Brush, area: Rect, factor: number): Level {
  const { target } = brush.placement;
  const size = { width: area.width / factor, height: area.height / factor };
  const texture = brush.scratch.get(`level${factor}`, wholeTexels(size));
  // Pixi resolves the whole of a multisampled texture for each copy, so that is read in one go.
  const resolves = target.colorTexture.antialias && target !== brush.renderer.view.renderTarget;
  const stripHeight = resolves ? area.height : Math.min(STRIP_HEIGHT, area.height);
  const strip = brush.scratch.getForCopy('strip', { width: area.width, height: stripHeight }, target);
  for (let top = 0; top < area.height; top += stripHeight) {
    const rows = { width: area.width, height: Math.min(stripHeight, area.height - top) };
    brush.scratch.copy(target, { x: area.x, y: area.y + top, ...rows }, strip);
    const into = { x: 0, y: top / factor, ...wholeTexels({ width: size.width, height: rows.height / factor }) };
    shrink(brush, { ...rows, texture: strip }, { texture, into, factor, tapOffset: factor > 2 ? factor / 4 : 0 });
  }
  return { ...size, texture };
}

function halve(brush: Brush, level: Level, reached: number): Level {
  const size = { width: level.width / 2, height: level.height / 2 };
  const texture = brush.scratch.get(`level${reached}`, wholeTexels(size));
  shrink(brush, level, { texture, into: boundsOf(wholeTexels(size)), factor: 2, tapOffset: HALVING_OFFSET });
  return { ...size, texture };
}

function shrink(
  brush: Brush,
  from: Level,
  to: { texture: Texture; into: Rect; factor: number; tapOffset: number },
): void {
  const { factor, into, tapOffset } = to;
  const [u, v] = [1 / from.texture.width, 1 / from.texture.height];
  common.toUvX.set(factor * u, 0, 0);
  common.toUvY.set(0, factor * v, -into.y * factor * v);
  reduce.uniforms.valid.copy(validArea(from));
  reduce.uniforms.taps.set(-tapOffset * u, -tapOffset * v, tapOffset * u, tapOffset * v);
  brush.fill(to.texture, into, reduce.variant({ WIDE: tapOffset > 0 }), from.texture);
}

function blurAlong(brush: Brush, axis: 'x' | 'y', from: Level, to: Level, plan: BlurPlan): void {
  const [u, v] = [1 / from.texture.width, 1 / from.texture.height];
  common.toUvX.set(u, 0, 0);
  common.toUvY.set(0, v, 0);
  gaussian.uniforms.valid.copy(validArea(from));
  gaussian.uniforms.axis.set(axis === 'x' ? u : 0, axis === 'y' ? v : 0, plan.centreWeight);
  gaussian.uniforms.nearTaps.copy(plan.taps);
  brush.fill(to.texture, boundsOf(wholeTexels(to, 1)), gaussian.variant({ WIDE: plan.wide }), from.texture);
}

/** The picture's far corner, and the centre of its last texel, in texture coordinates. */
function validArea({ texture, width, height }: Level): number[] {
  const lastCentre = (length: number): number => Math.ceil(length) - 0.5;
  return [
    width / texture.width,
    height / texture.height,
    lastCentre(width) / texture.width,
    lastCentre(height) / texture.height,
  ];
}

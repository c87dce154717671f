import type { Texture } from 'pixi.js';
import finishGlsl from '../../../../shaders/finish.glsl?raw';
import gaussianGlsl from '../../../../shaders/gaussian.glsl?raw';
import reduceGlsl from '../../../../shaders/reduce.glsl?raw';
import veilGlsl from '../../../../shaders/veil.glsl?raw';
import { boundsOf, type Rect, type Size } from '../../../foundation/layout/geometry.js';
import type { DrawContext } from '../gpu/draw-context.js';
import { common, Program } from '../gpu/program.js';
import type { Backdrop, Veil } from '../paint/material.js';
import { isAntialiasedCanvas } from '../primitives/canvas-traits.js';
import type { BlurPlan } from './blur-plan.js';

const reduce = new Program({
  name: 'reduce',
  glsl: reduceGlsl,
  uniforms: ['valid', 'taps'],
  flags: [],
});

const gaussian = new Program({
  name: 'gaussian',
  glsl: finishGlsl + veilGlsl + gaussianGlsl,
  uniforms: ['valid', 'axis', 'nearTaps', 'middleTaps', 'farTaps', 'veil', 'stand'],
  flags: [],
});

/** The target is copied in strips of this many rows, so no texture of the panel's full size is needed. */
const STRIP_HEIGHT = 384;
/** Two bilinear taps this far from the centre weigh four texels as 1, 3, 3, 1. */
const HALVING_OFFSET = 0.75;

/** A picture in the top left of a scratch texture. Its size may end in a fraction of a texel. */
interface Level extends Size {
  readonly reduction: number;
  readonly texture: Texture;
}

function wholeTexels({ width, height }: Size, extra = 0): Size {
  return { width: Math.ceil(width) + extra, height: Math.ceil(height) + extra };
}

/** Starts `area` on the grid of reduced texels, so that a panel moving over a still scene does not shimmer. */
export function alignToGrid(area: Rect, field: Rect, reduction: number): Rect {
  const x = area.x - ((area.x - field.x) % reduction);
  const y = area.y - ((area.y - field.y) % reduction);
  const extent = (wanted: number, most: number): number => Math.min(most, Math.ceil(wanted / reduction) * reduction);
  return {
    x,
    y,
    width: extent(area.x + area.width - x, field.x + field.width - x),
    height: extent(area.y + area.height - y, field.y + field.height - y),
  };
}

/** Captures `area` of the bound target and blurs it into the scratch texture of `role`. A `veil` is laid on while it is small. */
export function captureBackdrop(
  context: DrawContext,
  area: Rect,
  plan: BlurPlan,
  veil: Veil | null,
  role: string,
): Backdrop {
  const { reduction, boxReduction } = plan;
  // One more row and column, so that sampling at the far edges reads nothing stale.
  const room = wholeTexels({ width: area.width / reduction, height: area.height / reduction }, 1);
  const format = context.scratch.formatForBlur(context.placement.opaque);
  const texture = context.scratch.get(role, room, format);
  context.offscreen(() => {
    let level =
      blit(context, area, Math.min(boxReduction, 2)) ?? copyInStrips(context, area, Math.min(boxReduction, 4));
    if (level.reduction < boxReduction) level = reduceBy(context, level, boxReduction / level.reduction, 'box');
    while (level.reduction < reduction) level = reduceBy(context, level, 2, 'smooth');
    const across = { ...level, texture: context.scratch.get('across', room, format) };
    blurAlong(context, 'x', level, across, plan, null);
    blurAlong(context, 'y', across, { ...level, texture }, plan, veil);
  });
  return { texture, area, reduction, veil };
}

function createLevel(context: DrawContext, size: Size, reduction: number): Level {
  const { width, height } = size;
  return { width, height, reduction, texture: context.scratch.get(`level${reduction}`, wholeTexels(size)) };
}

/** WebGL 2 can shrink as it reads, which moves a quarter of the pixels that a copy does. `null` where it cannot. */
function blit(context: DrawContext, area: Rect, factor: number): Level | null {
  const { target } = context.placement;
  // An odd last row or column is left out: the filter is an exact box only at a whole ratio.
  const size = { width: Math.floor(area.width / factor), height: Math.floor(area.height / factor) };
  if (size.width * size.height === 0 || !context.scratch.canBlit(target)) return null;
  const level = createLevel(context, size, factor);
  context.scratch.blit(
    target,
    { ...area, width: size.width * factor, height: size.height * factor },
    level.texture,
    size,
  );
  return level;
}

function copyInStrips(context: DrawContext, area: Rect, factor: number): Level {
  const { target } = context.placement;
  const level = createLevel(context, { width: area.width / factor, height: area.height / factor }, factor);
  // Every read of a multisampled target may resolve all of it, which costs more than a large texture does.
  const readsOnce = isAntialiasedCanvas(context.renderer, target) || target.colorTexture.antialias;
  const stripHeight = readsOnce ? area.height : Math.min(STRIP_HEIGHT, area.height);
  const strip = context.scratch.getForCopy('strip', { width: area.width, height: stripHeight }, target);
  for (let top = 0; top < area.height; top += stripHeight) {
    const rows = { width: area.width, height: Math.min(stripHeight, area.height - top) };
    context.scratch.copy(target, [{ texels: { x: area.x, y: area.y + top, ...rows }, slot: { x: 0, y: 0 } }], strip);
    const into = { x: 0, y: top / factor, ...wholeTexels({ width: level.width, height: rows.height / factor }) };
    shrink(
      context,
      { ...rows, reduction: 1, texture: strip },
      { ...level, into, factor, tapOffset: boxOffset(factor) },
    );
  }
  return level;
}

/** One bilinear tap is a box of two texels already; four make one of four. */
function boxOffset(factor: number): number {
  return factor > 2 ? 1 : 0;
}

function reduceBy(context: DrawContext, from: Level, factor: number, filter: 'box' | 'smooth'): Level {
  const level = createLevel(
    context,
    { width: from.width / factor, height: from.height / factor },
    from.reduction * factor,
  );
  const tapOffset = filter === 'box' ? boxOffset(factor) : HALVING_OFFSET;
  shrink(context, from, { ...level, into: boundsOf(wholeTexels(level)), factor, tapOffset });
  return level;
}

function shrink(
  context: DrawContext,
  from: Level,
  to: { texture: Texture; into: Rect; factor: number; tapOffset: number },
): void {
  const { factor, into, tapOffset } = to;
  const u = 1 / from.texture.width;
  const v = 1 / from.texture.height;
  common.toUvX.set(factor * u, 0, 0);
  common.toUvY.set(0, factor * v, -into.y * factor * v);
  reduce.uniforms.valid.copy(validArea(from));
  reduce.uniforms.taps.set(-tapOffset * u, -tapOffset * v, tapOffset * u, tapOffset * v);
  context.fill(to.texture, into, reduce.variant(), from.texture);
}

function blurAlong(
  context: DrawContext,
  axis: 'x' | 'y',
  from: Level,
  to: Level,
  plan: BlurPlan,
  veil: Veil | null,
): void {
  const u = 1 / from.texture.width;
  const v = 1 / from.texture.height;
  common.toUvX.set(u, 0, 0);
  common.toUvY.set(0, v, 0);
  gaussian.uniforms.valid.copy(validArea(from));
  gaussian.uniforms.axis.set(axis === 'x' ? u : 0, axis === 'y' ? v : 0, plan.centreWeight, Number(veil !== null));
  gaussian.uniforms.nearTaps.copy(plan.taps);
  if (veil) gaussian.uniforms.veil.copy(veil);
  context.fill(to.texture, boundsOf(wholeTexels(to, 1)), gaussian.variant(), from.texture);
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

import { Matrix, type Container } from 'pixi.js';
import mergedGlsl from '../../../../shaders/glass-merged.glsl?raw';
import { sorted } from '../../../foundation/core/arrays.js';
import { outsetRect, overlaps, unionOf, type Rect } from '../../../foundation/layout/geometry.js';
import { setRect, type DrawContext } from '../gpu/draw-context.js';
import { common, Program } from '../gpu/program.js';
import type { Backdrop } from '../paint/material.js';
import { isDrawnInPlace, isPlainBranch, paintOf, type Capture, type Paint, type PaintGroup } from '../paint/paint.js';
import { transformRect } from '../primitives/placement.js';
import { cornersOf } from '../primitives/shape.js';
import { Glass, GLASS_SOURCE } from './glass.js';

/** The most shapes that can melt into one place. The shader's loop has the same bound. */
const MOST_MELTED = 6;

const program = new Program({
  ...GLASS_SOURCE,
  glsl: GLASS_SOURCE.glsl + mergedGlsl,
  array: { name: 'shapes', length: MOST_MELTED * 4 },
});

/** One member, in the group's coordinates. */
interface MergedShape {
  readonly paint: Paint;
  readonly glass: Glass;
  readonly toGroup: Matrix;
  readonly bounds: Rect;
  /** The member's four vectors of the shader's `shapes`. */
  readonly vectors: readonly number[];
}

function glassAmong(nodes: readonly Container[]): Paint[] {
  return nodes.flatMap((child) => {
    if (!child.isRenderable || child.effects?.length || child.renderGroup || !isDrawnInPlace(child)) return [];
    const paint = paintOf(child);
    if (paint?.material instanceof Glass) return paint.covered || paint.width * paint.height === 0 ? [] : [paint];
    return isPlainBranch(child) && !paint?.group ? glassAmong(child.children) : [];
  });
}

function toMergedShape(paint: Paint, fromWorld: Matrix): MergedShape {
  const glass = paint.material as Glass;
  const shape = glass._shapeOn(paint);
  const toGroup = paint.node.worldTransform.clone().prepend(fromWorld);
  const { a, b, c, d } = toGroup;
  const scaleX = Math.hypot(a, b) || 1e-6;
  const scaleY = Math.hypot(c, d);
  const centre = toGroup.apply({ x: paint.width / 2, y: paint.height / 2 });
  const corners = cornersOf(shape);
  const vectors = [
    [centre.x, centre.y, (shape.width * scaleX) / 2, (shape.height * scaleY) / 2],
    [a / scaleX, b / scaleX, Math.max(...corners.map((corner) => corner.squareness)), 0],
    corners.map((corner) => corner.extent * Math.min(scaleX, scaleY)),
    glass.look.tint,
  ].flat();
  return { paint, glass, toGroup, bounds: transformRect(toGroup, shape), vectors };
}

function distanceBetween(a: Rect, b: Rect): number {
  return Math.hypot(a.x + a.width / 2 - b.x - b.width / 2, a.y + a.height / 2 - b.y - b.height / 2);
}

/** Draws the glass of a group's descendants from one capture, with shapes that are near each other flowing together. */
export class GlassMerger implements PaintGroup {
  /** Shapes join when the gap between them is less than this. */
  spacing = 0;
  /** Views of the same render group that are drawn later, in place of the group's descendants. */
  chosen: readonly Container[] | null = null;

  draw(context: DrawContext, group: Paint, capture: Capture, drawShadow: (member: Paint) => void): readonly Paint[] {
    const members = group.quality === 'flat' ? [] : glassAmong(this.chosen ?? group.node.children);
    if (members.length === 0) return members;
    const fromWorld = group.node.worldTransform.clone().invert();
    const merged = members.map((paint) => toMergedShape(paint, fromWorld));
    // A smooth minimum of this width bridges a gap of half of it, and swells a shape by at most a quarter.
    const width = Math.max(2 * this.spacing, 1e-3);
    const swell = width / 4 + context.texel;
    const sigma = Math.max(...merged.map(({ glass }) => glass.sigma));
    const backdrop = capture(outsetRect(merged.map(({ bounds }) => bounds).reduce(unionOf), swell), sigma, members);

    members.forEach(drawShadow);
    if (!backdrop) return members;
    for (const member of merged) {
      const near = sorted(
        merged.filter(
          (other) => other === member || overlaps(outsetRect(member.bounds, width + 2 * swell), other.bounds),
        ),
        (a, b) => distanceBetween(a.bounds, member.bounds) - distanceBetween(b.bounds, member.bounds),
      );
      // In the group's order, since the smooth minimum depends on it and neighbours must agree.
      const shapes = merged.filter((other) => other === member || near.slice(0, MOST_MELTED - 1).includes(other));
      context.enter(member.paint.node);
      if (shapes.length === 1) member.glass._draw(context, member.paint, backdrop);
      else drawMerged(context, { group, member, shapes, width, swell }, backdrop);
    }
    return members;
  }
}

interface MergeInput {
  readonly group: Paint;
  readonly member: MergedShape;
  readonly shapes: readonly MergedShape[];
  readonly width: number;
  readonly swell: number;
}

/** Each member draws the part of the joint shape that is nearest to it. */
function drawMerged(
  context: DrawContext,
  { group, member, shapes, width, swell }: MergeInput,
  backdrop: Backdrop,
): void {
  const { paint, glass, toGroup, bounds } = member;
  const opacity = context.placement.color.slice();
  context.enter(group.node);
  common.opacity.copy(opacity);
  const touch = paint.touch && { ...toGroup.apply(paint.touch), amount: paint.touch.amount };
  // The narrowest member sets the bezel, so that it does not step where two meet.
  const narrowest = Math.min(...shapes.flatMap((shape) => [shape.bounds.width, shape.bounds.height]));
  const { flags } = glass.prepare(context, { ...paint, ...bounds, touch }, backdrop, narrowest);
  context.setShape({ ...paint, ...bounds });
  setRect(common.outer, bounds, 2 * swell);
  program.uniforms.melt.set(width, shapes.length, shapes.indexOf(member));
  program.array.copy(shapes.flatMap((shape) => shape.vectors));
  context.replace(program.variant(flags), 'whole', backdrop.texture.source);
}

import { Matrix, type BLEND_MODES, type PointData, type TextureSource } from 'pixi.js';
import { contains, outsetRect, type Rect } from '../../../foundation/layout/geometry.js';
import { Quad } from '../batch/batch.js';
import { BOX, COLOR, RADII, setVector, STYLE, vertex } from '../batch/vertex.js';
import type { ClipStack } from '../clip/clip-stack.js';
import type { DrawContext } from '../gpu/draw-context.js';
import type { Rgba } from '../primitives/color.js';
import { transformRect, type Placement } from '../primitives/placement.js';
import { coreOf, extentOf, type Shape } from '../primitives/shape.js';
import { EVERYWHERE, intersectSides, setSides, sidesContain, type Sides } from '../primitives/sides.js';

/** One layer of a view. Its colours and the rest are in `vertex`. */
export interface Primitive {
  /** What it may draw on, in the node's units. Default the shape with its smoothed edge. */
  area: Rect | null;
  shape: Shape | null;
  /** What its quads need, and what suffices in the shape's core. With a core of `null`, nothing is drawn there. */
  features: number;
  core: number | null;
  /** How far inside the shape the core starts. */
  inset: number;
  blend: BLEND_MODES;
  texture: TextureSource | null;
  /** From the node's units to texture coordinates. */
  toUv: Matrix | null;
}

/** Below this many texels, more quads cost more than a cheaper shader for the core saves. */
const WORTHWHILE_CORE = 160 * 160;
/** Less than this from a whole texel is rounding error. */
const SLACK = 1e-3;

/** Turns primitives into quads. A large one is split, so that only its edges and corners take the dearer programs. */
export class Tessellator {
  readonly context: DrawContext;
  readonly placement: Placement;
  readonly #clips: ClipStack;
  readonly #quad = new Quad();
  readonly #toUv = new Matrix();
  readonly #toOffset = new Matrix();
  readonly #outer = { ...EVERYWHERE };
  readonly #inner = { ...EVERYWHERE };
  readonly #middle = { ...EVERYWHERE };
  readonly #cell = { ...EVERYWHERE };
  #blend: BLEND_MODES = 'normal';

  constructor(context: DrawContext, clips: ClipStack) {
    this.context = context;
    this.placement = context.placement;
    this.#clips = clips;
  }

  /** Whether any of `area`, in the node's units, may show. */
  shows(area: Rect): boolean {
    const { x, y, width, height } = transformRect(this.placement.toTexels, area);
    return intersectSides(this.#cell, setSides(this.#cell, x, y, x + width, y + height), this.#clips.visible);
  }

  /** Writes `color`, under the node's tint and alpha, to a vector of `vertex`. */
  setColor(color: Rgba, at = COLOR): void {
    const tint = this.placement.color;
    setVector(at, color[0] * tint[0]!, color[1] * tint[1]!, color[2] * tint[2]!, color[3] * tint[3]!);
  }

  add(primitive: Primitive): void {
    const { placement } = this;
    const { shape, area, toUv } = primitive;
    const { x, y, width, height } = transformRect(placement.toTexels, area ?? shape!);
    const outer = this.#outer;
    // A shape takes in every texel that it touches, and a plain area those whose centres it holds.
    const reach = placement.axisAligned ? (area ? 0 : 0.5 - SLACK) : 2;
    setSides(
      outer,
      Math.round(x - reach),
      Math.round(y - reach),
      Math.round(x + width + reach),
      Math.round(y + height + reach),
    );
    if (!intersectSides(outer, outer, this.#clips.visible)) return;

    const quad = this.#quad;
    const toOffset = this.#toOffset.copyFrom(placement.toTexels).invert();
    quad.toUv = toUv && this.#toUv.appendFrom(toOffset, toUv);
    quad.toShape = shape && toOffset.translate(-shape.x - shape.width / 2, -shape.y - shape.height / 2);
    quad.texture = primitive.texture;
    quad.upright = placement.axisAligned;
    this.#blend = primitive.blend;
    const extent = shape ? this.#setShape(shape) : 0;
    if (placement.axisAligned) this.#addUpright(primitive, extent);
    else this.#addTurned(primitive);
  }

  /** Returns the largest of the corners' extents. */
  #setShape(shape: Shape): number {
    const { width, height, radii, continuous } = shape;
    let extent = 0;
    for (let corner = 0; corner < 4; corner++) {
      vertex[RADII + corner] = Math.min(radii[corner]!, width / 2, height / 2);
      extent = Math.max(extent, extentOf(shape, corner));
    }
    setVector(BOX, 0, 0, width / 2, height / 2);
    vertex[STYLE] = continuous && extent > 0 ? this.placement.texelWidth : -this.placement.texelWidth;
    vertex[STYLE + 1] = this.placement.texelHeight;
    return extent;
  }

  /** Nine slices, whose sides are as thin as the edge, or else one quad. */
  #addUpright({ shape, features, core, inset }: Primitive, extent: number): void {
    const outer = this.#outer;
    const inner = this.#inner;
    const middle = this.#middle;
    const large = (outer.right - outer.left) * (outer.bottom - outer.top) >= WORTHWHILE_CORE;
    if (!large && (extent > 0 || !shape))
      return this.#addRectangle(features, outer.left, outer.top, outer.right, outer.bottom);
    this.#insetSides(middle, shape, Math.max(inset, extent));
    const edge = sidesContain(middle, outer) ? core : features;
    if (large) this.#insetSides(inner, shape, inset);
    const hasCore =
      large && intersectSides(inner, inner, outer) && intersectSides(middle, middle, outer) && this.#avoidClipCorners();
    if (!hasCore) return this.#addRectangle(edge, outer.left, outer.top, outer.right, outer.bottom);

    this.#addRectangle(core, inner.left, middle.top, inner.right, middle.bottom);
    this.#addRectangle(core, middle.left, inner.top, middle.right, middle.top);
    this.#addRectangle(core, middle.left, middle.bottom, middle.right, inner.bottom);
    this.#addRectangle(edge, middle.left, outer.top, middle.right, inner.top);
    this.#addRectangle(edge, middle.left, inner.bottom, middle.right, outer.bottom);
    this.#addRectangle(edge, outer.left, middle.top, inner.left, middle.bottom);
    this.#addRectangle(edge, inner.right, middle.top, outer.right, middle.bottom);
    this.#addRectangle(edge, outer.left, outer.top, middle.left, middle.top);
    this.#addRectangle(edge, middle.right, outer.top, outer.right, middle.top);
    this.#addRectangle(edge, outer.left, middle.bottom, middle.left, outer.bottom);
    this.#addRectangle(edge, middle.right, middle.bottom, outer.right, outer.bottom);
  }

  /** The whole texels that lie `inset` inside the shape's sides. */
  #insetSides(out: Sides, shape: Shape | null, inset: number): void {
    if (!shape) {
      Object.assign(out, EVERYWHERE);
      return;
    }
    const { toTexels } = this.placement;
    const { x, y, width, height } = transformRect(toTexels, shape);
    const across = inset * Math.abs(toTexels.a + toTexels.c) - SLACK;
    const down = inset * Math.abs(toTexels.b + toTexels.d) - SLACK;
    setSides(
      out,
      Math.ceil(x + across),
      Math.ceil(y + down),
      Math.floor(x + width - across),
      Math.floor(y + height - down),
    );
  }

  /** Shrinks the middle slice, so that the clips' corners lie in the corner slices. Returns whether any of it is left. */
  #avoidClipCorners(): boolean {
    const outer = this.#outer;
    const middle = this.#middle;
    for (let clip = this.#clips.top; clip; clip = clip.parent) {
      const cutting = clip.upright && clip.shape.edgeFade === 0 ? clip.cornersCutting(outer) : 0;
      for (let corner = 0; cutting >> corner; corner++) {
        if (!(cutting & (1 << corner))) continue;
        const { left, top, right, bottom } = clip.corners[corner]!;
        if (left <= outer.left) middle.left = Math.max(middle.left, right);
        else middle.right = Math.min(middle.right, left);
        if (top <= outer.top) middle.top = Math.max(middle.top, bottom);
        else middle.bottom = Math.min(middle.bottom, top);
      }
    }
    return middle.left < middle.right && middle.top < middle.bottom;
  }

  #addRectangle(features: number | null, left: number, top: number, right: number, bottom: number): void {
    if (features === null || left >= right || top >= bottom) return;
    this.#quad.features = features;
    this.#quad.setRectangle(setSides(this.#cell, left, top, right, bottom));
    this.#clips.add(this.#quad, this.#blend, this.#cell, false);
  }

  /** A core in a ring of four. They share their vertices, so the seams have no pinholes. */
  #addTurned({ area, shape, features, core, inset }: Primitive): void {
    const { texel } = this.context;
    const outer = this.#cornersOf(area ?? shape!, area ? 0 : texel);
    const rect = shape && coreOf(shape, inset + texel);
    const within = rect && (!area || contains(area, rect));
    if (!within || rect.width * rect.height * this.placement.scale ** 2 < WORTHWHILE_CORE)
      return this.#addPoints(features, outer);
    const inner = this.#cornersOf(rect, 0);
    if (core !== null) this.#addPoints(core, inner);
    for (let side = 0, next = 1; side < 4; next = (++side + 1) % 4)
      this.#addPoints(features, [outer[side]!, outer[next]!, inner[next]!, inner[side]!]);
  }

  #cornersOf(rect: Rect, outset: number): PointData[] {
    const { x, y, width, height } = outsetRect(rect, outset);
    return [0, 1, 2, 3].map((corner) =>
      this.placement.toTexels.apply({ x: corner % 3 ? x + width : x, y: corner > 1 ? y + height : y }),
    );
  }

  #addPoints(features: number, points: readonly PointData[]): void {
    const quad = this.#quad;
    const bounds = setSides(this.#cell, Infinity, Infinity, -Infinity, -Infinity);
    points.forEach(({ x, y }, corner) => {
      quad.points[corner * 2] = x;
      quad.points[corner * 2 + 1] = y;
      const { left, top, right, bottom } = bounds;
      setSides(
        bounds,
        Math.min(left, Math.floor(x)),
        Math.min(top, Math.floor(y)),
        Math.max(right, Math.ceil(x)),
        Math.max(bottom, Math.ceil(y)),
      );
    });
    quad.features = features;
    if (!intersectSides(bounds, bounds, this.placement.sides)) return;
    const sides = this.#clips.top?.sides ?? EVERYWHERE;
    const overhangs = !sidesContain(sides, bounds);
    if (intersectSides(bounds, bounds, sides)) this.#clips.add(quad, this.#blend, bounds, overhangs);
  }
}

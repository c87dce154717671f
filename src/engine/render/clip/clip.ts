import { Matrix, type RenderTarget } from 'pixi.js';
import type { Batch } from '../batch/batch.js';
import { BOX, NEUTRAL } from '../batch/vertex.js';
import type { Rgba } from '../primitives/color.js';
import { transformRect, type Placement } from '../primitives/placement.js';
import { extentOf, SQUARE, type Shape } from '../primitives/shape.js';
import { EVERYWHERE, intersectSides, rectOf, type Sides } from '../primitives/sides.js';

export interface ClipShape extends Shape {
  /** Fades the view and its children as one picture. */
  readonly layerOpacity: number;
  /** Fades the children out over this much at the left and the right. */
  readonly edgeFade: number;
}

/** A colour that covers one of a clip's corners, and the quad that draws it. */
export interface CornerFill {
  readonly color: Rgba;
  readonly batch: Batch;
  /** Where the quad's first radius lies in the batch. */
  readonly radii: number;
  /** The batcher's, when the quad was added. */
  readonly generation: number;
  /** Something has been drawn over part of the corner since. */
  readonly overdrawn: boolean;
}

export const ALL_CORNERS = 15;

/** Where an open clip lies on its render target. Instances are reused from frame to frame. */
export class Clip {
  target!: RenderTarget;
  /** The clip around this one, if that is on the same target. */
  parent: Clip | null = null;
  /** An upright clip lies on whole texels, so that cutting to its sides needs no smoothing. */
  readonly shape = { x: 0, y: 0, width: 0, height: 0, radii: SQUARE, continuous: true, layerOpacity: 1, edgeFade: 0 };
  readonly toTexels = new Matrix();
  /** From texels to the offset from the shape's centre. */
  readonly toOffset = new Matrix();
  upright = true;
  /** What the sides of this clip and its parents let through. A clip that is turned has no part in this. */
  readonly sides: Sides = { ...EVERYWHERE };
  /** The bounds of all that can show inside. */
  readonly visible: Sides = { ...EVERYWHERE };
  /** The whole texels that each corner's curve lies in. */
  readonly corners: Sides[] = Array.from({ length: 4 }, () => ({ ...EVERYWHERE }));
  readonly fills: (CornerFill | null)[] = [null, null, null, null];
  /** For each corner: its curve's centre in texels, then one over the way from there to the corner. */
  readonly #curves = new Float64Array(16);
  /** A bit for each corner that is rounded. */
  #rounded = 0;
  #texelWidth = 1;
  #texelHeight = 1;

  open(
    placement: Placement,
    { x, y, width, height, radii, continuous, layerOpacity, edgeFade }: ClipShape,
    parent: Clip | null,
  ): void {
    const { shape, sides, visible, toOffset } = this;
    this.parent = parent;
    this.target = placement.target;
    this.upright = placement.axisAligned && placement.scale > 0;
    this.#texelWidth = placement.texelWidth;
    this.#texelHeight = placement.texelHeight;
    toOffset.copyFrom(this.toTexels.copyFrom(placement.toTexels)).invert();
    const exact = transformRect(this.toTexels, { x, y, width, height });
    const slack = this.upright ? 0 : 1;
    visible.left = Math.round(exact.x - slack);
    visible.top = Math.round(exact.y - slack);
    visible.right = placement.scale > 0 ? Math.round(exact.x + exact.width + slack) : -Infinity;
    visible.bottom = Math.round(exact.y + exact.height + slack);
    const frame = this.upright ? transformRect(toOffset, rectOf(visible)) : { x, y, width, height };
    shape.x = frame.x;
    shape.y = frame.y;
    shape.width = frame.width;
    shape.height = frame.height;
    shape.radii = radii;
    shape.continuous = continuous;
    shape.layerOpacity = layerOpacity;
    shape.edgeFade = Math.min(edgeFade, width / 2);
    toOffset.translate(-frame.x - frame.width / 2, -frame.y - frame.height / 2);
    intersectSides(sides, this.upright ? visible : EVERYWHERE, parent?.sides ?? EVERYWHERE);
    intersectSides(visible, visible, parent?.visible ?? placement.sides);
    this.#rounded = 0;
    for (let corner = 0; corner < 4; corner++) this.#placeCorner(corner);
  }

  /** A bit for each corner whose curve may cut `area`. If the clip is turned or fades, its sides count too, and set them all. */
  cornersCutting(area: Sides): number {
    if (this.shape.edgeFade > 0) return ALL_CORNERS;
    if (!this.upright) return this.#holdsWell(area) ? 0 : ALL_CORNERS;
    let cutting = 0;
    for (let corner = 0; this.#rounded >> corner; corner++) {
      if (!(this.#rounded & (1 << corner))) continue;
      const perX = this.#curves[corner * 4 + 2]!;
      const perY = this.#curves[corner * 4 + 3]!;
      // The nearest point of `area`, in shares of the way from the curve's centre to the corner.
      const x = ((perX < 0 ? area.left : area.right) - this.#curves[corner * 4]!) * perX;
      const y = ((perY < 0 ? area.top : area.bottom) - this.#curves[corner * 4 + 1]!) * perY;
      if (x > 1e-3 && y > 1e-3 && x * x + y * y > 1) cutting |= 1 << corner;
    }
    return cutting;
  }

  /** Describes the clip to the shader, in the vectors of a vertex that start at `box` and at `pixel`. */
  write(vertex: Float32Array, box: number, pixel: number): void {
    const { width, height, radii, continuous, edgeFade } = this.shape;
    // A fade is the smoothing of the two sides, with a texel as wide as the fade.
    vertex[box + 2] = (width - edgeFade) / 2;
    vertex[box + 3] = edgeFade > 0 && this.upright ? NEUTRAL[BOX + 3]! : height / 2;
    for (let corner = 0; corner < 4; corner++)
      vertex[box + 4 + corner] = Math.min(radii[corner]!, width / 2, height / 2);
    vertex[pixel] = (edgeFade || this.#texelWidth) * (continuous && this.#rounded ? 1 : -1);
    vertex[pixel + 1] = this.#texelHeight;
  }

  #placeCorner(corner: number): void {
    const { shape } = this;
    const extent = extentOf(shape, corner);
    this.fills[corner] = null;
    if (!(extent > 0)) return;
    this.#rounded |= 1 << corner;
    const { a, b, c, d, tx, ty } = this.toTexels;
    const signX = corner === 0 || corner === 3 ? -1 : 1;
    const signY = corner < 2 ? -1 : 1;
    const x = shape.x + ((1 + signX) * shape.width) / 2;
    const y = shape.y + ((1 + signY) * shape.height) / 2;
    const tipX = Math.round(a * x + c * y + tx);
    const tipY = Math.round(b * x + d * y + ty);
    const wayX = (a * signX + c * signY) * extent;
    const wayY = (b * signX + d * signY) * extent;
    this.#curves[corner * 4] = tipX - wayX;
    this.#curves[corner * 4 + 1] = tipY - wayY;
    this.#curves[corner * 4 + 2] = 1 / wayX;
    this.#curves[corner * 4 + 3] = 1 / wayY;
    const texels = this.corners[corner]!;
    texels.left = Math.floor(Math.min(tipX, tipX - wayX) + 1e-3);
    texels.top = Math.floor(Math.min(tipY, tipY - wayY) + 1e-3);
    texels.right = Math.ceil(Math.max(tipX, tipX - wayX) - 1e-3);
    texels.bottom = Math.ceil(Math.max(tipY, tipY - wayY) - 1e-3);
  }

  /** Whether `area` lies in the largest rectangle that clears the corners. */
  #holdsWell(area: Sides): boolean {
    const { width, height, radii } = this.shape;
    const margin =
      Math.min(Math.max(...radii), width / 2, height / 2) * 0.3 + Math.max(this.#texelWidth, this.#texelHeight);
    const offsets = transformRect(this.toOffset, rectOf(area));
    const reachX = Math.max(-offsets.x, offsets.x + offsets.width);
    return reachX + margin <= width / 2 && Math.max(-offsets.y, offsets.y + offsets.height) + margin <= height / 2;
  }
}

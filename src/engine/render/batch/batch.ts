import type { BLEND_MODES, Matrix, TextureSource } from 'pixi.js';
import type { Sides } from '../primitives/sides.js';
import type { BatchProgram } from './batch-programs.js';
import { BoundsTree } from './bounds-tree.js';
import { BOX, CLIPPED, COLOR, INNER_BOX, lengthFor, NEUTRAL, OUTER_BOX, SLOT, TEXTURED, vertex } from './vertex.js';

/** The next quad to add. One object is filled in again for each. */
export class Quad {
  features = 0;
  texture: TextureSource | null = null;
  /** What its four vertices share. */
  values = vertex;
  /** Its corners in order, as x and y in texels. */
  readonly points = new Float64Array(8);
  /** The quad is a rectangle of whole texels. */
  upright = true;
  // From texels to the texture coordinates, and to the offsets from the centres of the shape and of the two clips.
  toUv: Matrix | null = null;
  toShape: Matrix | null = null;
  toInner: Matrix | null = null;
  toOuter: Matrix | null = null;

  setRectangle({ left, top, right, bottom }: Sides): void {
    const { points } = this;
    points[0] = points[6] = left;
    points[1] = points[3] = top;
    points[2] = points[4] = right;
    points[5] = points[7] = bottom;
  }
}

/** The vertices of one draw call. */
export class Batch {
  program!: BatchProgram;
  blend: BLEND_MODES = 'normal';
  /** How many numbers a vertex has, and how many of `data` are in use. */
  stride = 0;
  length = 0;
  data = new Float32Array(1024);
  /** The texels that its quads cover. */
  area = 0;
  readonly textures: TextureSource[] = [];
  readonly bounds = new BoundsTree();

  get quads(): number {
    return this.length / this.stride / 4;
  }

  start(program: BatchProgram, blend: BLEND_MODES): this {
    this.program = program;
    this.blend = blend;
    this.stride = lengthFor(program.features);
    this.area = this.length = this.bounds.count = 0;
    return this;
  }

  add(quad: Quad, { left, top, right, bottom }: Sides): void {
    const { features, values, points } = quad;
    const { stride } = this;
    const first = this.#reserve(4 * stride);
    const { data } = this;
    const own = lengthFor(features & ~CLIPPED);
    for (let at = COLOR; at < stride; at++) {
      const to = first + at;
      const value = at < own || at >= INNER_BOX ? values[at]! : NEUTRAL[at]!;
      data[to] = data[to + stride] = data[to + 2 * stride] = data[to + 3 * stride] = value;
    }
    const slot = features & TEXTURED ? this.#slotOf(quad.texture!) : -1;
    for (let corner = 0; corner < 4; corner++) {
      const to = first + corner * stride;
      const x = points[2 * corner]!;
      const y = points[2 * corner + 1]!;
      data[to] = x;
      data[to + 1] = y;
      if (slot >= 0) apply(quad.toUv!, x, y, data, to + 2);
      if (stride === BOX) continue;
      if (slot >= 0) data[to + SLOT] = slot;
      if (own > BOX) apply(quad.toShape!, x, y, data, to + BOX);
      if (!(features & CLIPPED)) continue;
      apply(quad.toInner!, x, y, data, to + INNER_BOX);
      if (quad.toOuter) apply(quad.toOuter, x, y, data, to + OUTER_BOX);
    }
    this.bounds.add(left, top, right, bottom);
    this.area += (right - left) * (bottom - top);
  }

  /** Adds all the quads of `other`, whose program must be no dearer than this one's. */
  append(other: Batch): void {
    const { stride } = this;
    const slots = other.textures.map((texture) => this.#slotOf(texture));
    let to = this.#reserve(other.quads * 4 * stride);
    const { data } = this;
    for (let from = 0; from < other.length; from += other.stride) {
      for (let at = 0; at < stride; at++) data[to + at] = at < other.stride ? other.data[from + at]! : NEUTRAL[at]!;
      const slot = other.stride > BOX ? data[to + SLOT]! : slots.length - 1;
      if (slot >= 0 && stride > BOX) data[to + SLOT] = slots[slot]!;
      to += stride;
    }
    this.area += other.area;
  }

  /** Negates the number at `at`, which is in a quad's first vertex, and the same number of its other three. */
  negate(at: number): void {
    for (let corner = 0; corner < 4; corner++) this.data[at + corner * this.stride]! *= -1;
  }

  #slotOf(texture: TextureSource): number {
    const slot = this.textures.indexOf(texture);
    return slot < 0 ? this.textures.push(texture) - 1 : slot;
  }

  /** Returns where the new numbers start. */
  #reserve(count: number): number {
    const { data, length } = this;
    this.length += count;
    if (this.length > data.length) (this.data = new Float32Array(2 * this.length)).set(data);
    return length;
  }
}

function apply(map: Matrix, x: number, y: number, out: Float32Array, at: number): void {
  out[at] = map.a * x + map.c * y + map.tx;
  out[at + 1] = map.b * x + map.d * y + map.ty;
}

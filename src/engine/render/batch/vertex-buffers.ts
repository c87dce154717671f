import { Buffer, BufferUsage, Geometry } from 'pixi.js';
import type { GpuRenderer } from '../gpu/quads.js';
import { ATTRIBUTES } from './vertex.js';

/** As many quads as 16-bit indices reach. */
export const MOST_QUADS = 2 ** 14;
const TRIANGLES = [0, 1, 2, 0, 2, 3];
const LEAST_FLOATS = 2 ** 13;
/** Buffers are made this many at a time, so that a transition that has run once finds enough when it runs a little differently. */
const POOL_STEP = 4;

/** Gives each batch of a frame a buffer of its own, so that no upload waits for an earlier draw. They only grow. */
export class VertexBuffers {
  /** By the length of a vertex. */
  readonly #pools = new Map<number, { geometries: Geometry[]; used: number }>();
  readonly #renderer: GpuRenderer;
  #indices: Buffer | undefined;

  constructor(renderer: GpuRenderer) {
    this.#renderer = renderer;
  }

  beginFrame(): void {
    for (const pool of this.#pools.values()) pool.used = 0;
  }

  /** A geometry whose first buffer has room for `quads` quads with vertices of `length` numbers. */
  take(length: number, quads: number): Geometry {
    if (!this.#pools.has(length)) this.#pools.set(length, { geometries: [], used: 0 });
    const pool = this.#pools.get(length)!;
    if (pool.used + 1 >= pool.geometries.length)
      pool.geometries.push(...Array.from({ length: POOL_STEP }, () => this.#create(length)));
    const geometry = pool.geometries[pool.used++]!;
    const buffer = geometry.buffers[0]!;
    const needed = quads * 4 * length;
    if (buffer.data.length < needed) buffer.data = new Float32Array(2 ** Math.ceil(Math.log2(needed)));
    return geometry;
  }

  destroy(): void {
    for (const { geometries } of this.#pools.values()) for (const geometry of geometries) geometry.destroy(true);
    this.#pools.clear();
  }

  #create(length: number): Geometry {
    const usage = BufferUsage.VERTEX | BufferUsage.COPY_DST;
    const buffer = new Buffer({ data: new Float32Array(LEAST_FLOATS), usage, label: 'vitrine-batch' });
    buffer.autoGarbageCollect = false;
    this.#renderer.buffer.updateBuffer(buffer);
    const attributes = ATTRIBUTES.slice(0, length / 4).map((name, index) => [
      `a_${name}`,
      { buffer, format: 'float32x4', stride: length * 4, offset: index * 16 },
    ]);
    this.#indices ??= new Buffer({
      data: new Uint16Array(MOST_QUADS * 6).map((_, at) => Math.floor(at / 6) * 4 + TRIANGLES[at % 6]!),
      usage: BufferUsage.INDEX | BufferUsage.COPY_DST,
    });
    return new Geometry({ attributes: Object.fromEntries(attributes), indexBuffer: this.#indices });
  }
}

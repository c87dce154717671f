import type { BLEND_MODES } from 'pixi.js';
import type { DrawContext } from '../gpu/draw-context.js';
import { setClipTransform } from '../gpu/program.js';
import type { Sides } from '../primitives/sides.js';
import { batchPrograms, type BatchProgram } from './batch-programs.js';
import { Batch, type Quad } from './batch.js';
import { MOST_QUADS, VertexBuffers } from './vertex-buffers.js';
import { CLIPPED, TEXTURED } from './vertex.js';

/** How many batches a quad may move back through. */
const MOST_SKIPPED = 8;
/** What a draw call is worth, in translucent pixels. Neighbouring batches merge if a dearer program costs less than that. */
const DRAW_COST = 100_000;
/** What it costs to copy a quad into another batch, in the same unit. */
const QUAD_COST = 1000;
/** Past this many batches, content overlaps too much to be sorted, and calls matter more than pixels. */
const MANY_BATCHES = 16;

/** Collects quads, and draws them in few calls. A quad moves back to an earlier batch of its kind unless it overlaps one in between. */
export class Batcher {
  /** Goes up whenever the quads so far are drawn, after which they cannot be changed. */
  generation = 0;
  readonly #context: DrawContext;
  readonly #buffers: VertexBuffers;
  readonly #batches: Batch[] = [];
  readonly #merged = new Batch();
  #count = 0;
  #programs: BatchProgram[] | undefined;
  /** The cheapest program for each set of features. */
  readonly #cheapest: BatchProgram[] = [];

  constructor(context: DrawContext) {
    this.#context = context;
    this.#buffers = new VertexBuffers(context.renderer);
  }

  get programs(): readonly BatchProgram[] {
    return (this.#programs ??= batchPrograms(this.#context.renderer));
  }

  get canClip(): boolean {
    return (this.#cheapest[CLIPPED] ??= this.#programFor(CLIPPED, 0)!) !== undefined;
  }

  /** Drops what a frame that threw has left. */
  beginFrame(): void {
    this.#buffers.beginFrame();
    this.#clear();
  }

  /** Adds `quad`, which lies within `area`. Returns the batch that it is now the last of. */
  add(quad: Quad, blend: BLEND_MODES, area: Sides): Batch {
    const batches = this.#batches;
    const program = (this.#cheapest[quad.features] ??= this.#programFor(quad.features, 0)!);
    const texture = quad.features & TEXTURED ? quad.texture : null;
    let chosen: Batch | undefined;
    // The batches from `passed` on are known not to overlap the quad.
    let passed = this.#count;
    search: for (let index = passed - 1; index >= 0 && index >= this.#count - MOST_SKIPPED; index--) {
      const batch = batches[index]!;
      if (batch.program !== program || batch.blend !== blend || batch.bounds.count === MOST_QUADS) continue;
      if (texture && batch.textures.length === program.textures && !batch.textures.includes(texture)) continue;
      for (; passed > index + 1; passed--) if (batches[passed - 1]!.bounds.overlaps(area)) break search;
      chosen = batch;
    }
    chosen ??= (batches[this.#count++] ??= new Batch()).start(program, blend);
    chosen.add(quad, area);
    return chosen;
  }

  /** Draws all that has been added, to the target that is bound. */
  flush(): void {
    if (this.#count === 0) return;
    setClipTransform(this.#context.placement.texelsToClip);
    for (let start = 0; start < this.#count;) {
      const { end, program } = this.#runFrom(start);
      let batch = this.#batches[start]!;
      if (end > start + 1) {
        batch = this.#merged.start(program, batch.blend);
        for (const each of this.#batches.slice(start, end)) batch.append(each);
      }
      this.#draw(batch);
      this.#merged.textures.length = 0;
      start = end;
    }
    this.#clear();
  }

  destroy(): void {
    this.#buffers.destroy();
  }

  #programFor(features: number, textures: number): BatchProgram | undefined {
    return this.programs.find((program) => (features & ~program.features) === 0 && program.textures >= textures);
  }

  /** The batches from `start` on that are cheaper to draw in one call, and the program that takes them all. */
  #runFrom(start: number): { end: number; program: BatchProgram } {
    const first = this.#batches[start]!;
    const worth = DRAW_COST * (this.#count > MANY_BATCHES ? this.#count / 4 : 1);
    let { program, area, quads, textures } = first;
    let end = start + 1;
    for (; end < this.#count; end++) {
      const next = this.#batches[end]!;
      const all = [...new Set([...textures, ...next.textures])];
      // The program with one texture reads it for every quad, so it cannot take plain colours as well.
      const slots = all.length === 1 && program !== next.program ? 2 : all.length;
      const joint = this.#programFor(program.features | next.program.features, slots);
      if (!joint || next.blend !== first.blend || quads + next.quads > MOST_QUADS) break;
      const copied = next.quads + (end === start + 1 ? quads : 0);
      if (
        (joint.cost - program.cost) * area + (joint.cost - next.program.cost) * next.area + copied * QUAD_COST >
        worth
      )
        break;
      program = joint;
      area = area + next.area;
      quads = quads + next.quads;
      textures = all;
    }
    return { end, program };
  }

  #draw({ program, blend, data, length, stride, quads, textures }: Batch): void {
    const geometry = this.#buffers.take(stride, quads);
    const buffer = geometry.buffers[0]!;
    buffer.data.set(data.subarray(0, length));
    buffer.update(length * data.BYTES_PER_ELEMENT);
    const range = { geometry, start: 0, size: quads * 6 };
    this.#context.quads.drawRange(program.variant, range, program.features === 0 ? 'replace' : blend, textures);
  }

  #clear(): void {
    while (this.#count > 0) this.#batches[--this.#count]!.textures.length = 0;
    this.generation++;
  }
}

import { Matrix, type TextureSource } from 'pixi.js';
import { clamp } from '../../../foundation/core/math.js';
import { outsetRect, type Rect } from '../../../foundation/layout/geometry.js';
import { longestTextureSide } from '../gpu/limits.js';
import type { GpuRenderer } from '../gpu/quads.js';
import { bindAsActive, createSource } from '../gpu/scratch-textures.js';
import { inkedArea, rasterize, resolutionWithin, type TextRun } from './text-run.js';

export interface AtlasEntry {
  /** Where the line is drawn, in its own units. */
  readonly area: Rect;
  readonly texture: TextureSource;
  readonly toUv: Matrix;
  readonly pixels: number;
  /** For a line that was reduced to save memory: the allowance from which it is rasterised again. */
  readonly sharpFrom: number;
  /** `null` once the entry has been evicted. */
  band: Band | null;
  usedAt: number;
}

/** A strip of a texture. It is filled shelf by shelf, and emptied all at once. */
interface Band {
  readonly texture: TextureSource;
  readonly top: number;
  readonly height: number;
  shelves: { readonly y: number; readonly height: number; filled: number }[];
  keys: string[];
  /** The pixels of all its entries, and of those that were drawn in the frame `usedAt`. */
  held: number;
  used: number;
  usedAt: number;
}

const BANDS_PER_TEXTURE = 4;
/** Shelves' heights are multiples of this, so that like lines share one. */
const SHELF_STEP = 8;
/** A texture beyond the first is freed after this many frames with no use. */
const IDLE_FRAMES = 8;
/** In pixels, for all the textures. A large canvas gets `BUDGET_CANVASES` times its own. */
const LEAST_BUDGET = 2 ** 24;
const BUDGET_CANVASES = 3;

/**
 * Keeps rasterised lines of text in one texture, and makes room by emptying its oldest band.
 * Only a frame that shows more text than that holds, or a line that is larger, takes further textures.
 * As those near a budget, very large lines are rasterised at a lower resolution.
 */
export class TextAtlas {
  readonly #renderer: GpuRenderer;
  readonly #entries = new Map<string, AtlasEntry>();
  readonly #entryOf = new WeakMap<TextRun, AtlasEntry>();
  /** From the one that was emptied longest ago. */
  #bands: Band[] = [];
  #main: TextureSource | undefined;
  #longestSide = 0;
  #frame = 0;
  #budget = LEAST_BUDGET;
  #pixels = 0;

  constructor(renderer: GpuRenderer) {
    this.#renderer = renderer;
  }

  /** Entries are evicted only here, since WebGPU runs all of a frame's uploads before its draws. */
  beginFrame(): void {
    const bands = this.#bands;
    const last = this.#frame++;
    // When memory is short, waiting would cost the next lines their sharpness.
    const patience = this.#pixels > this.#budget / 2 ? 1 : IDLE_FRAMES;
    const isIdle = ({ texture }: Band): boolean =>
      texture !== this.#main && bands.every((band) => band.texture !== texture || last - band.usedAt >= patience);
    if (bands.length > BANDS_PER_TEXTURE) this.#free(isIdle);
    // A band is kept empty for this frame's new lines. What is still on show in it, which is under half, is rasterised again.
    const pool =
      bands.length > BANDS_PER_TEXTURE ? this.#bands.filter(({ height }) => height === this.#bandHeight) : bands;
    if (pool.some(({ keys }) => keys.length === 0)) return;
    const oldest = pool.find((band) => band.usedAt < last || band.used < band.held / 2);
    if (!oldest) return;
    this.#empty(oldest);
    this.#bands.push(...this.#bands.splice(this.#bands.indexOf(oldest), 1));
  }

  entryFor(run: TextRun): AtlasEntry {
    let entry = this.#entryOf.get(run);
    if (!entry?.band || entry.sharpFrom <= this.#allowance) {
      entry = this.#findOrAdd(run);
      this.#entryOf.set(run, entry);
    }
    const band = entry.band!;
    if (band.usedAt !== this.#frame) {
      band.usedAt = this.#frame;
      band.used = 0;
    }
    if (entry.usedAt !== this.#frame) band.used += entry.pixels;
    entry.usedAt = this.#frame;
    return entry;
  }

  /** Lets go of everything; lines are rasterised again on demand. */
  clear(): void {
    this.#free(() => true);
    this.#main = undefined;
  }

  get #bandHeight(): number {
    return this.#main!.height / BANDS_PER_TEXTURE;
  }

  /** The most pixels that a new line gets. Each takes half of what is left, so that all together keep to the budget. */
  get #allowance(): number {
    return Math.max(0, this.#budget - this.#pixels) / 2;
  }

  #findOrAdd(run: TextRun): AtlasEntry {
    const key = [run.font, run.color, run.fontEpoch, run.resolution, run.text].join('\n');
    const sharp = this.#entries.get(key);
    if (sharp) return sharp;
    this.#main ??= this.#createMain();
    const inked = inkedArea(run);
    const best = resolutionWithin(inked, run.resolution, this.#budget / 4, this.#longestSide);
    const now = resolutionWithin(inked, best, this.#allowance, this.#longestSide);
    if (now > best * 0.999) return this.#add(run, key, inked, best, Infinity);
    const reduced = `reduced ${key}`;
    return this.#entries.get(reduced) ?? this.#add(run, reduced, inked, now, inked.width * inked.height * best ** 2);
  }

  #add(run: TextRun, key: string, inked: Rect, resolution: number, sharpFrom: number): AtlasEntry {
    const { canvas, area } = rasterize(run, inked, resolution);
    const { width, height } = canvas;
    const { band, x, y } = this.#allocate(width, height);
    const { texture } = band;
    upload(this.#renderer, texture, canvas, x, y);
    const toUv = new Matrix()
      .translate(-area.x, -area.y)
      .scale(resolution, resolution)
      .translate(x, y)
      .scale(1 / texture.width, 1 / texture.height);
    // Filtering reads half a pixel further than the quad reaches.
    const entry = {
      area: outsetRect(area, -0.5 / resolution),
      texture,
      toUv,
      pixels: width * height,
      sharpFrom,
      band,
      usedAt: -1,
    };
    band.keys.push(key);
    band.held += entry.pixels;
    this.#entries.set(key, entry);
    return entry;
  }

  #allocate(width: number, height: number): { band: Band; x: number; y: number } {
    const main = this.#main!;
    if (width > main.width || height > this.#bandHeight)
      return { band: this.#addTexture(width, height, 1), x: 0, y: 0 };
    const shelfHeight = Math.ceil(height / SHELF_STEP) * SHELF_STEP;
    // The main texture comes first, so that the others fall out of use.
    for (const band of [true, false].flatMap((first) =>
      this.#bands.filter(({ texture }) => (texture === main) === first),
    )) {
      if (band.height !== this.#bandHeight || band.texture.height !== main.height) continue;
      let shelf = band.shelves.find((each) => each.height === shelfHeight && each.filled + width <= band.texture.width);
      const y = band.shelves.reduce((sum, each) => sum + each.height, 0);
      if (!shelf && y + shelfHeight <= band.height) band.shelves.push((shelf = { y, height: shelfHeight, filled: 0 }));
      if (shelf) return { band, x: (shelf.filled += width) - width, y: band.top + shelf.y };
    }
    this.#addTexture(main.width, main.height, BANDS_PER_TEXTURE);
    return this.#allocate(width, height);
  }

  /** The texture has about as many pixels as the canvas, and takes a line as wide as that. */
  #createMain(): TextureSource {
    const { width, height } = this.#renderer.view.canvas;
    this.#longestSide = longestTextureSide(this.#renderer);
    this.#budget = Math.max(LEAST_BUDGET, BUDGET_CANVASES * width * height);
    const side = Math.min(this.#longestSide, width > 2048 ? 4096 : 2048);
    return this.#addTexture(
      side,
      clamp(2 ** Math.ceil(Math.log2((width * height) / side)), 1024, 2048),
      BANDS_PER_TEXTURE,
    ).texture;
  }

  #addTexture(width: number, height: number, count: number): Band {
    const texture = createSource('vitrine-text', width, height);
    const bands = Array.from({ length: count }, (_, index): Band => {
      return {
        texture,
        top: (index * height) / count,
        height: height / count,
        shelves: [],
        keys: [],
        held: 0,
        used: 0,
        usedAt: this.#frame,
      };
    });
    this.#bands.push(...bands);
    this.#pixels += width * height;
    return bands[0]!;
  }

  #empty(band: Band): void {
    for (const key of band.keys) {
      this.#entries.get(key)!.band = null;
      this.#entries.delete(key);
    }
    Object.assign(band, { keys: [], shelves: [], held: 0 });
  }

  #free(chooses: (band: Band) => boolean): void {
    const freed = this.#bands.filter(chooses);
    this.#bands = this.#bands.filter((band) => !freed.includes(band));
    for (const band of freed) this.#empty(band);
    for (const texture of new Set(freed.map((band) => band.texture))) {
      this.#pixels -= texture.width * texture.height;
      texture.destroy();
    }
  }
}

/** Pixi can only upload a whole texture. */
function upload(
  renderer: GpuRenderer,
  destination: TextureSource,
  canvas: HTMLCanvasElement,
  x: number,
  y: number,
): void {
  if ('gpu' in renderer) {
    const texture = renderer.texture.getGpuSource(destination);
    const target = { texture, origin: { x, y }, premultipliedAlpha: true };
    return renderer.gpu.device.queue.copyExternalImageToTexture({ source: canvas }, target, [
      canvas.width,
      canvas.height,
    ]);
  }
  const { gl } = renderer;
  bindAsActive(renderer, destination);
  const premultiplies = gl.getParameter(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL) as boolean;
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, premultiplies);
}

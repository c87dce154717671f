import { Matrix, type TextureSource } from 'pixi.js';
import { clamp } from '../../core/math.js';
import { outsetRect, type Rect } from '../../layout/geometry.js';
import { longestTextureSide } from '../gpu/limits.js';
import type { GpuRenderer } from '../gpu/quads.js';
import { bindAsActive, createSource } from '../gpu/scratch-textures.js';
import { rasterize, type TextRun } from './text-run.js';

export interface AtlasEntry {
  /** Where the line is drawn, in its own units. */
  readonly area: Rect;
  readonly texture: TextureSource;
  readonly toUv: Matrix;
  readonly pixels: number;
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

/**
 * Keeps rasterised lines of text in one texture, and makes room by emptying its oldest band.
 * Only a frame that shows more text than that holds, or a line that is larger, takes further textures.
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

  constructor(renderer: GpuRenderer) {
    this.#renderer = renderer;
  }

  /** Entries are evicted only here, since WebGPU runs all of a frame's uploads before its draws. */
  beginFrame(): void {
    const [bands, last] = [this.#bands, this.#frame++];
    const isIdle = ({ texture }: Band): boolean =>
      texture !== this.#main && bands.every((band) => band.texture !== texture || last - band.usedAt >= IDLE_FRAMES);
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
    if (!entry?.band) {
      const key = [run.font, run.color, run.fontEpoch, run.resolution, run.text].join('\n');
      entry = this.#entries.get(key) ?? this.#add(run, key);
      this.#entryOf.set(run, entry);
    }
    const band = entry.band!;
    if (band.usedAt !== this.#frame) [band.usedAt, band.used] = [this.#frame, 0];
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

  #add(run: TextRun, key: string): AtlasEntry {
    this.#main ??= this.#createMain();
    const { canvas, area } = rasterize(run, this.#longestSide);
    const { width, height } = canvas;
    const { band, x, y } = this.#allocate(width, height);
    const { texture } = band;
    upload(this.#renderer, texture, canvas, x, y);
    const toUv = new Matrix()
      .translate(-area.x, -area.y)
      .scale(run.resolution, run.resolution)
      .translate(x, y)
      .scale(1 / texture.width, 1 / texture.height);
    // Filtering reads half a pixel further than the quad reaches.
    const entry = {
      area: outsetRect(area, -0.5 / run.resolution),
      texture,
      toUv,
      pixels: width * height,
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
    for (const texture of new Set(freed.map((band) => band.texture))) texture.destroy();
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

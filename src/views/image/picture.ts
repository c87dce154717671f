import type { Container, Texture } from 'pixi.js';
import { PaintedNode } from '../../engine/render/paint/paint.js';
import { sorted } from '../../foundation/core/arrays.js';
import { report } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import { wallTime } from '../../foundation/core/wall-clock.js';
import type { Size } from '../../foundation/layout/geometry.js';
import { decodeFile } from './decode-file.js';
import { discard, hold, isInView, keepInView, touch, type Holding } from './image-budget.js';
import { ImageFile } from './image-file.js';
import { copyOf, encode, freePixels, largestScale, scaledSize, textureOf, type Canvas, type Pixels } from './pixels.js';
import { GIVEN_UP, type Demand } from './turns.js';

/** In pixels. Reducing a picture of this size would save little. */
const SMALL = 512 * 512;
/** Four bytes in main memory, and on the GPU four more and a third for the mipmaps. */
const BYTES_PER_PIXEL = 4 + 16 / 3;

/** In milliseconds. The network may come back, but must not be tried on every frame. */
const RETRY_AFTER = 10_000;

/** Has `node` drawn again, if it is a view. Anything else, such as a matched view in flight, is drawn anew anyway. */
export function repaint(node: Container): void {
  if (node instanceof PaintedNode && !node.destroyed) node._repaint();
}

function scaleRangeOf(size: Size, isVector: boolean): { least: number; most: number } {
  const least = size.width * size.height <= SMALL ? 1 : 1 / Math.max(size.width, size.height);
  return { least, most: Math.min(isVector ? Infinity : 1, largestScale(size)) };
}

/** The scales are powers of two, so that views share textures. */
function scaleWithin(density: number, { least, most }: { least: number; most: number }): number {
  return Math.min(most, clamp(2 ** Math.ceil(Math.log2(density || 0)), least, Infinity));
}

/** A picture's texture at one scale. It knows nothing of the picture, so that the budget keeps no file alive. */
class Level implements Holding {
  readonly bytes: number;
  texture: Texture | undefined;
  /** While it is being decoded. */
  decoding: { readonly done: Promise<void>; readonly viewers: Set<Container>; waiters: number } | undefined;
  /** The pixels are the picture's own copy, and outlive the texture. */
  borrows = false;
  /** By the wall clock, after a failure. */
  retriesAt = 0;

  constructor({ width, height }: Size) {
    this.bytes = width * height * BYTES_PER_PIXEL;
  }

  fill(pixels: Pixels): void {
    this.texture = textureOf(pixels);
    hold(this);
  }

  free(): void {
    const pixels = this.texture?.source.resource as Pixels | undefined;
    this.texture?.destroy(true);
    this.texture = undefined;
    if (pixels && !this.borrows) freePixels(pixels);
  }
}

/** An image that makes textures only as large as they are shown, and makes them again after the budget has taken them. */
export class Picture implements Size {
  readonly width: number;
  readonly height: number;

  /** A file is decoded off the main thread, and anything else is drawn at once. `null` once there is nothing. */
  #origin: ImageFile | HTMLImageElement | Canvas | null;
  /** Stands for an origin that is a canvas. */
  #copy: Holding | undefined;
  #isDiscarded = false;
  readonly #scales: { least: number; readonly most: number };
  readonly #levels = new Map<number, Level>();

  /** `origin` must not change afterwards. A vector picture can be drawn larger than its own size. */
  constructor(origin: ImageFile | HTMLImageElement | Canvas, size: Size, isVector = false) {
    if (size.width === 0 || size.height === 0) throw new Error('it has no size');
    this.#origin = origin;
    this.width = size.width;
    this.height = size.height;
    this.#scales = scaleRangeOf(size, isVector);
    if (!('getContext' in origin)) return;
    this.#copy = { bytes: origin.width * origin.height * 4, free: () => this.#pack(origin) };
    hold(this.#copy);
  }

  /** `densityFor` says how large the picture will first be shown, as for `textureFor`. */
  static async ofFile(file: ImageFile, demand: Demand, densityFor: (size: Size) => number): Promise<Picture> {
    let scale = 1;
    const { size, pixels } = await decodeFile(await file.read(demand), demand, (own) => {
      scale = scaleWithin(densityFor(own), scaleRangeOf(own, false));
      return scaledSize(own, scale);
    });
    const picture = new Picture(file, size);
    const level = picture.#levelAt(scale);
    level.fill(pixels);
    if (demand.isInView()) keepInView(level);
    return picture;
  }

  /** The scale of the texture that has at least `density` pixels for each of the picture's own, as far as it has them. */
  scaleFor(density: number): number {
    const scale = scaleWithin(density, this.#scales);
    // One small texture then serves an icon at every size.
    if (this.width * this.height * Math.max(1, scale) ** 2 <= SMALL) this.#scales.least = scale;
    return scale;
  }

  /** Call during a render. While the right texture is being decoded, this gives the nearest, if there is one. */
  textureFor(density: number, viewer: Container): Texture | undefined {
    const scale = this.scaleFor(density);
    const level = this.#levelAt(scale);
    // Decoding a file again is not worth it for half the width.
    const larger =
      this.#origin instanceof ImageFile ? this.#levels.get(Math.min(2 * scale, this.#scales.most)) : undefined;
    const wanted = !level.texture && larger?.texture ? larger : level;
    keepInView(wanted);
    if (!wanted.texture) this.#make(level, scale);
    if (wanted.texture) return wanted.texture;
    level.decoding?.viewers.add(viewer);
    const distanceTo = (other: number): number => Math.abs(Math.log2(other / scale) - 0.5);
    const ready = Array.from(this.#levels).filter(([, each]) => each.texture);
    const [nearest] = sorted(ready, ([a], [b]) => distanceTo(a) - distanceTo(b));
    if (nearest) keepInView(nearest[1]);
    return nearest?.[1].texture;
  }

  /** Resolves once the next render can show it sharply at `density`, or `signal` has aborted. */
  async prepare(density: number, signal: AbortSignal): Promise<void> {
    if (!(this.#origin instanceof ImageFile)) return;
    const scale = this.scaleFor(density);
    const sharp = Array.from(this.#levels).find(([each, { texture }]) => each >= scale && texture);
    if (sharp) return touch(sharp[1]);
    const level = this.#levelAt(scale);
    this.#make(level, scale);
    const { decoding } = level;
    if (!decoding) throw new Error('it could not be fetched or decoded again');
    decoding.waiters++;
    signal.addEventListener('abort', () => decoding.waiters--);
    await decoding.done;
  }

  /** Its only view has done with it. */
  discard(): void {
    this.#isDiscarded = true;
    for (const level of this.#levels.values()) discard(level);
    if (this.#copy) discard(this.#copy);
  }

  #levelAt(scale: number): Level {
    if (!this.#levels.has(scale)) this.#levels.set(scale, new Level(scaledSize(this, scale)));
    return this.#levels.get(scale)!;
  }

  #make(level: Level, scale: number): void {
    const origin = this.#origin;
    if (origin instanceof ImageFile) {
      if (wallTime() < level.retriesAt) return;
      level.decoding ??= { done: this.#decode(origin, level, scale), viewers: new Set(), waiters: 0 };
    } else if (origin) {
      level.borrows = 'getContext' in origin && scale === this.#scales.most;
      level.fill(level.borrows ? (origin as Canvas) : copyOf(origin, this, scale));
    }
  }

  async #decode(file: ImageFile, level: Level, scale: number): Promise<void> {
    const demand = {
      isInView: () => isInView(level),
      isWanted: () => isInView(level) || (level.decoding?.waiters ?? 0) > 0,
    };
    try {
      const { pixels } = await decodeFile(await file.read(demand), demand, () => scaledSize(this, scale));
      level.borrows = false;
      level.fill(pixels);
    } catch (error) {
      if (error !== GIVEN_UP) {
        level.retriesAt = wallTime() + RETRY_AFTER;
        report(error);
      }
    }
    const { viewers } = level.decoding!;
    level.decoding = undefined;
    for (const viewer of viewers) repaint(viewer);
  }

  /** The copy of the app's canvas is all that there is of the picture, so it is compressed rather than lost. */
  #pack(canvas: Canvas): void {
    const replace = (origin: ImageFile | null): void => {
      this.#origin = origin;
      const borrower = Array.from(this.#levels.values()).find(({ borrows, texture }) => borrows && texture);
      if (borrower) borrower.borrows = false;
      else freePixels(canvas);
    };
    if (this.#isDiscarded) replace(null);
    else void encode(canvas).then((file) => file && replace(new ImageFile(file)), report);
  }
}

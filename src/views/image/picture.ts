import { ImageSource, Texture } from 'pixi.js';
import { clamp } from '../../core/math.js';
import type { Rect, Size } from '../../layout/geometry.js';
import { createContext } from '../../render/primitives/canvas.js';

/** Every GPU takes this, and it is enough for a 4K screen. */
const LONGEST_SIDE = 4096;
/** In pixels. Reducing a picture of this size would save little, and keeping its texture costs little. */
const SMALL = 512 * 512;

const largestScale = ({ width, height }: Size): number => LONGEST_SIDE / Math.max(width, height);

/** Draws into a canvas of our own, which applies a photo's rotation and premultiplies. It throws for a foreign image. */
export function copyOf(source: CanvasImageSource, size: Size, scale = 1, frame?: Rect): HTMLCanvasElement {
  const side = (length: number): number => Math.max(1, Math.round(length * Math.min(scale, largestScale(size))));
  const [width, height] = [side(size.width), side(size.height)];
  const context = createContext(width, height);
  if (context.imageSmoothingQuality) context.imageSmoothingQuality = 'high';
  // A browser without that skips pixels in any reduction by more than half.
  else if (width < size.width / 2 && width < LONGEST_SIDE / 2 && height < LONGEST_SIDE / 2)
    [source, frame] = [copyOf(source, size, (2 * width) / size.width, frame), undefined];
  if (frame) context.drawImage(source, frame.x, frame.y, frame.width, frame.height, 0, 0, width, height);
  else context.drawImage(source, 0, 0, width, height);
  // This throws now what would otherwise throw in mid-frame, and moves an older browser's canvas off the GPU.
  context.getImageData(0, 0, 1, 1);
  return context.canvas;
}

/** A copy of a canvas or a bitmap. Chromium moves a canvas to the GPU once one of those is drawn on it, so the pixels move again. */
export function copyOfPixels(source: CanvasImageSource, size: Size, frame?: Rect): HTMLCanvasElement {
  const drawn = copyOf(source, size, 1, frame);
  const context = createContext(drawn.width, drawn.height);
  context.putImageData(drawn.getContext('2d')!.getImageData(0, 0, drawn.width, drawn.height), 0, 0);
  // Safari frees a canvas's memory only slowly otherwise.
  drawn.width = 0;
  return context.canvas;
}

/** Pixi frees the GPU's copy once it has gone unused, so nothing needs to own the texture. */
export function textureOf(resource: HTMLCanvasElement): Texture {
  // Every option is spelled out, since a host may have changed Pixi's defaults.
  const source = new ImageSource({
    resource,
    resolution: 1,
    format: 'bgra8unorm',
    alphaMode: 'premultiply-alpha-on-upload',
    scaleMode: 'linear',
    addressMode: 'clamp-to-edge',
    autoGenerateMipmaps: true,
    antialias: false,
  });
  return new Texture({ source });
}

/** An image that makes textures only as large as they are shown. Their scales are powers of two, so views share them. */
export class Picture implements Size {
  readonly width: number;
  readonly height: number;
  readonly #source: CanvasImageSource;
  readonly #isSmall: boolean;
  readonly #mostScale: number;
  #leastScale: number;
  /** A large texture lasts only as long as a view or the renderer holds it. */
  readonly #textures = new Map<number, WeakRef<Texture>>();
  /** The latest small texture, so that a recycled row need not decode the image again. */
  #kept: Texture | undefined;

  /** `source` must not change afterwards. A vector picture can be drawn larger than its own size. */
  constructor(source: CanvasImageSource, { width, height }: Size, isVector: boolean) {
    if (width === 0 || height === 0) throw new Error('it has no size');
    [this.#source, this.width, this.height] = [source, width, height];
    this.#isSmall = width * height <= SMALL;
    this.#mostScale = Math.min(isVector ? Infinity : 1, largestScale(this));
    this.#leastScale = this.#isSmall ? 1 : 1 / Math.max(width, height);
  }

  /** About the most that it holds on to by itself. */
  get keptPixels(): number {
    return Math.min(SMALL, this.width * this.height);
  }

  /** A texture with at least `density` pixels for each of the picture's own, as far as the picture has them. */
  textureFor(density: number): Texture {
    const wanted = 2 ** Math.ceil(Math.log2(density || 0));
    const scale = Math.min(this.#mostScale, clamp(wanted, this.#leastScale, Infinity));
    const texture = this.#textures.get(scale)?.deref() ?? this.#draw(scale);
    if (texture.width * texture.height > SMALL) return texture;
    this.#kept = texture;
    // One small texture then serves an icon at every size.
    if (this.#isSmall) this.#leastScale = scale;
    return texture;
  }

  /** Frees the GPU's copy. A view that still shows it only has it uploaded again. */
  unload(): void {
    this.#kept?.source.unload();
  }

  #draw(scale: number): Texture {
    const source = this.#source;
    const isReady = 'getContext' in source && scale === this.#mostScale;
    const texture = textureOf(isReady ? (source as HTMLCanvasElement) : copyOf(source, this, scale));
    this.#textures.set(scale, new WeakRef(texture));
    return texture;
  }
}

import {
  BufferImageSource,
  Matrix,
  RendererType,
  RenderTexture,
  type Container,
  type GetPixelsOutput,
  type Renderer,
  type Texture,
} from 'pixi.js';
import { IMAGE_PAINTER } from '../engine/render/image-painter.js';
import { paintOf, portalNodes, type ImagePaint } from '../engine/render/paint/paint.js';
import { RenderPortal } from '../engine/render/render-portal.js';
import { Attached } from '../foundation/core/attached.js';
import { guarded } from '../foundation/core/errors.js';
import { boundsOf, outsetRect, unionOf, type Rect } from '../foundation/layout/geometry.js';
import { withoutLayout } from './bounds.js';
import { unfaded } from './shown-state.js';

/** In pixels: every GPU takes this, and nothing larger is seen whole. */
const LONGEST_SIDE = 2048;
/** In pixels, for all of a renderer's snapshots, which makes 64 MB. Each counts as at least `least`, so their number is bounded too. */
const BUDGET = { total: 2 ** 24, least: 2 ** 16 };
/** Pixi's flags for a node that is visible, renderable and not culled. */
const DISPLAYED = 7;

const spent = new Attached<Renderer, number>();

/** Whether there is memory for a snapshot that a motion could do without. They pile up while no frame comes to end them. */
export function hasRoomForSnapshot(renderer: Renderer): boolean {
  return (spent.get(renderer) ?? 0) < BUDGET.total;
}

export function imageOf({ texture, rect }: Snapshot): ImagePaint {
  return { painter: IMAGE_PAINTER, texture, rect: boundsOf(rect), ink: null };
}

/** A view's frame, or any other node's bounds, in its own coordinates. */
export function ownBoundsOf(node: Container): Rect {
  const { x, y, width, height } = paintOf(node) ? boundsOf(paintOf(node)!) : node.getLocalBounds();
  return { x, y, width, height };
}

/** Runs `work` as if `node` were shown, at its own alpha. */
function whileShown<Result>(node: Container, work: () => Result): Result {
  const { localDisplayStatus } = node;
  // Set directly, since a change of `visible` would reach listeners and layout.
  node.localDisplayStatus = DISPLAYED;
  try {
    return unfaded(node, work);
  } finally {
    node.localDisplayStatus = localDisplayStatus;
  }
}

/** In whole units, with the shadow and at least `margin` around the frame. */
function extentOf(node: Container, margin: number): Rect {
  const shadow = paintOf(node)?.shadow;
  const reach = shadow ? 3 * shadow.sigma + Math.hypot(shadow.offsetX, shadow.offsetY) : 0;
  const { x, y, width, height } = unionOf(
    outsetRect(ownBoundsOf(node), Math.max(reach, margin)),
    node.getLocalBounds(),
  );
  const left = Math.floor(x);
  const top = Math.floor(y);
  return { x: left, y: top, width: Math.ceil(x + width) - left || 1, height: Math.ceil(y + height) - top || 1 };
}

function premultiply(pixels: Uint8ClampedArray): void {
  for (let index = 0; index < pixels.length; index++)
    if (index % 4 < 3) pixels[index] = (pixels[index]! * pixels[index | 3]!) / 255;
}

/** A picture of a node, which comes back after a lost context. Its owner destroys it. */
export class Snapshot {
  readonly texture: Texture;
  /** What the texture covers, in the node's own coordinates. */
  readonly rect: Rect;

  readonly #renderer: Renderer;
  readonly #cost: number;
  /** What it is drawn from again, until its pixels are kept. */
  #node: Container | undefined;
  #kept: GetPixelsOutput | undefined;
  #destroyed = false;

  /**
   * Draws `node` as it looks now, even if it has just been hidden or removed. `resolution` is in pixels to its own unit,
   * and `margin` is the least room around its frame.
   */
  constructor(renderer: Renderer, node: Container, resolution: number, margin = 0) {
    this.#renderer = renderer;
    this.#node = node;
    this.rect = whileShown(node, () => withoutLayout(() => extentOf(node, margin)));
    const { width, height } = this.rect;
    this.texture = RenderTexture.create({
      width,
      height,
      resolution: Math.min(resolution || 1, LONGEST_SIDE / Math.max(width, height)),
      antialias: renderer.view.antialias,
    });
    this.#cost = Math.max(BUDGET.least, this.texture.source.pixelWidth * this.texture.source.pixelHeight);
    this.#draw(node);
    spent.set(renderer, (spent.get(renderer) ?? 0) + this.#cost);
    renderer.runners.contextChange.add(this);
  }

  /** Call when the node no longer shows what was drawn. This reads the pixels back, once, which waits for the GPU. */
  keepPixels(): void {
    if (!this.#node || this.#renderer.type === RendererType.CANVAS) return;
    this.#node = undefined;
    this.#kept = this.#renderer.extract.pixels(this.texture);
    // WebGPU's come through a 2D canvas, which divides them by their alpha.
    if (this.#renderer.type === RendererType.WEBGPU) premultiply(this.#kept.pixels);
  }

  /** Called by the renderer. */
  contextChange(): void {
    const node = this.#node;
    if (node && !node.destroyed) guarded(() => this.#draw(node));
    if (!this.#kept) return;
    const { pixels, width, height } = this.#kept;
    const lost = this.texture.source;
    this.#kept = undefined;
    // From here on Pixi uploads it again by itself.
    this.texture.source = new BufferImageSource({
      resource: new Uint8Array(pixels.buffer),
      width,
      height,
      format: 'rgba8unorm',
      alphaMode: 'premultiplied-alpha',
    });
    this.texture.update();
    lost.destroy();
  }

  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.#node = this.#kept = undefined;
    spent.set(this.#renderer, spent.get(this.#renderer)! - this.#cost);
    // A destroyed renderer has emptied its runners.
    if (this.#renderer.runners.contextChange?.items) this.#renderer.runners.contextChange.remove(this);
    this.texture.destroy(true);
  }

  #draw(node: Container): void {
    const paint = paintOf(node);
    const isLent = portalNodes.has(node);
    // Pixi makes a render group of what it draws, for good, and bakes a sprite's own transform in. A portal undoes both.
    const portal = isLent ? null : new RenderPortal(node, () => {});
    const transform = new Matrix().translate(-this.rect.x, -this.rect.y);
    if (paint) paint.inPortal = false;
    try {
      whileShown(node, () =>
        this.#renderer.render({ container: node, transform, target: this.texture, clearColor: [0, 0, 0, 0] }),
      );
    } finally {
      if (paint) paint.inPortal = isLent;
      portal?.end();
    }
  }
}

import { RendererType, Texture, TextureSource, type PointData, type RenderTarget, type WebGLRenderer } from 'pixi.js';
import { unionOf, type Rect, type Size } from '../../../foundation/layout/geometry.js';
import { canvasAttributes, isAntialiasedCanvas } from '../primitives/canvas-traits.js';
import type { GpuRenderer } from './quads.js';

/**
 * `'rgb8'` is for WebGL's opaque canvas, which cannot be copied into a texture with alpha.
 * `'unfiltered'` is 8-bit colour that is read texel for texel.
 */
type ScratchFormat = TextureSource['format'] | 'rgb8' | 'unfiltered';

/** Sizes are rounded up to this, so that a growing panel seldom reallocates. */
const SIZE_STEP = 32;

/** An empty texture that Pixi never collects. */
export function createSource(
  label: string,
  width: number,
  height: number,
  format: ScratchFormat = 'rgba8unorm',
): TextureSource {
  // Every option is spelled out, since a host may have changed Pixi's defaults.
  return new TextureSource({
    label,
    width,
    height,
    resolution: 1,
    format: format === 'rgb8' || format === 'unfiltered' ? 'rgba8unorm' : format,
    scaleMode: format === 'unfiltered' ? 'nearest' : 'linear',
    addressMode: 'clamp-to-edge',
    antialias: false,
    autoGenerateMipmaps: false,
    autoGarbageCollect: false,
  });
}

/** Pixi skips binding a texture that is bound already, even when another unit is active. */
export function bindAsActive({ texture }: WebGLRenderer, source: TextureSource): void {
  texture.getGlSource(source);
  texture.unbind(source);
  texture.bind(source, 0);
}

/** Working textures by role. Each grows to the largest size asked of it, so a repeated animation allocates once. */
export class ScratchTextures {
  readonly #renderer: GpuRenderer;
  readonly #textures = new Map<string, Texture>();
  /** Outgrown textures, which WebGPU commands of this frame may still name. */
  readonly #retired: Texture[] = [];

  constructor(renderer: GpuRenderer) {
    this.#renderer = renderer;
  }

  /** A texture to draw into. */
  get(role: string, size: Size, format: ScratchFormat = 'rgba8unorm'): Texture {
    const key = `${role}:${format}`;
    const current = this.#textures.get(key);
    if (current && current.width >= size.width && current.height >= size.height) return current;
    if (current) this.#retired.push(current);
    const grow = (wanted: number, had = 0): number => Math.max(had, Math.ceil(wanted / SIZE_STEP) * SIZE_STEP);
    const texture = this.#create(grow(size.width, current?.width), grow(size.height, current?.height), format);
    this.#textures.set(key, texture);
    return texture;
  }

  /** A texture that pixels of `target` can be copied into. */
  getForCopy(role: string, size: Size, target: RenderTarget): Texture {
    if (this.#renderer.type === RendererType.WEBGPU || !target.isRoot) {
      return this.get(role, size, target.colorTexture.format);
    }
    return this.get(role, size, canvasAttributes(this.#renderer)?.alpha ? 'rgba8unorm' : 'rgb8');
  }

  /** Ten bits a channel keep a gentle gradient from banding, at the price of alpha. */
  formatForBlur(opaque: boolean): ScratchFormat {
    const webGl1 =
      this.#renderer.type === RendererType.WEBGL && (this.#renderer as WebGLRenderer).context.webGLVersion < 2;
    return opaque && !webGl1 ? 'rgb10a2unorm' : 'rgba8unorm';
  }

  /** A multisampled canvas cannot be scaled as it is read. */
  canBlit(target: RenderTarget): boolean {
    if (this.#renderer.type !== RendererType.WEBGL) return false;
    return (this.#renderer as WebGLRenderer).context.webGLVersion === 2 && !isAntialiasedCanvas(this.#renderer, target);
  }

  /** Scales `area` of `target` into the top left `size` of `destination`, and leaves that bound. */
  blit(target: RenderTarget, { x, y, width, height }: Rect, destination: Texture, size: Size): void {
    const { gl, renderTarget } = this.#renderer as WebGLRenderer;
    renderTarget.adaptor.finishRenderPass(target);
    const into = renderTarget.getGpuRenderTarget(renderTarget.bind({ target: destination, clear: false }));
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, renderTarget.getGpuRenderTarget(target).resolveTargetFramebuffer ?? null);
    gl.blitFramebuffer(x, y, x + width, y + height, 0, 0, size.width, size.height, gl.COLOR_BUFFER_BIT, gl.LINEAR);
    // Pixi takes it for granted that it reads from where it draws.
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, into.framebuffer);
  }

  /** Copies parts of `target`, in texels, each to its `slot`. The caller binds a render target again afterwards. */
  copy(target: RenderTarget, parts: readonly { texels: Rect; slot: PointData }[], destination: Texture): void {
    const { gl, renderTarget } = this.#renderer as WebGLRenderer;
    const state = renderTarget.getGpuRenderTarget(target);
    const { msaa } = state;
    // Pixi would resolve all of a multisampled target for each part. This resolves what is needed, once.
    if (gl && msaa) {
      const { x, y, width, height } = parts.map(({ texels }) => texels).reduce(unionOf);
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, state.resolveTargetFramebuffer);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, state.framebuffer);
      gl.blitFramebuffer(x, y, x + width, y + height, x, y, x + width, y + height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      state.msaa = false;
    }
    if (gl) bindAsActive(this.#renderer as WebGLRenderer, destination.source);
    for (const { texels, slot } of parts)
      renderTarget.copyToTexture(target, destination, { ...texels }, { ...texels }, { ...slot });
    state.msaa = msaa;
  }

  /** Call between frames. */
  collect(): void {
    while (this.#retired.length > 0) this.#retired.pop()!.destroy(true);
  }

  /** Lets go of everything; textures are made again on demand. */
  clear(): void {
    this.#retired.push(...this.#textures.values());
    this.#textures.clear();
    this.collect();
  }

  #create(width: number, height: number, format: ScratchFormat): Texture {
    const source = createSource('vitrine-scratch', width, height, format);
    if (format === 'rgb8') {
      // Pixi has no three-channel format, so the storage is replaced by hand.
      const { gl } = this.#renderer as WebGLRenderer;
      bindAsActive(this.#renderer as WebGLRenderer, source);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, width, height, 0, gl.RGB, gl.UNSIGNED_BYTE, null);
    }
    return new Texture({ source });
  }
}

import { DOMAdapter, type Renderer, type RenderTarget, type WebGLRenderer } from 'pixi.js';

/** Devices whose GPUs work in tiles, and so have `EXT_multisampled_render_to_texture`. WebGL does not tell of it. */
const TILED = /Android|CrOS|Tizen|Web0S|aarch64|armv\d/i;

const known = new WeakMap<object, WebGLContextAttributes>();

/** What a WebGL canvas really has. The context may be another engine's, made with other options than Pixi's. */
export function canvasAttributes(renderer: Renderer): WebGLContextAttributes | undefined {
  const { gl } = renderer as Partial<WebGLRenderer>;
  // A lost context has none.
  const attributes = gl && (known.get(gl) ?? gl.getContextAttributes());
  if (attributes) known.set(gl, attributes);
  return attributes ?? undefined;
}

/** The browser resolves such a target by itself, and may resolve all of it for every read. */
export function isAntialiasedCanvas(renderer: Renderer, target: RenderTarget): boolean {
  return target.isRoot && canvasAttributes(renderer)?.antialias === true;
}

/** Whether `target` is known to lose its stencil when its pixels are copied or another target is bound. */
export function isTransient(renderer: Renderer, target: RenderTarget): boolean {
  const state = renderer.renderTarget.getGpuRenderTarget(target);
  if ('transient' in state && state.transient) return true;
  if (!isAntialiasedCanvas(renderer, target)) return false;
  const { userAgent, platform } = DOMAdapter.get().getNavigator() as Partial<Navigator>;
  return TILED.test(`${userAgent} ${platform}`);
}

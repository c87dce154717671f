import { getMaxFragmentPrecision, type Renderer, type WebGLRenderer, type WebGPURenderer } from 'pixi.js';

/** What every GPU takes, for when a lost context cannot be asked. */
const LEAST_LIMIT = 4096;

/** In pixels. A 2D canvas has no such limit. */
export function longestTextureSide(renderer: Renderer): number {
  const { gl, gpu } = renderer as Partial<Pick<WebGLRenderer, 'gl'> & Pick<WebGPURenderer, 'gpu'>>;
  if (gl) return (gl.getParameter(gl.MAX_TEXTURE_SIZE) as number | null) ?? LEAST_LIMIT;
  return gpu?.device.limits.maxTextureDimension2D ?? Infinity;
}

/** Whether WebGL's fragment shaders have 32-bit floats, which some older GPUs lack. */
export function hasHighPrecision(): boolean {
  return getMaxFragmentPrecision() === 'highp';
}

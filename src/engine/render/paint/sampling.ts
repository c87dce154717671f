import type { Matrix, TextureSource, WebGLRenderer } from 'pixi.js';
import { TAPS, vertex } from '../batch/vertex.js';
import type { Tessellator } from './tessellator.js';

/** `'sharp'` leaves out the mipmaps, which blur both axes for the sake of one. `'pixelated'` takes the nearest texel. */
export type Sampling = 'smooth' | 'sharp' | 'pixelated';

/** With more picture texels than this to a screen texel, one bilinear tap skips some of them. */
const MINIFIED_FROM = 1.5;
/** Up to this density each texel gets a tap. Beyond it, taps lie on texels' corners, and each averages four. */
const PAIRED_FROM = 6;
/** Along one axis. The shader's loop has the same bound. */
const MOST_TAPS = 16;

/** WebGL 1 has mipmaps only for sides that are powers of two. */
function hasMipmaps(to: Tessellator, source: TextureSource): boolean {
  const { context } = to.context.renderer as Partial<WebGLRenderer>;
  const canHave = source.isPowerOfTwo || context?.supports.nonPowOf2mipmaps !== false;
  return source.mipLevelCount > 1 || (source.autoGenerateMipmaps && canHave);
}

/** Spreads taps over `density` texels of an axis that has `length`. A negative step keeps them to a grid of that step. */
function spreadTaps(axis: 0 | 1, density: number, length: number, canPair: boolean): void {
  const pairs = canPair && density > PAIRED_FROM;
  const stride = pairs ? 2 * Math.ceil(density / (2 * MOST_TAPS)) : 1;
  const count = density > MINIFIED_FROM ? Math.min(MOST_TAPS, Math.round(density / stride)) : 1;
  vertex[TAPS + axis] = (pairs ? -stride : count > 1 ? density / count : 1) / length;
  vertex[TAPS + 2 + axis] = count;
}

/** Says how the shader reads `source` under `toUv`, so that a reduced picture is even. Returns whether one plain read does it. */
export function setSampling(to: Tessellator, source: TextureSource, toUv: Matrix, sampling: Sampling): boolean {
  const { texelWidth, texelHeight } = to.placement;
  const { pixelWidth, pixelHeight } = source;
  const across = Math.hypot(toUv.a * texelWidth, toUv.c * texelHeight) * pixelWidth;
  const down = Math.hypot(toUv.b * texelWidth, toUv.d * texelHeight) * pixelHeight;
  const isMinified = Math.max(across, down) > MINIFIED_FROM;
  const isLinear = source.scaleMode !== 'nearest';
  const isPlain = sampling === 'smooth' && (!isMinified || hasMipmaps(to, source));
  if (isPlain) vertex.fill(0, TAPS, TAPS + 4);
  else if (sampling === 'pixelated') vertex.set([-1 / pixelWidth, -1 / pixelHeight, 1, 1], TAPS);
  else {
    spreadTaps(0, across, pixelWidth, isLinear);
    spreadTaps(1, down, pixelHeight, isLinear);
  }
  return isPlain;
}

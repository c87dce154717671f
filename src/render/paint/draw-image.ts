import { Matrix } from 'pixi.js';
import imageGlsl from '../../../shaders/image.glsl?raw';
import imageWgsl from '../../../shaders/image.wgsl?raw';
import type { DrawContext } from '../gpu/draw-context.js';
import { CLEAR } from '../primitives/color.js';
import type { ImagePaint } from './paint.js';
import { Program, setUvTransform } from '../gpu/program.js';
import type { Shape } from '../primitives/shape.js';

const image = new Program({
  name: 'image',
  glsl: imageGlsl,
  wgsl: imageWgsl,
  uniforms: ['frame', 'source', 'taps', 'ink'],
  flags: ['EDGE', 'MINIFIED'],
});

/** With more picture texels than this to a screen texel, one bilinear tap skips some of them. */
const MINIFIED_FROM = 1.5;

const toUv = new Matrix();

export function drawImage(context: DrawContext, shape: Shape, paint: ImagePaint): void {
  const { rect, ink } = paint;
  const texture = paint.textureAt?.(rect.width * context.placement.scale) ?? paint.texture;
  if (texture.destroyed || texture.source.destroyed || shape.width <= 0 || shape.height <= 0) return;
  const { source, frame, textureMatrix } = texture;
  textureMatrix.update();
  toUv.set(1 / rect.width, 0, 0, 1 / rect.height, -rect.x / rect.width, -rect.y / rect.height);
  setUvTransform(toUv.prepend(textureMatrix.mapCoord));

  const [halfU, halfV] = [0.5 / source.pixelWidth, 0.5 / source.pixelHeight];
  const [left, top] = [frame.x / source.width, frame.y / source.height];
  const [right, bottom] = [left + frame.width / source.width, top + frame.height / source.height];
  image.uniforms.frame.set(left + halfU, top + halfV, right - halfU, bottom - halfV);
  const straightAlpha = source.alphaMode === 'no-premultiply-alpha';
  const trimmed = texture.trim && (texture.trim.width < texture.width || texture.trim.height < texture.height);
  image.uniforms.source.set(trimmed ? halfU : 1, trimmed ? halfV : 1, Number(straightAlpha), Number(ink !== null));
  image.uniforms.ink.copy(ink ?? CLEAR);

  const [x, y] = [context.placement.texelWidth / 4, context.placement.texelHeight / 4];
  const { a, b, c, d } = toUv;
  image.uniforms.taps.set(a * x + c * y, b * x + d * y, a * x - c * y, b * x - d * y);
  const density = (texture.width * source.resolution) / (rect.width * context.placement.scale);
  const MINIFIED = density > MINIFIED_FROM && !source.autoGenerateMipmaps;

  context.setShape(shape);
  const edge = context.splitCore(shape);
  context.quads.draw(image.variant({ EDGE: true, MINIFIED }), edge, context.blend, source);
  if (edge === 'ring') context.quads.draw(image.variant({ MINIFIED }), 'core', context.blend, source);
}

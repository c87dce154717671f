import { Matrix, RendererType, type Container, type RenderTarget, type Renderer, type Texture } from 'pixi.js';
import type { Rect } from '../../../foundation/layout/geometry.js';
import { canvasAttributes } from './canvas-traits.js';
import { EVERYWHERE, setSides } from './sides.js';

/** Below this, a matrix entry is rounding error from a rotation by a right angle. */
const NEGLIGIBLE = 1e-6;

/** With `useBackBuffer`, WebGL draws the screen into a texture of its own. */
function isBackBuffer(renderer: Renderer, target: RenderTarget): boolean {
  const { backBuffer } = renderer as { backBuffer?: { _backBufferTexture?: Texture } };
  return target.colorTexture === backBuffer?._backBufferTexture?.source;
}

function isOpaque(renderer: Renderer, target: RenderTarget): boolean {
  const { alpha, clearBeforeRender } = renderer.background;
  if (target !== renderer.view.renderTarget) return alpha === 1 && isBackBuffer(renderer, target);
  const attributes = canvasAttributes(renderer);
  // Where Pixi does not clear, its background says nothing of what another engine has drawn.
  return attributes ? !attributes.alpha || (alpha === 1 && clearBeforeRender) : alpha === 1;
}

/** The colour and alpha that a node inherits, premultiplied, written into `out`. */
export function inheritedColor(renderer: Renderer, node: Container, out: Float32Array): void {
  const outer = renderer.globalUniforms.globalUniformData.worldColor;
  // A render group's own colour is in the global one already.
  const own = node.renderGroup ? 0xffffffff : node.groupColorAlpha;
  if ((outer & own) === -1) {
    out[0] = out[1] = out[2] = out[3] = 1;
    return;
  }
  const alpha = ((outer >>> 24) * (own >>> 24)) / 255 ** 2;
  for (let channel = 0; channel < 3; channel++) {
    const shift = 8 * channel;
    out[channel] = ((((outer >>> shift) & 255) * ((own >>> shift) & 255)) / 255 ** 2) * alpha;
  }
  out[3] = alpha;
}

/**
 * Where a node lands in the bound render target.
 * Texels are counted as the target stores them, so nothing past this class knows which way up that is.
 */
export class Placement {
  /** From the coordinates of the render group that is being drawn. */
  readonly groupToTexels = new Matrix();
  readonly texelsToClip = new Matrix();
  readonly toTexels = new Matrix();
  readonly color = new Float32Array(4);
  /** The part of the target that is drawn to, in texels. */
  readonly viewport = { x: 0, y: 0, width: 0, height: 0 };
  /** The viewport again, by its sides. */
  readonly sides = { ...EVERYWHERE };
  target!: RenderTarget;
  /** Every pixel of the target has alpha 1, so painting over one is the same as replacing it. */
  opaque = false;

  /** Texels to a layout unit, averaged over both axes. */
  scale = 1;
  /** The size of a texel along the node's x axis, in its units. */
  texelWidth = 1;
  texelHeight = 1;
  axisAligned = true;
  /** Pixi makes these anew for each render group, filter and frame. */
  #uniforms: object | undefined;

  update(renderer: Renderer, node: Container): void {
    this.updateTarget(renderer);
    inheritedColor(renderer, node, this.color);
    this.setTransform(this.toTexels.appendFrom(node.groupTransform, this.groupToTexels));
  }

  setTransform(toTexels: Matrix): void {
    const { a, b, c, d } = this.toTexels.copyFrom(toTexels);
    this.scale = Math.sqrt(Math.abs(a * d - b * c));
    this.texelWidth = 1 / Math.sqrt(a * a + b * b);
    this.texelHeight = 1 / Math.sqrt(c * c + d * d);
    this.axisAligned = Math.abs(b) + Math.abs(c) < NEGLIGIBLE || Math.abs(a) + Math.abs(d) < NEGLIGIBLE;
  }

  updateTarget(renderer: Renderer): void {
    const { renderTarget: target, viewport, projectionMatrix } = renderer.renderTarget;
    const uniforms = renderer.globalUniforms.globalUniformData;
    if (uniforms === this.#uniforms && target === this.target) return;
    this.#uniforms = uniforms;
    this.target = target;
    this.opaque = isOpaque(renderer, target);

    const webGl = renderer.type === RendererType.WEBGL;
    const { x, width, height } = viewport;
    const y = webGl && target.isRoot ? target.pixelHeight - viewport.y - height : viewport.y;
    Object.assign(this.viewport, { x, y, width, height });
    setSides(this.sides, x, y, x + width, y + height);
    const fromClip = this.texelsToClip.set(
      width / 2,
      0,
      0,
      webGl ? height / 2 : -height / 2,
      x + width / 2,
      y + height / 2,
    );
    const { worldTransformMatrix, offset } = uniforms;
    this.groupToTexels
      .copyFrom(worldTransformMatrix)
      .translate(-offset.x, -offset.y)
      .prepend(projectionMatrix)
      .prepend(fromClip);
    fromClip.invert();
  }

  get alpha(): number {
    return this.color[3]!;
  }

  /** The node is neither faded nor tinted. */
  get plain(): boolean {
    return this.color.every((channel) => channel === 1);
  }

  /** The whole texels that `rect` touches, with `margin` more around them, within `field`; `null` if none. */
  texelsOf(rect: Rect, margin = 0, field: Rect = this.viewport): Rect | null {
    const bounds = transformRect(this.toTexels, rect);
    const slack = margin - NEGLIGIBLE;
    const x = Math.max(field.x, Math.floor(bounds.x - slack));
    const y = Math.max(field.y, Math.floor(bounds.y - slack));
    const width = Math.min(field.x + field.width, Math.ceil(bounds.x + bounds.width + slack)) - x;
    const height = Math.min(field.y + field.height, Math.ceil(bounds.y + bounds.height + slack)) - y;
    return width > 0 && height > 0 ? { x, y, width, height } : null;
  }
}

/** The upright bounds of `rect` under `matrix`. */
export function transformRect({ a, b, c, d, tx, ty }: Matrix, { x, y, width, height }: Rect): Rect {
  return {
    x: a * x + c * y + tx + Math.min(0, a * width) + Math.min(0, c * height),
    y: b * x + d * y + ty + Math.min(0, b * width) + Math.min(0, d * height),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}

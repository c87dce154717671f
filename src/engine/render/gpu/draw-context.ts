import {
  Matrix,
  RendererType,
  STENCIL_MODES,
  type BLEND_MODES,
  type Container,
  type Texture,
  type TextureSource,
} from 'pixi.js';
import type { Rect } from '../../../foundation/layout/geometry.js';
import { isTransient } from '../primitives/canvas-traits.js';
import { Placement, transformRect } from '../primitives/placement.js';
import { coreOf, cornersOf, type Shape } from '../primitives/shape.js';
import { hasHighPrecision } from './limits.js';
import { common, setClipTransform, setUvTransform, type Uniform, type Variant } from './program.js';
import { Quads, type GpuRenderer, type QuadPart } from './quads.js';
import { ScratchTextures } from './scratch-textures.js';

/** Below this many texels, a second draw costs more than the cheaper shader saves. */
const WORTHWHILE_CORE = 64 * 64;

const TRANSIENT_WARNING =
  'Vitrine: under a mask, materials are flat and clips have square corners, because the render target is transient. Leave out `transient: true`, or on WebGL `antialias: true`, to have them.';

export function setRect(uniform: Uniform, { x, y, width, height }: Rect, outset = 0): void {
  uniform.set(x - outset, y - outset, x + width + outset, y + height + outset);
}

/** What every kind of drawing needs of a GPU renderer: the node's place, quads and working textures. */
export class DrawContext {
  readonly renderer: GpuRenderer;
  readonly quads: Quads;
  readonly scratch: ScratchTextures;
  readonly placement = new Placement();
  /** The blend mode of the node being drawn. */
  blend: BLEND_MODES = 'normal';
  readonly #matrix = new Matrix();
  #warned = false;

  readonly #flush: () => void;
  readonly #resume: () => void;

  /**
   * `flush` draws the batches that are waiting, which must come before anything that is drawn directly.
   * `resume` runs when the host's target is bound again after offscreen work.
   */
  constructor(renderer: GpuRenderer, flush: () => void, resume: () => void) {
    this.renderer = renderer;
    this.quads = new Quads(renderer);
    this.scratch = new ScratchTextures(renderer);
    this.#flush = flush;
    this.#resume = resume;
  }

  /** Makes `node`'s coordinates, colour and blend mode the present ones, for quads that go into a batch. */
  place(node: Container): void {
    this.placement.update(this.renderer, node);
    this.blend = node.groupBlendMode;
  }

  /** Gets ready to draw directly: at `node`, or else at the present placement. */
  enter(node?: Container): void {
    this.#flush();
    if (node) this.place(node);
    this.#projectPlacement();
    common.opacity.copy(this.placement.color);
    common.erase.set(0);
  }

  /** The host's stencil masks on the present target, which our own clips count among. */
  get stencil(): { masked: boolean; inverted: boolean; transient: boolean } {
    const state = this.renderer.renderTarget.getGpuRenderTarget(this.placement.target);
    return {
      masked: state.maskStackIndex > 0,
      inverted: state.stencilMode === STENCIL_MODES.INVERSE_MASK_ACTIVE,
      transient: isTransient(this.renderer, this.placement.target),
    };
  }

  /** A copy ends the render pass, and a transient target then loses its stencil, with any mask of the host's. */
  get canCopy(): boolean {
    const { masked, transient } = this.stencil;
    if (masked && transient && !this.#warned) console.warn(TRANSIENT_WARNING);
    this.#warned ||= masked && transient;
    return !(masked && transient);
  }

  /** Whether a material can read what is behind it. 16-bit floats cannot address a screenful of texels. */
  get canSample(): boolean {
    const precise = this.renderer.type !== RendererType.WEBGL || hasHighPrecision();
    return precise && this.canCopy;
  }

  /** One texel, in the node's units, along whichever axis that is longer. */
  get texel(): number {
    return Math.max(this.placement.texelWidth, this.placement.texelHeight);
  }

  /** Sets the shape's uniforms, and a quad that takes in its smoothed edge. */
  setShape(shape: Shape): void {
    const { texelWidth, texelHeight } = this.placement;
    const { x, y, width, height } = shape;
    const corners = cornersOf(shape);
    common.box.set(x + width / 2, y + height / 2, width / 2, height / 2);
    common.extents.copy(corners.map((corner) => corner.extent));
    common.squareness.copy(corners.map((corner) => corner.squareness));
    // The third value dims a line thinner than a texel, which can never cover a whole one.
    common.pixel.set(texelWidth, texelHeight, Math.min(1, width / texelWidth, height / texelHeight));
    setRect(common.outer, shape, this.texel);
  }

  /**
   * Sets the shape's core: the part further than `inset` from its edge, where a shader can skip the distance field.
   * Returns the part that is left for the full shader.
   */
  splitCore(shape: Shape, inset = 0): Exclude<QuadPart, 'core'> {
    const core = coreOf(shape, inset + this.texel);
    if (!core || core.width * core.height * this.placement.scale ** 2 < WORTHWHILE_CORE) return 'whole';
    setRect(common.inner, core);
    return 'ring';
  }

  /** Makes all of a shape the core, if it is a rectangle of whole texels and so has no edge to smooth. Returns whether it is. */
  takeAsCore(shape: Shape): boolean {
    const { axisAligned, toTexels } = this.placement;
    const isWhole = (texels: number): boolean => Math.abs(texels - Math.round(texels)) < 1e-3;
    const sharp =
      axisAligned && !shape.radii.some(Boolean) && Object.values(transformRect(toTexels, shape)).every(isWhole);
    if (sharp) setRect(common.inner, shape);
    return sharp;
  }

  /** For a bar, whose long sides need no corner maths: makes the ring its two ends. Returns false for any other shape. */
  splitEnds(shape: Shape, inset: number): boolean {
    const middle = this.#middleOf(shape, inset);
    const { axisAligned, scale } = this.placement;
    // Turned, the seams between the parts could show pinholes.
    if (!axisAligned || middle.width < shape.height || middle.width * shape.height * scale ** 2 < WORTHWHILE_CORE)
      return false;
    setRect(common.inner, middle);
    return true;
  }

  /** After the ends are drawn: makes the ring the long sides, `inset` deep, and the core what lies between them. */
  splitMiddle(shape: Shape, inset: number): void {
    const middle = this.#middleOf(shape, inset);
    const depth = Math.min(inset + 2 * this.texel, middle.height / 2);
    setRect(common.outer, middle);
    setRect(common.inner, { ...middle, y: middle.y + depth, height: middle.height - 2 * depth });
  }

  /** Maps the node onto `texture`, in which texel (0, 0) is the target's `origin` and each spans `reduction` texels. */
  sampleTarget(texture: Texture, origin: { x: number; y: number }, reduction = 1): Matrix {
    const toUv = this.#matrix
      .copyFrom(this.placement.toTexels)
      .translate(-origin.x, -origin.y)
      .scale(1 / (reduction * texture.width), 1 / (reduction * texture.height));
    setUvTransform(toUv);
    return toUv;
  }

  /** Draws so that the shader's coverage replaces the target's pixels, even with translucent ones. */
  replace(variant: Variant, part: QuadPart, texture: TextureSource): void {
    if (this.placement.opaque) return this.quads.draw(variant, part, 'normal', texture);
    common.erase.set(1);
    this.quads.draw(variant, part, 'erase', texture);
    common.erase.set(0);
    this.quads.draw(variant, part, 'add', texture);
  }

  /** Runs copies and offscreen passes, then carries on in the host's render target as it was. */
  offscreen(work: () => void): void {
    this.#flush();
    const { renderTarget, stencil } = this.renderer;
    // Not push and pop: filters bind without pushing, so pop would return to the wrong target.
    const bound = renderTarget.getBindState();
    work();
    const target = renderTarget.bind(bound);
    // A new WebGPU pass forgets its stencil reference.
    const { stencilMode, stencilReference } = renderTarget.getGpuRenderTarget(target as never);
    stencil.setStencilMode(stencilMode, stencilReference);
    this.#resume();
    this.#projectPlacement();
  }

  /** Within `offscreen`: fills `area` of `destination`. The shader's local coordinates are its texels. */
  fill(destination: Texture, area: Rect, variant: Variant, source: Texture): void {
    this.#bind(destination, this.#matrix.identity(), false);
    setRect(common.outer, area);
    this.quads.draw(variant, 'whole', 'replace', source.source);
  }

  /** Within `offscreen`: clears `destination`, and sends there what the node would draw on `area` of the target. */
  redirect(destination: Texture, area: Rect): void {
    this.#bind(destination, this.#matrix.copyFrom(this.placement.toTexels).translate(-area.x, -area.y), true);
  }

  destroy(): void {
    this.quads.destroy();
    this.scratch.clear();
  }

  #projectPlacement(): void {
    setClipTransform(new Matrix().appendFrom(this.placement.toTexels, this.placement.texelsToClip));
  }

  #middleOf(shape: Shape, inset: number): Rect {
    const { texel } = this;
    const end = Math.max(inset, ...cornersOf(shape).map(({ extent }) => extent)) + texel;
    return { x: shape.x + end, y: shape.y - texel, width: shape.width - 2 * end, height: shape.height + 2 * texel };
  }

  #bind(destination: Texture, toTexels: Matrix, clear: boolean): void {
    this.renderer.renderTarget.bind({ target: destination, clear });
    const down = this.renderer.type === RendererType.WEBGL ? 1 : -1;
    setClipTransform(toTexels.scale(2 / destination.width, (2 * down) / destination.height).translate(-1, -down));
  }
}

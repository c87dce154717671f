import { Matrix, type BLEND_MODES } from 'pixi.js';
import { Quad } from '../batch/batch.js';
import type { Batcher } from '../batch/batcher.js';
import {
  BLENDED,
  BOX,
  CLIP_PIXELS,
  RADII,
  SHAPED,
  STYLE,
  CLIPPED,
  COLOR,
  INNER_BOX,
  INNER_RADII,
  NEUTRAL,
  OUTER_BOX,
  setVector,
  UNDER,
  vertex,
  VERTEX_LENGTH,
} from '../batch/vertex.js';
import type { DrawContext } from '../gpu/draw-context.js';
import { isAntialiasedCanvas } from '../primitives/canvas-traits.js';
import { CLEAR, over, type Rgba } from '../primitives/color.js';
import { EVERYWHERE, intersectSides, sidesContain, type Sides } from '../primitives/sides.js';
import { Clip, type ClipShape, type CornerFill } from './clip.js';
import { FramebufferClip } from './framebuffer-clip.js';

/**
 * The clips that are open. Our own quads are cut to their sides beforehand, and to two of their corners in the shader.
 * Only for anything else does a clip fall back on the stencil and on copies.
 */
export class ClipStack {
  readonly #context: DrawContext;
  readonly #batcher: Batcher;
  readonly #clips: Clip[] = [];
  readonly #fallbacks: (FramebufferClip | undefined)[] = [];
  readonly #toSidesOffset = new Matrix();
  /** A plain colour in one clip, drawn as the clip's own shape, which takes a cheaper program. */
  readonly #asShape = Object.assign(new Quad(), { features: BLENDED | SHAPED, values: NEUTRAL.slice() });
  #depth = 0;

  constructor(context: DrawContext, batcher: Batcher) {
    this.#context = context;
    this.#batcher = batcher;
  }

  /** The innermost clip, if that is on the present target. */
  get top(): Clip | null {
    const clip = this.#depth > 0 ? this.#clips[this.#depth - 1]! : null;
    return clip && clip.target === this.#context.placement.target ? clip : null;
  }

  /** The bounds of all that can show now. */
  get visible(): Sides {
    return this.top?.visible ?? this.#context.placement.sides;
  }

  clear(): void {
    this.#depth = 0;
  }

  /** Opens a clip at the present placement. */
  push(shape: ClipShape): Clip {
    const clip = (this.#clips[this.#depth] ??= new Clip());
    clip.open(this.#context.placement, shape, this.top);
    this.#fallbacks[this.#depth++] = undefined;
    if (shape.layerOpacity < 1)
      this.#keepingPlace(() => (clip.upright ? this.#save(this.#depth - 1) : this.prepare(EVERYWHERE)));
    return clip;
  }

  /** This may move the placement. */
  pop(): void {
    if (this.#depth > 0) this.#fallbacks[--this.#depth]?.end();
  }

  /** Gets the clips ready for something that is drawn in `area`, and that knows nothing of them. Returns whether that drew anything. */
  prepare(area: Sides): boolean {
    const { top } = this;
    const shown = { ...EVERYWHERE };
    const inside = { ...EVERYWHERE };
    if (!top || !intersectSides(shown, area, this.#context.placement.sides)) return false;
    const showsInside = intersectSides(inside, shown, top.visible);
    const depths: number[] = [];
    for (let clip: Clip | null = top; clip; clip = clip.parent) depths.unshift(this.#depth - 1 - depths.length);
    const reached = depths.filter((depth) => showsInside && this.#clips[depth]!.cornersCutting(inside));
    // The stencil's levels must nest, so all of the clips cut or none does.
    const cuts =
      !sidesContain(top.sides, shown) || !showsInside || reached.some((depth) => !this.#clips[depth]!.upright);
    const uncut = cuts ? depths.filter((depth) => !this.#fallbacks[depth]?.cuts) : [];
    const unsaved = reached.filter((depth) => !this.#fallbacks[depth]?.saves);
    if (uncut.length + unsaved.length === 0) return false;
    this.#keepingPlace(() => {
      // Saving comes first, while the quads that cover the corners can still be changed.
      for (const depth of depths)
        if (unsaved.includes(depth) || (uncut.includes(depth) && this.#fallback(depth).lacksStencil)) this.#save(depth);
      for (const depth of uncut) if (!this.#fallback(depth).cuts) this.#fallback(depth).cut();
    });
    return true;
  }

  /** An antialiased canvas may lose its stencil to a copy, also on a device that we cannot recognise. So the clips cut again. */
  restoreStencil(): void {
    const { renderer, placement } = this.#context;
    if (!('gl' in renderer) || !isAntialiasedCanvas(renderer, placement.target)) return;
    const state = renderer.renderTarget.getGpuRenderTarget(placement.target);
    const cutting = this.#fallbacks.filter(
      (each, depth) => each?.stencilled && depth < this.#depth && this.#clips[depth]!.target === placement.target,
    );
    // A mask of the host's among them could not be drawn again.
    if (cutting.length === 0 || cutting.length !== state.maskStackIndex) return;
    renderer.gl.clear(renderer.gl.STENCIL_BUFFER_BIT);
    state.maskStackIndex = 0;
    this.#keepingPlace(() => cutting.forEach((each) => each!.cut()));
  }

  /** Adds a quad to the batches, with the clips that cut it. `area` is its visible bounds; `overhangs` says that it reaches past them. */
  add(quad: Quad, blend: BLEND_MODES, area: Sides, overhangs: boolean): void {
    const { top } = this;
    let count = overhangs && !this.#fallbacks[this.#depth - 1]?.cuts ? 1 : 0;
    const sides = count > 0 ? top!.sides : null;
    let corners = 0;
    let inner: Clip | null = null;
    let outer: Clip | null = null;
    let depth = this.#depth;
    for (let clip = top; clip; clip = clip.parent) {
      depth--;
      const cutting = this.#fallbacks[depth]?.saves ? 0 : clip.cornersCutting(area);
      if (cutting === 0) continue;
      if (inner) outer = clip;
      else corners = cutting;
      inner ??= clip;
      count++;
    }
    if (count > 2 || (count > 0 && !this.#batcher.canClip)) {
      this.prepare(overhangs ? EVERYWHERE : area);
      count = 0;
    }
    if (count === 0) {
      this.#batcher.add(quad, blend, area);
      return;
    }

    const { features } = quad;
    const covers = inner !== null && quad.upright && blend === 'normal' && coversCorners(inner, corners, area);
    const under = covers ? this.#takeFill(inner!, corners, features === 0) : CLEAR;
    const isPlain = features <= BLENDED;
    const asShape = isPlain && inner !== null && count === 1 && under === CLEAR;
    let added = quad;
    if (asShape) {
      added = this.#asShape;
      for (let at = 0; at < 8; at++) added.points[at] = quad.points[at]!;
      for (let at = COLOR; at < BOX; at++) added.values[at] = vertex[at]!;
      inner!.write(added.values, BOX, STYLE);
      added.toShape = inner!.toOffset;
    } else {
      this.#setClips(quad, inner, outer, sides);
      setVector(UNDER, under[0], under[1], under[2], under[3]);
      quad.features |= CLIPPED | BLENDED;
    }
    const batch = this.#batcher.add(added, blend, area);
    quad.features = features;
    let fill: CornerFill | null = null;
    if (covers && isPlain) {
      const own: Rgba = [vertex[COLOR]!, vertex[COLOR + 1]!, vertex[COLOR + 2]!, vertex[COLOR + 3]!];
      const radii = batch.length - 4 * batch.stride + (asShape ? RADII : INNER_RADII);
      fill = {
        color: under === CLEAR ? own : over(own, under),
        batch,
        radii,
        generation: this.#batcher.generation,
        overdrawn: false,
      };
    }
    for (let corner = 0; corner < 4; corner++) {
      if (!(corners & (1 << corner))) continue;
      const earlier = inner!.fills[corner];
      inner!.fills[corner] = covers ? fill : earlier ? { ...earlier, overdrawn: true } : null;
    }
  }

  /** `sides` is for a quad that is turned, and so could not be cut to them beforehand. It takes the first free place. */
  #setClips(quad: Quad, inner: Clip | null, outer: Clip | null, sides: Sides | null): void {
    for (let at = INNER_BOX; at < VERTEX_LENGTH; at++) vertex[at] = NEUTRAL[at]!;
    inner?.write(vertex, INNER_BOX, CLIP_PIXELS);
    outer?.write(vertex, OUTER_BOX, CLIP_PIXELS + 2);
    quad.toInner = inner ? inner.toOffset : this.#toSidesOffset;
    quad.toOuter = outer ? outer.toOffset : inner && sides && this.#toSidesOffset;
    if (!sides) return;
    const { left, top, right, bottom } = sides;
    setVector(inner ? OUTER_BOX : INNER_BOX, 0, 0, (right - left) / 2, (bottom - top) / 2);
    vertex[inner ? CLIP_PIXELS + 2 : CLIP_PIXELS] = -1;
    this.#toSidesOffset.set(1, 0, 0, 1, -(left + right) / 2, -(top + bottom) / 2);
  }

  /**
   * Smoothing a corner once for each layer would leave a fringe of the lower one.
   * So this stops the colour that covers `corners` from drawing their edge, and returns it for the next layer to draw.
   * That would hide whatever lies in between, which only an `opaque` layer may do.
   */
  #takeFill(clip: Clip, corners: number, opaque = false): Rgba {
    const { generation } = this.#batcher;
    let color: Rgba | undefined;
    for (let corner = 0; corner < 4; corner++) {
      if (!(corners & (1 << corner))) continue;
      const fill = clip.fills[corner];
      color ??= fill?.color;
      if (fill?.generation !== generation || fill.color !== color || (fill.overdrawn && !opaque)) return CLEAR;
    }
    for (let corner = 0; corner < 4; corner++)
      if (corners & (1 << corner)) clip.fills[corner]!.batch.negate(clip.fills[corner]!.radii + corner);
    return color!;
  }

  /** Saves the corners without their fills' edges, and then fills them square, to be smoothed once when they are put back. */
  #save(depth: number): void {
    const clip = this.#clips[depth]!;
    const colors = clip.corners.map((_, corner) => this.#takeFill(clip, 1 << corner));
    this.#fallback(depth).save();
    colors.forEach(([red, green, blue, alpha], corner) => {
      const quad = new Quad();
      const area = { ...EVERYWHERE };
      if (alpha === 0 || !intersectSides(area, clip.corners[corner]!, clip.visible)) return;
      this.#setClips(quad, clip, null, null);
      quad.setRectangle(area);
      setVector(COLOR, 0, 0, 0, 0);
      setVector(UNDER, red, green, blue, -alpha);
      quad.features = BLENDED | CLIPPED;
      this.#batcher.add(quad, 'normal', area);
    });
  }

  #fallback(depth: number): FramebufferClip {
    return (this.#fallbacks[depth] ??= new FramebufferClip(this.#context, this.#clips[depth]!, depth));
  }

  #keepingPlace(work: () => void): void {
    const { placement } = this.#context;
    const toTexels = placement.toTexels.clone();
    const values = vertex.slice();
    work();
    placement.setTransform(toTexels);
    vertex.set(values);
  }
}

function coversCorners(clip: Clip, corners: number, area: Sides): boolean {
  if (!clip.upright || clip.shape.edgeFade > 0) return false;
  for (let corner = 0; corner < 4; corner++)
    if (corners & (1 << corner) && !sidesContain(area, clip.corners[corner]!)) return false;
  return true;
}

import type { Container, Instruction, Texture } from 'pixi.js';
import { FramedNode } from '../../../foundation/core/framed-node.js';
import type { Rect } from '../../../foundation/layout/geometry.js';
import type { DrawContext } from '../gpu/draw-context.js';
import type { Rgba } from '../primitives/color.js';
import { SQUARE, type Corners, type Shape } from '../primitives/shape.js';
import type { TextRun } from '../text/text-run.js';
import type { Backdrop, Material, MaterialShape, Quality, Touch } from './material.js';
import type { Tessellator } from './tessellator.js';

export interface BorderPaint {
  readonly width: number;
  readonly color: Rgba;
}

export interface ShadowPaint {
  readonly color: Rgba;
  readonly sigma: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

/** An image brings its own drawing, so that an app with no image does not bundle that. */
export interface ImagePainter {
  onGpu(to: Tessellator, shape: Shape, image: ImagePaint): void;
  onCanvas(context: CanvasRenderingContext2D, shape: Shape, image: ImagePaint): void;
}

export interface ImagePaint {
  readonly painter: ImagePainter;
  readonly texture: Texture;
  /** The texture for a picture that is drawn this many device pixels wide, if that may be another. */
  readonly textureAt?: (width: number) => Texture;
  /** Where the whole picture would lie; it is cut to the view. */
  readonly rect: Rect;
  /** Replaces the picture's colours, keeping its alpha. */
  readonly ink: Rgba | null;
}

/** A background that is more than one colour. It brings its own drawing, so that an app with none does not bundle that. */
export interface Art {
  onGpu(to: Tessellator, paint: Paint): void;
  onCanvas(context: CanvasRenderingContext2D, paint: Paint): void;
}

/** The picture behind `rect`, blurred by `sigma` for `panels`. */
export type Capture = (rect: Rect, sigma: number, panels: readonly Paint[]) => Backdrop | null;

/** Draws the shadows and materials of several descendants at once, and returns those. */
export interface PaintGroup {
  draw(context: DrawContext, group: Paint, capture: Capture, drawShadow: (member: Paint) => void): readonly Paint[];
}

/** Says when a blurred backdrop may be kept from one frame to the next. */
export interface BackdropReuse {
  /** Backdrops are likely to be kept for many frames. */
  readonly still: boolean;
  /** A number that stays the same while the picture behind `paint` counts as unchanged; `null` if it never does. */
  versionBehind(paint: Paint): number | null;
}

/** How one view looks, in plain numbers. Painters read it afresh on every frame. */
export class Paint implements MaterialShape {
  readonly x = 0;
  readonly y = 0;
  width = 0;
  height = 0;
  radii: Corners = SQUARE;
  continuous = true;
  fill: Rgba | null = null;
  /** Drawn in place of `fill`, which then only says whether the view is solid and opaque. */
  art: Art | null = null;
  border: BorderPaint | null = null;
  shadow: ShadowPaint | null = null;
  material: Material | null = null;
  image: ImagePaint | null = null;
  group: PaintGroup | null = null;
  touch: Touch | null = null;
  clip = false;
  /** With `clip`: fades the view and its children as one picture, where Pixi's alpha fades each by itself. */
  layerOpacity = 1;
  /** With `clip`: fades its children out over this much at the left and the right. */
  edgeFade = 0;
  /** With `clip`: a colour over the view's children. */
  foreground: Rgba | null = null;
  /** Something opaque hides all but the shadow. */
  covered = false;
  /** A transition draws it elsewhere. */
  inPortal = false;
  /** Whether materials inside it see nothing beyond its frame. What lies there may not even be drawn yet. */
  confines: 'never' | 'ifOpaque' | 'always' = 'never';
  dark = false;
  rtl = false;
  quality: Quality = 'glass';
  reuse: BackdropReuse | null = null;
  /** Goes up with every change. */
  revision = 0;
  readonly node: Container;

  constructor(node: Container) {
    this.node = node;
  }

  get isBlank(): boolean {
    return !(this.fill || this.border || this.shadow || this.material || this.image || this.foreground);
  }
}

/** Nodes that a transition draws, so that where they stand says nothing about where they show. Each has its open portals. */
export const portalNodes = new WeakMap<Container, readonly object[]>();

/** A view, as the painters know one. */
export abstract class PaintedNode extends FramedNode {
  /** @internal */
  readonly _paint: Paint = new Paint(this);

  /** @internal Its paint has changed. */
  abstract _repaint(): void;
}

export function paintOf(node: Container): Paint | undefined {
  return node instanceof PaintedNode ? node._paint : undefined;
}

/** The node is drawn where it stands among its siblings: no layer or transition draws it elsewhere, and it is no mask. */
export function isDrawnInPlace(node: Container): boolean {
  return !node.parentRenderLayer && node.includeInBuild && !portalNodes.has(node);
}

/** The node's children are drawn straight to the same target, and nothing cuts them. */
export function isPlainBranch(node: Container): boolean {
  return !node.effects?.length && !node.isCachedAsTexture && !portalNodes.has(node) && !paintOf(node)?.clip;
}

/** The part of a view that its picture covers, with the view's corners. */
export function imageShape(paint: Paint, { rect }: ImagePaint): Shape {
  const x = Math.max(0, rect.x);
  const y = Math.max(0, rect.y);
  const width = Math.min(paint.width, rect.width);
  const height = Math.min(paint.height, rect.height);
  return { x, y, width, height, radii: paint.radii, continuous: paint.continuous };
}

/** A paint's layers. Normally all are drawn in one step, but a blend mode applies to the surface alone. */
export const UNDERLAY = 1;
export const SURFACE = 2;
export const CLIP = 4;
export const ALL_LAYERS = 7;

/** Draws paints on one renderer. `open` comes before a view's children; `close` after them, if it clips. */
export interface Painter {
  open(paint: Paint, layers?: number): void;
  /** Draws only the glass of a group's members. */
  openGroup?(paint: Paint, group: PaintGroup): void;
  close(paint: Paint, layers?: number): void;
  drawText(node: Container, run: TextRun): void;
  /** Draws what is waiting in batches. `next` is an instruction of Pixi's that is about to run, inside the open clips. */
  flush?(next?: Instruction): void;
  destroy(): void;
}

import type { Container, Texture } from 'pixi.js';
import type { Rect } from '../layout/geometry.js';
import type { Rgba } from './color.js';
import type { Material } from './material.js';
import { SQUARE, type Corners, type Shape } from './shape.js';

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

export interface ImagePaint {
  readonly texture: Texture;
  /** Where the whole picture would lie; it is cut to the view. */
  readonly rect: Rect;
  /** Replaces the picture's colours, keeping its alpha. */
  readonly ink: Rgba | null;
}

/** How one view looks, in plain numbers. Painters read it afresh on every frame. */
export class Paint implements Shape {
  readonly x = 0;
  readonly y = 0;
  width = 0;
  height = 0;
  radii: Corners = SQUARE;
  continuous = true;
  fill: Rgba | null = null;
  border: BorderPaint | null = null;
  shadow: ShadowPaint | null = null;
  material: Material | null = null;
  image: ImagePaint | null = null;
  clip = false;
  /** Something opaque hides all but the shadow. */
  covered = false;
  /** The theme is dark. */
  dark = false;
  readonly node: Container;

  constructor(node: Container) {
    this.node = node;
  }

  get isBlank(): boolean {
    return !(this.fill || this.border || this.shadow || this.material || this.image);
  }
}

/** The part of a view that its picture covers, with the view's corners. */
export function imageShape(paint: Paint, { rect }: ImagePaint): Shape {
  const [x, y] = [Math.max(0, rect.x), Math.max(0, rect.y)];
  const [width, height] = [Math.min(paint.width, rect.width), Math.min(paint.height, rect.height)];
  return { x, y, width, height, radii: paint.radii, continuous: paint.continuous };
}

/** Draws paints on one renderer. `open` comes before a view's children; `close` after them, if it clips. */
export interface Painter {
  open(paint: Paint): void;
  close(paint: Paint): void;
  destroy(): void;
}

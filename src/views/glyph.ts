import type { ColorSource } from 'pixi.js';
import type { Size } from '../foundation/layout/geometry.js';
import { skinned } from './skin/skinning.js';
import type { Themed } from './theme.js';
import { View } from './view.js';

/** A line through points of a square of side 1. */
export interface GlyphShape {
  readonly points: readonly (readonly [x: number, y: number])[];
  /** It is turned round in right-to-left. */
  readonly mirrors: boolean;
  /** Of the line, as a share of the side. */
  readonly thickness?: number;
}

export const CHECK_MARK: GlyphShape = {
  points: [
    [0.14, 0.54],
    [0.4, 0.8],
    [0.86, 0.2],
  ],
  mirrors: false,
};
export const CHEVRON: GlyphShape = {
  points: [
    [0.38, 0.18],
    [0.7, 0.5],
    [0.38, 0.82],
  ],
  mirrors: true,
};

const THICKNESS = 0.13;

/** A small sign made of capsules. Unlike an icon it has nothing to load, so it is there in the first frame. */
export class Glyph extends View {
  readonly #shape: GlyphShape;
  readonly #strokes: readonly View[];

  constructor(label: string, shape: GlyphShape, color: Themed<ColorSource>) {
    super({ label, eventMode: 'none' });
    this.#shape = shape;
    this.#strokes = shape.points
      .slice(1)
      .map(() => this._addPart(new View({ background: color, cornerRadius: Infinity })));
  }

  protected override arrange({ width, height }: Size): void {
    const flips = this.#shape.mirrors && this.direction === 'rtl';
    const points = this.#shape.points.map(([x, y]) => ({ x: (flips ? 1 - x : x) * width, y: y * height }));
    const thickness = width * (this.#shape.thickness ?? THICKNESS);
    this.#strokes.forEach((stroke, index) => {
      skinned(stroke, this._part, 'ink');
      const from = points[index]!;
      const to = points[index + 1]!;
      stroke.frame = { width: Math.hypot(to.x - from.x, to.y - from.y) + thickness, height: thickness };
      stroke.position.copyFrom(from);
      stroke.pivot.set(stroke.height / 2);
      stroke.rotation = Math.atan2(to.y - from.y, to.x - from.x);
    });
  }
}

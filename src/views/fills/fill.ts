import type { Art } from '../../engine/render/paint/paint.js';
import type { Rgba } from '../../engine/render/primitives/color.js';
import type { DirectionalInsets } from '../../foundation/layout/geometry.js';

/**
 * A background that is more than one colour. It is a colour too, so it is accepted wherever one is.
 * Where only a plain colour can be drawn, as on a border, that is what shows.
 */
export interface Fill {
  /** The red of that colour, from 0 to 255. */
  readonly r: number;
  /** The green of that colour, from 0 to 255. */
  readonly g: number;
  /** The blue of that colour, from 0 to 255. */
  readonly b: number;
  /** The alpha of that colour, which is 1 only if the whole fill is opaque. */
  readonly a: number;
  /** Resolves to true once its image shows, and to false if that has failed. */
  readonly loaded: Promise<boolean>;
}

/** What the library reads of a fill. */
export interface FillParts {
  readonly _art: Art;
  /** What a view keeps clear inside its edges. */
  readonly _padding?: DirectionalInsets;
  /** For art with an outline of its own: it takes away a skinned part's corners, border, shadow and material. */
  readonly _surface?: object;
  /** For a gradient: the same on a 2D canvas, across a rectangle of this size. */
  readonly _canvasStyle?: (
    context: CanvasRenderingContext2D,
    size: { width: number; height: number },
  ) => CanvasGradient;
}

export function createFill(
  [red, green, blue, alpha]: Rgba,
  opaque: boolean,
  parts: FillParts,
  loaded = Promise.resolve(true),
): Fill {
  const channel = (value: number): number => (alpha > 0 ? Math.round((value / alpha) * 255) : 0);
  // With an alpha of 0 it would count as no background at all.
  const a = opaque ? 1 : Math.max(0.004, Math.min(alpha, 0.99));
  return Object.freeze({ r: channel(red), g: channel(green), b: channel(blue), a, loaded, ...parts });
}

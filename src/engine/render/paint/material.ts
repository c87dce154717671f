import type { Container, Texture } from 'pixi.js';
import { checkOneOf, checkRange } from '../../../foundation/core/checks.js';
import { reject } from '../../../foundation/core/errors.js';
import type { Rect } from '../../../foundation/layout/geometry.js';
import type { DrawContext } from '../gpu/draw-context.js';
import type { Rgba } from '../primitives/color.js';
import type { Shape } from '../primitives/shape.js';

/** From the dearest to the cheapest: all effects, blur without refraction, or a tint with nothing captured. */
export type Quality = 'glass' | 'blur' | 'flat';

/** How glass changes the colours behind it: the `veil` and `stand` vectors of the veil shader. */
export type Veil = readonly number[];

export function sameVeil(a: Veil | null, b: Veil | null): boolean {
  return a === b || (a !== null && b !== null && a.every((value, index) => value === b[index]));
}

/** The veil that all of `panels` want, or `null`. */
export function commonVeil(
  panels: readonly { readonly material: Material | null; readonly dark: boolean }[],
): Veil | null {
  const [first = null, ...others] = panels.map((panel) => panel.material?._veilOn(panel) ?? null);
  return others.every((other) => sameVeil(first, other)) ? first : null;
}

/** A blurred copy of part of the render target. */
export interface Backdrop {
  readonly texture: Texture;
  /** The target texels that it shows. */
  readonly area: Rect;
  /** Target texels to one of its own. */
  readonly reduction: number;
  /** The veil that the picture has already. */
  readonly veil: Veil | null;
}

/** A finger on a panel, in the panel's coordinates. `amount` runs from 0 to 1. */
export interface Touch {
  readonly x: number;
  readonly y: number;
  readonly amount: number;
}

/** The view that a material fills. */
export interface MaterialShape extends Shape {
  readonly node: Container;
  readonly dark: boolean;
  readonly rtl: boolean;
  readonly quality: Quality;
  readonly touch: Touch | null;
}

export interface MaterialOptions {
  /**
   * The Gaussian's standard deviation in layout units, as in CSS; from 0 to 256. Default 20, or the preset's or
   * variant's.
   */
  sigma?: number;
  /** Default that of the view's theme. */
  scheme?: 'light' | 'dark';
}

/** What a view makes of the picture behind it. Materials are immutable, so views can share one. */
export abstract class Material {
  /** The standard deviation of its Gaussian blur, in layout units. */
  readonly sigma: number;
  /** @internal The material reads the picture behind it. */
  abstract readonly _samples: boolean;
  /** @internal Part of its face lets the sharp picture through. */
  readonly _fades: boolean = false;
  /** @internal The material responds to a press. */
  readonly _interactive: boolean = false;
  readonly #scheme: MaterialOptions['scheme'];

  /** @internal */
  constructor(name: string, sigma: number, scheme: MaterialOptions['scheme']) {
    this.sigma = checkRange(`${name}: sigma`, sigma, 0, 256);
    this.#scheme = scheme === undefined ? scheme : checkOneOf(`${name}: scheme`, scheme, ['light', 'dark']);
  }

  /** @internal */
  _schemeOn(panel: Pick<MaterialShape, 'dark'>): 'light' | 'dark' {
    return this.#scheme ?? (panel.dark ? 'dark' : 'light');
  }

  /** @internal */
  _veilOn(_panel: Pick<MaterialShape, 'dark'>): Veil | null {
    return null;
  }

  /** @internal What stands in for it where nothing is captured. Text must be legible on it over any scene. */
  abstract _flatTint(panel: Pick<MaterialShape, 'dark'>): Rgba;
  /** @internal The shape that it fills on `panel`. */
  _shapeOn(panel: MaterialShape): Shape {
    return panel;
  }

  /** @internal Only a material that fades is asked to draw with no backdrop. For any other, the flat tint is a surface. */
  abstract _draw(context: DrawContext, panel: MaterialShape, backdrop: Backdrop | null): void;
}

/** The colour of a material that has no tint and may not blur. */
export const FLAT_BASE = { light: [0.95, 0.95, 0.965, 1], dark: [0.16, 0.16, 0.175, 1] } as const;

export function checkMaterial(subject: string, material: Material): Material {
  if (material instanceof Material) return material;
  return reject(subject, material, 'a material, such as blur({ sigma: 20 }) or glass()');
}

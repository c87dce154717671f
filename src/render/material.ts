import type { Container } from 'pixi.js';
import { reject } from '../core/errors.js';
import type { Backdrop } from './backdrop.js';
import type { Brush } from './brush.js';
import type { Rgba } from './color.js';
import type { Shape } from './shape.js';

/** @internal The view that a material fills. */
export interface Panel extends Shape {
  readonly node: Container;
  readonly dark: boolean;
}

/** What a view makes of the picture behind it. Materials are immutable, so views can share one. */
export abstract class Material {
  /** The standard deviation of its Gaussian blur, in layout units. */
  abstract readonly sigma: number;
  /** @internal What stands in for it where there is no blur. */
  abstract _flatTint(dark: boolean): Rgba;
  /** @internal */
  abstract _draw(brush: Brush, panel: Panel, backdrop: Backdrop): void;
}

export function checkMaterial(subject: string, material: Material): Material {
  return material instanceof Material ? material : reject(subject, material, 'a material, such as blur({ sigma: 20 })');
}

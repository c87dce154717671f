import type { ColorSource } from 'pixi.js';
import frostGlsl from '../../shaders/frost.glsl?raw';
import frostWgsl from '../../shaders/frost.wgsl?raw';
import { checkKeys, checkRange } from '../core/checks.js';
import type { Backdrop } from './backdrop.js';
import type { Brush } from './brush.js';
import { CLEAR, toRgba, type Rgba } from './color.js';
import { Material, type Panel } from './material.js';
import { Program } from './program.js';

export interface BlurOptions {
  /** The Gaussian's standard deviation in layout units, as in CSS; from 0 to 256. Default 20. */
  sigma?: number;
  /** 1 keeps the backdrop's colours, 0 makes it grey, more makes it vivid. Default 1. */
  saturation?: number;
  /** Laid over the blurred backdrop; give it an alpha. Default none. */
  tint?: ColorSource;
}

const frost = new Program({
  name: 'frost',
  glsl: frostGlsl,
  wgsl: frostWgsl,
  uniforms: ['tint', 'grade'],
  flags: ['EDGE', 'GRADED'],
});

class Blur extends Material {
  readonly sigma: number;
  readonly #saturation: number;
  readonly #tint: Rgba;

  constructor(options: BlurOptions) {
    super();
    const { sigma = 20, saturation = 1, tint } = checkKeys('blur: options', options, ['sigma', 'saturation', 'tint']);
    this.sigma = checkRange('blur: sigma', sigma, 0, 256);
    this.#saturation = checkRange('blur: saturation', saturation, 0, 10);
    this.#tint = tint === undefined ? CLEAR : toRgba('blur: tint', tint);
  }

  _flatTint(): Rgba {
    return this.#tint;
  }

  _draw(brush: Brush, panel: Panel, { texture, area, reduction }: Backdrop): void {
    const GRADED = this.#saturation !== 1 || this.#tint[3] > 0;
    brush.setShape(panel);
    brush.sampleTarget(texture, area, reduction);
    frost.uniforms.tint.copy(this.#tint);
    frost.uniforms.grade.set(this.#saturation);
    const edge = brush.placement.color.every((channel) => channel === 1) ? brush.splitCore(panel) : 'whole';
    brush.replace(frost.variant({ EDGE: true, GRADED }), edge, texture.source);
    if (edge === 'ring') brush.quads.draw(frost.variant({ GRADED }), 'core', 'replace', texture.source);
  }
}

/** A frosted material: the live picture behind the view, blurred. With `sigma` alone it changes no colour. */
export function blur(options: BlurOptions = {}): Material {
  return new Blur(options);
}

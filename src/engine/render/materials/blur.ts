import type { ColorSource } from 'pixi.js';
import finishGlsl from '../../../../shaders/finish.glsl?raw';
import frostGlsl from '../../../../shaders/frost.glsl?raw';
import { checkKeys, checkOneOf, checkRange, checkSize } from '../../../foundation/core/checks.js';
import { mix } from '../../../foundation/core/math.js';
import type { Edge } from '../../../foundation/layout/docking.js';
import { EDGES } from '../../../foundation/layout/geometry.js';
import type { DrawContext } from '../gpu/draw-context.js';
import { Program } from '../gpu/program.js';
import { FLAT_BASE, Material, type Backdrop, type MaterialOptions, type MaterialShape } from '../paint/material.js';
import { over, toRgba, withAlpha, type Rgba } from '../primitives/color.js';

export type BlurPreset = 'ultraThin' | 'thin' | 'regular' | 'thick' | 'chrome';

export interface BlurOptions extends MaterialOptions {
  /** One of iOS's materials, light or dark as the theme is. The other options override its values. Default none. */
  preset?: BlurPreset;
  /** 1 keeps the backdrop's colours, 0 makes it grey, more makes it vivid; up to 10. Default 1. */
  saturation?: number;
  /** Laid over the blurred backdrop; give it an alpha. Default none. */
  tint?: ColorSource;
  /** Fades out towards `edge` over `length`, which by default is the whole view. Default none. */
  fade?: { edge: Edge; length?: number };
}

interface Look {
  readonly saturation: number;
  readonly tint: Rgba;
}

const look = (saturation: number, grey: number, alpha: number): Look => ({
  saturation,
  tint: [grey * alpha, grey * alpha, Math.min(1, grey + 0.01) * alpha, alpha],
});

const PLAIN = { sigma: 20, light: look(1, 0, 0), dark: look(1, 0, 0) };
const PRESETS: Record<BlurPreset, typeof PLAIN> = {
  ultraThin: { sigma: 20, light: look(2, 0.96, 0.48), dark: look(1.7, 0.07, 0.6) },
  thin: { sigma: 30, light: look(2, 0.96, 0.6), dark: look(1.7, 0.1, 0.68) },
  regular: { sigma: 30, light: look(2, 0.96, 0.74), dark: look(1.7, 0.13, 0.78) },
  thick: { sigma: 30, light: look(2, 0.97, 0.88), dark: look(1.7, 0.14, 0.89) },
  chrome: { sigma: 20, light: look(1.8, 0.98, 0.78), dark: look(1.7, 0.08, 0.78) },
};

/** From this sigma on, a blur hides enough detail that its flat stand-in must be opaque. */
const HIDING_SIGMA = 8;
/** A tint this strong decides the colour of the flat stand-in; a fainter one only shades the scheme's. */
const DECISIVE_TINT = 0.2;

const frost = new Program({
  name: 'frost',
  glsl: finishGlsl + frostGlsl,
  uniforms: ['tint', 'saturation', 'fade'],
  flags: ['SAMPLED', 'GRADED', 'EDGE', 'FADED'],
});

class Blur extends Material {
  readonly _samples: boolean;
  override readonly _fades: boolean;
  readonly #looks: Record<'light' | 'dark', Look>;
  readonly #fade: BlurOptions['fade'];

  constructor({ preset, sigma, scheme, saturation, tint, fade }: BlurOptions) {
    const names = Object.keys(PRESETS) as BlurPreset[];
    const base = preset === undefined ? PLAIN : PRESETS[checkOneOf('blur: preset', preset, names)];
    super('blur', sigma === undefined ? base.sigma : sigma, scheme);
    const own = {
      ...(saturation !== undefined && { saturation: checkRange('blur: saturation', saturation, 0, 10) }),
      ...(tint !== undefined && { tint: toRgba('blur: tint', tint) }),
    };
    this.#looks = { light: { ...base.light, ...own }, dark: { ...base.dark, ...own } };
    this._samples = this.sigma > 0 || this.#looks.light.saturation !== 1;
    this._fades = fade !== undefined;
    if (fade === undefined) return;
    const { edge, length } = checkKeys('blur: fade', fade, ['edge', 'length']);
    this.#fade = {
      edge: checkOneOf('blur: fade.edge', edge, EDGES),
      length: length === undefined ? length : checkSize('blur: fade.length', length),
    };
  }

  _flatTint(panel: Pick<MaterialShape, 'dark'>): Rgba {
    const scheme = this._schemeOn(panel);
    const { tint } = this.#looks[scheme];
    const solid = withAlpha(tint[3] >= DECISIVE_TINT ? tint : over(tint, FLAT_BASE[scheme]), 1);
    const hiding = Math.min(1, this.sigma / HIDING_SIGMA);
    return tint.map((channel, index) => mix(channel, solid[index]!, hiding)) as unknown as Rgba;
  }

  _draw(context: DrawContext, panel: MaterialShape, backdrop: Backdrop | null): void {
    const { saturation, tint } = backdrop
      ? this.#looks[this._schemeOn(panel)]
      : { saturation: 1, tint: this._flatTint(panel) };
    if (!backdrop && tint[3] === 0) return;
    const flags = { SAMPLED: backdrop !== null, GRADED: saturation !== 1 || tint[3] > 0, FADED: this.#setFade(panel) };
    frost.uniforms.tint.copy(tint);
    frost.uniforms.saturation.set(saturation);
    context.setShape(panel);
    const splits = context.placement.plain || flags.FADED;
    const edge = !splits ? 'whole' : context.takeAsCore(panel) ? null : context.splitCore(panel);
    // Grading changes nothing at its defaults, so the edge always has it, and needs one program less.
    const edgeVariant = frost.variant({ ...flags, GRADED: true, EDGE: true });
    if (!backdrop) {
      if (edge) context.quads.draw(edgeVariant, edge, 'normal');
      if (edge !== 'whole') context.quads.draw(frost.variant(flags), 'core', 'normal');
      return;
    }
    const { source } = backdrop.texture;
    context.sampleTarget(backdrop.texture, backdrop.area, backdrop.reduction);
    if (edge) context.replace(edgeVariant, edge, source);
    if (edge === 'whole') return;
    if (flags.FADED) context.replace(frost.variant(flags), 'core', source);
    else context.quads.draw(frost.variant(flags), 'core', 'replace', source);
  }

  /** Sets a ramp that is 0 at the fading edge and 1 from the fade's length on. Returns whether there is one. */
  #setFade({ width, height, rtl }: MaterialShape): boolean {
    if (!this.#fade || this.#fade.length === 0) return false;
    const { edge } = this.#fade;
    const vertical = edge === 'top' || edge === 'bottom';
    const extent = vertical ? height : width;
    const fromFarSide = vertical ? edge === 'bottom' : (edge === 'trailing') !== rtl;
    const slope = (fromFarSide ? -1 : 1) / (this.#fade.length ?? extent);
    frost.uniforms.fade.set(vertical ? 0 : slope, vertical ? slope : 0, fromFarSide ? -slope * extent : 0);
    return true;
  }
}

/** A frosted material: the live picture behind the view, blurred. With `sigma` alone, default 20, it changes no colour. */
export function blur(options: BlurOptions = {}): Material {
  return new Blur(checkKeys('blur: options', options, ['preset', 'sigma', 'scheme', 'saturation', 'tint', 'fade']));
}

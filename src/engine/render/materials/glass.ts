import finishGlsl from '../../../../shaders/finish.glsl?raw';
import panelGlsl from '../../../../shaders/glass-panel.glsl?raw';
import glassGlsl from '../../../../shaders/glass.glsl?raw';
import veilGlsl from '../../../../shaders/veil.glsl?raw';
import { outsetRect } from '../../../foundation/layout/geometry.js';
import type { DrawContext } from '../gpu/draw-context.js';
import { Program } from '../gpu/program.js';
import { FLAT_BASE, Material, type Backdrop, type MaterialShape, type Veil } from '../paint/material.js';
import { over, withAlpha, type Rgba } from '../primitives/color.js';
import { cornersOf, type Shape } from '../primitives/shape.js';
import { resolveGlass, veiledRange, type GlassLook, type GlassOptions } from './glass-look.js';

/** What a lone panel's program shares with that of merged shapes. */
export const GLASS_SOURCE = {
  name: 'glass',
  glsl: finishGlsl + veilGlsl + glassGlsl,
  uniforms: ['tint', 'veil', 'stand', 'bezel', 'valid', 'rim', 'shine', 'touch', 'melt'],
  flags: ['EDGE', 'BEZEL', 'LEVEL', 'GLOSSY', 'VEILS'],
} as const;

const glassProgram = new Program({ ...GLASS_SOURCE, glsl: GLASS_SOURCE.glsl + panelGlsl });

/** How far pressed glass grows on each side. */
const SWELL = 2.5;
/** The share of colour that a full veil takes. Dark glass keeps less, since dark yellows look muddy. */
const CHROMA_LOSS = { light: 0.72, dark: 1 };
const GLOW = { light: 0.55, dark: 0.2 };
const GLOW_RADIUS = 48;
const SHEEN = { light: 0.5, dark: 0.16 };
const RIM = { light: 1.3, dark: 0.62 };
/** Light glass darkens a little beside its highlights, or it would have no edge over white. */
const RIM_SHADE = { light: 0.1, dark: 0 };
/** The share by which red and blue bend less and more than green, at full dispersion. */
const DISPERSION = 0.2;
/** Red and blue that part by less than this share of the blur's sigma cannot be seen. */
const VISIBLE_PARTING = 0.1;

type Flags = Parameters<typeof glassProgram.variant>[0];

function veilOf(look: GlassLook, scheme: 'light' | 'dark'): Veil {
  // The shader measures brightness from the text's own: black in a light theme, white in a dark one.
  const [overBlack, overWhite] = veiledRange(look.veil, scheme);
  const text = scheme === 'light' ? 0 : 1;
  const [nearText, farFromText] = scheme === 'light' ? [overBlack, overWhite] : [1 - overWhite, 1 - overBlack];
  const grading = [text, nearText ** 2, farFromText ** 2, look.saturation * (1 - CHROMA_LOSS[scheme] * look.veil)];
  // Over a transparent canvas the page is unknown, so the glass stands in for it as far as its veil goes.
  return [...grading, 1 - text, 1 - text, 1 - text, Math.sqrt(look.veil)];
}

export class Glass extends Material {
  readonly _samples = true;
  override readonly _interactive: boolean;
  readonly look: GlassLook;
  readonly #veils: Record<'light' | 'dark', Veil>;

  constructor(options: GlassOptions) {
    const look = resolveGlass(options);
    super('glass', look.sigma, options.scheme);
    this.look = look;
    this._interactive = look.interactive;
    this.#veils = { light: veilOf(look, 'light'), dark: veilOf(look, 'dark') };
  }

  override _veilOn(panel: Pick<MaterialShape, 'dark'>): Veil {
    return this.#veils[this._schemeOn(panel)];
  }

  _flatTint(panel: Pick<MaterialShape, 'dark'>): Rgba {
    return withAlpha(over(this.look.tint, FLAT_BASE[this._schemeOn(panel)]), 1);
  }

  _draw(context: DrawContext, panel: MaterialShape, backdrop: Backdrop): void {
    const shape = this._shapeOn(panel);
    const { flags, bezel } = this.prepare(context, { ...panel, ...shape }, backdrop);
    const { source } = backdrop.texture;
    context.setShape(shape);
    const hasTightCorner = cornersOf(shape).some(({ extent }) => extent < bezel);
    glassProgram.uniforms.melt.set(0, 0, 0, Number(hasTightCorner));
    const splitsEnds = context.placement.plain && context.splitEnds(shape, bezel);
    const edge = splitsEnds ? 'ring' : context.placement.plain ? context.splitCore(shape, bezel) : 'whole';
    context.replace(glassProgram.variant(flags), edge, source);
    if (splitsEnds) {
      context.splitMiddle(shape, bezel);
      context.replace(glassProgram.variant({ ...flags, LEVEL: true }), 'ring', source);
    }
    const core = glassProgram.variant({ GLOSSY: flags?.GLOSSY, VEILS: flags?.VEILS });
    if (edge === 'ring') context.quads.draw(core, 'core', 'replace', source);
  }

  /** The panel's shape, swollen by a press. */
  override _shapeOn(panel: MaterialShape): Shape {
    const swell = SWELL * (panel.touch?.amount ?? 0);
    const radii = panel.radii.map((radius) => radius + (radius > 0 ? swell : 0)) as unknown as Shape['radii'];
    return { ...outsetRect(panel, swell), radii, continuous: panel.continuous };
  }

  /** Sets the uniforms that do not describe the outline. Returns the edge's flags and the bezel's width. */
  prepare(
    context: DrawContext,
    panel: MaterialShape,
    backdrop: Backdrop,
    narrowest = Infinity,
  ): { flags: Flags; bezel: number } {
    const { texture, area, reduction } = backdrop;
    const { look } = this;
    const { uniforms } = glassProgram;
    const scheme = this._schemeOn(panel);
    const { x, y, width, height, touch } = panel;
    context.sampleTarget(texture, area, reduction);
    const u = 1 / texture.width;
    const v = 1 / texture.height;
    uniforms.valid.set(u / 2, v / 2, (area.width / reduction) * u, (area.height / reduction) * v);
    uniforms.tint.copy(look.tint);
    uniforms.veil.copy(this.#veils[scheme]);

    const BEZEL = panel.quality === 'glass';
    const bezel = BEZEL ? Math.max(2, Math.min(look.bezel, width / 2, height / 2, narrowest / 2)) : 0;
    const parting = look.dispersion * DISPERSION;
    const disperses = look.refraction > 1 && parting * bezel > look.sigma * VISIBLE_PARTING;
    uniforms.bezel.set(look.bezel > 0 ? bezel : 0, 1 / (bezel || 1), 1 / look.refraction, disperses ? parting : 0);
    uniforms.rim.set(look.rim * RIM[scheme], look.rim * RIM_SHADE[scheme]);
    const across = 0.45 / width;
    const down = 0.55 / height;
    uniforms.shine.set(across, down, -x * across - y * down, look.shine * SHEEN[scheme]);
    uniforms.touch.set(touch?.x ?? 0, touch?.y ?? 0, 1 / GLOW_RADIUS, Math.max(0, touch?.amount ?? 0) * GLOW[scheme]);

    // Interactive glass always has the gloss in its shader, so that a first press compiles nothing.
    const GLOSSY = look.shine > 0 || look.interactive;
    return { flags: { EDGE: true, BEZEL, GLOSSY, VEILS: backdrop.veil === null }, bezel };
  }
}

/** Liquid glass: the live picture behind the view, bent by a curved edge that catches the light. */
export function glass(options: GlassOptions = {}): Material {
  return new Glass(options);
}

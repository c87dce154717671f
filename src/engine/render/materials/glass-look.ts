import type { ColorSource } from 'pixi.js';
import { checkBoolean, checkKeys, checkOneOf, checkRange } from '../../../foundation/core/checks.js';
import type { MaterialOptions } from '../paint/material.js';
import { CLEAR, toRgba, withAlpha, type Rgba } from '../primitives/color.js';

export interface GlassOptions extends MaterialOptions {
  /** `'regular'`, the default, is frosted (sigma 6) for bars and text; `'clear'` (sigma 1.5) lets pictures show. */
  variant?: 'regular' | 'clear';
  /** Stains the glass. Even an opaque colour leaves a little of the backdrop. Default none. */
  tint?: ColorSource;
  /** The saturation of the backdrop's colours; up to 10. Default 1.15 for regular glass and 1.1 for clear. */
  saturation?: number;
  /**
   * How far the backdrop's brightness is kept from that of the theme's text, from 0 to 1.
   * From 0.48 on, that text has a contrast of 4.5 to 1 over any scene. Default 0.74 for regular glass and 0.48 for clear.
   */
  veil?: number;
  /** The width of the curved edge, in layout units; up to 256. Default 18. */
  bezel?: number;
  /** The refractive index, from 1, which bends nothing, to 3. Default 1.5. */
  refraction?: number;
  /** How far red and blue part in the bezel, from 0 to 1. Default 0.25. */
  dispersion?: number;
  /** The strength of the lit edge, from 0 to 1. Default 0.7. */
  rim?: number;
  /** The strength of a sheen across the face, from 0 to 1. Default 0. */
  shine?: number;
  /** Swells and glows under a press. Default false. */
  interactive?: boolean;
}

/** Glass options, checked and complete. */
export type GlassLook = Readonly<Required<Omit<GlassOptions, 'variant' | 'tint' | 'scheme'>> & { tint: Rgba }>;

const VARIANTS = {
  regular: { sigma: 6, saturation: 1.15, veil: 0.74 },
  clear: { sigma: 1.5, saturation: 1.1, veil: 0.48 },
};
const SHARED = { bezel: 18, refraction: 1.5, dispersion: 0.25, rim: 0.7, shine: 0, interactive: false };
const KEYS = ['variant', 'tint', 'scheme', ...Object.keys(VARIANTS.regular), ...Object.keys(SHARED)];
const STRONGEST_TINT = 0.88;

export function resolveGlass(options: GlassOptions): GlassLook {
  const { variant = 'regular', tint } = checkKeys('glass: options', options, KEYS);
  const defaults = { ...VARIANTS[checkOneOf('glass: variant', variant, ['regular', 'clear'])], ...SHARED };
  const within = (key: Exclude<keyof typeof defaults, 'interactive'>, min: number, max: number): number =>
    checkRange(`glass: ${key}`, options[key] === undefined ? defaults[key] : options[key], min, max);
  const stain = tint === undefined ? CLEAR : toRgba('glass: tint', tint);
  return {
    sigma: within('sigma', 0, 256),
    saturation: within('saturation', 0, 10),
    veil: within('veil', 0, 1),
    bezel: within('bezel', 0, 256),
    refraction: within('refraction', 1, 3),
    dispersion: within('dispersion', 0, 1),
    rim: within('rim', 0, 1),
    shine: within('shine', 0, 1),
    interactive: checkBoolean('glass: interactive', options.interactive ?? false),
    tint: withAlpha(stain, Math.min(stain[3], STRONGEST_TINT)),
  };
}

/** White text needs its backdrop a little further from it, in 8-bit steps, than black text does. */
const DARK_VEIL_POWER = 1.5;
/** Dark glass is a little lighter than black, or it would vanish over a black scene. */
const DARK_LIFT = 0.16;

/** The brightness of veiled glass over black and over white, from 0 to 1. */
export function veiledRange(veil: number, scheme: 'light' | 'dark'): [overBlack: number, overWhite: number] {
  if (scheme === 'light') return [veil, 1 - veil * 0.015];
  const overWhite = (1 - veil) ** DARK_VEIL_POWER + 0.22 * veil ** 3;
  return [Math.min(overWhite, veil * DARK_LIFT), overWhite];
}

import type { ColorSource } from 'pixi.js';
import { checkMaterial, type Material } from '../engine/render/paint/material.js';
import type { BorderPaint, ShadowPaint } from '../engine/render/paint/paint.js';
import { toRgba, type Rgba } from '../engine/render/primitives/color.js';
import type { Corners } from '../engine/render/primitives/shape.js';
import { checkKeys, checkRange, checkSize, checkSizes } from '../foundation/core/checks.js';
import type { Check } from '../foundation/core/options.js';
import { EDGES, type Direction, type DirectionalInsets } from '../foundation/layout/geometry.js';
import { pick, THEMES, type Theme, type Themed } from './theme.js';

const CORNER_NAMES = ['topLeading', 'topTrailing', 'bottomTrailing', 'bottomLeading'] as const;

/** In layout units: the most that a border's width, and a shadow's blur and offsets, may be. */
const FURTHEST = 10_000;

/** One radius or one for each corner. A radius stops growing at half the shorter side, so `Infinity` makes a capsule. */
export type CornerRadius = number | Partial<Record<(typeof CORNER_NAMES)[number], number>>;

/** A line inside the view's edge. */
export interface Border {
  /** In layout units. Default 1. */
  readonly width?: number;
  /** Default the theme's separator. */
  readonly color?: Themed<ColorSource>;
}

/** A soft shadow around the view, as CSS's `box-shadow` draws it. */
export interface Shadow {
  /** Default black at 22%. */
  readonly color?: Themed<ColorSource>;
  /** CSS's blur radius: twice the Gaussian's sigma, in layout units. Default 16. */
  readonly blur?: number;
  /** In layout units. Default 0. */
  readonly offsetX?: number;
  /** In layout units. Default 0. */
  readonly offsetY?: number;
}

// Each of these turns an option into numbers, and throws if it is wrong.

export function resolveColor(subject: string, color: Themed<ColorSource | null>, theme: Theme): Rgba | null {
  const picked = pick(color, theme);
  return picked === null ? null : toRgba(subject, picked);
}

/** The theme that an option's function is first asked with. */
export function themeOf(owner: object | undefined): Theme {
  return (owner as { _environment?: { theme: Theme } } | undefined)?._environment?.theme ?? THEMES.light;
}

/** Turns one of the functions here into an option's check. */
function checkWith<Value>(resolve: (value: Value, theme: Theme, subject: string) => unknown): Check<Value> {
  return (subject, value, owner) => {
    resolve(value, themeOf(owner), subject);
    return value;
  };
}

export const checkThemedColor = checkWith<Themed<ColorSource | null>>((color, theme, subject) =>
  resolveColor(subject, color, theme),
);
/** As `checkThemedColor`, but refuses `null`. */
export const checkColor = checkWith<Themed<ColorSource>>((color, theme, subject) =>
  toRgba(subject, pick(color, theme)),
);
export const checkRadius = checkWith<CornerRadius>((radius, _, subject) => resolveRadii(radius, 'ltr', subject));
export const checkBorder = checkWith(resolveBorder);
export const checkShadow = checkWith(resolveShadow);
export const checkThemedMaterial = checkWith(resolveMaterial);

export function resolveFill(background: Themed<ColorSource | null>, theme: Theme): Rgba | null {
  const color = resolveColor('View: background', background, theme);
  return color && color[3] > 0 ? color : null;
}

export function resolveRadii(radius: CornerRadius, direction: Direction, subject = 'View: cornerRadius'): Corners {
  if (typeof radius === 'object') checkKeys(subject, radius, CORNER_NAMES);
  const [topLeading, topTrailing, bottomTrailing, bottomLeading] = CORNER_NAMES.map((corner) =>
    typeof radius === 'object'
      ? checkRange(`${subject}.${corner}`, radius[corner] ?? 0, 0, Infinity)
      : checkRange(subject, radius, 0, Infinity),
  ) as unknown as Corners;
  return direction === 'ltr'
    ? [topLeading, topTrailing, bottomTrailing, bottomLeading]
    : [topTrailing, topLeading, bottomLeading, bottomTrailing];
}

export function resolveBorder(border: Border | null, theme: Theme): BorderPaint | null {
  if (border === null) return null;
  const { width = 1, color = theme.separator } = checkKeys('View: border', border, ['width', 'color']);
  const paint = {
    width: checkRange('View: border.width', width, 0, FURTHEST),
    color: toRgba('View: border.color', pick(color, theme)),
  };
  return paint.width > 0 ? paint : null;
}

export function resolveShadow(
  shadow: Shadow | null,
  theme: Theme,
  subject = 'View: shadow',
  reach = FURTHEST,
): ShadowPaint | null {
  if (shadow === null) return null;
  checkKeys(subject, shadow, ['color', 'blur', 'offsetX', 'offsetY']);
  const { color = 'rgba(0, 0, 0, 0.22)', blur = 16, offsetX = 0, offsetY = 0 } = shadow;
  return {
    color: toRgba(`${subject}.color`, pick(color, theme)),
    sigma: checkRange(`${subject}.blur`, blur, 0, reach) / 2,
    offsetX: checkRange(`${subject}.offsetX`, offsetX, -reach, reach),
    offsetY: checkRange(`${subject}.offsetY`, offsetY, -reach, reach),
  };
}

export function resolveMaterial(
  material: Themed<Material | null>,
  theme: Theme,
  subject = 'View: material',
): Material | null {
  const picked = pick(material, theme);
  return picked === null ? null : checkMaterial(subject, picked);
}

/** One value for all sides, or one for each. */
export type Padding = number | Partial<DirectionalInsets>;

export function resolvePadding(subject: string, padding: Padding): DirectionalInsets {
  if (typeof padding === 'object') return checkSizes(subject, padding, EDGES);
  checkSize(subject, padding);
  return { top: padding, bottom: padding, leading: padding, trailing: padding };
}

export const checkPadding: Check<Padding> = (subject, padding) => {
  resolvePadding(subject, padding);
  return padding;
};

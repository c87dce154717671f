import type { Material } from '../../engine/render/paint/material.js';
import { type Art, type BorderPaint, type ImagePaint, type ShadowPaint } from '../../engine/render/paint/paint.js';
import { CLEAR, type Rgba } from '../../engine/render/primitives/color.js';
import type { Corners } from '../../engine/render/primitives/shape.js';
import type { RenderPortal } from '../../engine/render/render-portal.js';
import { clamp, mix, ramp } from '../../foundation/core/math.js';
import { fitContent } from '../../foundation/layout/content-fit.js';
import { mixRects, type Rect, type Size } from '../../foundation/layout/geometry.js';
import { mixBoxes, turnedTowards, type Box } from './affine.js';

/** A live node's children, or all of a plain node, placed in a box. */
export interface Content {
  readonly portal: RenderPortal;
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly alpha: number;
}

/** All that is drawn for one view at one moment. Mixing two gives another, so flights can be chained. */
export interface Look {
  readonly box: Box;
  readonly alpha: number;
  /** Red, green and blue multipliers. */
  readonly tint: readonly number[];
  readonly radii: Corners;
  readonly continuous: boolean;
  readonly fill: Rgba | null;
  readonly arts: readonly { readonly art: Art; readonly alpha: number }[];
  readonly border: BorderPaint | null;
  readonly shadow: ShadowPaint | null;
  readonly materials: readonly { readonly material: Material; readonly dark: boolean; readonly alpha: number }[];
  readonly pictures: readonly (ImagePaint & { readonly source: unknown; readonly alpha: number })[];
  readonly contents: readonly Content[];
  readonly clip: boolean;
  /** What its ancestors cut it to, and whether that takes anything from it. */
  readonly window: { readonly box: Box; readonly radii: Corners; readonly continuous: boolean; readonly cuts: boolean };
  /** A plain node is scaled to fit and centred; a view by its width, from its top; text by its font size. */
  readonly kind: 'plain' | 'view' | 'text';
  readonly text: { readonly size: number; readonly value: string } | null;
}

export interface Blending {
  /** `'from'` or `'to'` shows that end's content alone. `'early'` fades while the box is still small. */
  readonly content: 'fade' | 'early' | 'from' | 'to';
  readonly sizing: 'scale' | 'stretch' | 'final';
  /** Whether `to`'s content is drawn first. */
  readonly reversed: boolean;
}

function mixList<List extends readonly number[]>(from: List, to: List, amount: number): List {
  return from.map((value, index) => Math.max(0, mix(value, to[index]!, amount))) as unknown as List;
}

function mixBorders(from: BorderPaint | null, to: BorderPaint | null, amount: number): BorderPaint | null {
  if (!from && !to) return null;
  const a = from ?? { ...to!, color: CLEAR };
  const b = to ?? { ...from!, color: CLEAR };
  return { width: mix(a.width, b.width, amount), color: mixList(a.color, b.color, amount) };
}

function mixShadows(from: ShadowPaint | null, to: ShadowPaint | null, amount: number): ShadowPaint | null {
  if (!from && !to) return null;
  const a = from ?? { ...to!, color: CLEAR };
  const b = to ?? { ...from!, color: CLEAR };
  const part = (key: 'sigma' | 'offsetX' | 'offsetY'): number => mix(a[key], b[key], amount);
  const color = mixList(a.color, b.color, amount);
  return color[3] > 0 ? { color, sigma: part('sigma'), offsetX: part('offsetX'), offsetY: part('offsetY') } : null;
}

function mixMaterials(from: Look['materials'], to: Look['materials'], amount: number): Look['materials'] {
  const a = from[0];
  const b = to[0];
  const same = from.length === 1 && to.length === 1 && a!.material === b!.material && a!.dark === b!.dark;
  if (same) return [{ ...a!, alpha: mix(a!.alpha, b!.alpha, amount) }];
  const weigh = (list: Look['materials'], weight: number): Look['materials'] =>
    weight > 0 ? list.map((each) => ({ ...each, alpha: each.alpha * weight })) : [];
  return [...weigh(from, 1 - amount ** (b ? 2 : 1)), ...weigh(to, amount)];
}

/** The one that comes is whole before the one under it goes, so that their sum never dips. */
function mixArts(from: Look['arts'], to: Look['arts'], amount: number): Look['arts'] {
  if (from.length === 1 && to.length === 1 && from[0]!.art === to[0]!.art)
    return [{ ...from[0]!, alpha: mix(from[0]!.alpha, to[0]!.alpha, amount) }];
  const weigh = (list: Look['arts'], weight: number): Look['arts'] =>
    weight > 0 ? list.map((each) => ({ ...each, alpha: each.alpha * weight })) : [];
  return [...weigh(from, 1 - ramp(amount, 0.5, 1)), ...weigh(to, ramp(amount, 0, 0.5))];
}

/** How much of the lower and the upper content shows. Like things overlap, so that their sum never dips. */
function weightsOf(from: Look, to: Look, amount: number, content: Blending['content']): [number, number] {
  if (content === 'early') return [1 - ramp(amount, 0.2, 0.45), ramp(amount, 0.05, 0.35)];
  if (content !== 'fade') return content === 'from' ? [1, 0] : [0, 1];
  const isPicture = (look: Look): boolean => look.pictures.length > 0 || (look.kind === 'plain' && !look.text);
  const alike = from.text ? from.text.value === to.text?.value : isPicture(from) || isPicture(to);
  return alike ? [1 - ramp(amount, 0.5, 1), ramp(amount, 0, 0.5)] : [1 - ramp(amount, 0, 0.6), ramp(amount, 0.3, 0.9)];
}

/** Where `own`'s pictures lie when it is `away` from its own end. Each keeps its proportions, and only its crop changes. */
function movedPictures(own: Look, other: Look, away: number, weight: number): Look['pictures'] {
  return own.pictures.map((picture) => {
    const partner = other.pictures.find(({ rect }) => Math.abs(ratioOf(rect) / ratioOf(picture.rect) - 1) < 1e-3);
    const covers = picture.rect.width >= own.box.width - 1 && picture.rect.height >= own.box.height - 1;
    const there = partner?.rect ?? fitContent(picture.rect, other.box, covers ? 'fill' : 'fit');
    return { ...picture, rect: mixRects(picture.rect, there, away), alpha: picture.alpha * weight };
  });
}

/** The share of the way from `own` to `other` in the box's own units, which differs from `away` if their scales do. */
function localShare(own: Box, other: Box, away: number): number {
  const scale = mix(own.scaleX, other.scaleX, away);
  return scale > 0 ? (other.scaleX * away) / scale : away;
}

function movedContents(own: Look, other: Look, box: Box, away: number, sizing: Blending['sizing']): Content[] {
  const [across, down] = [box.width / own.box.width || 1, box.height / own.box.height || 1].map((ratio) =>
    ratio < Infinity ? ratio : 1,
  ) as [number, number];
  const fonts = own.kind === 'text' && other.kind === 'text';
  const even = fonts
    ? mix(1, other.text!.size / own.text!.size, away)
    : own.kind === 'view'
      ? across
      : Math.min(across, down);
  const [x, y] = sizing === 'final' ? [1, 1] : sizing === 'stretch' && !own.text ? [across, down] : [even, even];
  const centred = own.kind !== 'view' && !fonts;
  const [left, top] = centred ? [(box.width - own.box.width * x) / 2, (box.height - own.box.height * y) / 2] : [0, 0];
  return own.contents.map((content) => ({
    ...content,
    x: left + content.x * x,
    y: top + content.y * y,
    scaleX: content.scaleX * x,
    scaleY: content.scaleY * y,
  }));
}

function mixWindows(from: Look['window'], to: Look['window'], amount: number): Look['window'] {
  if (!from.cuts && !to.cuts) return from;
  const box = mixBoxes(from.box, turnedTowards(to.box, from.box), amount);
  return { box, radii: mixList(from.radii, to.radii, amount), continuous: from.continuous, cuts: true };
}

/** The look `progress` of the way. A spring's overshoot moves and sizes it, but changes no colour. */
export function mixLooks(from: Look, to: Look, progress: number, { content, sizing, reversed }: Blending): Look {
  const amount = clamp(progress, 0, 1);
  const box = mixBoxes(from.box, to.box, progress);
  const share = localShare(from.box, to.box, progress);
  // Drawn first, the content that arrives must be there before the other starts to go.
  const [fromWeight, toWeight] =
    reversed && content === 'fade'
      ? (weightsOf(to, from, 1 - amount, content).reverse() as [number, number])
      : weightsOf(from, to, amount, content);
  const samePicture = from.pictures.length === 1 && to.pictures.length === 1 && isSamePicture(from, to);
  const sharper = samePicture && from.pictures[0]!.rect.width > to.pictures[0]!.rect.width;
  const pictures = [
    movedPictures(from, to, share, samePicture ? Number(sharper) : fromWeight),
    movedPictures(to, from, 1 - share, samePicture ? Number(!sharper) : toWeight),
  ];
  const weighed = (list: Content[], weight: number): Content[] =>
    list.map((each) => ({ ...each, alpha: each.alpha * weight }));
  const contents = [
    weighed(movedContents(from, to, box, share, sizing), fromWeight),
    weighed(movedContents(to, from, box, 1 - share, sizing), toWeight),
  ];
  const ordered = <Item extends { alpha: number }>(lists: (readonly Item[])[]): Item[] =>
    (reversed ? [...lists].reverse() : lists).flat().filter(({ alpha }) => alpha > 0);
  const solid = [from, to].some(
    ({ fill, arts, materials, pictures }) => fill || arts.length + materials.length + pictures.length > 0,
  );
  const overflows =
    [from, to].some((end) => end.kind === 'view' && end.contents.length > 0) &&
    (sizing === 'final' || Math.abs(ratioOf(from.box) / ratioOf(to.box) - 1) > 0.02);
  const nearer = amount < 0.5 ? from : to;
  return {
    box,
    alpha: mix(from.alpha, to.alpha, amount),
    tint: mixList(from.tint, to.tint, amount),
    radii: mixList(from.radii, to.radii, clamp(share, 0, 1)),
    continuous: nearer.continuous,
    fill: from.fill || to.fill ? mixList(from.fill ?? CLEAR, to.fill ?? CLEAR, amount) : null,
    arts: mixArts(from.arts, to.arts, amount),
    border: mixBorders(from.border, to.border, amount),
    shadow: mixShadows(from.shadow, to.shadow, amount),
    materials: mixMaterials(from.materials, to.materials, amount),
    pictures: ordered(pictures),
    contents: ordered(contents),
    clip: from.clip || to.clip || (solid && overflows),
    window: mixWindows(from.window, to.window, progress),
    kind: nearer.kind,
    text:
      from.text && to.text
        ? { size: mix(from.text.size, to.text.size, share), value: nearer.text!.value }
        : (from.text ?? to.text),
  };
}

function ratioOf({ width, height }: Size): number {
  return width / height;
}

function isSamePicture({ pictures: [a] }: Look, { pictures: [b] }: Look): boolean {
  return a!.source === b!.source && String(a!.ink) === String(b!.ink);
}

/** `look`, moved in the common coordinates. */
export function movedBy(look: Look, { x, y }: Pick<Rect, 'x' | 'y'>): Look {
  const moved = (box: Box): Box => ({ ...box, x: box.x + x, y: box.y + y });
  return { ...look, box: moved(look.box), window: { ...look.window, box: moved(look.window.box) } };
}

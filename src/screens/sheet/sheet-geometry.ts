import { clamp, ramp } from '../../foundation/core/math.js';
import { namedHeights } from '../../foundation/layout/detents.js';
import type { Edge } from '../../foundation/layout/docking.js';
import { ALIGN_SHARES, type DirectionalInsets, type Rect, type Size } from '../../foundation/layout/geometry.js';
import type { Room } from '../../runtime/controllers/presentation/pose.js';
import { DETACHED } from '../../views/environment.js';
import type { SheetSettings } from './sheet-options.js';

// A sheet's "extent" is how far it reaches in from its edge of the room. Its "near" side faces that edge.

export type SheetShape = Pick<
  SheetSettings,
  'edge' | 'form' | 'regularWidth' | 'align' | 'keepsSafeArea' | 'undimmedThrough' | 'attachesInCompactHeight'
>;

/** The lane that a sheet moves in. */
export interface Track {
  readonly edge: Edge;
  readonly form: SheetSettings['form'];
  readonly size: Size;
  /** With the keyboard as its bottom, if that is taller. */
  readonly safeArea: DirectionalInsets;
  /** The room's length, along the lane. */
  readonly length: number;
  /** Where the sheet lies across the lane, before a floating one is inset. */
  readonly across: { readonly start: number; readonly length: number };
  /** The sheet reaches both sides of the room. */
  readonly spans: boolean;
  /** How far the sheet floats from the sides, and from its edge. */
  readonly inset: { readonly side: number; readonly near: number };
  /** For a centred sheet, twice the extent of its centre. */
  readonly centre: number | null;
  /** What is kept clear at its edge. */
  readonly reserve: number;
  /** The extent of the large detent. */
  readonly longest: number;
  /** The content's room across the lane. */
  readonly breadth: number;
  readonly heights: { readonly small: number; readonly medium: number; readonly large: number };
}

export const OPPOSITE = { top: 'bottom', bottom: 'top', leading: 'trailing', trailing: 'leading' } as const;
const FLOATING_INSET = 8;
const PANEL_MARGIN = 12;
/** Above a large sheet, what has receded behind it shows for this much. */
const TOP_GAP = 10;
/** With no status bar there is still room to see what is behind. */
const LEAST_TOP_INSET = 30;
const CENTRED_MARGIN = 60;
const SIZES = {
  page: { width: 720, height: 1000 },
  form: { width: 540, height: 620 },
  panel: { width: 400, height: Infinity },
  full: { width: Infinity, height: Infinity },
};
/** A drawer's header turns into a top bar over the top inset and this much more. */
const DRAWER_SPAN = 20;
/** A floating sheet attaches over the last of its way. */
const ATTACHING_SPAN = 120;

export function isVertical(edge: Edge): boolean {
  return edge === 'top' || edge === 'bottom';
}

function placementOf(shape: SheetShape, { sizeClass }: Room): keyof typeof SIZES {
  const { edge, form, regularWidth, undimmedThrough } = shape;
  if (!isVertical(edge)) return 'full';
  if (sizeClass.height === 'compact') return form === 'floating' || regularWidth === 'panel' ? 'panel' : 'full';
  if (sizeClass.width === 'compact') return 'full';
  if (regularWidth !== 'auto') return regularWidth;
  return edge === 'bottom' && form === 'attached' && undimmedThrough === null ? 'page' : 'panel';
}

function acrossOf(
  shape: SheetShape,
  room: Room,
  placement: keyof typeof SIZES,
  width?: number | null,
): Track['across'] {
  const { size, safeArea, sizeClass } = room;
  if (!isVertical(shape.edge)) return { start: 0, length: size.height };
  const upright = sizeClass.height === 'regular';
  const wanted = upright && sizeClass.width === 'compact' ? Infinity : (width ?? SIZES[placement].width);
  if (upright && wanted === Infinity) return { start: 0, length: size.width };
  const margin = wanted === Infinity ? 0 : placement === 'page' || placement === 'form' ? CENTRED_MARGIN : PANEL_MARGIN;
  const free = Math.max(0, size.width - safeArea.leading - safeArea.trailing - 2 * margin);
  const length = Math.min(free, wanted + (shape.form === 'floating' ? 2 * FLOATING_INSET : 0));
  const share = ALIGN_SHARES[shape.align];
  return { start: Math.round(safeArea.leading + margin + (free - length) * share), length: Math.ceil(length) };
}

/** What is left of the safe area at the sides of a sheet that lies at `across`. */
function sideInsets(
  { edge, size, safeArea }: Pick<Track, 'edge' | 'size' | 'safeArea'>,
  across: Track['across'],
): [number, number] {
  const [before, after, whole] = isVertical(edge)
    ? [safeArea.leading, safeArea.trailing, size.width]
    : [safeArea.top, safeArea.bottom, size.height];
  return [Math.max(0, before - across.start), Math.max(0, after - (whole - across.start - across.length))];
}

function narrowed({ start, length }: Track['across'], inset: number): Track['across'] {
  return { start: start + inset, length: Math.max(0, length - 2 * inset) };
}

/** Whether the sheet has one size in this room, which is all of it. */
export function fillsRoom(shape: SheetShape, room: Room): boolean {
  return !shape.attachesInCompactHeight && room.sizeClass.height === 'compact';
}

/** `width` is the one that the sheet asks for, if any. */
export function trackOf(shape: SheetShape, given: Room, width?: number | null): Track {
  // A sheet that fills the room has the shape of a drawer on an upright phone.
  const fills = fillsRoom(shape, given);
  const room = fills ? { ...given, sizeClass: DETACHED.sizeClass } : given;
  const edge = shape.edge;
  const form = fills ? 'drawer' : shape.form;
  const { size, keyboard, sizeClass } = room;
  const safeArea = { ...room.safeArea, bottom: Math.max(room.safeArea.bottom, keyboard) };
  const [length, wide] = isVertical(edge) ? [size.height, size.width] : [size.width, size.height];
  const placement = placementOf(shape, room);
  const across = acrossOf(shape, room, placement, width);
  const centred = placement === 'page' || placement === 'form';
  const side = form === 'floating' && !centred ? FLOATING_INSET : 0;
  const lift = edge === 'bottom' ? keyboard : 0;
  const [before, after] = sideInsets({ edge, size, safeArea }, narrowed(across, side));
  const common = {
    edge,
    form,
    size,
    safeArea,
    length,
    across,
    spans: across.length >= wide,
    inset: { side, near: side > 0 ? side + lift : 0 },
    breadth: Math.max(0, across.length - 2 * side - before - after),
  };

  if (centred) {
    const margin = Math.max(room.safeArea.top, room.safeArea.bottom) + TOP_GAP;
    const large = clamp(length - 2 * Math.max(margin, CENTRED_MARGIN), 0, SIZES[placement].height);
    const centre = length + (edge === 'bottom' ? keyboard : -keyboard);
    const longest = (centre + clamp(length - keyboard - 2 * margin, 0, large)) / 2;
    return { ...common, centre, reserve: 0, longest, heights: { small: large / 4, medium: large / 2, large } };
  }
  const shallow = isVertical(edge) && sizeClass.height === 'compact';
  const far = safeArea[OPPOSITE[edge]];
  const longest = Math.max(
    0,
    length - (form === 'drawer' ? 0 : Math.max(far, shallow ? 0 : LEAST_TOP_INSET) + TOP_GAP),
  );
  const resting = Math.max(shape.keepsSafeArea ? room.safeArea[edge] : 0, side);
  const large = Math.max(0, longest - resting);
  const heights = namedHeights(length, resting, large, shallow);
  return { ...common, centre: null, reserve: Math.max(resting, lift + side), longest, heights };
}

function drawerSpan({ form, safeArea, edge, centre }: Track): number {
  return form === 'drawer' && centre === null ? safeArea[OPPOSITE[edge]] + DRAWER_SPAN : 0;
}

/** The extent of a detent of this height. A drawer never rests with its top bar half formed. */
export function extentOf(track: Track, height: number): number {
  const extent = track.centre === null ? height + track.reserve : (track.centre + height) / 2;
  return extent > track.longest - drawerSpan(track) - 0.5 ? track.longest : extent;
}

/** From 0 to 1 as a drawer's header becomes a top bar. */
export function drawerRatioAt(track: Track, extent: number): number {
  const span = drawerSpan(track);
  return span > 0 ? ramp(extent, track.longest - span, track.longest) : 0;
}

export interface SheetMoment {
  /** The extent that the content is laid out to. */
  readonly extent: number;
  /** How much of that is in the room; the rest has slid out. */
  readonly visible: number;
  /** The extent from which it counts as growing to full height. */
  readonly shoulder: number;
}

export interface SheetFrame {
  readonly frame: Rect;
  readonly safeArea: DirectionalInsets;
  /** From 0 to 1, for the far corners and the near ones. */
  readonly rounding: { readonly far: number; readonly near: number };
  readonly drawerRatio: number;
  /** The sheet fills the room from its far side to its edge. */
  readonly flush: boolean;
}

export function frameAt(track: Track, { extent, visible, shoulder }: SheetMoment): SheetFrame {
  const { edge, inset, centre, longest } = track;
  const floating = inset.side > 0 ? 1 - ramp(extent, Math.max(shoulder, longest - ATTACHING_SPAN), longest) : 0;
  const gap = centre === null ? inset.near * floating : centre - extent;
  // Whole units, so that the content's width does not flicker between two pixels.
  const side = Math.round(track.spans ? inset.side * floating : inset.side);
  const across = narrowed(track.across, side);
  const length = Math.max(0, extent - gap);
  const start = edge === 'top' || edge === 'leading' ? visible - length : track.length - visible;
  const drawerRatio = drawerRatioAt(track, visible);

  // The content keeps its floating width as the sheet widens, so its text is not wrapped again.
  const [before, after] = sideInsets(track, narrowed(track.across, inset.side)).map(
    (safe) => safe + inset.side - side,
  ) as [number, number];
  const ends = {
    [edge]: Math.max(0, track.reserve - gap),
    [OPPOSITE[edge]]: track.safeArea[OPPOSITE[edge]] * drawerRatio,
  };
  const vertical = isVertical(edge);
  return {
    frame: vertical
      ? { x: across.start, y: start, width: across.length, height: length }
      : { x: start, y: across.start, width: length, height: across.length },
    safeArea: { top: before, bottom: after, leading: before, trailing: after, ...ends },
    rounding: { far: 1 - drawerRatio, near: centre === null ? floating : 1 },
    drawerRatio,
    flush: track.spans && gap === 0 && side === 0,
  };
}

import { lastOf } from '../core/arrays.js';
import { leastVisible, snap, UNBOUNDED, type Axis, type Rect, type Size } from './geometry.js';

export type Alignment = 'fill' | 'start' | 'center' | 'end';
export type Justification = 'start' | 'center' | 'end' | 'between';

export interface StackItem {
  /** The item's share of the room that the inflexible items leave; 0 for its own size. */
  readonly flex: number;
  /** A size that `'fill'` must not stretch. */
  readonly fixed: Partial<Size>;
  /** Items of one kind give way together when enlarged text crowds their row. */
  readonly kind?: unknown;
  measure(available: Size): Size;
}

export interface StackRules {
  readonly axis: Axis;
  readonly gap: number;
  readonly align: Alignment;
  readonly justify: Justification;
  readonly pixelRatio: number;
  readonly textScale?: number;
  readonly wraps?: boolean;
  /** By default it is `gap`. */
  readonly lineGap?: number | null;
}

const SHARE_BEFORE = { fill: 0, start: 0, between: 0, center: 0.5, end: 1 } as const;

interface Extent {
  along: number;
  across: number;
}

/** Turning sizes into extents lets one routine serve both axes. */
function toExtent({ width, height }: Size, axis: Axis): Extent {
  return axis === 'horizontal' ? { along: width, across: height } : { along: height, across: width };
}

function toSize({ along, across }: Extent, axis: Axis): Size {
  return axis === 'horizontal' ? { width: along, height: across } : { width: across, height: along };
}

/**
 * Where enlarged text is all that keeps like items from fitting a row, each is offered the same share of what it wants.
 * Otherwise the first would take all of it, and the last be cut. Returns the offers, or `null` in any other row.
 */
function sharedOffers(items: readonly StackItem[], room: Size, rules: StackRules): (number | undefined)[] | null {
  const { axis, gap, wraps, textScale = 1 } = rules;
  if (textScale <= 1 || axis !== 'horizontal' || wraps || room.width === Infinity) return null;
  const givesWay = (item: StackItem): boolean => item.flex === 0 && item.fixed.width === undefined;
  const alike = items.filter(givesWay);
  if (alike.length < 2 || alike.some(({ kind }) => kind !== alike[0]!.kind)) return null;
  const wantOf = (item: StackItem): number => item.measure({ width: Infinity, height: room.height }).width;
  const total = (some: readonly StackItem[]): number => some.reduce((sum, item) => sum + wantOf(item), 0);
  const rigid = items.filter((item) => item.flex === 0 && !givesWay(item));
  const share = (room.width - gap * (items.length - 1) - total(rigid)) / total(alike);
  if (!(share < 1 && share * textScale >= 1)) return null;
  return items.map((item) => (givesWay(item) ? wantOf(item) * share : undefined));
}

function measureItems(items: readonly StackItem[], available: Size, rules: StackRules): Extent[] {
  const { axis, gap } = rules;
  const offers = sharedOffers(items, available, rules);
  const room = toExtent(available, axis);
  const measure = (item: StackItem, along: number): Extent =>
    toExtent(item.measure(toSize({ along, across: room.across }, axis)), axis);
  const flexes = (item: StackItem): boolean => item.flex > 0 && room.along < Infinity;

  let left = Math.max(0, room.along - gap * (items.length - 1));
  const extents = items.map((item, index) => {
    if (flexes(item)) return null;
    // A row offers what is left, so that text truncates. A column never squeezes its rows.
    const offer = offers?.[index];
    const extent = measure(item, offer ?? (axis === 'horizontal' ? left : Infinity));
    // It keeps its whole share, so that the row measures the same when it is given the size that it asked for.
    extent.along = offer ?? extent.along;
    left = Math.max(0, left - extent.along);
    return extent;
  });
  const totalFlex = items.reduce((sum, item) => sum + item.flex, 0);
  return items.map((item, index) => {
    const along = (left * item.flex) / totalFlex;
    return extents[index] ?? { along, across: measure(item, along).across };
  });
}

function lengthOf(extents: readonly Extent[], gap: number): number {
  return extents.reduce((sum, { along }) => sum + along, gap * Math.max(0, extents.length - 1));
}

function measureLine(items: readonly StackItem[], available: Size, rules: StackRules): Size {
  const extents = measureItems(items, available, rules);
  const across = extents.reduce((widest, extent) => Math.max(widest, extent.across), 0);
  return toSize({ along: lengthOf(extents, rules.gap), across }, rules.axis);
}

function arrangeLine(items: readonly StackItem[], area: Rect, rules: StackRules): Rect[] {
  const { axis, gap, align, justify, pixelRatio } = rules;
  const room = toExtent(area, axis);
  const extents = measureItems(items, area, rules);
  const spare = Math.max(0, room.along - lengthOf(extents, gap));
  const step = gap + (justify === 'between' && items.length > 1 ? spare / (items.length - 1) : 0);
  const horizontal = axis === 'horizontal';

  // On half a pixel, arithmetic's error alone could round the two edges of an item apart.
  let cursor = (horizontal ? area.x : area.y) + spare * SHARE_BEFORE[justify] + 1e-7 * Math.sign(pixelRatio);
  return extents.map((extent, index) => {
    // Both edges are snapped, so neighbours neither overlap nor leave a seam.
    const start = snap(cursor, pixelRatio);
    const least = items[index]!.flex > 0 ? 0 : leastVisible(extent.along, pixelRatio);
    const along = snap(cursor + extent.along, pixelRatio) - start || least;
    cursor += extent.along + step;
    const stretches = align === 'fill' && items[index]!.fixed[horizontal ? 'height' : 'width'] === undefined;
    const across = stretches ? room.across : extent.across;
    const offset = (horizontal ? area.y : area.x) + (room.across - across) * SHARE_BEFORE[align];
    return { x: horizontal ? start : offset, y: horizontal ? offset : start, ...toSize({ along, across }, axis) };
  });
}

/** Each line takes items, at their own size, until the next would not fit. */
function breakLines(items: readonly StackItem[], available: Size, rules: StackRules): StackItem[][] {
  const { axis, gap, pixelRatio } = rules;
  const room = toExtent(available, axis);
  // The slack forgives a frame that was rounded down to a device pixel.
  const longest = room.along + 0.5 / (pixelRatio || 1);
  const lines: StackItem[][] = [];
  let used = 0;
  for (const item of items) {
    const { along } = toExtent(item.measure(UNBOUNDED), axis);
    used += gap + along;
    if (used > longest || lines.length === 0) {
      lines.push([]);
      used = along;
    }
    lastOf(lines)!.push(item);
  }
  return lines;
}

/** What a line is offered: its whole length, and any thickness. */
function lineRoom(available: Size, axis: Axis): Size {
  return toSize({ along: toExtent(available, axis).along, across: Infinity }, axis);
}

export function measureStack(items: readonly StackItem[], available: Size, rules: StackRules): Size {
  if (!rules.wraps) return measureLine(items, available, rules);
  const { axis, gap, lineGap } = rules;
  const lines = breakLines(items, available, rules).map((line) =>
    toExtent(measureLine(line, lineRoom(available, axis), rules), axis),
  );
  const along = lines.reduce((longest, line) => Math.max(longest, line.along), 0);
  const across = lengthOf(
    lines.map((line) => ({ along: line.across, across: 0 })),
    lineGap ?? gap,
  );
  return toSize({ along, across }, axis);
}

/** The frame of each item within `area`, with x measured from the leading edge. */
export function arrangeStack(items: readonly StackItem[], area: Rect, rules: StackRules): Rect[] {
  if (!rules.wraps) return arrangeLine(items, area, rules);
  const { axis, gap, lineGap } = rules;
  const [start, thickness] = axis === 'horizontal' ? (['y', 'height'] as const) : (['x', 'width'] as const);
  let cursor = area[start];
  return breakLines(items, area, rules).flatMap((line) => {
    const across = measureLine(line, lineRoom(area, axis), rules)[thickness];
    const frames = arrangeLine(line, { ...area, [start]: cursor, [thickness]: across }, rules);
    cursor += across + (lineGap ?? gap);
    return frames;
  });
}

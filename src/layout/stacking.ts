import { leastVisible, snap, type Axis, type Rect, type Size } from './geometry.js';

export type Alignment = 'fill' | 'start' | 'center' | 'end';
export type Justification = 'start' | 'center' | 'end' | 'between';

export interface StackItem {
  /** The item's share of the room that the inflexible items leave; 0 for its own size. */
  readonly flex: number;
  /** A size that `'fill'` must not stretch. */
  readonly fixed: Partial<Size>;
  measure(available: Size): Size;
}

export interface StackRules {
  readonly axis: Axis;
  readonly gap: number;
  readonly align: Alignment;
  readonly justify: Justification;
  readonly pixelRatio: number;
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

function measureItems(items: readonly StackItem[], available: Size, { axis, gap }: StackRules): Extent[] {
  const room = toExtent(available, axis);
  const measure = (item: StackItem, along: number): Extent =>
    toExtent(item.measure(toSize({ along, across: room.across }, axis)), axis);
  const flexes = (item: StackItem): boolean => item.flex > 0 && room.along < Infinity;

  let left = Math.max(0, room.along - gap * (items.length - 1));
  const extents = items.map((item) => {
    if (flexes(item)) return null;
    // A row offers what is left, so that text truncates. A column never squeezes its rows.
    const extent = measure(item, axis === 'horizontal' ? left : Infinity);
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

export function measureStack(items: readonly StackItem[], available: Size, rules: StackRules): Size {
  const extents = measureItems(items, available, rules);
  const across = extents.reduce((widest, extent) => Math.max(widest, extent.across), 0);
  return toSize({ along: lengthOf(extents, rules.gap), across }, rules.axis);
}

/** The frame of each item within `area`, with x measured from the leading edge. */
export function arrangeStack(items: readonly StackItem[], area: Rect, rules: StackRules): Rect[] {
  const { axis, gap, align, justify, pixelRatio } = rules;
  const room = toExtent(area, axis);
  const extents = measureItems(items, area, rules);
  const spare = Math.max(0, room.along - lengthOf(extents, gap));
  const step = gap + (justify === 'between' && items.length > 1 ? spare / (items.length - 1) : 0);
  const horizontal = axis === 'horizontal';

  let cursor = (horizontal ? area.x : area.y) + spare * SHARE_BEFORE[justify];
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

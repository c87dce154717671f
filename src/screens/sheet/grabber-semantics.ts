import { stepsOf, type Move, type Semantics } from '../../engine/semantics/semantics.js';
import type { Strings } from '../../engine/semantics/strings.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { clamp } from '../../foundation/core/math.js';
import type { DetentKey } from '../../foundation/layout/detents.js';
import type { Edge } from '../../foundation/layout/docking.js';
import type { View } from '../../views/view.js';
import { isVertical } from './sheet-geometry.js';

interface Reach {
  readonly edge: Edge;
  /** Lowest first. */
  readonly stops: readonly number[];
  readonly home: number;
  /** The detent that is selected. */
  readonly key: DetentKey;
}

function sizeInWords({ stops, home, key }: Reach, strings: Strings): string | undefined {
  if (key === 'small' || key === 'medium' || key === 'large') return strings[key];
  const highest = lastOf(stops)!;
  if (home === highest) return strings.expanded;
  return home === stops[0] ? strings.collapsed : `${Math.round((home / highest) * 100)}%`;
}

/** To a screen reader and to the keys, a grabber is a slider over the detents. */
export function grabberSemantics(grabber: View, reach: Reach, goTo: (stop: number) => void): Semantics {
  const { edge, stops, home } = reach;
  const index = stops.indexOf(home);
  const adjust = (move: Move, spatial: boolean): boolean => {
    const flips =
      edge === 'top' ? move === 'up' || move === 'down' : edge === 'trailing' && (move === 'left' || move === 'right');
    const steps = stepsOf(move, grabber.direction) * (flips ? -1 : 1);
    if (!spatial) goTo(stops[clamp(index + steps, 0, stops.length - 1)]!);
    return !spatial;
  };
  const orientation = isVertical(edge) ? 'vertical' : undefined;
  return {
    role: 'slider',
    label: grabber._environment.strings.grabber,
    value: sizeInWords(reach, grabber._environment.strings),
    hidden: stops.length < 2,
    order: -1,
    states: { orientation, valuemin: 1, valuemax: stops.length, valuenow: index + 1 },
    adjust,
  };
}

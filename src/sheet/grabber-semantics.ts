import { stepsOf, type Move, type Semantics } from '../access/semantics.js';
import { clamp } from '../core/math.js';
import type { Edge } from '../layout/docking.js';
import type { View } from '../views/view.js';
import { isVertical } from './sheet-geometry.js';

interface Reach {
  readonly edge: Edge;
  /** Lowest first. */
  readonly stops: readonly number[];
  readonly home: number;
}

/** To a screen reader and to the keys, a grabber is a slider over the detents. */
export function grabberSemantics(grabber: View, { edge, stops, home }: Reach, goTo: (stop: number) => void): Semantics {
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
    hidden: stops.length < 2,
    order: -1,
    states: { orientation, valuemin: 1, valuemax: stops.length, valuenow: index + 1 },
    adjust,
  };
}

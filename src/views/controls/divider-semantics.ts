import { describe, stepsOf } from '../../engine/semantics/semantics.js';
import { clamp } from '../../foundation/core/math.js';
import { isUpright } from '../../foundation/layout/spatial.js';
import type { View } from '../view.js';
import { TARGET } from './pressable.js';

export interface Column {
  readonly width: number;
  readonly min: number;
  readonly max: number;
}

const KEY_STEP = 24;

/** Lets keys move the edge of a column, and a finger hit it. `sense` is 1 if the column grows towards the trailing edge. */
export function describeDivider(
  grip: View,
  sense: 1 | -1,
  column: () => Column | null,
  resize: (width: number) => void,
): void {
  grip._leastTarget = TARGET;
  describe(grip, () => {
    const { width = 0, min = 0, max = 0 } = column() ?? {};
    return {
      role: 'separator',
      label: grip._environment.strings.divider,
      hidden: max === 0,
      states: { orientation: 'vertical', valuenow: Math.round(width), valuemin: min, valuemax: max },
      adjust: (move, spatial) => {
        if (spatial || (isUpright(move) && move !== 'home' && move !== 'end')) return false;
        resize(clamp(width + stepsOf(move, grip.direction) * KEY_STEP * (isUpright(move) ? 1 : sense), min, max));
        return true;
      },
    };
  });
}

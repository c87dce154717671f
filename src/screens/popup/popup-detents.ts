import { sameItems } from '../../foundation/core/arrays.js';
import { guarded } from '../../foundation/core/errors.js';
import { followsContent, heightOf, namedHeights, type Detent } from '../../foundation/layout/detents.js';
import type { Size } from '../../foundation/layout/geometry.js';
import type { Clock } from '../../foundation/physics/clock.js';
import { DetentModel } from '../sheet/detents/detent-model.js';

export interface PopupSpace {
  readonly detents: readonly Detent[];
  readonly size: Size;
  readonly safeBottom: number;
  readonly compactHeight: boolean;
  /** From the bar's top to the bottom edge. */
  readonly barExtent: number;
  contentHeight(): number;
}

const TIMING = { duration: 500 };
/** An open popup rises at least this far above its bar. */
const LEAST_RISE = 60;

/** The sheet's detent model, measured for a popup: `'large'` is the whole container. */
export class PopupDetents extends DetentModel {
  #inputs: readonly unknown[] = [];
  #height = 0;

  constructor(clock: () => Clock | null, onMove: () => void) {
    super({ clock, onMove, timing: () => TIMING });
  }

  /** Takes up a change of the space or the list. With `animated` the popup springs to a new height, unless it was resized. */
  measure({ detents, size, safeBottom, compactHeight, barExtent, contentHeight }: PopupSpace, animated: boolean): void {
    const content = detents.some(followsContent) ? contentHeight() : 0;
    const least = detents.some((detent) => detent !== 'large') ? barExtent + LEAST_RISE : 0;
    const inputs = [detents, size.width, size.height, safeBottom, compactHeight, least, content];
    if (sameItems(inputs, this.#inputs)) return;
    const large = size.height - safeBottom;
    const space = {
      available: { width: size.width, height: large },
      heights: { ...namedHeights(size.height, safeBottom, large, compactHeight), header: least - safeBottom, content },
    };
    const extents = detents.map((detent, index) => {
      const height = guarded(() => heightOf(`PopupContainer: detents[${index}]`, detent, space)) ?? large;
      return height >= large ? size.height : Math.round(height + safeBottom);
    });
    const resized = size.height !== this.#height;
    this.#inputs = inputs;
    this.#height = size.height;
    this.setList({ detents, extents, source: null });
    this.moveHome({ animated: animated && !resized });
  }

  /** Selects a detent and moves there. */
  moveTo(index: number, motion: Parameters<DetentModel['moveHome']>[0]): Promise<boolean> {
    this.select(index);
    const arrival = this.arrival.wait();
    this.moveHome(motion);
    return arrival;
  }

  stop(): void {
    this.position.stop();
    this.arrival.settle(false);
  }
}

import type { DetentKey } from '../layout/detents.js';

export interface SheetHeight {
  /** How far it reaches in from its edge, in layout units. */
  readonly height: number;
  /** That, as a share of `'large'`. */
  readonly fraction: number;
}

export interface SheetEvents {
  /** It has set off, or a finger has let go of it. */
  willChangeDetent: [to: DetentKey, from: DetentKey];
  /** It has arrived. `from` is where it last rested. */
  didChangeDetent: [to: DetentKey, from: DetentKey];
  /** A finger has begun to move the sheet itself. */
  dragStart: [now: SheetHeight];
  /** That finger has moved it. */
  dragMove: [now: SheetHeight];
  /** That finger has let go of it. */
  dragEnd: [now: SheetHeight];
  /** For any reason, and before the frame is laid out. */
  heightChange: [now: SheetHeight];
}

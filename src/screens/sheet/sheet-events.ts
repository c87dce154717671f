import type { DetentKey } from '../../foundation/layout/detents.js';

export interface SheetHeight {
  /** How far the sheet reaches in from its edge, in layout units. */
  readonly height: number;
  /** That, as a share of `'large'`. */
  readonly fraction: number;
}

export interface SheetEvents {
  /** The sheet has set off, or a finger has let go of it. */
  willChangeDetent: [to: DetentKey, from: DetentKey];
  /** The sheet has arrived. `from` is where it last rested. */
  didChangeDetent: [to: DetentKey, from: DetentKey];
  /** A finger has begun to move the sheet itself. */
  dragStart: [now: SheetHeight];
  /** The finger has moved the sheet. */
  dragMove: [now: SheetHeight];
  /** The finger has let go of the sheet. */
  dragEnd: [now: SheetHeight];
  /** The sheet's `drawerState` has changed, as it set off or a finger let go. */
  drawerStateChange: [state: 'collapsed' | 'expanded' | 'fullScreen'];
  /** For any reason, and before the frame is laid out. */
  heightChange: [now: SheetHeight];
}

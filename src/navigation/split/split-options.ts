import type { Controller, ControllerEvents, ControllerOptions } from '../../controllers/controller.js';
import { checkKeys, checkRange, checkSize } from '../../core/checks.js';
import { clamp } from '../../core/math.js';
import type { ColumnName } from './split-columns.js';
import type { ColumnWidth } from './split-geometry.js';

/** `'two'` hides the sidebar of a three-column split. */
export type SplitVisibility = 'all' | 'two' | 'detail';

export interface SplitControllerOptions
  extends Omit<ControllerOptions, 'content'>, Partial<Record<ColumnName, Controller | null>> {
  /** Default 220, 300 and 400. A divider that is dragged changes `ideal`. */
  sidebarWidth?: Partial<ColumnWidth>;
  /** Default 260, 340 and 460. */
  supplementaryWidth?: Partial<ColumnWidth>;
  /** Default `'all'`. */
  visibility?: SplitVisibility;
  /** `'push'`, the default, takes room from the other columns; `'overlay'` floats over them until a tap outside. */
  sidebarBehavior?: 'push' | 'overlay';
  /** The column on top while the split is one stack. Default `'sidebar'`. */
  compactColumn?: ColumnName;
  /** Whether the dividers can be dragged. Default true. */
  resizable?: boolean;
}

export interface SplitControllerEvents extends ControllerEvents {
  /** The columns have become one stack. */
  collapse: [];
  /** The stack has become columns. */
  expand: [];
  /** By code, or by a tap outside an overlay. */
  visibilityChange: [visibility: SplitVisibility];
}

export const DEFAULT_WIDTHS = {
  sidebar: { min: 220, ideal: 300, max: 400 },
  supplementary: { min: 260, ideal: 340, max: 460 },
};

/** What is left out gives way to what is given, so that `{ ideal: 500 }` alone works. */
export function resolveWidth(subject: string, given: Partial<ColumnWidth>, defaults: ColumnWidth): ColumnWidth {
  checkKeys(subject, given, ['min', 'ideal', 'max']);
  const values = Object.entries(given).flatMap(([key, value]) =>
    value === undefined ? [] : checkSize(`${subject}.${key}`, value),
  );
  const { min = Math.min(defaults.min, ...values), max = Math.max(defaults.max, ...values) } = given;
  checkRange(`${subject}.max`, max, min, Infinity);
  return Object.freeze({ min, max, ideal: clamp(given.ideal ?? defaults.ideal, min, max) });
}

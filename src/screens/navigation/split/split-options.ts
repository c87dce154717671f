import type { Material } from '../../../engine/render/paint/material.js';
import { checkBoolean, checkKeys, checkRange, checkSize } from '../../../foundation/core/checks.js';
import { clamp } from '../../../foundation/core/math.js';
import { custom, oneOf, option, type Check, type OptionValues } from '../../../foundation/core/options.js';
import type { Controller, ControllerEvents, ControllerOptions } from '../../../runtime/controllers/controller.js';
import { checkThemedMaterial } from '../../../views/style.js';
import type { Themed } from '../../../views/theme.js';
import type { ColumnName } from './split-columns.js';
import { DETAIL, type ColumnWidth } from './split-geometry.js';

/** `'two'` hides the sidebar of a three-column split. */
export type SplitVisibility = 'all' | 'two' | 'detail';

const SIDEBAR = { min: 220, ideal: 300, max: 400 };
const SUPPLEMENTARY = { min: 260, ideal: 340, max: 460 };
const checkWidth =
  (defaults: ColumnWidth): Check<Partial<ColumnWidth>> =>
  (subject, given) =>
    resolveWidth(subject, given, defaults);

export const SPLIT_OPTIONS = {
  /** The sidebar's `min`, `ideal` and `max`: by default 220, 300 and 400. Dragging its divider changes `ideal`. */
  sidebarWidth: option<Partial<ColumnWidth>>(SIDEBAR, checkWidth(SIDEBAR)),
  /** The middle column's least, ideal and greatest widths: by default 260, 340 and 460. */
  supplementaryWidth: option<Partial<ColumnWidth>>(SUPPLEMENTARY, checkWidth(SUPPLEMENTARY)),
  /** The side columns give way to keep its `ideal`, by default 320, and even their own `min` to keep its `min`, by default 0. Beyond its `max` they grow. */
  detailWidth: option<Partial<ColumnWidth>>(DETAIL, checkWidth(DETAIL)),
  /** Shows a button in the top leading corner that hides and shows the sidebar. Default false. */
  showsSidebarButton: option(false, checkBoolean),
  /** Makes the sidebar translucent: it lies on this material, and the next column reaches under it. Default none. */
  sidebarMaterial: option<Themed<Material | null>>(null, checkThemedMaterial),
  /** `'push'`, the default, takes room from the other columns; `'overlay'` floats over them until a tap outside. */
  sidebarBehavior: option<'push' | 'overlay'>('push', oneOf('push', 'overlay')),
  /** The column on top while the split is one stack, until the user has used another. Default `'sidebar'`. */
  compactColumn: custom<ColumnName>(),
  /** Whether the dividers can be dragged. Default true. */
  resizable: option(true, checkBoolean),
  /** Which columns show. Default `'all'`. */
  visibility: custom<SplitVisibility>(),
  /** The leading column. Default none. */
  sidebar: custom<Controller | null>(),
  /** The middle column of three. Default none. */
  supplementary: custom<Controller | null>(),
  /** The main column. Default none. */
  detail: custom<Controller | null>(),
};

export interface SplitControllerOptions
  extends Omit<ControllerOptions, 'content'>, Partial<OptionValues<typeof SPLIT_OPTIONS>> {}

export interface SplitControllerEvents extends ControllerEvents {
  /** The columns have become one stack. */
  collapse: [];
  /** The stack has become columns. */
  expand: [];
  /** By code, or by a tap outside an overlay. */
  visibilityChange: [visibility: SplitVisibility];
}

/** What is left out gives way to what is given, so that `{ ideal: 500 }` alone works. */
export function resolveWidth(subject: string, given: Partial<ColumnWidth>, defaults: ColumnWidth): ColumnWidth {
  checkKeys(subject, given, ['min', 'ideal', 'max']);
  const values = Object.entries(given).flatMap(([key, value]) =>
    value === undefined || (key === 'max' && value === defaults.max) ? [] : checkSize(`${subject}.${key}`, value),
  );
  const { min = Math.min(defaults.min, ...values), max = Math.max(defaults.max, ...values) } = given;
  checkRange(`${subject}.max`, max, min, Infinity);
  return Object.freeze({ min, max, ideal: clamp(given.ideal ?? defaults.ideal, min, max) });
}

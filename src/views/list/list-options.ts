import type { Container } from 'pixi.js';
import { checkInteger, checkRange } from '../../core/checks.js';
import { reject } from '../../core/errors.js';
import type { ScrollableOptions, ScrollEvents } from '../scroll/scrollable.js';
import type { Padding } from '../containers/stack.js';

export type SelectionMode = 'none' | 'single' | 'multiple';

/** More about the row that is being bound. */
export interface RowInfo {
  /** The index of its section. */
  readonly section: number;
  /** Its index within the section. */
  readonly item: number;
  /** Whether it is among the list's `selected`. */
  readonly selected: boolean;
}

export interface ListViewOptions<Row extends Container, Header extends Container> extends ScrollableOptions {
  /** The number of rows, in one section. Default 0. */
  count?: number;
  /** In place of `count`: the number of rows in each section. Row indices run on through all of them. */
  sections?: readonly number[];
  /** `'auto'` measures each row as it comes into view. Default 44. */
  rowHeight?: number | 'auto';
  /** What `'auto'` takes for rows that it has not measured, in layout units. Default 44. */
  estimatedRowHeight?: number;
  /** Makes an empty row. The list keeps about a screenful, and destroys them with itself. Default none. */
  createRow?: (() => Row) | null;
  /** Fills a row, which may have shown any other before. Default none. */
  bindRow?: ((row: Row, index: number, info: RowInfo) => void) | null;
  /** Makes an empty section header. Without it there are none. */
  createHeader?: (() => Header) | null;
  /** Fills a header, which may have shown any other section's before. Default none. */
  bindHeader?: ((header: Header, section: number) => void) | null;
  /** In layout units. Default 32. */
  headerHeight?: number;
  /** Default true. */
  stickyHeaders?: boolean;
  /** More than one makes a grid; `{ minWidth }` takes as many as fit. Default 1. */
  columns?: number | { readonly minWidth: number };
  /** Between rows, and between columns, in layout units. Default 0. */
  gap?: number;
  /** Around the rows. Default 0. */
  padding?: Padding;
  /** What a tap selects. Default `'none'`. */
  selection?: SelectionMode;
  /** The indices of the selected rows. Default none. */
  selected?: readonly number[];
  /** Called when a row is tapped. Default none. */
  onPress?: ((index: number) => void) | null;
}

export interface ListViewEvents extends ScrollEvents {
  /** The user changed the selection. */
  selectionChange: [selected: readonly number[]];
}

/** Offsets stay exact to far less than a pixel up to here. */
export const MOST_ROWS = 1e9;
export const MOST_COLUMNS = 256;

export function checkSections(sections: readonly number[]): readonly number[] {
  if (!Array.isArray(sections)) reject('ListView: sections', sections, 'an array of row counts');
  const counts = Array.from(sections, (count: number, index) =>
    checkInteger(`ListView: sections[${index}]`, count, 0, MOST_ROWS),
  );
  checkInteger(
    'ListView: the number of rows',
    counts.reduce((sum, count) => sum + count, 0),
    0,
    MOST_ROWS,
  );
  return Object.freeze(counts);
}

export function checkColumns(columns: number | { readonly minWidth: number }): number | { readonly minWidth: number } {
  if (typeof columns !== 'object' || columns === null)
    return checkInteger('ListView: columns', columns, 1, MOST_COLUMNS);
  return { minWidth: checkRange('ListView: columns.minWidth', columns.minWidth, 1, Number.MAX_VALUE) };
}

export function checkRowHeight(subject: string, height: number): number {
  return checkRange(`ListView: ${subject}`, height, 1, 1e5);
}

import type { Container } from 'pixi.js';
import {
  checkBoolean,
  checkFunction,
  checkInteger,
  checkKeys,
  checkRange,
  checkSize,
} from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import { custom, inRange, oneOf, option, or, type OptionValues } from '../../foundation/core/options.js';
import { AXES, type Axis } from '../../foundation/layout/geometry.js';
import type { ScrollableOptions, ScrollEvents } from '../../views/scroll/scrollable.js';
import { checkPadding, type Padding } from '../../views/style.js';

export type SelectionMode = 'none' | 'single' | 'multiple';

/** More about the row that is being bound. */
export interface RowInfo {
  /** The index of its section. */
  readonly section: number;
  /** The row's index within the section. */
  readonly item: number;
  /** Whether the row is among the list's `selected`. */
  readonly selected: boolean;
}

/** How to make and fill the rows of one kind. */
export interface RowKind<Row extends Container = Container> {
  /** Makes an empty row. */
  createRow(): Row;
  /** Fills a row, which may have shown any other of its kind before. */
  bindRow?(row: Row, index: number, info: RowInfo): void;
}

/** For a change to a list's rows. */
export interface RowChangeOptions {
  /** Whether the rows in view glide to their new places. Default false. */
  animated?: boolean;
}

const checkRowHeight = inRange(1, 1e5);

// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is where its type is written
const listOptions = <Row extends Container, Header extends Container>() => ({
  /** The way that it scrolls. Default `'vertical'`. */
  axis: option<Axis>('vertical', oneOf(...AXES)),
  /** For a horizontal list. `'auto'` measures each row as it comes into view. Default 160. */
  rowWidth: option<number | 'auto'>(160, or('auto', checkRowHeight)),
  /** What a `rowWidth` of `'auto'` takes for rows that it has not measured, in layout units. Default 160. */
  estimatedRowWidth: option(160, checkRowHeight),
  /** `'auto'` measures each row as it comes into view. For a horizontal list, it is the height that it asks for. Default 44. */
  rowHeight: option<number | 'auto'>(44, or('auto', checkRowHeight)),
  /** What `'auto'` takes for rows that it has not measured, in layout units. Default 44. */
  estimatedRowHeight: option(44, checkRowHeight),
  /** Makes an empty row. The list keeps about a screenful, and destroys them with itself. Default none. */
  createRow: option<(() => Row) | null>(null, checkFunction),
  /** Fills a row, which may have shown any other before. Default none. */
  bindRow: option<((row: Row, index: number, info: RowInfo) => void) | null>(null, checkFunction),
  /** Further kinds of row by name, each with its own pool. Default none. */
  rowKinds: option<Readonly<Record<string, RowKind>>>({}, checkKinds),
  /** Gives the name of a row's kind, or `null` for one of `createRow`. Default none. */
  kindOfRow: option<((index: number) => string | null) | null>(null, checkFunction),
  /** Makes an empty section header. Without it there are none. */
  createHeader: option<(() => Header) | null>(null, checkFunction),
  /** Fills a header, which may have shown any other section's before. Default none. */
  bindHeader: option<((header: Header, section: number) => void) | null>(null, checkFunction),
  /** In layout units. In a horizontal list, it is a header's width. Default 32. */
  headerHeight: option(32, checkRowHeight),
  /** Default true. */
  stickyHeaders: option(true, checkBoolean),
  /** More than one makes a grid; `{ minWidth }` takes as many as fit. Default 1. */
  columns: option<number | { readonly minWidth: number }>(1, checkColumns),
  /** Between rows, and between columns, in layout units. Default 0. */
  gap: option(0, checkSize),
  /** Around the rows. Default 0. */
  padding: option<Padding>(0, checkPadding),
  /** Draws a hairline between rows. Insets, such as `{ leading: 16 }`, shorten it. Default false. */
  separators: option<boolean | Padding>(false, (subject, value) =>
    typeof value === 'boolean' ? value : checkPadding(subject, value),
  ),
  /** Whether a finger or a wheel leaves it with a row at its start. Default false. */
  snapsToRows: option(false, checkBoolean),
  /** For a chat: it starts at its end, rests there while it is short, and stays there until the user scrolls away. Default false. */
  sticksToEnd: option(false, checkBoolean),
  /** How near to an end `nearStart` and `nearEnd` are emitted, in layout units. Default `'auto'`: its own length. */
  nearDistance: option<number | 'auto'>('auto', or('auto', checkSize)),
  /** Scrolls along before all rows. It stays the caller's. Default none. */
  listHeader: custom<Container | null>(),
  /** Scrolls along after all rows. It stays the caller's. Default none. */
  listFooter: custom<Container | null>(),
  /** Fills the list while it has no rows. It stays the caller's. Default none. */
  emptyView: custom<Container | null>(),
  /** Called when a row is tapped. Default none. */
  onPress: option<((index: number) => void) | null>(null, checkFunction),
  /** The number of rows, in one section. Default 0. */
  count: custom<number>(),
  /** In place of `count`: the number of rows in each section. Row indices run on through all of them. */
  sections: custom<readonly number[]>(),
  /** What a tap selects. Default `'none'`. */
  selection: custom<SelectionMode>(),
  /** The indices of the selected rows. Default none. */
  selected: custom<readonly number[]>(),
});
export const LIST_OPTIONS = listOptions();

export type ListSettings<Row extends Container, Header extends Container> = OptionValues<
  ReturnType<typeof listOptions<Row, Header>>
>;

export interface ListViewOptions<Row extends Container, Header extends Container>
  extends ScrollableOptions, Partial<ListSettings<Row, Header>> {}

export interface ListViewEvents extends ScrollEvents {
  /** The user changed the selection, or a reset put it back. */
  selectionChange: [selected: readonly number[]];
  /** It has come within `nearDistance` of its start, or is there and has a new first row. */
  nearStart: [];
  /** It has come within `nearDistance` of its end, or is there and has a new last row. */
  nearEnd: [];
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

/** For sections that divide `count` items, which `what` names. */
export function checkSectionsOf(
  name: string,
  sections: readonly number[],
  count: number,
  what: string,
): readonly number[] {
  const counts = checkSections(sections);
  const total = counts.reduce((sum, rows) => sum + rows, 0);
  if (total !== count) reject(`${name}: the sum of sections`, total, `${what}, ${count}`);
  return counts;
}

function checkColumns(subject: string, columns: number | { readonly minWidth: number }): typeof columns {
  if (typeof columns !== 'object' || columns === null) return checkInteger(subject, columns, 1, MOST_COLUMNS);
  return { minWidth: checkRange(`${subject}.minWidth`, columns.minWidth, 1, Number.MAX_VALUE) };
}

function checkKinds(subject: string, kinds: Readonly<Record<string, RowKind>>): typeof kinds {
  if (typeof kinds !== 'object' || kinds === null || Array.isArray(kinds))
    reject(subject, kinds, 'an object with a kind for each name');
  for (const [name, kind] of Object.entries(kinds)) {
    if (name === '') reject(`${subject}: a name`, name, 'at least one character');
    if (typeof kind?.createRow !== 'function') reject(`${subject}.${name}.createRow`, kind?.createRow, 'a function');
    checkFunction(`${subject}.${name}.bindRow`, kind.bindRow ?? null);
  }
  return Object.freeze({ ...kinds });
}

/** Returns whether the change is animated. */
export function checkChange(name: string, options: RowChangeOptions, otherKeys: readonly string[] = []): boolean {
  return checkBoolean(
    `${name}: animated`,
    checkKeys(`${name}: options`, options, ['animated', ...otherKeys]).animated ?? false,
  );
}

import type { Container, DestroyOptions } from 'pixi.js';
import { describe, stepsOf, type Move } from '../../access/semantics.js';
import { checkBoolean, checkFunction, checkInteger, checkKeys, checkSize } from '../../core/checks.js';
import { emitSafely, type Listen } from '../../core/events.js';
import { defineLive } from '../../core/live.js';
import { clamp } from '../../core/math.js';
import { NO_INSETS, type Size } from '../../layout/geometry.js';
import { movedIndex } from '../../layout/list-geometry.js';
import { rowAfterMove } from '../../layout/list-steps.js';
import { offsetToShow } from '../../layout/scroll-target.js';
import type { Environment } from '../environment.js';
import { ListCanvas, type ListSource } from './list-canvas.js';
import { checkColumns, checkRowHeight, checkSections, MOST_COLUMNS, MOST_ROWS } from './list-options.js';
import type { ListViewEvents, ListViewOptions, SelectionMode } from './list-options.js';
import { ListRow } from './list-row.js';
import { ListSelection } from './list-selection.js';
import { Cell, Recycler } from './recycler.js';
import { checkScrollOptions, Scrollable, type ScrollToOptions } from '../scroll/scrollable.js';
import { resolvePadding, type Padding } from '../containers/stack.js';
import { View } from '../view.js';
import type { OwnOptions } from '../option-keys.js';

type Settings<Row extends Container, Header extends Container> = Required<
  Pick<
    ListViewOptions<Row, Header>,
    | 'rowHeight'
    | 'estimatedRowHeight'
    | 'createRow'
    | 'bindRow'
    | 'createHeader'
    | 'bindHeader'
    | 'headerHeight'
    | 'stickyHeaders'
    | 'columns'
    | 'gap'
    | 'padding'
    | 'onPress'
  >
>;

/** For each setting: its default, and a check that returns the value to keep. */
const SETTINGS: { [Key in keyof Settings<never, never>]: [unknown, (value: never) => unknown] } = {
  rowHeight: [44, (height: number | 'auto') => (height === 'auto' ? height : checkRowHeight('rowHeight', height))],
  estimatedRowHeight: [44, (height: number) => checkRowHeight('estimatedRowHeight', height)],
  createRow: [null, (create) => checkFunction('ListView: createRow', create)],
  bindRow: [null, (bind) => checkFunction('ListView: bindRow', bind)],
  createHeader: [null, (create) => checkFunction('ListView: createHeader', create)],
  bindHeader: [null, (bind) => checkFunction('ListView: bindHeader', bind)],
  headerHeight: [32, (height: number) => checkRowHeight('headerHeight', height)],
  stickyHeaders: [true, (sticky: boolean) => checkBoolean('ListView: stickyHeaders', sticky)],
  columns: [1, checkColumns],
  gap: [0, (gap: number) => checkSize('ListView: gap', gap)],
  padding: [0, (padding: Padding) => resolvePadding('ListView: padding', padding) && padding],
  onPress: [null, (onPress) => checkFunction('ListView: onPress', onPress)],
};

/** After a jump, measuring the rows there may move the one that was wanted. */
const JUMP_CORRECTIONS = 3;

/** A list or grid of any length. Only the rows in view exist; they are bound again as it scrolls. */
export class ListView<Row extends Container = Container, Header extends Container = Container> extends Scrollable {
  /** @internal */
  static override readonly _ownOptions: OwnOptions = ['ListView', '!offset', ...Object.keys(SETTINGS)];
  declare on: Listen<this, ListViewEvents>;
  declare once: Listen<this, ListViewEvents>;
  /** `'auto'` measures each row as it comes into view. Default 44. */
  declare rowHeight: Settings<Row, Header>['rowHeight'];
  /** What `'auto'` takes for rows that it has not measured, in layout units. Default 44. */
  declare estimatedRowHeight: number;
  /** Makes an empty row. The list keeps about a screenful, and destroys them with itself. Default none. */
  declare createRow: Settings<Row, Header>['createRow'];
  /** Fills a row, which may have shown any other before. Default none. */
  declare bindRow: Settings<Row, Header>['bindRow'];
  /** Makes an empty section header. Without it there are none. */
  declare createHeader: Settings<Row, Header>['createHeader'];
  /** Fills a header, which may have shown any other section's before. Default none. */
  declare bindHeader: Settings<Row, Header>['bindHeader'];
  /** In layout units. Default 32. */
  declare headerHeight: number;
  /** Default true. */
  declare stickyHeaders: boolean;
  /** More than one makes a grid; `{ minWidth }` takes as many as fit. Default 1. */
  declare columns: Settings<Row, Header>['columns'];
  /** Between rows, and between columns, in layout units. Default 0. */
  declare gap: number;
  /** Around the rows. Default 0. */
  declare padding: Padding;
  /** Called when a row is tapped. Default none. */
  declare onPress: Settings<Row, Header>['onPress'];

  readonly #canvas = this.addChildAt(this._addPart(new ListCanvas(() => this.#source())), 0);
  readonly #selection = new ListSelection();
  readonly #rows = new Recycler<Container, ListRow>({
    parent: this.#canvas,
    subject: 'ListView: createRow',
    createCell: () => new ListRow((index) => this.#pressed(index), this),
    create: () => (this.createRow ? this.createRow() : new View()),
    bind: (cell, row) => {
      const selected = this.#selection.has(cell.index);
      cell.reset({ selected, pressable: this.onPress !== null || this.selection !== 'none' });
      this.bindRow?.(row as Row, cell.index, { ...this.#canvas.geometry.locate(cell.index), selected });
    },
  });
  readonly #headers = new Recycler<Container>({
    parent: this.#canvas,
    subject: 'ListView: createHeader',
    createCell: () => {
      const cell = new Cell({ label: 'Header', zIndex: 1, background: (theme) => theme.background });
      return describe(cell, () => ({ role: 'heading', item: { key: cell.key }, order: cell.y - cell.height }));
    },
    create: () => this.createHeader!(),
    bind: (cell, header) => this.bindHeader?.(header as Header, cell.index),
  });
  #sections: readonly number[] = [0];
  /** Where `scrollToRow` was asked to go before the list had a size. */
  #pendingJump: (() => void) | null = null;
  /** The row that `scrollToRow` is heading for, through any rows that come or go on the way. */
  #soughtRow = 0;

  constructor(options: ListViewOptions<Row, Header> = {}) {
    super({ label: 'ListView', ...options });
    for (const [key, [fallback, check]] of Object.entries(SETTINGS)) {
      const given: unknown = options[key as keyof typeof options];
      defineLive(this, key, given === undefined ? fallback : given, check as (value: unknown) => unknown, () => {
        if (key === 'createRow') this.#rows.clear();
        if (key === 'createHeader') this.#headers.clear();
        this.#reshape(0);
      });
    }
    this.#reshape(0);
    const { count, sections, selection, selected } = options;
    this._assign({ count, sections, selection, selected });
    describe(this, { role: 'list', roving: true, step: (move, row) => this.#step(move, (row as ListRow).index) });
  }

  /** Setting it adds or drops rows at the end, of the last section, and binds those in view again. */
  get count(): number {
    return this.#canvas.geometry.rowCount;
  }

  set count(count: number) {
    checkInteger('ListView: count', count, 0, MOST_ROWS);
    const { geometry } = this.#canvas;
    const last = Math.max(0, this.#sections.length - 1);
    const sections = Array.from({ length: last + 1 }, (_, section) =>
      clamp(count - geometry.firstRowOfSection(section), 0, section < last ? this.#sections[section]! : Infinity),
    );
    this.#setSections(sections, Math.min(count, this.count));
  }

  /** In place of `count`: the number of rows in each section. Row indices run on through all of them. */
  get sections(): readonly number[] {
    return this.#sections;
  }

  set sections(sections: readonly number[]) {
    this.#setSections(checkSections(sections), 0);
    for (const cell of this.#rows.cells.values()) cell.generation++;
  }

  /** What a tap selects. Default `'none'`. */
  get selection(): SelectionMode {
    return this.#selection.mode;
  }

  set selection(mode: SelectionMode) {
    this.#selection.mode = mode;
    this.reload();
  }

  /** The indices of the selected rows. Default none. */
  get selected(): readonly number[] {
    return this.#selection.rows;
  }

  set selected(rows: readonly number[]) {
    this.#selection.set(rows, this.count);
    this.reload();
  }

  /** The first row that shows below the top of the safe area; −1 if there are none. */
  get firstVisibleRow(): number {
    const { geometry } = this.#canvas;
    return geometry.lineCount > 0 ? geometry.rowsOf(geometry.lineAt(this.offset)).first : -1;
  }

  /** The node that shows row `index` now; `null` while that is out of view, unless it has the focus or a press. */
  rowAt(index: number): Row | null {
    return (this.#rows.cells.get(index)?.node as Row | undefined) ?? null;
  }

  /** Binds one row again, or all rows and headers in view. */
  reload(index?: number): void {
    if (index !== undefined) checkInteger('reload: the index', index, 0, this.count - 1);
    else this.#headers.refresh();
    this.#rows.refresh(index);
    this.#canvas._node.invalidateArrangement();
  }

  /** Says that rows have come before `index`. What is in view stays where it is, and so does the selection. */
  insertRows(index: number, count = 1, options: { section?: number } = {}): void {
    checkInteger('insertRows: the index', index, 0, this.count);
    checkInteger('insertRows: the count', count, 0, MOST_ROWS - this.count);
    const sections = this.#sections.length > 0 ? this.#sections : [0];
    const { geometry } = this.#canvas;
    const { section = Math.max(0, geometry.locate(index).section) } = checkKeys('insertRows: options', options, [
      'section',
    ]);
    const first = geometry.firstRowOfSection(checkInteger('insertRows: section', section, 0, sections.length - 1));
    checkInteger(`insertRows: the index, for section ${section},`, index, first, first + sections[section]!);
    this.#splice(
      index,
      count,
      sections.map((rows, each) => (each === section ? rows + count : rows)),
    );
  }

  /** Says that rows have gone, from `index` on. */
  removeRows(index: number, count = 1): void {
    checkInteger('removeRows: the index', index, 0, this.count - 1);
    checkInteger('removeRows: the count', count, 0, this.count - index);
    const sections = this.#sections.map((rows, section) => {
      const first = this.#canvas.geometry.firstRowOfSection(section);
      return rows - Math.max(0, Math.min(first + rows, index + count) - Math.max(first, index));
    });
    this.#splice(index, -count, sections);
  }

  /** Brings a row into view, clear of a stuck header. It resolves as `scrollTo` does. */
  scrollToRow(index: number, options: ScrollToOptions = {}): Promise<boolean> {
    checkInteger('scrollToRow: the index', index, 0, this.count - 1);
    const { align, animated } = checkScrollOptions('scrollToRow', options);
    const from = this.offset;
    this.#soughtRow = index;
    const goal = (): number => {
      const { geometry, height } = this.#canvas;
      if (this.#soughtRow >= this.count) return geometry.length;
      const line = geometry.lineOf(this.#soughtRow);
      const header = this.stickyHeaders ? geometry.shape.headerHeight : 0;
      const span = { start: geometry.topOf(line) - header, length: geometry.heightOf(line) + header };
      return offsetToShow(span, { offset: from, viewport: height }, align);
    };
    const jump = (): Promise<boolean> => {
      for (let round = 0; round < JUMP_CORRECTIONS; round++) void this._scroll(this._mainTrack, goal, false);
      return this._scroll(this._mainTrack, goal, false);
    };
    if (this._mainTrack.scroller.max === Infinity) this.#pendingJump = jump;
    return animated && this._clock && !this.#pendingJump ? this._scroll(this._mainTrack, goal, true) : jump();
  }

  override destroy(options?: DestroyOptions): void {
    this.#rows.clear();
    this.#headers.clear();
    super.destroy(options);
  }

  protected override measure({ width, height }: Size): Size {
    return { width: width === Infinity ? 0 : width, height: Math.min(height, this.#canvas.geometry.length) };
  }

  protected override arrange(): void {
    const widthBefore = this.#canvas.width;
    this.place(this.#canvas, this.safeFrame, NO_INSETS);
    if (this.#canvas.width !== widthBefore) this.#reshape(0, false);
    this._followOffset();
    if (!this.#pendingJump) return;
    const jump = this.#pendingJump;
    this.#pendingJump = null;
    this.#canvas._node.run();
    jump();
  }

  /** @internal */
  override _catchUp(): void {
    super._catchUp();
    if (this.#canvas._node.dirty && this._mainTrack.scroller.max !== Infinity) this.#canvas._node.run();
  }

  /** @internal */
  override _followOffset(): void {
    this.#canvas._node.invalidateArrangement();
    super._followOffset();
  }

  /** @internal */
  override get _stuckHeight(): number {
    return this.stickyHeaders ? this.#canvas.geometry.shape.headerHeight : 0;
  }

  /** @internal */
  override _environmentChanged(previous: Environment): void {
    if (previous.textScale !== this.textScale) this.#reshape(0, false);
  }

  #step(move: Move, from: number): Container | null {
    const index = rowAfterMove(this.#canvas.geometry, from, {
      move,
      forward: stepsOf(move, this.direction),
      viewport: this.#canvas.height,
    });
    if (index === from) return null;
    if (!this.rowAt(index)) void this.scrollToRow(index, { animated: false });
    this._catchUp();
    return this.#rows.cells.get(index) ?? null;
  }

  #source(): ListSource {
    return {
      track: this._mainTrack,
      rows: this.#rows,
      headers: this.#headers,
      measures: this.rowHeight === 'auto',
      padding: resolvePadding('ListView: padding', this.padding),
      overhang: this.safeArea,
      stickyLift: this.stickyHeaders ? this._mainTrack.scroller.collapsibleLength : null,
    };
  }

  #setSections(sections: readonly number[], unchangedRows: number): void {
    this.#sections = Object.freeze(sections);
    this.#reshape(unchangedRows);
    this.#selection.follow((row) => (row < this.count ? row : null));
  }

  #splice(index: number, change: number, sections: readonly number[]): void {
    const move = (row: number): number | null => movedIndex(row, index, change);
    this.#selection.follow(move);
    this.#rows.follow(move);
    this.#soughtRow = move(this.#soughtRow) ?? index;
    this.#setSections(sections, this.#canvas.splice(index, change));
  }

  #reshape(unchangedRows: number, rebinds = true): void {
    const { gap, columns: wanted } = this;
    const { top, bottom, leading, trailing } = resolvePadding('ListView: padding', this.padding);
    const room = this.#canvas.width - leading - trailing + gap;
    const columns =
      typeof wanted === 'number' ? wanted : clamp(Math.floor(room / (wanted.minWidth + gap)), 1, MOST_COLUMNS);
    // Rows of text grow with it. A grid's cells are mostly pictures, and keep their shape.
    const rowHeight =
      (this.rowHeight === 'auto' ? this.estimatedRowHeight : this.rowHeight) * (wanted === 1 ? this.textScale : 1);
    const headerHeight = this.createHeader ? this.headerHeight * this.textScale : 0;
    this.#canvas.reshape(
      { sections: this.#sections, columns, rowHeight, headerHeight, gap, top, bottom },
      unchangedRows,
    );
    if (rebinds) this.reload();
    this.invalidateLayout();
  }

  #pressed(index: number): void {
    if (index >= this.count) return;
    if (this.#selection.tap(index)) {
      this.reload();
      emitSafely(this, 'selectionChange', this.selected);
    }
    this.onPress?.(index);
  }
}

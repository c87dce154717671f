import type { Container, DestroyOptions } from 'pixi.js';
import { rovingRows } from '../../access/roving.js';
import { describe, stepsOf, type Move } from '../../access/semantics.js';
import { checkInteger, checkKeys } from '../../core/checks.js';
import { emitSafely, type Listen } from '../../core/events.js';
import { assignOptions, defineOptions, optionsOf } from '../../core/live-options.js';
import { clamp } from '../../core/math.js';
import { NO_INSETS, type Size } from '../../layout/geometry.js';
import { movedIndex } from '../../layout/list-geometry.js';
import { rowAfterMove } from '../../layout/list-steps.js';
import { offsetToShow } from '../../layout/scroll-target.js';
import type { Environment } from '../environment.js';
import { checkScrollOptions, Scrollable, type ScrollToOptions } from '../scroll/scrollable.js';
import { skinned } from '../skin/skinning.js';
import { resolvePadding } from '../style.js';
import { View } from '../view.js';
import { ListCanvas, type ListSource } from './list-canvas.js';
import {
  checkSections,
  LIST_OPTIONS,
  MOST_COLUMNS,
  MOST_ROWS,
  type ListSettings,
  type ListViewEvents,
  type ListViewOptions,
  type SelectionMode,
} from './list-options.js';
import { ListRow } from './list-row.js';
import { ListSelection } from './list-selection.js';
import { Cell, Recycler } from './recycler.js';

/** After a jump, measuring the rows there may move the one that was wanted. */
const JUMP_CORRECTIONS = 3;

export interface ListView<Row extends Container = Container, Header extends Container = Container> extends ListSettings<
  Row,
  Header
> {}

/** A list or grid of any length. Only the rows in view exist; they are bound again as it scrolls. */
export class ListView<Row extends Container = Container, Header extends Container = Container> extends Scrollable {
  static {
    defineOptions(this, 'ListView', LIST_OPTIONS);
  }

  declare on: Listen<this, ListViewEvents>;
  declare once: Listen<this, ListViewEvents>;

  readonly #canvas = this.addChildAt(this._addPart(new ListCanvas(() => this.#source())), 0);
  readonly #selection = new ListSelection();
  readonly #rows = new Recycler<Container, ListRow>({
    parent: this.#canvas,
    subject: 'ListView: createRow',
    createCell: () => new ListRow((index) => this.#pressed(index), this),
    create: () => (this.#options.createRow ? this.#options.createRow() : new View()),
    bind: (cell, row) => {
      const selected = this.#selection.has(cell.index);
      cell.reset({ selected, pressable: this.#options.onPress !== null || this.selection !== 'none' });
      this.#options.bindRow?.(row, cell.index, { ...this.#canvas.geometry.locate(cell.index), selected });
    },
  });
  readonly #headers = new Recycler<Container>({
    parent: this.#canvas,
    subject: 'ListView: createHeader',
    createCell: () => {
      const cell = skinned(new Cell({ label: 'Header', zIndex: 1, background: (theme) => theme.background }), 'header');
      return describe(cell, () => ({ role: 'heading', item: { key: cell.key }, order: cell.y - cell.height }));
    },
    create: () => this.#options.createHeader!(),
    bind: (cell, header) => this.#options.bindHeader?.(header, cell.index),
  });
  #sections: readonly number[] = [0];
  /** Where `scrollToRow` was asked to go before the list had a size. */
  #pendingJump: (() => void) | null = null;
  /** The row that `scrollToRow` is heading for, through any rows that come or go on the way. */
  #soughtRow = 0;
  readonly #options = optionsOf(this, LIST_OPTIONS, (key) => {
    if (key === 'createRow') this.#rows.clear();
    if (key === 'createHeader') this.#headers.clear();
    this.#reshape(0);
  });

  constructor(options: ListViewOptions<Row, Header> = {}) {
    super({ label: 'ListView', ...options });
    this.#reshape(0);
    assignOptions(this, LIST_OPTIONS, options);
    describe(this, { role: 'list', roving: rovingRows((move, row) => this.#step(move, (row as ListRow).index)) });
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
      const header = this.#options.stickyHeaders ? geometry.shape.headerHeight : 0;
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
    return this.#options.stickyHeaders ? this.#canvas.geometry.shape.headerHeight : 0;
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
      measures: this.#options.rowHeight === 'auto',
      padding: resolvePadding('ListView: padding', this.#options.padding),
      overhang: this.safeArea,
      stickyLift: this.#options.stickyHeaders ? this._mainTrack.scroller.collapsibleLength : null,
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
    const { gap, columns: wanted } = this.#options;
    const { top, bottom, leading, trailing } = resolvePadding('ListView: padding', this.#options.padding);
    const room = this.#canvas.width - leading - trailing + gap;
    const columns =
      typeof wanted === 'number' ? wanted : clamp(Math.floor(room / (wanted.minWidth + gap)), 1, MOST_COLUMNS);
    // Rows of text grow with it. A grid's cells are mostly pictures, and keep their shape.
    const rowHeight =
      (this.#options.rowHeight === 'auto' ? this.#options.estimatedRowHeight : this.#options.rowHeight) *
      (wanted === 1 ? this.textScale : 1);
    const headerHeight = this.#options.createHeader ? this.#options.headerHeight * this.textScale : 0;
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
    this.#options.onPress?.(index);
  }
}

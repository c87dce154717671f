import type { Container, DestroyOptions } from 'pixi.js';
import { rovingRows } from '../../engine/semantics/roving.js';
import { describe, stepsOf, type Move } from '../../engine/semantics/semantics.js';
import { checkInteger, checkOneOf } from '../../foundation/core/checks.js';
import { emitSafely, type Listen } from '../../foundation/core/events.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { clamp } from '../../foundation/core/math.js';
import { lineOf } from '../../foundation/core/tree.js';
import { NO_INSETS, toDirectional, type Size } from '../../foundation/layout/geometry.js';
import { moveChange, spliceChange, type RowChange } from '../../foundation/layout/list/list-changes.js';
import { rowAfterMove } from '../../foundation/layout/list/list-steps.js';
import { offsetToShow } from '../../foundation/layout/scroll-target.js';
import type { Environment } from '../../views/environment.js';
import { InitialValue } from '../../views/lifetime/resetting.js';
import { checkScrollOptions, Scrollable, type ScrollToOptions } from '../../views/scroll/scrollable.js';
import { skinned } from '../../views/skin/skinning.js';
import { resolvePadding } from '../../views/style.js';
import { View } from '../../views/view.js';
import { Cell } from './cell.js';
import { turnInsets, turnSize } from './list-axis.js';
import { ListCanvas, type AccessoryName } from './list-canvas.js';
import { ListEnds } from './list-ends.js';
import {
  checkChange,
  checkSections,
  LIST_OPTIONS,
  MOST_ROWS,
  type ListSettings,
  type ListViewEvents,
  type ListViewOptions,
  type RowChangeOptions,
  type SelectionMode,
} from './list-options.js';
import { ListRow } from './list-row.js';
import { ListSelection } from './list-selection.js';
import { paddingOf, shapeOf, shelfHeightOf } from './list-shape.js';
import { ListSnapping } from './list-snapping.js';
import type { ListSource } from './list-source.js';
import { Recycler } from './recycler.js';
import { ShelfPlaces, type Place } from './shelf-places.js';

/** After a jump, measuring the rows there may move the one that was wanted. */
const JUMP_CORRECTIONS = 3;
/** So much of the next row shows beside one that has the focus. */
const PEEK = 20;

/** Hears of a change to the rows, after it. With no `change`, their number was set. */
export type RowFollower = (change: RowChange | undefined) => void;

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

  /** @internal */
  readonly _canvas: ListCanvas = this.addChildAt(this._addPart(new ListCanvas(() => this.#source())), 0);
  /** @internal */
  readonly _followers = new Set<RowFollower>();
  /** @internal How far past each end of the view rows are bound ahead. */
  _cacheExtent = 0;
  readonly #shelves = new ShelfPlaces();
  readonly #ends = new ListEnds(this);
  readonly #snapping = new ListSnapping(this, () =>
    this.#options.snapsToRows
      ? { geometry: this._canvas.geometry, inset: paddingOf(this.#options).top + this.#stuckLength }
      : null,
  );
  #stopSnapping: (() => void) | undefined;
  readonly #selection = new ListSelection();
  readonly #firstSelection = new InitialValue<readonly number[]>(this, {
    read: () => this.selected,
    restore: (rows) => {
      if (this.#selection.restore(rows, this.count)) this.#selectionChanged();
    },
  });
  readonly #rows = new Recycler<Container, ListRow>({
    parent: this._canvas,
    subject: 'ListView: createRow',
    createCell: () => new ListRow((index) => this.#pressed(index), this),
    create: (kind) => this.#createRow(kind),
    kindOf: (index) => {
      const kind = this.#options.kindOfRow?.(index) ?? null;
      return kind === null
        ? ''
        : checkOneOf(`ListView: the kind of row ${index}`, kind, Object.keys(this.#options.rowKinds));
    },
    bind: (cell, row, isNew) =>
      isNew ? this.#shelves.enter(cell.index, row, () => this.#bind(cell, row)) : this.#bind(cell, row),
    onLeave: ({ index, node }) => node && !node.destroyed && this.#shelves.leave(index, node),
    holds: (cell) => this._canvas.placer.motion.holds(cell),
  });
  readonly #headers = new Recycler<Container>({
    parent: this._canvas,
    subject: 'ListView: createHeader',
    createCell: () => {
      const cell = skinned(new Cell({ label: 'Header', zIndex: 1, background: (theme) => theme.background }), 'header');
      return describe(cell, () => ({
        role: 'heading',
        ...cell.described,
        item: { key: cell.key },
        order: cell.start - cell.height,
      }));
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
    if (key === 'createRow' || key === 'rowKinds') this.#rows.clear();
    if (key === 'axis' || key === 'snapsToRows') this.#takeAxis();
    if (key === 'createHeader') this.#headers.clear();
    this.#reshape(0);
  });

  constructor(options: ListViewOptions<Row, Header> = {}) {
    super({ label: 'ListView', ...options });
    this.#reshape(0);
    assignOptions(this, LIST_OPTIONS, options);
    const roving = rovingRows(
      (node) => node instanceof Cell,
      (move, row) => this.#step(move, (row as ListRow).index),
    );
    describe(this, ({ reveal }) => ({
      role: 'list',
      roving,
      reveal: (node) => this.#revealSnapped(node) || reveal?.(node),
    }));
  }

  /** Setting it adds or drops rows at the end, of the last section, and binds those in view again. */
  get count(): number {
    return this._canvas.geometry.rowCount;
  }

  set count(count: number) {
    checkInteger('ListView: count', count, 0, MOST_ROWS);
    const { geometry } = this._canvas;
    const last = Math.max(0, this.#sections.length - 1);
    const sections = Array.from({ length: last + 1 }, (_, section) =>
      clamp(count - geometry.firstRowOfSection(section), 0, section < last ? this.#sections[section]! : Infinity),
    );
    this.#replaceSections(sections, Math.min(count, this.count));
  }

  /** In place of `count`: the number of rows in each section. Row indices run on through all of them. */
  get sections(): readonly number[] {
    return this.#sections;
  }

  set sections(sections: readonly number[]) {
    this.#replaceSections(checkSections(sections), 0);
    for (const cell of this.#rows.cells.values()) {
      cell.generation++;
      cell.emit('recycled');
    }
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
    // The next layout notes it, in case that is the first for the item of a row around the list.
    this._node.invalidateArrangement();
  }

  /** Scrolls along before all rows. It stays the caller's. */
  get listHeader(): Container | null {
    return this._canvas.accessories.listHeader?.slot.node ?? null;
  }

  set listHeader(node: Container | null) {
    this.#setAccessory('listHeader', node);
  }

  /** Scrolls along after all rows. It stays the caller's. */
  get listFooter(): Container | null {
    return this._canvas.accessories.listFooter?.slot.node ?? null;
  }

  set listFooter(node: Container | null) {
    this.#setAccessory('listFooter', node);
  }

  /** Fills the list while it has no rows. It stays the caller's. */
  get emptyView(): Container | null {
    return this._canvas.accessories.emptyView?.slot.node ?? null;
  }

  set emptyView(node: Container | null) {
    this.#setAccessory('emptyView', node);
  }

  /** The first row that shows below the top of the safe area; −1 if there are none. */
  get firstVisibleRow(): number {
    const { geometry } = this._canvas;
    return geometry.lineCount > 0 ? geometry.rowsOf(geometry.lineAt(this.offset)).first : -1;
  }

  /** The node that shows row `index` now; `null` while that is out of view, unless it has the focus or a press. */
  rowAt(index: number): Row | null {
    return (this.#rows.cells.get(index)?.node as Row | undefined) ?? null;
  }

  /** Binds one row again, or all rows and headers in view. If that is animated, a measured row glides to its new size. */
  reload(index?: number, options: RowChangeOptions = {}): void {
    if (index !== undefined) checkInteger('reload: the index', index, 0, this.count - 1);
    if (checkChange('reload', options)) this._canvas.placer.motion.begin();
    if (index === undefined) this.#headers.refresh();
    this.#rows.refresh(index);
    this._canvas._node.invalidateArrangement();
  }

  /** Says that rows have come before `index`. What is in view stays where it is, and so does the selection. */
  insertRows(index: number, count = 1, options: { section?: number; animated?: boolean } = {}): void {
    checkInteger('insertRows: the index', index, 0, this.count);
    checkInteger('insertRows: the count', count, 0, MOST_ROWS - this.count);
    const sections = this.#sections.length > 0 ? this.#sections : [0];
    const { geometry } = this._canvas;
    const animated = checkChange('insertRows', options, ['section']);
    const { section = Math.max(0, geometry.locate(index).section) } = options;
    const first = geometry.firstRowOfSection(checkInteger('insertRows: section', section, 0, sections.length - 1));
    checkInteger(`insertRows: the index, for section ${section},`, index, first, first + sections[section]!);
    const grown = sections.map((rows, each) => (each === section ? rows + count : rows));
    this._change(spliceChange(index, count), grown, { animated, showsStart: animated });
  }

  /** Says that rows have gone, from `index` on. */
  removeRows(index: number, count = 1, options: RowChangeOptions = {}): void {
    checkInteger('removeRows: the index', index, 0, this.count - 1);
    checkInteger('removeRows: the count', count, 0, this.count - index);
    const animated = checkChange('removeRows', options);
    const sections = this.#sections.map((rows, section) => {
      const first = this._canvas.geometry.firstRowOfSection(section);
      return rows - Math.max(0, Math.min(first + rows, index + count) - Math.max(first, index));
    });
    this._change(spliceChange(index, -count), sections, { animated });
  }

  /** Says that row `from` is now row `to`. It joins the section of the row that had that index. */
  moveRow(from: number, to: number, options: RowChangeOptions = {}): void {
    checkInteger('moveRow: the index', from, 0, this.count - 1);
    checkInteger('moveRow: the new index', to, 0, this.count - 1);
    const animated = checkChange('moveRow', options);
    const [left, joined] = [from, to].map((row) => this._canvas.geometry.locate(row).section);
    const sections = this.#sections.map(
      (rows, section) => rows - Number(section === left) + Number(section === joined),
    );
    this._change(moveChange(from, to), sections, { animated });
  }

  /** Brings a row into view, clear of a stuck header. It resolves as `scrollTo` does. */
  scrollToRow(index: number, options: ScrollToOptions = {}): Promise<boolean> {
    checkInteger('scrollToRow: the index', index, 0, this.count - 1);
    const { align, animated } = checkScrollOptions('scrollToRow', options);
    const from = this.offset;
    this.#soughtRow = index;
    const goal = (): number => {
      if (this.#soughtRow >= this.count) return this._canvas.geometry.length;
      return offsetToShow(this.#spanOf(this.#soughtRow, 0), { offset: from, viewport: this.#room.height }, align);
    };
    const jump = (): Promise<boolean> => {
      for (let round = 0; round < JUMP_CORRECTIONS; round++) void this._scroll(this._mainTrack, goal, false);
      return this._scroll(this._mainTrack, goal, false);
    };
    if (this._mainTrack.scroller.max === Infinity) this.#pendingJump = jump;
    return animated && this._clock && !this.#pendingJump ? this._scroll(this._mainTrack, goal, true) : jump();
  }

  override destroy(options?: DestroyOptions): void {
    this._canvas.placer.motion.finish();
    this.#rows.clear();
    this.#headers.clear();
    super.destroy(options);
  }

  protected override measure({ width, height: offered }: Size): Size {
    const height = Math.min(offered, this.maxHeight);
    const insets = turnInsets(resolvePadding('', this.contentInsets), this.#horizontal);
    const lengthIn = (breadth: number): number =>
      this._canvas.lengthIn(breadth - insets.leading - insets.trailing) + insets.top + insets.bottom;
    if (!this.#horizontal) return { width: width === Infinity ? 0 : width, height: Math.min(height, lengthIn(width)) };
    const tall = Math.min(height, shelfHeightOf(this.#options) + insets.leading + insets.trailing);
    return { width: Math.min(width, lengthIn(tall)), height: tall };
  }

  protected override arrange(): void {
    const breadthBefore = this.#room.width;
    this.place(this._canvas, this.safeFrame, NO_INSETS);
    if (this.#room.width !== breadthBefore) this.#reshape(0, false);
    this._followOffset();
    if (!this.#pendingJump) return;
    const jump = this.#pendingJump;
    this.#pendingJump = null;
    this._canvas._node.run();
    jump();
  }

  /** @internal */
  override _catchUp(): void {
    super._catchUp();
    if (this._canvas._node.dirty && this._mainTrack.scroller.max !== Infinity) this._canvas._node.run();
  }

  /** @internal */
  override _followOffset(): void {
    this._canvas._node.invalidateArrangement();
    super._followOffset();
  }

  /** @internal */
  override get _stuckHeight(): number {
    return this.#horizontal ? 0 : this.#stuckLength;
  }

  /** @internal For the list that recycles this one. */
  get _place(): Place | null {
    const { geometry } = this._canvas;
    const row = this.firstVisibleRow;
    const offset = this.#snapping.offsetNear(this.offset);
    return row < 0 || offset <= 0 ? null : { row, past: offset - geometry.topOf(geometry.lineOf(row)) };
  }

  /** @internal */
  set _place(place: Place | null) {
    const topOf = (row: number): number =>
      this._canvas.geometry.topOf(this._canvas.geometry.lineOf(Math.min(row, this.count - 1)));
    this._canvas.placer.motion.finish();
    this._canvas.dropAnchor();
    this.#ends.changed('nearEnd');
    const goal = (): number => (place && this.count > 0 ? topOf(place.row) + place.past : 0);
    // Going back to the start needs no layout, which would bind rows of the last shelf.
    if (place) void this._scroll(this._mainTrack, goal, false);
    else void this._mainTrack.scroller.scrollTo(goal, false);
  }

  /** @internal Rows have come, gone or moved. With `showsStart`, a list at its start shows what has come there. */
  _change(change: RowChange, sections: readonly number[], { animated = false, showsStart = false }): void {
    const canvas = this._canvas;
    const { count } = this;
    const { motion } = canvas.placer;
    if (animated) motion.begin();
    motion.follow(change.origin);
    this.#selection.follow(change.move);
    this.#firstSelection.follow((rows) => rows.flatMap((row) => change.move(row) ?? []));
    this.#shelves.follow(change.move);
    this.#rows.follow(change.move, motion.isPending);
    this.#soughtRow = change.move(this.#soughtRow) ?? change.first;
    this.#setSections(sections, canvas.follow(change, showsStart && !this.#options.sticksToEnd));
    if (change.origin(0) !== 0) this.#ends.changed('nearStart');
    if (change.origin(this.count - 1) !== count - 1) this.#ends.changed('nearEnd');
    for (const follower of Array.from(this._followers)) follower(change);
  }

  /** @internal */
  override get _isList(): boolean {
    return true;
  }

  /** @internal */
  override _reset(): void {
    this._canvas.placer.motion.finish();
    this._canvas.emit('reset');
    this.#shelves.follow(() => null);
    if (this.#options.sticksToEnd) this.offset = Infinity;
    else super._reset();
  }

  /** @internal */
  override _didLayOut(): void {
    super._didLayOut();
    if (this._environment.host) this.#firstSelection.noteShown();
  }

  /** @internal */
  override _environmentChanged(previous: Environment): void {
    if (previous.textScale !== this.textScale) this.#reshape(0, false);
  }

  get #horizontal(): boolean {
    return this.#options.axis === 'horizontal';
  }

  /** The size inside the safe area, in a vertical list's terms. */
  get #room(): Size {
    return turnSize(this._canvas, this.#horizontal);
  }

  get #stuckLength(): number {
    return this.#options.stickyHeaders ? this._canvas.geometry.shape.headerHeight : 0;
  }

  /** A row's line, with the header that would stick over it and a `margin` at each end. */
  #spanOf(row: number, margin: number): { start: number; length: number } {
    const { geometry } = this._canvas;
    const header = this.#stuckLength;
    const line = geometry.lineOf(row);
    return { start: geometry.topOf(line) - header - margin, length: geometry.heightOf(line) + header + 2 * margin };
  }

  /** Returns false where the usual way serves, which knows neither snapping nor headers that stick sideways. */
  #revealSnapped(node: Container): boolean {
    const row = lineOf(node).find((each) => each.parent === this._canvas);
    if (!(row instanceof ListRow) || row.index < 0 || !(this.#horizontal || this.#options.snapsToRows)) return false;
    const { target } = this._mainTrack.scroller;
    const viewport = this.#room.height;
    const margin = clamp(
      (viewport - this.#spanOf(row.index, 0).length) / 2,
      0,
      this.#options.snapsToRows ? paddingOf(this.#options).top : PEEK,
    );
    const goal = offsetToShow(this.#spanOf(row.index, margin), { offset: target, viewport }, 'nearest');
    const snapped = clamp(this.#snapping.offsetNear(goal, Math.sign(goal - target)), 0, this.maxOffset);
    if (goal !== target && Math.abs(snapped - target) >= 0.5) void this._scroll(this._mainTrack, () => snapped, true);
    return true;
  }

  #takeAxis(): void {
    const { axis, snapsToRows } = this.#options;
    if (axis !== this._axes[0]) {
      this._canvas.placer.motion.finish();
      this._canvas.dropAnchor();
      void this._mainTrack.scroller.scrollTo(() => 0, false);
      this._setAxes([axis]);
    }
    this.#stopSnapping?.();
    this.#stopSnapping = snapsToRows ? this.#snapping.join() : undefined;
  }

  #setAccessory(name: AccessoryName, node: Container | null): void {
    if (node || this._canvas.accessories[name]) this._canvas.accessory(name).slot.set(node);
    this.invalidateLayout();
  }

  #createRow(kind: string): Container {
    const { rowKinds, createRow } = this.#options;
    return kind ? rowKinds[kind]!.createRow() : createRow ? createRow() : new View();
  }

  #bind(cell: ListRow, row: Container): void {
    const { index, kind } = cell;
    const info = { ...this._canvas.geometry.locate(index), selected: this.#selection.has(index) };
    cell.reset({ selected: info.selected, pressable: this.#options.onPress !== null || this.selection !== 'none' });
    (kind ? this.#options.rowKinds[kind]! : this.#options).bindRow?.(row, index, info);
  }

  #step(move: Move, from: number): Container | null {
    const index = rowAfterMove(this._canvas.geometry, from, {
      move,
      forward: stepsOf(move, this.direction),
      viewport: this.#room.height,
      horizontal: this.#horizontal,
    });
    if (index === from) return null;
    if (!this.rowAt(index)) void this.scrollToRow(index, { animated: false });
    this._catchUp();
    return this.#rows.cells.get(index) ?? null;
  }

  #source(): ListSource {
    const horizontal = this.#horizontal;
    const { rowWidth, rowHeight, sticksToEnd, separators, nearDistance } = this.#options;
    const { top, bottom } = turnInsets(toDirectional(this.safeArea, this.direction), horizontal);
    return {
      horizontal,
      sticksToEnd,
      separators: separators === false ? undefined : resolvePadding('', separators === true ? 0 : separators),
      didLayOut: () => this.count > 0 && this.#ends.check(nearDistance === 'auto' ? this.#room.height : nearDistance),
      track: this._mainTrack,
      rows: this.#rows,
      headers: this.#headers,
      measures: (horizontal ? rowWidth : rowHeight) === 'auto',
      padding: paddingOf(this.#options),
      overhang: { top: top + this._cacheExtent, bottom: bottom + this._cacheExtent },
      stickyLift: this.#options.stickyHeaders ? this._mainTrack.scroller.collapsibleLength : null,
    };
  }

  #setSections(sections: readonly number[], unchangedRows: number): void {
    this.#sections = Object.freeze(sections);
    this.#reshape(unchangedRows);
    this.#selection.follow((row) => (row < this.count ? row : null));
  }

  #replaceSections(sections: readonly number[], unchangedRows: number): void {
    const { count } = this;
    this.#setSections(sections, unchangedRows);
    for (const each of [this.#shelves, this.#rows]) each.follow((row) => (row < this.count ? row : null));
    if (count !== this.count) this.#ends.changed('nearEnd');
    // A lower count does not say which row has gone.
    if (this.count < count) this._environment.host?.pointers?.noteRowsGone(this);
    for (const follower of Array.from(this._followers)) follower(undefined);
  }

  #reshape(unchangedRows: number, rebinds = true): void {
    this._canvas.reshape(shapeOf(this.#options, this.#sections, this.#room.width, this.textScale), unchangedRows);
    if (rebinds) this.reload();
    this.invalidateLayout();
  }

  #selectionChanged(): void {
    this.reload();
    emitSafely(this, 'selectionChange', this.selected);
  }

  #pressed(index: number): void {
    const cell = this.#rows.cells.get(index);
    const generation = cell?.generation;
    if (index >= this.count) return;
    if (this.#selection.tap(index)) {
      this.#firstSelection.noteUserChange(this._environment.host);
      this.#selectionChanged();
    }
    // A listener may have moved or removed the row.
    if (cell?.generation === generation) this.#options.onPress?.(cell?.index ?? index);
  }
}

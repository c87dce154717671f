import { NO_INSETS, snap, type Rect, type Size } from '../../foundation/layout/geometry.js';
import type { RowChange } from '../../foundation/layout/list/list-changes.js';
import { ListGeometry, type ListShape } from '../../foundation/layout/list/list-geometry.js';
import { View } from '../../views/view.js';
import { ListAccessory } from './list-accessory.js';
import { turnSize } from './list-axis.js';
import { ListPlacer } from './list-placer.js';
import type { ListSource } from './list-source.js';

/** Measuring may bring more rows into view, which are then measured in turn. */
const MOST_ROUNDS = 12;
/** Rows that measure nothing would otherwise all be in view at once. */
const LEAST_LINE_HEIGHT = 4;
/** This near to its end, a list that sticks to that counts as being there. */
const END_SLACK = 4;

/** Each one's place in the reading order, beyond that of any row. */
const ACCESSORIES = { listHeader: -1e20, emptyView: 1e20, listFooter: 2e20 };

export type AccessoryName = keyof typeof ACCESSORIES;

/** Binds and measures the rows that are in view, and keeps them still as others change. It is a render group, so rows that stay are not touched. */
export class ListCanvas extends View {
  geometry = new ListGeometry({ sections: [], columns: 1, rowHeight: 1, headerHeight: 0, gap: 0, top: 0, bottom: 0 });
  readonly #source: () => ListSource;
  /** A row, and where its top was in the content when it was last seen. It is kept still on the screen. */
  #anchor: { row: number; top: number } | null = null;
  /** As of the last layout. */
  #length = 0;
  /** What the list's own header and footer take of the shape's `top` and `bottom`. */
  #ends = { header: 0, footer: 0 };
  #emptyLength = 0;
  /** All rows have gone since the last layout, so any that it has now are another log. */
  #wasEmptied = false;
  /** As of the pass that is running. */
  #horizontal = false;
  readonly accessories: Partial<Record<AccessoryName, ListAccessory>> = {};
  readonly placer: ListPlacer;

  constructor(source: () => ListSource) {
    super({ label: 'Rows' });
    this.#source = source;
    this.placer = new ListPlacer(
      this,
      (child, frame) => this.place(child, frame, NO_INSETS),
      () => source().rows,
    );
    this.isRenderGroup = true;
  }

  accessory(name: AccessoryName): ListAccessory {
    return (this.accessories[name] ??= this._addPart(new ListAccessory(name, ACCESSORIES[name])));
  }

  /** The length of all content in a list that is `breadth` across, whether or not that has been laid out. */
  lengthIn(breadth: number): number {
    const source = this.#source();
    const { header, footer } = this.#ends;
    const names =
      this.geometry.rowCount > 0
        ? (['listHeader', 'listFooter'] as const)
        : (['listHeader', 'listFooter', 'emptyView'] as const);
    return names.reduce(
      (sum, name) => sum + this.#lengthOf(name, source, breadth),
      this.geometry.length - header - footer,
    );
  }

  /** Measurements are kept for the rows before `unchangedRows`. */
  reshape(given: ListShape, unchangedRows: number): void {
    this.#setShape(
      { ...given, top: given.top + this.#ends.header, bottom: given.bottom + this.#ends.footer },
      unchangedRows,
    );
  }

  #setShape(shape: ListShape, unchangedRows: number): void {
    const old = this.geometry;
    if (unchangedRows < old.rowCount) old.measured.forgetFrom(old.lineOf(unchangedRows));
    this.geometry = new ListGeometry(shape, old.measured);
    this.#wasEmptied ||= old.rowCount > 0 && this.geometry.rowCount === 0;
    // A list at its top stays there, so new padding or a new header pushes the rows down.
    if (this.#anchor && this.#source().track.scroller.offset <= 0)
      this.#anchor.top += shape.top + shape.headerHeight - old.shape.top - old.shape.headerHeight;
    this._node.invalidateArrangement();
  }

  /**
   * Call before `reshape`, when rows have come, gone or moved. With `showsStart`, a list at its start stays there.
   * Returns how many rows keep their measurements.
   */
  follow(change: RowChange, showsStart: boolean): number {
    const { geometry } = this;
    const { track } = this.#source();
    const { offset } = track.scroller;
    const first = this.#anchor?.row ?? geometry.rowCount;
    const end =
      first < geometry.rowCount ? geometry.rowsOf(geometry.lineAt(this.#anchor!.top + this.#viewport)).end : first;
    const kept =
      this.#anchor && change.anchor(Array.from({ length: Math.max(1, end - first) }, (_, index) => first + index));
    if (!kept || (showsStart && offset <= 0)) this.#anchor = null;
    else {
      const below =
        kept.from === first ? 0 : geometry.topOf(geometry.lineOf(kept.from)) - geometry.topOf(geometry.lineOf(first));
      this.#anchor = { row: kept.to, top: this.#anchor!.top + below };
    }
    // In a grid, the later rows come to share their lines with others.
    if (geometry.shape.columns > 1) return change.first;
    geometry.measured.follow(change.move);
    return Infinity;
  }

  /** Forgets which row was in view, for a list that shows other items now. */
  dropAnchor(): void {
    this.#anchor = null;
  }

  protected override arrange(): void {
    const source = this.#source();
    const { track, rows, measures } = source;
    const { offset, max } = track.scroller;
    const sticks =
      source.sticksToEnd && (this.#wasEmptied || (max === Infinity ? offset === 0 : offset >= max - END_SLACK));
    const nearsEnd = source.sticksToEnd && !sticks && track.scroller.target === max && max - offset < this.#viewport;
    if (sticks && this.#wasEmptied) void track.scroller.scrollTo(() => track.max, false);
    this.#wasEmptied = false;
    const toEnd =
      sticks || (track.max > 0 && offset >= track.max && !this.#anchorInView(source) && !this.placer.motion.isPending);
    this.#fitEnds(source);
    if (!this.#anchorInView(source) && this.#anchor?.top === this.#anchorTop()) this.#anchor = null;

    // Were the anchor taken for shorter than it is, it might seem to be out of view, and never be measured again.
    const anchor = this.#anchor?.row ?? -1;
    if (measures && anchor < this.geometry.rowCount && rows.cells.has(anchor))
      this.#measureLines(source, [this.geometry.lineOf(anchor)]);

    let provisional = this.#followAnchor(source, { toEnd: sticks, settled: !measures });
    let lines = this.#bindLines(source);
    for (let round = 1; measures && round <= MOST_ROUNDS; round++) {
      this.#anchor ??= this.#anchorAt(track.scroller.offset);
      const changed = this.#measureLines(source, lines);
      if (!changed && !provisional) break;
      provisional = this.#followAnchor(source, { toEnd, settled: !changed || round === MOST_ROUNDS });
      lines = this.#bindLines(source);
    }
    // A wheel aims at the end as that was estimated.
    if (nearsEnd && track.scroller.target < track.max && track.scroller.driven)
      void track.scroller.scrollTo(() => track.max, true);
    this.#anchor = this.#anchorAt(track.scroller.offset);
    this.placer.place(source, {
      geometry: this.geometry,
      size: this.#size,
      columnWidth: this.#columnWidth(source),
      // A short log rests at the end.
      lead: source.sticksToEnd && this.geometry.rowCount > 0 ? Math.max(0, this.#viewport - this.#contentLength) : 0,
      shift: track.scroller.offset - offset,
      accessories: this.#accessoryRects(source),
    });
    rows.hideSpares();
    source.didLayOut();
  }

  get #size(): Size {
    return turnSize(this, this.#horizontal);
  }

  get #viewport(): number {
    return this.#horizontal ? this.width : this.height;
  }

  get #breadth(): number {
    return this.#horizontal ? this.height : this.width;
  }

  get #contentLength(): number {
    return this.geometry.length + this.#emptyLength;
  }

  #lengthOf(name: AccessoryName, { padding, horizontal }: ListSource, breadth: number): number {
    const available = { width: Math.max(0, breadth - padding.leading - padding.trailing), height: Infinity };
    const size = this.accessories[name]?.fittingSize(turnSize(available, horizontal));
    return size ? snap(turnSize(size, horizontal).height, this._environment.pixelRatio) : 0;
  }

  #fitEnds(source: ListSource): void {
    this.#horizontal = source.horizontal;
    const before = this.#ends;
    const { shape, rowCount } = this.geometry;
    const header = this.#lengthOf('listHeader', source, this.#breadth);
    const footer = this.#lengthOf('listFooter', source, this.#breadth);
    this.#emptyLength = rowCount > 0 ? 0 : this.#lengthOf('emptyView', source, this.#breadth);
    if (header === before.header && footer === before.footer) return;
    this.#ends = { header, footer };
    this.#setShape(
      { ...shape, top: shape.top + header - before.header, bottom: shape.bottom + footer - before.footer },
      Infinity,
    );
    (this.parent as View).invalidateLayout();
  }

  /** The view for an empty list takes all the room that the header and the footer leave. */
  #accessoryRects({ padding }: ListSource): [ListAccessory, Rect | null][] {
    const { geometry } = this;
    const { header, footer } = this.#ends;
    const empty =
      geometry.rowCount === 0 && this.accessories.emptyView?.node
        ? Math.max(this.#emptyLength, this.#viewport - geometry.length)
        : 0;
    const end = geometry.length - geometry.shape.bottom;
    const spans = {
      listHeader: [padding.top, header],
      emptyView: [end, empty],
      listFooter: [end + empty, footer],
    } as const;
    return Object.entries(this.accessories).map(([name, view]) => {
      const [y, height] = spans[name as AccessoryName];
      const width = Math.max(0, this.#breadth - padding.leading - padding.trailing);
      return [view, name === 'emptyView' && geometry.rowCount > 0 ? null : { x: padding.leading, y, width, height }];
    });
  }

  /** The first row that shows at `offset`. */
  #anchorAt(offset: number): { row: number; top: number } | null {
    const { geometry } = this;
    if (geometry.lineCount === 0) return null;
    let line = geometry.lineAt(offset);
    if (line + 1 < geometry.lineCount && geometry.topOf(line) + geometry.heightOf(line) <= offset) line++;
    // In a grid it stays the same row while it can, or each new number of columns would move it back a little.
    const { first, end } = geometry.rowsOf(line);
    const kept = this.#anchor?.row ?? first;
    return { row: kept > first && kept < end ? kept : first, top: geometry.topOf(line) };
  }

  #anchorTop(): number | null {
    const { geometry } = this;
    const row = this.#anchor?.row;
    if (row === undefined || geometry.rowCount === 0) return null;
    return geometry.topOf(geometry.lineOf(Math.min(row, geometry.rowCount - 1)));
  }

  /** After a jump the old anchor says nothing about what is on the screen. */
  #anchorInView({ track }: ListSource): boolean {
    return this.#anchor !== null && Math.abs(this.#anchor.top - track.scroller.offset) < Math.max(this.#viewport, 1);
  }

  /** Until the rows in view are `settled`, the length is a guess that must not cut the offset short. Returns whether it would have. */
  #followAnchor({ track, measures }: ListSource, { toEnd, settled }: { toEnd: boolean; settled: boolean }): boolean {
    const { offset } = track.scroller;
    const length = this.#contentLength;
    const top = this.#anchorTop();
    const moved = this.#anchor && top !== null ? top - this.#anchor.top : 0;
    // At the very top, rows that turn out taller push the others down, rather than the list off its top.
    const staysAtTop =
      offset <= 0 && measures && (this.#anchor?.top ?? 0) > this.geometry.shape.top + this.geometry.shape.headerHeight;
    const shift = toEnd ? Math.max(0, length - this.#viewport) - track.max : staysAtTop ? 0 : moved;
    if (this.#anchor && top !== null) this.#anchor.top = top;
    const needed = Math.min(offset, track.max) + shift + this.#viewport;
    const provisional =
      !settled && !toEnd && (shift !== 0 || length !== this.#length) && needed > Math.max(length, this.#viewport);
    this.#length = length;
    track.layOut({ length: provisional ? needed : length, viewport: this.#viewport, shift });
    return provisional;
  }

  #bindLines({ track, rows, overhang }: ListSource): number[] {
    const { geometry } = this;
    const { offset } = track.scroller;
    const reach = this.placer.displacement?.reach ?? 0;
    const first = geometry.lineAt(offset - overhang.top - reach);
    const last = geometry.lineAt(offset + this.#viewport + overhang.bottom + reach);
    const count = geometry.lineCount === 0 || this.#breadth === 0 ? 0 : last - first + 1;
    const lines = Array.from({ length: count }, (_, index) => first + index);
    const [start, end] = count > 0 ? [geometry.rowsOf(first).first, geometry.rowsOf(last).end] : [0, 0];
    rows.keep(start, end, geometry.rowCount);
    for (let row = start; row < end; row++) rows.get(row);
    return lines;
  }

  #columnWidth({ padding }: ListSource): number {
    const { columns, gap } = this.geometry.shape;
    return Math.max(0, (this.#breadth - padding.leading - padding.trailing - gap * (columns - 1)) / columns);
  }

  /** Returns whether any line has another height than was thought. */
  #measureLines(source: ListSource, lines: readonly number[]): boolean {
    const { pixelRatio } = this._environment;
    const available = turnSize(
      { width: snap(this.#columnWidth(source), pixelRatio), height: Infinity },
      source.horizontal,
    );
    let changed = false;
    for (const line of lines) {
      const { first, end } = this.geometry.rowsOf(line);
      let height = LEAST_LINE_HEIGHT;
      for (let row = first; row < end; row++)
        height = Math.max(height, turnSize(source.rows.get(row).fittingSize(available), source.horizontal).height);
      changed = this.geometry.setHeight(line, snap(height, pixelRatio)) || changed;
    }
    return changed;
  }
}

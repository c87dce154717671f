import type { Container } from 'pixi.js';
import { NO_INSETS, snap, type DirectionalInsets } from '../../layout/geometry.js';
import { ListGeometry, movedIndex, type ListShape } from '../../layout/list-geometry.js';
import type { Cell, Recycler } from './recycler.js';
import type { ScrollTrack } from '../scroll/scroll-track.js';
import { View } from '../view.js';

type Cells = Pick<Recycler<Container, Cell<Container>>, 'cells' | 'keep' | 'get' | 'hideSpares'>;

/** What the canvas needs of its list, as of the pass that is running. */
export interface ListSource {
  readonly track: ScrollTrack;
  readonly rows: Cells;
  readonly headers: Cells;
  readonly measures: boolean;
  readonly padding: DirectionalInsets;
  /** How far the view reaches above and below the safe area, in which the canvas lies. */
  readonly overhang: { readonly top: number; readonly bottom: number };
  /** How far above the safe area headers stick, as a large title has scrolled away; `null` if they do not. */
  readonly stickyLift: number | null;
}

/** Vertices are 32-bit floats, so rows are placed relative to a point that is never further away than this. */
const ORIGIN_REACH = 4096;
/** Measuring may bring more rows into view, which are then measured in turn. */
const MOST_ROUNDS = 12;
/** Rows that measure nothing would otherwise all be in view at once. */
const LEAST_LINE_HEIGHT = 4;

/** Binds, measures and places the rows that are in view. It is a render group, so rows that stay are not touched. */
export class ListCanvas extends View {
  geometry = new ListGeometry({ sections: [], columns: 1, rowHeight: 1, headerHeight: 0, gap: 0, top: 0, bottom: 0 });
  readonly #source: () => ListSource;
  /** A row, and where its top was in the content when it was last seen. It is kept still on the screen. */
  #anchor: { row: number; top: number } | null = null;
  #origin = 0;
  /** As of the last layout. */
  #length = 0;

  constructor(source: () => ListSource) {
    super({ label: 'Rows' });
    this.#source = source;
    this.isRenderGroup = true;
  }

  /** Measurements are kept for the rows before `unchangedRows`. */
  reshape(shape: ListShape, unchangedRows: number): void {
    const old = this.geometry;
    if (unchangedRows < old.rowCount) old.measured.forgetFrom(old.lineOf(unchangedRows));
    this.geometry = new ListGeometry(shape, old.measured);
    // A list at its top stays there, so new padding or a new header pushes the rows down.
    if (this.#anchor && this.#source().track.scroller.offset <= 0)
      this.#anchor.top += shape.top + shape.headerHeight - old.shape.top - old.shape.headerHeight;
    this._node.invalidateArrangement();
  }

  /** Call before `reshape`, when rows were inserted or removed. Returns how many rows keep their measurements. */
  splice(index: number, change: number): number {
    if (this.#anchor) this.#anchor.row = movedIndex(this.#anchor.row, index, change) ?? index;
    // In a grid, the later rows come to share their lines with others.
    if (this.geometry.shape.columns > 1) return index;
    this.geometry.measured.splice(index, change);
    return Infinity;
  }

  protected override arrange(): void {
    const source = this.#source();
    const { track, rows, measures } = source;
    const toEnd = track.max > 0 && track.scroller.offset >= track.max && !this.#anchorInView(source);
    if (!this.#anchorInView(source) && this.#anchor?.top === this.#anchorTop()) this.#anchor = null;

    // Were the anchor taken for shorter than it is, it might seem to be out of view, and never be measured again.
    const anchor = this.#anchor?.row ?? -1;
    if (measures && anchor < this.geometry.rowCount && rows.cells.has(anchor))
      this.#measureLines(source, [this.geometry.lineOf(anchor)]);

    let provisional = this.#followAnchor(source, { toEnd: false, settled: !measures });
    let lines = this.#bindLines(source);
    for (let round = 1; measures && round <= MOST_ROUNDS; round++) {
      this.#anchor ??= this.#anchorAt(track.scroller.offset);
      const changed = this.#measureLines(source, lines);
      if (!changed && !provisional) break;
      provisional = this.#followAnchor(source, { toEnd, settled: !changed || round === MOST_ROUNDS });
      lines = this.#bindLines(source);
    }
    this.#anchor = this.#anchorAt(track.scroller.offset);
    this.#place(source);
    rows.hideSpares();
  }

  /** The first row that shows at `offset`. */
  #anchorAt(offset: number): { row: number; top: number } | null {
    const { geometry } = this;
    if (geometry.lineCount === 0) return null;
    let line = geometry.lineAt(offset);
    if (line + 1 < geometry.lineCount && geometry.topOf(line) + geometry.heightOf(line) <= offset) line++;
    return { row: geometry.rowsOf(line).first, top: geometry.topOf(line) };
  }

  #anchorTop(): number | null {
    const { geometry } = this;
    const row = this.#anchor?.row;
    if (row === undefined || geometry.rowCount === 0) return null;
    return geometry.topOf(geometry.lineOf(Math.min(row, geometry.rowCount - 1)));
  }

  /** After a jump the old anchor says nothing about what is on the screen. */
  #anchorInView({ track }: ListSource): boolean {
    return this.#anchor !== null && Math.abs(this.#anchor.top - track.scroller.offset) < Math.max(this.height, 1);
  }

  /** Until the rows in view are `settled`, the length is a guess that must not cut the offset short. Returns whether it would have. */
  #followAnchor({ track, measures }: ListSource, { toEnd, settled }: { toEnd: boolean; settled: boolean }): boolean {
    const { offset } = track.scroller;
    const { length } = this.geometry;
    const top = this.#anchorTop();
    const moved = this.#anchor && top !== null ? top - this.#anchor.top : 0;
    // At the very top, rows that turn out taller push the others down, rather than the list off its top.
    const staysAtTop =
      offset <= 0 && measures && (this.#anchor?.top ?? 0) > this.geometry.shape.top + this.geometry.shape.headerHeight;
    const shift = toEnd ? Math.max(0, length - this.height) - track.max : staysAtTop ? 0 : moved;
    if (this.#anchor && top !== null) this.#anchor.top = top;
    const needed = Math.min(offset, track.max) + shift + this.height;
    const provisional =
      !settled && !toEnd && (shift !== 0 || length !== this.#length) && needed > Math.max(length, this.height);
    this.#length = length;
    track.layOut({ length: provisional ? needed : length, viewport: this.height, shift });
    return provisional;
  }

  #bindLines({ track, rows, overhang }: ListSource): number[] {
    const { geometry } = this;
    const { offset } = track.scroller;
    const first = geometry.lineAt(offset - overhang.top);
    const last = geometry.lineAt(offset + this.height + overhang.bottom);
    const count = geometry.lineCount === 0 || this.width === 0 ? 0 : last - first + 1;
    const lines = Array.from({ length: count }, (_, index) => first + index);
    const [start, end] = count > 0 ? [geometry.rowsOf(first).first, geometry.rowsOf(last).end] : [0, 0];
    rows.keep(start, end, geometry.rowCount);
    for (let row = start; row < end; row++) rows.get(row);
    return lines;
  }

  #columnWidth({ padding }: ListSource): number {
    const { columns, gap } = this.geometry.shape;
    return Math.max(0, (this.width - padding.leading - padding.trailing - gap * (columns - 1)) / columns);
  }

  /** Returns whether any line has another height than was thought. */
  #measureLines(source: ListSource, lines: readonly number[]): boolean {
    const { pixelRatio } = this._environment;
    const available = { width: snap(this.#columnWidth(source), pixelRatio), height: Infinity };
    let changed = false;
    for (const line of lines) {
      const { first, end } = this.geometry.rowsOf(line);
      let height = LEAST_LINE_HEIGHT;
      for (let row = first; row < end; row++)
        height = Math.max(height, source.rows.get(row).fittingSize(available).height);
      changed = this.geometry.setHeight(line, snap(height, pixelRatio)) || changed;
    }
    return changed;
  }

  #place(source: ListSource): void {
    const { geometry } = this;
    const { pixelRatio } = this._environment;
    const offset = snap(source.track.scroller.offset, pixelRatio);
    if (Math.abs(offset - this.#origin) > ORIGIN_REACH) this.#origin = offset;
    this.pivot.y = offset - this.#origin;

    const width = this.#columnWidth(source);
    for (const row of Array.from(source.rows.cells.keys())) {
      const line = geometry.lineOf(row);
      const top = snap(geometry.topOf(line), pixelRatio);
      const height = snap(geometry.topOf(line) + geometry.heightOf(line), pixelRatio) - top;
      const x = source.padding.leading + (row - geometry.rowsOf(line).first) * (width + geometry.shape.gap);
      this.place(source.rows.get(row), { x, y: top - this.#origin, width, height }, NO_INSETS);
    }
    this.#placeHeaders(source, offset);
  }

  #placeHeaders({ headers, overhang, padding, stickyLift }: ListSource, offset: number): void {
    const { geometry } = this;
    const { headerHeight: height, sections } = geometry.shape;
    const first = geometry.sectionAt(offset - overhang.top);
    const end = height > 0 && sections.length > 0 ? geometry.sectionAt(offset + this.height + overhang.bottom) + 1 : 0;
    headers.keep(first, end, height > 0 ? sections.length : 0);
    const stickAt = stickyLift === null ? -Infinity : offset - Math.min(stickyLift, Math.max(0, offset));
    const width = Math.max(0, this.width - padding.leading - padding.trailing);
    for (let section = first; section < end; section++) headers.get(section);
    for (const section of Array.from(headers.cells.keys())) {
      const y = geometry.stuckHeaderTop(section, stickAt) - this.#origin;
      this.place(headers.get(section), { x: padding.leading, y, width, height }, NO_INSETS);
    }
    headers.hideSpares();
  }
}

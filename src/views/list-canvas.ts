import type { Container } from 'pixi.js';
import { NO_INSETS, snap, type DirectionalInsets } from '../layout/geometry.js';
import { ListGeometry, type ListShape } from '../layout/list-geometry.js';
import type { Cell, Recycler } from './recycler.js';
import type { ScrollTrack } from './scroll-track.js';
import { View } from './view.js';

type Cells = Pick<Recycler<Container, Cell<Container>>, 'keep' | 'get' | 'hideSpares'>;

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

  constructor(source: () => ListSource) {
    super({ label: 'Rows' });
    this.#source = source;
    this.isRenderGroup = true;
  }

  /** Measurements are kept for the rows before `unchangedRows`. */
  reshape(shape: ListShape, unchangedRows: number): void {
    const old = this.geometry;
    old.measured.forgetFrom(unchangedRows < old.rowCount ? old.lineOf(unchangedRows) : old.lineCount);
    this.geometry = new ListGeometry(shape, old.measured);
    this._node.invalidateArrangement();
  }

  /** Rows were inserted or removed, so the anchor has another index. */
  moveAnchor(move: (row: number) => number): void {
    if (this.#anchor) this.#anchor.row = move(this.#anchor.row);
  }

  protected override arrange(): void {
    const source = this.#source();
    const { track, rows } = source;
    const toEnd = track.max > 0 && track.scroller.offset >= track.max && !this.#anchorInView(source);
    if (!this.#anchorInView(source) && this.#anchor?.top === this.#anchorTop()) this.#anchor = null;
    this.#followAnchor(source, false);
    let lines = this.#bindLines(source);
    for (let round = 0; source.measures && round < MOST_ROUNDS; round++) {
      this.#anchor ??= this.#anchorAt(track.scroller.offset);
      if (!this.#measureLines(source, lines)) break;
      this.#followAnchor(source, toEnd);
      lines = this.#bindLines(source);
    }
    this.#anchor = this.#anchorAt(track.scroller.offset);
    this.#place(source, lines);
    rows.hideSpares();
  }

  #anchorAt(offset: number): { row: number; top: number } | null {
    if (this.geometry.lineCount === 0) return null;
    const line = this.geometry.lineAt(offset);
    return { row: this.geometry.rowsOf(line).first, top: this.geometry.topOf(line) };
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

  #followAnchor({ track, measures }: ListSource, toEnd: boolean): void {
    const { offset } = track.scroller;
    const { length } = this.geometry;
    const top = this.#anchorTop();
    const moved = this.#anchor && top !== null ? top - this.#anchor.top : 0;
    // At the very top, rows that turn out taller push the others down, rather than the list off its top.
    const staysAtTop =
      offset <= 0 && measures && (this.#anchor?.top ?? 0) > this.geometry.shape.top + this.geometry.shape.headerHeight;
    const shift = toEnd ? Math.max(0, length - this.height) - track.max : staysAtTop ? 0 : moved;
    if (this.#anchor && top !== null) this.#anchor.top = top;
    track.layOut({ length, viewport: this.height, shift });
  }

  #bindLines({ track, rows, overhang }: ListSource): number[] {
    const { geometry } = this;
    const { offset } = track.scroller;
    const first = geometry.lineAt(offset - overhang.top);
    const last = geometry.lineAt(offset + this.height + overhang.bottom);
    const count = geometry.lineCount === 0 || this.width === 0 ? 0 : last - first + 1;
    const lines = Array.from({ length: count }, (_, index) => first + index);
    const [start, end] = count > 0 ? [geometry.rowsOf(first).first, geometry.rowsOf(last).end] : [0, 0];
    rows.keep(start, end);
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

  #place(source: ListSource, lines: readonly number[]): void {
    const { geometry } = this;
    const { pixelRatio } = this._environment;
    const offset = snap(source.track.scroller.offset, pixelRatio);
    if (Math.abs(offset - this.#origin) > ORIGIN_REACH) this.#origin = offset;
    this.pivot.y = offset - this.#origin;

    const width = this.#columnWidth(source);
    for (const line of lines) {
      const { first, end } = geometry.rowsOf(line);
      const top = snap(geometry.topOf(line), pixelRatio);
      const height = snap(geometry.topOf(line) + geometry.heightOf(line), pixelRatio) - top;
      for (let row = first; row < end; row++) {
        const x = source.padding.leading + (row - first) * (width + geometry.shape.gap);
        this.place(source.rows.get(row), { x, y: top - this.#origin, width, height }, NO_INSETS);
      }
    }
    this.#placeHeaders(source, offset);
  }

  #placeHeaders({ headers, overhang, padding, stickyLift }: ListSource, offset: number): void {
    const { geometry } = this;
    const { headerHeight: height, sections } = geometry.shape;
    const first = geometry.sectionAt(offset - overhang.top);
    const end = height > 0 && sections.length > 0 ? geometry.sectionAt(offset + this.height + overhang.bottom) + 1 : 0;
    headers.keep(first, end);
    const stickAt = stickyLift === null ? -Infinity : offset - Math.min(stickyLift, Math.max(0, offset));
    const width = Math.max(0, this.width - padding.leading - padding.trailing);
    for (let section = first; section < end; section++) {
      const y = geometry.stuckHeaderTop(section, stickAt) - this.#origin;
      this.place(headers.get(section), { x: padding.leading, y, width, height }, NO_INSETS);
    }
    headers.hideSpares();
  }
}

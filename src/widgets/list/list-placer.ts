import type { PointData } from 'pixi.js';
import { localPoint } from '../../engine/pointers/coordinates.js';
import { clamp } from '../../foundation/core/math.js';
import { snap, type Rect, type Size } from '../../foundation/layout/geometry.js';
import type { ListGeometry } from '../../foundation/layout/list/list-geometry.js';
import { isInRange, type VisibleRange } from '../../foundation/layout/list/list-glides.js';
import type { View } from '../../views/view.js';
import { Cell } from './cell.js';
import type { ListAccessory } from './list-accessory.js';
import { turnRect, turnSize } from './list-axis.js';
import { ListMotion, type Shown } from './list-motion.js';
import type { ListRow } from './list-row.js';
import type { ListSource } from './list-source.js';

/** What the canvas has worked out in one pass, in a vertical list's terms. */
export interface ListPass {
  readonly geometry: ListGeometry;
  readonly size: Size;
  readonly columnWidth: number;
  /** Empty room before all content. */
  readonly lead: number;
  /** How far the pass has moved the offset, and the content with it. */
  readonly shift: number;
  readonly accessories: readonly (readonly [ListAccessory, Rect | null])[];
}

/** Shows rows elsewhere than their indices say, as while one is being carried among the others. */
export interface Displacement {
  readonly carried: ListRow;
  /** How far from its own place a row may be shown. */
  readonly reach: number;
  rectOf(row: number): Rect;
}

/** Vertices are 32-bit floats, so rows are placed relative to a point that is never further away than this. */
const ORIGIN_REACH = 4096;

/** Gives a list's rows, headers and accessories their frames. */
export class ListPlacer {
  readonly motion: ListMotion;
  displacement: Displacement | undefined;
  readonly #canvas: View;
  readonly #placeChild: (child: View, frame: Rect) => void;
  #origin = 0;
  #last: (ListPass & { readonly x: number; readonly source: ListSource }) | undefined;

  constructor(canvas: View, placeChild: (child: View, frame: Rect) => void, rows: () => ListSource['rows']) {
    this.#canvas = canvas;
    this.#placeChild = placeChild;
    this.motion = new ListMotion(canvas, (row) => rows().endLeaving(row));
  }

  /** The part of the content that lies inside the safe area now. */
  get rangeInView(): [start: number, end: number] {
    const { source, size } = this.#last!;
    const { offset, collapsibleLength } = source.track.scroller;
    return [offset - clamp(offset, 0, collapsibleLength), offset + size.height];
  }

  /** A point of the stage, in the content at its present offset. */
  pointInContent(at: PointData): PointData | undefined {
    const canvas = this.#canvas;
    const { source } = this.#last!;
    const local = localPoint(canvas.parent!, at);
    if (!local) return undefined;
    const x = local.x - canvas.x;
    const y = local.y - canvas.y;
    const point = turnRect(
      { x: canvas.direction === 'rtl' ? canvas.width - x : x, y, width: 0, height: 0 },
      source.horizontal,
    );
    return { x: point.x, y: point.y + source.track.scroller.offset };
  }

  /** Where a row belongs in the content, as of the last pass. */
  rectOf(row: number): Rect {
    const { geometry, columnWidth: width, lead, x } = this.#last!;
    const { pixelRatio } = this.#canvas._environment;
    const line = geometry.lineOf(row);
    const top = geometry.topOf(line) + lead;
    const y = snap(top, pixelRatio);
    const column = row - geometry.rowsOf(line).first;
    return {
      x: x + column * (width + geometry.shape.gap),
      y,
      width,
      height: snap(top + geometry.heightOf(line), pixelRatio) - y,
    };
  }

  place(source: ListSource, pass: ListPass): void {
    const canvas = this.#canvas;
    const { rows, headers, overhang, horizontal, separators } = source;
    const { geometry, size, lead } = pass;
    const { gap, columns, sections } = geometry.shape;
    const offset = snap(source.track.scroller.offset, canvas._environment.pixelRatio);
    const range = { start: offset - overhang.top, end: offset + size.height + overhang.bottom };
    if (Math.abs(offset - this.#origin) > ORIGIN_REACH) this.#origin = offset;
    const scrolled = offset - this.#origin;
    canvas.pivot.set(horizontal ? scrolled * -source.track.scroller.sense : 0, horizontal ? 0 : scrolled);
    this.#last = { ...pass, x: source.padding.leading, source };

    const targets = new Map<View, Rect>();
    for (const row of Array.from(rows.cells.keys()))
      targets.set(rows.get(row), (this.displacement ?? this).rectOf(row));
    this.#addHeaders(targets, source, pass, offset);
    for (const [view, rect] of pass.accessories)
      this.#addAccessory(targets, view, rect && { ...rect, y: rect.y + lead }, range);
    for (const [view, { y }] of targets) if (view instanceof Cell) view.start = y;

    const carried = this.displacement?.carried;
    const shown = this.motion.run(
      { targets, range, shift: pass.shift, gap, opens: columns === 1, carried },
      rows.leaving,
    );
    for (const [view, rect] of shown) {
      const { x, y, width, height, alpha = 1, restingSize } = rect as Partial<Shown> & Rect;
      this.#placeChild(view, turnRect({ x, y: y - this.#origin, width, height }, horizontal));
      view.alpha = alpha;
      if (view instanceof Cell) view.holdSize(restingSize && turnSize(restingSize, horizontal));
    }
    for (const [row, cell] of rows.cells) {
      const { section, item } = separators ? geometry.locate(row) : { section: 0, item: 0 };
      const hasNext = separators && Math.floor(item / columns) < Math.floor((sections[section]! - 1) / columns);
      cell.showSeparator(hasNext && cell !== carried ? separators : undefined, horizontal, gap);
    }
    headers.hideSpares();
  }

  #addHeaders(
    targets: Map<View, Rect>,
    { headers, overhang, padding, stickyLift }: ListSource,
    { geometry, size, lead }: ListPass,
    offset: number,
  ): void {
    const { headerHeight: height, sections } = geometry.shape;
    const first = geometry.sectionAt(offset - overhang.top);
    const end = height > 0 && sections.length > 0 ? geometry.sectionAt(offset + size.height + overhang.bottom) + 1 : 0;
    headers.keep(first, end, height > 0 ? sections.length : 0);
    const stickAt = stickyLift === null ? -Infinity : offset - lead - Math.min(stickyLift, Math.max(0, offset));
    const width = Math.max(0, size.width - padding.leading - padding.trailing);
    for (let section = first; section < end; section++) headers.get(section);
    for (const section of Array.from(headers.cells.keys()))
      targets.set(headers.get(section), {
        x: padding.leading,
        y: geometry.stuckHeaderTop(section, stickAt) + lead,
        width,
        height,
      });
  }

  /** One that is far out of view is not drawn or read, like a row. It stays visible, so that it is still measured. */
  #addAccessory(targets: Map<View, Rect>, view: ListAccessory, rect: Rect | null, { start, end }: VisibleRange): void {
    const isNear = rect !== null && isInRange(rect, { start: 2 * start - end, end: 2 * end - start });
    view.renderable = view.interactiveChildren =
      isNear || (rect !== null && view._environment.host?.isInUse(view) === true);
    if (rect) targets.set(view, rect);
  }
}

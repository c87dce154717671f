import type { PointData } from 'pixi.js';
import type { Captor } from '../../engine/pointers/members.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { describe, describeForNow, stepsOf, type Move } from '../../engine/semantics/semantics.js';
import { guarded } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import { middleOf, type Rect } from '../../foundation/layout/geometry.js';
import { reorderedIndex } from '../../foundation/layout/list/list-changes.js';
import { rowAfterMove } from '../../foundation/layout/list/list-steps.js';
import type { BackAction } from '../../runtime/controllers/presentation/presentation-types.js';
import { detachAll, type Detach } from '../../runtime/gestures/membership.js';
import { hostOf } from '../../runtime/host/lookup.js';
import { isReachable } from '../../runtime/host/reach.js';
import type { Vitrine } from '../../runtime/host/vitrine.js';
import { giveFeedback } from '../../views/controls/feedback.js';
import { holdCells } from '../../views/lifetime/reuse.js';
import { scrollAtEdge } from '../../views/scroll/edge-scroll.js';
import type { Displacement } from '../list/list-placer.js';
import type { ListRow } from '../list/list-row.js';
import type { ListView, RowFollower } from '../list/list-view.js';
import { addToOverlay, OverlayItem } from '../overlay/overlay-layer.js';
import { liftRow } from './lifted-row.js';

export interface ReorderRules {
  /** The first and the last place that row `index` may go to. */
  rangeOf(index: number): readonly [number, number];
  /** Tells the app, and the list. */
  commit(from: number, to: number): void;
}

/** On the stage: a row that has come less far scrolls nothing, since it may simply lie near an edge. */
const LEAST_TRAVEL = 16;

/** One row, from when it is picked up until it is put down. The data is as it was until then; only the others make room. */
export class ReorderSession extends OverlayItem implements Displacement {
  readonly carried: ListRow;
  readonly captor: Captor = {
    drags: true,
    move: ({ x, y }) => {
      const pointer = this.#pointer;
      if (!pointer || this.destroyed) return;
      pointer.at = { x, y };
      pointer.travelled ||= Math.hypot(x - pointer.start.x, y - pointer.start.y) > LEAST_TRAVEL;
      this.#track();
    },
    end: (velocity) => this.#end(velocity !== undefined),
  };

  readonly #list: ListView;
  readonly #rules: ReorderRules;
  readonly #detach: Detach;
  /** `grip` runs from the pointer to the row's start, in the content. */
  readonly #pointer: { start: PointData; at: PointData; grip: PointData; travelled: boolean } | undefined;
  #from: number;
  #to: number;
  #lastTime: number;
  /** Where in the content the pointer was last seen. */
  #point: PointData;

  /** With no point to start `at`, keys move it. */
  constructor(ui: Vitrine, list: ListView, row: ListRow, rules: ReorderRules, at?: PointData) {
    super(ui, 'Reordering', 'drag');
    this.#list = list;
    this.carried = row;
    this.#rules = rules;
    this.#from = row.index;
    this.#to = row.index;
    this.#lastTime = ui._clock!.now;
    const { placer } = list._canvas;
    const own = (this.#point = placer.rectOf(row.index));
    const point = at && this.#inContent(at);
    this.#pointer = at && { start: at, at, grip: { x: own.x - point!.x, y: own.y - point!.y }, travelled: false };
    const follower: RowFollower = (change) => {
      // The row may be gone, or the place that it was held over.
      if (row.index < 0 || row.index >= list.count) return this.#end(false);
      const [first, last] = rules.rangeOf(row.index);
      const to = change && this.#to !== this.#from ? change.move(this.#to) : this.#to + row.index - this.#from;
      this.#from = row.index;
      this.#to = clamp(to ?? row.index, first, last);
    };
    list._followers.add(follower);
    placer.displacement = this;
    const keys = {
      role: 'button',
      disabled: false,
      activate: () => this.#end(true),
      adjust: (move: Move) => this.#step(move),
      openMenu: () => {},
    };
    this.#detach = detachAll(
      () => list._followers.delete(follower),
      holdCells(row),
      liftRow(row),
      !at && describeForNow(row, keys),
    );
    describe(this, () => ({ role: 'status', text: `${this.#to + 1} / ${list.count}`, box: row }));
  }

  static begin(list: ListView, row: ListRow, rules: ReorderRules, at?: PointData): ReorderSession | undefined {
    const ui = hostOf(list);
    if (!ui || list._canvas.placer.displacement || row.index < 0) return undefined;
    const session = addToOverlay(ui, new ReorderSession(ui, list, row, rules, at));
    giveFeedback(list, 'open', row);
    if (!at) row.focus();
    list._canvas._node.invalidateArrangement();
    return session;
  }

  get reach(): number {
    const { geometry } = this.#list._canvas;
    return geometry.heightOf(geometry.lineOf(this.#from)) + geometry.shape.gap;
  }

  rectOf(row: number): Rect {
    const pointer = this.#pointer;
    if (row !== this.#from || !pointer) return this.#slotOf(row);
    const own = this.#slotOf(row);
    const { x, y } = this.#inContent(pointer.at);
    const { columns } = this.#list._canvas.geometry.shape;
    const [start, end] = this.#list._canvas.placer.rangeInView;
    return {
      ...own,
      x: columns > 1 ? x + pointer.grip.x : own.x,
      y: clamp(y + pointer.grip.y, start - own.height / 2, end - own.height / 2),
    };
  }

  override backActions(): BackAction[] {
    return [() => this.#end(false)];
  }

  protected override poll(): void {
    const list = this.#list;
    const pointer = this.#pointer;
    const { now } = this._clock!;
    const ms = now - this.#lastTime;
    this.#lastTime = now;
    const isLost = !pointer && !isWithin(this.ui.focused, this.carried);
    if (this.carried.destroyed || this.carried.index < 0 || isLost || !isReachable(this.ui, list))
      return this.#end(false);
    if (!pointer?.travelled) return;
    // A finger that has left the list still scrolls it.
    const { x, y } = list.toLocal(pointer.at);
    scrollAtEdge(list, list.toGlobal({ x: clamp(x, 1, list.width - 1), y: clamp(y, 1, list.height - 1) }), ms);
    this.#track();
  }

  protected override willEnd(): void {
    const canvas = this.#list._canvas;
    if (!canvas.destroyed && !this.abandoned) canvas.placer.motion.begin();
    canvas.placer.displacement = undefined;
    canvas._node.invalidateArrangement();
    this.#detach();
  }

  #inContent(at: PointData): PointData {
    return (this.#point = this.#list._canvas.placer.pointInContent(at) ?? this.#point);
  }

  /** Where a row lies if the carried one is put down now. Lines of one row differ in length, and move by the carried one's. */
  #slotOf(row: number): Rect {
    const { placer, geometry } = this.#list._canvas;
    const from = this.#from;
    const to = this.#to;
    const place = reorderedIndex(row, from, to);
    const own = placer.rectOf(row);
    const slot = placer.rectOf(place);
    if (geometry.shape.columns > 1) return slot;
    if (row !== from) return { ...own, y: own.y + (place - row) * this.reach };
    return { ...own, y: to > from ? slot.y + slot.height - own.height : slot.y };
  }

  /** The place is that of the row whose own place lies under the carried one's middle. */
  #track(): void {
    const { placer, geometry } = this.#list._canvas;
    const { x, y } = middleOf(this.rectOf(this.#from));
    const { first, end } = geometry.rowsOf(geometry.lineAt(y - placer.rectOf(0).y + geometry.topOf(0)));
    const { x: left, width } = placer.rectOf(first);
    this.#moveTo(clamp(first + Math.floor((x - left) / (width + geometry.shape.gap)), first, end - 1));
    this.#list._canvas._node.invalidateArrangement();
  }

  #step(move: Move): boolean {
    const list = this.#list;
    const horizontal = list.axis === 'horizontal';
    const key = {
      move,
      forward: stepsOf(move, list.direction),
      viewport: horizontal ? list.width : list.height,
      horizontal,
    };
    this.#moveTo(rowAfterMove(list._canvas.geometry, this.#to, key));
    void list.scrollToRow(this.#to);
    return true;
  }

  #moveTo(wanted: number): void {
    const to = clamp(wanted, ...this.#rules.rangeOf(this.#from));
    if (to === this.#to) return;
    this.#list._canvas.placer.motion.begin();
    this.#list._canvas._node.invalidateArrangement();
    this.#to = to;
    giveFeedback(this.#list, 'change', this.carried);
  }

  #end(drops: boolean): void {
    if (this.destroyed) return;
    const from = this.#from;
    const to = this.#to;
    const list = this.#list;
    this.destroy();
    if (!list.destroyed) giveFeedback(list, 'close', this.carried);
    if (!drops || from === to || list.destroyed) return;
    // The rows in view are shown in their new places already, so the offset must not follow them.
    list._canvas.dropAnchor();
    guarded(() => this.#rules.commit(from, to));
  }
}

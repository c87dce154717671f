import { sorted } from '../../foundation/core/arrays.js';
import { clamp } from '../../foundation/core/math.js';
import type { Rect } from '../../foundation/layout/geometry.js';
import {
  bottomOf,
  closedRects,
  coverages,
  isInRange,
  pullToRange,
  type VisibleRange,
} from '../../foundation/layout/list/list-glides.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { springFromSettlingTime } from '../../foundation/physics/spring.js';
import type { View } from '../../views/view.js';
import { Cell } from './cell.js';
import { ListRow } from './list-row.js';

const SPRING = springFromSettlingTime(420);
/** Too faint to see. At 0 a row would count as hidden, and lose the focus. */
const COVERED_ALPHA = 0.01;
const PARTS = ['x', 'y', 'height', 'fade'] as const;

/** How far a view is from its place, and how faded. Each springs to 0, but a removed row's fade to 1. */
type Glide = Record<(typeof PARTS)[number], AnimatedValue>;

interface Seen {
  readonly rect: Rect;
  /** For a row. */
  readonly index: number | undefined;
  /** Tells a cell that has been given to another item since. */
  readonly generation: number | undefined;
}

export interface MotionPass {
  /** Where each view belongs, in the content. */
  readonly targets: Map<View, Rect>;
  readonly range: VisibleRange;
  /** How far this pass has moved the offset, and the content with it. */
  readonly shift: number;
  readonly gap: number;
  /** Rows open and close. In a grid they only fade. */
  readonly opens: boolean;
  /** A finger has this one. */
  readonly carried: View | undefined;
}

/** How a view is to be drawn now. While its size differs from `restingSize`, its content keeps that. */
export interface Shown extends Rect {
  readonly alpha: number;
  readonly restingSize: Rect | undefined;
}

const indexOf = (view: View): number | undefined => (view instanceof ListRow ? view.index : undefined);
const generationOf = (view: View): number | undefined => (view instanceof Cell ? view.generation : undefined);

/** Has a list's rows glide from where they were to where a change has put them. All is in a vertical list's terms. */
export class ListMotion {
  readonly #canvas: View;
  readonly #onFaded: (row: ListRow) => void;
  readonly #glides = new Map<View, Glide & { generation: number | undefined; travel: number }>();
  /** Removed rows: where each closes, and the size that it had. */
  readonly #leaving = new Map<ListRow, { target: Rect; size: Rect }>();
  #last = new Map<View, Rect>();
  #pending: { seen: Map<View, Seen>; origin: (index: number) => number | null } | undefined;

  constructor(canvas: View, onFaded: (row: ListRow) => void) {
    this.#canvas = canvas;
    this.#onFaded = onFaded;
  }

  /** An animated change waits for the next layout. */
  get isPending(): boolean {
    return this.#pending !== undefined;
  }

  /** Call before a change that is to be animated. */
  begin(): void {
    if (this.#pending || !this.#canvas._motionClock) return;
    const shown = [...this.#last].filter(([view]) => !view.destroyed && indexOf(view) !== -1);
    const seen = new Map(
      shown.map(([view, rect]) => [view, { rect, index: indexOf(view), generation: generationOf(view) }]),
    );
    this.#pending = { seen, origin: (index) => index };
    this.#canvas._node.invalidateArrangement();
  }

  /** Call for every change of the rows' indices. */
  follow(origin: (index: number) => number | null): void {
    const pending = this.#pending;
    if (!pending) return;
    const earlier = pending.origin;
    pending.origin = (index) => {
      const before = origin(index);
      return before === null ? null : earlier(before);
    };
  }

  /** Whether `view` is, or is about to be, on its way somewhere. */
  holds(view: View): boolean {
    return this.#glides.has(view) || this.#pending?.seen.has(view) === true;
  }

  /** Ends all motion at once. */
  finish(): void {
    this.#pending = undefined;
    for (const view of Array.from(this.#glides.keys())) this.#end(view);
    this.#last = new Map();
    this.#canvas._node.invalidateArrangement();
  }

  /** `leaving` are the removed rows that have yet to fade. */
  run(pass: MotionPass, leaving: readonly ListRow[]): Map<View, Rect | Shown> {
    const { targets, shift } = pass;
    if (!this.#pending && this.#glides.size + leaving.length === 0) return (this.#last = targets);
    for (const each of this.#leaving.values()) each.target = { ...each.target, y: each.target.y + shift };
    for (const [view, { generation }] of this.#glides)
      if (view.destroyed || (generation !== generationOf(view) && !leaving.includes(view as ListRow))) this.#end(view);
    this.#pullIn(pass);
    if (this.#pending) this.#start(pass, leaving);
    // One that was removed before it was ever shown.
    for (const row of leaving) if (!this.#leaving.has(row)) this.#onFaded(row);
    const shown = new Map<View, Shown>();
    for (const [view, target] of [
      ...targets,
      ...[...this.#leaving].map(([row, { target: rect }]) => [row, rect] as const),
    ]) {
      const glide = this.#glides.get(view);
      if (glide && (view === pass.carried || PARTS.every((part) => !glide[part].moving))) this.#end(view);
      if (this.#glides.has(view) || targets.has(view)) shown.set(view, this.#shownAt(view, target));
    }
    if (pass.opens) this.#fadeCovered(shown, pass.carried);
    return (this.#last = shown);
  }

  #fadeCovered(shown: Map<View, Shown>, carried: View | undefined): void {
    const rows = [...shown].filter(([view]) => view instanceof ListRow && view !== carried);
    coverages(rows.map(([view, rect]) => ({ rect, travel: this.#glides.get(view)?.travel ?? 0 }))).forEach(
      (coverage, index) => {
        const [view, rect] = rows[index]!;
        shown.set(view, { ...rect, alpha: rect.alpha * Math.max(COVERED_ALPHA, 1 - coverage) });
      },
    );
  }

  #shownAt(view: View, target: Rect): Shown {
    const [x = 0, y = 0, grown = 0, fade = 0] = this.#glides.has(view)
      ? PARTS.map((part) => this.#glides.get(view)![part].position)
      : [];
    const size = this.#leaving.get(view as ListRow)?.size ?? target;
    const height = Math.max(0, target.height + grown);
    // A row that closes is gone by that, and would look washed out if it faded as early as the others.
    const alpha = target.height === 0 ? 1 - clamp(fade, 0, 1) ** 4 : clamp(1 - fade, 0, 1) ** 2;
    return {
      x: target.x + x,
      y: target.y + y,
      width: target.width,
      height,
      alpha,
      restingSize: height === size.height ? undefined : size,
    };
  }

  #pullIn({ targets, range, gap }: MotionPass): void {
    const far = [...targets].filter(
      ([view, rect]) => view instanceof ListRow && this.holds(view) && !isInRange(rect, range),
    );
    const near = [...targets.values()].filter((rect) => isInRange(rect, range));
    pullToRange(
      far.map(([, rect]) => rect),
      near,
      range,
      gap,
    ).forEach((rect, index) => targets.set(far[index]![0], rect));
  }

  #start({ targets, range, shift, gap, opens }: MotionPass, leaving: readonly ListRow[]): void {
    const { seen, origin } = this.#pending!;
    this.#pending = undefined;
    const was = (view: View): Rect | undefined => {
      const known = seen.get(view);
      const isSame = known && (known.generation === generationOf(view) || leaving.includes(view as ListRow));
      return isSame ? { ...known.rect, y: known.rect.y + shift } : undefined;
    };
    const before = sorted(
      [...seen].flatMap(([view, { index }]) =>
        index === undefined || !was(view) ? [] : { view, index, own: was(view)! },
      ),
      (a, b) => a.index - b.index,
    );
    const after = sorted(
      [...targets].flatMap(([view, own]) => (view instanceof ListRow ? { view, own } : [])),
      (a, b) => a.view.index - b.view.index,
    );
    const entries = this.#entriesOf(
      after.filter(({ view, own }) => !was(view) && isInRange(own, range)),
      // A line that only touches the range is bound too.
      before.filter(({ own }) => isInRange(own, { start: range.start - gap - 1, end: range.end + 1 })),
      origin,
      range,
      gap,
    );

    const others = after.map(({ view, own }) => ({
      own,
      other: was(view) ?? (origin(view.index) === null ? undefined : (entries.get(view) ?? own)),
    }));
    const starts = opens ? closedRects(others, range, gap) : others.map(({ own, other }) => other ?? own);
    after.forEach(({ view, own }, index) =>
      this.#glide(view, starts[index]!, own, range, others[index]!.other ? undefined : 'in'),
    );
    for (const [view, target] of targets)
      if (!(view instanceof ListRow) && was(view)) this.#glide(view, was(view)!, target, range);

    const ends = before.map(({ view, own }) => ({ own, other: targets.get(view) }));
    (opens ? closedRects(ends, range, gap) : ends.map(({ own }) => own)).forEach((target, index) => {
      const { view, own } = before[index]!;
      if (!leaving.includes(view as ListRow) || !isInRange(own, range)) return;
      this.#leaving.set(view as ListRow, { target, size: own });
      this.#glide(view, own, target, range, 'out');
    });
  }

  /** Where the rows start that come into view from outside it: just beyond those that were shown, in their new order. */
  #entriesOf(
    rows: readonly { view: ListRow; own: Rect }[],
    shown: readonly { index: number; own: Rect }[],
    origin: (index: number) => number | null,
    range: VisibleRange,
    gap: number,
  ): Map<View, Rect> {
    if (shown.length === 0) return new Map();
    const indices = shown.map(({ index }) => index);
    const early = rows.filter(({ view }) => (origin(view.index) ?? Infinity) < Math.min(...indices));
    const late = rows.filter(({ view }) => (origin(view.index) ?? -1) > Math.max(...indices));
    const top = Math.min(range.start, ...shown.map(({ own }) => own.y - gap));
    const bottom = Math.max(...shown.map(({ own }) => bottomOf(own) + gap));
    const up = Math.min(0, top - Math.max(...early.map(({ own }) => bottomOf(own))));
    const down = Math.max(0, bottom - Math.min(...late.map(({ own }) => own.y)));
    const moved = (group: typeof rows, by: number): [View, Rect][] =>
      group.map(({ view, own }) => [view, { ...own, y: own.y + by }]);
    return new Map([...moved(early, up), ...moved(late, down)]);
  }

  /** A view that is already gliding goes on with its velocity. */
  #glide(view: View, from: Rect, to: Rect, range: VisibleRange, fades?: 'in' | 'out'): void {
    const distances = { x: from.x - to.x, y: from.y - to.y, height: from.height - to.height };
    const known = this.#glides.get(view);
    const isSeen = Math.min(from.y, to.y) < range.end && Math.max(bottomOf(from), bottomOf(to)) > range.start;
    if (!known && (!isSeen || (!fades && Object.values(distances).every((distance) => Math.abs(distance) < 0.01))))
      return;
    const value = (tolerance: number): AnimatedValue =>
      new AnimatedValue({
        tolerance,
        clock: () => this.#canvas._motionClock,
        onChange: () => this.#canvas._node.invalidateArrangement(),
        onRest: () => this.#canvas._node.invalidateArrangement(),
      });
    const glide = known ?? {
      x: value(0.1),
      y: value(0.1),
      height: value(0.1),
      fade: value(0.004),
      generation: generationOf(view),
      travel: 0,
    };
    glide.travel = Math.abs(distances.y);
    this.#glides.set(view, glide);
    for (const part of ['x', 'y', 'height'] as const) {
      const { velocity } = glide[part];
      glide[part].jump(distances[part]);
      glide[part].spring(0, SPRING, { velocity });
    }
    if (fades === 'in') glide.fade.jump(1);
    if (fades) glide.fade.spring(Number(fades === 'out'), SPRING);
  }

  #end(view: View): void {
    for (const part of PARTS) this.#glides.get(view)?.[part].stop();
    this.#glides.delete(view);
    if (this.#leaving.delete(view as ListRow) && !view.destroyed) this.#onFaded(view as ListRow);
  }
}

import type { PointData } from 'pixi.js';
import { localPoint } from '../../engine/pointers/coordinates.js';
import { addMember, type Captor } from '../../engine/pointers/members.js';
import { checkBoolean } from '../../foundation/core/checks.js';
import { clamp } from '../../foundation/core/math.js';
import { checkOptions, option, type OptionValues } from '../../foundation/core/options.js';
import { AXES, type Axis } from '../../foundation/layout/geometry.js';
import { indicatorSpan } from '../../foundation/layout/scroll-indicator.js';
import { detachAll, listenTo } from '../../runtime/gestures/membership.js';
import { Capsule } from '../../views/capsule.js';
import { onDirtyFrames } from '../../views/lifetime/host-effects.js';
import type { Scrollable } from '../../views/scroll/scrollable.js';
import { skinned } from '../../views/skin/skinning.js';
import { View } from '../../views/view.js';
import { checkScrollable } from './check-scrollable.js';

const SCROLL_BAR_OPTIONS = {
  /** Shows it even while no mouse is over the view. Default false. */
  alwaysVisible: option(false, checkBoolean),
};

export interface ScrollBarOptions extends Partial<OptionValues<typeof SCROLL_BAR_OPTIONS>> {}

const BREADTH = 15;
const THUMB = { rest: 6, active: 9 };
const MARGIN = 3;
const PAGE_SHARE = 0.85;

/** The strip at one edge of a scrolling view, and the thumb in it. Fingers pass through it. */
class ScrollBar extends View {
  readonly #view: Scrollable;
  readonly #axis: Axis;
  readonly #shows: () => boolean;
  readonly #thumb = this._addPart(
    skinned(
      new Capsule('ScrollThumb', ({ scheme }) => (scheme === 'dark' ? '#ffffff80' : '#00000066')),
      'scrollIndicator',
    ),
  );
  #hovered = false;
  #dragging = false;

  constructor(view: Scrollable, axis: Axis, shows: () => boolean) {
    super({ label: 'ScrollBar', eventMode: 'static', cursor: 'default', width: 0, height: 0 });
    this.#view = view;
    this.#axis = axis;
    this.#shows = shows;
    this.on('pointerenter', () => {
      this.#hovered = true;
      this.follow();
    });
    this.on('pointerleave', () => {
      this.#hovered = false;
      this.follow();
    });
    addMember(this, { kind: 'claim' });
    addMember(this, { kind: 'press', press: ({ at, contest }) => contest.capture(this.#press(at)), lift() {} });
    onDirtyFrames(this, () => this.follow());
  }

  override containsPoint({ x, y }: PointData): boolean {
    return this.#scrolls && !this._environment.host?.touches() && x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  follow(): void {
    const view = this.#view;
    const vertical = this.#axis === 'vertical';
    if (this.destroyed) return;
    const shows = this.#scrolls && (this.#dragging || this.#shows());
    this.#thumb.renderable = shows;
    view._tracks[this.#axis].indicator.renderable = !shows;
    if (!this.#scrolls) return;
    const { top, right, bottom, left } = view.safeArea;
    const width = Math.max(0, view.width - left - right);
    const height = Math.max(0, view.height - top - bottom);
    const x = view.direction === 'rtl' ? left : left + width - BREADTH;
    this.frame = vertical
      ? { x, y: top, width: BREADTH, height }
      : { x: left, y: top + height - BREADTH, width, height: BREADTH };
    const { start, length } = this.#span;
    const thickness = THUMB[this.#hovered || this.#dragging ? 'active' : 'rest'];
    const across = BREADTH - MARGIN - thickness;
    this.#thumb.adopt(this._environment);
    this.#thumb.show(
      vertical
        ? { x: across, y: start, width: thickness, height: length }
        : { x: start, y: across, width: length, height: thickness },
      this.width,
    );
  }

  get #scrolls(): boolean {
    const track = this.#view._tracks[this.#axis];
    return this.#view._axes.includes(this.#axis) && track.max > 0 && track.scroller.enabled;
  }

  get #length(): number {
    return this.#axis === 'vertical' ? this.height : this.width;
  }

  /** From the edge that the content starts at. */
  get #span(): { start: number; length: number } {
    const { max, scroller } = this.#view._tracks[this.#axis];
    const { start, length } = indicatorSpan({
      offset: scroller.offset,
      max,
      viewport: this.#length,
      track: Math.max(0, this.#length - 2 * MARGIN),
    });
    return { start: start + MARGIN, length };
  }

  #along({ x, y }: PointData): number {
    return this.#axis === 'vertical' ? y : this.direction === 'rtl' ? this.width - x : x;
  }

  /** A press beside the thumb turns a page that way. */
  #press(at: PointData): Captor {
    const view = this.#view;
    const { start, length } = this.#span;
    const track = view._tracks[this.#axis];
    const grip = this.#along(this.toLocal(at)) - start;
    if (grip < 0 || grip > length) {
      const goal = track.scroller.target + Math.sign(grip) * (track.scroller.pageLength || this.#length * PAGE_SHARE);
      void view._scroll(track, () => goal, true);
      return { move() {}, end() {} };
    }
    this.#dragging = true;
    return {
      drags: true,
      move: (to) => {
        const point = !this.destroyed && localPoint(this, to);
        if (!point) return;
        const share = clamp((this.#along(point) - grip - MARGIN) / (this.#length - 2 * MARGIN - length || 1), 0, 1);
        const { pageLength } = track.scroller;
        const goal = (): number =>
          pageLength > 0 ? Math.round((share * track.max) / pageLength) * pageLength : share * track.max;
        void view._scroll(track, goal, false);
      },
      end: () => {
        this.#dragging = false;
        this.follow();
      },
    };
  }
}

/** Gives a scroll view or a list scroll bars that a mouse can drag. They show while a mouse is over it. Returns a function that detaches them. */
export function attachScrollBar(view: Scrollable, options: ScrollBarOptions = {}): () => void {
  checkScrollable('attachScrollBar', view);
  const { alwaysVisible } = checkOptions('attachScrollBar', SCROLL_BAR_OPTIONS, options);
  let hovered = false;
  const bars = AXES.map((axis) => view._addPart(new ScrollBar(view, axis, () => alwaysVisible || hovered)));
  const follow = (): void => bars.forEach((bar) => bar.follow());
  follow();
  return detachAll(
    listenTo(view, 'scroll', follow),
    listenTo(view, 'pointerenter', ({ pointerType }) => {
      hovered = pointerType !== 'touch';
      follow();
    }),
    listenTo(view, 'pointerleave', () => {
      hovered = false;
      follow();
    }),
    () => {
      for (const bar of bars) bar.destroy();
      for (const axis of AXES) view._tracks[axis].indicator.renderable = true;
    },
  );
}

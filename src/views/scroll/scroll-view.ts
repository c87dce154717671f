import { Container } from 'pixi.js';
import { transformWithin } from '../../engine/pointers/coordinates.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { transformRect } from '../../engine/render/primitives/placement.js';
import { checkRange } from '../../foundation/core/checks.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import type { Listen } from '../../foundation/core/events.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { custom, oneOf, option, type OptionValues } from '../../foundation/core/options.js';
import { AXES, boundsOf, NO_INSETS, snap, type Axis, type Rect, type Size } from '../../foundation/layout/geometry.js';
import { offsetToShow } from '../../foundation/layout/scroll-target.js';
import { Slot } from '../slot.js';
import { sizeOf, View } from '../view.js';
import {
  checkOffset,
  checkScrollOptions,
  Scrollable,
  type ScrollableOptions,
  type ScrollEvents,
  type ScrollToOptions,
} from './scrollable.js';

const AXES_OF = { vertical: ['vertical'], horizontal: ['horizontal'], both: ['vertical', 'horizontal'] } as const;
const LENGTH = { vertical: 'height', horizontal: 'width' } as const;

const SCROLL_VIEW_OPTIONS = {
  /** Default `'vertical'`. With `'both'`, `offset` is the vertical one. */
  axis: option<Axis | 'both'>('vertical', oneOf(...AXES, 'both')),
  /** Rests only on whole pages: of this length, or with `true` of the view's own. Default false. */
  paging: option<boolean | number>(false, (subject, paging) =>
    typeof paging === 'boolean' ? paging : checkRange(subject, paging, 1, Number.MAX_VALUE),
  ),
  /** The content is as long as it measures along an axis that scrolls, and fills the safe area along one that does not. */
  content: custom<Container | null>(),
};

export interface ScrollViewOptions extends ScrollableOptions, Partial<OptionValues<typeof SCROLL_VIEW_OPTIONS>> {}

export interface ScrollView extends OptionValues<typeof SCROLL_VIEW_OPTIONS> {}

/** Scrolls its content by finger, mouse, wheel or trackpad. The content runs under bars, and rests clear of them. */
export class ScrollView extends Scrollable {
  static {
    defineOptions(this, 'ScrollView', SCROLL_VIEW_OPTIONS);
  }

  declare on: Listen<this, ScrollEvents>;
  declare once: Listen<this, ScrollEvents>;

  readonly #canvas = this.addChildAt(this._addPart(new ScrollCanvas()), 0);
  readonly #content = new Slot(this.#canvas, 'ScrollView: content');
  readonly #options = optionsOf(this, SCROLL_VIEW_OPTIONS, (key): void =>
    key === 'axis' ? this._setAxes(AXES_OF[this.#options.axis]) : this.invalidateLayout(),
  );

  constructor(options: ScrollViewOptions = {}) {
    super({ label: 'ScrollView', ...options });
    // Plain Pixi content cannot say that it has grown, so it is measured again as scrolling starts.
    const refresh = (): void => {
      if (!(this.content instanceof View)) this.invalidateLayout();
    };
    this.on('pointerdowncapture', refresh).on('wheelcapture', refresh);
    assignOptions(this, SCROLL_VIEW_OPTIONS, options);
  }

  /** The content is as long as it measures along an axis that scrolls, and fills the safe area along one that does not. */
  get content(): Container | null {
    return this.#content.node;
  }

  set content(content: Container | null) {
    this.#content.set(content);
  }

  /** The page that is mostly in view; 0 without paging. Setting it jumps there. */
  get page(): number {
    const { offset, pageLength } = this._mainTrack.scroller;
    return pageLength > 0 ? Math.max(0, Math.round(offset / pageLength)) : 0;
  }

  set page(page: number) {
    checkRange('ScrollView: page', page, 0, Number.MAX_SAFE_INTEGER);
    void this._scroll(this._mainTrack, () => Math.round(page) * this._mainTrack.scroller.pageLength, false);
  }

  /** The scrolled distance from the leading edge, whatever the axis, in layout units. */
  get offsetX(): number {
    return this._tracks.horizontal.scroller.offset;
  }

  set offsetX(offset: number) {
    const checked = checkOffset('ScrollView: offsetX', offset);
    void this._scroll(this._tracks.horizontal, () => checked, false);
  }

  /** Brings a view or another Pixi node of the content into the safe area. It resolves as `scrollTo` does. */
  scrollToView(node: Container, options: ScrollToOptions = {}): Promise<boolean> {
    const { align, animated } = checkScrollOptions('scrollToView', options);
    if (!(node instanceof Container)) reject('scrollToView: the view', node, 'a Pixi Container');
    if (!isWithin(node, this.#canvas)) throw new VitrineError('scrollToView: the view is not in this scroll view.');
    this._catchUp();
    const rect = this.#rectInContent(node);
    const room = this.safeFrame;
    const arrivals = this._axes.map((axis) => {
      const track = this._tracks[axis];
      const span = { start: axis === 'vertical' ? rect.y : rect.x, length: rect[LENGTH[axis]] };
      const offset = offsetToShow(span, { offset: track.scroller.offset, viewport: room[LENGTH[axis]] }, align);
      return this._scroll(track, () => offset, animated);
    });
    return Promise.all(arrivals).then((results) => results.every(Boolean));
  }

  protected override measure(available: Size): Size {
    const { width, height } = this.#measureContent(available);
    return { width: Math.min(width, available.width), height: Math.min(height, available.height, this.maxHeight) };
  }

  protected override arrange(): void {
    const room = this.safeFrame;
    const measured = this.#measureContent(room);
    const size = { width: room.width, height: room.height };
    for (const axis of this._axes) size[LENGTH[axis]] = measured[LENGTH[axis]];
    this.place(this.#canvas, { ...room, ...size }, NO_INSETS);
    for (const axis of AXES) {
      const viewport = room[LENGTH[axis]];
      const page = this.#options.paging === true ? viewport : this.#options.paging || 0;
      this._tracks[axis].layOut({ length: size[LENGTH[axis]], viewport, page });
    }
    this._followOffset();
  }

  /** @internal Moves the content with no layout pass. */
  override _followOffset(): void {
    const shift = (axis: Axis): number => {
      const { offset, sense } = this._tracks[axis].scroller;
      return -snap(offset * sense, this._environment.pixelRatio);
    };
    this.#canvas.pivot.set(shift('horizontal'), shift('vertical'));
    super._followOffset();
  }

  #measureContent({ width, height }: Size): Size {
    const available = { width, height };
    for (const axis of this._axes) available[LENGTH[axis]] = Infinity;
    const content = this.#content.node;
    return sizeOf(content && !(content instanceof View) ? content : this.#canvas, available);
  }

  /** With x measured from the leading edge. */
  #rectInContent(node: Container): Rect {
    const toCanvas = transformWithin(node, this.#canvas);
    const rect = transformRect(toCanvas, node instanceof View ? boundsOf(node) : node.getLocalBounds());
    return this.direction === 'rtl' ? { ...rect, x: this.#canvas.width - rect.x - rect.width } : rect;
  }
}

/** Holds the content. It is a render group, so that scrolling changes one uniform and no vertices. */
class ScrollCanvas extends View {
  constructor() {
    super({ label: 'Content' });
    this.isRenderGroup = true;
  }

  protected override measure(available: Size): Size {
    return this.children[0] ? sizeOf(this.children[0], available) : { width: 0, height: 0 };
  }

  protected override arrange({ width, height }: Size): void {
    const [content] = this.children;
    if (!content) return;
    const size = content instanceof View ? { width, height, ...content._node.fixed } : sizeOf(content, this);
    this.place(content, { x: 0, y: 0, ...size });
  }
}

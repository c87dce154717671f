import type { Container, DestroyOptions } from 'pixi.js';
import { checkBoolean, checkFinite, checkOneOf } from '../core/checks.js';
import { emitSafely, type Listen } from '../core/events.js';
import { addMember } from '../input/members.js';
import { AXES, NO_INSETS, snap, type Axis, type Size } from '../layout/geometry.js';
import { indicatorSpan } from '../layout/scroll-indicator.js';
import { AnimatedValue } from '../motion/animated-value.js';
import { isAnimated, type CommandOptions } from '../motion/command.js';
import { springFromSettlingTime } from '../motion/spring.js';
import { Mark } from './mark.js';
import { Scroller } from './scroller.js';
import { Slot } from './slot.js';
import { sizeOf, View, type ViewOptions } from './view.js';

export interface ScrollViewOptions extends ViewOptions {
  /** It is as long as it measures along the axis, and as wide as the safe area across it. */
  content?: Container | null;
  /** Default `'vertical'`. */
  axis?: Axis;
  /** Whether it can be pulled and flung past its ends. Default true. */
  bounces?: boolean;
  /** Default true. */
  showsIndicator?: boolean;
}

export interface ScrollViewEvents {
  scroll: [offset: number];
}

const INDICATOR_THICKNESS = 3;
const INDICATOR_MARGIN = 3;
const INDICATOR_FADE = springFromSettlingTime(350);
const INDICATOR_LINGER = 300;

/** Scrolls its content by finger, mouse, wheel or trackpad. The content runs under bars, and rests clear of them. */
export class ScrollView extends View {
  declare on: Listen<this, ScrollViewEvents>;
  declare once: Listen<this, ScrollViewEvents>;

  /** A render group, so that scrolling changes one uniform and no vertices. */
  readonly #canvas = this._addPart(new ScrollCanvas());
  readonly #indicator = this._addPart(
    new Mark('Indicator', ({ scheme }) => (scheme === 'dark' ? 'rgba(255, 255, 255, 0.5)' : 'rgba(0, 0, 0, 0.35)')),
  );
  readonly #content = new Slot(this.#canvas, 'ScrollView: content');
  readonly #indicatorAlpha = new AnimatedValue({
    tolerance: 0.004,
    clock: () => this._clock,
    onChange: (alpha) => (this.#indicator.alpha = alpha),
  });
  readonly #scroller = new Scroller({
    clock: () => this._clock,
    onScroll: () => this.#scrolled(),
    onRest: () => this.#indicatorAlpha.spring(0, INDICATOR_FADE, { delay: INDICATOR_LINGER }),
  });
  #showsIndicator = true;
  #laidOut = { length: 0, extent: 0 };

  constructor(options: ScrollViewOptions = {}) {
    super({ label: 'ScrollView', clip: true, ...options });
    this.eventMode = 'static';
    this.#indicator.alpha = 0;
    addMember(this, this.#scroller);
    // Plain Pixi content cannot say that it has grown, so it is measured again as scrolling starts.
    const refresh = (): void => void (this.content instanceof View || this.invalidateLayout());
    this.on('pointerdowncapture', refresh).on('wheelcapture', refresh);
    const { axis, bounces, showsIndicator, content } = options;
    this._assign({ axis, bounces, showsIndicator, content });
  }

  get content(): Container | null {
    return this.#content.node;
  }

  set content(content: Container | null) {
    this.#content.set(content);
  }

  get axis(): Axis {
    return this.#scroller.axis;
  }

  set axis(axis: Axis) {
    this.#scroller.axis = checkOneOf('ScrollView: axis', axis, AXES);
    this.invalidateLayout();
  }

  get bounces(): boolean {
    return this.#scroller.bounces;
  }

  set bounces(bounces: boolean) {
    this.#scroller.bounces = checkBoolean('ScrollView: bounces', bounces);
  }

  get showsIndicator(): boolean {
    return this.#showsIndicator;
  }

  set showsIndicator(shows: boolean) {
    this.#showsIndicator = checkBoolean('ScrollView: showsIndicator', shows);
    if (!shows) this.#indicatorAlpha.jump(0);
  }

  /** The scrolled distance: 0 at the start, and outside the range during a bounce. Setting it stops any motion. */
  get offset(): number {
    return this.#scroller.offset;
  }

  set offset(offset: number) {
    void this.#scrollTo(checkFinite('ScrollView: offset', offset), false);
  }

  /** The offset at the end, as of the last layout pass. */
  get maxOffset(): number {
    return this.#scroller.max === Infinity ? 0 : this.#scroller.max;
  }

  /** Resolves to true on arrival, and to false if a finger, the wheel or another call takes over. */
  scrollTo(offset: number, options: CommandOptions = {}): Promise<boolean> {
    return this.#scrollTo(checkFinite('scrollTo: the offset', offset), isAnimated('scrollTo', options));
  }

  override destroy(options?: DestroyOptions): void {
    this.#scroller.destroy();
    this.#indicatorAlpha.stop();
    super.destroy(options);
  }

  protected override measure(available: Size): Size {
    const { width, height } = this.#measureContent(available);
    return { width: Math.min(width, available.width), height: Math.min(height, available.height) };
  }

  protected override arrange(): void {
    const room = this.safeFrame;
    const vertical = this.axis === 'vertical';
    const measured = this.#measureContent(room);
    const [length, viewport] = vertical ? [measured.height, room.height] : [measured.width, room.width];
    const size = vertical ? { width: room.width, height: length } : { width: length, height: room.height };
    this.place(this.#canvas, { ...room, ...size }, NO_INSETS);
    this.#indicator.adopt(this._environment);

    // When a bar comes up over the last row, the list moves along. A resize or new content does not move it.
    const extent = vertical ? this.height : this.width;
    const keepEnd = length === this.#laidOut.length && extent === this.#laidOut.extent;
    this.#laidOut = { length, extent };
    this.#scroller.sense = !vertical && this.direction === 'rtl' ? 1 : -1;
    this.#scroller.setRange(Math.max(0, length - viewport), extent, keepEnd);
    this.#placeByOffset();
  }

  #measureContent({ width, height }: Size): Size {
    const available = this.axis === 'vertical' ? { width, height: Infinity } : { width: Infinity, height };
    const { content } = this;
    return sizeOf(content && !(content instanceof View) ? content : this.#canvas, available);
  }

  #scrollTo(offset: number, animated: boolean): Promise<boolean> {
    if (this.destroyed) return Promise.resolve(false);
    // Content that has just changed must count, or the offset would be held to the old range.
    if (this._node.dirty && this.#scroller.max !== Infinity) this._node.run();
    return this.#scroller.scrollTo(offset, animated && !this._environment.reducedMotion);
  }

  #scrolled(): void {
    if (this.destroyed) return;
    this.#placeByOffset();
    if (this.#showsIndicator && this.maxOffset > 0 && this.#scroller.driven) this.#indicatorAlpha.jump(1);
    emitSafely(this, 'scroll', this.offset);
  }

  /** Moves the content and the indicator with no layout pass. */
  #placeByOffset(): void {
    const { pixelRatio } = this._environment;
    const vertical = this.axis === 'vertical';
    const room = this.safeFrame;
    const { offset, sense } = this.#scroller;
    const shift = -snap(offset * sense, pixelRatio);
    this.#canvas.pivot.set(vertical ? 0 : shift, vertical ? shift : 0);

    const viewport = vertical ? room.height : room.width;
    const track = Math.max(0, viewport - 2 * INDICATOR_MARGIN);
    const { start, length } = indicatorSpan({ offset, max: this.maxOffset, viewport, track });
    const along = (vertical ? room.y : room.x) + INDICATOR_MARGIN + start;
    const across = (vertical ? room.x + room.width : room.y + room.height) - INDICATOR_MARGIN - INDICATOR_THICKNESS;
    const [x, y] = vertical ? [across, along] : [along, across];
    const [width, height] = vertical ? [INDICATOR_THICKNESS, length] : [length, INDICATOR_THICKNESS];
    this.#indicator.show({ x, y, width, height }, this.width);
  }
}

/** Holds the content, and is what moves. */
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

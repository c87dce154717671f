import type { Container, DestroyOptions } from 'pixi.js';
import { addMember } from '../../engine/pointers/members.js';
import { describe } from '../../engine/semantics/semantics.js';
import { checkBoolean, checkKeys, checkOneOf, checkRange } from '../../foundation/core/checks.js';
import { emitSafely } from '../../foundation/core/events.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { inRange, option, type OptionValues } from '../../foundation/core/options.js';
import { SIDES, toPhysical, type Axis, type Insets } from '../../foundation/layout/geometry.js';
import { SCROLL_ALIGNMENTS, type ScrollAlignment } from '../../foundation/layout/scroll-target.js';
import { isAnimated, type CommandOptions } from '../../foundation/physics/command.js';
import { returnOnReset } from '../lifetime/resetting.js';
import { checkPadding, resolvePadding, type Padding } from '../style.js';
import { View, type ViewOptions } from '../view.js';
import { scrollSemantics } from './scroll-semantics.js';
import { ScrollTrack } from './scroll-track.js';

export interface ScrollToOptions extends CommandOptions {
  /** Where the target is brought to. Default `'nearest'`, which moves as little as shows all of it. */
  align?: ScrollAlignment;
}

export interface ScrollEvents {
  /** The content has moved, for any reason. The offset is in layout units. */
  scroll: [offset: number];
  /** A finger or a mouse has started to move the content. */
  dragStart: [];
  /** It has let go. The content may go on moving. */
  dragEnd: [];
  /** The content has come to rest after a drag, a wheel or an animated command. */
  scrollEnd: [];
}

/** How deep inside a screen its main scroll view is looked for. */
const SEARCH_DEPTH = 5;

export function checkOffset(subject: string, offset: number): number {
  // Infinity means the end; a finite stand-in keeps the arithmetic sound before the range is known.
  return Math.min(checkRange(subject, offset, -Infinity, Infinity), Number.MAX_SAFE_INTEGER);
}

export function checkScrollOptions(subject: string, options: ScrollToOptions): Required<ScrollToOptions> {
  const { align = 'nearest', animated } = checkKeys(`${subject}: options`, options, ['animated', 'align']);
  return {
    align: checkOneOf(`${subject}: align`, align, SCROLL_ALIGNMENTS),
    animated: isAnimated(subject, { animated }),
  };
}

const SCROLLABLE_OPTIONS = {
  /** Whether the content can be pulled and flung past its ends. Default true. */
  bounces: option(true, checkBoolean),
  /** Whether a scroll indicator shows while the content moves. Default true. */
  showsIndicator: option(true, checkBoolean),
  /** Added to its safe area: the content rests clear of these, and scrolls under them. Default 0. */
  contentInsets: option<Padding>(0, checkPadding),
  /** The most that it measures, in layout units. Up to that it is as tall as its content, and then it scrolls. Default none. */
  maxHeight: option(Infinity, inRange(0)),
};

export interface ScrollableOptions extends ViewOptions, Partial<OptionValues<typeof SCROLLABLE_OPTIONS>> {}

export interface Scrollable extends OptionValues<typeof SCROLLABLE_OPTIONS> {}

/** What scroll views and lists share: gestures, the offset and indicators. */
export abstract class Scrollable extends View {
  static {
    defineOptions(this, null, SCROLLABLE_OPTIONS);
  }

  /** @internal */
  readonly _tracks: Record<Axis, ScrollTrack> = {
    vertical: new ScrollTrack(this, 'vertical', (moved) => this.#changed(moved)),
    horizontal: new ScrollTrack(this, 'horizontal', (moved) => this.#changed(moved)),
  };
  #axes: readonly Axis[] = [];
  #leaveArena: (() => void)[] = [];
  #dragging = false;
  #scrolling = false;
  readonly #options = optionsOf(this, SCROLLABLE_OPTIONS, () => {
    this.invalidateLayout();
    for (const track of Object.values(this._tracks)) {
      track.scroller.bounces = this.#options.bounces;
      track.indicator.visible = track.showsIndicator = this.#options.showsIndicator;
    }
  });

  constructor(options: ScrollableOptions) {
    super({ clip: true, eventMode: 'static', ...options });
    assignOptions(this, SCROLLABLE_OPTIONS, options);
    for (const track of Object.values(this._tracks)) this._addPart(track.indicator);
    this._setAxes(['vertical']);
    describe(this, () => scrollSemantics(this));
  }

  /** The scrolled distance: 0 at the start, and outside the range during a bounce. Setting it stops any motion. */
  get offset(): number {
    return this._mainTrack.scroller.offset;
  }

  set offset(offset: number) {
    const checked = checkOffset('offset', offset);
    void this._scroll(this._mainTrack, () => checked, false);
  }

  /** With its `contentInsets`. */
  override get safeArea(): Insets {
    const own = super.safeArea;
    const added = this.#options.contentInsets;
    if (!added) return own;
    const insets = toPhysical(resolvePadding('', added), this.direction);
    return Object.fromEntries(SIDES.map((side) => [side, own[side] + insets[side]])) as unknown as Insets;
  }

  /** The offset at the end, as of the last layout pass. */
  get maxOffset(): number {
    return this._mainTrack.max;
  }

  /** `Infinity` is the end. Resolves to true on arrival, and to false if a finger or another call takes over. */
  scrollTo(offset: number, options: CommandOptions = {}): Promise<boolean> {
    const checked = checkOffset('scrollTo: the offset', offset);
    return this._scroll(this._mainTrack, () => checked, isAnimated('scrollTo', options));
  }

  override destroy(options?: DestroyOptions): void {
    for (const track of Object.values(this._tracks)) track.destroy();
    super.destroy(options);
  }

  /** @internal */
  get _axes(): readonly Axis[] {
    return this.#axes;
  }

  /** @internal */
  override _didLayOut(): void {
    returnOnReset(this);
  }

  /** @internal It shows rows, and is a `ListView`. */
  get _isList(): boolean {
    return false;
  }

  /** @internal */
  override _reset(): void {
    for (const axis of this.#axes) void this._scroll(this._tracks[axis], () => 0, false);
  }

  /** @internal */
  get _stuckHeight(): number {
    return 0;
  }

  /** @internal */
  get _mainTrack(): ScrollTrack {
    return this._tracks[this.#axes[0]!];
  }

  /** @internal The first is the one that `offset` speaks of. */
  _setAxes(axes: readonly Axis[]): void {
    for (const leave of this.#leaveArena) leave();
    this.#axes = axes;
    this.#leaveArena = axes.map((axis) => addMember(this, this._tracks[axis].scroller));
    for (const { scroller } of Object.values(this._tracks)) scroller.unlocked = axes.length > 1;
    this.invalidateLayout();
  }

  /** @internal */
  _scroll(track: ScrollTrack, goal: () => number, animated: boolean): Promise<boolean> {
    if (this.destroyed) return Promise.resolve(false);
    this._catchUp();
    return track.scroller.scrollTo(goal, animated && !this._environment.reducedMotion);
  }

  /** @internal Content that has just changed must count, or an offset would be held to the old range. */
  _catchUp(): void {
    if (this._node.dirty && this._mainTrack.scroller.max !== Infinity) this._node.run();
  }

  /** @internal Shows the present offsets. */
  _followOffset(): void {
    const room = this.safeFrame;
    for (const axis of this.#axes) this._tracks[axis].placeIndicator(room);
  }

  #changed(moved = false): void {
    if (this.destroyed) return;
    const { vertical, horizontal } = this._tracks;
    const dragged = this.#dragging;
    const scrolled = this.#scrolling;
    const dragging = (this.#dragging = (moved || dragged) && (vertical.scroller.held || horizontal.scroller.held));
    this.#scrolling = (moved || scrolled) && (vertical.scroller.driven || horizontal.scroller.driven);
    if (moved) this._followOffset();
    if (dragging !== dragged) emitSafely(this, dragging ? 'dragStart' : 'dragEnd');
    if (moved) emitSafely(this, 'scroll', this.offset);
    // A listener may have sent it on.
    if (scrolled && !this.#scrolling && !this._mainTrack.scroller.driven) emitSafely(this, 'scrollEnd');
  }
}

/** The vertical scroll view that a screen is mostly made of, if there is one. */
export function mainScrollable(node: Container, depth = SEARCH_DEPTH): Scrollable | null {
  if (node instanceof Scrollable) return node._axes[0] === 'vertical' ? node : null;
  for (let index = 0; depth > 0 && index < node.children.length; index++) {
    const child = node.children[index]!;
    const found = child instanceof View && child.visible ? mainScrollable(child, depth - 1) : null;
    if (found) return found;
  }
  return null;
}

import type { Container, DestroyOptions, PointData } from 'pixi.js';
import { localPoint, transformWithin } from '../../engine/pointers/coordinates.js';
import { addMember, type Pinch } from '../../engine/pointers/members.js';
import { boundsIn } from '../../engine/semantics/semantics-tree.js';
import { describe } from '../../engine/semantics/semantics.js';
import { checkKeys, checkRange } from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import { emitSafely, type Listen } from '../../foundation/core/events.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { clamp } from '../../foundation/core/math.js';
import { custom, inRange, option, or, type OptionValues } from '../../foundation/core/options.js';
import { AXES, middleOf, type Size } from '../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { Arrival, isAnimated, type CommandOptions } from '../../foundation/physics/command.js';
import { rubberBand } from '../../foundation/physics/rubber-band.js';
import { springFromSettlingTime } from '../../foundation/physics/spring.js';
import { addDoubleTap } from '../../runtime/gestures/double-tap-gesture.js';
import { addWheelPinch } from '../../runtime/gestures/wheel-pinch.js';
import { InitialValue, isKeptOnReset } from '../../views/lifetime/resetting.js';
import { ScrollView, type ScrollViewOptions } from '../../views/scroll/scroll-view.js';
import type { ScrollEvents } from '../../views/scroll/scrollable.js';
import { keepOverscroll } from './keep-overscroll.js';
import { ZoomContent } from './zoom-content.js';

const checkZoom = inRange(0.001, 1000);

const ZOOM_VIEW_OPTIONS = {
  /** The smallest zoom, where 1 is the content's own size. Default `'fit'`: that at which all of it shows. */
  minZoom: option<number | 'fit'>('fit', or('fit', checkZoom)),
  /** The largest zoom. It never counts as less than the smallest. Default `'auto'`: four times the smallest, and at least 1. */
  maxZoom: option<number | 'auto'>('auto', or('auto', checkZoom)),
  /** The content's scale, held between those two. Default the smallest. */
  zoom: custom<number>(),
};

export interface ZoomViewOptions
  extends Omit<ScrollViewOptions, 'axis' | 'paging'>, Partial<OptionValues<typeof ZOOM_VIEW_OPTIONS>> {}

export interface ZoomToOptions extends CommandOptions {
  /** The point of the content, in its own units, that is brought towards the middle. Default that which is there. */
  center?: PointData;
}

export interface ZoomViewEvents extends ScrollEvents {
  /** The zoom has changed, by the user, by code or by a reset. */
  zoom: [zoom: number];
}

export interface ZoomView extends OptionValues<typeof ZOOM_VIEW_OPTIONS> {}

const SPRING = springFromSettlingTime(420);
const DOUBLE_TAP_FACTOR = 2.5;
/** Two fingers that scroll together never keep their distance exactly. */
const PINCH_SLOP = 0.04;
/** At its smallest zoom, a screen around it that can be pinched away has the first claim. */
const YIELDS_UNTIL = 0.85;
/** How far a pinch can go past a limit, as a logarithm. */
const OVERZOOM = 0.7;

/** A point of the content, and the point of the view that it lies at. */
interface Focus {
  readonly content: PointData;
  readonly view: PointData;
}

/** A scroll view whose content is zoomed by a pinch or a double tap, for maps and photos. */
export class ZoomView extends ScrollView {
  static {
    defineOptions(this, 'ZoomView', ZOOM_VIEW_OPTIONS, { without: ['axis', 'paging'] });
  }

  declare on: Listen<this, ZoomViewEvents>;
  declare once: Listen<this, ZoomViewEvents>;

  readonly #content = new ZoomContent(() => ({ room: this.#room, zoom: this.zoom }));
  readonly #options = optionsOf(this, ZOOM_VIEW_OPTIONS, () => this.#content.invalidateLayout());
  /** `undefined` at the smallest zoom, which then follows a resize. */
  #zoom: number | undefined;
  #pinching = false;
  #room: Size = { width: 0, height: 0 };
  #flight: ((progress: number) => void) | undefined;
  readonly #arrival = new Arrival();
  readonly #initial = new InitialValue<number>(this, {
    read: () => this.#zoom ?? 0,
    restore: (zoom) => {
      this.zoom = zoom;
      this._reset();
    },
  });
  readonly #progress = new AnimatedValue({
    tolerance: 0.001,
    clock: () => this._motionClock,
    onChange: (progress) => this.#flight?.(progress),
    onRest: (abandoned) => this.#land(!abandoned),
  });

  constructor({ content = null, ...options }: ZoomViewOptions = {}) {
    super({ label: 'ZoomView', ...options });
    this.axis = 'both';
    super.content = this._addPart(this.#content);
    this.content = content;
    assignOptions(this, ZOOM_VIEW_OPTIONS, options);
    keepOverscroll(this, () => this.#isZoomed);
    addMember(this, { kind: 'pinch', track: (points) => this.#trackPinch(points) });
    addDoubleTap(
      this,
      ({ global }) => this.#toggle(this.#focusAt(global).content),
      (target) => this.#content.takesTap(target),
    );
    let before = 1;
    addWheelPinch(this, ({ state, scale, global }) => {
      if (state === 'began') {
        this.#interrupt();
        before = this.zoom;
      }
      if (state === 'ended') this.#land(true);
      else this.#show(this.#clamped(before * scale), this.#focusAt(global));
    });
    describe(this, () => ({
      role: 'group',
      value: `${Math.round((100 * this.zoom) / this.#smallest)}%`,
      activate: () => this.#toggle(),
      // Controls in it take the focus and Enter, which leaves the menu key for zooming.
      ...(this.#content.hasControls && { skipped: true, openMenu: () => this.#toggleAtFocus() }),
    }));
  }

  /** What is zoomed. It keeps the size that it measures, or with none gets the view's. */
  override get content(): Container | null {
    return this.#content.node;
  }

  override set content(content: Container | null) {
    this.#content.canvas.slot.set(content);
  }

  /** The content's scale. It is outside its limits while a pinch pulls it there. Setting it keeps the middle in place. */
  get zoom(): number {
    return this.#pinching || this.#flight ? (this.#zoom ?? this.#smallest) : this.#clamped(this.#zoom ?? 0);
  }

  set zoom(zoom: number) {
    void this.zoomTo(checkRange('ZoomView: zoom', zoom, 0, Infinity), { animated: false });
  }

  /** 0 is the smallest zoom. Resolves to true on arrival, and to false if a pinch or another call takes over. */
  zoomTo(zoom: number, options: ZoomToOptions = {}): Promise<boolean> {
    checkRange('zoomTo: the zoom', zoom, 0, Infinity);
    const { center, ...rest } = checkKeys('zoomTo: options', options, ['center', 'animated']);
    if (center !== undefined && !Number.isFinite(center?.x + center?.y)) reject('zoomTo: center', center, 'a point');
    const animated = isAnimated('zoomTo', rest);
    if (this.destroyed) return Promise.resolve(false);
    this._catchUp();
    if (this.#room.width === 0) {
      this.#zoom = zoom;
      return Promise.resolve(true);
    }
    const from = this.zoom;
    const to = this.#clamped(zoom);
    const start = this.#contentAt(this.#middle);
    this.#interrupt();
    this.#progress.jump(0);
    const arrival = this.#arrival.wait();
    const end = this.#restingCenter(center ?? start, to);
    this.#zoom = from;
    this.#pinching = false;
    // The scale moves evenly, and so does each point on the screen.
    this.#flight = (progress) => {
      const now = from + (to - from) * progress;
      const along = (axis: 'x' | 'y'): number =>
        (start[axis] * from + (end[axis] * to - start[axis] * from) * progress) / now;
      this.#show(now, { content: { x: along('x'), y: along('y') }, view: this.#middle });
    };
    if (animated) {
      this.#progress.spring(1, SPRING);
      return arrival;
    }
    this.#progress.jump(1);
    this.#land(true);
    return arrival;
  }

  override destroy(options?: DestroyOptions): void {
    this.#interrupt();
    super.destroy(options);
  }

  protected override measure(available: Size): Size {
    const { width, height } = this.#content.canvas.fittingSize();
    return { width: Math.min(width, available.width), height: Math.min(height, available.height) };
  }

  protected override arrange(): void {
    const { width, height } = this.safeFrame;
    if (width !== this.#room.width || height !== this.#room.height) this.#content.invalidateLayout();
    this.#room = { width, height };
    // First, since it spoils the content's measurements, and the next zoom is only heard of if those are taken again.
    if (!this.#pinching && !this.#flight) this.#content.canvas.sharpen(this.zoom);
    super.arrange();
    // With nothing to scroll, a drag is left to the pager or the pull around it.
    const scrolls = AXES.some((axis) => this._tracks[axis].max > 0);
    for (const axis of AXES) this._tracks[axis].scroller.enabled = scrolls || this._tracks[axis].scroller.held;
  }

  /** @internal */
  override _reset(): void {
    if (isKeptOnReset(this)) return;
    this.#interrupt();
    this.#land(false);
    super._reset();
  }

  /** @internal */
  override _didLayOut(): void {
    super._didLayOut();
    if (this._environment.host && this.#room.width > 0) this.#initial.noteShown();
  }

  get #smallest(): number {
    const { minZoom } = this.#options;
    const room = this.#room;
    if (minZoom !== 'fit') return minZoom;
    const { width, height } = this.#content.naturalSize(room);
    return Math.min(room.width / width, room.height / height) || 1;
  }

  get #largest(): number {
    const { maxZoom } = this.#options;
    return Math.max(this.#smallest, maxZoom === 'auto' ? Math.max(1, 4 * this.#smallest) : maxZoom);
  }

  get #isZoomed(): boolean {
    return this.zoom > this.#smallest * 1.001;
  }

  get #middle(): PointData {
    const { left, top } = this.safeArea;
    return { x: left + this.#room.width / 2, y: top + this.#room.height / 2 };
  }

  #clamped(zoom: number): number {
    return clamp(zoom, this.#smallest, this.#largest);
  }

  #contentAt(point: PointData): PointData {
    return transformWithin(this.#content.canvas, this).applyInverse(point);
  }

  #focusAt(global: PointData): Focus {
    const view = this.toLocal(global);
    return { view, content: this.#contentAt(view) };
  }

  /** The point nearest to `center` that can lie in the middle at `zoom`. */
  #restingCenter(center: PointData, zoom: number): PointData {
    const natural = this.#content.naturalSize(this.#room);
    const along = (axis: 'x' | 'y', side: keyof Size): number => {
      const half = Math.min(natural[side], this.#room[side] / zoom) / 2;
      return clamp(center[axis], half, natural[side] - half);
    };
    return { x: along('x', 'width'), y: along('y', 'height') };
  }

  #toggle(center?: PointData): void {
    void this.zoomTo(this.#isZoomed ? 0 : this.#smallest * DOUBLE_TAP_FACTOR, center && { center });
  }

  #toggleAtFocus(): void {
    const focused = this._environment.host?.ui.focused;
    this.#toggle(focused ? middleOf(boundsIn(focused, this.#content.canvas)) : undefined);
  }

  /** Brings the zoom back within its limits, and keeps `content` at `view`. */
  #springBack({ content, view }: Focus): void {
    const zoom = this.#clamped(this.zoom);
    const along = (axis: 'x' | 'y'): number => content[axis] + (this.#middle[axis] - view[axis]) / zoom;
    void this.zoomTo(zoom, { center: { x: along('x'), y: along('y') } });
  }

  #show(zoom: number, { content, view }: Focus): void {
    const before = this.zoom;
    // A zoom from code counts too, since that is what an app's own zoom buttons do.
    this.#initial.noteUserChange(this._environment.host);
    this.#zoom = zoom;
    this.#content.invalidateLayout();
    this._catchUp();
    const landed = transformWithin(this.#content.canvas, this).apply(content);
    for (const axis of AXES) {
      const [track, key] = [this._tracks[axis], axis === 'vertical' ? 'y' : 'x'] as const;
      const goal = track.scroller.offset + (view[key] - landed[key]) * track.scroller.sense;
      void this._scroll(track, () => goal, false);
    }
    if (this.zoom !== before) emitSafely(this, 'zoom', this.zoom);
  }

  #trackPinch(first: readonly PointData[]): Pinch {
    const spanOf = ([a, b]: readonly PointData[]): number => Math.hypot(a!.x - b!.x, a!.y - b!.y) || 1;
    const between = ([a, b]: readonly PointData[]): PointData => ({ x: (a!.x + b!.x) / 2, y: (a!.y + b!.y) / 2 });
    let start: { zoom: number; span: number; content: PointData } | undefined;
    let fingers: PointData | undefined;
    return {
      move: (points, _, takeOver) => {
        const ratio = spanOf(points) / spanOf(first);
        const view = !this.destroyed && localPoint(this, between(points));
        if (!view || (start && !this.#pinching)) return;
        if (!start) {
          if (ratio < 1 + PINCH_SLOP && ratio > (this.#isZoomed ? 1 - PINCH_SLOP : YIELDS_UNTIL)) return;
          takeOver();
          start = { zoom: this.zoom, span: spanOf(points), content: this.#contentAt(view) };
          this.#interrupt();
          this.#pinching = true;
          this.#zoom = start.zoom;
        }
        fingers = view;
        const wanted = (start.zoom * spanOf(points)) / start.span;
        const beyond = rubberBand(Math.log(wanted / this.#clamped(wanted)), OVERZOOM);
        this.#show(this.#clamped(wanted) * Math.exp(beyond), { content: start.content, view });
      },
      end: () => {
        if (fingers && this.#pinching && !this.destroyed)
          this.#springBack({ content: this.#contentAt(fingers), view: fingers });
      },
    };
  }

  #interrupt(): void {
    this.#progress.stop();
    this.#flight = undefined;
    this.#arrival.settle(false);
  }

  #land(arrived: boolean): void {
    this.#flight = undefined;
    this.#pinching = false;
    if (!this.#isZoomed) this.#zoom = undefined;
    this._node.invalidateArrangement();
    this.#arrival.settle(arrived);
  }
}

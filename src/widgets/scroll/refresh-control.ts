import type { DestroyOptions } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import { checkBoolean, checkFunction, checkString } from '../../foundation/core/checks.js';
import { guarded, reject, report } from '../../foundation/core/errors.js';
import { clamp, ramp } from '../../foundation/core/math.js';
import { checkOptions, custom, option, orNull } from '../../foundation/core/options.js';
import { boundsOf, centred, snap, type Size } from '../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { springFromResponse } from '../../foundation/physics/spring.js';
import { detachAll, listenTo } from '../../runtime/gestures/membership.js';
import { giveFeedback } from '../../views/controls/feedback.js';
import { Spinner } from '../../views/controls/spinner.js';
import { onDirtyFrames } from '../../views/lifetime/host-effects.js';
import type { Scrollable } from '../../views/scroll/scrollable.js';
import { resolvePadding } from '../../views/style.js';
import { View } from '../../views/view.js';
import { checkScrollable } from './check-scrollable.js';
import { keepOverscroll } from './keep-overscroll.js';

export interface RefreshOptions {
  /** Loads what is new. The spinner shows until its promise settles. */
  onRefresh: () => unknown;
  /** Is given what `onRefresh` threw or rejected with. Default none: that is reported to the page's `error` event. */
  onError?: ((error: unknown) => void) | null;
  /** Keeps a pull at the top from a sheet or a card around the view, which is then dismissed by its header. Default false. */
  keepsPull?: boolean;
  /** Its name, as a button for keys, pads and screen readers. Default `ui.strings.refresh`. */
  label?: string;
}

/** What `attachRefreshControl` returns. */
export interface RefreshControl {
  /** `onRefresh` has been called, and has not finished. */
  readonly refreshing: boolean;
  /** Starts a refresh, unless one is running. Resolves to false if that fails. */
  refresh(): Promise<boolean>;
  /** Takes the control away. */
  detach(): void;
}

const REFRESH_OPTIONS = {
  onRefresh: custom<unknown>(),
  onError: option<RefreshOptions['onError']>(null, checkFunction),
  keepsPull: option(false, checkBoolean),
  label: option<string | null>(null, orNull(checkString)),
};

const HEIGHT = 56;
/** How far the content must have followed the finger. */
const THRESHOLD = 72;
const SIDE = 44;
/** As a scroll view's bounce, so that the room opens at the pace at which the content comes back. */
const SPRING = springFromResponse(500);

/** The spinner, and the room that it holds open above the content. */
class RefreshView extends View {
  running: Promise<boolean> | undefined;
  readonly #view: Scrollable;
  readonly #options: Required<RefreshOptions>;
  readonly #spinner = this._addPart(new Spinner({ eventMode: 'none', accessibility: { hidden: true } }));
  readonly #room = new AnimatedValue({
    tolerance: 0.1,
    clock: () => this._motionClock,
    onChange: (room) => this.#setInset(room),
  });
  /** What it has added to the view's `contentInsets`. */
  #inset = 0;
  #dragging = false;
  #armed = false;

  constructor(view: Scrollable, options: Required<RefreshOptions>) {
    super({ label: 'RefreshControl', width: SIDE, height: SIDE, cornerRadius: Infinity, alpha: 0 });
    this.#view = view;
    this.#options = options;
    const key = {};
    describe(this, () => ({
      role: 'button',
      label: options.label ?? this._environment.strings.refresh,
      unfaded: true,
      order: -1,
      hidden: view._axes[0] !== 'vertical' || view.offset > view.height,
      states: { busy: this.running !== undefined || undefined },
      activate: () => void this.refresh(),
      ...(view._isList && { item: { key } }),
    }));
    onDirtyFrames(this, () => this.follow());
  }

  dragged(dragging: boolean): void {
    const fires = this.#armed && !dragging;
    this.#dragging = dragging;
    this.#armed = false;
    if (fires) void this.refresh();
  }

  refresh(): Promise<boolean> {
    if (this.running || this.destroyed) return this.running ?? Promise.resolve(false);
    let end: (succeeded: boolean) => void;
    const running = (this.running = new Promise((resolve) => (end = resolve)));
    const finish = (succeeded: boolean): void => {
      if (this.running === running) this.running = undefined;
      this.follow();
      end(succeeded);
    };
    const fail = (error: unknown): void => {
      guarded(() => (this.#options.onError ?? report)(error));
      finish(false);
    };
    this.follow();
    new Promise((resolve) => resolve(this.#options.onRefresh())).then(() => finish(true), fail);
    return running;
  }

  /** Call when the offset, the focus or the state may have changed. */
  follow(): void {
    const view = this.#view;
    if (this.destroyed || view.destroyed) return;
    const pull = view._axes[0] === 'vertical' ? -view.offset : 0;
    const armed = this.#dragging && !this.running && pull >= THRESHOLD;
    if (armed && !this.#armed) giveFeedback(this, 'detent');
    this.#armed = armed;
    const isOpen = this.running !== undefined || this._environment.host?.isInUse(this) === true;
    const room = isOpen ? HEIGHT : 0;
    // Out of view it opens and closes at once, and nothing that shows moves.
    if (room !== this.#room.target && view.offset >= HEIGHT) this.#jumpTo(room);
    else if (room !== this.#room.target) this.#room.spring(room, SPRING);
    const gap = this.#inset + pull;
    const top = view.safeArea.top - this.#inset;
    this.alpha = isOpen ? ramp(gap, HEIGHT / 3, HEIGHT) : armed ? 1 : ramp(gap, HEIGHT / 2, THRESHOLD) * 0.6;
    this.frame = {
      x: (view.width - SIDE) / 2,
      y: top + Math.min(gap - HEIGHT, 0) + (clamp(gap, HEIGHT, THRESHOLD) - SIDE) / 2,
    };
  }

  override destroy(options?: DestroyOptions): void {
    this.#room.jump(0);
    super.destroy(options);
  }

  override _reset(): void {
    this.running = undefined;
    this.#armed = false;
    this.#room.jump(0);
  }

  protected override arrange(size: Size): void {
    this.place(this.#spinner, centred(this.#spinner.fittingSize(), boundsOf(size)));
  }

  #jumpTo(room: number): void {
    const { scroller } = this.#view._mainTrack;
    const by = room - this.#inset;
    this.#room.jump(room);
    scroller.setRange({ max: scroller.max + by, viewport: this.#view.height, shift: by });
  }

  #setInset(inset: number): void {
    const view = this.#view;
    if (view.destroyed) return;
    const insets = resolvePadding('', view.contentInsets);
    // In eighths, whose sums are exact, so that the app's own inset comes back as it was.
    const next = snap(Math.max(0, inset), 8);
    view.contentInsets = { ...insets, top: Math.max(0, insets.top + next - this.#inset) };
    this.#inset = next;
  }
}

/** Lets the user pull a vertical scroll view or list down from its top to refresh it. */
export function attachRefreshControl(view: Scrollable, options: RefreshOptions): RefreshControl {
  checkScrollable('attachRefreshControl', view);
  const settings = checkOptions('attachRefreshControl', REFRESH_OPTIONS, options);
  if (typeof options.onRefresh !== 'function')
    reject('attachRefreshControl: onRefresh', options.onRefresh, 'a function');
  const control = view._addPart(new RefreshView(view, settings as Required<RefreshOptions>));
  const { scroller } = view._tracks.vertical;
  scroller.pullers++;
  const detach = detachAll(
    () => scroller.pullers--,
    listenTo(view, 'scroll', () => control.follow()),
    listenTo(view, 'dragStart', () => control.dragged(true)),
    listenTo(view, 'dragEnd', () => control.dragged(false)),
    settings.keepsPull && keepOverscroll(view, (delta) => delta > 0),
    () => control.destroy(),
  );
  return {
    get refreshing() {
      return control.running !== undefined;
    },
    refresh: () => control.refresh(),
    detach,
  };
}

import type { Container, FederatedPointerEvent } from 'pixi.js';
import { addMember } from '../../../engine/pointers/members.js';
import { isWithin } from '../../../engine/pointers/pixi-events.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { guarded } from '../../../foundation/core/errors.js';
import { listen } from '../../../foundation/core/listen.js';
import { clamp, ramp } from '../../../foundation/core/math.js';
import { NO_INSETS, snap, type Size } from '../../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../../foundation/physics/animated-value.js';
import { springFromSettlingTime } from '../../../foundation/physics/spring.js';
import type { BackAction } from '../../../runtime/controllers/presentation/presentation-types.js';
import { Pull, type PullPath } from '../../../runtime/controllers/transitions/dismiss-gestures.js';
import { Transition } from '../../../runtime/controllers/transitions/transition.js';
import { isReachable } from '../../../runtime/host/reach.js';
import { alphaOnStage } from '../../../runtime/host/scene-changes.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import { documentOf } from '../../../views/anchor.js';
import { giveFeedback } from '../../../views/controls/feedback.js';
import { release, type Held } from '../../../views/lifetime/ownership.js';
import type { View } from '../../../views/view.js';
import { OverlayItem } from '../overlay-layer.js';
import { barInset } from './bar-insets.js';
import { ToastCard } from './toast-card.js';
import type { ToastReason, ToastSettings } from './toast-options.js';

const MARGIN = 12;
const WIDEST = 420;
const DURATIONS = { plain: 4000, withAction: 8000 };
const SPRINGS = {
  enter: springFromSettlingTime(450, 0.85),
  leave: springFromSettlingTime(280),
  follow: springFromSettlingTime(350),
};
/** How far it moves as it fades: by itself, which keeps it off the bars, and under a finger. */
const TRAVEL = { own: 20, vertical: 64, horizontal: 200 };
const SWIPE = { speed: 400, flickDistance: 0 };

/** One toast on the screen, from its entrance until it has gone. */
export class ToastView extends OverlayItem {
  readonly #settings: ToastSettings;
  readonly #content: Held<Container> | null;
  readonly #card: View;
  readonly #onEnd: (reason: ToastReason) => void;
  readonly #transition = new Transition({
    clock: () => this._clock,
    navigates: false,
    onProgress: () => this.#showProgress(),
    onAppearance: () => this.#reason && this.#transition.appearance === 'disappeared' && this.destroy(),
  });
  /** From its edge to the nearest place that bars and the keyboard leave. */
  readonly #inset = new AnimatedValue({
    tolerance: 0.1,
    clock: () => this._motionClock,
    onChange: () => this._node.invalidateArrangement(),
  });
  /** The way that it comes and goes. */
  #path: PullPath;
  readonly #ownPath: PullPath;
  #reason: ToastReason | undefined;
  #hovered = false;
  /** Of its duration, in milliseconds. */
  #left: number;
  #lastTime: number;
  readonly #lifetime = new AbortController();
  /** The page has been hidden since the last frame. A hidden page gets no frames, and then one very long one. */
  #wasHidden: boolean;

  constructor(
    ui: Vitrine,
    settings: ToastSettings,
    content: Held<Container> | null,
    onEnd: (reason: ToastReason) => void,
  ) {
    super(ui, 'ToastLayer', 'toast');
    const { edge, action, duration } = settings;
    this.#settings = settings;
    this.#content = content;
    this.#onEnd = onEnd;
    this.#left = duration ?? DURATIONS[action ? 'withAction' : 'plain'];
    this.#lastTime = ui._clock!.now;
    this.#wasHidden = documentOf(ui)?.hidden === true;
    listen(documentOf(ui), 'visibilitychange', () => (this.#wasHidden = true), { signal: this.#lifetime.signal });
    const card = (this.#card = this._addPart(new ToastCard(settings, content?.node, () => this.#act())));
    card.on('pointerenter', ({ pointerType }: FederatedPointerEvent) => (this.#hovered = pointerType !== 'touch'));
    card.on('pointerleave', () => (this.#hovered = false));
    describe(card, () => ({ unfaded: true, hidden: this.#reason !== undefined }));
    this.#path = this.#ownPath = { ...this.#addSwipe('vertical', edge === 'top' ? -1 : 1), travel: TRAVEL.own };
    for (const sense of [1, -1] as const) this.#addSwipe('horizontal', sense);
  }

  /** Call once it is in the overlay. */
  enter(): void {
    this.#showProgress();
    this.ui._layOutNow();
    if (this.destroyed) return;
    this.#inset.jump(this.#insetNow());
    giveFeedback(this, 'open', this.#card);
    void this.#transition.driveTo(1, { spring: SPRINGS.enter });
  }

  /** The first reason stands. */
  leave(reason: ToastReason, drive: { animated?: boolean; velocity?: number } = {}): void {
    if (this.destroyed) return;
    this.#reason ??= reason;
    if (this.#transition.progress === 1 && reason !== 'swipe') this.#path = this.#ownPath;
    this.#card.eventMode = 'none';
    void this.#transition.driveTo(0, { spring: SPRINGS.leave, ...drive });
    if (this.#transition.appearance === 'disappeared') this.destroy();
  }

  override backActions(): BackAction[] {
    return !this.#reason && isWithin(this.ui.focused, this) ? [() => this.leave('back')] : [];
  }

  protected override poll(): void {
    const { clock } = this._environment.host!;
    if (this.#content && !isWithin(this.#content.node, this)) return this.destroy();
    this.#countDown(clock.now);
    if (this.#left <= 0 && !this.#reason) this.leave('timeout');
    const inset = clock.dirty && !this.destroyed ? this.#insetNow() : this.#inset.target;
    if (Math.abs(inset - this.#inset.target) > 0.1) this.#inset.spring(inset, SPRINGS.follow);
  }

  protected override willEnd(): void {
    this.#lifetime.abort();
    this.#transition.destroy();
    this.#inset.stop();
    if (this.#content && isWithin(this.#content.node, this)) {
      this.#content.node.removeFromParent();
      release(this.#content);
    }
    this.#onEnd(this.#reason ?? 'destroyed');
  }

  protected override arrange(size: Size): void {
    const room = this.roomWithin(MARGIN);
    const width = Math.min(room.width, WIDEST * this.textScale, this.#card.fittingSize().width);
    const height = Math.min(room.height, this.#card.fittingSize({ width, height: Infinity }).height);
    const distance = this.#inset.position + MARGIN;
    const y = this.#settings.edge === 'top' ? distance : size.height - distance - height;
    this.place(
      this.#card,
      { x: room.x + (room.width - width) / 2, y: clamp(y, 0, size.height - height), width, height },
      NO_INSETS,
    );
  }

  /** Its time runs only while it can be seen, and nobody is using it. */
  #countDown(now: number): void {
    const { isInUse, modals } = this._environment.host!;
    const elapsed = now - this.#lastTime;
    const isHidden = documentOf(this.ui)?.hidden === true;
    const unseen = isHidden || this.#wasHidden || this.#transition.progress === 0 || alphaOnStage(this) === 0;
    const isOffStage = !this.ui._isShown;
    // Under a menu it may be hidden, and cannot be used.
    const covered = modals.size > 0 && !isReachable(this.ui, this);
    const inUse = this.#hovered || this.#transition.held || isInUse(this.#card);
    if (!unseen && !isOffStage && !covered && !inUse) this.#left -= elapsed;
    if (isHidden || elapsed > 0) this.#wasHidden = isHidden;
    this.#lastTime = now;
  }

  #insetNow(): number {
    const { edge } = this.#settings;
    return Math.max(barInset(this.ui, edge), edge === 'bottom' ? this._environment.host!.keyboardOver(this.ui) : 0);
  }

  #act(): void {
    if (this.#reason) return;
    this.leave('action');
    guarded(() => this.#settings.action?.onPress?.());
  }

  #showProgress(): void {
    const { progress, held } = this.#transition;
    const { axis, sense, travel } = this.#path;
    const moves = held || this.#reason === 'swipe' || !this.ui.reducedMotion;
    const shift = moves ? -snap((1 - progress) * travel * sense, this._environment.pixelRatio) : 0;
    this.#card.pivot.set(axis === 'horizontal' ? shift : 0, axis === 'vertical' ? shift : 0);
    this.#card.alpha = ramp(progress, 0.1, 0.8);
  }

  #addSwipe(axis: PullPath['axis'], sense: 1 | -1): PullPath {
    const transition = this.#transition;
    const path = {
      axis,
      sense,
      travel: TRAVEL[axis],
      onlyAway: true,
      rule: { ...SWIPE, distance: TRAVEL[axis] * 0.4 },
    };
    const stay = (velocity = 0): void => {
      if (transition.held) void transition.driveTo(1, { spring: SPRINGS.enter, velocity });
    };
    const target = {
      hold: () => transition.hold(),
      mayBegin: () => true,
      isLocked: () => false,
      progress: () => Math.min(1, transition.progress),
      scrub: (progress: number) => {
        this.#path = path;
        transition.scrub(progress);
        return transition.held;
      },
      finish: (leaves: boolean, velocity: number) =>
        leaves && transition.held ? this.leave('swipe', { velocity }) : stay(velocity),
      resume: () => stay(),
    };
    // In flight it can be caught only along the way that it is going.
    const isOpen = (): boolean =>
      !this.#reason && !this.destroyed && (this.#path === path || transition.progress > 0.95);
    addMember(this.#card, new Pull(target, () => (isOpen() ? path : null)));
    return path;
  }
}

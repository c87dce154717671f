import { EventEmitter, type Container, type PointData } from 'pixi.js';
import { Attached } from '../../../foundation/core/attached.js';
import { guarded } from '../../../foundation/core/errors.js';
import { emitSafely } from '../../../foundation/core/events.js';
import { defineOptions, optionsOf } from '../../../foundation/core/live-options.js';
import { clamp } from '../../../foundation/core/math.js';
import { pickOptions, type OptionTable } from '../../../foundation/core/options.js';
import { toDirectional, type Size } from '../../../foundation/layout/geometry.js';
import type { Clock } from '../../../foundation/physics/clock.js';
import { isAnimated, type CommandOptions } from '../../../foundation/physics/command.js';
import type { Motion } from '../../../foundation/physics/simulation.js';
import type { Theme } from '../../../views/theme.js';
import type { View } from '../../../views/view.js';
import { DismissalGuard } from './dismissal-guard.js';
import { checkPose, fadedPose, pulledPose, travelTo, type Pose, type Room } from './pose.js';
import { addDismissGestures, type Swipe } from './presentation-gestures.js';
import { PresentationLayer } from './presentation-layer.js';
import {
  PRESENTATION_OPTIONS,
  timingOf,
  type DismissalReason,
  type PresentationOptions,
  type PresentationSettings,
} from './presentation-options.js';
import { describePresentation } from './presentation-semantics.js';
import { PresentationTransition } from './presentation-transition.js';
import type {
  BackAction,
  Dismissal,
  PresentationDelegate,
  PresentationEvents,
  PresentationState,
  ScreenQueries,
} from './presentation-types.js';

/** @internal What keeps a presentation: a Vitrine's presenter, or a curtain. */
export interface PresentationOwner {
  /** The presentation only hides when it is dismissed, and can be opened again. */
  readonly keeps?: boolean;
  readonly screens: ScreenQueries;
  willClose?(presentation: Presentation, animated: boolean): void;
  changed(presentation: Presentation): void;
  /** The owner must take the controller back. */
  release(presentation: Presentation): void;
}

/** Hand it on to `Presentation`'s constructor. */
export interface PresentationContext {
  /** What is to be shown. */
  readonly controller: View;
  /** The view that it covers. */
  readonly container: View;
  /** The controller's last presentation, if that is still closing. */
  readonly previous: Presentation | null;
  /** @internal */
  readonly _owner: PresentationOwner;
}

/** How a controller is presented. It is a value: one style can serve any number of presentations. */
export interface PresentationStyle<Made extends Presentation = Presentation> {
  /** False shows it inside the selected tab, under the tab bar. Default true. */
  readonly coversTabBar?: boolean;
  /** Called once for each `present`. Pass `context` on to the constructor. */
  createPresentation(context: PresentationContext): Made;
  /** @internal Its options, with their defaults. */
  readonly _values?: object;
}

const byLayer = new Attached<Container, Presentation>();

/** The presentation that `node` is part of. */
export function presentationOf(node: Container | null): Presentation | null {
  while (node && !byLayer.get(node)) node = node.parent;
  return node && byLayer.get(node)!;
}

export interface Presentation extends PresentationSettings {}

/** One showing of a controller, from `present` until it has gone. A style subclasses it and says where it is. */
export abstract class Presentation extends EventEmitter<PresentationEvents> {
  static {
    defineOptions(this, 'Presentation', PRESENTATION_OPTIONS);
  }

  /** What the presentation shows. */
  readonly controller: View;
  /** Resolves once, when it has gone, however that came about. */
  readonly closed: Promise<Dismissal>;
  /** @internal */
  readonly _layer: PresentationLayer;
  /** @internal */
  readonly _motion: PresentationTransition;
  /** @internal */
  _delegate: PresentationDelegate = {};
  /** @internal Why it is closing. */
  _dismissal: Dismissal | null = null;
  readonly #container: View;
  readonly #owner: PresentationOwner;
  readonly #guard = new DismissalGuard({
    settings: this,
    locked: () => this._locked,
    allow: (reason, velocity) => void this._close({ reason, value: undefined }, { velocity }),
    refuse: (reason) => emitSafely(this, 'dismissAttempt', reason),
  });
  #resolveClosed!: (dismissal: Dismissal) => void;
  #opened = Promise.resolve(false);
  #state: PresentationState = 'opening';
  #toldState: PresentationState = 'opening';
  /** The state that listeners are hearing now, and those that came about meanwhile. */
  readonly #statesToTell: PresentationState[] = [];
  /** The presentation is closing, and no finger may bring it back. */
  #final = false;
  /** The controller is being taken out on purpose. */
  #releasing = false;
  /** What `hidesBehind` gave on the last frame. */
  #hidBehind = false;
  /** Where its panel was when it last rested. */
  #restingFrame: Pose['frame'] | undefined;

  constructor(context: PresentationContext, options: PresentationOptions = {}) {
    super();
    const values = pickOptions('Presentation', PRESENTATION_OPTIONS, options);
    this.controller = context.controller;
    this.closed = new Promise((resolve) => (this.#resolveClosed = resolve));
    this.#container = context.container;
    this.#owner = context._owner;
    this._useOptions(PRESENTATION_OPTIONS, values, (key) => key === 'theme' && this._layer.refresh());
    this._layer = new PresentationLayer({
      settings: this,
      contentBackground: (theme) => this.contentBackground(theme),
      reservedCorner: () => this._delegate._reservedCorner?.() ?? 0,
      surface: () => this.surface,
      onFrame: () => this.#poll(),
      onScrimTap: () => this.#tappedOutside(),
      onHostChange: () => this.#deriveInput(),
      onLost: () => this.#releasing || this._end('destroyed'),
    });
    this._motion = new PresentationTransition({
      settings: this,
      layer: this._layer,
      clock: () => (timingOf(this).duration === 0 ? null : this.#container._clock),
      surface: () => this.surface,
      usualTransition: () => guarded(() => this._delegate.transition?.()) ?? null,
      hidesBehind: () => this.hidesBehind,
      onProgress: () => {
        this.invalidatePose();
        emitSafely(this, 'progress', this.progress);
      },
      onAppearance: () => this._sync(),
      tell: (...event) => emitSafely(this, ...event),
    });
    this.#addGestures();
    describePresentation(this._layer, {
      settings: this,
      role: context._owner.keeps ? 'group' : 'dialog',
      // A tab bar that lies over it stays in use.
      coversAll: !context.container._isScreen,
      isModal: () => this.modal,
      state: () => ({
        stays: this._stays,
        title: this._delegate.title?.() || this.#owner.screens.spokenTitle(this._front),
        surface: this.surface,
      }),
      tapOutside: () => this.#tappedOutside(),
    });
    if (!context._owner.keeps) byLayer.set(this._layer, this);
  }

  /** A finger that pulls it away leaves it `'open'` until it lets go. */
  get state(): PresentationState {
    return this.#state;
  }

  /** From 0, gone, to 1, in place. */
  get progress(): number {
    return clamp(this._motion.transition.progress, 0, 1);
  }

  /** Resolves to true once it is open, and to false if it is dismissed before that. */
  get opened(): Promise<boolean> {
    return this.#opened;
  }

  /** Closes it and those above it, whatever `dismissible` and `shouldDismiss` say. `closed` gives `value`. */
  dismiss(value?: unknown, options: CommandOptions = {}): Promise<boolean> {
    return this._close({ reason: 'code', value }, { animated: isAnimated('dismiss', options) });
  }

  /** Says where it is now. Move the panel by `entry`, and the scrim by `progress`. */
  protected abstract pose(room: Room): Pose;

  /** Override to let a swipe dismiss it. */
  protected swipe(_room: Room): Swipe | null {
    return null;
  }

  /** Override to let what is behind it take input. */
  protected get modal(): boolean {
    return true;
  }

  /** Override for a style that hides all behind it when it is open. Controllers there then disappear. */
  protected get hidesBehind(): boolean {
    return false;
  }

  /** Override to name the view that has its shape, for a zoom. */
  protected get surface(): Container {
    return this.panel;
  }

  /** Runs on every frame, before layout. */
  protected poll(): void {}

  /** Runs once, as it is put on the stage. */
  protected willOpen(): void {}

  /** Runs once, before the panel is destroyed. */
  protected didClose(): void {}

  /** What its controller has for a background, unless that names its own. */
  protected contentBackground(theme: Theme): Theme['background'] {
    return theme.raisedBackground;
  }

  /** The view that `pose` places. Give it a look, or children, which fill it. */
  protected get panel(): View {
    return this._layer.panel;
  }

  /** Holds the controller. It fills the panel, unless it is moved into a view of the style's own. */
  protected get content(): View {
    return this._layer.content;
  }

  /** What `pose` is given. */
  protected get room(): Room {
    const container = this.#container;
    return {
      size: container.getSize(),
      safeArea: toDirectional(container.safeArea, container.direction),
      keyboard: container._environment.host?.keyboardOver(container) ?? 0,
      sizeClass: container.sizeClass,
      movedBy: this._motion.pullLook ? 'pull' : this._motion.replaced ? 'transition' : 'style',
    };
  }

  /** As `progress`, but a spring may carry it past its ends, and it stays 1 while a `transition` or a pull moves the panel. */
  protected get entry(): number {
    return this._motion.entry;
  }

  /** The controller's `preferredSize`, and for the rest what it measures. */
  protected preferredSize(available: Size): Size {
    return this.#owner.screens.preferredSize(this.controller, available);
  }

  /** Has `pose` asked again. */
  protected invalidatePose(): void {
    if (this.#state === 'closed') return;
    this.#container._node.invalidateArrangement();
    this._delegate._changed?.();
    this.#deriveInput();
  }

  /** The user's request to dismiss it, subject to `dismissible` and `shouldDismiss`. Returns whether it is now closing. */
  protected requestDismissal(reason: DismissalReason, velocity?: number): boolean {
    if (this._dismissal) void this._close({ reason, value: undefined }, { velocity });
    else this.#guard.ask(reason, velocity);
    return this._dismissal !== null;
  }

  /** @internal Gives the options of a table their first values, and has the pose follow their changes. */
  _useOptions<Values>(
    table: OptionTable<Values>,
    values: NoInfer<Values>,
    onChange?: (key: keyof Values) => void,
  ): void {
    const options = optionsOf(this, table, (key) => {
      if (this.#state !== 'closed') onChange?.(key);
      this.invalidatePose();
    });
    Object.assign(options as object, values);
  }

  /** @internal */
  _requestDismissal(reason: DismissalReason, velocity?: number): boolean {
    return this.requestDismissal(reason, velocity);
  }

  /** @internal `null` when motion should end at once. */
  get _clock(): Clock | null {
    return timingOf(this).duration === 0 ? null : this.#container._motionClock;
  }

  /** @internal The presentation is opening or open. */
  get _stays(): boolean {
    return this._dismissal === null;
  }

  /** @internal The user may not dismiss it now. */
  get _locked(): boolean {
    return !this.dismissible || this.#owner.screens.preventsDismissal(this._front);
  }

  /** @internal The controller that speaks for it. */
  get _front(): View {
    return this._delegate.frontController?.() ?? this.controller;
  }

  /** @internal */
  get _surface(): Container {
    return this.surface;
  }

  /** @internal */
  _backActions(pops: boolean): BackAction[] {
    // A presentation that cannot be dismissed, and leaves what is behind it in use, lets that go back.
    const dismissal =
      this.dismissible || this.modal
        ? [
            () => {
              this.requestDismissal('back');
            },
          ]
        : [];
    return [
      ...this.#owner.screens.backActions(this._front, pops),
      ...(this._delegate.backActions?.() ?? []),
      ...dismissal,
    ];
  }

  /** @internal */
  _holds(controller: View): boolean {
    return (
      this._delegate._holds?.(controller) ??
      (controller === this.controller && controller.parent === this._layer.content)
    );
  }

  /** @internal */
  get _hidesBehind(): boolean {
    return this.hidesBehind;
  }

  /** @internal */
  _mayBeginPull(): boolean {
    return (
      guarded(() => (this.shouldBeginPull ? this.shouldBeginPull() : this._delegate.shouldBeginPull?.())) !== false
    );
  }

  /** @internal Stops it under a finger. Of those that are closing, only one that was swiped away can be caught. */
  _hold(): void {
    if (this.#state !== 'closed' && !this.#final) this._motion.transition.hold();
  }

  /** @internal Lets go of it, to go on as it was, or with `stays` to stay open. `velocity` is in progress per second. */
  _letGo({ stays = false, velocity = 0 } = {}): void {
    if (!this._motion.transition.held) return;
    if (this._dismissal && stays) {
      void this._open({ animated: true, velocity });
      return;
    }
    void this._motion.driveTo(this._dismissal ? 0 : 1, { velocity });
    this._sync();
  }

  /** @internal Takes the controller in. Nothing moves until `_open`. */
  _attach(): void {
    this._layer.content.addChild(this.controller);
    if (this.#state !== 'closed') guarded(() => this.willOpen());
  }

  /** @internal Runs `remove`, which takes the controller out, without closing. */
  _withoutController(remove: () => void = () => this.#owner.release(this)): void {
    this.#releasing = true;
    remove();
    this.#releasing = false;
  }

  /** @internal `from` is the motion of a presentation that this one reverses. */
  _open(drive: { animated: boolean; velocity?: number; from?: Motion }): Promise<boolean> {
    if (this.#state === 'closed') return Promise.resolve(false);
    if (this._dismissal) {
      this.#state = 'opening';
      this._dismissal = null;
      this.#final = false;
    }
    this.#opened = this._motion.driveTo(1, drive);
    this._sync();
    return this.#opened;
  }

  /** @internal The first reason and value stand. */
  _close(dismissal: Dismissal, drive: { animated?: boolean; velocity?: number }): Promise<boolean> {
    if (this.#state === 'closed') return Promise.resolve(true);
    const stayed = this._stays;
    this._dismissal ??= dismissal;
    this.#final ||= dismissal.reason !== 'swipe';
    this.#state = 'closing';
    this.#guard.forget();
    if (stayed) this.#owner.willClose?.(this, drive.animated ?? true);
    if (this.#state !== 'closing') return Promise.resolve(false);
    const arrival = this._motion.driveTo(0, drive);
    this._sync();
    return arrival;
  }

  /** @internal Puts the panel where it belongs now. */
  _layOut(): void {
    const { room, progress } = this;
    const { pullLook, replaced, entry } = this._motion;
    if (this.state === 'closed') return;
    this._layer.frame = { x: 0, y: 0, ...room.size };
    const pose = guarded(() => checkPose(this.pose(room)));
    if (!pose || this.#state === 'closed') return;
    if (entry === 1) this.#restingFrame = pose.frame;
    const shown = pullLook ? pulledPose(pose, pullLook, progress, room) : pose;
    const faded = this._motion.fades ? fadedPose(shown, progress) : shown;
    this._layer.show(replaced ? { ...faded, hidesFrom: Infinity } : faded);
  }

  /** @internal Ends it at once. `reason` counts if it had none. */
  _end(reason: DismissalReason): void {
    if (this.#state === 'closed') return;
    const stayed = this._stays;
    this.#state = 'closed';
    this._dismissal ??= { reason, value: undefined };
    this.#guard.forget();
    this._motion.destroy();
    if (stayed) this.#owner.willClose?.(this, true);
    guarded(() => this.didClose());
    this.#owner.release(this);
    this.#owner.changed(this);
    this._layer.destroy();
    this.#resolveClosed(this._dismissal);
    this.#tellState();
  }

  #addGestures(): void {
    const { transition } = this._motion;
    addDismissGestures(this.panel, {
      settings: this,
      swipe: () => guarded(() => this.swipe(this.room)) ?? null,
      pullsItself: () => this._delegate.handlesPull?.() ?? false,
      travelTo: (edge) => travelTo(edge, this.#restingFrame, this.room),
      hold: () => this._hold(),
      mayBegin: () => this._mayBeginPull(),
      isLocked: () => this._stays && this._locked,
      progress: () => this.progress,
      scrub: (progress: number, at: PointData, downward: boolean) => {
        this._motion.scrub(progress, at, downward);
        return transition.held;
      },
      finish: (leaves, velocity) => {
        if (transition.held && !(leaves && this.requestDismissal('swipe', velocity)))
          this._letGo({ stays: true, velocity });
      },
      resume: () => this._letGo(),
    });
  }

  #poll(): void {
    if (!this.#container._clock?.dirty && this._delegate.pollsAtRest?.() === false) return;
    this.poll();
    if (this.hidesBehind === this.#hidBehind) return;
    this.#hidBehind = !this.#hidBehind;
    this._sync();
  }

  #tellState(): void {
    if (this.#toldState === this.#state) return;
    this.#toldState = this.#state;
    const states = this.#statesToTell;
    states.push(this.#state);
    // A listener may change the state again, and the others must still hear both in order.
    if (states.length > 1) return;
    for (const state of states) emitSafely(this, 'stateChange', state);
    states.length = 0;
  }

  #tappedOutside(): void {
    if (this.onTapOutside) this.onTapOutside();
    else if (this.dismissOnTapOutside) this.requestDismissal('tapOutside');
  }

  #deriveInput(): void {
    const active = this._stays;
    if (!this._layer.destroyed) this._layer.derive({ modal: active && this.modal, active });
  }

  /** @internal Derives all that is not geometry from the transition. It is safe to run at any moment. */
  _sync(): void {
    if (this.#state === 'closed') return;
    const { transition } = this._motion;
    if (this.#state === 'opening' && transition.appearance === 'appeared') this.#state = 'open';
    this.invalidatePose();
    this.#tellState();
    if (this.state !== 'closed') this.#owner.changed(this);
    const gone = this.#state === 'closing' && transition.appearance === 'disappeared';
    if (gone && !this.#owner.keeps) this._end('code');
  }
}

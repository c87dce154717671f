import { EventEmitter, type Container } from 'pixi.js';
import { guarded, report } from '../core/errors.js';
import { emitSafely } from '../core/events.js';
import { clamp } from '../core/math.js';
import { defineOptions } from '../core/options.js';
import { toDirectional } from '../layout/geometry.js';
import type { Clock } from '../motion/clock.js';
import { isAnimated, type CommandOptions } from '../motion/command.js';
import type { Motion } from '../motion/simulation.js';
import { springFromSettlingTime, type Spring } from '../motion/spring.js';
import type { Appearance } from '../views/environment.js';
import type { Scope } from '../views/scope.js';
import type { Theme } from '../views/theme.js';
import type { View } from '../views/view.js';
import type { Pose, Room } from './pose.js';
import { PresentationLayer } from './presentation-layer.js';
import { PRESENTATION_OPTIONS, type DismissalReason, type PresentationSettings } from './presentation-options.js';
import { Transition } from './transition.js';

export type PresentationState = 'opening' | 'open' | 'closing' | 'closed';

export interface Dismissal {
  readonly reason: DismissalReason;
  /** What was given to `dismiss`. */
  readonly value: unknown;
}

export interface PresentationEvents {
  /** The user tried to dismiss it, and `dismissible` or `shouldDismiss` refused. */
  dismissAttempt: [reason: DismissalReason];
}

/** @internal What keeps a presentation: a stack of them, or a curtain. */
export interface PresentationOwner {
  /** It only hides when it is dismissed, and can be opened again. */
  readonly keeps?: boolean;
  willClose?(presentation: Presentation, animated: boolean): void;
  changed(presentation: Presentation): void;
  /** It must take the controller back. */
  finished(presentation: Presentation): void;
}

export interface PresentationContext {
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
  createPresentation(context: PresentationContext): Made;
}

const byLayer = new WeakMap<Container, Presentation>();

/** The presentation that `node` is part of. */
export function presentationOf(node: Container | null): Presentation | null {
  while (node && !byLayer.has(node)) node = node.parent;
  return node && byLayer.get(node)!;
}

/** One showing of a controller, from `present` until it has gone. */
export abstract class Presentation extends EventEmitter<PresentationEvents> implements PresentationSettings {
  declare dismissible: boolean;
  declare shouldDismiss: PresentationSettings['shouldDismiss'];
  declare dismissOnSwipe: boolean;
  declare dismissOnTapOutside: boolean;
  declare onTapOutside: PresentationSettings['onTapOutside'];
  declare scrimColor: PresentationSettings['scrimColor'];
  declare scrimBlur: number;
  declare spring: PresentationSettings['spring'];
  declare theme: PresentationSettings['theme'];

  readonly controller: View;
  /** Resolves once, when it has gone, however that came about. */
  readonly closed: Promise<Dismissal>;
  /** @internal */
  readonly _layer: PresentationLayer;
  readonly #container: View;
  readonly #owner: PresentationOwner;
  readonly #transition = new Transition({
    clock: () => this.clock,
    onProgress: () => this.invalidatePose(),
    onAppearance: () => this.#sync(),
  });
  #resolveClosed!: (dismissal: Dismissal) => void;
  #opened = Promise.resolve(false);
  #state: PresentationState = 'opening';
  #dismissal: Dismissal | null = null;
  /** It is closing, and no finger may bring it back. */
  #final = false;
  /** The answer of `shouldDismiss` that is awaited. */
  #question: object | null = null;

  constructor({ controller, container, _owner }: PresentationContext, values: PresentationSettings) {
    super();
    this.controller = controller;
    this.closed = new Promise((resolve) => (this.#resolveClosed = resolve));
    this.#container = container;
    this.#owner = _owner;
    defineOptions(this, { name: 'Presentation', table: PRESENTATION_OPTIONS, values }, (key) => {
      if (key === 'theme' && this.#state !== 'closed') this._layer.refresh();
      this.invalidatePose();
    });
    this._layer = new PresentationLayer({
      settings: this,
      contentBackground: (theme) => this.contentBackground(theme),
      onFrame: () => this.poll(),
      onScrimTap: () => this.#tappedOutside(),
      onHostChange: () => this.#deriveInput(),
      onLost: () => this._end('destroyed'),
    });
    if (!_owner.keeps) byLayer.set(this._layer, this);
  }

  /** A finger that pulls it away leaves it `'open'` until it lets go. */
  get state(): PresentationState {
    return this.#state;
  }

  /** From 0, gone, to 1, in place. */
  get progress(): number {
    return clamp(this.#transition.progress, 0, 1);
  }

  /** Resolves to true once it is open, and to false if it is dismissed before that. */
  get opened(): Promise<boolean> {
    return this.#opened;
  }

  /** Closes it and those above it, whatever `dismissible` and `shouldDismiss` say. `closed` gives `value`. */
  dismiss(value?: unknown, options: CommandOptions = {}): Promise<boolean> {
    return this._close({ reason: 'code', value }, { animated: isAnimated('dismiss', options) });
  }

  /** The panel's frame and all else that moves, as of `entry`. */
  protected abstract pose(room: Room): Pose;

  /** Whether it keeps input from what is behind it while it is open. */
  protected get modal(): boolean {
    return true;
  }

  /** Runs on every frame, before layout. */
  protected poll(): void {}

  /** Runs once, as it is put on the stage. */
  protected willOpen(): void {}

  /** Runs once, before the panel is destroyed. */
  protected didClose(): void {}

  /** Runs whenever `entry`, the state or an option may have changed. */
  protected changed(): void {}

  protected contentBackground(theme: Theme): Theme['background'] {
    return theme.raisedBackground;
  }

  /** The view that `pose` places. Its children fill it. */
  protected get panel(): View {
    return this._layer.panel;
  }

  /** Holds the controller. It fills the panel, unless it is moved into a view of the style's own. */
  protected get content(): Scope {
    return this._layer.content;
  }

  protected get room(): Room {
    const container = this.#container;
    return {
      size: container.getSize(),
      safeArea: toDirectional(container.safeArea, container.direction),
      keyboard: container._environment.host?.keyboardOver(container) ?? 0,
      sizeClass: container.sizeClass,
    };
  }

  /** The progress, which a spring may carry a little past its ends. */
  protected get entry(): number {
    return this.#transition.progress;
  }

  /** `null` when motion should end at once. */
  protected get clock(): Clock | null {
    return this.spring.duration === 0 ? null : this.#container._motionClock;
  }

  protected get motionSpring(): Spring {
    return springFromSettlingTime(Math.max(1, this.spring.duration!), this.spring.dampingRatio);
  }

  protected invalidatePose(): void {
    if (this.#state === 'closed') return;
    this.#container._node.invalidateArrangement();
    this.changed();
    this.#deriveInput();
  }

  /** A finger has it. A command takes it back. */
  protected get held(): boolean {
    return this.#transition.held;
  }

  /** Stops it under a finger. Of those that are closing, only one that was swiped away can be caught. */
  protected hold(): void {
    if (this.#state !== 'closed' && !this.#final) this.#transition.hold();
  }

  protected scrub(progress: number): void {
    this.#transition.scrub(progress);
  }

  /** Lets go of it, to go on as it was, or with `stays` to stay open. `velocity` is in progress per second. */
  protected release({ stays = false, velocity = 0 } = {}): void {
    if (!this.held) return;
    if (this.#dismissal && stays) return void this._open({ animated: true, velocity });
    void this.#transition.driveTo(this.#dismissal ? 0 : 1, { spring: this.motionSpring, velocity });
    this.#sync();
  }

  /** The user's wish to dismiss it, subject to `dismissible` and `shouldDismiss`. Returns whether it is now closing. */
  protected requestDismissal(reason: DismissalReason, velocity?: number): boolean {
    const close = (speed?: number): void => void this._close({ reason, value: undefined }, { velocity: speed });
    const refuse = (): void => emitSafely(this, 'dismissAttempt', reason);
    if (this.#dismissal) close(velocity);
    else if (!this.dismissible) refuse();
    else if (!this.#question) {
      const question = (this.#question = {});
      const hear = (allowed: boolean | undefined, speed?: number): void => {
        if (question !== this.#question) return;
        this.#question = null;
        if (allowed && this.dismissible) close(speed);
        else refuse();
      };
      const answer = guarded(() => (this.shouldDismiss ? (this.shouldDismiss(reason) ?? true) : true));
      if (typeof answer !== 'object') hear(answer, velocity);
      else
        void Promise.resolve(answer)
          .then(
            (late) => late ?? true,
            (error) => void report(error),
          )
          .then(hear);
    }
    return this.#dismissal !== null;
  }

  /** @internal */
  get _appearance(): Appearance {
    return this.#transition.appearance;
  }

  /** @internal */
  get _motion(): Motion {
    return { position: this.entry, velocity: this.#transition.velocity };
  }

  /** @internal Takes the controller in. Nothing moves until `_open`. */
  _attach(): void {
    this._layer.content.addChild(this.controller);
    if (this.#state !== 'closed') this.willOpen();
  }

  /** @internal `from` is the motion of a presentation that it turns round. */
  _open({ animated, velocity, from }: { animated: boolean; velocity?: number; from?: Motion }): Promise<boolean> {
    if (this.#state === 'closed') return Promise.resolve(false);
    if (this.#dismissal) [this.#state, this.#dismissal, this.#final] = ['opening', null, false];
    if (from) {
      this.#transition.hold();
      this.#transition.scrub(from.position);
    }
    const drive = { spring: this.motionSpring, animated, velocity: from?.velocity ?? velocity };
    this.#opened = this.#transition.driveTo(1, drive);
    this.#sync();
    return this.#opened;
  }

  /** @internal The first reason and value stand. */
  _close(
    dismissal: Dismissal,
    { animated = true, velocity }: { animated?: boolean; velocity?: number },
  ): Promise<boolean> {
    if (this.#state === 'closed') return Promise.resolve(true);
    const wasOpen = this.#dismissal === null;
    this.#dismissal ??= dismissal;
    this.#final ||= dismissal.reason !== 'swipe';
    [this.#state, this.#question] = ['closing', null];
    if (wasOpen) this.#owner.willClose?.(this, animated);
    if (this.#state !== 'closing') return Promise.resolve(false);
    const arrival = this.#transition.driveTo(0, { spring: this.motionSpring, animated, velocity });
    this.#sync();
    return arrival;
  }

  /** @internal Puts the panel where it belongs now. */
  _layOut(): void {
    const pose = guarded(() => this.pose(this.room));
    if (this.#state === 'closed') return;
    this._layer.frame = { x: 0, y: 0, ...this.#container.getSize() };
    if (pose) this._layer.show(pose);
  }

  /** @internal Ends it at once. `reason` counts if it had none. */
  _end(reason: DismissalReason): void {
    if (this.#state === 'closed') return;
    const wasOpen = this.#dismissal === null;
    [this.#state, this.#question] = ['closed', null];
    this.#dismissal ??= { reason, value: undefined };
    this.#transition.destroy();
    if (wasOpen) this.#owner.willClose?.(this, true);
    guarded(() => this.didClose());
    this.#owner.finished(this);
    this._layer.destroy();
    this.#resolveClosed(this.#dismissal);
  }

  #tappedOutside(): void {
    if (this.onTapOutside) this.onTapOutside();
    else if (this.dismissOnTapOutside) this.requestDismissal('tapOutside');
  }

  #deriveInput(): void {
    const active = this.#dismissal === null;
    if (!this._layer.destroyed) this._layer.derive({ modal: active && this.modal, active });
  }

  /** Derives all that is not geometry from the transition. It is safe to run at any moment. */
  #sync(): void {
    if (this.#state === 'closed') return;
    if (this.#state === 'opening' && this._appearance === 'appeared') this.#state = 'open';
    this.invalidatePose();
    if (this.state !== 'closed') this.#owner.changed(this);
    const gone = this.#state === 'closing' && this._appearance === 'disappeared';
    if (gone && !this.#owner.keeps) this._end('code');
  }
}

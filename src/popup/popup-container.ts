import type { DestroyOptions } from 'pixi.js';
import { checkUnused, Controller, type ControllerOptions } from '../controllers/controller.js';
import type { Dock } from '../controllers/dock.js';
import { EdgeFade } from '../controllers/edge-fade.js';
import { Transition } from '../controllers/transition.js';
import { guarded, reject, VitrineError } from '../core/errors.js';
import { clamp } from '../core/math.js';
import { addMember } from '../input/members.js';
import { boundsOf, toDirectional, type Size } from '../layout/geometry.js';
import { isAnimated, type CommandOptions } from '../motion/command.js';
import { springFromSettlingTime } from '../motion/spring.js';
import type { Environment } from '../views/environment.js';
import { View } from '../views/view.js';
import { PopupDrag } from './popup-drag.js';
import { restingBar } from './popup-geometry.js';
import { PopupItem } from './popup-item.js';
import { PopupLayers } from './popup-layers.js';

declare module '../controllers/controller.js' {
  interface Controller {
    /** What a `PopupContainer`'s bar shows for this controller. It can be replaced at any time. */
    popupItem?: PopupItem | null;
  }
}

/** Where the popup is, or is on its way to. */
export type PopupState = 'hidden' | 'bar' | 'open';

export type PopupContainerOptions = ControllerOptions;

const SPRING = springFromSettlingTime(500);
const GESTURE_CLOSE_SPRING = springFromSettlingTime(500, 0.87);
/** How long the bar waits for a fully open popup to close before it leaves, in milliseconds. */
const CLOSE_BEFORE_LEAVING = 220;

function checkItem(item: unknown): void {
  if (item && !(item instanceof PopupItem)) reject('Controller: popupItem', item, 'a PopupItem');
}

/** Floats a bar over its content, above a tab bar if there is one. The bar opens into a controller that fills the view. */
export class PopupContainer extends Controller {
  readonly #fade = this._addPart(new EdgeFade());
  readonly #layers = this._addPart(
    new PopupLayers({
      onBarPress: () => void (this.#state === 'hidden' || this.open()),
      onClose: () => void this.close(),
    }),
  );
  readonly #bar = this.#layers.bar;
  readonly #card = this.#layers.card;
  readonly #presence = this.#createTransition();
  readonly #openness = this.#createTransition();
  #state: PopupState = 'hidden';
  #presented: Controller | null = null;
  #docked: Dock | null = null;
  #travel = 1;
  #checkedItem: unknown;
  #stopObserving: (() => void) | undefined;

  constructor(options: PopupContainerOptions = {}) {
    super({ label: 'PopupContainer', background: null, ...options });
    const drag = new PopupDrag({
      transition: this.#openness,
      travel: () => this.#travel,
      enabled: () => this.#state !== 'hidden',
      finish: (open, velocity) => {
        this.#state = open ? 'open' : 'bar';
        void this.#openness.driveTo(open ? 1 : 0, { spring: open ? SPRING : GESTURE_CLOSE_SPRING, velocity });
        this.#sync();
      },
    });
    addMember(this.#bar, drag);
    addMember(this.#card, drag);
    // The controller was destroyed, or taken elsewhere.
    this.#card.on('childRemoved', (child) => {
      child.scale.set(1);
      if (child !== this.#presented) return;
      this.#release();
      void this.dismissBar();
    });
  }

  /** The target: it changes when a command is called or a finger lets go, not when the motion ends. */
  get state(): PopupState {
    return this.#state;
  }

  /** From 0, the bar, to 1, open. */
  get progress(): number {
    return clamp(this.#openness.progress, 0, 1);
  }

  /** The bar, for its look: `material`, `background`, `border`, `shadow`. */
  get bar(): View {
    return this.#bar;
  }

  /** The grabber at the top of the open popup. Hide it to place a close button of your own. */
  get closeButton(): View {
    return this.#card.closeButton;
  }

  /** The controller behind the bar, until the bar has left. */
  get popupContent(): Controller | null {
    return this.#presented;
  }

  /**
   * Shows the bar with `controller.popupItem`. Another controller is replaced in place, and a bar that is leaving
   * turns round. The controller stays the caller's: it is removed when the bar has left, never destroyed.
   */
  presentBar(controller: Controller, options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('presentBar', options);
    const turnsRound = this.#state === 'hidden' && controller !== null && controller === this.#presented;
    if (!turnsRound) checkUnused('presentBar: the controller', controller, this);
    checkItem(controller.popupItem);
    if (this.destroyed) return Promise.resolve(false);

    if (this.#state === 'hidden') this.#state = 'bar';
    this.#presented = controller;
    if (!turnsRound) controller._lifeCycle.setOwn('disappeared');
    const arrival = this.#presence.driveTo(1, { spring: SPRING, animated });
    this.#sync();
    return arrival.then((arrived) => arrived && controller === this.#presented);
  }

  /** Grows the bar into its controller. Throws if there is no bar. */
  open(options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('open', options);
    if (this.destroyed) return Promise.resolve(false);
    if (this.#state === 'hidden') {
      throw new VitrineError('open: there is no bar to open. Call presentBar(controller) first.');
    }
    return this.#moveTo('open', animated);
  }

  /** Shrinks the open popup back into the bar. */
  close(options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('close', options);
    if (this.destroyed) return Promise.resolve(false);
    return this.#state === 'hidden' ? Promise.resolve(true) : this.#moveTo('bar', animated);
  }

  /** Takes the bar away. An open popup closes first. */
  dismissBar(options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('dismissBar', options);
    if (this.destroyed) return Promise.resolve(false);
    const delay = animated ? CLOSE_BEFORE_LEAVING * this.progress : 0;
    const closing = this.#moveTo('hidden', animated);
    // Closing ran the user's listeners, and the latest request wins.
    if (this.#state !== 'hidden' || this.destroyed) return Promise.resolve(false);
    const leaving = this.#presence.driveTo(0, { spring: SPRING, animated, delay });
    this.#sync();
    return leaving.then((left) => left && closing);
  }

  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return;
    this.#state = 'hidden';
    this.#presence.destroy();
    this.#openness.destroy();
    this.#release();
    if (this.destroyed) return;
    this.#docked?.follow({ accessory: 0, retraction: 0 });
    if (this.content) this.content.renderable = true;
    super.destroy(options);
  }

  protected override arrange(size: Size): void {
    const safeArea = toDirectional(this.safeArea, this.direction);
    const dock = super._dock();
    const floor = dock?.extent(size, safeArea) ?? safeArea.bottom;
    const resting = restingBar(size, safeArea, floor);
    const presence = clamp(this.#presence.progress, 0, 1);
    const pose = this.#layers.pose({
      size,
      safeArea: this.safeArea,
      bar: resting.frame,
      presence,
      openness: this.#openness.progress,
    });
    this.#travel = Math.max(1, resting.frame.y);

    const accessory = resting.accessory * presence;
    if (dock !== this.#docked) this.#docked?.follow({ accessory: 0, retraction: 0 });
    this.#docked = dock;
    dock?.follow({ accessory, retraction: pose.retraction });
    const underBar = { ...this.safeArea, bottom: safeArea.bottom + (dock ? 0 : accessory) };
    if (this.content instanceof View) this.place(this.content, boundsOf(size), underBar);
    // A dock has a fade of its own.
    const screen = this.content instanceof Controller ? this.content._frontScreen() : this.content;
    this.#fade.match(dock || presence === 0 ? null : screen);
    this.#fade.alpha = presence;
    this.place(this.#fade, { x: 0, y: size.height - underBar.bottom, width: size.width, height: underBar.bottom });
    this.place(this.#layers, boundsOf(size));
    this.#hideWhatIsCovered();
  }

  /** @internal */
  override _isOpaque(): boolean {
    return super._isOpaque() || this._isOpaqueWith(this.progress === 1 ? this.#presented : null);
  }

  /** @internal A popup bar is no dock for another. */
  override _dock(): null {
    return null;
  }

  /** @internal */
  override _environmentChanged(previous: Environment): void {
    const { host } = this._environment;
    if (host === previous.host) return;
    previous.host?.modals.delete(this);
    this.#stopObserving?.();
    this.#stopObserving = host?.clock.observe(() => this.#followContent());
    this.#syncModality();
  }

  /** Open, or being opened by a command or a finger. */
  get #engaged(): boolean {
    return this.#state === 'open' || this.#openness.appearance === 'appearing';
  }

  get #gone(): boolean {
    const atRest = this.#presence.appearance === 'disappeared' && this.#openness.appearance === 'disappeared';
    return this.#state === 'hidden' && atRest;
  }

  #createTransition(): Transition {
    return new Transition({
      clock: () => this._motionClock,
      onProgress: () => this._node.invalidateArrangement(),
      onAppearance: () => this.#sync(),
    });
  }

  #moveTo(state: PopupState, animated: boolean): Promise<boolean> {
    this.#state = state;
    const arrival = this.#openness.driveTo(state === 'open' ? 1 : 0, { spring: SPRING, animated });
    this.#sync();
    return arrival;
  }

  /** Derives all that is not geometry from the state and the two transitions. It is safe to run at any moment. */
  #sync(): void {
    if (this.destroyed) return;
    const { appearance } = this.#openness;
    const leaving = this.#state === 'hidden';
    this.#layers.derive({ bar: !this.#gone, card: appearance !== 'disappeared', engaged: this.#engaged, leaving });
    this._node.invalidateArrangement();
    this.#syncModality();
    this.#followContent();
    this.#card.slot.set(this.#presented?.destroyed ? null : this.#presented);
    // Each step from here on runs listeners, so it asks for the state afresh.
    if (this.#presented?.parent === this.#card) this.#presented._lifeCycle.setOwn(this.#openness.appearance);
    if (this.#gone) this.#release();
  }

  #syncModality(): void {
    const modals = this._environment.host?.modals;
    if (this.#engaged) modals?.add(this);
    else modals?.delete(this);
  }

  /** `popupItem` is a plain field and the background may be anything, so both are looked at on every frame. */
  #followContent(): void {
    const controller = this.#presented;
    if (!controller) return;
    const item: unknown = controller.popupItem;
    if (item !== this.#checkedItem) guarded(() => checkItem((this.#checkedItem = item)));
    this.#bar.show(item instanceof PopupItem ? item : null, controller.title);
    if (this.#card.visible) this.#hideWhatIsCovered();
  }

  #hideWhatIsCovered(): void {
    const shows = !this.#layers.hideWhatIsCovered();
    if (this.content) this.content.renderable = shows;
    this.#fade.renderable = shows;
  }

  #release(): void {
    this.#presented = null;
    if (this.#presence.appearance === 'disappeared') this.#bar.show(null, '');
    this.#card.slot.set(null);
  }
}

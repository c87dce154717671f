import type { DestroyOptions } from 'pixi.js';
import { checkUnused, Controller, type ControllerOptions } from '../controllers/controller.js';
import type { Dock } from '../controllers/dock.js';
import { Transition } from '../controllers/transition.js';
import { reject, VitrineError } from '../core/errors.js';
import { clamp, mix } from '../core/math.js';
import { addMember } from '../input/members.js';
import { boundsOf, toDirectional, type Size } from '../layout/geometry.js';
import { isAnimated, type CommandOptions } from '../motion/command.js';
import type { Clock } from '../motion/clock.js';
import { springFromSettlingTime } from '../motion/spring.js';
import type { Environment } from '../views/environment.js';
import { View } from '../views/view.js';
import { PopupBar } from './popup-bar.js';
import { PopupCard } from './popup-card.js';
import { PopupDrag } from './popup-drag.js';
import { cardFrame, restingBar } from './popup-geometry.js';
import { PopupItem } from './popup-item.js';
import { PopupPoses } from './popup-poses.js';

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

/** Floats a bar over its content, above a tab bar if there is one. The bar opens into a controller that fills the view. */
export class PopupContainer extends Controller {
  readonly #scrim = this._addPart(new View({ label: 'Scrim', background: '#000000' }));
  readonly #bar = this._addPart(new PopupBar(() => void (this.#state === 'hidden' || this.open())));
  readonly #card = this._addPart(new PopupCard(() => void this.close()));
  readonly #poses = new PopupPoses();
  readonly #presence = this.#createTransition();
  readonly #openness = this.#createTransition();
  #state: PopupState = 'hidden';
  #presented: Controller | null = null;
  #docked: Dock | null = null;
  #travel = 1;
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
    this.#bar.visible = this.#card.visible = this.#scrim.visible = false;
    // The controller was destroyed, or taken elsewhere.
    this.#card.on('childRemoved', (child) => {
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
    const item: unknown = controller.popupItem;
    if (item && !(item instanceof PopupItem)) reject('presentBar: popupItem', item, 'a PopupItem');
    if (this.destroyed) return Promise.resolve(false);

    if (this.#state === 'hidden') this.#state = 'bar';
    const previous = this.#presented;
    this.#presented = controller;
    if (!turnsRound) controller._lifeCycle.setOwn('disappeared');
    const arrival = this.#presence.driveTo(1, { spring: SPRING, animated });
    if (previous && !turnsRound) previous.scale.set(1);
    if (controller === this.#presented) this.#card.slot.set(controller);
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
    this.#poses.destroy();
    if (this.content) this.content.renderable = true;
    super.destroy(options);
  }

  protected override arrange(size: Size): void {
    const { safeArea, content } = this;
    const dock = super._dock();
    const floor = dock?.extent(size, safeArea.bottom) ?? safeArea.bottom;
    const resting = restingBar(size, toDirectional(safeArea, this.direction), floor);
    const presence = clamp(this.#presence.progress, 0, 1);
    const entry = this.#poses.entry.at(presence);
    const pose = this.#poses.opening.at(this.progress);
    this.#travel = Math.max(1, resting.frame.y);

    const accessory = resting.accessory * presence;
    if (dock !== this.#docked) this.#docked?.follow({ accessory: 0, retraction: 0 });
    this.#docked = dock;
    dock?.follow({ accessory, retraction: pose.widening });
    const underBar = { ...safeArea, bottom: safeArea.bottom + (dock ? 0 : accessory) };
    if (content instanceof View) this.place(content, boundsOf(size), underBar);

    const frame = cardFrame(resting.frame, size, this.#openness.progress, pose.widening);
    const rise = entry.drop * (1 - this.progress);
    for (const view of [this.#bar, this.#card]) {
      this.place(view, { ...frame, y: frame.y + rise });
      view.cornerRadius = pose.radius;
    }
    this.#bar.origin.set(frame.width / 2, frame.height / 2);
    this.#bar.scale.set(mix(entry.scale, 1, this.progress));
    this.#bar.alpha = entry.alpha;
    this.#bar.pose({ restingWidth: resting.frame.width, contentsAlpha: entry.contentsAlpha * pose.barContentsAlpha });
    this.#card.alpha = entry.alpha * pose.contentAlpha;
    this.#card.pose({ size, safeArea }, pose.notch);
    this.place(this.#scrim, boundsOf(size));
    this.#scrim.alpha = pose.dim;
    this.#hideWhatIsCovered();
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

  #createTransition(): Transition {
    return new Transition({
      clock: (): Clock | null => (this._environment.reducedMotion ? null : this._clock),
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
    const gone =
      this.#state === 'hidden' && this.#presence.appearance === 'disappeared' && appearance === 'disappeared';
    const engaged = this.#state === 'open' || appearance === 'appearing';
    this.#bar.visible = !gone;
    this.#bar.eventMode = this.#state === 'hidden' ? 'none' : 'static';
    this.#card.visible = this.#scrim.visible = appearance !== 'disappeared';
    this.#card.interactiveChildren = engaged;
    this.#scrim.eventMode = engaged ? 'passive' : 'none';
    this._node.invalidateArrangement();
    this.#syncModality();
    this.#followContent();
    if (this.#presented?.parent === this.#card) this.#presented._lifeCycle.setOwn(appearance);
    if (gone && this.#state === 'hidden') this.#release();
  }

  #syncModality(): void {
    const modals = this._environment.host?.modals;
    if (this.#state === 'open' || this.#openness.appearance === 'appearing') modals?.add(this);
    else modals?.delete(this);
  }

  /** `popupItem` is a plain field and the background may be anything, so both are looked at on every frame. */
  #followContent(): void {
    const controller = this.#presented;
    if (!controller) return;
    this.#bar.show(controller.popupItem instanceof PopupItem ? controller.popupItem : null, controller.title);
    if (this.#card.visible) this.#hideWhatIsCovered();
  }

  #hideWhatIsCovered(): void {
    const solid = this.#card.visible && this.#card.alpha === 1 && (this.#presented?._isOpaque() ?? false);
    const covered = solid && this.progress === 1;
    this.#card.eventMode = this.#state === 'hidden' || this.#card.alpha === 0 ? 'none' : 'static';
    this.#bar._setCovered(solid);
    this.#bar.renderable = this.#scrim.renderable = !covered;
    if (this.content) this.content.renderable = !covered;
  }

  #release(): void {
    const controller = this.#presented;
    this.#presented = null;
    if (this.#presence.appearance === 'disappeared') this.#bar.show(null, '');
    if (!controller) return;
    controller.scale?.set(1);
    if (controller.parent === this.#card) controller.removeFromParent();
  }
}

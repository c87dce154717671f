import type { DestroyOptions } from 'pixi.js';
import { checkBoolean, checkKeys } from '../../foundation/core/checks.js';
import { guarded, reject, VitrineError } from '../../foundation/core/errors.js';
import { emitSafely, type Listen } from '../../foundation/core/events.js';
import { adoptClassFields, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { pickOptions } from '../../foundation/core/options.js';
import { checkDetentKey, type DetentKey } from '../../foundation/layout/detents.js';
import { boundsOf, type Size } from '../../foundation/layout/geometry.js';
import { isAnimated, type CommandOptions } from '../../foundation/physics/command.js';
import { setContainerDelegate, type ContainerDelegate } from '../../runtime/controllers/container-delegate.js';
import { backActionsOf } from '../../runtime/controllers/containment.js';
import { Controller } from '../../runtime/controllers/controller.js';
import type { BackAction } from '../../runtime/controllers/presentation/presentation-types.js';
import { giveFeedback } from '../../views/controls/feedback.js';
import type { Environment } from '../../views/environment.js';
import { onEachFrame, watchFields } from '../../views/lifetime/host-effects.js';
import { View } from '../../views/view.js';
import { PopupLayers } from './layers/popup-layers.js';
import type { PopupItem } from './model/popup-item.js';
import { checkItem, PopupItems } from './model/popup-items.js';
import {
  POPUP_OPTIONS,
  type PopupContainerEvents,
  type PopupContainerOptions,
  type PopupSettings,
  type PopupState,
} from './model/popup-options.js';
import { PopupAnnouncer, type PopupMoveEvent } from './popup-announcer.js';
import { PopupContent } from './popup-content.js';
import { addPopupGestures, vibrate } from './popup-gestures.js';
import { PopupLayout } from './popup-layout.js';
import { PopupMotion } from './popup-motion.js';

/** From here on the content lies under the status bar. */
const REACHES_TOP = 0.96;

export interface PopupContainer extends PopupSettings {}

/** Shows a bar over its content, on whatever bar that has at its bottom. The bar opens into a controller. */
export class PopupContainer extends Controller {
  static {
    defineOptions(this, 'PopupContainer', POPUP_OPTIONS);
  }

  declare on: Listen<this, PopupContainerEvents>;
  declare once: Listen<this, PopupContainerEvents>;
  /** @internal Run on every frame on which anything may have changed. */
  readonly _watchers = new Set<() => void>();

  readonly #content = new PopupContent();
  readonly #items = new PopupItems();
  readonly #layers = new PopupLayers({
    onPress: () => {
      const opensOnTap = this.#layers.customBar?.customBarOptions?.tap !== false;
      if (opensOnTap && this.#motion.state !== 'hidden') void this.open();
    },
    onClose: () => void this.close(),
    pages: () => this.#items.pages,
    neighbour: (side) => this.#items.neighbour(side),
    onTurn: () => this.haptics && vibrate('page'),
    commit: (item) => (this.item = item),
  });
  readonly #motion = new PopupMotion(this, {
    onProgress: (opens) => {
      this._node.invalidateArrangement();
      if (!opens) return;
      this.#followFlight();
      emitSafely(this, 'progress', this.progress);
    },
    onChange: () => this.#sync(),
  });
  readonly #layout: PopupLayout = new PopupLayout(this, this.#layers, this.#motion);
  readonly #announcer = new PopupAnnouncer((event) => this.#announce(event));

  constructor(options: PopupContainerOptions = {}) {
    const values = pickOptions('PopupContainer', POPUP_OPTIONS, options ?? {});
    super({ label: 'PopupContainer', background: null, ...options });
    Object.assign(
      optionsOf(this, POPUP_OPTIONS, () => this.#takeOptions()),
      values,
    );
    this._addPart(this.#layout.fade);
    this._addPart(this.#layers);
    addPopupGestures(this.#layers, this.#motion, this, () => ({ bar: this.#layout.barExtent, whole: this.height }));
    setContainerDelegate(this, this.#createDelegate());
    // The controller was destroyed, or taken elsewhere.
    this.#layers.card.on('childRemoved', (child) => {
      child.scale.set(1);
      if (child !== this.#presented) return;
      this.#content.disown();
      this.#release();
      void this.dismissBar();
    });
    onEachFrame(this, () => this.#poll());
    watchFields(this, this.#items, ['shown', 'shownProgress']);
    this.#takeOptions();
  }

  /** The target: it changes when a command is called or a finger lets go, not when the motion ends. */
  get state(): PopupState {
    return this.#motion.state;
  }

  /** From 0, the bar, to 1, open. */
  get progress(): number {
    return this.#motion.progress;
  }

  /** The one that it is open at, or will open at. */
  get detent(): DetentKey {
    return this.#motion.detents.key;
  }

  /** The bar, as a view. */
  get bar(): View {
    return this.#layers.bar;
  }

  /** The button that closes the open popup, for its `accessibility` and the like. */
  get closeButton(): View {
    return this.#layers.card.closeButton;
  }

  /** The controller behind the bar, until the bar has left. */
  get popupContent(): Controller | null {
    return this.#presented;
  }

  /** What the bar shows. Setting it sets the content's `popupItem`, unless there is a data source. */
  get item(): PopupItem | null {
    return this.#items.current(this.dataSource, this.#presented);
  }

  set item(item: PopupItem) {
    if (!checkItem('PopupContainer: item', item)) reject('PopupContainer: item', item, 'a PopupItem');
    if (this.dataSource) this.#items.choose(item);
    else if (this.#presented) this.#presented.popupItem = item;
    else
      throw new VitrineError(
        'PopupContainer: item cannot be set with no bar and no data source. Call presentBar first.',
      );
    this.#followContent();
  }

  /** Whether the bar lies beside a minimised tab bar. It stays false where it cannot. */
  get minimized(): boolean {
    return this.#layout.minimizer.minimized;
  }

  set minimized(minimized: boolean) {
    const wanted =
      checkBoolean('PopupContainer: minimized', minimized) &&
      this.#motion.state !== 'hidden' &&
      this.#layout.canMinimize;
    if (wanted === this.minimized || this.destroyed) return;
    this.#layout.minimizer.moveTo(wanted);
    emitSafely(this, 'minimizedChange', wanted);
  }

  /**
   * Shows the bar, and with `open` opens it in the same motion. Another controller is replaced in place, and a bar that
   * is leaving reverses. An instance stays the caller's; what a factory makes is destroyed once it has left.
   */
  presentBar(
    screen: Controller | (() => Controller),
    options: CommandOptions & { open?: boolean } = {},
  ): Promise<boolean> {
    const { open = false, ...rest } = checkKeys('presentBar: options', options, ['animated', 'open']);
    const animated = isAnimated('presentBar', rest);
    checkBoolean('presentBar: open', open);
    adoptClassFields(this);
    const controller = this.#content.take(screen, this, this.state === 'hidden');
    if (!controller) return Promise.resolve(false);
    const arrivals = [this.#motion.showBar(animated)];
    if (open && controller === this.#presented && this.state !== 'hidden') arrivals.push(this.open({ animated }));
    return Promise.all(arrivals).then((arrived) => arrived.every(Boolean) && controller === this.#presented);
  }

  /** Grows the bar into its controller, or moves that to another `detent`. Throws if there is no bar. */
  open(options: CommandOptions & { detent?: DetentKey } = {}): Promise<boolean> {
    const { detent, ...rest } = checkKeys('open: options', options, ['animated', 'detent']);
    const animated = isAnimated('open', rest);
    if (this.destroyed) return Promise.resolve(false);
    if (this.#motion.state === 'hidden')
      throw new VitrineError('open: there is no bar to open. Call presentBar(controller) first.');
    const { detents } = this.#motion;
    if (detent === undefined) detents.moveHome({ velocity: 0 });
    const atDetent =
      detent !== undefined &&
      detents.moveTo(checkDetentKey('open: detent', detent, this.detents), { animated: animated && this.progress > 0 });
    const opening = this.#motion.moveTo('open', animated);
    return atDetent ? Promise.all([atDetent, opening]).then((arrived) => arrived.every(Boolean)) : opening;
  }

  /** Shrinks the open popup back into the bar. */
  close(options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('close', options);
    if (this.destroyed) return Promise.resolve(false);
    return this.#motion.state === 'hidden' ? Promise.resolve(true) : this.#motion.moveTo('bar', animated);
  }

  /** Takes the bar away. An open popup closes first. */
  dismissBar(options: CommandOptions = {}): Promise<boolean> {
    return this.#motion.dismissBar(isAnimated('dismissBar', options));
  }

  /** Pages to the data source's item after, or with −1 before. Resolves to false at an end. */
  turnPage(direction: 1 | -1 = 1, options: CommandOptions = {}): Promise<boolean> {
    if (direction !== 1 && direction !== -1) reject('turnPage: the direction', direction, '1 or -1');
    const animated = isAnimated('turnPage', options);
    return this.destroyed || !this.item ? Promise.resolve(false) : this.#layers.titles.turn(direction, animated);
  }

  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return;
    this.#motion.destroy();
    this.#layout.minimizer.destroy();
    this.#layers.titles.abandonTurn();
    this.#release();
    this.#content.sweep(this.#layers.card);
    if (this.destroyed) return;
    this.#layout.undock();
    if (this.content) this.content.renderable = true;
    super.destroy(options);
  }

  protected override arrange(size: Size): void {
    const { content, safeArea } = this;
    this.#updateBar();
    const bottom = safeArea.bottom + this.#layout.pose();
    if (content instanceof View) this.place(content, boundsOf(size), { ...safeArea, bottom });
    this.place(this.#layout.fade, { x: 0, y: size.height - bottom, width: size.width, height: bottom });
    this.place(this.#layers, boundsOf(size));
  }

  /** @internal */
  override _didLayOut(): void {
    this.#layout.followObstacles();
  }

  /** @internal */
  override _isOpaque(): boolean {
    return super._isOpaque() || this._isOpaqueWith(this.#layers.fullyOpen ? this.#presented : null);
  }

  /** @internal */
  override _dismiss(): void {
    void this.close({ animated: false });
  }

  /** @internal */
  override _reset(): void {
    this.minimized = false;
    this.#layout.minimizer.moveTo(false, false);
  }

  /** @internal */
  override _environmentChanged(previous: Environment): void {
    const { host } = this._environment;
    if (host === previous.host) return;
    previous.host?.modals.delete(this);
    this.#syncModality();
  }

  get #presented(): Controller | null {
    return this.#content.current;
  }

  #createDelegate(): ContainerDelegate {
    const behind = (): Controller[] => (this.content instanceof Controller ? [this.content] : []);
    const coversTop = (): boolean =>
      this.progress >= REACHES_TOP && this.#motion.detents.position.raw >= this.height * REACHES_TOP;
    return {
      visibleChildren: () => (this.#presented && coversTop() ? [this.#presented] : behind()),
      blend: (valueOf) => behind().reduce((_, content) => valueOf(content, []), 0),
      backActions: (_, pops) => {
        const actionsOf = (controller: Controller | null | undefined): BackAction[] =>
          controller ? backActionsOf(controller, pops) : [];
        const own = this.state === 'open' ? [...actionsOf(this.#presented), () => void this.close()] : [];
        return [...own, ...actionsOf(behind()[0])];
      },
    };
  }

  #followFlight(): void {
    this.#layers.flight.follow(this.#motion.fades ? null : this.#motion.openness);
  }

  #takeOptions(): void {
    if (this.destroyed) return;
    this.#layers.card.showCloseButton(this);
    this.#layers.bar.custom.set(this.customBar?.destroyed ? null : this.customBar);
    if (!this.minimizesOnScroll) this.minimized = false;
    this.#layout.measureDetents();
    this.#sync();
  }

  /** Derives all that is not geometry from the state and the transitions. It is safe to run at any moment. */
  #sync(): void {
    if (this.destroyed) return;
    const { openness, presence } = this.#motion;
    const { card } = this.#layers;
    this.#motion.forgetEnded();
    this.#layout.updateLayers();
    this.#followFlight();
    this._node.invalidateArrangement();
    this.#syncModality();
    // Each step from here on runs listeners, so it asks for the state afresh.
    this.#announcer.announceStarts((move) =>
      this.#motion.state === 'open' || (move === 'bar' && this.#motion.state === 'bar') ? 1 : 0,
    );
    if (this.destroyed) return;
    this.#followContent();
    card.slot.set(this.#presented?.destroyed ? null : this.#presented);
    if (this.#presented?.parent === card) this.#presented._lifeCycle.setOwn(openness.appearance);
    this.#layers.customBar?._lifeCycle.setOwn(presence.appearance);
    if (this.#motion.state === 'hidden') this.minimized = false;
    if (this.#motion.gone) this.#release();
    this.#announcer.announceEnds({ bar: presence, popup: openness });
    this.#content.sweep(card);
  }

  #announce(event: PopupMoveEvent): void {
    if (this.haptics && (event === 'willOpen' || event === 'willClose'))
      vibrate(event === 'willOpen' ? 'open' : 'close');
    if (event === 'willOpen' || event === 'willClose') giveFeedback(this, event === 'willOpen' ? 'open' : 'close');
    const subject = this.#content.last;
    if (event === 'didDismissBar' && !this.#presented) this.#content.last = null;
    emitSafely(this, event, ...(event.endsWith('Bar') ? [] : [subject]));
  }

  #syncModality(): void {
    const modals = this._environment.host?.modals;
    if (this.#motion.engaged) modals?.add(this);
    else modals?.delete(this);
  }

  /** Items, docks and backgrounds are plain fields that may change unannounced, so they are looked at on every frame. */
  #poll(): void {
    if (!this._clock?.dirty) return;
    for (const watch of this._watchers) guarded(watch);
    if (!this.#presented) return;
    this.#followContent();
    if (this.destroyed) return;
    this.#layout.poll();
    const request =
      this.minimizesOnScroll && !this.#layers.card.visible ? this.#layout.minimizer.requestOf(this.content) : null;
    if (request !== null || this.minimized) this.minimized = request ?? !this.#layout.docking.dock?.takeExpandRequest();
  }

  #updateBar(): void {
    // A bar that is leaving goes on showing what it did.
    if (!this.#presented && this.#motion.presence.appearance !== 'disappeared') return;
    if (this.#layout.updateBar(this.item, this.#presented?.title ?? '')) this._node.invalidateArrangement();
  }

  #followContent(): void {
    const { item } = this;
    const listeners = [this.#presented, this.#layers.customBar];
    this.#updateBar();
    this.#items.announce(this, item, listeners);
  }

  #release(): void {
    this.#content.current = null;
    this.#layers.card.slot.set(null);
    if (!this.destroyed) this.#followContent();
  }
}

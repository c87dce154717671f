import type { DestroyOptions } from 'pixi.js';
import { Controller } from '../controllers/controller.js';
import type { BackAction } from '../controllers/presentation/presentation-types.js';
import { CROSS_FADE } from '../controllers/transitions/screen-transition.js';
import { Transition } from '../controllers/transitions/transition.js';
import { checkBoolean, checkKeys } from '../core/checks.js';
import { guarded, reject, VitrineError } from '../core/errors.js';
import { emitSafely, type Listen } from '../core/events.js';
import { adoptClassFields, defineOptions, optionsOf } from '../core/live-options.js';
import { clamp } from '../core/math.js';
import { pickOptions } from '../core/options.js';
import type { DetentKey } from '../layout/detents.js';
import { boundsOf, type Size } from '../layout/geometry.js';
import { isAnimated, type CommandOptions } from '../motion/command.js';
import { springFromSettlingTime } from '../motion/spring.js';
import type { Environment } from '../views/environment.js';
import { View } from '../views/view.js';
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
import { addPopupGestures, SWIPE_TRAVEL, vibrate } from './popup-gestures.js';
import { PopupMinimizer } from './popup-minimizer.js';
import { PopupReach } from './popup-detents.js';
import { PopupLayout } from './popup-layout.js';

const SPRING = springFromSettlingTime(500);
const GESTURE_CLOSE_SPRING = springFromSettlingTime(500, 0.87);
/** How long the bar waits for a fully open popup to close before it leaves, in milliseconds. */
const CLOSE_BEFORE_LEAVING = 220;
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
    onPress: () =>
      void (this.#state === 'hidden' || this.#layers.bar.custom.node?.customBarOptions?.tap === false || this.open()),
    onClose: () => void this.close(),
    contextMenu: () => this.onContextMenu && (() => this.onContextMenu?.(this.bar)),
    pages: () => this.#items.pages,
    neighbour: (side) => this.#items.neighbour(side),
    onTurn: () => this.haptics && vibrate('page'),
    commit: (item) => (this.item = item),
  });
  readonly #layout = new PopupLayout(this, this.#layers);
  readonly #presence = this.#createTransition({ navigates: false });
  readonly #openness = this.#createTransition({ navigates: true, onChange: () => this.#opennessChanged() });
  readonly #minimizer = new PopupMinimizer(
    () => this._motionClock,
    () => this._node.invalidateArrangement(),
  );
  readonly #reach = new PopupReach(
    () => this._motionClock,
    () => this._node.invalidateArrangement(),
  );
  readonly #announcer = new PopupAnnouncer((event) => this.#announce(event));
  #state: PopupState = 'hidden';
  #swiped = false;
  #hiding = 0;
  /** A finger has had a part in this opening or closing, which then moves even under reduced motion. */
  #dragged = false;
  #stopObserving: (() => void) | undefined;

  constructor(options: PopupContainerOptions = {}) {
    const values = pickOptions('PopupContainer', POPUP_OPTIONS, options ?? {});
    super({ label: 'PopupContainer', background: null, ...options });
    Object.assign(
      optionsOf(this, POPUP_OPTIONS, () => this.#takeOptions()),
      values,
    );
    this._addPart(this.#layout.fade);
    this._addPart(this.#layers);
    this.#addGestures();
    // The controller was destroyed, or taken elsewhere.
    this.#layers.card.on('childRemoved', (child) => {
      child.scale.set(1);
      if (child !== this.#presented) return;
      this.#content.disown();
      this.#release();
      void this.dismissBar();
    });
    this.#takeOptions();
  }

  /** The target: it changes when a command is called or a finger lets go, not when the motion ends. */
  get state(): PopupState {
    return this.#state;
  }

  /** From 0, the bar, to 1, open. */
  get progress(): number {
    return clamp(this.#openness.progress, 0, 1);
  }

  /** The one that it is open at, or will open at. */
  get detent(): DetentKey {
    return this.#reach.key;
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
    return this.#minimizer.minimized;
  }

  set minimized(minimized: boolean) {
    const wanted =
      checkBoolean('PopupContainer: minimized', minimized) && this.#state !== 'hidden' && this.#layout.canMinimize;
    if (wanted === this.minimized || this.destroyed) return;
    this.#minimizer.moveTo(wanted);
    emitSafely(this, 'minimizedChange', wanted);
  }

  /**
   * Shows the bar, and with `open` opens it in the same motion. Another controller is replaced in place, and a bar that
   * is leaving turns round. An instance stays the caller's; what a factory makes is destroyed once it has left.
   */
  presentBar(
    screen: Controller | (() => Controller),
    options: CommandOptions & { open?: boolean } = {},
  ): Promise<boolean> {
    const { open = false, ...rest } = checkKeys('presentBar: options', options, ['animated', 'open']);
    const animated = isAnimated('presentBar', rest);
    checkBoolean('presentBar: open', open);
    adoptClassFields(this);
    const controller = this.#content.take(screen, this, this.#state === 'hidden');
    if (this.destroyed) return Promise.resolve(false);

    if (this.#state === 'hidden') this.#state = 'bar';
    const arrivals = [this.#presence.driveTo(1, { spring: SPRING, animated })];
    this.#sync();
    if (open && controller === this.#presented && this.state !== 'hidden') arrivals.push(this.open({ animated }));
    return Promise.all(arrivals).then((arrived) => arrived.every(Boolean) && controller === this.#presented);
  }

  /** Grows the bar into its controller, or moves that to another `detent`. Throws if there is no bar. */
  open(options: CommandOptions & { detent?: DetentKey } = {}): Promise<boolean> {
    const { detent, ...rest } = checkKeys('open: options', options, ['animated', 'detent']);
    const animated = isAnimated('open', rest);
    if (this.destroyed) return Promise.resolve(false);
    if (this.#state === 'hidden')
      throw new VitrineError('open: there is no bar to open. Call presentBar(controller) first.');
    const index = detent === undefined ? undefined : this.#reach.indexOf('open: detent', detent);
    const atDetent =
      index === undefined ? this.#reach.settleAt() : this.#reach.select(index, animated && this.progress > 0);
    const opening = this.#moveTo('open', animated);
    return atDetent ? Promise.all([atDetent, opening]).then((arrived) => arrived.every(Boolean)) : opening;
  }

  /** Shrinks the open popup back into the bar. */
  close(options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('close', options);
    if (this.destroyed) return Promise.resolve(false);
    return this.#state === 'hidden' ? Promise.resolve(true) : this.#moveTo('bar', animated);
  }

  /** Takes the bar away. An open popup closes first. */
  dismissBar(options: CommandOptions = {}): Promise<boolean> {
    return this.#dismissBar(isAnimated('dismissBar', options));
  }

  /** Pages to the data source's item after, or with −1 before. Resolves to false at an end. */
  turnPage(direction: 1 | -1 = 1, options: CommandOptions = {}): Promise<boolean> {
    if (direction !== 1 && direction !== -1) reject('turnPage: the direction', direction, '1 or -1');
    const animated = isAnimated('turnPage', options);
    return this.destroyed || !this.item
      ? Promise.resolve(false)
      : this.#layers.bar.contents.titles.turn(direction, animated);
  }

  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return;
    this.#state = 'hidden';
    for (const motion of [this.#presence, this.#openness, this.#minimizer]) motion.destroy();
    this.#reach.stop();
    this.#layers.bar.contents.titles.abandonTurn();
    this.#release();
    this.#content.sweep(this.#layers.card);
    if (this.destroyed) return;
    this.#layout.undock();
    if (this.content) this.content.renderable = true;
    super.destroy(options);
  }

  protected override arrange(size: Size): void {
    const { fade, docking } = this.#layout;
    const { content, safeArea } = this;
    this.#updateBar();
    const bottom = safeArea.bottom + this.#pose();
    if (content instanceof View) this.place(content, boundsOf(size), { ...safeArea, bottom });
    // A dock has a fade of its own.
    const screen = content instanceof Controller ? content._frontScreen() : content;
    fade.match(docking.reservesRoom || this.#presence.progress === 0 || !this.#layout.place?.floats ? null : screen);
    fade.alpha = this.#shownPresence;
    this.place(fade, { x: 0, y: size.height - bottom, width: size.width, height: bottom });
    this.place(this.#layers, boundsOf(size));
  }

  /** @internal A toolbar or a sidebar is known to have moved only now, and the bar must follow in the same frame. */
  override _didLayOut(): void {
    if (!this.#layout.measureObstacles()) return;
    this.#pose();
    this.#layout.fade.visible = !this.#layout.onToolbar;
  }

  /** @internal */
  override _isOpaque(): boolean {
    return super._isOpaque() || this._isOpaqueWith(this.#layers.fullyOpen ? this.#presented : null);
  }

  /** @internal */
  override _activeChild(): Controller | null {
    const inFront = this.progress >= REACHES_TOP && this.#reach.value.position >= this.height * REACHES_TOP;
    return (inFront && this.#presented) || super._activeChild();
  }

  /** @internal */
  override _backActions(pops: boolean): BackAction[] {
    const behind = this.content instanceof Controller ? this.content._backActions(pops) : [];
    if (this.#state !== 'open') return behind;
    return [...(this.#presented?._backActions(pops) ?? []), () => void this.close(), ...behind];
  }

  /** @internal */
  override _reset(): void {
    void this.close({ animated: false });
    this.minimized = false;
    this.#minimizer.moveTo(false, false);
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
    const stops = [host?.clock.observe(() => this.#poll()), host?.watch(this.#items, ['shown', 'shownProgress'])];
    this.#stopObserving = () => stops.forEach((stop) => stop?.());
    this.#syncModality();
  }

  get #presented(): Controller | null {
    return this.#content.current;
  }

  /** Open, or being opened by a command or a finger. */
  get #engaged(): boolean {
    return this.#state === 'open' || this.#openness.appearance === 'appearing';
  }

  get #fades(): boolean {
    return this._environment.reducedMotion && !this.#dragged;
  }

  get #gone(): boolean {
    const atRest = this.#presence.appearance === 'disappeared' && this.#openness.appearance === 'disappeared';
    return this.#state === 'hidden' && atRest;
  }

  /** A screen that hides the bar does not hide the open popup. */
  get #shownPresence(): number {
    return clamp(this.#presence.progress, 0, 1) * (1 - this.#hiding * (1 - this.progress));
  }

  #createTransition({ navigates, onChange }: { navigates: boolean; onChange?: () => void }): Transition {
    return new Transition({
      navigates,
      clock: () => this._clock,
      onProgress: () => (this._node.invalidateArrangement(), onChange?.()),
      onAppearance: () => this.#sync(),
    });
  }

  #opennessChanged(): void {
    this.#dragged ||= this.#openness.held;
    this.#layers.flight.follow(this.#fades ? null : this.#openness);
    emitSafely(this, 'progress', this.progress);
  }

  #addGestures(): void {
    addPopupGestures(this.#layers, {
      presence: this.#presence,
      openness: this.#openness,
      reach: this.#reach,
      settings: this,
      state: () => this.#state,
      extents: () => ({ bar: this.height - (this.#layout.place?.frame.y ?? this.height), whole: this.height }),
      onDrag: (dragging) => {
        this.#layers.card.closeFace.flatten(dragging);
        if (dragging && this.haptics) vibrate('drag');
      },
      finish: (open, velocity) => {
        this.#state = open ? 'open' : 'bar';
        void this.#openness.driveTo(open ? 1 : 0, { spring: open ? SPRING : GESTURE_CLOSE_SPRING, velocity });
        this.#sync();
      },
      onSwipe: () => (this.#swiped = true),
      finishSwipe: (leaves, velocity) =>
        void (leaves ? this.#dismissBar(true, velocity) : this.#presence.driveTo(1, { spring: SPRING, velocity })),
    });
  }

  #takeOptions(): void {
    if (this.destroyed) return;
    this.#layers.card.showCloseButton(this);
    this.#layers.bar.custom.set(this.customBar?.destroyed ? null : this.customBar);
    if (!this.minimizesOnScroll) this.minimized = false;
    this.#measureReach();
    this.#sync();
  }

  #moveTo(state: PopupState, animated: boolean): Promise<boolean> {
    this.#state = state;
    if (state !== 'open') this.#reach.stop();
    const arrival = this.#openness.driveTo(
      state === 'open' ? 1 : 0,
      this.#fades ? { timing: () => CROSS_FADE, animated } : { spring: SPRING, animated },
    );
    this.#sync();
    return arrival;
  }

  #dismissBar(animated: boolean, velocity?: number): Promise<boolean> {
    if (this.destroyed) return Promise.resolve(false);
    const delay = animated ? CLOSE_BEFORE_LEAVING * this.progress : 0;
    const closing = this.#moveTo('hidden', animated);
    // Closing ran the user's listeners, and the latest request wins.
    if (this.#state !== 'hidden' || this.destroyed) return Promise.resolve(false);
    const leaving = this.#presence.driveTo(0, { spring: SPRING, animated, delay, velocity });
    this.#sync();
    return leaving.then((left) => left && closing);
  }

  #measureReach(): void {
    const { card } = this.#layers;
    const room = {
      detents: this.detents,
      size: this.getSize(),
      safeBottom: this.safeArea.bottom,
      barExtent: this.height - (this.#layout.place?.frame.y ?? this.height),
      contentHeight: () =>
        (this.#presented?._preferredSize({ width: this.width, height: Infinity }).height ?? 0) + card.closeRoom,
    };
    this.#reach.measure(room, this.progress > 0);
  }

  /** Returns what the bar adds to the content's safe area. */
  #pose(): number {
    this.#hiding = this.content instanceof Controller ? this.content._popupBarHiding() : 0;
    this.#measureReach();
    const inset = this.#layout.pose({
      presence: this.#shownPresence,
      openness: this.#openness.progress,
      fades: this.#fades,
      minimized: this.#minimizer.progress,
      swipeTravel: this.#swiped ? SWIPE_TRAVEL : 0,
      reach: Math.min(this.height, this.#reach.value.position),
    });
    this.#deriveLayers();
    return inset;
  }

  #deriveLayers(): void {
    const leaving = this.#state === 'hidden' || (this.#hiding === 1 && this.progress === 0);
    const card = this.#openness.appearance !== 'disappeared';
    this.#layers.derive({ bar: !this.#gone, card, engaged: this.#engaged, leaving });
    const shows = !this.#layers.hideWhatIsCovered();
    if (this.content) this.content.renderable = shows;
    this.#layout.fade.renderable = shows;
  }

  /** Derives all that is not geometry from the state and the transitions. It is safe to run at any moment. */
  #sync(): void {
    if (this.destroyed) return;
    const [openness, presence, { card, bar, flight }] = [this.#openness, this.#presence, this.#layers];
    if (presence.appearance === 'appeared' || this.#gone) this.#swiped = false;
    if (this.#state !== 'open' && openness.appearance === 'disappeared') void this.#reach.select(0, false);
    this.#deriveLayers();
    if (!openness.appearance.endsWith('ing')) this.#dragged = false;
    flight.follow(this.#fades ? null : openness);
    this._node.invalidateArrangement();
    this.#syncModality();
    // Each step from here on runs listeners, so it asks for the state afresh.
    this.#announcer.announceStarts((move) =>
      this.#state === 'open' || (move === 'bar' && this.#state === 'bar') ? 1 : 0,
    );
    if (this.destroyed) return;
    this.#followContent();
    card.slot.set(this.#presented?.destroyed ? null : this.#presented);
    if (this.#presented?.parent === card) this.#presented._lifeCycle.setOwn(openness.appearance);
    bar.custom.node?._lifeCycle.setOwn(presence.appearance);
    if (this.#state === 'hidden') this.minimized = false;
    if (this.#gone) this.#release();
    this.#announcer.announceEnds({ bar: presence, popup: openness });
    this.#content.sweep(card);
  }

  #announce(event: PopupMoveEvent): void {
    if (this.haptics && (event === 'willOpen' || event === 'willClose'))
      vibrate(event === 'willOpen' ? 'open' : 'close');
    const subject = this.#content.last;
    if (event === 'didDismissBar' && !this.#presented) this.#content.last = null;
    emitSafely(this, event, ...(event.endsWith('Bar') ? [] : [subject]));
  }

  #syncModality(): void {
    const modals = this._environment.host?.modals;
    if (this.#engaged) modals?.add(this);
    else modals?.delete(this);
  }

  /** Items, docks and backgrounds are plain fields that may change unannounced, so they are looked at on every frame. */
  #poll(): void {
    if (!this._clock?.dirty) return;
    for (const watch of this._watchers) guarded(watch);
    if (!this.#presented) return;
    this.#followContent();
    const { bar, card } = this.#layers;
    const hiding = this.content instanceof Controller ? this.content._popupBarHiding() : 0;
    if (this.destroyed) return;
    if (hiding !== this.#hiding || this.#layout.hasMoved) this._node.invalidateArrangement();
    if (card.visible) this.#deriveLayers();
    if (card.visible) this.#measureReach();
    bar.contents.titles.tick(
      this.progress === 0 && hiding < 1 && this.appearance !== 'disappeared' && bar.contents.visible,
    );
    const wish = this.minimizesOnScroll && !card.visible ? this.#minimizer.wishOf(this.content) : null;
    if (wish !== null || this.minimized) this.minimized = wish ?? !this.#layout.docking.dock?.takeExpandRequest();
  }

  #updateBar(): void {
    // A bar that is leaving goes on showing what it did.
    if (!this.#presented && this.#presence.appearance !== 'disappeared') return;
    if (this.#layout.updateBar(this.item, this.#presented?.title ?? '', this.#minimizer.progress > 0.5))
      this._node.invalidateArrangement();
  }

  #followContent(): void {
    const { item } = this;
    const listeners = [this.#presented, this.#layers.bar.custom.node];
    this.#updateBar();
    this.#items.announce(this, item, listeners);
  }

  #release(): void {
    this.#content.current = null;
    this.#layers.card.slot.set(null);
    if (!this.destroyed) this.#followContent();
  }
}

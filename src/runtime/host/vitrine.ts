import {
  Container,
  UPDATE_PRIORITY,
  type DestroyOptions,
  type Renderer,
  type RenderOptions,
  type Ticker,
} from 'pixi.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { PointerRouter } from '../../engine/pointers/pointer-router.js';
import { DeadKeySweeper } from '../../engine/render/dead-keys.js';
import { releasePainter } from '../../engine/render/painters.js';
import type { Strings } from '../../engine/semantics/strings.js';
import { checkOneOf, checkSize } from '../../foundation/core/checks.js';
import { guarded, reject } from '../../foundation/core/errors.js';
import { emitSafely, type Listen } from '../../foundation/core/events.js';
import {
  adoptClassFields,
  checkOptionKeys,
  defineOptions,
  optionsOf,
  setOption,
} from '../../foundation/core/live-options.js';
import { pickOptions } from '../../foundation/core/options.js';
import { Services } from '../../foundation/core/services.js';
import { boundsOf, type Direction, type Insets, type Size } from '../../foundation/layout/geometry.js';
import { Clock } from '../../foundation/physics/clock.js';
import type { CommandOptions } from '../../foundation/physics/command.js';
import { DETACHED, hasAmbient, KEYBOARD_LIFT, provideAmbient, type Host } from '../../views/environment.js';
import { forgetVisitor, returnAbsentViews } from '../../views/lifetime/resetting.js';
import { mergeTheme, type ColorScheme, type Theme, type ThemeOptions } from '../../views/theme.js';
import { View } from '../../views/view.js';
import type { Controller, StatusBarStyle } from '../controllers/controller.js';
import type { Presentation, PresentationStyle } from '../controllers/presentation/presentation.js';
import { present, PRESENTER } from '../controllers/presentation/presenting.js';
import { Presenter } from '../controllers/presenter/presenter.js';
import { RootStage } from '../controllers/presenter/root-stage.js';
import { LifeCycle } from '../controllers/transitions/life-cycle.js';
import { AccessibilityBridge } from './accessibility-bridge.js';
import { BackdropPolicy } from './backdrop-policy.js';
import { ChangeDetector } from './change-detector.js';
import { isBehindModal, takesInput } from './reach.js';
import { RenderLog } from './render-log.js';
import { alphaOnStage, hasUndrawnChanges, refreshSnapshots } from './scene-changes.js';
import { ViewportMetrics } from './viewport-metrics.js';
import {
  INPUTS,
  VITRINE_OPTIONS,
  type NavigationInput,
  type VitrineEvents,
  type VitrineOptions,
  type VitrineSettings,
} from './vitrine-options.js';

const RUNNERS = ['prerender', 'postrender', 'contextChange', 'destroy'] as const;
/** After the host's own ticks, and before its render. */
const TICK_PRIORITY = UPDATE_PRIORITY.LOW + 1;

/** `visit` may remove or destroy any view. */
function forEachView(node: Container, visit: (view: View) => void): void {
  if (node instanceof View && !node.destroyed) visit(node);
  for (const child of Array.from(node.children)) forEachView(child, visit);
}

export interface Vitrine extends Omit<VitrineSettings, 'direction' | 'theme' | 'textScale'> {
  /** The insets as they were set; `safeArea` gives those in force. */
  get insets(): 'auto' | Insets;
  set insets(insets: 'auto' | Partial<Insets>);
  /** Translations of what the library itself says. Default English. */
  get strings(): Strings;
  set strings(strings: Partial<Strings>);
}

/** The top of a tree of views, and their clock, theme and input. Add it to the stage like any container. */
export class Vitrine extends View {
  static {
    defineOptions(this, 'Vitrine', VITRINE_OPTIONS, { constructorOnly: ['renderer', 'ticker'], without: 'all' });
  }

  declare on: Listen<this, VitrineEvents>;
  declare once: Listen<this, VitrineEvents>;

  /** @internal */
  readonly _renderer: Renderer;
  /** @internal */
  readonly _services = new Services();
  readonly #ticker: Ticker | undefined;
  readonly #stage = new RootStage();
  readonly #root = this.#stage.slot;
  readonly #presenter = new Presenter(this, this.#stage);
  readonly #presence = new LifeCycle();
  readonly #backdrops = new BackdropPolicy();
  readonly #viewport: ViewportMetrics;
  readonly #pointers: PointerRouter | null;
  readonly #host: Host;
  readonly #access: AccessibilityBridge;
  readonly #changes = new ChangeDetector();
  readonly #renders: RenderLog;
  readonly #sweeper: DeadKeySweeper;
  readonly #withdrawAmbient: () => void;
  readonly #afterLayout: (() => void)[] = [];
  #statusBar: StatusBarStyle | null = null;
  /** How far the keyboard reaches into the root, which makes room only for a field of its own. */
  #rootKeyboard = 0;
  #needsRender = true;
  #inPass = false;
  #changedSincePass = true;
  readonly #options = optionsOf(this, VITRINE_OPTIONS, (key) => this.#optionChanged(key));

  constructor(options: VitrineOptions) {
    checkOptionKeys(new.target, options ?? {});
    super();
    this.label = 'Vitrine';
    const { renderer, ticker, root } = options ?? {};
    if (!renderer?.runners?.prerender?.items || !renderer.view) {
      reject('Vitrine: renderer', renderer, 'a Pixi renderer, such as app.renderer after await app.init()');
    }
    if (ticker !== undefined && typeof ticker?.add !== 'function') reject('Vitrine: ticker', ticker, 'a Pixi Ticker');
    const settings = pickOptions('Vitrine', VITRINE_OPTIONS, options);
    Object.assign(this.#options, settings, { theme: mergeTheme({}, undefined, settings.theme) });
    this.#root.check(root);

    this._renderer = renderer;
    this.#ticker = ticker;
    this.#renders = new RenderLog(this, renderer);
    this.#sweeper = new DeadKeySweeper(renderer);
    this.#viewport = new ViewportMetrics(this, renderer, this.#options);
    const clock = new Clock();
    const pointers = (this.#pointers = renderer.events ? new PointerRouter(renderer.events, clock) : null);
    const access = (this.#access = new AccessibilityBridge(this, renderer, {
      back: (pops) => this.#presenter.back(pops),
      layOut: () => this._layOutNow(),
      settled: () => this.settled,
      dragging: () => pointers?.dragging ?? false,
      isModal: () => this.isModal,
    }));
    this.#host = {
      ui: this,
      renderer,
      services: this._services,
      clock,
      pointers,
      backdrops: this.#backdrops,
      modals: new Set(),
      keyboardOver: (view) => this.#viewport.keyboardOver(view),
      keyboardIsUp: () => this.#viewport.keyboard > 0,
      requestRender: () => (this.#needsRender = true),
      invalidateBackdrops: () => this.invalidateBackdrop(),
      watch: (target, keys) => this.#changes.watch(target, keys),
      markDirty: () => this.#changes.markDirty(),
      afterLayout: (task) => {
        this.#afterLayout.push(task);
        this.#changedSincePass = true;
      },
      guard: (boundary) => {
        const release = pointers?.guard(boundary);
        if (boundary !== this) access.externalRoots.add(boundary);
        return () => {
          access.externalRoots.delete(boundary);
          access.stale = true;
          release?.();
        };
      },
      touches: () => renderer.events?.pointer.pointerType === 'touch',
      focus: (node) => access.focus(node),
      isInUse: (node) => isWithin(access.focused, node) || (pointers?.presses(node) ?? false),
      takesInput: (node) => {
        this._layOutNow();
        return takesInput(this, node);
      },
      release: (node) => {
        pointers?.release(node);
        access.forget(node);
      },
      isRendering: () => this.#renders.isRendering,
      isSteered: () => access.isSteered,
      focusVisible: () => access.focusVisible,
    };
    this._services.set(PRESENTER, this.#presenter);
    // As a render group, it keeps our changes from rebuilding the host's draw list.
    this.isRenderGroup = true;
    this.#optionChanged();
    this._guardInput(true);
    this.#withdrawAmbient = provideAmbient(renderer, () => this._environment);
    for (const runner of RUNNERS) renderer.runners[runner].add(this.#rendererHooks);
    ticker?.add(this.#tick, this, TICK_PRIORITY);
    this.root = root ?? null;
  }

  /** Fills the Vitrine. Without one, only what is added to it is drawn, and other input passes through. */
  get root(): Container | null {
    return this.#root.node;
  }

  set root(root: Container | null) {
    this.#root.check(root);
    if (root && !this.#stage.parent && !this.destroyed) this.addChildAt(this.#stage, 0);
    this.#root.set(root);
    this.invalidateLayout();
  }

  /** Which way text and layout run. Where the option is `'auto'`, this and the next five give the value in force. */
  override get direction(): Direction {
    return super.direction;
  }

  override set direction(direction: Direction | 'auto') {
    setOption(this, VITRINE_OPTIONS, 'direction', direction);
  }

  /** Setting a scheme's name keeps the values that you gave before; setting an object replaces them. */
  override get theme(): Theme {
    return super.theme;
  }

  override set theme(theme: ColorScheme | ThemeOptions) {
    setOption(this, VITRINE_OPTIONS, 'theme', mergeTheme(this.#options.theme as ThemeOptions, this.theme, theme));
  }

  override get textScale(): number {
    return super.textScale;
  }

  override set textScale(scale: number | 'auto') {
    setOption(this, VITRINE_OPTIONS, 'textScale', scale);
  }

  /** Whether cross-fades replace motion. */
  get reducedMotion(): boolean {
    return this._environment.reducedMotion;
  }

  set reducedMotion(reduced: boolean | 'auto') {
    setOption(this, VITRINE_OPTIONS, 'reducedMotion', reduced);
  }

  /** Whether every material is drawn as a flat tint. */
  get reducedTransparency(): boolean {
    return this.#viewport.reducesTransparency;
  }

  set reducedTransparency(reduced: boolean | 'auto') {
    setOption(this, VITRINE_OPTIONS, 'reducedTransparency', reduced);
  }

  /** Whether colours are stronger, and materials flat. */
  get moreContrast(): boolean {
    return this.theme.contrast === 'more';
  }

  set moreContrast(more: boolean | 'auto') {
    setOption(this, VITRINE_OPTIONS, 'moreContrast', more);
  }

  /** The node that has the focus. Set it to `null` to give the keys back to the game. */
  get focused(): Container | null {
    return this.#access.focused;
  }

  set focused(node: Container | null) {
    if (node !== null && !(node instanceof Container)) reject('Vitrine: focused', node, 'a Pixi Container or null');
    this.#access.focus(node);
  }

  /** Milliseconds of its clock since a person last used a pointer, a key or a pad, anywhere on the page. */
  get idleTime(): number {
    return this.#access.idleTime;
  }

  /** Whether `back` has anything to close or pop. */
  get canGoBack(): boolean {
    return this._backDepth > 0;
  }

  /** No transition, scroll or drag is running. */
  get settled(): boolean {
    return this.#host.clock.idle && !this.#pointers?.dragging;
  }

  /** The picture has changed since the last render to the canvas. Ask after `update`. */
  get needsRender(): boolean {
    if (this.destroyed) return false;
    return (
      this.#needsRender || (this.didChange && this.parentRenderGroup !== null) || hasUndrawnChanges(this.renderGroup)
    );
  }

  /** Something modal has the user's attention, so the host should ignore input. */
  get isModal(): boolean {
    if (this.#host.modals.size === 0 || this.destroyed || !this.#renders.isShown) return false;
    return [...this.#host.modals].some((modal) => alphaOnStage(modal) > 0);
  }

  /** Opaque views hide the whole canvas, so the host may skip drawing its scene. */
  get coversStage(): boolean {
    if (this.destroyed || !this.#renders.isOnStage || alphaOnStage(this) < 1) return false;
    if (!this.#presenter.covers && !this._isOpaqueWith(this.root)) return false;
    return this.#viewport.fillsCanvas;
  }

  /** What the screen in front asks of the device's status bar, as of the last `update`. */
  get statusBar(): StatusBarStyle | null {
    return this.#statusBar;
  }

  /** Shows a controller above whatever is presented. An instance stays the caller's; what a factory makes is destroyed after. */
  present<Screen extends Controller, Made extends Presentation>(
    screen: Screen | (() => Screen),
    style: PresentationStyle<Made>,
    options: CommandOptions = {},
  ): Made & { readonly controller: Screen } {
    return present({ screen, style, options, from: this });
  }

  /** Closes or pops whatever is on top, subject to its veto. Returns false if there is nothing to go back from. */
  back(): boolean {
    return !this.destroyed && this.#presenter.back(true);
  }

  /** Closes every presentation, menu and open player at once, past any veto. What the user has entered stays. */
  dismissAll(): void {
    if (this.destroyed) return;
    this.#presenter.dismissAll();
    forEachView(this, (view) => view._dismiss());
  }

  /**
   * Forgets the visitor: empties every field, puts back the values that the user has changed, and goes back to the
   * first screen at once, from any state and past any veto. Then it emits `reset`.
   */
  reset(): void {
    if (this.destroyed) return;
    this.#pointers?.cancelAll();
    this.#access.reset();
    // First, so that the app hears from the controls on screens that are about to be destroyed.
    forgetVisitor(this.#host);
    this.dismissAll();
    forEachView(this, (view) => view._reset());
    returnAbsentViews(this.#host);
    this._services.reset();
    this.#access.idleTime = 0;
    emitSafely(this, 'reset');
  }

  /** Feeds it one press of a pad or a remote. Returns false if it had no use for that, which leaves it to the game. */
  navigate(input: NavigationInput): boolean {
    return this._navigate(checkOneOf('navigate: the input', input, INPUTS), false);
  }

  /** @internal A `repeat` says nothing of a person, since a stick can be stuck. */
  _navigate(input: NavigationInput, repeat: boolean): boolean {
    return !this.destroyed && this.#access.run(input, { spatial: true, pad: true, repeat });
  }

  /** Takes this size from now on, instead of following the renderer's screen. */
  resize(width: number, height: number): void {
    this.frame = { width: checkSize('resize: width', width), height: checkSize('resize: height', height) };
    this.#refresh(true);
  }

  /** Has every blur made again in the next frame. Call it when a scene that was said to be still has changed. */
  invalidateBackdrop(): void {
    this.#backdrops.invalidate();
    this.#needsRender = true;
  }

  /** Advances all motion by `ms` milliseconds, then lays out what has changed. */
  update(ms: number): void {
    checkSize('update: the time', ms);
    if (this.destroyed || this.#inPass) return;
    if (this.#presence.appearance === 'disappeared') adoptClassFields(this);
    // A render that threw never ended.
    this.#renders.isRendering = false;
    this.#refresh(true);
    if (this.#afterLayout.length > 0) this._layOutNow();
    const { clock } = this.#host;
    this.#noteChanges();
    clock.dirty = this.#changes.poll() || !clock.idle;
    clock.advance(ms);
    if (this.#backdrops.advance(this.#host.clock.now)) this.#needsRender = true;
    // The call itself allocates, which an idle frame must not.
    if (this.listenerCount('frame')) emitSafely(this, 'frame', ms);
    this.#followKeyboard();
    this._layOutNow();
    if (this.destroyed) return;
    if (clock.dirty) this.#noteChanges();
    this.#endCoveredPresses();
    this.#pointers?.endFrame();
    this.#access.update(ms);
    if (this.#access.focusRests)
      this._services.get(KEYBOARD_LIFT)?.follow(this.#access.editing, this.#viewport.keyboard);
    if (!clock.dirty) return;
    const { statusBar } = this.#presenter;
    if (statusBar !== this.#statusBar) emitSafely(this, 'statusBarChange', (this.#statusBar = statusBar));
  }

  /** Stops all motion and lets go of the host. The root is destroyed only with `{ children: true }`. */
  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return;
    for (const runner of RUNNERS) this._renderer.runners[runner].remove(this.#rendererHooks);
    this.#shutDown(options);
    if (!hasAmbient(this._renderer)) releasePainter(this._renderer);
  }

  protected override measure(): Size {
    return this._renderer.screen;
  }

  protected override arrange(size: Size): void {
    const bottom = Math.max(this.safeArea.bottom, this.#rootKeyboard);
    if (this.#stage.parent) this.place(this.#stage, boundsOf(size), { ...this.safeArea, bottom });
    if (this.#presenter.overlay) this.place(this.#presenter.overlay, boundsOf(size));
  }

  /** @internal It is on a stage, or is rendered by itself. */
  get _isShown(): boolean {
    return this.#renders.isShown;
  }

  /** @internal The text field that is being edited. */
  get _editing(): Container | null {
    return this.#access.editing;
  }

  /** @internal How many steps there are to go back. */
  get _backDepth(): number {
    return this.destroyed ? 0 : this.#presenter.backActions(true).length;
  }

  /** @internal */
  _leaveTicker(): void {
    // An application destroys its ticker first, and a destroyed one throws from `remove`.
    if (this.#ticker?.count) this.#ticker.remove(this.#tick, this);
  }

  /** @internal A Vitrine makes its own environment. */
  override _inherit(): void {}

  /** @internal */
  override _catchUpAsRoot(): void {}

  /** @internal */
  override _reparented(): void {
    this.#renders.noteReparented();
  }

  /** @internal */
  override _onRootDirty(): void {
    super._onRootDirty();
    if (this._environment.host && !this.#inPass) this.#changedSincePass = true;
  }

  /** @internal Catches what the host changed after `update`, and a render with no `update` at all. */
  override _prepareRoot(): void {
    this.#renders.noteDrawn();
    this.#noteChanges();
    this.#refresh(false);
    if (this.#changedSincePass) this._layOutNow();
    if (!this.destroyed) this.#backdrops.beginFrame(this, this.#hasChanged);
  }

  /** @internal */
  override _catchesInput(): boolean {
    return this._paint.fill !== null;
  }

  readonly #hasChanged = (): boolean => this.needsRender;

  readonly #rendererHooks = {
    prerender: (options: RenderOptions): void => {
      this.#renders.isRendering = true;
      // Pixi forgets what has changed as it draws, also into a texture.
      if (!this.#renders.isFrame(options)) this.#needsRender ||= this.needsRender;
    },
    postrender: (options: RenderOptions): void => {
      if (this.#renders.endRender(options)) this.#needsRender = false;
      this.#sweeper.tick();
    },
    contextChange: (): void => {
      refreshSnapshots(this.renderGroup);
      this.#host.requestRender();
    },
    // The runners are being emptied anyway, and changing one while it emits would make it skip.
    destroy: (): void => this.#shutDown(),
  };

  #optionChanged(key?: keyof VitrineSettings): void {
    if (this.destroyed) return;
    const { stillScene, backdropRate, spatialFocus } = this.#options;
    this.#backdrops.still = stillScene;
    this.#backdrops.rate = backdropRate;
    this.#access.spatial = spatialFocus;
    if (key === 'stillScene' || key === 'backdropRate') return this.invalidateBackdrop();
    this._refreshViewport();
  }

  /** @internal */
  _refreshViewport(): void {
    this.#viewport.poll(true);
    this.#derive();
  }

  #tick(ticker: Ticker): void {
    // Real time, not `deltaMS`: a pause menu must move while the game's ticker has a speed of 0.
    this.update(Math.max(0, ticker.elapsedMS));
  }

  /** @internal */
  override _layOutNow(): void {
    if (this.destroyed || this.#inPass) return;
    const first = this.#presence.appearance === 'disappeared';
    if (first) this.#presence.setParent({ appearance: 'appearing', followers: new Set() });
    this.#inPass = true;
    this.#changedSincePass = false;
    if (this._node.dirty) {
      this._services.willLayOut();
      this._node.run();
    }
    if (this.#afterLayout.length > 0) for (const task of this.#afterLayout.splice(0)) guarded(task);
    this.#inPass = false;
    if (first && !this.destroyed) this.#presence.setParent({ appearance: 'appeared', followers: new Set() });
  }

  #noteChanges(): void {
    if (!this.needsRender) return;
    this.#access.stale = true;
    this.#changes.markDirty();
  }

  /** A finger that was down before an alert came must not go on working what lies behind it. */
  #endCoveredPresses(): void {
    if (this.#host.modals.size === 0 || !this.#pointers?.pointers.size) return;
    this.#pointers.cancelPresses((node) => isBehindModal(this, node));
  }

  #followKeyboard(): void {
    const field = this.#access.editing;
    const inRoot = field && isWithin(field, this.#stage) ? this.#viewport.keyboard : 0;
    if (inRoot === this.#rootKeyboard) return;
    this.#rootKeyboard = inRoot;
    this.invalidateLayout();
    this.#access.revealAgain();
  }

  #refresh(newFrame: boolean): void {
    if (!this.destroyed && this.#viewport.poll(newFrame)) this.#derive();
  }

  #derive(): void {
    super._inherit(this.#viewport.environmentWith({ host: this.#host, presence: this.#presence }));
    if (this.destroyed) return;
    this.#viewport.fit();
    this.#access.revealAgain();
    this.#needsRender = true;
  }

  #shutDown(options?: DestroyOptions): void {
    this._leaveTicker();
    this.#access.destroy();
    // First of the services, so that screens hear of their end while the others still work.
    this._services.remove(PRESENTER);
    this.#withdrawAmbient();
    this.#viewport.page.destroy();
    this.#pointers?.destroy();
    // With no host, whatever a listener starts from here on ends at once.
    super._inherit(DETACHED);
    this.#presence.setParent(null);
    this.#host.clock.stop();
    this._services.destroy();
    this.#stage.destroy(options);
    super.destroy(options);
  }
}

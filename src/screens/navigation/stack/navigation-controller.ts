import type { DestroyOptions } from 'pixi.js';
import { findLastIndex, lastOf } from '../../../foundation/core/arrays.js';
import { checkBoolean } from '../../../foundation/core/checks.js';
import { reject, VitrineError } from '../../../foundation/core/errors.js';
import { emitSafely, type Listen } from '../../../foundation/core/events.js';
import { checkLimit, LIMITS } from '../../../foundation/core/limits.js';
import { assignOptions, defineOptions, optionsOf } from '../../../foundation/core/live-options.js';
import { lineOf } from '../../../foundation/core/tree.js';
import { boundsOf, toDirectional, type Size } from '../../../foundation/layout/geometry.js';
import { isAnimated, type CommandOptions } from '../../../foundation/physics/command.js';
import { springFromSettlingTime } from '../../../foundation/physics/spring.js';
import { setContainerDelegate, type ContainerDelegate } from '../../../runtime/controllers/container-delegate.js';
import { returnToStart, topScreenOf } from '../../../runtime/controllers/containment.js';
import { checkUnused, Controller } from '../../../runtime/controllers/controller.js';
import { updateAppearances } from '../../../runtime/controllers/transitions/life-cycle.js';
import { Transition } from '../../../runtime/controllers/transitions/transition.js';
import { onDirtyFrames } from '../../../views/lifetime/host-effects.js';
import { returnOnReset } from '../../../views/lifetime/resetting.js';
import type { View } from '../../../views/view.js';
import { popupBarHiding, tabBarHiding } from '../bar-hiding.js';
import { barsWayBack } from '../navigation-item.js';
import { Navigator, type Request } from '../navigator.js';
import type { NavigationOperation } from '../operation.js';
import { layerWeights } from '../screen-layer.js';
import { addBackGestures } from './back-gestures.js';
import {
  IMMEDIATE,
  NAVIGATION_OPTIONS,
  toRequest,
  type NavigationControllerEvents,
  type NavigationControllerOptions,
  type NavigationOptions,
  type NavigationSettings,
} from './navigation-options.js';
import { NavigationStage } from './navigation-stage.js';
import { ScreenFactory } from './screen-factory.js';

const BAR_SPRING = springFromSettlingTime(350);
/** How far from the leading edge, beyond the safe area, a back-swipe may start. */
const SWIPE_EDGE = 24;

function checkDepth(command: string, depth: number): void {
  checkLimit(`${command}: the number of screens`, depth, LIMITS.screens, 'Pop some, or replace the stack.');
}

export interface NavigationController<Route = unknown> extends NavigationSettings<Route> {}

/** A stack of screens under a navigation bar, with a back button and a back-swipe. */
export class NavigationController<Route = unknown> extends Controller {
  static {
    defineOptions(this, 'NavigationController', NAVIGATION_OPTIONS, { without: ['content'] });
  }

  declare on: Listen<this, NavigationControllerEvents<Route>>;
  declare once: Listen<this, NavigationControllerEvents<Route>>;

  readonly #navigator = new Navigator({
    clock: () => this._clock,
    calm: () => this._environment.reducedMotion,
    defaultTransition: () => this.#options.transition,
    pickTransition: (change) => this.#options.transitionFor?.(change),
    onProgress: () => this.#moved(),
    onChange: () => this.#syncScreens(),
    onStart: (operation) => {
      // For a split view around it, which keeps that column on top as it collapses.
      if (operation.kind === 'push' && this.stack.length > 1)
        for (const node of lineOf(this)) node.emit('pushedInside');
      emitSafely(this, 'operationStart', operation);
    },
    onEnd: (operation) => {
      operation.complete();
      emitSafely(this, 'operationEnd', operation, operation.finished);
    },
  });
  readonly #stage = this._addPart(
    new NavigationStage(
      () => ({
        layers: this.#navigator.layers,
        front: this.#navigator.front,
        barShown: this.#barShown.progress,
        toolbarShown: this.#toolbarShown.progress,
        behindRoot: this.#outer()?.behind,
        hasOwnBars: (controller) => controller instanceof NavigationController,
      }),
      () => void (this.stack.length > 1 ? this : this.#outer()?.navigation)?.pop(),
    ),
  );
  readonly #barShown = this.#createBarTransition();
  readonly #toolbarShown = this.#createBarTransition();
  readonly #factory = new ScreenFactory<Route>(this, () => this.#options.routes);
  #dying = false;
  #announcedPath = '[]';
  /** How far the bars around it were last asked to hide. */
  #barHiding = '';
  readonly #options = optionsOf(this, NAVIGATION_OPTIONS);

  constructor(options: NavigationControllerOptions<Route> = {}) {
    super({ label: 'NavigationController', background: null, eventMode: 'static', ...options });
    this._paint.confines = 'always';
    setContainerDelegate(this, this.#createDelegate());
    const { root, path = [], ...others } = options;
    assignOptions(this, NAVIGATION_OPTIONS, others);
    const base = root ? [checkUnused('NavigationController: root', root, this)] : [];
    this.#navigator.request(this.#factory.stackFor('NavigationController: path', path, base), IMMEDIATE);
    addBackGestures(this, {
      mayPop: () => this.#mayPop,
      isBarred: () => barsWayBack(lastOf(this.stack)),
      maySwipeFrom: (at) => this.#maySwipeFrom(at),
      beginPop: () =>
        this.#navigator.request(this.stack.slice(0, Math.max(1, this.stack.length - 1)), {
          ...IMMEDIATE,
          interactive: true,
        }),
      inFlight: () => {
        const { operation } = this.#navigator;
        if (!operation?.plan.layer || operation.interactive) return null;
        // To catch a push and drag it back is to go back.
        return operation.kind === 'push' && barsWayBack(lastOf(this.stack)) ? null : operation;
      },
      swipes: () => this.#options.backSwipe,
      transition: () => this.#navigator.topTransition,
    });
    // `navigationItem` is a plain field, whose changes nothing announces.
    onDirtyFrames(this, () => {
      if (this.#stage.chrome.poll()) this.#moved();
    });
  }

  /** From the root up. It changes when a command is called or an interactive operation is let go. */
  get stack(): readonly Controller[] {
    return this.#navigator.stack;
  }

  /** Setting it replaces the whole stack at once. */
  get root(): Controller | null {
    return this.stack[0] ?? null;
  }

  set root(root: Controller | null) {
    void this.setStack(root === null ? [] : [root], { animated: false });
  }

  /** The operation that is running, if any. */
  get activeOperation(): NavigationOperation | null {
    return this.#navigator.operation;
  }

  /** The routes of the screens that `routes` made. Setting it is `setPath`. */
  get path(): readonly Route[] {
    return this.#factory.pathOf(this.stack);
  }

  set path(path: readonly Route[]) {
    void this.setPath(path);
  }

  /** The bar's background, for its `material` or `background`. */
  get navigationBar(): View {
    return this.#stage.chrome.bar;
  }

  /** The toolbar's background: set its `material`. */
  get toolbar(): View {
    return this.#stage.chrome.toolbar;
  }

  /** Default false. */
  get navigationBarHidden(): boolean {
    return this.#barShown.target === 0;
  }

  set navigationBarHidden(hidden: boolean) {
    void this.setNavigationBarHidden(hidden, { animated: false });
  }

  /** Default false. */
  get toolbarHidden(): boolean {
    return this.#toolbarShown.target === 0;
  }

  set toolbarHidden(hidden: boolean) {
    void this.setToolbarHidden(hidden, { animated: false });
  }

  /** Slides the navigation bar away or back, for every screen. */
  setNavigationBarHidden(hidden: boolean, options: CommandOptions = {}): Promise<boolean> {
    return this.#hideBar('setNavigationBarHidden', this.#barShown, hidden, options);
  }

  /** Slides the toolbar away or back, for every screen. */
  setToolbarHidden(hidden: boolean, options: CommandOptions = {}): Promise<boolean> {
    return this.#hideBar('setToolbarHidden', this.#toolbarShown, hidden, options);
  }

  /** An instance stays the caller's. What a factory makes is destroyed once it has left the stack. */
  push(screen: Controller | (() => Controller), options: NavigationOptions = {}): Promise<boolean> {
    const request = toRequest('push', options);
    checkDepth('push', this.stack.length + 1);
    const controller = this.#factory.take(screen, (node, what) => {
      if (typeof screen === 'function') return checkUnused(`push: ${what}`, node, this);
      if (this.stack.includes(node)) throw new VitrineError('push: the controller is in the stack already. Use popTo.');
      return this.#checkScreen(`push: ${what}`, node);
    });
    return controller ? this.#go([...this.stack, controller], request) : Promise.resolve(false);
  }

  /** The root is never popped. */
  pop(options: NavigationOptions = {}): Promise<boolean> {
    return this.#go(this.stack.slice(0, Math.max(1, this.stack.length - 1)), toRequest('pop', options));
  }

  /** Pops every screen above `controller`, which must be in the stack. */
  popTo(controller: Controller, options: NavigationOptions = {}): Promise<boolean> {
    if (!this.stack.includes(controller)) reject('popTo: the controller', controller, 'one that is in the stack');
    return this.#go(this.stack.slice(0, this.stack.indexOf(controller) + 1), toRequest('popTo', options));
  }

  /** Pops every screen but the first. */
  popToRoot(options: NavigationOptions = {}): Promise<boolean> {
    return this.#go(this.stack.slice(0, 1), toRequest('popToRoot', options));
  }

  /** Replaces the stack. This pops if the new top screen was further down, and else pushes. */
  setStack(stack: readonly Controller[], options: NavigationOptions = {}): Promise<boolean> {
    if (!Array.isArray(stack)) reject('setStack: the stack', stack, 'an array of controllers');
    checkDepth('setStack', stack.length);
    stack.forEach((controller: Controller, index) => {
      this.#checkScreen(`setStack: stack[${index}]`, controller);
      if (stack.indexOf(controller) !== index)
        throw new VitrineError(`setStack: stack[${index}] is in the stack twice.`);
    });
    return this.#go([...stack], toRequest('setStack', options));
  }

  /** Keeps the screens of the routes that the two paths start with, makes the rest, and animates the difference. */
  setPath(path: readonly Route[], options: NavigationOptions = {}): Promise<boolean> {
    const request = toRequest('setPath', options);
    checkDepth('setPath', path?.length ?? 0);
    if (this.#dying) return Promise.resolve(false);
    return this.#go(this.#factory.stackFor('setPath: path', path, this.stack), request);
  }

  override destroy(options?: DestroyOptions): void {
    if (this.destroyed || this.#dying) return;
    this.#dying = true;
    this.#barShown.destroy();
    this.#toolbarShown.destroy();
    this.#navigator.destroy();
    const screens = [...this.#stage.hosts.keys()];
    super.destroy(options);
    for (const controller of screens) this.#factory.release(controller);
  }

  protected override arrange(size: Size): void {
    this.place(this.#stage, boundsOf(size));
    // A title may have changed, on a screen that only a back button shows.
    this.#stage._node.invalidateArrangement();
  }

  /** @internal */
  override _catchesInput(): boolean {
    return this._paint.fill !== null;
  }

  /** @internal */
  override _isOpaque(): boolean {
    const { layers } = this.#navigator;
    return this._isOpaqueWith(layers.length === 1 ? layers[0]!.controller : null);
  }

  /** @internal */
  override _didLayOut(): void {
    returnOnReset(this);
  }

  /** @internal */
  override _reset(): void {
    void this.popToRoot({ animated: false });
  }

  /** The index of the lowest screen that the user may go back to. */
  get #furthestBack(): number {
    return Math.max(0, findLastIndex(this.stack, barsWayBack));
  }

  get #mayPop(): boolean {
    return this.#furthestBack < this.stack.length - 1 && !this.activeOperation;
  }

  #createDelegate(): ContainerDelegate {
    const { chrome } = this.#stage;
    return {
      visibleChildren: () => this.stack.slice(-1),
      navigationStack: () => this.stack,
      backActions: (childActions, pops) => {
        const above = pops ? this.stack.slice(this.#furthestBack + 1) : [];
        return [...childActions, ...above.map(() => () => void this.pop())];
      },
      barsHeight: () => {
        const controller = lastOf(this.stack);
        if (!controller) return 0;
        const { top, large, bottom } = chrome.demandsOf({
          controller,
          bare: controller instanceof NavigationController,
        });
        return (top + large) * this.#barShown.target + bottom * this.#toolbarShown.target;
      },
      blend: (valueOf) => {
        const { layers } = this.#navigator;
        const weights = layerWeights(layers.map((layer) => layer.progress));
        return layers.reduce(
          (sum, { controller, lineage }, index) => sum + weights[index]! * valueOf(controller, lineage),
          0,
        );
      },
      toolbar: () => this.toolbar,
      accessoryHeightChanged: (height) => {
        if (!this.destroyed) chrome.accessory = height;
      },
      returnToStart: () => {
        const start = this.stack[this.#furthestBack];
        if (!start) return;
        void this.popTo(start);
        returnToStart(start);
      },
    };
  }

  #createBarTransition(): Transition {
    return new Transition({
      navigates: false,
      start: 1,
      clock: () => this._motionClock,
      onProgress: () => this.#moved(),
      onAppearance() {},
    });
  }

  #hideBar(command: string, shown: Transition, hidden: boolean, options: CommandOptions): Promise<boolean> {
    const drive = { spring: BAR_SPRING, animated: isAnimated(command, options) };
    const target = checkBoolean(`${command}: hidden`, hidden) ? 0 : 1;
    return this.destroyed ? Promise.resolve(false) : shown.driveTo(target, drive);
  }

  /** One that is on its way out may come back. */
  #checkScreen(subject: string, controller: Controller): Controller {
    return this.#stage.hosts.has(controller) ? controller : checkUnused(subject, controller, this);
  }

  #go(stack: readonly Controller[], request: Request): Promise<boolean> {
    if (this.#dying) return Promise.resolve(false);
    const { operation } = this.#navigator;
    const same = stack.length === this.stack.length && stack.every((screen, index) => screen === this.stack[index]);
    if (same && !operation) return Promise.resolve(true);
    if (same && request.animated && operation?.finishes && !operation.interactive) return operation.done;
    return this.#navigator.request(Object.freeze(stack), request).done;
  }

  #moved(): void {
    this.#stage._node.invalidateArrangement();
    const hiding = `${tabBarHiding(this)} ${popupBarHiding(this)}`;
    if (hiding !== this.#barHiding) this._invalidateContainers();
    this.#barHiding = hiding;
  }

  /** Brings children and their life cycles into step with the navigator. */
  #syncScreens(): void {
    if (this.#dying) return;
    const navigator = this.#navigator;
    const { hosts } = this.#stage;
    for (const controller of navigator.needed) {
      if (hosts.has(controller)) continue;
      const host = this.#stage.createHost(controller);
      if (controller.destroyed || controller.parent) navigator.remove(controller);
      else this.addChildController(controller, { appearance: 'disappeared', into: host });
    }
    this.#stage.showLayers();
    this._invalidateContainers();
    this.#moved();
    updateAppearances(
      () => hosts.keys(),
      (controller) => (this.hasChildController(controller) ? navigator.appearanceOf(controller) : null),
      (controller, appearance) => this.setChildAppearance(controller, appearance),
    );
    this.#releaseScreens();
    this.#announcePath();
  }

  #releaseScreens(): void {
    const navigator = this.#navigator;
    const { hosts } = this.#stage;
    for (const [controller, host] of hosts) {
      if (this.#dying || navigator.needed.has(controller)) continue;
      hosts.delete(controller);
      const ours = this.hasChildController(controller);
      if (ours) this.removeChildController(controller);
      host.destroy();
      if (ours && !navigator.needed.has(controller)) this.#factory.release(controller);
    }
  }

  #announcePath(): void {
    const path = JSON.stringify(this.path);
    if (path === this.#announcedPath) return;
    this.#announcedPath = path;
    emitSafely(this, 'pathChange', this.path);
  }

  protected override childControllerLost(controller: Controller): void {
    if (!this.#dying) this.#navigator.remove(controller);
  }

  /** The stack that this one is a screen of, and the screen behind it there. */
  #outer(): { navigation: NavigationController; behind: Controller } | undefined {
    const navigation = this.parentController;
    if (!(navigation instanceof NavigationController)) return undefined;
    const lineage = navigation.#navigator.layers.find(({ controller }) => controller === this)?.lineage;
    const behind = lineage?.[lineage.length - 2];
    return behind && { navigation, behind: topScreenOf(behind) };
  }

  #maySwipeFrom(at: { x: number; y: number }): boolean {
    const top = lastOf(this.stack);
    // A stack inside this one goes back first.
    const innerGoesBack = top instanceof NavigationController && top.stack.length > 1;
    if (!this.#options.backSwipe || !this.#mayPop || innerGoesBack) return false;
    const { x } = this.toLocal(at);
    const fromEdge = this.direction === 'rtl' ? this.width - x : x;
    return fromEdge < toDirectional(this.safeArea, this.direction).leading + SWIPE_EDGE;
  }
}

import type { DestroyOptions } from 'pixi.js';
import { checkInteger } from '../../../foundation/core/checks.js';
import { reject, VitrineError } from '../../../foundation/core/errors.js';
import { emitSafely, type Listen } from '../../../foundation/core/events.js';
import { checkLimit, LIMITS } from '../../../foundation/core/limits.js';
import { assignOptions, defineOptions, optionsOf } from '../../../foundation/core/live-options.js';
import { mix, ramp } from '../../../foundation/core/math.js';
import { custom, oneOf, option, type OptionValues } from '../../../foundation/core/options.js';
import {
  boundsOf,
  mixRects,
  toDirectional,
  type DirectionalInsets,
  type Rect,
  type Size,
} from '../../../foundation/layout/geometry.js';
import { isAnimated, type CommandOptions } from '../../../foundation/physics/command.js';
import { setContainerDelegate } from '../../../runtime/controllers/container-delegate.js';
import { returnToStart, topScreenOf } from '../../../runtime/controllers/containment.js';
import {
  checkUnused,
  Controller,
  type ControllerEvents,
  type ControllerOptions,
} from '../../../runtime/controllers/controller.js';
import type { Dock, DockState } from '../../../runtime/controllers/dock.js';
import { EdgeFade } from '../../../runtime/controllers/edge-fade.js';
import { updateAppearances } from '../../../runtime/controllers/transitions/life-cycle.js';
import { checkTransition, type ScreenTransition } from '../../../runtime/controllers/transitions/screen-transition.js';
import { returnOnReset } from '../../../views/lifetime/resetting.js';
import { View } from '../../../views/view.js';
import { tabBarHiding } from '../bar-hiding.js';
import { Navigator } from '../navigator.js';
import { playLayers } from '../screen-layer.js';
import { MergedBarGlass } from './merged-bar-glass.js';
import { TabBar } from './tab-bar.js';
import { minimizedTabFrame, tabBarFrame, type TabBarStyle } from './tab-geometry.js';

export interface TabControllerEvents extends ControllerEvents {
  /** Another tab was selected. */
  select: [index: number];
}

const TAB_OPTIONS = {
  /** The bar's shape. Setting it gives the bar that style's material, corners and shadow. Default `'floating'`. */
  barStyle: option<TabBarStyle>('floating', oneOf('floating', 'classic'), { reapplies: true }),
  /** The transition between tabs, such as `slideTransition()` or `shiftTransition()`. Default none: tabs change at once. */
  transition: option<ScreenTransition | null>(null, checkTransition),
  /** Each is named in the bar by its `title` and `icon`. They stay the caller's. Default none. */
  tabs: custom<readonly Controller[]>(),
  /** The tab that is selected. Default 0. */
  selectedIndex: custom<number>(),
};

export interface TabControllerOptions
  extends Omit<ControllerOptions, 'content'>, Partial<OptionValues<typeof TAB_OPTIONS>> {}

export interface TabController extends OptionValues<typeof TAB_OPTIONS> {}

/** Shows one of several controllers, chosen from a bar at the bottom. The others keep their state. */
export class TabController extends Controller {
  static {
    defineOptions(this, 'TabController', TAB_OPTIONS, { without: ['content'] });
  }

  declare on: Listen<this, TabControllerEvents>;
  declare once: Listen<this, TabControllerEvents>;

  readonly #fade = this._addPart(new EdgeFade());
  readonly #mergedGlass = this._addPart(new MergedBarGlass());
  readonly #bar = this._addPart(new TabBar((index) => this.#tapped(index)));
  readonly #overlay = this._addPart(new View({ label: 'Overlay' }));
  /** Tabs change as a stack of one screen does when that is replaced. */
  readonly #navigator = new Navigator({
    clock: () => this._motionClock,
    defaultTransition: () => this.#options.transition ?? {},
    onProgress() {},
    onChange: () => this.#showLayers(),
    onStart() {},
    onEnd() {},
  });
  #tabs: readonly Controller[] = [];
  #selected: Controller | undefined;
  #docked: DockState = { accessory: 0, retraction: 0, minimized: 0, partner: null };
  #wantsToExpand = false;
  #slides = false;
  readonly #firstIndex: number;
  readonly #dock: Dock = {
    view: this.#bar,
    floats: () => this.barStyle === 'floating',
    extent: (size, safeArea) => mix(this.#fullExtent(size, safeArea), safeArea.bottom, this.#hiding),
    canMinimize: () => this.barStyle === 'floating' && this.#bar.visible && this.#hiding === 0,
    minimizedFrame: (size, safeArea) => minimizedTabFrame(this.#barFrame(size, safeArea), safeArea),
    takeExpandRequest: () => {
      const wanted = this.#wantsToExpand;
      this.#wantsToExpand = false;
      return wanted;
    },
    follow: (state) => {
      const same = (Object.keys(state) as (keyof DockState)[]).every((key) => state[key] === this.#docked[key]);
      this.#docked = state;
      if (!same) this._node.invalidateArrangement();
    },
  };
  readonly #options = optionsOf(this, TAB_OPTIONS, (key) => {
    if (key !== 'barStyle') return;
    this.#bar.style = this.#options.barStyle;
    this._childrenChanged();
  });

  constructor(options: TabControllerOptions = {}) {
    super({ label: 'TabController', background: null, ...options });
    this._paint.confines = 'always';
    this.#overlay.zIndex = this.#fade.zIndex = this.#mergedGlass.zIndex = this.#bar.zIndex = 1;
    this.setChildIndex(this.#overlay, 0);
    setContainerDelegate(this, {
      visibleChildren: () => (this.#selected ? [this.#selected] : []),
      barsHeight: () => {
        const safeArea = toDirectional(this.safeArea, this.direction);
        return this.#dock.extent(this, safeArea) - safeArea.bottom;
      },
      _dock: this.#dock,
    });
    const { tabs = [], selectedIndex, ...others } = options;
    assignOptions(this, TAB_OPTIONS, others);
    this.#checkTabs(tabs);
    if (selectedIndex !== undefined) checkInteger('TabController: selectedIndex', selectedIndex, 0, tabs.length - 1);
    this.#selected = tabs[(this.#firstIndex = selectedIndex ?? 0)];
    this.tabs = tabs;
  }

  /** The selected controller stays selected if it is among the new ones. Those left out are removed, not destroyed. */
  get tabs(): readonly Controller[] {
    return this.#tabs;
  }

  set tabs(tabs: readonly Controller[]) {
    this.#checkTabs(tabs);
    const previous = this.#tabs;
    this.#tabs = Object.freeze([...tabs]);
    if (!tabs.includes(this.#selected!)) this.#selected = tabs[0];
    for (const tab of previous)
      if (!this.#tabs.includes(tab) && this.hasChildController(tab)) this.removeChildController(tab);
    for (const tab of this.#tabs)
      if (!tab.parent && !tab.destroyed) this.addChildController(tab, { appearance: 'disappeared' });
    this.#showSelected();
  }

  /** −1 while there are no tabs. */
  get selectedIndex(): number {
    return this.#tabs.indexOf(this.#selected!);
  }

  set selectedIndex(index: number) {
    void this.select(index);
  }

  /** The bar, for its look: `material`, `background`, `visible`. */
  get tabBar(): View {
    return this.#bar;
  }

  /** With no `transition`, tabs change at once and only the mark on the bar slides. Resolves to false if another is chosen first. */
  select(index: number, options: CommandOptions = {}): Promise<boolean> {
    if (this.destroyed) return Promise.resolve(false);
    const tab = this.#tabs[checkInteger('select: the index', index, 0, this.#tabs.length - 1)];
    const animated = isAnimated('select', options);
    if (tab !== this.#selected) {
      this.#selected = tab;
      this.#showSelected(animated);
      if (tab === this.#selected) emitSafely(this, 'select', index);
    }
    return (tab === this.#selected && this.#navigator.operation?.done) || Promise.resolve(tab === this.#selected);
  }

  override destroy(options?: DestroyOptions): void {
    if (!this.destroyed) this.#navigator.abandon();
    super.destroy(options);
  }

  protected override arrange(size: Size): void {
    const { safeArea } = this;
    const directional = toDirectional(safeArea, this.direction);
    const extent = this.#dock.extent(size, directional);
    const { accessory, retraction, partner } = this.#docked;
    // The tab bar is out of the way before the popup bar drops beside it.
    const minimized = ramp(this.#docked.minimized, 0, 0.75);
    const resting = this.#barFrame(size, directional);
    const frame = mixRects(resting, minimizedTabFrame(resting, directional), minimized);
    this.#bar.show(this.#tabs, this.selectedIndex, size);
    this.#bar.minimize(minimized, resting);
    this.#mergedGlass.show(partner && [this.#bar, partner], this.#docked.minimized);
    this.place(this.#mergedGlass, boundsOf(size));
    this.place(
      this.#bar,
      { ...frame, y: frame.y + this.#fullExtent(size, directional) * Math.max(retraction, this.#hiding) },
      { ...safeArea, top: 0 },
    );
    const bottom = extent + accessory;
    this.place(this.#overlay, boundsOf(size));
    for (const tab of this.#tabs) this.place(tab, boundsOf(size), { ...safeArea, bottom });
    this.#fade.match(
      this.#bar.visible && this.barStyle === 'floating' ? this.#selected && topScreenOf(this.#selected) : null,
    );
    this.#fade.alpha = 1 - this.#hiding;
    this.#bar.renderable = this.#hiding < 1;
    this.place(this.#fade, { x: 0, y: size.height - bottom, width: size.width, height: bottom });
  }

  /** @internal */
  override _didLayOut(): void {
    returnOnReset(this);
  }

  /** @internal */
  override _reset(): void {
    if (this.#tabs.length === 0) return;
    void this.select(Math.min(this.#firstIndex, this.#tabs.length - 1), { animated: false });
    this.#showSelected();
  }

  /** @internal */
  override _isOpaque(): boolean {
    return this.#navigator.layers.length < 2 && this._isOpaqueWith(this.#selected);
  }

  /** @internal What rests on the bar must move when that is hidden. */
  override _childrenChanged(): void {
    super._childrenChanged();
    this._invalidateContainers();
  }

  /** A screen of the selected tab can ask for the bar to go. */
  get #hiding(): number {
    return this.#selected ? tabBarHiding(this.#selected) : 0;
  }

  #fullExtent(size: Size, safeArea: DirectionalInsets): number {
    return this.#bar.visible ? size.height - this.#barFrame(size, safeArea).y : safeArea.bottom;
  }

  #barFrame(size: Size, safeArea: DirectionalInsets): Rect {
    const shape = { style: this.barStyle, count: this.#tabs.length, heightClass: this.sizeClass.height };
    return tabBarFrame(shape, size, safeArea);
  }

  #tapped(index: number): void {
    if (this.#docked.minimized > 0.5) this.#wantsToExpand = true;
    else if (index === this.selectedIndex) returnToStart(this.#selected!);
    else void this.select(index);
  }

  #checkTabs(tabs: readonly Controller[]): void {
    if (!Array.isArray(tabs)) reject('TabController: tabs', tabs, 'an array of controllers');
    checkLimit('TabController: the number of tabs', tabs.length, LIMITS.barItems, 'Lead to the rest from a list.');
    tabs.forEach((tab: Controller, index) => {
      const subject = `TabController: tabs[${index}]`;
      if (!this.#tabs.includes(tab)) checkUnused(subject, tab, this);
      if (tabs.indexOf(tab) !== index)
        throw new VitrineError(`${subject} is in the list twice. Each tab needs its own.`);
    });
  }

  protected override childControllerLost(child: Controller): void {
    this.#tabs = Object.freeze(this.#tabs.filter((tab) => tab !== child));
    if (child === this.#selected) this.#selected = this.#tabs[0];
    this.#showSelected();
  }

  #showSelected(animated = false): void {
    this.#bar.mark(Math.max(0, this.selectedIndex), animated);
    this.invalidateLayout();
    this._invalidateContainers();
    const navigator = this.#navigator;
    const stack = this.#selected ? [this.#selected] : [];
    const request = {
      animated: animated && this.#options.transition !== null,
      interactive: false,
      transition: undefined,
    };
    const stale = navigator.layers.some(({ controller }) => !this.#tabs.includes(controller));
    if (stale || navigator.stack[0] !== stack[0] || (!animated && navigator.operation))
      navigator.request(stack, request);
    else this.#showLayers();
  }

  #showLayers(): void {
    const navigator = this.#navigator;
    const { layers } = navigator;
    for (const tab of this.#tabs) {
      const index = layers.findIndex(({ controller }) => controller === tab);
      // Under the bar, and in the order that they came.
      tab.zIndex = index > 0 ? (layers[index]!.transition.order === 'reversed' ? -index : index) / layers.length : 0;
      tab.interactiveChildren = index < 0 || tab === this.#selected;
    }
    playLayers(layers, this.#overlay);
    // Tabs that slide must not show beside the controller.
    const slides = layers.length > 1 && layers.some(({ transition }) => transition.pose);
    if (slides !== this.#slides) this.clip = this.#slides = slides;
    updateAppearances(
      () => this.#tabs,
      (tab) => (this.hasChildController(tab) ? navigator.appearanceOf(tab) : null),
      (tab, appearance) => this.setChildAppearance(tab, appearance),
    );
  }
}

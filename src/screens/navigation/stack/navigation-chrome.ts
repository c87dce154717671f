import type { DestroyOptions } from 'pixi.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { ramp } from '../../../foundation/core/math.js';
import { NO_INSETS, type Insets, type Size } from '../../../foundation/layout/geometry.js';
import type { Controller } from '../../../runtime/controllers/controller.js';
import { mainScrollable, type Scrollable } from '../../../views/scroll/scrollable.js';
import { skinned } from '../../../views/skin/skinning.js';
import { View } from '../../../views/view.js';
import { ROW_HEIGHTS } from '../bar-heights.js';
import { itemOf, type NavigationItem } from '../navigation-item.js';
import { Heading, ItemRow, LARGE_TITLE_HEIGHT } from './screen-bars.js';

/** A screen on show, as the bars see it. */
export interface ChromeScreen {
  readonly controller: Controller;
  /** The screen that its back button leads to. */
  readonly previous: Controller | undefined;
  /** The screen's share of the picture, from 0 to 1. */
  readonly weight: number;
  readonly shift: number;
  readonly takesInput: boolean;
  /** The screen has bars of its own. */
  readonly bare: boolean;
}

export interface ChromeState {
  readonly screens: readonly ChromeScreen[];
  readonly safeArea: Insets;
  /** From 0, hidden, to 1. */
  readonly barShown: number;
  readonly toolbarShown: number;
}

const TOOLBAR_PADDING = { leading: 8, trailing: 8 };

/** One screen's part of both bars, and what it was made from. */
class ScreenChrome {
  readonly heading: Heading;
  readonly tools = new ItemRow('ToolbarItems');
  scrollable: Scrollable | null = null;
  #seen: { item: NavigationItem; revision: number; title: string } | undefined;
  readonly #onScroll: () => void;

  constructor(onBack: () => void, onScroll: () => void) {
    this.heading = describe(new Heading(onBack), { order: -1, unfaded: true });
    describe(this.tools, { order: 1, unfaded: true });
    this.tools.padding = TOOLBAR_PADDING;
    this.#onScroll = onScroll;
  }

  /** Returns whether anything has changed since the last call. */
  poll(controller: Controller): boolean {
    const item = itemOf(controller);
    const scrollable = item.largeTitle ? mainScrollable(controller) : null;
    const seen = this.#seen;
    const same = seen?.item === item && seen.revision === item._revision && seen.title === controller.title;
    if (same && scrollable === this.scrollable) return false;
    this.#seen = { item, revision: item._revision, title: controller.title };
    this.#follow(scrollable);
    return true;
  }

  destroy(): void {
    this.#follow(null);
    this.heading.destroy();
    this.tools.destroy();
  }

  #follow(scrollable: Scrollable | null): void {
    if (this.scrollable) this.scrollable.off('scroll', this.#onScroll)._tracks.vertical.scroller.collapsibleLength = 0;
    this.scrollable = scrollable;
    (scrollable as View | null)?.on('scroll', this.#onScroll);
  }
}

/** A bar's material, with a hairline along the edge that faces the content. */
class BarBackground extends View {
  readonly #hairline = this._addPart(
    skinned(new View({ label: 'Hairline', background: (theme) => theme.separator }), 'separator'),
  );
  readonly #edge: 'top' | 'bottom';

  constructor(label: string, edge: 'top' | 'bottom') {
    super({ label, material: (theme) => theme.barMaterial });
    this.#edge = edge;
    skinned(this, edge === 'top' ? 'toolbar' : 'navigationBar');
  }

  protected override arrange({ width, height }: Size): void {
    const thickness = 1 / Math.max(1, this._environment.pixelRatio);
    // A skin's border, or its `null`, takes the place of the hairline.
    this.#hairline.visible = this._look.border === undefined;
    this.place(this.#hairline, { x: 0, y: this.#edge === 'top' ? 0 : height - thickness, width, height: thickness });
  }
}

/** The navigation bar and the toolbar. Their shapes are blends of what each screen on show asks for. */
export class NavigationChrome extends View {
  readonly bar = this._addPart(new BarBackground('NavigationBar', 'bottom'));
  readonly toolbar = this._addPart(new BarBackground('Toolbar', 'top'));
  readonly #chromes = new Map<Controller, ScreenChrome>();
  readonly #onBack: () => void;
  #state: ChromeState | undefined;
  #accessory = 0;

  constructor(onBack: () => void) {
    super({ label: 'NavigationChrome' });
    this.#onBack = onBack;
  }

  /** The part of the bottom safe area that lies above the toolbar. */
  set accessory(accessory: number) {
    if (accessory !== this.#accessory) this._node.invalidateArrangement();
    this.#accessory = accessory;
  }

  /** Gives back the items of screens that have gone. */
  keep(controllers: readonly Controller[]): void {
    for (const [controller, chrome] of this.#chromes) {
      if (controllers.includes(controller)) continue;
      this.#chromes.delete(controller);
      chrome.destroy();
    }
  }

  /** Whether any screen's item, title or scroll view has changed. It is called on every frame. */
  poll(): boolean {
    let changed = false;
    for (const [controller, chrome] of this.#chromes) changed = chrome.poll(controller) || changed;
    return changed;
  }

  /** Returns each screen's safe area. */
  show(state: ChromeState): Insets[] {
    this.#state = state;
    this._node.invalidateArrangement();
    return state.screens.map((screen) => {
      const { top, large, bottom } = this.demandsOf(screen);
      const { safeArea, barShown, toolbarShown } = state;
      const { scrollable } = this.#chromeOf(screen.controller);
      if (scrollable) scrollable._tracks.vertical.scroller.collapsibleLength = large * barShown;
      return {
        ...safeArea,
        top: safeArea.top + (top + large) * barShown,
        bottom: safeArea.bottom + bottom * toolbarShown,
      };
    });
  }

  override destroy(options?: DestroyOptions): void {
    this.keep([]);
    super.destroy(options);
  }

  protected override arrange({ width, height }: Size): void {
    const state = this.#state;
    if (!state) return;
    const { safeArea } = state;
    const rows = ROW_HEIGHTS[this.sizeClass.height];
    const screens = state.screens
      .filter(({ controller }) => this.#chromes.has(controller))
      .map((screen) => {
        const chrome = this.#chromeOf(screen.controller);
        return { ...screen, ...this.demandsOf(screen), chrome, offset: chrome.scrollable?.offset ?? 0 };
      });
    const blend = (value: (screen: (typeof screens)[number]) => number): number =>
      screens.reduce((sum, screen) => sum + screen.weight * value(screen), 0);

    const barShown = state.barShown * blend(({ top }) => Math.sign(top));
    const barHeight = safeArea.top + rows.bar;
    const barY = (barShown - 1) * (barHeight + blend(({ large }) => large));
    // Until its large title has scrolled away, nothing lies under the bar and it needs no material.
    const solidity = blend(({ large, offset }) =>
      large > 0 ? ramp(offset, LARGE_TITLE_HEIGHT - 10, LARGE_TITLE_HEIGHT) : 1,
    );
    this.bar.alpha = barShown > 0 ? solidity : 0;
    this.bar.eventMode = this.bar.alpha > 0 ? 'passive' : 'none';
    this.place(this.bar, { x: 0, y: barY, width, height: barHeight });

    const toolbarShown = state.toolbarShown * blend(({ bottom }) => Math.sign(bottom));
    const toolbarHeight = Math.max(0, safeArea.bottom - this.#accessory) + rows.toolbar;
    const toolbarY = height - toolbarHeight * toolbarShown;
    this.toolbar.visible = toolbarShown > 0;
    this.place(this.toolbar, { x: 0, y: toolbarY, width, height: toolbarHeight });

    const { x, width: room } = this.safeFrame;
    const barred = screens.filter(({ top }) => top > 0).length;
    const tooled = screens.filter(({ bottom }) => bottom > 0).length;
    for (const { controller, previous, chrome, weight, shift, takesInput, top, large, bottom, offset } of screens) {
      const { heading, tools } = chrome;
      const item = itemOf(controller);
      const backTitle = previous && !item.hidesBackButton ? (itemOf(previous).backTitle ?? previous.title) : null;
      heading.show({
        title: controller.title,
        item,
        backTitle,
        large: large > 0,
        offset,
        shift: barred > 1 ? shift : 0,
      });
      heading.visible = top > 0 && barShown > 0;
      tools.visible = bottom > 0 && toolbarShown > 0;
      tools.show(item.toolbarItems);
      tools.justify = item.toolbarItems.length > 1 ? 'between' : 'center';
      // Two screens' titles would be unreadable on top of each other, so each is gone by halfway.
      heading.alpha = barred > 1 ? ramp(weight, 0.5, 1) : 1;
      tools.alpha = (tooled > 1 ? ramp(weight, 0.5, 1) : 1) * ramp(toolbarShown, 0.7, 1);
      heading.interactiveChildren = tools.interactiveChildren = takesInput;
      this.place(heading, { x, y: barY + safeArea.top, width: room, height: rows.bar }, NO_INSETS);
      this.place(tools, { x, y: toolbarY, width: room, height: rows.toolbar }, NO_INSETS);
    }
  }

  /** The heights that a screen asks for, beyond the safe area. */
  demandsOf({ controller, bare }: Pick<ChromeScreen, 'controller' | 'bare'>): {
    top: number;
    large: number;
    bottom: number;
  } {
    const item = itemOf(controller);
    const room = this.sizeClass.height;
    const top = bare || item.hidesNavigationBar ? 0 : ROW_HEIGHTS[room].bar;
    return {
      top,
      large: top > 0 && item.largeTitle && room === 'regular' ? LARGE_TITLE_HEIGHT : 0,
      bottom: item.toolbarItems.length > 0 ? ROW_HEIGHTS[room].toolbar : 0,
    };
  }

  #chromeOf(controller: Controller): ScreenChrome {
    let chrome = this.#chromes.get(controller);
    if (chrome) return chrome;
    chrome = new ScreenChrome(this.#onBack, () => this._node.invalidateArrangement());
    this.#chromes.set(controller, chrome);
    this.addChild(chrome.heading, chrome.tools);
    chrome.poll(controller);
    return chrome;
  }
}

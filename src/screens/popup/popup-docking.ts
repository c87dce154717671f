import { sameItems } from '../../foundation/core/arrays.js';
import { guarded } from '../../foundation/core/errors.js';
import { delegateOf } from '../../runtime/controllers/container-delegate.js';
import { dockOf, frontControllers } from '../../runtime/controllers/containment.js';
import { Controller } from '../../runtime/controllers/controller.js';
import type { Dock, DockState } from '../../runtime/controllers/dock.js';
import { anchorIn } from '../../views/anchor.js';
import { pick } from '../../views/theme.js';
import { View } from '../../views/view.js';
import type { PopupAppearance } from './model/popup-appearance.js';
import type { PopupDock } from './model/popup-options.js';

/** What is in the bar's way, measured from the container's bottom and leading edges. */
export interface Obstacles {
  readonly floor: number;
  readonly sidebar: number;
}

export const UNDOCKED: DockState = { accessory: 0, retraction: 0, minimized: 0, partner: null };

/** Finds what a popup bar rests on in a container's content, and keeps each such thing told of the bar. */
export class PopupDocking {
  /** A tab bar, which makes way for the popup. */
  dock: Dock | null = null;
  readonly #container: Controller;
  #screens: readonly Controller[] = [];
  #named: PopupDock | null = null;
  #toldInset = 0;
  #inherited: PopupAppearance = {};

  constructor(container: Controller) {
    this.#container = container;
  }

  /** Something in the content keeps the bar's room clear, so the content's own safe area need not. */
  get reservesRoom(): boolean {
    return this.dock !== null || this.#named !== null;
  }

  get hasNamedDock(): boolean {
    return this.#named !== null;
  }

  /** Looks for docks afresh. Returns whether they are others than before. */
  find(): boolean {
    const { content } = this.#container;
    const screens = content instanceof Controller && !content.destroyed ? frontControllers(content) : [];
    const dock = screens[0] ? dockOf(screens[0]) : null;
    const named = screens.find(({ popupDock }) => popupDock?.view instanceof View)?.popupDock ?? null;
    const same = dock === this.dock && named === this.#named && sameItems(screens, this.#screens);
    if (same) return false;
    if (dock !== this.dock) this.dock?.follow(UNDOCKED);
    for (const screen of this.#screens) if (!screens.includes(screen)) delegateOf(screen).accessoryHeightChanged?.(0);
    if (named !== this.#named) this.#tell(0);
    this.dock = dock;
    this.#named = named;
    this.#screens = screens;
    return true;
  }

  follow(state: DockState): void {
    this.dock?.follow(state);
    for (const screen of this.#screens) delegateOf(screen).accessoryHeightChanged?.(this.#named ? 0 : state.accessory);
    this.#tell(state.accessory);
  }

  /** As the content has been laid out. */
  measure(): Obstacles {
    const container = this.#container;
    const rectOf = (view: View | null | undefined): ReturnType<typeof anchorIn> =>
      view?.visible ? anchorIn(container, view) : null;
    const extentOf = (view: View | null | undefined, margin = 0): number => {
      const rect = rectOf(view);
      return rect ? Math.round((container.height - rect.y + margin) * 100) / 100 : 0;
    };
    const sidebars = this.#screens
      .map((screen) => rectOf(delegateOf(screen).sidebar?.()))
      .map((rect) => (rect ? Math.round(rect.x + rect.width) : 0));
    return {
      floor: Math.max(
        extentOf(this.#named?.view, this.#named?.margin),
        ...this.#screens.map((screen) => extentOf(delegateOf(screen).toolbar?.())),
      ),
      sidebar: Math.max(0, ...sidebars),
    };
  }

  /** The dock's material and background. It is the same object while those are. */
  appearance(floats: boolean): PopupAppearance {
    const { theme } = this.#container;
    const toolbar = this.#screens.map((screen) => delegateOf(screen).toolbar?.()).find(Boolean);
    // A toolbar comes and goes with its screens, so it is followed only where it has been restyled.
    const restyled = toolbar && (toolbar.background !== null || pick(toolbar.material, theme) !== theme.barMaterial);
    const tabBar = this.dock?.view.visible && (floats || !this.dock.floats()) ? this.dock.view : null;
    const view = this.#named?.view ?? tabBar ?? (restyled ? toolbar : null);
    const next =
      view && (view.material ?? view.background) !== null
        ? { material: view.material, background: view.background }
        : {};
    if (next.material !== this.#inherited.material || next.background !== this.#inherited.background)
      this.#inherited = next;
    return this.#inherited;
  }

  #tell(inset: number): void {
    if (inset === this.#toldInset) return;
    this.#toldInset = inset;
    guarded(() => this.#named?.onInset?.(inset));
  }
}

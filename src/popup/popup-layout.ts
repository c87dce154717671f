import type { Controller } from '../controllers/controller.js';
import { EdgeFade } from '../controllers/edge-fade.js';
import { guarded } from '../core/errors.js';
import { toDirectional } from '../layout/geometry.js';
import type { View } from '../views/view.js';
import type { BarFace } from './bar/bar-contents.js';
import { checkAppearance, lookOf, type PopupAppearance } from './model/popup-appearance.js';
import { PopupDocking, UNDOCKED, type Obstacles } from './popup-docking.js';
import {
  BAR_METRICS,
  barRadius,
  customMetrics,
  enlarged,
  inlineBar,
  restingBar,
  styleFor,
  type BarMetrics,
  type BarPlace,
} from './model/popup-geometry.js';
import type { PopupItem } from './model/popup-item.js';
import type { PopupLayers } from './layers/popup-layers.js';
import type { PopupSettings } from './model/popup-options.js';

/** How far along each of the popup's motions is. */
export interface PopupMotions {
  readonly presence: number;
  readonly openness: number;
  readonly fades: boolean;
  readonly minimized: number;
  readonly swipeTravel: number;
  readonly reach: number;
}

function sameValues(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

/** Decides how the bar looks and where it rests among the content's own bars. */
export class PopupLayout {
  readonly docking: PopupDocking;
  readonly fade = new EdgeFade();
  /** Where the bar was last posed. */
  place: BarPlace | undefined;
  readonly #container: Controller & PopupSettings;
  readonly #layers: PopupLayers;
  #face: BarFace | undefined;
  #inputs: readonly unknown[] = [];
  #themed: { given: unknown; appearance: PopupAppearance | undefined } | undefined;
  #obstacles: Obstacles = { floor: 0, sidebar: 0 };

  constructor(container: Controller & PopupSettings, layers: PopupLayers) {
    this.#container = container;
    this.#layers = layers;
    this.docking = new PopupDocking(container);
  }

  /** Whether the tab bar can shrink, and this bar lie beside it. */
  get canMinimize(): boolean {
    return (
      (this.docking.dock?.canMinimize() ?? false) &&
      this.#container.textScale < 1.25 &&
      this.#metrics(false).floats &&
      this.#obstacles.floor === 0
    );
  }

  get onToolbar(): boolean {
    return this.#obstacles.floor > 0;
  }

  /** A named dock can be moved with no layout at all. */
  get hasMoved(): boolean {
    return this.docking.hasNamedDock && this.docking.measure().floor !== this.#obstacles.floor;
  }

  /** Cheap when nothing has changed, as it is called on every frame. Returns whether the bar must be posed again. */
  updateBar(item: PopupItem | null, title: string, inline: boolean): boolean {
    const container = this.#container;
    const found = this.docking.find();
    const metrics = this.#metrics(inline);
    const appearances = [
      container.inheritsDockAppearance ? this.docking.appearance(metrics.floats) : null,
      this.#themeAppearance(),
      container.barAppearance,
      item?.appearance,
      ...(inline ? [container.inlineAppearance, item?.inlineAppearance] : []),
    ];
    const { bar } = this.#layers;
    bar.contents.showProgress(item?.progress ?? null);
    const inputs = [item, item?._revision, title, metrics.height, metrics.floats, metrics.image, ...appearances];
    if (sameValues(inputs, this.#inputs)) return found;
    this.#inputs = inputs;
    this.#face = { item, revision: item?._revision, title, metrics, look: lookOf(metrics.floats, appearances) };
    bar.show(this.#face);
    return true;
  }

  /** Returns whether a toolbar, a named dock or a sidebar has moved since the last call. */
  measureObstacles(): boolean {
    const { floor, sidebar } = this.#obstacles;
    this.#obstacles = this.docking.measure();
    return floor !== this.#obstacles.floor || sidebar !== this.#obstacles.sidebar;
  }

  /** Poses the layers and the docks. Returns what the bar adds to the bottom safe area of the content. */
  pose({ presence, openness, minimized, swipeTravel, reach, fades }: PopupMotions): number {
    const container = this.#container;
    const [size, { dock }, { bar }] = [container.getSize(), this.docking, this.#layers];
    const own = toDirectional(container.safeArea, container.direction);
    const safeArea = { ...own, leading: Math.max(own.leading, this.#obstacles.sidebar) };
    const base = dock?.extent(size, own) ?? own.bottom;
    const shape = {
      metrics: this.#metrics(false),
      widest: container.maxBarWidth,
      start: this.#obstacles.sidebar,
      dockFloats: dock?.floats(),
    };
    const { accessory } = restingBar(size, safeArea, base, shape);
    const resting = restingBar(size, safeArea, Math.max(base, this.#obstacles.floor), shape);
    const place = dock && minimized > 0 ? inlineBar(resting, dock.minimizedFrame(size, own), minimized) : resting;
    const radius = barRadius(place, this.#face?.look.cornerRadius ?? null);
    const moment = {
      size,
      safeArea: container.safeArea,
      bar: place,
      radius,
      presence,
      swipeTravel,
      openness,
      reach,
      fades,
    };
    const { retraction } = this.#layers.pose(moment);
    const partner: View | null = minimized > 0 && openness === 0 && presence === 1 ? bar : null;
    this.place = place;
    this.docking.follow({ accessory: accessory * presence, retraction, minimized, partner });
    return this.docking.reservesRoom ? 0 : accessory * presence;
  }

  undock(): void {
    this.docking.follow(UNDOCKED);
  }

  #metrics(inline: boolean): BarMetrics {
    const container = this.#container;
    const custom = this.#layers.bar.custom.node;
    const style = inline ? 'floatingCompact' : styleFor(container.barStyle, container.getSize());
    if (!custom) return enlarged(BAR_METRICS[style], container.textScale);
    const { height } = custom._preferredSize({ width: this.place?.frame.width ?? container.width, height: Infinity });
    return customMetrics(height, custom.customBarOptions?.fullWidth === true);
  }

  #themeAppearance(): PopupAppearance | undefined {
    const given = this.#container.theme.popupBar;
    if (given !== this.#themed?.given)
      this.#themed = { given, appearance: given && guarded(() => checkAppearance('theme.popupBar', given)) };
    return this.#themed?.appearance;
  }
}

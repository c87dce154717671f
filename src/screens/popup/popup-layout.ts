import { sameItems } from '../../foundation/core/arrays.js';
import { isEqual } from '../../foundation/core/equality.js';
import { guarded } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import { toDirectional } from '../../foundation/layout/geometry.js';
import { preferredSizeOf, topScreenOf } from '../../runtime/controllers/containment.js';
import { Controller } from '../../runtime/controllers/controller.js';
import { EdgeFade } from '../../runtime/controllers/edge-fade.js';
import type { View } from '../../views/view.js';
import { popupBarHiding } from '../navigation/bar-hiding.js';
import type { BarFace } from './bar/bar-contents.js';
import type { PopupLayers } from './layers/popup-layers.js';
import { checkAppearance, lookOf, type PopupAppearance } from './model/popup-appearance.js';
import {
  BAR_METRICS,
  barRadius,
  customMetrics,
  enlarged,
  inlineBar,
  restingBar,
  styleFor,
  SWIPE_TRAVEL,
  type BarMetrics,
  type BarPlace,
} from './model/popup-geometry.js';
import type { PopupItem } from './model/popup-item.js';
import type { PopupSettings } from './model/popup-options.js';
import { PopupDocking, UNDOCKED, type Obstacles } from './popup-docking.js';
import { PopupMinimizer } from './popup-minimizer.js';
import type { PopupMotion } from './popup-motion.js';

type PopupHost = Controller & PopupSettings & { readonly popupContent: Controller | null };

/** Decides how the bar looks, where it rests among the content's own bars, and what of the popup shows. */
export class PopupLayout {
  readonly docking: PopupDocking;
  readonly fade = new EdgeFade();
  readonly minimizer: PopupMinimizer;
  /** Where the bar was last posed. */
  place: BarPlace | undefined;
  readonly #container: PopupHost;
  readonly #layers: PopupLayers;
  readonly #motion: PopupMotion;
  /** How far a screen of the content hides the bar, from 0 to 1. */
  #hiding = 0;
  #face: BarFace | undefined;
  #inputs: readonly unknown[] = [];
  #themed: { given: unknown; appearance: PopupAppearance | undefined } | undefined;
  #obstacles: Obstacles = { floor: 0, sidebar: 0 };

  constructor(container: PopupHost, layers: PopupLayers, motion: PopupMotion) {
    this.#container = container;
    this.#layers = layers;
    this.#motion = motion;
    this.minimizer = new PopupMinimizer(
      () => container._motionClock,
      () => container._node.invalidateArrangement(),
    );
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

  /** From the bar's top to the bottom edge. */
  get barExtent(): number {
    return this.#container.height - (this.place?.frame.y ?? this.#container.height);
  }

  /** Cheap when nothing has changed, as it is called on every frame. Returns whether the bar must be posed again. */
  updateBar(item: PopupItem | null, title: string): boolean {
    const container = this.#container;
    const inline = this.minimizer.progress > 0.5;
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
    if (sameItems(inputs, this.#inputs)) return found;
    this.#inputs = inputs;
    this.#face = { item, revision: item?._revision, title, metrics, look: lookOf(metrics.floats, appearances) };
    bar.show(this.#face);
    return true;
  }

  /** Call after layout. A toolbar or a sidebar is known to have moved only then, and the bar must follow in the same frame. */
  followObstacles(): void {
    const before = this.#obstacles;
    this.#obstacles = this.docking.measure();
    if (isEqual(before, this.#obstacles)) return;
    this.pose();
    this.fade.visible = this.#obstacles.floor <= 0;
  }

  /** Looks for what changes unannounced, and moves the marquee. Call it on every frame that may have changes. */
  poll(): void {
    const container = this.#container;
    const { docking } = this;
    const { bar, card, titles } = this.#layers;
    const hiding = this.#hidingNow;
    // A named dock can be moved with no layout at all.
    const dockMoved = docking.hasNamedDock && docking.measure().floor !== this.#obstacles.floor;
    if (hiding !== this.#hiding || dockMoved) container._node.invalidateArrangement();
    if (card.visible) this.updateLayers();
    if (card.visible) this.measureDetents();
    titles.tick(
      this.#motion.progress === 0 && hiding < 1 && container.appearance !== 'disappeared' && bar.contents.visible,
    );
  }

  measureDetents(): void {
    const container = this.#container;
    const { popupContent: content, width } = container;
    const space = {
      detents: container.detents,
      size: container.getSize(),
      safeBottom: container.safeArea.bottom,
      compactHeight: container.sizeClass.height === 'compact',
      barExtent: this.barExtent,
      contentHeight: () =>
        (content ? preferredSizeOf(content, { width, height: Infinity }).height : 0) + this.#layers.card.closeRoom,
    };
    this.#motion.detents.measure(space, this.#motion.progress > 0);
  }

  /** Works out which layers are drawn and take input. */
  updateLayers(): void {
    const { content } = this.#container;
    const { state, progress, gone, engaged, openness } = this.#motion;
    const leaving = state === 'hidden' || (this.#hiding === 1 && progress === 0);
    this.#layers.derive({ bar: !gone, card: openness.appearance !== 'disappeared', engaged, leaving });
    this.fade.renderable = !this.#layers.hideWhatIsCovered();
    if (content) content.renderable = this.fade.renderable;
  }

  /** Poses the layers and the docks. Returns what the bar adds to the bottom safe area of the content. */
  pose(): number {
    const container = this.#container;
    const motion = this.#motion;
    this.#hiding = this.#hidingNow;
    this.measureDetents();
    // A screen that hides the bar does not hide the open popup.
    const presence = clamp(motion.presence.progress, 0, 1) * (1 - this.#hiding * (1 - motion.progress));
    const openness = motion.openness.progress;
    const minimized = this.minimizer.progress;
    const size = container.getSize();
    const { dock } = this.docking;
    const { bar } = this.#layers;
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
      swipeTravel: motion.swiped ? SWIPE_TRAVEL : 0,
      openness,
      reach: Math.min(size.height, motion.detents.position.raw),
      fades: motion.fades,
    };
    const { retraction } = this.#layers.pose(moment);
    const partner: View | null = minimized > 0 && openness === 0 && presence === 1 ? bar : null;
    this.place = place;
    this.docking.follow({ accessory: accessory * presence, retraction, minimized, partner });
    this.updateLayers();
    const { content } = container;
    // A dock has a fade of its own.
    const fades = !this.docking.reservesRoom && motion.presence.progress !== 0 && place.floats;
    this.fade.match(!fades ? null : content instanceof Controller ? topScreenOf(content) : content);
    this.fade.alpha = presence;
    return this.docking.reservesRoom ? 0 : accessory * presence;
  }

  undock(): void {
    this.docking.follow(UNDOCKED);
  }

  get #hidingNow(): number {
    const { content } = this.#container;
    return content instanceof Controller ? popupBarHiding(content) : 0;
  }

  #metrics(inline: boolean): BarMetrics {
    const container = this.#container;
    const custom = this.#layers.customBar;
    const style = inline ? 'floatingCompact' : styleFor(container.barStyle, container.getSize());
    if (!custom) return enlarged(BAR_METRICS[style], container.textScale);
    const { height } = preferredSizeOf(custom, { width: this.place?.frame.width ?? container.width, height: Infinity });
    return customMetrics(height, custom.customBarOptions?.fullWidth === true);
  }

  #themeAppearance(): PopupAppearance | undefined {
    const given = this.#container.theme.popupBar;
    if (given !== this.#themed?.given)
      this.#themed = { given, appearance: given && guarded(() => checkAppearance('theme.popupBar', given)) };
    return this.#themed?.appearance;
  }
}

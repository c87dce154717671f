import type { Container, DestroyOptions } from 'pixi.js';
import { isWithin } from '../../../engine/pointers/pixi-events.js';
import { lastOf } from '../../../foundation/core/arrays.js';
import { checkOneOf } from '../../../foundation/core/checks.js';
import { VitrineError } from '../../../foundation/core/errors.js';
import { emitSafely, type Listen } from '../../../foundation/core/events.js';
import { assignOptions, defineOptions, optionsOf } from '../../../foundation/core/live-options.js';
import { clamp } from '../../../foundation/core/math.js';
import type { OptionValues } from '../../../foundation/core/options.js';
import { boundsOf, type Size } from '../../../foundation/layout/geometry.js';
import { sizeClassOf } from '../../../foundation/layout/size-class.js';
import { isAnimated, type CommandOptions } from '../../../foundation/physics/command.js';
import { springFromSettlingTime } from '../../../foundation/physics/spring.js';
import { setContainerDelegate } from '../../../runtime/controllers/container-delegate.js';
import { checkUnused, Controller } from '../../../runtime/controllers/controller.js';
import { Transition } from '../../../runtime/controllers/transitions/transition.js';
import { isKeptOnReset, returnOnReset } from '../../../views/lifetime/resetting.js';
import { NavigationController } from '../stack/navigation-controller.js';
import { COLUMNS, SIDE_COLUMNS, SplitColumns, type ColumnName, type SideColumnName } from './split-columns.js';
import type { ColumnWidth } from './split-geometry.js';
import {
  SPLIT_OPTIONS,
  type SplitControllerEvents,
  type SplitControllerOptions,
  type SplitVisibility,
} from './split-options.js';

const SPRING = springFromSettlingTime(450);

export interface SplitController extends OptionValues<typeof SPLIT_OPTIONS> {
  get sidebarWidth(): ColumnWidth;
  set sidebarWidth(width: Partial<ColumnWidth>);
  get supplementaryWidth(): ColumnWidth;
  set supplementaryWidth(width: Partial<ColumnWidth>);
  get detailWidth(): ColumnWidth;
  set detailWidth(width: Partial<ColumnWidth>);
}

/** Two or three columns: a sidebar, an optional supplementary column and the detail. Under 768 wide they are one stack. */
export class SplitController extends Controller {
  static {
    defineOptions(this, 'SplitController', SPLIT_OPTIONS, { without: ['content'] });
  }

  declare on: Listen<this, SplitControllerEvents>;
  declare once: Listen<this, SplitControllerEvents>;

  readonly #columns: SplitColumns = this._addPart(
    new SplitColumns({
      column: (name) => {
        const overlays = name === 'sidebar' && this.#options.sidebarBehavior === 'overlay';
        return this[name] && { ...this[`${name}Width`], shown: clamp(this.#shown[name].progress, 0, 1), overlays };
      },
      settings: () => this,
      onToggle: () => void this.setVisibility(this.#wants('sidebar') ? (this.supplementary ? 'two' : 'detail') : 'all'),
      resizable: () => this.#options.resizable,
      onResize: (name, ideal) => {
        const key = `${name}Width` as const;
        this.#undragged[key] ??= this[key];
        this[key] = { ...this[key], ideal: Math.max(0, ideal) };
      },
      onScrimPress: () => void this.setVisibility(this.supplementary ? 'two' : 'detail'),
      onUse: (name) => this.#collapsed === false && this.#choose(name),
    }),
  );
  readonly #stack = this._addPart(
    Object.assign(new NavigationController({ label: 'SplitStack', visible: false }), { _reset() {} }),
  );
  readonly #controllers: Record<ColumnName, Controller | null> = { sidebar: null, supplementary: null, detail: null };
  readonly #shown = { sidebar: this.#createTransition(), supplementary: this.#createTransition() };
  #visibility: SplitVisibility = 'all';
  #compactColumn: ColumnName = 'sidebar';
  /** What had the focus when that column was chosen. Keys that have moved it since have used another. */
  #focusedThen: WeakRef<Container> | null = null;
  /** Unknown until the first layout. */
  #collapsed: boolean | null = null;
  #rearranging = false;
  /** The widths from before the user dragged a divider. */
  #undragged: Partial<Record<`${ColumnName}Width`, Partial<ColumnWidth>>> = {};
  readonly #first: { visibility: SplitVisibility; compactColumn: ColumnName };
  readonly #options = optionsOf(this, SPLIT_OPTIONS, () => this.#columns.invalidateLayout());

  constructor(options: SplitControllerOptions = {}) {
    super({ label: 'SplitController', background: null, ...options });
    assignOptions(this, SPLIT_OPTIONS, { ...options, sidebar: undefined, supplementary: undefined, detail: undefined });
    this.#first = { visibility: this.visibility, compactColumn: this.compactColumn };
    const given = COLUMNS.flatMap((name) =>
      options[name] ? checkUnused(`SplitController: ${name}`, options[name], this) : [],
    );
    if (new Set(given).size < given.length)
      throw new VitrineError('SplitController: one controller is in two columns.');
    for (const name of COLUMNS) this.#setColumn(name, options[name] ?? null);
    this.#stack.on('operationEnd', () => this.#followStack());
    setContainerDelegate(this, {
      visibleChildren: () =>
        this.#collapsed
          ? [this.#stack]
          : COLUMNS.flatMap((name) => ((name === 'detail' || this.#wants(name)) && this[name]) || []),
      backActions: (childActions) => {
        const overlaid =
          !this.#collapsed && this.sidebar && this.sidebarBehavior === 'overlay' && this.#wants('sidebar');
        return overlaid ? [() => void this.show('detail'), ...childActions] : childActions;
      },
      sidebar: () => (this.#collapsed || this.#shown.sidebar.progress <= 0 ? null : this.sidebar),
    });
  }

  /** The leading column. One that is replaced is removed, not destroyed. Default none. */
  get sidebar(): Controller | null {
    return this.#controllers.sidebar;
  }

  set sidebar(controller: Controller | null) {
    this.#setColumn('sidebar', controller);
  }

  /** The middle column of three. Default none. */
  get supplementary(): Controller | null {
    return this.#controllers.supplementary;
  }

  set supplementary(controller: Controller | null) {
    this.#setColumn('supplementary', controller);
  }

  /** A column's controller stays the caller's: one that is replaced is only removed. */
  get detail(): Controller | null {
    return this.#controllers.detail;
  }

  set detail(controller: Controller | null) {
    this.#setColumn('detail', controller);
  }

  /** Setting it is `setVisibility` with no animation. */
  get visibility(): SplitVisibility {
    return this.#visibility;
  }

  set visibility(visibility: SplitVisibility) {
    void this.setVisibility(visibility, { animated: false });
  }

  /** It follows the column that the user last used. Setting it is `show` with no animation, and leaves the visibility alone. */
  get compactColumn(): ColumnName {
    const focused = this.#collapsed === false ? this.#focused : null;
    if (focused && focused !== this.#focusedThen?.deref())
      return COLUMNS.find((name) => isWithin(focused, this.#columns.hosts[name])) ?? this.#compactColumn;
    const top = this.#collapsed && !this.#rearranging ? lastOf(this.#stack.stack) : undefined;
    return COLUMNS.find((name) => top && this[name] === top) ?? this.#compactColumn;
  }

  set compactColumn(column: ColumnName) {
    this.#choose(checkOneOf('SplitController: compactColumn', column, COLUMNS));
    if (this.#collapsed) void this.#restack(false);
  }

  /** The columns are one stack, as of the last layout pass. */
  get collapsed(): boolean {
    return this.#collapsed === true;
  }

  /** The visibility is kept while the split is collapsed, and applies again when that expands. */
  setVisibility(visibility: SplitVisibility, options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('setVisibility', options) && this.#collapsed === false;
    const changed =
      checkOneOf('SplitController: visibility', visibility, ['all', 'two', 'detail']) !== this.#visibility;
    if (this.destroyed) return Promise.resolve(false);
    this.#visibility = visibility;
    const arrival = this.#driveColumns(animated);
    if (changed && visibility === this.#visibility) emitSafely(this, 'visibilityChange', visibility);
    return arrival.then((arrived) => arrived && visibility === this.#visibility);
  }

  /** Brings a column into view: by a push or pop while collapsed, and else by revealing it or putting an overlay away. */
  show(column: ColumnName, options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('show', options);
    this.#choose(checkOneOf('show: the column', column, COLUMNS));
    if (this.#collapsed) return this.#restack(animated);
    const covered = column !== 'sidebar' && this.#options.sidebarBehavior === 'overlay' && this.#wants('sidebar');
    const hidden = column !== 'detail' && !this.#wants(column);
    const wanted = column === 'sidebar' ? 'all' : this.supplementary ? 'two' : 'detail';
    return this.setVisibility(covered || hidden ? wanted : this.#visibility, { animated });
  }

  override destroy(options?: DestroyOptions): void {
    this.#rearranging = true;
    for (const name of SIDE_COLUMNS) this.#shown[name].destroy();
    super.destroy(options);
  }

  protected override arrange(size: Size): void {
    const collapsed = sizeClassOf(size).width === 'compact';
    // A canvas that is briefly of no size is no reason to rearrange.
    if (collapsed !== this.#collapsed && size.width > 0) {
      const first = this.#collapsed === null;
      this.#choose(this.compactColumn);
      this.#collapsed = collapsed;
      this.#rearrange();
      if (!first) emitSafely(this, collapsed ? 'collapse' : 'expand');
    }
    for (const part of [this.#columns, this.#stack]) this.place(part, boundsOf(size));
  }

  protected override childControllerLost(controller: Controller): void {
    for (const name of COLUMNS) if (this[name] === controller) this.#controllers[name] = null;
    this.#columns.invalidateLayout();
  }

  /** @internal */
  override _isOpaque(): boolean {
    const shown = COLUMNS.filter((name) => name === 'detail' || (this[name] && this.#shown[name].progress > 0));
    const hides = (name: ColumnName): boolean =>
      (name === 'sidebar' && this.sidebarMaterial !== null) || this._isOpaqueWith(this[name]);
    return this.#collapsed ? this._isOpaqueWith(this.#stack) : shown.every(hides);
  }

  /** @internal */
  override _didLayOut(): void {
    returnOnReset(this);
  }

  /** @internal */
  override _reset(): void {
    Object.assign(this, this.#first);
    if (isKeptOnReset(this)) return;
    Object.assign(this, this.#undragged);
    this.#undragged = {};
  }

  get #focused(): Container | null {
    return this._environment.host?.ui.focused ?? null;
  }

  #choose(column: ColumnName): void {
    const focused = this.#focused;
    this.#compactColumn = column;
    this.#focusedThen = focused && new WeakRef(focused);
  }

  #createTransition(): Transition {
    const onProgress = (): void => this.#columns.invalidateLayout();
    return new Transition({
      start: 1,
      clock: () => this._motionClock,
      onProgress,
      onAppearance: () => this.#showColumns(),
    });
  }

  #wants(name: SideColumnName): boolean {
    return (
      this.#visibility === 'all' || (this.#visibility === 'two' && (name === 'supplementary' || !this.supplementary))
    );
  }

  async #driveColumns(animated: boolean): Promise<boolean> {
    const arrivals = SIDE_COLUMNS.map((name) =>
      this.#shown[name].driveTo(this.#wants(name) ? 1 : 0, { spring: SPRING, animated }),
    );
    return (await Promise.all(arrivals)).every(Boolean);
  }

  #setColumn(name: ColumnName, controller: Controller | null): void {
    const previous = this[name];
    if (controller === previous) return;
    if (controller !== null) checkUnused(`SplitController: ${name}`, controller, this);
    this.#compactColumn = this.compactColumn;
    this.#controllers[name] = controller;
    if (previous && this.hasChildController(previous)) this.removeChildController(previous);
    this.#rearrange();
    void this.#driveColumns(false);
  }

  /** The columns up to the chosen one; at least the first that exists. */
  #wantedStack(): Controller[] {
    const upTo = (last: number): Controller[] => COLUMNS.slice(0, last + 1).flatMap((name) => this[name] ?? []);
    const wanted = upTo(COLUMNS.indexOf(this.#compactColumn));
    return wanted.length > 0 ? wanted : upTo(COLUMNS.length).slice(0, 1);
  }

  #restack(animated: boolean): Promise<boolean> {
    const stack = this.#wantedStack();
    for (const controller of stack) if (this.hasChildController(controller)) this.removeChildController(controller);
    return this.#stack.setStack(stack, { animated });
  }

  /** Takes back the columns that the stack has let go of, and forgets those that have been destroyed there. */
  #followStack(): void {
    if (this.#rearranging) return;
    this.#compactColumn = this.compactColumn;
    this.#adoptColumns();
  }

  #rearrange(): void {
    this.#rearranging = true;
    this.#stack.visible = this.#collapsed === true;
    this.#columns.visible = this.#collapsed === false;
    if (this.#collapsed) void this.#restack(false);
    else void this.#stack.setStack([], { animated: false });
    this.#rearranging = false;
    this.#adoptColumns();
  }

  /** Every column that is not in the stack is a child of its host, shown or not. */
  #adoptColumns(): void {
    for (const name of COLUMNS) {
      const controller = this[name];
      if (controller?.destroyed) this.#controllers[name] = null;
      else if (controller && !controller.parent && !this.destroyed) {
        this.addChildController(controller, { appearance: 'disappeared', into: this.#columns.hosts[name] });
      }
    }
    this.#columns.invalidateLayout();
    this.#showColumns();
  }

  #showColumns(): void {
    for (const name of COLUMNS) {
      const controller = this[name];
      if (!controller || !this.hasChildController(controller)) continue;
      const appearance = name === 'detail' ? 'appeared' : this.#shown[name].appearance;
      this.setChildAppearance(controller, this.#collapsed === false ? appearance : 'disappeared');
    }
  }
}

import type { Container } from 'pixi.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { checkBoolean, checkKeys, checkOneOf, checkSizes } from '../../foundation/core/checks.js';
import { guarded, reject, VitrineError } from '../../foundation/core/errors.js';
import { emitSafely, type Listen } from '../../foundation/core/events.js';
import { checkText } from '../../foundation/core/limits.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { custom, oneOf, option, orNull, type OptionValues } from '../../foundation/core/options.js';
import { boundsOf, type Size } from '../../foundation/layout/geometry.js';
import { isAnimated, type CommandOptions } from '../../foundation/physics/command.js';
import type { Appearance, Environment } from '../../views/environment.js';
import { checkImage, type ImageSource } from '../../views/image/image-source.js';
import { watchFields } from '../../views/lifetime/host-effects.js';
import { Slot } from '../../views/slot.js';
import type { Theme } from '../../views/theme.js';
import { sizeOf, View, type ViewOptions } from '../../views/view.js';
import { ITEM_FIELDS, ITEM_OPTIONS, WATCHED_FIELDS } from './item-options.js';
import { presentationOf, type Presentation, type PresentationStyle } from './presentation/presentation.js';
import { present, presenterOf } from './presentation/presenting.js';
import { EVENT_ON_ENTERING, LifeCycle } from './transitions/life-cycle.js';

/** The colour of the text in the device's status bar. */
export type StatusBarStyle = 'light' | 'dark';

export type Badge = string | number | boolean | null;

/** An appearance that is called off goes `willAppear`, `willDisappear`, `didDisappear`, and the same in reverse. */
export interface ControllerEvents {
  /** The controller is about to come on show. */
  willAppear: [];
  /** The controller has arrived. */
  didAppear: [];
  /** The controller is about to go, or has turned back on its way in. */
  willDisappear: [];
  /** The controller has gone. */
  didDisappear: [];
}

const APPEARANCES = Object.keys(EVENT_ON_ENTERING) as Appearance[];

const themeBackground = (theme: Theme): Theme['background'] => theme.background;

function checkBadge(subject: string, badge: Badge): Badge {
  const accepted = badge === null || typeof badge === 'string' || typeof badge === 'boolean' || Number.isFinite(badge);
  return accepted ? badge : reject(subject, badge, 'a number, a string, true or null');
}

const CONTROLLER_OPTIONS = {
  ...ITEM_OPTIONS,
  /** The name that bars show for this controller. Default empty. */
  title: option('', checkText),
  /** The image that a tab bar shows for this controller, in the bar's colours. Default none. */
  icon: option<ImageSource | null>(null, checkImage, { reapplies: true }),
  /** What a tab bar shows on the icon: a count, a short text, or `true` for a dot. Default none. */
  badge: option<Badge>(null, checkBadge),
  /** The size that the controller asks for when presented, in place of what it measures. Default none. */
  preferredSize: option<Partial<Size> | null>(
    null,
    orNull((subject, size) => {
      checkSizes(subject, size, ['width', 'height']);
      return { ...size };
    }),
    { reapplies: true },
  ),
  /** Keeps the user from dismissing the presentation that this controller is on show in. Default false. */
  preventsDismissal: option(false, checkBoolean),
  /** The status bar's text colour to ask of the host while this controller is in front. Default none. */
  statusBar: option<StatusBarStyle | null>(null, oneOf('light', 'dark', null)),
  /** A view is given the controller's whole frame; a plain Pixi node stays as it is. Default none. */
  content: custom<Container | null>(),
};

export interface ControllerOptions extends ViewOptions, Partial<OptionValues<typeof CONTROLLER_OPTIONS>> {}

export interface Controller extends OptionValues<typeof CONTROLLER_OPTIONS> {}

/** A screen: a view with a life cycle. Its background is the theme's unless another, or `null`, is given. */
export class Controller extends View {
  static {
    defineOptions(this, 'Controller', CONTROLLER_OPTIONS, { constructorOnly: ITEM_FIELDS });
  }

  declare on: Listen<this, ControllerEvents>;
  declare once: Listen<this, ControllerEvents>;

  /** @internal */
  readonly _lifeCycle = new LifeCycle((appearance) => {
    emitSafely(this, EVENT_ON_ENTERING[appearance]);
    if (this.destroyed) this.removeAllListeners();
  }, this);
  readonly #content = new Slot(this, 'Controller: content');
  readonly #childControllers = new Set<Controller>();
  #container: Controller | null = null;
  #forChildren: { from: Environment; derived: Environment } | undefined;

  constructor(options: ControllerOptions = {}) {
    super({ label: 'Controller', ...options });
    this._paint.confines = 'ifOpaque';
    if (options.background === undefined) this.background = themeBackground;
    for (const key of ITEM_FIELDS)
      if (Reflect.get(options, key) !== undefined) Reflect.set(this, key, Reflect.get(options, key));
    optionsOf(this, CONTROLLER_OPTIONS, (key) => {
      this._environment.host?.markDirty();
      if (key === 'title' || key === 'icon' || key === 'badge') this.parentController?.invalidateLayout();
    });
    assignOptions(this, CONTROLLER_OPTIONS, options);
    watchFields(this, this, WATCHED_FIELDS);
  }

  /** A view is given the controller's whole frame; a plain Pixi node stays as it is. Default none. */
  get content(): Container | null {
    return this.#content.node;
  }

  set content(content: Container | null) {
    this.#content.set(content);
  }

  /** Where the controller is in its life cycle. */
  get appearance(): Appearance {
    return this._lifeCycle.appearance;
  }

  /** The nearest controller around this one. */
  get parentController(): Controller | null {
    let node = this.parent;
    while (node && !(node instanceof Controller)) node = node.parent;
    return node;
  }

  /** The presentation that it is shown in, by itself or inside another controller. */
  get presentation(): Presentation | null {
    return presentationOf(this);
  }

  /** Shows a controller above whatever is presented. An instance stays the caller's; what a factory makes is destroyed after. */
  present<Screen extends Controller, Made extends Presentation>(
    screen: Screen | (() => Screen),
    style: PresentationStyle<Made>,
    options: CommandOptions = {},
  ): Made & { readonly controller: Screen } {
    return present({ screen, style, options, from: this });
  }

  /** Dismisses the presentation that it is in or, if it is in none, what it has presented. */
  dismiss(value?: unknown, options: CommandOptions = {}): Promise<boolean> {
    const animated = isAnimated('dismiss', options);
    const presentation = this.presentation ?? presenterOf(this)?.presentedBy(this);
    return presentation?.dismiss(value, { animated }) ?? Promise.resolve(true);
  }

  /** This controller or the nearest ancestor that is a `type`; `null` if there is none. */
  closest<Type extends Container>(type: abstract new (...args: never[]) => Type): Type | null {
    if (typeof type !== 'function') reject('closest: the type', type, 'a class, such as TabController');
    if (this instanceof type) return this;
    let node = this.parent;
    while (node && !(node instanceof type)) node = node.parent;
    return node as Type | null;
  }

  /**
   * For a container: takes `child` on, inside this controller or in a view `into` that is inside it.
   * The child's life cycle is the lesser of `appearance` and this controller's. Give it a frame in `arrange`.
   */
  protected addChildController(child: Controller, options: { appearance?: Appearance; into?: View } = {}): void {
    const { appearance = 'appeared', into = this } = checkKeys('addChildController: options', options, [
      'appearance',
      'into',
    ]);
    checkOneOf('addChildController: appearance', appearance, APPEARANCES);
    if (!isWithin(into, this)) reject('addChildController: into', into, 'a view inside this controller');
    this.#childControllers.add(checkUnused('addChildController: the controller', child, into));
    child._lifeCycle.setOwn('disappeared');
    child.visible = false;
    into.addChild(child);
    this.setChildAppearance(child, appearance);
  }

  /** For a container: says what is happening to a child. It is hidden while `'disappeared'`, and events follow in order. */
  protected setChildAppearance(child: Controller, appearance: Appearance): void {
    if (!this.hasChildController(child)) reject('setChildAppearance: the controller', child, 'a child of this one');
    child.visible = checkOneOf('setChildAppearance: the appearance', appearance, APPEARANCES) !== 'disappeared';
    child._lifeCycle.setOwn(appearance);
  }

  /** For a container: lets a child go, after its disappearance. It is not destroyed. */
  protected removeChildController(child: Controller): void {
    if (!this.#childControllers.delete(child))
      reject('removeChildController: the controller', child, 'a child of this one');
    child.visible = true;
    child.removeFromParent();
  }

  /** Whether `child` was added by `addChildController`, and is still here. */
  protected hasChildController(child: Controller): boolean {
    return this.#childControllers.has(child);
  }

  /** Override to hear of a child that was destroyed or taken away, other than by `removeChildController`. */
  protected childControllerLost(_child: Controller): void {}

  protected override measure(available: Size): Size {
    return this.content ? sizeOf(this.content, available) : { width: 0, height: 0 };
  }

  protected override arrange(size: Size): void {
    if (this.content instanceof View) this.place(this.content, boundsOf(size));
  }

  /** @internal Destroyed by one of its own life-cycle listeners, it keeps them all until `didDisappear`. */
  override removeAllListeners(event?: Parameters<Container['removeAllListeners']>[0]): this {
    return this.destroyed && this.appearance !== 'disappeared' ? this : super.removeAllListeners(event);
  }

  /** @internal For a change that the bars of the containers around this one must follow in the same pass. */
  _invalidateContainers(): void {
    for (let outer = this.parentController; outer; outer = outer.parentController) outer._node.invalidateArrangement();
  }

  /** @internal */
  override _isOpaque(): boolean {
    return this._isOpaqueWith(this.content);
  }

  /** @internal */
  override get _isScreen(): boolean {
    return true;
  }

  /** @internal A container fades its bottom edge into this colour. */
  override _backgroundChanged(): void {
    this._invalidateContainers();
  }

  /** @internal Listeners run once the whole subtree has the new environment. */
  override _inherit(environment: Environment): void {
    super._inherit(environment);
    this._lifeCycle.setParent(this._environment.presence);
  }

  /** @internal */
  override _environmentForChildren(): Environment {
    const from = this._environment;
    if (this.#forChildren?.from !== from) this.#forChildren = { from, derived: { ...from, presence: this._lifeCycle } };
    return this.#forChildren.derived;
  }

  /** @internal */
  override _reparented(): void {
    const container = this.#container;
    const lost = !this.parent && container !== null && container.#childControllers.delete(this);
    this.#container = this.parentController;
    if (lost) this.visible = true;
    super._reparented();
    if (!this.parent) this._lifeCycle.setOwn('appeared');
    if (lost && !container.destroyed) guarded(() => container.childControllerLost(this));
  }
}

/** Throws unless a container can take `controller` on. */
export function checkUnused(subject: string, controller: Controller, container: View): Controller {
  if (!(controller instanceof Controller)) reject(subject, controller, 'a Controller');
  container._checkChild(subject, controller);
  if (controller.parent) {
    throw new VitrineError(
      `${subject} is already shown. A controller has one place: take it out of there, or make another.`,
    );
  }
  return controller;
}

import type { Container, Texture } from 'pixi.js';
import { checkString } from '../core/checks.js';
import { reject, VitrineError } from '../core/errors.js';
import { emitSafely, type Listen } from '../core/events.js';
import { boundsOf, type Size } from '../layout/geometry.js';
import type { Environment } from '../views/environment.js';
import { checkImage } from '../views/image-view.js';
import { Slot } from '../views/slot.js';
import type { Theme } from '../views/theme.js';
import { sizeOf, View, type ViewOptions } from '../views/view.js';
import type { Dock } from './dock.js';
import { EVENT_ON_ENTERING, LifeCycle } from './life-cycle.js';

export interface ControllerOptions extends ViewOptions {
  /** A view is given the controller's whole frame; a plain Pixi node stays as it is. */
  content?: Container | null;
  /** Shown by containers: under a tab's icon, and on a popup bar whose item has no title. Default empty. */
  title?: string;
  /** Shown by a tab bar, in its own colours. Default none. */
  icon?: Texture | null;
}

/** An appearance that is called off goes `willAppear`, `willDisappear`, `didDisappear`, and the same in reverse. */
export interface ControllerEvents {
  willAppear: [];
  didAppear: [];
  willDisappear: [];
  didDisappear: [];
}

const themeBackground = (theme: Theme): Theme['background'] => theme.background;

/** A screen: a view with a life cycle. Its background is the theme's unless another, or `null`, is given. */
export class Controller extends View {
  declare on: Listen<this, ControllerEvents>;
  declare once: Listen<this, ControllerEvents>;

  /** @internal */
  readonly _lifeCycle = new LifeCycle((appearance) => emitSafely(this, EVENT_ON_ENTERING[appearance]));
  readonly #content = new Slot(this, 'Controller: content');
  #title = '';
  #icon: Texture | null = null;
  #forChildren: { from: Environment; derived: Environment } | undefined;

  constructor(options: ControllerOptions = {}) {
    super({ label: 'Controller', ...options });
    const { background = themeBackground, title, icon, content } = options;
    this._assign({ background, title, icon, content });
  }

  get content(): Container | null {
    return this.#content.node;
  }

  set content(content: Container | null) {
    this.#content.set(content);
  }

  get title(): string {
    return this.#title;
  }

  set title(title: string) {
    this.#title = checkString('Controller: title', title);
    if (this.parent instanceof View) this.parent.invalidateLayout();
  }

  get icon(): Texture | null {
    return this.#icon;
  }

  set icon(icon: Texture | null) {
    this.#icon = checkImage('Controller: icon', icon);
    if (this.parent instanceof View) this.parent.invalidateLayout();
  }

  /** This controller or the nearest ancestor that is a `type`; `null` if there is none. */
  closest<Type extends Container>(type: abstract new (...args: never[]) => Type): Type | null {
    if (typeof type !== 'function') reject('closest: the type', type, 'a class, such as TabController');
    if (this instanceof type) return this;
    let node = this.parent;
    while (node && !(node instanceof type)) node = node.parent;
    return node as Type | null;
  }

  protected override measure(available: Size): Size {
    return this.content ? sizeOf(this.content, available) : { width: 0, height: 0 };
  }

  protected override arrange(size: Size): void {
    if (this.content instanceof View) this.place(this.content, boundsOf(size));
  }

  /** @internal The bottom bar that a popup bar around this controller should rest on. */
  _dock(): Dock | null {
    return this.content instanceof Controller ? this.content._dock() : null;
  }

  /** @internal */
  override _isOpaque(): boolean {
    return this._isOpaqueWith(this.content);
  }

  /** @internal A container fades its bottom edge into this colour. */
  override _backgroundChanged(): void {
    if (this.parent instanceof View) this.parent._node.invalidateArrangement();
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
    super._reparented();
    if (!this.parent) this._lifeCycle.setOwn('appeared');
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

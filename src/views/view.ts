import {
  Container,
  type Bounds,
  type ContainerOptions,
  type DestroyOptions,
  type Rectangle,
  type Renderer,
} from 'pixi.js';
import { isInteractive, isWithin } from '../engine/pointers/pixi-events.js';
import { checkAccessibility, toSemantics, type Accessibility } from '../engine/semantics/accessibility.js';
import { forgetSemantics, overrides } from '../engine/semantics/semantics.js';
import { checkBoolean, checkRange, checkSize } from '../foundation/core/checks.js';
import { guarded, reject, VitrineError } from '../foundation/core/errors.js';
import {
  adoptClassFields,
  assignOptions,
  checkOptionKeys,
  defineOptions,
  optionsOf,
} from '../foundation/core/live-options.js';
import { custom, option, type OptionValues } from '../foundation/core/options.js';
import { checkNode } from '../foundation/core/tree.js';
import {
  boundsOf,
  insetRect,
  leastVisible,
  NO_INSETS,
  snap,
  toDirectional,
  toPhysical,
  UNBOUNDED,
  type Direction,
  type Insets,
  type Rect,
  type Size,
} from '../foundation/layout/geometry.js';
import { LayoutNode } from '../foundation/layout/layout-node.js';
import type { SizeClass } from '../foundation/layout/size-class.js';
import type { Clock } from '../foundation/physics/clock.js';
import { layOutForBounds } from './bounds.js';
import { ambientEnvironment, DETACHED, likelyEnvironment, noteDrawing, type Environment } from './environment.js';
import { checkFrame, type FrameOptions } from './frame.js';
import { HostEffects, type HostEffect } from './lifetime/host-effects.js';
import { checkNesting } from './nesting.js';
import { PAINT_OPTIONS, PaintedContainer, type PaintOptions } from './painted-container.js';
import type { SkinPart } from './skin/parts.js';
import { skinned } from './skin/skinning.js';
import { resolvePadding } from './style.js';
import type { Theme } from './theme.js';

const PIXI_OPTIONS = [
  ...(['x', 'y', 'width', 'height', 'scale', 'rotation', 'angle', 'pivot', 'origin'] as const),
  ...(['alpha', 'visible', 'tint', 'zIndex', 'eventMode', 'cursor'] as const),
];

const VIEW_OPTIONS = {
  /** Position and size in the parent. Whatever is left out is decided by layout. */
  frame: custom<FrameOptions>(),
  /** In a `Stack`, this view's share of the room that the others leave. Default 0: it takes its own size. */
  flex: option(0, checkSize),
  /** Has `ui.reset()` leave the text, values, selections and zooms in this view as they are. Default false. */
  keepsOnReset: option(false, checkBoolean),
  /** How a screen reader describes the view, in place of its own description. The object is frozen: assign a new one. */
  accessibility: option<Accessibility>(Object.freeze({}), checkAccessibility, { reapplies: true }),
};

export interface ViewOptions
  extends
    PaintOptions,
    Pick<ContainerOptions, (typeof PIXI_OPTIONS)[number]>,
    Partial<OptionValues<typeof VIEW_OPTIONS>> {
  /** Pixi's name for the node, for `getChildByLabel`, tests and debugging. Default the name of the built-in class. */
  label?: string;
}

export interface View extends OptionValues<typeof VIEW_OPTIONS> {}

/** A Pixi container with a size, a look and a place in layout. */
export class View extends PaintedContainer {
  static {
    defineOptions(this, 'View', VIEW_OPTIONS, { constructorOnly: ['label', ...PIXI_OPTIONS] });
    // Each of Pixi's ways to find bounds reads this first. Its types declare a field, which no accessor may override.
    Object.defineProperty(this.prototype, 'boundsArea', {
      get(this: View): Rectangle | undefined {
        layOutForBounds(this);
        return this._boundsArea;
      },
      set(this: View, area: Rectangle | undefined): void {
        this._boundsArea = area;
      },
    });
  }

  /** @internal */
  readonly _node = new LayoutNode({
    frame: () => this.frame,
    isHidden: () => this.destroyed || !this.visible,
    pixelRatio: () => this._environment.pixelRatio,
    measure: (available) => this.measure(available),
    arrange: () => {
      guarded(() => this.arrange(this.getSize()));
      this._arrangeOverlay?.();
    },
    didLayOut: () => this._didLayOut(),
    takeSize: (size) => this._setSize(size),
    onDirty: () => this._onRootDirty(),
  });

  /** @internal Places what is presented over this view, whatever a subclass does in `arrange`. */
  _arrangeOverlay: (() => void) | undefined;
  /** @internal Changes what this view inherits, for `setSkin`. */
  declare _scope?: { inherited: Environment; derive(from: Environment): Environment };

  /** @internal */
  declare _boundsArea: Rectangle | undefined;

  /** The position that was asked for, kept so that it can be snapped again at another resolution. */
  readonly #position = { x: 0, y: 0 };
  #parts: Set<Container> | undefined;
  #effects: HostEffects | undefined;
  #onRender: ((renderer: Renderer) => void) | null = null;
  #releaseInput: (() => void) | null = null;
  readonly #options = optionsOf(this, VIEW_OPTIONS, (key) => {
    if (key === 'flex') {
      if (this.parent instanceof View) this.parent.invalidateLayout();
      return;
    }
    if (key !== 'accessibility') return;
    overrides.set(this, toSemantics(this.#options.accessibility));
    this._environment.host?.requestRender();
  });

  constructor(options: ViewOptions = {}) {
    super();
    if (typeof options !== 'object' || options === null) reject('View: options', options, 'an object');
    checkOptionKeys(new.target, options);
    this.label = options.label === undefined ? 'View' : options.label;
    for (const table of [PAINT_OPTIONS, VIEW_OPTIONS]) assignOptions(this, table, options);
    for (const key of PIXI_OPTIONS) if (options[key] !== undefined) Reflect.set(this, key, options[key]);
    this.#hookRender();
  }

  /** Position and size in the parent, on whole device pixels. A size that is set beats `measure`. */
  get frame(): Rect {
    return { x: this.destroyed ? 0 : this.x, y: this.destroyed ? 0 : this.y, ...this.getSize() };
  }

  set frame(frame: FrameOptions) {
    const { x, y, width, height } = checkFrame(frame);
    if (this.destroyed) return;
    if (x !== undefined || y !== undefined) this.#moveTo(x ?? this.x, y ?? this.y);
    if (width === undefined && height === undefined) return;
    if (this._node.parentIsArranging) this._node.placed = true;
    else {
      const changed = this._node.fix({ width, height });
      // The parent has made what it will of this size already.
      if (!changed && this._node.placed) return;
      // A stack does not ask a flexible child for its size, so it would not hear of this.
      if (this.flex > 0 && this.parent instanceof View) this.parent.invalidateLayout();
    }
    this._setSize({ width: width ?? this.width, height: height ?? this.height });
  }

  /** The frame's width. Setting it resizes the view rather than stretching it, and `null` gives it back to layout. */
  override get width(): number {
    return this._paint.width;
  }

  override set width(width: number | null) {
    this.frame = { width };
  }

  /** The frame's height. Setting it resizes the view rather than stretching it, and `null` gives it back to layout. */
  override get height(): number {
    return this._paint.height;
  }

  override set height(height: number | null) {
    this.frame = { height };
  }

  override getSize(out = { width: 0, height: 0 }): { width: number; height: number } {
    out.width = this._paint.width;
    out.height = this._paint.height;
    return out;
  }

  override setSize(size: number | { width: number; height?: number }, height?: number): void {
    const width = typeof size === 'number' ? size : size.width;
    this.frame = { width, height: (typeof size === 'number' ? height : size.height) ?? width };
  }

  /** How much larger the user wants text, from 1 to 2. */
  get textScale(): number {
    return this._environment.textScale;
  }

  /** How far bars and the device's edges reach into this view, as of the last layout pass. */
  get safeArea(): Insets {
    return this._node.safeArea;
  }

  /** Inherited from the Vitrine, or from a presentation that has its own. */
  get theme(): Theme {
    return this._environment.theme;
  }

  /** Which way text and layout run, as inherited. */
  get direction(): Direction {
    return this._environment.direction;
  }

  /** Compact or regular, for each axis. Regular starts at 768 layout units wide and 500 tall. */
  get sizeClass(): SizeClass {
    return this._environment.sizeClass;
  }

  /** Pixi's callback before each render. Default none. */
  override get onRender(): ((renderer: Renderer) => void) | null {
    return this.#onRender;
  }

  override set onRender(callback: ((renderer: Renderer) => void) | null) {
    this.#onRender = callback;
    this.#hookRender();
  }

  /** The size that this view asks for within `available`, which may be infinite. Answers are cached. */
  fittingSize(available: Size = UNBOUNDED): Size {
    checkRange('fittingSize: available.width', available?.width, 0, Infinity);
    checkRange('fittingSize: available.height', available.height, 0, Infinity);
    if (!this.parent) adoptClassFields(this);
    return this._node.fittingSize(available);
  }

  /** @internal Pixi would answer from its cache. */
  override getLocalBounds(): Bounds {
    layOutForBounds(this);
    return super.getLocalBounds();
  }

  /** Gives the focus to this view, or to the first control in it. Returns false if none can be reached now. */
  focus(): boolean {
    return this._environment.host?.focus(this) ?? false;
  }

  /** Has this view measured and arranged again in the next pass. Call it when something that they read changes. */
  invalidateLayout(): void {
    this._node.invalidateSize();
  }

  /** Follows Pixi: content is only removed, unless `{ children: true }` asks for it to be destroyed too. */
  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return;
    this.removeFromParent();
    this._inherit(DETACHED);
    // Leaving the tree ran the user's listeners, which may have destroyed this view already.
    if (this.destroyed) return;
    forgetSemantics(this);
    for (const part of this.#parts ?? []) part.destroy(options);
    super.destroy(options);
  }

  /** Override to say what size this view wants. Either side of `available` may be infinite. */
  protected measure(_available: Size): Size {
    return { width: 0, height: 0 };
  }

  /** Override to give children their frames. It runs when the size, safe area, theme or children have changed. */
  protected arrange(_size: Size): void {}

  /** The part of this view inside its safe area, with x measured from the leading edge as `place` takes it. */
  protected get safeFrame(): Rect {
    return insetRect(boundsOf(this), toDirectional(this.safeArea, this.direction));
  }

  /**
   * For `arrange`: gives `child` a frame whose x is measured from the leading edge. A plain Pixi node is only moved.
   * `safeArea` replaces the insets that would follow from the frame, as for content under a bar.
   */
  protected place(child: Container, frame: Rect, safeArea?: Insets): void {
    const x = this.direction === 'rtl' ? this.width - frame.x - frame.width : frame.x;
    if (child instanceof View) {
      child.frame = { ...frame, x };
      return child._node.assignSafeArea(safeArea ?? null);
    }
    const { pixelRatio } = this._environment;
    child.updateLocalTransform();
    const bounds = child.getLocalBounds().clone();
    bounds.applyMatrix(child.localTransform);
    child.position.set(snap(child.x + x - bounds.x, pixelRatio), snap(child.y + frame.y - bounds.y, pixelRatio));
  }

  /** @internal Pixi announces every change to the tree here, so no listener can be removed by mistake. */
  override emit(event: string | symbol, ...args: unknown[]): boolean {
    if (event === 'added' || event === 'removed') this.#reparented();
    else if (event === 'childAdded' || event === 'childRemoved') this.#childCameOrWent(event, args[0] as Container);
    else if (event === 'visibleChanged') this.#visibilityChanged();
    return super.emit(event as string, ...args);
  }

  /** @internal Pixi announces no change of order, here or in the next two. */
  override addChild<Children extends Container[]>(...children: Children): Children[0] {
    for (const child of children) checkNesting(this, child);
    if (children[0]?.parent === this) this._childrenChanged();
    return super.addChild(...children);
  }

  /** @internal */
  override addChildAt<Child extends Container>(child: Child, index: number): Child {
    checkNesting(this, child);
    if (child.parent === this) this._childrenChanged();
    return super.addChildAt(child, index);
  }

  /** @internal */
  override swapChildren<Child extends Container>(child: Child, other: Child): void {
    super.swapChildren(child, other);
    this._childrenChanged();
  }

  /** @internal The part inside its padding, with x measured from the leading edge. */
  get _contentFrame(): Rect {
    return insetRect(boundsOf(this), toDirectional(this._node.padding, this.direction));
  }

  /** @internal */
  override _takeLook(): void {
    const padding = this._use === 'text' ? undefined : (this._look.padding ?? this._fill?._padding);
    if (padding === undefined && this._node.padding === NO_INSETS && !(this._part && this.theme.skin)) return;
    this._node.padding = padding ? toPhysical(resolvePadding('', padding), this.direction) : NO_INSETS;
    this.invalidateLayout();
  }

  /** @internal The clock for motion that is left out when the user asks for less. */
  get _motionClock(): Clock | null {
    return this._environment.reducedMotion ? null : this._clock;
  }

  /** @internal The clock to animate on, if there is one. */
  get _clock(): Clock | null {
    return this._environment.host?.clock ?? null;
  }

  /** @internal Adds a child that is this view's own, and is destroyed with it. */
  _addPart<Part extends Container>(part: Part, parent: Container = this): Part {
    const parts = (this.#parts ??= new Set());
    parts.add(part);
    part.once('destroyed', () => parts.delete(part));
    return parent.addChild(part);
  }

  /** @internal Keeps `effect` going whenever this view is in a Vitrine. */
  _whileHosted(effect: HostEffect): void {
    this.#effects ??= new HostEffects();
    this.#effects.add(effect, this._environment.host);
  }

  /** @internal Throws unless `node` can become a child. */
  _checkChild<Node extends Container>(subject: string, node: Node): Node {
    checkNode(subject, node);
    if (isWithin(this, node)) throw new VitrineError(`${subject} contains the view that it would be put into.`);
    checkNesting(this, node);
    return node;
  }

  /** @internal For a view that `child` fills. */
  _isOpaqueWith(child: Container | null | undefined): boolean {
    const shows = this.visible && this.alpha === 1 && !this.clip;
    return super._isOpaque() || (shows && child instanceof View && child._isOpaque());
  }

  /** @internal Has it show another part of the skin than its own. */
  _showAs(part: SkinPart | undefined): this {
    return skinned(this, part);
  }

  /** @internal The view is a controller. */
  get _isScreen(): boolean {
    return false;
  }

  /** @internal Goes back to how it was first shown, for `Vitrine.reset`. */
  _reset(): void {}

  /** @internal Closes at once if it is a menu or a popup, for `Vitrine.dismissAll`. */
  _dismiss(): void {}

  /** @internal */
  _didLayOut(): void {}

  /** @internal */
  _childrenChanged(): void {
    this.invalidateLayout();
  }

  /** @internal Takes on an environment and passes it down. */
  _inherit(from: Environment): void {
    const previous = this._environment;
    const environment = this._scope?.derive(from) ?? from;
    if (environment === previous || this.destroyed) return;
    this._environment = environment;
    if (environment.host !== previous.host) {
      this._guardInput(false);
      this.#effects?.moveTo(environment.host);
    }
    if (environment.pixelRatio !== previous.pixelRatio) this.#snapAgain(previous.pixelRatio);
    this._restyle();
    this.invalidateLayout();
    this._environmentChanged(previous);
    for (const child of Array.from(this.children)) {
      if (child instanceof View && child.parent === this) child._inherit(this._environmentForChildren());
    }
  }

  /** @internal */
  _environmentChanged(_previous: Environment): void {}

  /** @internal */
  _environmentForChildren(): Environment {
    return this._environment;
  }

  /** @internal */
  _onRootDirty(): void {
    // A plain container around it keeps its bounds until this changes.
    this._didViewChangeTick++;
    this._environment.host?.requestRender();
  }

  /** @internal A view in a plain container is out of reach of the layout pass, so it catches up as it is drawn. */
  _prepareRoot(renderer: Renderer): void {
    this._catchUpAsRoot(ambientEnvironment(renderer));
  }

  /** @internal Lays this root out between two frames. */
  _layOutNow(): void {
    this._catchUpAsRoot(this._environment.host ? this._environment : likelyEnvironment());
  }

  /** @internal `ambient` is for one that has no view above it. */
  _catchUpAsRoot(ambient: Environment): void {
    if (!this.parent) adoptClassFields(this);
    const ancestor = this.#nearestView();
    this._inherit(ancestor?._environmentForChildren() ?? ambient);
    this._guardInput(!ancestor);
    if (this._node.dirty) this._node.run();
  }

  /** @internal */
  _guardInput(guards: boolean): void {
    if (guards) {
      this.#releaseInput ??= this._environment.host?.guard(this) ?? null;
      return;
    }
    const release = this.#releaseInput;
    this.#releaseInput = null;
    release?.();
  }

  /** @internal */
  override _catchesInput(): boolean {
    return super._catchesInput() || (isInteractive(this) && !this.#releaseInput);
  }

  /** @internal */
  _capturesPointer(): boolean {
    return this.#releaseInput !== null && this._environment.host!.pointers?.captures(this) === true;
  }

  /** @internal */
  _reparented(): void {
    this._guardInput(false);
    this._inherit(this.#nearestView()?._environmentForChildren() ?? DETACHED);
  }

  #reparented(): void {
    if (this.parent) adoptClassFields(this);
    this._node.setParent(this.parent instanceof View ? this.parent._node : null);
    this.#hookRender();
    this._reparented();
  }

  #childCameOrWent(event: 'childAdded' | 'childRemoved', child: Container): void {
    // A view tells its parent by itself.
    const listens = event === 'childAdded' && !(child instanceof PaintedContainer);
    child[listens ? 'on' : 'off']('visibleChanged', this._childrenChanged, this);
    this._childrenChanged();
  }

  #visibilityChanged(): void {
    if (this.parent instanceof View && !this._node.parentIsArranging) this.parent._childrenChanged();
    this._node.requestVisit();
  }

  #nearestView(): View | null {
    let node = this.parent;
    while (node && !(node instanceof View)) node = node.parent;
    return node;
  }

  /** Pixi has one `onRender` slot for each node, which a root shares with the user. */
  #hookRender(): void {
    const prepare = (renderer: Renderer): void => {
      noteDrawing(renderer);
      this._prepareRoot(renderer);
      this.#onRender?.(renderer);
    };
    Reflect.set(Container.prototype, 'onRender', this.parent instanceof View ? this.#onRender : prepare, this);
  }

  #moveTo(x: number, y: number): void {
    const { pixelRatio } = this._environment;
    Object.assign(this.#position, { x, y });
    const snappedX = snap(x, pixelRatio);
    const snappedY = snap(y, pixelRatio);
    if (snappedX === this.x && snappedY === this.y) return;
    this.position.set(snappedX, snappedY);
    this._node.requestVisit();
  }

  /** @internal */
  _setSize(size: Size): void {
    const { pixelRatio } = this._environment;
    const width = snap(size.width, pixelRatio) || leastVisible(size.width, pixelRatio);
    const height = snap(size.height, pixelRatio) || leastVisible(size.height, pixelRatio);
    if (width === this.width && height === this.height) return;
    Object.assign(this._paint, { width, height });
    this._resized();
    this._node.invalidateArrangement();
  }

  #snapAgain(previousRatio: number): void {
    const { x, y } = this.#position;
    const untouched = this.x === snap(x, previousRatio) && this.y === snap(y, previousRatio);
    if (untouched) this.#moveTo(x, y);
  }
}

/** The size that a view or a plain Pixi node asks for. */
export function sizeOf(node: Container, available: Size): Size {
  if (node instanceof View) return node.fittingSize(available);
  node.updateLocalTransform();
  const bounds = node.getLocalBounds().clone();
  bounds.applyMatrix(node.localTransform);
  return { width: bounds.width, height: bounds.height };
}

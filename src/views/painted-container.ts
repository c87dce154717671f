import {
  Bounds,
  Container,
  Rectangle,
  type ColorSource,
  type InstructionSet,
  type PointData,
  type Renderer,
  type RenderLayer,
} from 'pixi.js';
import { checkBoolean, checkOneOf } from '../core/checks.js';
import { guarded } from '../core/errors.js';
import type { Material } from '../render/paint/material.js';
import { Paint } from '../render/paint/paint.js';
import { paintStep, type DrawStep } from '../render/painters.js';
import { shapeContains } from '../render/primitives/shape.js';
import { DETACHED, type Environment } from './environment.js';
import { resolveBorder, resolveFill, resolveMaterial, resolveRadii, resolveShadow } from './style.js';
import type { Border, CornerRadius, Shadow } from './style.js';
import type { Themed } from './theme.js';
import { respondToTouch } from './touch-response.js';

export interface PaintOptions {
  /** Default none. */
  background?: Themed<ColorSource | null>;
  /** Default 0. */
  cornerRadius?: CornerRadius;
  /** `'continuous'`, the default, eases into the sides as on iOS; `'circular'` draws quarter circles. */
  cornerCurve?: 'continuous' | 'circular';
  /** Default none. */
  border?: Border | null;
  /** Default none. */
  shadow?: Shadow | null;
  /** What the view makes of the picture behind it, such as `blur()`. Default none. */
  material?: Themed<Material | null>;
  /** Cuts children to the view's rounded shape, for input too. Default false. */
  clip?: boolean;
}

/** The half of a view that draws. Its layers are steps in Pixi's draw list, so `children` holds only content. */
export abstract class PaintedContainer extends Container {
  /** @internal Makes Pixi count `bounds`. */
  override readonly renderPipeId = 'customRender';
  /** @internal */
  readonly _paint = new Paint(this);
  /** @internal */
  _environment: Environment = DETACHED;

  /** @internal A finger can hit it within a square of this side, however small it is. */
  _leastTarget = 0;

  #background: Themed<ColorSource | null> = null;
  #cornerRadius: CornerRadius = 0;
  #border: Border | null = null;
  #shadow: Shadow | null = null;
  #material: Themed<Material | null> = null;
  #bounds: Bounds | undefined;
  #stopResponding: (() => void) | undefined;
  #steps: { open: DrawStep; close: DrawStep } | undefined;
  /** Which steps the draw list was built with. */
  #listed: 'none' | 'open' | 'both' = 'none';

  /** Default none. */
  get background(): Themed<ColorSource | null> {
    return this.#background;
  }

  set background(background: Themed<ColorSource | null>) {
    this._paint.fill = resolveFill(background, this._environment.theme);
    this.#background = background;
    this._backgroundChanged();
    this._repaint();
  }

  /** Default 0. */
  get cornerRadius(): CornerRadius {
    return this.#cornerRadius;
  }

  set cornerRadius(radius: CornerRadius) {
    this._paint.radii = resolveRadii(radius, this._environment.direction);
    this.#cornerRadius = radius;
    this._repaint();
  }

  /** `'continuous'`, the default, eases into the sides as on iOS; `'circular'` draws quarter circles. */
  get cornerCurve(): 'continuous' | 'circular' {
    return this._paint.continuous ? 'continuous' : 'circular';
  }

  set cornerCurve(curve: 'continuous' | 'circular') {
    this._paint.continuous = checkOneOf('View: cornerCurve', curve, ['continuous', 'circular']) === 'continuous';
    this._repaint();
  }

  /** Default none. */
  get border(): Border | null {
    return this.#border;
  }

  set border(border: Border | null) {
    this._paint.border = resolveBorder(border, this._environment.theme);
    this.#border = border;
    this._repaint();
  }

  /** Default none. */
  get shadow(): Shadow | null {
    return this.#shadow;
  }

  set shadow(shadow: Shadow | null) {
    this._paint.shadow = resolveShadow(shadow, this._environment.theme);
    this.#shadow = shadow;
    this._repaint();
  }

  /** What the view makes of the picture behind it, such as `blur()`. Default none. */
  get material(): Themed<Material | null> {
    return this.#material;
  }

  set material(material: Themed<Material | null>) {
    this._paint.material = resolveMaterial(material, this._environment.theme);
    this.#material = material;
    this.#followTouch();
    this._repaint();
  }

  /** Cuts children to the view's rounded shape, for input too. Default false. */
  get clip(): boolean {
    return this._paint.clip;
  }

  set clip(clip: boolean) {
    if (checkBoolean('View: clip', clip) === this._paint.clip) return;
    const paint = this._paint;
    paint.clip = clip;
    this.hitArea = clip ? { contains: (x, y) => shapeContains(paint, x, y) || this._capturesPointer() } : null;
    this._resized();
  }

  /** @internal */
  get bounds(): Bounds {
    this.#bounds ??= new Bounds();
    this.#bounds.set(0, 0, this._paint.width, this._paint.height);
    return this.#bounds;
  }

  /** @internal Input passes through a view that shows nothing and listens for nothing. */
  containsPoint({ x, y }: PointData): boolean {
    const { width, height } = this._paint;
    const near = (at: number, length: number): boolean =>
      Math.abs(at - length / 2) < Math.max(length, this._leastTarget) / 2;
    if (
      Math.min(width, height) < this._leastTarget &&
      near(x, width) &&
      near(y, height) &&
      this._environment.host?.touches()
    )
      return true;
    return (this._catchesInput() && shapeContains(this._paint, x, y)) || this._capturesPointer();
  }

  /** @internal */
  override collectRenderablesSimple(instructions: InstructionSet, renderer: Renderer, layer: RenderLayer): void {
    this.#listed = this.#neededSteps();
    if (this.#listed === 'none') return super.collectRenderablesSimple(instructions, renderer, layer);
    this.#steps ??= { open: paintStep(this._paint, 'open'), close: paintStep(this._paint, 'close') };
    this.#steps.open.addTo(instructions, renderer);
    super.collectRenderablesSimple(instructions, renderer, layer);
    if (this.#listed === 'both') this.#steps.close.addTo(instructions, renderer);
  }

  /** @internal Filters use this. Pixi's own applies a render group's transform to `boundsArea` twice. */
  override _getGlobalBoundsRecursive(factorLayers: boolean, bounds: Bounds, layer: RenderLayer): void {
    if (!this.clip) return super._getGlobalBoundsRecursive(factorLayers, bounds, layer);
    if (this.visible && this.measurable) bounds.addRect(this.boundsArea, this.relativeGroupTransform);
  }

  /** @internal */
  _catchesInput(): boolean {
    return this._paint.fill !== null || this._paint.material !== null;
  }

  /** @internal */
  _backgroundChanged(): void {}

  /** @internal A pointer that went down here is still ours, wherever it has gone. */
  abstract _capturesPointer(): boolean;

  /** @internal Nothing behind this view shows through any part of it. */
  _isOpaque(): boolean {
    const { fill, radii } = this._paint;
    return this.visible && this.alpha === 1 && fill?.[3] === 1 && radii.every((radius) => radius === 0);
  }

  /** @internal Something opaque lies over all of this view, so its material need not be drawn. */
  _setCovered(covered: boolean): void {
    if (covered === this._paint.covered) return;
    this._paint.covered = covered;
    this._repaint();
  }

  /** @internal */
  _applyPaintOptions(options: PaintOptions): void {
    const { background, cornerRadius, cornerCurve, border, shadow, material, clip } = options;
    this._assign({ background, cornerRadius, cornerCurve, border, shadow, material, clip });
  }

  /** @internal Runs each option that was given through its setter, in order. */
  _assign(options: object): void {
    for (const [key, value] of Object.entries(options)) if (value !== undefined) Reflect.set(this, key, value);
  }

  /** @internal Reads the themed and mirrored options again. */
  _restyle(): void {
    const { theme, direction, quality, host } = this._environment;
    const paint = this._paint;
    Object.assign(paint, {
      dark: theme.scheme === 'dark',
      rtl: direction === 'rtl',
      quality,
      reuse: host?.backdrops ?? null,
    });
    paint.radii = resolveRadii(this.#cornerRadius, direction);
    guarded(() => {
      paint.fill = resolveFill(this.#background, theme);
      paint.border = resolveBorder(this.#border, theme);
      paint.shadow = resolveShadow(this.#shadow, theme);
      paint.material = resolveMaterial(this.#material, theme);
    });
    this.#followTouch();
    this._repaint();
  }

  /** @internal */
  _resized(): void {
    const { clip, width, height } = this._paint;
    if (clip || this.boundsArea) this.boundsArea = clip ? new Rectangle(0, 0, width, height) : undefined!;
    this._didViewChangeTick++;
    this._repaint();
  }

  /** @internal */
  _repaint(): void {
    this._paint.revision++;
    this._environment.host?.requestRender();
    const group = this.renderGroup ?? this.parentRenderGroup;
    if (!group || this.#listed === this.#neededSteps()) return;
    group.structureDidChange = true;
    this.#listed = this.#neededSteps();
  }

  #followTouch(): void {
    const { host } = this._environment;
    if (host && this._paint.material?._interactive) {
      this.#stopResponding ??= respondToTouch(
        this,
        () => this._environment.host?.clock ?? null,
        (touch) => {
          this._paint.touch = touch;
          this._repaint();
        },
      );
    } else {
      this.#stopResponding?.();
      this.#stopResponding = undefined;
    }
  }

  #neededSteps(): 'none' | 'open' | 'both' {
    const { clip, isBlank, group } = this._paint;
    return clip ? 'both' : isBlank && !group ? 'none' : 'open';
  }
}

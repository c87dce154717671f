import {
  Bounds,
  Rectangle,
  RendererType,
  type ColorSource,
  type InstructionSet,
  type PointData,
  type Renderer,
  type RenderLayer,
} from 'pixi.js';
import { absorbGroup, DrawStep } from '../engine/render/draw-list.js';
import type { Material } from '../engine/render/paint/material.js';
import { ALL_LAYERS, CLIP, SURFACE, UNDERLAY, type Paint } from '../engine/render/paint/paint.js';
import { shapeContains } from '../engine/render/primitives/shape.js';
import { checkBoolean } from '../foundation/core/checks.js';
import { guarded } from '../foundation/core/errors.js';
import { defineOptions, optionsOf } from '../foundation/core/live-options.js';
import { oneOf, option, type OptionValues } from '../foundation/core/options.js';
import { DESIGN_SIZE, DETACHED, type Environment } from './environment.js';
import { type FillParts } from './fills/fill.js';
import { ShownNode } from './shown-state.js';
import { type SkinPart } from './skin/parts.js';
import { lookOf, NO_LOOK, type SkinUse, type States } from './skin/skinning.js';
import {
  checkBorder,
  checkRadius,
  checkShadow,
  checkThemedColor,
  checkThemedMaterial,
  resolveBorder,
  resolveFill,
  resolveMaterial,
  resolveRadii,
  resolveShadow,
  type Border,
  type CornerRadius,
  type Shadow,
} from './style.js';
import { pick, type Themed } from './theme.js';
import { respondToTouch } from './touch-response.js';

export const PAINT_OPTIONS = {
  /** The colour that fills the view. Default none. */
  background: option<Themed<ColorSource | null>>(null, checkThemedColor, { reapplies: true }),
  /** One radius, or one for each corner. Default 0. */
  cornerRadius: option<CornerRadius>(0, checkRadius, { reapplies: true }),
  /** `'continuous'`, the default, eases into the sides as on iOS; `'circular'` draws quarter circles. */
  cornerCurve: option<'continuous' | 'circular'>('continuous', oneOf('continuous', 'circular')),
  /** A line inside the view's edge. Default none. */
  border: option<Border | null>(null, checkBorder, { reapplies: true }),
  /** A shadow around the view. Default none. */
  shadow: option<Shadow | null>(null, checkShadow, { reapplies: true }),
  /** What the view makes of the picture behind it, such as `blur()`. Default none. */
  material: option<Themed<Material | null>>(null, checkThemedMaterial, { reapplies: true }),
  /** Cuts children to the view's rounded shape, for input too. Default false. */
  clip: option(false, checkBoolean),
};

export interface PaintOptions extends Partial<OptionValues<typeof PAINT_OPTIONS>> {}

export interface PaintedContainer extends OptionValues<typeof PAINT_OPTIONS> {}

const SURFACE_KEYS = ['cornerRadius', 'background', 'border', 'shadow', 'material'] as const;

/** @internal */
export interface Underlay {
  paintNow(): Paint;
}

function openStep(paint: Paint, layers = ALL_LAYERS): DrawStep {
  return new DrawStep((_, painter) => {
    if (!paint.inPortal) painter.open(paint, layers);
    else if (paint.group && layers & CLIP) painter.openGroup?.(paint, paint.group);
  });
}

function underlayStep(underlays: ReadonlySet<Underlay>): DrawStep {
  return new DrawStep((_, painter) => underlays.forEach((underlay) => painter.open(underlay.paintNow())));
}

function closeStep(paint: Paint, layers: number): DrawStep {
  return new DrawStep((_, painter) => paint.inPortal || painter.close(paint, layers));
}

/** The half of a view that draws. Its layers are steps in Pixi's draw list, so `children` holds only content. */
export abstract class PaintedContainer extends ShownNode {
  static {
    defineOptions(this, 'View', PAINT_OPTIONS);
  }

  /** @internal Makes Pixi count `bounds`. */
  override readonly renderPipeId = 'customRender';
  /** @internal */
  _environment: Environment = DETACHED;

  /** @internal A finger can hit it within a square of this side, however small it is. */
  _leastTarget = 0;
  /** @internal */
  declare _part?: SkinPart | undefined;
  /** @internal */
  declare _use?: SkinUse | undefined;
  /** @internal */
  declare _states?: States | undefined;
  /** @internal Pictures that are drawn under its children, inside its clip. They are no children, so no layout sees them. */
  declare _underlays?: Set<Underlay>;
  /** @internal What the skin gives its part now. */
  _look = NO_LOOK;
  /** @internal The background that shows, which may be a fill. */
  _fill: Partial<FillParts> | null = null;

  readonly #options = optionsOf(this, PAINT_OPTIONS, (key) => this.#apply(key));
  /** What the skin has in place of its options. */
  #skinned = NO_LOOK;
  #bounds: Bounds | undefined;
  #stopResponding: (() => void) | undefined;
  #open: DrawStep | undefined;
  /** Which steps the draw list was built with. */
  #listed: 'none' | 'open' | 'both' = 'none';

  /** @internal */
  get bounds(): Bounds {
    this.#bounds ??= new Bounds();
    this.#bounds.set(0, 0, this._paint.width, this._paint.height);
    return this.#bounds;
  }

  /** @internal Input passes through a view that shows nothing and listens for nothing. */
  containsPoint({ x, y }: PointData): boolean {
    const { width, height } = this._paint;
    const { host } = this._environment;
    // A finger is no smaller on a design that has been scaled down.
    const least = this._leastTarget / Math.min(1, host?.services.get(DESIGN_SIZE)?.scale ?? 1);
    const near = (at: number, length: number): boolean => Math.abs(at - length / 2) < Math.max(length, least) / 2;
    if (Math.min(width, height) < least && near(x, width) && near(y, height) && host?.touches()) return true;
    return (this._catchesInput() && shapeContains(this._paint, x, y)) || this._capturesPointer();
  }

  /** @internal */
  override collectRenderablesSimple(instructions: InstructionSet, renderer: Renderer, layer: RenderLayer): void {
    this.#listed = this.#neededSteps();
    if (this.#listed === 'none') return this.#collectContent(instructions, renderer, layer);
    const paint = this._paint;
    // The canvas renderer applies every blend mode by itself.
    const blends = this.groupBlendMode !== 'normal' && renderer.type !== RendererType.CANVAS;
    if (blends) {
      openStep(paint, UNDERLAY).addTo(instructions, renderer);
      openStep(paint, SURFACE).addBlended(this, instructions, renderer);
    }
    const list = (blends ? openStep(paint, CLIP) : (this.#open ??= openStep(paint))).addTo(instructions, renderer);
    this.#collectContent(instructions, renderer, layer);
    if (this.#listed !== 'both') return;
    list.absorbRest(instructions, renderer);
    closeStep(paint, blends ? CLIP : ALL_LAYERS).addTo(instructions, renderer);
    if (blends) closeStep(paint, SURFACE).addBlended(this, instructions, renderer);
  }

  /** @internal */
  override collectRenderables(instructions: InstructionSet, renderer: Renderer, layer: RenderLayer): void {
    super.collectRenderables(instructions, renderer, layer);
    if (this.renderGroup) absorbGroup(instructions, this.renderGroup);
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
    const look = (this._look = lookOf(this));
    const ink = this._use === 'ink' && look.text?.color;
    this.#skinned = !this._use ? look : ink ? { background: ink } : NO_LOOK;
    guarded(() => SURFACE_KEYS.forEach((key) => this.#resolve(key)));
    this._takeLook();
    this._repaint();
  }

  /** @internal Its look or its background has changed. */
  _takeLook(): void {}

  /** @internal */
  _resized(): void {
    const { clip, width, height } = this._paint;
    this.boundsArea = clip ? new Rectangle(0, 0, width, height) : undefined!;
    this._didViewChangeTick++;
    this._repaint();
  }

  /** @internal */
  override _repaint(): void {
    this._paint.revision++;
    this._environment.host?.requestRender();
    const group = this.renderGroup ?? this.parentRenderGroup;
    if (!group || this.#listed === this.#neededSteps()) return;
    group.structureDidChange = true;
    this.#listed = this.#neededSteps();
  }

  /** @internal */
  _setUnderlay(underlay: Underlay, shows: boolean): void {
    this._underlays ??= new Set();
    if (shows) this._underlays.add(underlay);
    else this._underlays.delete(underlay);
    const group = this.renderGroup ?? this.parentRenderGroup;
    // The step reads the set as it draws, so only the first to come and the last to go change the draw list.
    if (group && this._underlays.size === Number(shows)) group.structureDidChange = true;
  }

  #collectContent(instructions: InstructionSet, renderer: Renderer, layer: RenderLayer): void {
    const underlays = this._underlays;
    if (underlays?.size) underlayStep(underlays).addTo(instructions, renderer);
    super.collectRenderablesSimple(instructions, renderer, layer);
  }

  /** Turns an option, or what the skin has in its place, into the numbers that the painters read. */
  #resolve(key: keyof typeof PAINT_OPTIONS): void {
    const paint = this._paint;
    const { theme, direction } = this._environment;
    const given = (this.#skinned as Partial<PaintOptions>)[key];
    const value = (given === undefined ? this.#options[key] : given) as never;
    if (key === 'background') {
      this._fill = pick<Partial<FillParts> | null>(value, theme);
      paint.art = this._fill?._art ?? null;
      paint.fill = resolveFill(this._fill as ColorSource, theme);
    } else if (key === 'cornerRadius') paint.radii = resolveRadii(value, direction);
    else if (key === 'cornerCurve') paint.continuous = value === 'continuous';
    else if (key === 'border') paint.border = resolveBorder(value, theme);
    else if (key === 'shadow') paint.shadow = resolveShadow(value, theme);
    else if (key === 'material') {
      paint.material = resolveMaterial(value, theme);
      this.#followTouch();
    } else {
      paint.clip = value;
      this.hitArea = paint.clip ? { contains: (x, y) => shapeContains(paint, x, y) || this._capturesPointer() } : null;
      this._resized();
    }
  }

  #apply(key: keyof typeof PAINT_OPTIONS): void {
    this.#resolve(key);
    if (key === 'background') {
      this._takeLook();
      this._backgroundChanged();
    }
    this._repaint();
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

import { Matrix, type Container, type Renderer } from 'pixi.js';
import { longestTextureSide } from '../../engine/render/gpu/limits.js';
import { transformRect } from '../../engine/render/primitives/placement.js';
import type { Strings } from '../../engine/semantics/strings.js';
import { boundsOf, insetsWithin, type Insets } from '../../foundation/layout/geometry.js';
import { sizeClassOf } from '../../foundation/layout/size-class.js';
import type { Environment } from '../../views/environment.js';
import { DESIGN_SIZE } from '../../views/environment.js';
import { resolveTheme, type Theme, type ThemeOptions } from '../../views/theme.js';
import type { View } from '../../views/view.js';
import { Page } from './page/page.js';
import { scaleOnStage } from './scene-changes.js';
import type { VitrineSettings } from './vitrine-options.js';

const orAuto = <Value>(setting: Value | 'auto', automatic: NoInfer<Value>): Value =>
  setting === 'auto' ? automatic : setting;

/** What the renderer, the page and the host's settings come to for one Vitrine: its size, environment and insets. */
export class ViewportMetrics {
  readonly page: Page;
  /** How far the on-screen keyboard reaches in. */
  keyboard = 0;
  readonly #ui: View;
  readonly #renderer: Renderer;
  readonly #settings: VitrineSettings;
  #theme: { from: unknown; resolved: Theme } | undefined;
  /** What they were last derived from. */
  readonly #seen = { page: -1, width: -1, height: -1, resolution: -1, scale: 0 };
  #lastScale = 0;

  constructor(ui: View, renderer: Renderer, settings: VitrineSettings) {
    this.#ui = ui;
    this.#renderer = renderer;
    this.#settings = settings;
    this.page = new Page(renderer);
  }

  /** Returns whether anything has changed. It allocates nothing. A new scale counts only on a `newFrame`. */
  poll(newFrame: boolean): boolean {
    const { screen, resolution } = this.#renderer;
    const seen = this.#seen;
    const width = this.#ui._node.fixed.width ?? screen.width;
    const height = this.#ui._node.fixed.height ?? screen.height;
    const page = this.page.poll();
    const scale = newFrame || seen.scale === 0 ? this.#steadyScale() : seen.scale;
    const resized = width !== seen.width || height !== seen.height;
    if (!resized && page === seen.page && resolution === seen.resolution && scale === seen.scale) return false;
    Object.assign(seen, { page, width, height, resolution, scale });
    return true;
  }

  /** Returns the present one if nothing in it would differ. */
  environmentWith(own: Pick<Environment, 'host' | 'presence'>): Environment {
    const current = this.#ui._environment;
    const sizeClass = sizeClassOf(this.#seen);
    const sameClass = sizeClass.width === current.sizeClass.width && sizeClass.height === current.sizeClass.height;
    const next: Environment = {
      ...this.#resolveSettings(),
      ...own,
      sizeClass: sameClass ? current.sizeClass : sizeClass,
      pixelRatio: this.#seen.resolution * (this.#seen.scale || 1),
      longestTextureSide: current.host ? current.longestTextureSide : longestTextureSide(this.#renderer),
      fontEpoch: this.page.fontEpoch,
      reservedCorner: 0,
    };
    return (Object.keys(next) as (keyof Environment)[]).some((key) => next[key] !== current[key]) ? next : current;
  }

  /** Gives the Vitrine its size and its safe area. */
  fit(): void {
    const ui = this.#ui;
    const { insets, keyboardInset } = this.#settings;
    // Or the next pass would give it back the size that it last measured.
    ui._node.invalidateSize();
    ui._setSize(this.#seen);
    const onCanvas =
      insets === 'auto' ? this.page.measureInsets() : ui._environment.host?.services.get(DESIGN_SIZE) && insets;
    ui._node.assignSafeArea(onCanvas ? this.#within(onCanvas as Insets) : (insets as Insets));
    this.keyboard = keyboardInset === 'auto' ? this.#within(this.page.measureKeyboard()).bottom : keyboardInset;
  }

  keyboardOver(view: Container): number {
    let bottom = view.height;
    for (let node = view; node !== this.#ui && node.parent; node = node.parent) bottom += node.y;
    return Math.max(0, this.keyboard - Math.max(0, this.#ui.height - bottom));
  }

  /** Whether the Vitrine reaches over the whole canvas. */
  get fillsCanvas(): boolean {
    const ui = this.#ui;
    const { x, y, width, height } = transformRect(
      ui.getGlobalTransform(new Matrix(), false).invert(),
      this.#renderer.screen,
    );
    const slack = 0.5 / ui._environment.pixelRatio;
    return x > -slack && y > -slack && x + width < ui.width + slack && y + height < ui.height + slack;
  }

  get reducesTransparency(): boolean {
    return orAuto(this.#settings.reducedTransparency, this.page.prefersReducedTransparency);
  }

  /** The host's settings, with the page's answer for each that is `'auto'`. */
  #resolveSettings(): Pick<Environment, 'theme' | 'direction' | 'reducedMotion' | 'quality' | 'textScale' | 'strings'> {
    const settings = this.#settings;
    const { page } = this;
    const from = settings.theme as ThemeOptions;
    const scheme = orAuto(from.scheme ?? 'auto', page.prefersDark ? 'dark' : 'light');
    const contrast = orAuto(settings.moreContrast, page.prefersMoreContrast) ? 'more' : 'normal';
    const known = this.#theme;
    if (known?.from !== from || known.resolved.scheme !== scheme || known.resolved.contrast !== contrast)
      this.#theme = { from, resolved: resolveTheme({ scheme, contrast }, from) };
    return {
      theme: this.#theme!.resolved,
      // These two make the browser work out styles, so the page is asked only if its answer counts.
      textScale: settings.textScale === 'auto' ? page.textScale : settings.textScale,
      direction: settings.direction === 'auto' ? page.direction : settings.direction,
      strings: settings.strings as Strings,
      quality: contrast === 'more' || this.reducesTransparency ? 'flat' : settings.quality,
      reducedMotion: orAuto(settings.reducedMotion, page.prefersReducedMotion),
    };
  }

  /** Text is drawn again for each new scale, so one is taken up only once it has held for two frames. */
  #steadyScale(): number {
    if (!this.#ui.parent) return this.#seen.scale;
    const scale = scaleOnStage(this.#ui);
    const steady = scale > 0 && (scale === this.#lastScale || this.#seen.scale === 0);
    this.#lastScale = scale;
    return steady ? scale : this.#seen.scale;
  }

  /** What reaches the Vitrine of insets on the whole canvas. */
  #within(insets: Insets): Insets {
    const frame = transformRect(this.#ui.getGlobalTransform(new Matrix(), false), boundsOf(this.#ui));
    const { top, right, bottom, left } = insetsWithin(frame, this.#renderer.screen, insets);
    const scale = this.#seen.scale || 1;
    return { top: top / scale, right: right / scale, bottom: bottom / scale, left: left / scale };
  }
}

import type { Container } from 'pixi.js';
import { reveal } from '../../engine/semantics/reveal.js';
import { describe } from '../../engine/semantics/semantics.js';
import { clamp } from '../../foundation/core/math.js';
import { snap, type Size } from '../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { springFromSettlingTime } from '../../foundation/physics/spring.js';
import type { BackAction } from '../../runtime/controllers/presentation/presentation-types.js';
import type { Vitrine } from '../../runtime/host/vitrine.js';
import { keepEditing } from '../../views/fields/keep-editing.js';
import { OverlayItem } from '../overlay/overlay-layer.js';
import type { KeyboardPanel } from './keyboard-panel.js';

const SPRING = springFromSettlingTime(380);

export interface KeyboardViewHooks {
  /** The field that must stay in view. */
  field(): Container | null;
  back(): void;
  onEnd(): void;
}

/** Slides the panel in and out, with the Vitrine's keyboard inset. It is destroyed once it has left. */
export class KeyboardView extends OverlayItem {
  readonly #panel: KeyboardPanel;
  readonly #hooks: KeyboardViewHooks;
  /** What the app had set the inset to. */
  readonly #ownInset: Vitrine['keyboardInset'];
  readonly #progress = new AnimatedValue({
    clock: () => this._clock,
    tolerance: 0.002,
    onChange: () => this.#showProgress(),
    onRest: () => this.#shown || this.destroy(),
  });
  #shown = false;

  constructor(ui: Vitrine, panel: KeyboardPanel, hooks: KeyboardViewHooks) {
    super(ui, 'KeyboardLayer', 'keyboard');
    this.#panel = this._addPart(panel);
    this.#hooks = hooks;
    this.#ownInset = ui.keyboardInset;
    keepEditing(panel);
    describe(panel, () => ({ unfaded: true, hidden: !this.#shown }));
  }

  get shown(): boolean {
    return this.#shown;
  }

  /** Call once it is in the overlay. */
  set shown(shown: boolean) {
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.#showProgress();
    this.#progress.spring(Number(shown), SPRING);
  }

  override backActions(): BackAction[] {
    return this.#shown ? [() => this.#hooks.back()] : [];
  }

  /** The screen's size, its safe area or the skin may have changed the panel's height. */
  protected override poll(): void {
    if (this._clock!.dirty) this.#showProgress();
  }

  protected override willEnd(): void {
    this.#progress.stop();
    this.#hooks.onEnd();
    if (!this.ui.destroyed) this.ui.keyboardInset = this.#ownInset;
  }

  protected override arrange({ width, height }: Size): void {
    const tall = this.#height;
    this.place(this.#panel, { x: 0, y: height - tall, width, height: tall });
  }

  get #height(): number {
    return this.#panel.heightOn(this.ui, this.ui.safeArea);
  }

  #showProgress(): void {
    const { ui } = this;
    const { host, pixelRatio } = this._environment;
    const height = this.#height;
    if (!host) return;
    const progress = clamp(this.#progress.position, 0, 1);
    const inset = snap(height * (ui.reducedMotion ? Number(this.#shown) : progress), pixelRatio);
    this.#panel.pivot.y = ui.reducedMotion ? 0 : inset - height;
    this.#panel.alpha = ui.reducedMotion ? progress : 1;
    if (inset === ui.keyboardInset) return;
    ui.keyboardInset = inset;
    const field = this.#hooks.field();
    if (field && this.#shown) host.afterLayout(() => reveal(field));
  }
}

import type { DestroyOptions } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import { reversed } from '../../foundation/core/arrays.js';
import { guarded, reportingOnce } from '../../foundation/core/errors.js';
import { boundsOf, insetRect, type Rect, type Size } from '../../foundation/layout/geometry.js';
import type { BackAction } from '../../runtime/controllers/presentation/presentation-types.js';
import { presenterOf } from '../../runtime/controllers/presentation/presenting.js';
import type { Vitrine } from '../../runtime/host/vitrine.js';
import type { Environment } from '../../views/environment.js';
import { onEachFrame } from '../../views/lifetime/host-effects.js';
import { View } from '../../views/view.js';

/** Above every presentation, and below the focus ring. */
const Z = 2 ** 50;

/** From the back to the front. The app's own view is at 0. A modal one keeps the focus from those before it. */
const LEVELS = { keyboard: 1, toast: 2, menu: 3, drag: 4, tooltip: 5 };

/** Lies above all presentations, and gives each child its whole frame. */
class OverlayLayer extends View {
  constructor() {
    super({ label: 'OverlayLayer', zIndex: Z });
    // Among the presentations, so that a menu is modal to them and none of them is to a toast.
    describe(this, { spreads: true });
  }

  backActions(): BackAction[] {
    return reversed(this.children).flatMap((child) => (child instanceof OverlayItem ? child.backActions() : []));
  }

  protected override arrange(size: Size): void {
    for (const child of this.children) this.place(child, boundsOf(size));
  }
}

/** Puts `view` into the overlay of a Vitrine that has not been destroyed. */
export function addToOverlay<Item extends View>(ui: Vitrine, view: Item): Item {
  const presenter = presenterOf(ui)!;
  if (!presenter.overlay || presenter.overlay.destroyed) presenter.overlay = new OverlayLayer();
  const layer = presenter.overlay;
  // The app may have emptied the Vitrine.
  if (layer.parent !== ui) ui._addPart(layer).frame = { width: null, height: null };
  layer._addPart(view);
  layer.sortChildren();
  return view;
}

/** Something of the library's own in the overlay. It is destroyed by a reset, and when it loses its Vitrine. */
export abstract class OverlayItem extends View {
  readonly ui: Vitrine;
  /** It ends by a reset or with its Vitrine. */
  abandoned = false;

  #ending = false;

  constructor(ui: Vitrine, label: string, level: keyof typeof LEVELS) {
    super({ label, zIndex: LEVELS[level] });
    this.ui = ui;
    // Adding or moving it then leaves the draw list of the screens alone.
    this.isRenderGroup = true;
    onEachFrame(
      this,
      reportingOnce(() => this.#ending || this.poll()),
    );
  }

  backActions(): BackAction[] {
    return [];
  }

  override destroy(options?: DestroyOptions): void {
    if (this.#ending) return;
    this.#ending = true;
    this.setModal(false);
    guarded(() => this.willEnd());
    super.destroy(options);
  }

  /** A toast is news and the keyboard belongs to its field, so those two stay. */
  override _dismiss(): void {
    if (this.zIndex >= LEVELS.menu) this._reset();
  }

  override _reset(): void {
    this.abandoned = true;
    this.destroy();
  }

  override _environmentChanged(previous: Environment): void {
    const { host } = this._environment;
    if (host === previous.host) return;
    previous.host?.modals.delete(this);
    if (!host) this._reset();
  }

  /** Runs on every frame, before anything moves. */
  protected abstract poll(): void;

  /** Runs once, however it ends. */
  protected abstract willEnd(): void;

  protected setModal(modal: boolean): void {
    this._environment.host?.modals[modal ? 'add' : 'delete'](this);
  }

  /** The part that the device's edges and the keyboard leave, less `margin`. x is measured from the leading edge. */
  protected roomWithin(margin: number): Rect {
    const keyboard = Math.max(0, (this._environment.host?.keyboardOver(this) ?? 0) - this.safeArea.bottom);
    return insetRect(this.safeFrame, { top: margin, leading: margin, trailing: margin, bottom: margin + keyboard });
  }
}

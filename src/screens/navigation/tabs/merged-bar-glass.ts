import { GlassMerger } from '../../../engine/render/materials/glass-merger.js';
import { View } from '../../../views/view.js';

/** At rest the shapes are further apart than the first of these. On their way they join within the second. */
const SPACING = { resting: 2, moving: 16 };

/** Draws the glass of a tab bar and of the popup bar that moves beside it as one body. It lies just under the tab bar. */
export class MergedBarGlass extends View {
  readonly #merger = new GlassMerger();

  constructor() {
    super({ label: 'Melting', eventMode: 'none', visible: false });
    this._paint.group = this.#merger;
  }

  show(bars: readonly View[] | null, amount: number): void {
    this.visible = bars?.every((bar) => bar.parentRenderGroup === this.parentRenderGroup) ?? false;
    this.#merger.chosen = bars ?? [];
    this.#merger.spacing = SPACING.resting + SPACING.moving * Math.sin(Math.PI * amount);
    if (this.visible) this._repaint();
  }
}

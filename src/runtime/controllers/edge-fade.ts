import type { Container } from 'pixi.js';
import { blur } from '../../engine/render/materials/blur.js';
import { paintOf } from '../../engine/render/paint/paint.js';
import { toCss, withAlpha, type Rgba } from '../../engine/render/primitives/color.js';
import { View } from '../../views/view.js';

const STRENGTH = 0.85;

/** Lets a screen's content sink into its background under floating bars, down to the bottom edge. */
export class EdgeFade extends View {
  #color: Rgba | null = null;

  constructor() {
    super({ label: 'EdgeFade' });
    this.eventMode = 'none';
  }

  /** A screen with no plain, opaque background, such as a game's overlay, gets no fade. */
  match(screen: Container | null | undefined): void {
    const fill = screen && !paintOf(screen)?.art ? (paintOf(screen)?.fill ?? null) : null;
    if (fill === this.#color) return;
    this.#color = fill;
    this.material =
      fill?.[3] === 1 ? blur({ sigma: 0, tint: toCss(withAlpha(fill, STRENGTH)), fade: { edge: 'top' } }) : null;
  }
}

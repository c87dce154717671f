import { boundsOf, type Size } from '../../../foundation/layout/geometry.js';
import type { Controller } from '../../../runtime/controllers/controller.js';
import { View } from '../../../views/view.js';
import type { ScreenPose } from '../navigation-transition.js';

const SHADOW = { color: 'rgba(0, 0, 0, 0.2)', blur: 16 };

/** Holds one screen of a stack, and takes its pose, so that the screen's own transform stays the user's. */
export class ScreenHost extends View {
  readonly controller: Controller;
  readonly #shadow = this._addPart(new View({ label: 'Shadow', shadow: SHADOW, alpha: 0 }));
  readonly #dim = this._addPart(
    new View({ label: 'Dim', background: '#000000', alpha: 0, eventMode: 'none', zIndex: 1 }),
  );

  constructor(controller: Controller) {
    super({ label: 'Screen', visible: false });
    this.controller = controller;
    // Sliding it then changes one uniform.
    this.isRenderGroup = true;
  }

  /** The parent applies `x` and `y`, as a frame. */
  pose({ scale, alpha, dim, shadow }: Required<ScreenPose>): void {
    this.origin.set(this.width / 2, this.height / 2);
    this.scale.set(scale);
    this.alpha = alpha;
    this.#dim.alpha = dim;
    this.#shadow.alpha = shadow;
  }

  protected override arrange(size: Size): void {
    for (const view of [this.#shadow, this.#dim]) this.place(view, boundsOf(size));
    if (this.controller.parent === this) this.place(this.controller, boundsOf(size));
  }
}

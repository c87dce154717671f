import type { Size } from '../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { springFromResponse } from '../../foundation/physics/spring.js';
import { View } from '../view.js';

const SPRING = springFromResponse(260, 0.7);

/** The part of a control that a finger moves. It springs to the `scale` of its look, as a skin gives it for a press. */
export class Thumb extends View {
  readonly #growth = new AnimatedValue({
    value: 1,
    tolerance: 0.004,
    clock: () => this._motionClock,
    onChange: (scale) => this.destroyed || this.scale.set(scale),
  });

  override _takeLook(): void {
    super._takeLook();
    const { scale = 1 } = this._look;
    // The base constructor calls this too, before there is a part or a field.
    if (this._part && scale !== this.#growth.target) this.#growth.spring(scale, SPRING);
  }

  protected override arrange({ width, height }: Size): void {
    this.origin.set(width / 2, height / 2);
  }
}

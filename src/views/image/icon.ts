import { checkSize } from '../../core/checks.js';
import type { Size } from '../../layout/geometry.js';
import { ImageView, type ImageViewOptions } from './image-view.js';
import type { OwnOptions } from '../option-keys.js';

export interface IconOptions extends ImageViewOptions {
  /** The side of its square, in layout units. Default 24. */
  size?: number;
}

/** A square image in one colour, by default the theme's label colour. SVG stays sharp at any size. */
export class Icon extends ImageView {
  /** @internal */
  static override readonly _ownOptions: OwnOptions = ['Icon'];
  #size = 24;

  constructor(options: IconOptions = {}) {
    super({ label: 'Icon', color: (theme) => theme.label, ...options });
    this._assign({ size: options.size });
  }

  /** The side of its square, in layout units. Default 24. */
  get size(): number {
    return this.#size;
  }

  set size(size: number) {
    if (size === this.#size) return;
    this.#size = checkSize('Icon: size', size);
    this.invalidateLayout();
  }

  protected override measure(): Size {
    return { width: this.#size, height: this.#size };
  }
}

import { checkSize } from '../../foundation/core/checks.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { option, type OptionValues } from '../../foundation/core/options.js';
import type { Size } from '../../foundation/layout/geometry.js';
import { ImageView, type ImageViewOptions } from './image-view.js';

const ICON_OPTIONS = {
  /** The side of its square, in layout units. Default 24. */
  size: option(24, checkSize),
};

export interface IconOptions extends ImageViewOptions, Partial<OptionValues<typeof ICON_OPTIONS>> {}

export interface Icon extends OptionValues<typeof ICON_OPTIONS> {}

/** A square image in one colour, by default the theme's label colour. SVG stays sharp at any size. */
export class Icon extends ImageView {
  static {
    defineOptions(this, 'Icon', ICON_OPTIONS);
  }

  readonly #options = optionsOf(this, ICON_OPTIONS, () => this.invalidateLayout());

  constructor(options: IconOptions = {}) {
    super({ label: 'Icon', color: (theme) => theme.label, ...options });
    assignOptions(this, ICON_OPTIONS, options);
  }

  protected override measure(): Size {
    return { width: this.#options.size, height: this.#options.size };
  }
}

import type { Container } from 'pixi.js';
import { GlassMerger } from '../../engine/render/materials/glass-merger.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { custom, inRange, option, type OptionValues } from '../../foundation/core/options.js';
import { boundsOf, type Size } from '../../foundation/layout/geometry.js';
import { Slot } from '../slot.js';
import { sizeOf, View, type ViewOptions } from '../view.js';

const GLASS_GROUP_OPTIONS = {
  /** Shapes flow together when the gap between them is less than this; up to 256, in layout units. Default 16. */
  spacing: option(16, inRange(0, 256)),
  /** A view that is given the group's whole frame, such as a `Stack` of glass buttons. Default none. */
  content: custom<Container | null>(),
};

export interface GlassGroupOptions extends ViewOptions, Partial<OptionValues<typeof GLASS_GROUP_OPTIONS>> {}

export interface GlassGroup extends OptionValues<typeof GLASS_GROUP_OPTIONS> {}

/**
 * Melts the glass of the views inside it together where they come near each other, and captures once for all of them.
 * Their glass lies under everything else in the group, and has the largest of their sigmas.
 */
export class GlassGroup extends View {
  static {
    defineOptions(this, 'GlassGroup', GLASS_GROUP_OPTIONS);
  }

  readonly #merger = new GlassMerger();
  readonly #content = new Slot(this, 'GlassGroup: content');
  readonly #options = optionsOf(this, GLASS_GROUP_OPTIONS, () => {
    this.#merger.spacing = this.#options.spacing;
    this._repaint();
  });

  constructor(options: GlassGroupOptions = {}) {
    super({ label: 'GlassGroup', ...options });
    this.#merger.spacing = this.#options.spacing;
    this._paint.group = this.#merger;
    assignOptions(this, GLASS_GROUP_OPTIONS, options);
  }

  /** A view that is given the group's whole frame, such as a `Stack` of glass buttons. Default none. */
  get content(): Container | null {
    return this.#content.node;
  }

  set content(content: Container | null) {
    this.#content.set(content);
  }

  protected override measure(available: Size): Size {
    return this.content ? sizeOf(this.content, available) : { width: 0, height: 0 };
  }

  protected override arrange(size: Size): void {
    if (this.content instanceof View) this.place(this.content, boundsOf(size));
  }
}

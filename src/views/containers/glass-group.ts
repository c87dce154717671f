import { checkRange } from '../../core/checks.js';
import { boundsOf, type Size } from '../../layout/geometry.js';
import { GlassMerger } from '../../render/materials/glass-merger.js';
import type { Container } from 'pixi.js';
import { Slot } from '../slot.js';
import { sizeOf, View, type ViewOptions } from '../view.js';
import type { OwnOptions } from '../option-keys.js';

export interface GlassGroupOptions extends ViewOptions {
  /** Shapes flow together when the gap between them is less than this; up to 256, in layout units. Default 16. */
  spacing?: number;
  /** A view that is given the group's whole frame, such as a `Stack` of glass buttons. Default none. */
  content?: Container | null;
}

/**
 * Melts the glass of the views inside it together where they come near each other, and captures once for all of them.
 * Their glass lies under everything else in the group, and has the largest of their sigmas.
 */
export class GlassGroup extends View {
  /** @internal */
  static override readonly _ownOptions: OwnOptions = ['GlassGroup'];
  readonly #merger = new GlassMerger();
  readonly #content = new Slot(this, 'GlassGroup: content');

  constructor(options: GlassGroupOptions = {}) {
    super({ label: 'GlassGroup', ...options });
    const { spacing = 16, content } = options;
    this._paint.group = this.#merger;
    this._assign({ spacing, content });
  }

  /** Shapes flow together when the gap between them is less than this; up to 256, in layout units. Default 16. */
  get spacing(): number {
    return this.#merger.spacing;
  }

  set spacing(spacing: number) {
    this.#merger.spacing = checkRange('GlassGroup: spacing', spacing, 0, 256);
    this._repaint();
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

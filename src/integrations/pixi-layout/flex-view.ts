import type { Container, DestroyOptions, Renderer } from 'pixi.js';
import { VitrineError } from '../../foundation/core/errors.js';
import { assignOptions, defineOptions } from '../../foundation/core/live-options.js';
import { custom, type OptionValues } from '../../foundation/core/options.js';
import type { Size } from '../../foundation/layout/geometry.js';
import { Slot } from '../../views/slot.js';
import { View, type ViewOptions } from '../../views/view.js';
import { adoptFlexItem } from './flex-item.js';
import { flexLayoutOf, type FlexLayout, type FlexSystem } from './layout-types.js';

const FLEX_VIEW_OPTIONS = {
  /** A container with a `layout` of @pixi/layout. It is given the view's safe area. Default none. */
  content: custom<Container | null>(),
};

export interface FlexViewOptions extends ViewOptions, Partial<OptionValues<typeof FLEX_VIEW_OPTIONS>> {}

const DIRECTIONS = { ltr: 1, rtl: 2 };

/** Holds a flexbox of @pixi/layout, and measures as that does. Every view with a `layout` in it is a flex item. */
export class FlexView extends View {
  static {
    defineOptions(this, 'FlexView', FLEX_VIEW_OPTIONS);
  }

  readonly #content = new Slot(this, 'FlexView: content');
  #watched: FlexLayout | null = null;
  #isPreparing = false;

  constructor(options: FlexViewOptions = {}) {
    super({ label: 'FlexView', ...options });
    assignOptions(this, FLEX_VIEW_OPTIONS, options);
  }

  /** A container with a `layout` of @pixi/layout. It is given the view's safe area. Default none. */
  get content(): Container | null {
    return this.#content.node;
  }

  set content(content: Container | null) {
    this.#content.check(content);
    if (content && !flexLayoutOf(content))
      throw new VitrineError("FlexView: content has no layout. Import '@pixi/layout', and set the container's layout.");
    this.#content.set(content);
  }

  override destroy(options?: DestroyOptions): void {
    this.#watch(null);
    super.destroy(options);
  }

  protected override measure({ width }: Size): Size {
    const yoga = this.#prepare()?.yoga;
    if (!yoga) return { width: 0, height: 0 };
    const sizeAt = (length?: number): Size => {
      yoga.calculateLayout(length, undefined, DIRECTIONS[this.direction]);
      return yoga.getComputedLayout();
    };
    const natural = sizeAt();
    return width === Infinity ? natural : { width: Math.min(natural.width, width), height: sizeAt(width).height };
  }

  protected override arrange(size: Size): void {
    const layout = this.#prepare();
    if (!layout) return;
    const { top, left, right, bottom } = this._node.placed ? this.safeArea : this._node.padding;
    const width = Math.max(0, size.width - left - right);
    const height = Math.max(0, size.height - top - bottom);
    layout.yoga.calculateLayout(width, height, DIRECTIONS[this.direction]);
    this.content!.position.set(left, top);
    this.#system?.updateLayout(this.content!);
  }

  /** @internal */
  override _childrenChanged(): void {
    super._childrenChanged();
    if (!this.content) this.#watch(null);
  }

  get #system(): FlexSystem | undefined {
    const renderer: (Renderer & { layout?: FlexSystem }) | undefined = this._environment.host?.renderer;
    return renderer?.layout;
  }

  /** Brings the sizes of all items up to date. */
  #prepare(): FlexLayout | null {
    const { content } = this;
    const layout = content && flexLayoutOf(content);
    const adopt = (node: Container): void => {
      const own = node instanceof View && flexLayoutOf(node);
      if (own) adoptFlexItem(node, own);
      // A view in a plain container would otherwise get its theme and fonts only as it is drawn.
      if (node instanceof View && !(node.parent instanceof View)) node._inherit(this._environmentForChildren());
      if (own || !(node instanceof View)) node.children.forEach(adopt);
    };
    this.#watch(layout);
    if (!layout) return null;
    this.#isPreparing = true;
    adopt(content);
    this.#system?._updateSize(content);
    this.#isPreparing = false;
    return layout;
  }

  /** Takes a root's changes from the layout system, which would lay it out with no regard for the view's size. */
  #watch(layout: FlexLayout | null): void {
    const before = this.#watched;
    if (layout === before) return;
    this.#watched = layout;
    if (before) Object.defineProperty(before, '_isDirty', { value: true, writable: true });
    if (layout)
      Object.defineProperty(layout, '_isDirty', {
        get: () => false,
        set: () => {
          if (!this.#isPreparing) this.invalidateLayout();
        },
      });
  }
}

import type { Container } from 'pixi.js';
import { assignOptions, defineOptions } from '../../foundation/core/live-options.js';
import { custom, type OptionValues } from '../../foundation/core/options.js';
import { dock, type Edge } from '../../foundation/layout/docking.js';
import { boundsOf, EDGES, toDirectional, toPhysical, type Size } from '../../foundation/layout/geometry.js';
import { Slot } from '../slot.js';
import { sizeOf, View, type ViewOptions } from '../view.js';

const DOCK_VIEW_OPTIONS = {
  /** Fills the whole view, under the bars. Default none. */
  content: custom<Container | null>(),
  /** The bar along the leading edge. Default none. */
  leading: custom<Container | null>(),
  /** The bar along the trailing edge. Default none. */
  trailing: custom<Container | null>(),
  /** The bar along the top edge. Default none. */
  top: custom<Container | null>(),
  /** The bar along the bottom edge. Default none. */
  bottom: custom<Container | null>(),
};

export interface DockViewOptions extends ViewOptions, Partial<OptionValues<typeof DOCK_VIEW_OPTIONS>> {}

/**
 * Docks bars to its edges, over content whose safe area grows by them.
 * A bar is as thick as it measures, plus the safe area at its edge. Hidden bars take no room.
 */
export class DockView extends View {
  static {
    defineOptions(this, 'DockView', DOCK_VIEW_OPTIONS);
  }

  readonly #content = new Slot(this, 'DockView: content');
  readonly #bars: Record<Edge, Slot> = {
    top: new Slot(this, 'DockView: top'),
    bottom: new Slot(this, 'DockView: bottom'),
    leading: new Slot(this, 'DockView: leading'),
    trailing: new Slot(this, 'DockView: trailing'),
  };

  constructor(options: DockViewOptions = {}) {
    super({ label: 'DockView', ...options });
    for (const edge of EDGES) this.#bars[edge].check(options[edge]);
    assignOptions(this, DOCK_VIEW_OPTIONS, options);
  }

  /** Fills the whole view, under the bars. Default none. */
  get content(): Container | null {
    return this.#content.node;
  }

  set content(content: Container | null) {
    this.#content.set(content);
  }

  /** The bar along the top edge. Default none. */
  get top(): Container | null {
    return this.#bars.top.node;
  }

  set top(bar: Container | null) {
    this.#bars.top.set(bar, true);
  }

  /** The bar along the bottom edge. Default none. */
  get bottom(): Container | null {
    return this.#bars.bottom.node;
  }

  set bottom(bar: Container | null) {
    this.#bars.bottom.set(bar, true);
  }

  /** The bar along the leading edge. Default none. */
  get leading(): Container | null {
    return this.#bars.leading.node;
  }

  set leading(bar: Container | null) {
    this.#bars.leading.set(bar, true);
  }

  /** The bar along the trailing edge. Default none. */
  get trailing(): Container | null {
    return this.#bars.trailing.node;
  }

  set trailing(bar: Container | null) {
    this.#bars.trailing.set(bar, true);
  }

  /** @internal */
  override _isOpaque(): boolean {
    return this._isOpaqueWith(this.content);
  }

  protected override measure(available: Size): Size {
    const sizes = (nodes: (Container | null)[]): Size[] =>
      nodes.flatMap((node) => (node?.visible ? [sizeOf(node, available)] : []));
    const total = (nodes: (Container | null)[], side: keyof Size): number =>
      sizes(nodes).reduce((sum, size) => sum + size[side], 0);
    return {
      width: total([this.leading, this.content, this.trailing], 'width'),
      height: total([this.top, this.content, this.bottom], 'height'),
    };
  }

  protected override arrange(size: Size): void {
    const room = this.safeFrame;
    const shown = EDGES.filter((edge) => this[edge]?.visible);
    const thickness = (edge: Edge): number =>
      edge === 'top' || edge === 'bottom'
        ? sizeOf(this[edge]!, { width: room.width, height: Infinity }).height
        : sizeOf(this[edge]!, { width: Infinity, height: room.height }).width;
    const bars = Object.fromEntries(shown.map((edge) => [edge, thickness(edge)]));
    const { frames, safeArea } = dock(size, toDirectional(this.safeArea, this.direction), bars);
    for (const edge of shown) this.place(this[edge]!, frames[edge]);
    if (this.content instanceof View) this.place(this.content, boundsOf(size), toPhysical(safeArea, this.direction));
  }
}

import { Container } from 'pixi.js';
import { Attached } from '../../foundation/core/attached.js';
import { checkBoolean, checkOneOf } from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import { defineOptions } from '../../foundation/core/live-options.js';
import { checkOptions, option, type OptionValues } from '../../foundation/core/options.js';
import { boundsOf, insetRect, UNBOUNDED, type DirectionalInsets, type Size } from '../../foundation/layout/geometry.js';
import { PIN_POSITIONS, pinFrame, type PinPosition } from '../../foundation/layout/pinning.js';
import { addChildren } from '../node-list.js';
import { checkPadding, resolvePadding, type Padding } from '../style.js';
import { sizeOf, View, type ViewOptions } from '../view.js';

const PIN_OPTIONS = {
  /** The room between the node and the edges that it is pinned to. Default 0. */
  margin: option<Padding>(0, checkPadding),
  /** Has a view span the edge that it is pinned to, or from `'center'` fill everything. Default false. */
  stretch: option(false, checkBoolean),
  /** Pins it to the container's own edges, and not to those of the safe area. Default false. */
  ignoresSafeArea: option(false, checkBoolean),
};

export interface PinOptions extends Partial<OptionValues<typeof PIN_OPTIONS>> {}

interface Pin extends Omit<Required<PinOptions>, 'margin'> {
  readonly position: PinPosition;
  readonly margin: DirectionalInsets;
}

const pins = new Attached<Container, Pin>();

/** Says where a `PinView` puts any Pixi node, and returns the node. `null` leaves it where it is from now on. */
export function pin<Node extends Container>(node: Node, position: PinPosition | null, options: PinOptions = {}): Node {
  if (!(node instanceof Container)) reject('pin: the node', node, 'a view or another Pixi Container');
  if (position !== null) checkOneOf('pin: the position', position, PIN_POSITIONS);
  const { margin, ...rest } = checkOptions('pin', PIN_OPTIONS, options);
  pins.set(node, position ? { ...rest, position, margin: resolvePadding('pin: margin', margin) } : undefined);
  if (node.parent instanceof View) node.parent.invalidateLayout();
  if (!position && node instanceof View && node.parent instanceof PinView) {
    node._node.placed = false;
    node.invalidateLayout();
  }
  return node;
}

export interface PinViewOptions extends ViewOptions {
  /** Views or plain Pixi nodes, from the back to the front. One with no `pin` keeps its own position. Default none. */
  children?: readonly Container[];
}

/** Pins its children to corners, edges or the centre, where they may overlap. Input passes through the gaps. */
export class PinView extends View {
  static {
    defineOptions(this, 'PinView', {}, { constructorOnly: ['children'] });
  }

  constructor(options: PinViewOptions = {}) {
    super({ label: 'PinView', ...options });
    addChildren(this, 'PinView', options.children);
  }

  /** As large as its largest pinned child, with that child's margin. */
  protected override measure(available: Size): Size {
    const size = { width: 0, height: 0 };
    for (const [child, { margin }] of this.#pinned()) {
      const { width, height } = sizeOf(child, insetRect(boundsOf(available), margin));
      size.width = Math.max(size.width, width + margin.leading + margin.trailing);
      size.height = Math.max(size.height, height + margin.top + margin.bottom);
    }
    return size;
  }

  protected override arrange(size: Size): void {
    for (const [child, { position, margin, stretch, ignoresSafeArea }] of this.#pinned()) {
      const area = insetRect(ignoresSafeArea ? boundsOf(size) : this.safeFrame, margin);
      // Offered a length, a stack with a flexible child would take all of it.
      const width = Math.min(area.width, sizeOf(child, UNBOUNDED).width);
      const stretches = stretch && child instanceof View;
      const across = child instanceof View ? pinFrame({ width, height: 0 }, area, position, stretches).width : 0;
      const own = sizeOf(child, { width: across, height: Infinity });
      const fitted =
        child instanceof View ? { width, height: Math.min(area.height, own.height), ...child._node.fixed } : own;
      this.place(child, pinFrame(fitted, area, position, stretches));
    }
  }

  #pinned(): [Container, Pin][] {
    return this.children.flatMap((child): [Container, Pin][] =>
      child.visible && pins.get(child) ? [[child, pins.get(child)!]] : [],
    );
  }
}

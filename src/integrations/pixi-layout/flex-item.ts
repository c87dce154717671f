import { Attached } from '../../foundation/core/attached.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { View } from '../../views/view.js';
import { flexLayoutOf, type FlexLayout } from './layout-types.js';

const adopted = new Attached<View, FlexLayout>();

/** Has Yoga ask a view for its size, and gives the view the size that Yoga decides on. */
export function adoptFlexItem(view: View, layout: FlexLayout): void {
  const known = adopted.get(view);
  const { yoga } = layout;
  const node = view._node;
  if (known === layout) return;
  adopted.set(view, layout);
  let isLeaf = yoga.getChildCount() === 0;
  if (isLeaf)
    yoga.setMeasureFunc((width, widthMode, height, heightMode) =>
      view.fittingSize({ width: widthMode ? width : Infinity, height: heightMode ? height : Infinity }),
    );
  // Yoga aborts if a node that measures itself gets a child.
  const { insertChild } = yoga;
  yoga.insertChild = (child, index) => {
    if (isLeaf) yoga.setMeasureFunc(null);
    isLeaf = false;
    insertChild.call(yoga, child, index);
  };
  const { invalidateSize } = Object.getPrototypeOf(node) as typeof node;
  node.invalidateSize = () => {
    invalidateSize.call(node);
    if (layout.destroyed) {
      node.placed &&= view.parent instanceof View;
      return;
    }
    if (!isLeaf) return;
    yoga.markDirty();
    layout.invalidateRoot();
  };
  if (!known)
    view.on('layout', ({ computedLayout }: FlexLayout) => {
      node.placed = true;
      view._setSize(computedLayout);
    });
  layout.forceUpdate();
  view.invalidateLayout();
}

/**
 * Makes a view an item of a @pixi/layout flexbox, and returns it. The flexbox then measures the view and gives it its
 * size. `style` is assigned to the view's `layout`.
 */
export function flexItem<Item extends View>(view: Item, style: object = {}): Item {
  if (!(view instanceof View) || view.destroyed) reject('flexItem: the view', view, 'a View that is not destroyed');
  if (typeof style !== 'object' || style === null) reject('flexItem: the style', style, 'an object');
  if (!('layout' in view))
    throw new VitrineError(
      "flexItem: views have no layout property. Import '@pixi/layout' before you make the renderer.",
    );
  view.layout = style;
  adoptFlexItem(view, flexLayoutOf(view)!);
  return view;
}

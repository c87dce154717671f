import { reject } from '../../../foundation/core/errors.js';
import { DockView as DockViewClass, type DockViewOptions } from '../../../views/containers/dock-view.js';
import { GlassGroup as GlassGroupClass, type GlassGroupOptions } from '../../../views/containers/glass-group.js';
import { ListTile as ListTileClass, type ListTileOptions } from '../../../views/containers/list-tile.js';
import { PinView as PinViewClass, type PinViewOptions } from '../../../views/containers/pin-view.js';
import { Stack as StackClass, type StackOptions } from '../../../views/containers/stack.js';
import { ProgressView as ProgressViewClass, type ProgressViewOptions } from '../../../views/controls/progress-view.js';
import { Spinner as SpinnerClass, type SpinnerOptions } from '../../../views/controls/spinner.js';
import { Icon as IconClass, type IconOptions } from '../../../views/image/icon.js';
import {
  ImageView as ImageViewClass,
  type ImageViewOptions,
  type ImageViewEvents,
} from '../../../views/image/image-view.js';
import { ScrollView as ScrollViewClass, type ScrollViewOptions } from '../../../views/scroll/scroll-view.js';
import type { ScrollEvents } from '../../../views/scroll/scrollable.js';
import { Label as LabelClass, type LabelOptions } from '../../../views/text/label.js';
import { RichLabel as RichLabelClass, type RichLabelOptions } from '../../../views/text/styled/rich-label.js';
import { View as ViewClass, type ViewOptions } from '../../../views/view.js';
import {
  ZoomView as ZoomViewClass,
  type ZoomViewOptions,
  type ZoomViewEvents,
} from '../../../widgets/scroll/zoom-view.js';
import { ContentOutlet } from '../binding/outlet.js';
import { viewComponent } from '../binding/view-binding.js';
import type { Component, EventProps, ViewProps } from './prop-types.js';

const SCROLL_EVENTS = ['scroll', 'dragStart', 'dragEnd', 'scrollEnd'];
const IMAGE_EVENTS = ['load', 'error'];

/** A view. Its children are Pixi children, which keep their own positions. */
export const View: Component<ViewProps<ViewClass, ViewOptions>> = /* @__PURE__ */ viewComponent('View', {
  type: ViewClass,
});

/** Lays its children out in a row or a column. */
export const Stack: Component<ViewProps<StackClass, StackOptions>> = /* @__PURE__ */ viewComponent('Stack', {
  type: StackClass,
});

/** Pins those of its children that are in a `<Pin>` to its corners, edges or centre. */
export const PinView: Component<ViewProps<PinViewClass, PinViewOptions>> = /* @__PURE__ */ viewComponent('PinView', {
  type: PinViewClass,
});

/** Docks bars to its edges, over its children. */
export const DockView: Component<ViewProps<DockViewClass, DockViewOptions, 'top' | 'bottom' | 'leading' | 'trailing'>> =
  /* @__PURE__ */ viewComponent('DockView', {
    type: DockViewClass,
    slots: { top: ContentOutlet, bottom: ContentOutlet, leading: ContentOutlet, trailing: ContentOutlet },
  });

/** Melts the glass of the views inside it together. */
export const GlassGroup: Component<ViewProps<GlassGroupClass, GlassGroupOptions>> = /* @__PURE__ */ viewComponent(
  'GlassGroup',
  { type: GlassGroupClass },
);

/** A row with an icon, a title, a subtitle, a value and a chevron. */
export const ListTile: Component<ViewProps<ListTileClass, ListTileOptions>> = /* @__PURE__ */ viewComponent(
  'ListTile',
  { type: ListTileClass },
);

/** Scrolls its children. */
export const ScrollView: Component<ViewProps<ScrollViewClass, ScrollViewOptions> & EventProps<ScrollEvents>> =
  /* @__PURE__ */ viewComponent('ScrollView', { type: ScrollViewClass, events: SCROLL_EVENTS });

/** Scrolls its children, and zooms them by a pinch or a double tap. */
export const ZoomView: Component<ViewProps<ZoomViewClass, ZoomViewOptions> & EventProps<ZoomViewEvents>> =
  /* @__PURE__ */ viewComponent('ZoomView', {
    type: ZoomViewClass,
    events: ['scroll', 'dragStart', 'dragEnd', 'scrollEnd', 'zoom'],
    moves: ['zoom', 'onZoom'],
    unset: { zoom: (view) => (view.zoom = 0) },
  });

/** Text, given as `text` or as its children. */
export const Label: Component<ViewProps<LabelClass, LabelOptions>> = /* @__PURE__ */ viewComponent('Label', {
  type: LabelClass,
  textTo: 'text',
});

/** Text made of `spans` with styles of their own. */
export const RichLabel: Component<ViewProps<RichLabelClass, RichLabelOptions>> = /* @__PURE__ */ viewComponent(
  'RichLabel',
  { type: RichLabelClass },
);

/** A picture. */
export const ImageView: Component<ViewProps<ImageViewClass, ImageViewOptions> & EventProps<ImageViewEvents>> =
  /* @__PURE__ */ viewComponent('ImageView', { type: ImageViewClass, events: IMAGE_EVENTS });

/** A picture in one colour. */
export const Icon: Component<ViewProps<IconClass, IconOptions> & EventProps<ImageViewEvents>> =
  /* @__PURE__ */ viewComponent('Icon', { type: IconClass, events: IMAGE_EVENTS });

/** A bar that shows how far something has come. */
export const ProgressView: Component<ViewProps<ProgressViewClass, ProgressViewOptions>> = /* @__PURE__ */ viewComponent(
  'ProgressView',
  { type: ProgressViewClass },
);

/** Shows that something is going on. */
export const Spinner: Component<ViewProps<SpinnerClass, SpinnerOptions>> = /* @__PURE__ */ viewComponent('Spinner', {
  type: SpinnerClass,
});

/** Makes a component of your own subclass of `View` or `Controller`. Its props are the constructor's options. */
export function createViewComponent<Node extends ViewClass, Options = ViewOptions>(
  type: new (options: Options) => Node,
): Component<ViewProps<Node, NonNullable<Options>>> {
  if (!(type?.prototype instanceof ViewClass)) reject('createViewComponent: the class', type, 'a subclass of View');
  return viewComponent(type.name, { type });
}

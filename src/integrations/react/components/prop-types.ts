import type { FederatedPointerEvent, FederatedWheelEvent } from 'pixi.js';
import type { ReactNode, Ref } from 'react';
import type { ControllerEvents } from '../../../runtime/controllers/controller.js';
import type { DismissalReason } from '../../../runtime/controllers/presentation/presentation-options.js';
import type { Dismissal, PresentationEvents } from '../../../runtime/controllers/presentation/presentation-types.js';
import type { Anchor } from '../../../views/anchor.js';

type PointerEventName =
  | `${'Pointer' | 'Mouse' | 'Right'}${'Down' | 'Up' | 'UpOutside'}`
  | `${'Pointer' | 'Mouse'}${'Enter' | 'Leave' | 'Out' | 'Over'}`
  | `${'Global' | ''}${'Pointer' | 'Mouse' | 'Touch'}Move`
  | `Touch${'Start' | 'Cancel' | 'End' | 'EndOutside'}`
  | `Pointer${'Cancel' | 'Tap'}`
  | 'Click'
  | 'RightClick'
  | 'Tap';

/** Pixi's pointer events, under the names that @pixi/react gives them. */
export type PixiEventProps = { [Name in PointerEventName as `on${Name}`]?: (event: FederatedPointerEvent) => void } & {
  onWheel?: (event: FederatedWheelEvent) => void;
};

/** A prop for each event: `didAppear` gives `onDidAppear`. */
export type EventProps<Events> = {
  [Name in keyof Events & string as `on${Capitalize<Name>}`]?: (...args: Extract<Events[Name], unknown[]>) => void;
};

/** `Options`, where each of `Slot` takes elements. Children take the place of `content`. */
export type WithSlots<Options, Slot extends string = never> = Omit<Options, Slot | 'children' | 'content'> & {
  [Name in Slot | 'children']?: ReactNode;
};

/** The props of a view's component. */
export type ViewProps<Node, Options, Slot extends string = never> = WithSlots<Options, Slot> &
  PixiEventProps & { ref?: Ref<Node> };

/** The props of a controller's component. Its bars and its popup item have components of their own. */
export type ControllerProps<Node, Options, Slot extends string = never> = ViewProps<
  Node,
  Omit<Options, 'navigationItem' | 'popupItem'>,
  Slot
> &
  EventProps<ControllerEvents>;

/** The first value of an option that the component does not control. */
export type DefaultProp<Key extends string, Value> = { [Name in Key as `default${Capitalize<Name>}`]?: Value };

export type Component<Props> = (props: Props) => ReactNode;

export interface PathProps<Route> {
  /** The routes of the screens above the first, as values that JSON can hold. Default none. */
  path?: readonly Route[];
  /** The user has gone back. Unless `path` follows, the screen returns. */
  onPathChange?: (path: Route[]) => void;
  /** Renders the screen of a route. Default none. */
  routes?: (route: Route) => ReactNode;
}

export interface OpenProps {
  /** Whether it is presented. */
  open: boolean;
  /** The user or other code asks for another state. Unless `open` follows, it stays as it is or comes back. */
  onOpenChange?: (open: boolean, reason: DismissalReason) => void;
  /** It has left the screen, and its children are about to be unmounted. */
  onDismiss?: (dismissal: Dismissal) => void;
}

/** The props of a style's component. The ref holds the presentation while there is one. */
export type PresentationProps<Made, Options, Slot extends string = never> = WithSlots<Options, Slot> &
  OpenProps &
  EventProps<PresentationEvents> & { ref?: Ref<Made | null> };

/** An anchor, or a ref to one. */
export type AnchorProp = Anchor | { readonly current: Anchor | null } | null;

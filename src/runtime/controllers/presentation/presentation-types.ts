import type { Size } from '../../../foundation/layout/geometry.js';
import type { View } from '../../../views/view.js';
import type { ScreenTransition } from '../transitions/screen-transition.js';
import type { DismissalReason } from './presentation-options.js';

export type PresentationState = 'opening' | 'open' | 'closing' | 'closed';

export interface Dismissal {
  /** Who or what took it away. */
  readonly reason: DismissalReason;
  /** What was given to `dismiss`. */
  readonly value: unknown;
}

export interface PresentationEvents {
  /** The presentation has moved on its way in or out, and the frame is not yet laid out. */
  progress: [progress: number];
  /** The presentation's `state` has changed. */
  stateChange: [state: PresentationState];
  /** The user tried to dismiss it, and was refused. */
  dismissAttempt: [reason: DismissalReason];
  /** A finger has begun to take it away. */
  pullStart: [];
  /** The finger has let go. */
  pullRelease: [dismisses: boolean];
  /** The presentation has come to rest after that. */
  pullEnd: [dismissed: boolean];
}

/** `on`, `once` and `off` for the events that a style adds. */
export type ListenTo<Self, Events> = <Name extends keyof Events>(
  event: Name,
  listener: (...args: Extract<Events[Name], unknown[]>) => void,
  context?: unknown,
) => Self;

/** @internal What a presentation needs to know of a controller, whose class it cannot name. */
export interface ScreenQueries {
  preferredSize(controller: View, available: Size): Size;
  preventsDismissal(controller: View): boolean;
  backActions(controller: View, pops: boolean): BackAction[];
  spokenTitle(controller: View): string;
}

/** One step of going back. Of a list of them only the first is ever run; the others say how many would follow. */
export type BackAction = () => void;

/** What a style tells the library, beyond the members of `Presentation` that it overrides. Every member is optional. */
export interface PresentationDelegate {
  /** Whether `poll` must run while nothing in the Vitrine has changed. Default true. */
  pollsAtRest?(): boolean;
  /** Asked as a finger starts to take the presentation away, unless it has a `shouldBeginPull` of its own. Default true. */
  shouldBeginPull?(): boolean;
  /** Whether the style follows downward drags by itself, so that `pullToDismiss` must not. Default false. */
  handlesPull?(): boolean;
  /** For a style with several controllers: the one whose veto, status bar and title count. Default `controller`. */
  frontController?(): View;
  /** The style's own steps of going back, which come after the controller's and before the dismissal. Default none. */
  backActions?(): BackAction[];
  /** The name that screen readers give the presentation. Default, or if it is empty, the front controller's title. */
  title?(): string;
  /** What plays when the presentation has no `transition` of its own. Default none: its `pose` moves it. */
  transition?(): ScreenTransition | null;
  /** @internal Runs whenever the progress, the state or an option may have changed. */
  _changed?(): void;
  /** @internal What a button of the style's takes from the trailing end of a top bar in the content. */
  _reservedCorner?(): number;
  /** @internal Whether `controller` is shown in the presentation. */
  _holds?(controller: View): boolean;
  /** @internal Whether a binding can put another controller in place of the first. */
  _canSwap?(): boolean;
  /** @internal A binding has done so. */
  _didSwap?(): void;
}

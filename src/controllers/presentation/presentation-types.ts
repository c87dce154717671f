import type { Size } from '../../layout/geometry.js';
import type { View } from '../../views/view.js';
import type { DismissalReason } from './presentation-options.js';

export type PresentationState = 'opening' | 'open' | 'closing' | 'closed';

export interface Dismissal {
  /** Who or what took it away. */
  readonly reason: DismissalReason;
  /** What was given to `dismiss`. */
  readonly value: unknown;
}

export interface PresentationEvents {
  /** It has moved on its way in or out, and the frame is not yet laid out. */
  progress: [progress: number];
  /** The user tried to dismiss it, and was refused. */
  dismissAttempt: [reason: DismissalReason];
  /** A finger has begun to take it away. */
  pullStart: [];
  /** The finger has let go. */
  pullRelease: [dismisses: boolean];
  /** It has come to rest after that. */
  pullEnd: [dismissed: boolean];
}

/** `on`, `once` and `off` for the events that a style adds. */
export type ListenTo<Self, Events> = <Name extends keyof Events>(
  event: Name,
  listener: (...args: Extract<Events[Name], unknown[]>) => void,
  context?: unknown,
) => Self;

/** @internal What a presentation needs of a controller, which it cannot name. */
export interface Presentable extends View {
  _preferredSize(available: Size): Size;
  _preventsDismissal(): boolean;
  _backActions(pops: boolean): BackAction[];
  _spokenTitle(): string;
}

/** One step of going back. Of a list of them only the first is ever run; the others say how many would follow. */
export type BackAction = () => void;

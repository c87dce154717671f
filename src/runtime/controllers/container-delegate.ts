import { Attached } from '../../foundation/core/attached.js';
import { mergeDelegates } from '../../foundation/core/delegates.js';
import { reject } from '../../foundation/core/errors.js';
import type { View } from '../../views/view.js';
import { Controller } from './controller.js';
import type { Dock } from './dock.js';
import type { BackAction } from './presentation/presentation-types.js';

/** Gives a number for a child. `stack` holds that child and the screens under it, if the container is a stack. */
export type ChildValue = (child: Controller, stack: readonly Controller[]) => number;

/** What a container tells the presentations and containers around it. Every member is optional. */
export interface ContainerDelegate {
  /**
   * The children on show, with the one in front last. Their vetoes, status bars, detents and back actions count.
   * Default those that are visible and have appeared or are appearing.
   */
  visibleChildren?(): readonly Controller[];
  /**
   * What going back would do, step by step; only the first step is run. `childActions` are the visible children's steps,
   * which are the default. `pops` is false for Escape, which closes what covers something but pops no screen.
   */
  backActions?(childActions: BackAction[], pops: boolean): BackAction[];
  /** The height that the container's own bars add to its front child's, where a presentation fits its content. Default 0. */
  barsHeight?(): number;
  /** For a stack under a navigation bar: its screens, from the root up. */
  navigationStack?(): readonly Controller[];
  /** Mixes a number for each child on show by its share of the picture, so that bars follow a transition. Default the front child's. */
  blend?(valueOf: ChildValue): number;
  /** A bar at the container's bottom, for a popup bar to rest on. */
  toolbar?(): View | null;
  /** Is told how much of the bottom safe area is a popup bar's, so that the toolbar can stay under that. */
  accessoryHeightChanged?(height: number): void;
  /** A column at the leading edge, which a popup bar keeps clear of. */
  sidebar?(): View | null;
  /** Runs on a second tap on the container's tab. By default the front child is asked, or else the content scrolls to its top. */
  returnToStart?(): void;
  /** @internal A tab bar, which also makes way for a popup. */
  readonly _dock?: Dock;
}

const KEYS = [
  'visibleChildren',
  'backActions',
  'barsHeight',
  'navigationStack',
  'blend',
  'toolbar',
  'accessoryHeightChanged',
  'sidebar',
  'returnToStart',
];

const delegates = new Attached<Controller, ContainerDelegate>();
const NO_DELEGATE: ContainerDelegate = {};

/** Declares how a container takes part in vetoes, going back and docking. Members that are left out stay as they were. */
export function setContainerDelegate(container: Controller, delegate: ContainerDelegate): void {
  if (!(container instanceof Controller)) reject('setContainerDelegate: the container', container, 'a Controller');
  delegates.set(container, mergeDelegates('setContainerDelegate', KEYS, delegateOf(container), delegate));
  container._invalidateContainers();
}

export function delegateOf(container: Controller): ContainerDelegate {
  return delegates.get(container) ?? NO_DELEGATE;
}

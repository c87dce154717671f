import type { Container, PointData } from 'pixi.js';
import { Attached } from '../../../foundation/core/attached.js';
import { checkFunction } from '../../../foundation/core/checks.js';
import { reject } from '../../../foundation/core/errors.js';
import { checkOptions, option } from '../../../foundation/core/options.js';
import { checkNode } from '../../../foundation/core/tree.js';
import { detachAll, makeInteractive } from '../../../runtime/gestures/membership.js';

/** What a drop target is told besides the data. */
export interface DropInfo {
  /** The node that was picked up. It may have been destroyed since. */
  readonly source: Container;
  /** Where the pointer is, on the stage. For keys and pads it is the target's middle. */
  readonly global: PointData;
}

export interface DropTargetOptions<Data = unknown> {
  /** Called as something that it accepts is let go on it. */
  onDrop: (data: Data, info: DropInfo) => void;
  /** Whether it would take this. It is never offered its own drag. Default everything. */
  accepts?: ((data: Data, info: DropInfo) => boolean) | null;
  /** Called as something that it accepts comes over it, in place of the outline that is drawn. Default none. */
  onEnter?: ((data: Data, info: DropInfo) => void) | null;
  /** Called once after each time that something has come over it, before any `onDrop`. Default none. */
  onLeave?: ((data: Data, info: DropInfo) => void) | null;
}

const handler = option<unknown>(null, checkFunction);
const DROP_TARGET_OPTIONS = { onDrop: handler, accepts: handler, onEnter: handler, onLeave: handler };

export const dropTargets = new Attached<Container, DropTargetOptions>();

/** Lets what is dragged be dropped on any Pixi node, in place of what an earlier call set. Returns a function that detaches this. */
export function attachDropTarget<Data = unknown>(node: Container, options: DropTargetOptions<Data>): () => void {
  checkNode('attachDropTarget: the node', node);
  const target = checkOptions('attachDropTarget', DROP_TARGET_OPTIONS, options) as DropTargetOptions;
  if (!target.onDrop) reject('attachDropTarget: onDrop', options.onDrop, 'a function');
  dropTargets.set(node, target);
  return detachAll(() => dropTargets.get(node) === target && dropTargets.set(node, undefined), makeInteractive(node));
}

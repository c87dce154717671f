// A view is laid out when its bounds are asked for, as by `generateTexture`, and not only for the next frame.
import type { Container } from 'pixi.js';
import type { LayoutNode } from '../foundation/layout/layout-node.js';
import type { Environment } from './environment.js';

interface LaidOut extends Container {
  /** Absent until the base constructor has returned. */
  readonly _node?: LayoutNode;
  readonly _environment: Environment;
  _layOutNow(): void;
}

let holds = 0;

export function layOutForBounds(view: LaidOut): void {
  let root = view;
  while ((root.parent as LaidOut | null)?._node) root = root.parent as LaidOut;
  const isDue = holds === 0 && root._node?.dirty === true && !root._node.isRunning;
  if (isDue && !root.destroyed && !root._environment.host?.isRendering()) root._layOutNow();
}

/** Runs `work`, in which bounds are those of the last layout. */
export function withoutLayout<Result>(work: () => Result): Result {
  holds++;
  try {
    return work();
  } finally {
    holds--;
  }
}

import { reversed } from '../../../foundation/core/arrays.js';
import type { PresentationLayer } from '../presentation/presentation-layer.js';
import { IN_FRONT, depthBehind } from '../presentation/stack-depth.js';
import type { RootState } from './root-stage.js';

/** Goes through posed layers from the top down, setting each back and leaving out what is hidden. Returns what is left for the root. */
export function stackLayers(layers: readonly PresentationLayer[]): RootState {
  let stackDepth = IN_FRONT;
  let hiddenFrom = Infinity;
  let inset = 0;
  /** From here down, a panel that is one step back hides every other that is. */
  let recededFrom = Infinity;
  for (const layer of reversed(layers)) {
    const { pose, panel } = layer;
    const { frame, hidesFrom = Infinity, rootInset = 0 } = pose;
    const { drop, alpha, blackens } = layer.applyDepth(stackDepth);
    const level = stackDepth.depth === 1;
    layer.renderable = hiddenFrom > 0;
    panel.renderable = alpha > 0 && !(level && frame.y >= recededFrom) && frame.y + drop < hiddenFrom;
    if (blackens) hiddenFrom = 0;
    else if (stackDepth.depth === 0) hiddenFrom = Math.min(hiddenFrom, hidesFrom);
    else if (level && hidesFrom < Infinity) recededFrom = Math.min(recededFrom, frame.y);
    inset = Math.max(inset, rootInset);
    stackDepth = depthBehind(stackDepth, pose);
  }
  return { stackDepth, hiddenFrom, inset };
}

import type { Container } from 'pixi.js';
import { lastOf } from '../core/arrays.js';
import { isDrawnBefore, lineOf } from '../core/tree.js';
import { alphaOnStage } from '../host/scene-changes.js';
import type { Vitrine } from '../host/vitrine.js';
import { isWithin } from '../input/pixi-events.js';

/** Whether `node` shows on the Vitrine's stage, with nothing modal over it but `except`. */
export function isReachable(ui: Vitrine, node: Container, except?: Container): boolean {
  if (node.destroyed || alphaOnStage(node) === 0 || !isWithin(node, lastOf(lineOf(ui))!)) return false;
  const covers = (modal: Container): boolean =>
    modal !== except && !isWithin(node, modal) && alphaOnStage(modal) > 0 && isDrawnBefore(node, modal);
  return ![...(ui._environment.host?.modals ?? [])].some(covers);
}

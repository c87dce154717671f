import type { Container } from 'pixi.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { isDrawnBefore, lineOf } from '../../foundation/core/tree.js';
import type { View } from '../../views/view.js';
import { alphaOnStage } from './scene-changes.js';

/** Whether something modal other than `except` lies over `node`. */
export function isBehindModal(ui: View, node: Container, except?: Container): boolean {
  const covers = (modal: Container): boolean =>
    modal !== except && !isWithin(node, modal) && alphaOnStage(modal) > 0 && isDrawnBefore(node, modal);
  return [...(ui._environment.host?.modals ?? [])].some(covers);
}

/** Whether `node` shows on the Vitrine's stage, with nothing modal over it but `except`. */
export function isReachable(ui: View, node: Container, except?: Container): boolean {
  const shows = !node.destroyed && alphaOnStage(node) > 0 && isWithin(node, lastOf(lineOf(ui))!);
  return shows && !isBehindModal(ui, node, except);
}

/** Whether a pointer could go down on `node`. A screen that is being left still shows, but takes no input. */
export function takesInput(ui: View, node: Container): boolean {
  const blocks = (outer: Container): boolean => !outer.interactiveChildren || outer.eventMode === 'none';
  return isReachable(ui, node) && !lineOf(node.parent).some(blocks);
}

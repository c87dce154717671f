import { delegateOf } from '../../runtime/controllers/container-delegate.js';
import { blendOver } from '../../runtime/controllers/containment.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import { itemOf } from './navigation-item.js';

/** How far a tab bar around `controller` should be hidden, from 0 to 1. */
export function tabBarHiding(controller: Controller): number {
  const { _dock: dock, sidebar } = delegateOf(controller);
  // A screen hides only the nearest tab bar, and none while it is one column of several.
  if (dock || sidebar?.()) return 0;
  return blendOver(controller, (child, stack) =>
    stack.some((screen) => itemOf(screen).hidesTabBar) ? 1 : tabBarHiding(child),
  );
}

/** How far a popup bar around `controller` should be hidden, from 0 to 1. */
export function popupBarHiding(controller: Controller): number {
  return controller.hidesPopupBar ? 1 : blendOver(controller, popupBarHiding);
}

import { release, take } from '../../../views/lifetime/ownership.js';
import type { View } from '../../../views/view.js';
import { checkUnused, type Controller } from '../controller.js';
import type { Presentation } from '../presentation/presentation.js';
import { presenterOf } from '../presentation/presenting.js';
import type { Presenter } from './presenter.js';

/** Puts what `factory` makes in place of an open presentation's controller. Returns false if that cannot be done. */
export function swapController(from: View, presentation: Presentation, factory: () => Controller): boolean {
  const record = (presenterOf(from) as Presenter | undefined)?.recordOf(presentation);
  const { _delegate: delegate } = presentation;
  if (!record || !presentation._stays) return false;
  if (!(delegate._canSwap?.() ?? presentation._holds(presentation.controller))) return false;
  const held = take(from._environment.host!.ui, factory, (node, what) =>
    checkUnused(`present: ${what}`, node, record.container),
  );
  if (held) presentation._withoutController();
  if (!held || !presentation._stays) {
    release(held);
    return true;
  }
  Object.assign(presentation, { controller: held.node });
  record.held = held;
  presentation._layer.content.addChild(held.node);
  delegate._didSwap?.();
  record.container._node.invalidateArrangement();
  return true;
}

import { reject, VitrineError } from '../../foundation/core/errors.js';
import { Scrollable } from '../../views/scroll/scrollable.js';

export function checkScrollable(name: string, view: Scrollable): Scrollable {
  if (!(view instanceof Scrollable)) reject(`${name}: the first argument`, view, 'a ScrollView or a ListView');
  if (view.destroyed) throw new VitrineError(`${name}: the view has been destroyed.`);
  return view;
}

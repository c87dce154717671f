import { checkLive } from '../../foundation/core/tree.js';
import { Scrollable } from '../../views/scroll/scrollable.js';

export function checkScrollable(name: string, view: Scrollable): Scrollable {
  return checkLive(`${name}: the first argument`, view, Scrollable, 'a ScrollView or a ListView');
}

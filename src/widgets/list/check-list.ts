import { checkLive } from '../../foundation/core/tree.js';
import { ListView } from './list-view.js';

/** Returns it with the types of its rows forgotten. */
export function checkList(name: string, list: object): ListView {
  return checkLive<ListView>(`${name}: the first argument`, list, ListView, 'a ListView');
}

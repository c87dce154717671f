import { reject, VitrineError } from '../../foundation/core/errors.js';
import { ListView } from './list-view.js';

/** Returns it with the types of its rows forgotten. */
export function checkList(name: string, list: object): ListView {
  if (!(list instanceof ListView)) return reject(`${name}: the first argument`, list, 'a ListView');
  if (list.destroyed) throw new VitrineError(`${name}: the list has been destroyed.`);
  return list as ListView;
}

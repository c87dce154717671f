import type { Container } from 'pixi.js';
import { Attached } from '../../foundation/core/attached.js';
import { checkKeys } from '../../foundation/core/checks.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { keyedChange } from '../../foundation/layout/list/list-changes.js';
import { isAnimated, type CommandOptions } from '../../foundation/physics/command.js';
import { checkList } from './check-list.js';
import { checkSectionsOf } from './list-options.js';
import type { ListView } from './list-view.js';

/** Tells one item of a list from the others, as a `Map` would. */
export type RowKey = string | number | object;

export interface RowKeysOptions extends CommandOptions {
  /** The number of rows in each section, which add up to the number of keys. Default one section. */
  sections?: readonly number[] | undefined;
}

/** A row that has come without a key has `undefined`. */
const keysOf = new Attached<ListView, { keys: readonly (RowKey | undefined)[]; setting: boolean }>();

function placesOf(keys: readonly RowKey[]): Map<RowKey | undefined, number> {
  const places = new Map<RowKey | undefined, number>();
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    if (key === null || !['string', 'number', 'object'].includes(typeof key))
      reject(`setRowKeys: the key of row ${index}`, key, 'a string, a number or an object');
    if (places.set(key, index).size <= index) {
      const name = typeof key === 'object' ? 'the same object as their key' : `the same key, ${JSON.stringify(key)}`;
      throw new VitrineError(
        `setRowKeys: rows ${keys.findIndex((each) => Object.is(each, key) || each === key)} and ${index} have ${name}. Each key may be used once.`,
      );
    }
  }
  return places;
}

/** The record follows whatever else changes the rows, so that the two ways can be mixed. */
function recordOf(list: ListView): NonNullable<ReturnType<typeof keysOf.get>> {
  const known = keysOf.get(list);
  if (known) return known;
  const record = { keys: [] as readonly (RowKey | undefined)[], setting: false };
  list._followers.add((change) => {
    const { keys, setting } = record;
    // Rows past the last key need no entries, however many there are.
    const length = Math.min(list.count, 2 * keys.length + 1_000_000);
    if (!setting) record.keys = Array.from({ length }, (_, row) => keys[change ? (change.origin(row) ?? -1) : row]);
  });
  keysOf.set(list, record);
  return record;
}

function sectionsOf(keys: readonly RowKey[], sections: readonly number[] | undefined): readonly number[] {
  if (sections !== undefined) return checkSectionsOf('setRowKeys', sections, keys.length, 'the number of keys');
  if (keys.length === 0 || !keys.every(Array.isArray)) return [keys.length];
  throw new VitrineError(
    'setRowKeys: every key is an array, which could mean rows or sections. Give one flat array with a key for each ' +
      'row, such as Object.keys(data). For sections, add { sections } with the number of rows in each.',
  );
}

/**
 * Gives a list new data, as a key for each row. Rows whose keys are new or gone fade, and the others glide. The place,
 * the selection and the focus stay with their items.
 */
export function setRowKeys<Row extends Container, Header extends Container>(
  view: ListView<Row, Header>,
  keys: readonly RowKey[],
  options: RowKeysOptions = {},
): void {
  const list = checkList('setRowKeys', view);
  if (!Array.isArray(keys)) reject('setRowKeys: the keys', keys, 'an array of keys');
  const { sections: given, ...rest } = checkKeys('setRowKeys: options', options, ['sections', 'animated']);
  const animated = isAnimated('setRowKeys', rest);
  const sections = sectionsOf(keys, given);
  const all = keys.slice();
  const places = placesOf(all);
  const isFirst = !keysOf.get(list);
  const record = recordOf(list);
  // The first keys are those of the rows that it already has.
  const before = isFirst ? all.slice(0, list.count) : record.keys;
  Object.assign(record, { keys: all, setting: true });
  try {
    list._change(keyedChange(before, places), sections, { animated: animated && !isFirst, showsStart: true });
  } finally {
    record.setting = false;
  }
}

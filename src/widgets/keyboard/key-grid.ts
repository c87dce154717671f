// Which keys a page has, and where they lie.
import { clamp } from '../../foundation/core/math.js';
import type { Rect } from '../../foundation/layout/geometry.js';
import type { InputMode } from '../../views/fields/text-input.js';
import { keysIn, type KeyboardLayout } from './layouts/keyboard-layout.js';

export type PageName = 'letters' | 'numbers' | 'symbols';

export type KeyAction =
  | PageName
  | 'character'
  | 'space'
  | 'shift'
  | 'backspace'
  | 'return'
  | 'language'
  | 'previousField'
  | 'nextField'
  | 'hide';

export interface Key {
  readonly action: KeyAction;
  /** What it types: without shift, and with it. */
  readonly texts: readonly [string, string];
  /** What a long press offers, likewise. */
  readonly alternates: readonly (readonly [string, string])[];
}

export interface PlacedKey extends Key {
  /** In shares of the page's width and height. */
  readonly cell: Rect;
}

type Sized = readonly [key: Key, width: number];

const SYMBOL_ALTERNATES: Readonly<Record<string, string>> = {
  '-': '– — _',
  '?': '¿',
  '!': '¡',
  '"': '“ ” „ « »',
  "'": '’ ‘',
  $: '€ £ ¥ ₽ ₪',
  '.': '? ! - @',
  '.com': '.org .net .edu',
};
const TEL_ALTERNATES = { '+': '-', '#': '* , ;' };

export const isPad = (mode: InputMode): boolean => mode === 'numeric' || mode === 'decimal' || mode === 'tel';

export const actionKey = (action: KeyAction, text = ''): Key => ({ action, texts: [text, text], alternates: [] });

/** The upper case of ß is two letters, which no key is. */
const upperOf = (text: string): string => (text.toUpperCase().length === text.length ? text.toUpperCase() : text);

function characterKey(text: string, shifted: string, alternates: Readonly<Record<string, string>>): Key {
  const row = Object.prototype.hasOwnProperty.call(alternates, text) ? alternates[text]! : '';
  return {
    action: 'character',
    texts: [text, shifted],
    alternates: keysIn(row).map((each) => [each, text === shifted ? each : upperOf(each)]),
  };
}

function placeRow(keys: readonly Sized[], row: number, rows: number, columns: number): PlacedKey[] {
  let x = (columns - keys.reduce((sum, [, width]) => sum + width, 0)) / 2;
  return keys.map(([key, width]) => {
    x += width;
    return { ...key, cell: { x: (x - width) / columns, y: row / rows, width: width / columns, height: 1 / rows } };
  });
}

/** Digits in three columns, with backspace and return beside them. */
function padOf(mode: InputMode, { decimalSeparator = '.' }: KeyboardLayout): PlacedKey[] {
  const sized = (text: string, width = 1): Sized => [characterKey(text, text, TEL_ALTERNATES), width];
  const last =
    mode === 'tel'
      ? [sized('+'), sized('0'), sized('#')]
      : mode === 'decimal'
        ? [sized(decimalSeparator), sized('0'), sized('-')]
        : [sized('0', 3)];
  const digits = [...['1 2 3', '4 5 6', '7 8 9'].map((row) => keysIn(row).map((text) => sized(text))), last]
    .flatMap((keys, row) => placeRow(keys, row, 4, 3))
    .map(({ cell, ...key }) => ({ ...key, cell: { ...cell, x: cell.x * 0.75, width: cell.width * 0.75 } }));
  const side = (action: KeyAction, y: number): PlacedKey => ({
    ...actionKey(action),
    cell: { x: 0.75, y, width: 0.25, height: 0.5 },
  });
  return [...digits, side('backspace', 0), side('return', 0.5)];
}

function rowsOf(page: PageName, { rows, questionMark = '?' }: KeyboardLayout): readonly string[] {
  if (page === 'letters') return rows;
  return page === 'numbers'
    ? ['1 2 3 4 5 6 7 8 9 0', '- / : ; ( ) $ & @ "', `_ + ${questionMark} ! ' # %`]
    : ['[ ] { } < > ^ * + =', '\\ | ~ ` € £ ¥ § ° •', '¿ ¡ « » – — …'];
}

/** The keys of one page, in reading order. With `switches`, there is a key for the next language. */
export function keysOf(page: PageName, mode: InputMode, layout: KeyboardLayout, switches: boolean): PlacedKey[] {
  if (isPad(mode)) return padOf(mode, layout);
  const alternates = { ...SYMBOL_ALTERNATES, ...layout.alternates };
  const rows = rowsOf(page, layout).map((row, index) => {
    const given = page === 'letters' && layout.shiftedRows ? keysIn(layout.shiftedRows[index]!) : [];
    return keysIn(row).map((text, column) => characterKey(text, given[column] ?? upperOf(text), alternates));
  });
  const hasCase = rows.flat().some(({ texts }) => texts[0] !== texts[1]);
  const modifier = page === 'letters' ? (hasCase ? 'shift' : undefined) : page === 'numbers' ? 'symbols' : 'numbers';
  const lowest = rows.pop()!;
  const sides = modifier ? 2 : 1;
  const columns = Math.max(lowest.length + sides, ...rows.map(({ length }) => length));
  const side = clamp((columns - lowest.length) / sides, 1, 1.5);
  const single = (key: Key): Sized => [key, 1];
  const beside: Sized[] = [
    ...(modifier ? [[actionKey(modifier), side] as const] : []),
    ...lowest.map(single),
    [actionKey('backspace'), side],
  ];

  const sign = (text: string, width = 1): Sized => [characterKey(text, text, alternates), width];
  const before: Sized[] = [[actionKey(page === 'letters' ? 'numbers' : 'letters'), 1.4]];
  if (switches) before.push(single(actionKey('language')));
  before.push(sign(mode === 'email' ? '@' : mode === 'url' ? '/' : (layout.comma ?? ',')));
  const after: Sized[] = [sign('.'), [actionKey('return'), 2.2]];
  const rest = 10 - [...before, ...after].reduce((sum, [, width]) => sum + width, 0);
  // An address has no spaces.
  const middle = mode === 'url' ? [sign('-'), sign('.com', rest - 1)] : [[actionKey('space', ' '), rest] as const];
  const count = rows.length + 2;
  return [
    ...[...rows.map((keys) => keys.map(single)), beside].flatMap((keys, row) => placeRow(keys, row, count, columns)),
    ...placeRow([...before, ...middle, ...after], count - 1, count, 10),
  ];
}

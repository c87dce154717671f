import { KEYBOARD_STRINGS } from '../../../engine/semantics/strings.js';
import { checkKeys, checkString } from '../../../foundation/core/checks.js';
import { reject } from '../../../foundation/core/errors.js';

export type KeyboardStrings = Readonly<typeof KEYBOARD_STRINGS>;

/** The keys of one language. A row is its keys with spaces between them, from left to right. */
export interface KeyboardLayout {
  /** Shown on the space bar when there are several layouts. */
  readonly name: string;
  /** The letters, in one to five rows. Shift and backspace go beside the last. */
  readonly rows: readonly string[];
  /** The same keys under shift. Default their upper case. Where no key differs, there is no shift key. */
  readonly shiftedRows?: readonly string[];
  /** For a key's character, the row that a long press offers. Default none. */
  readonly alternates?: Readonly<Record<string, string>>;
  /** Beside the space bar. Default `','`. */
  readonly comma?: string;
  /** Among the digits. Default `'?'`. */
  readonly questionMark?: string;
  /** For `inputMode: 'decimal'`. Default `'.'`. */
  readonly decimalSeparator?: string;
  /** What its keys say, in its own language. Default `ui.strings`. */
  readonly strings?: Partial<KeyboardStrings>;
}

const MOST = { rows: 5, keys: 14 };

export const keysIn = (row: string): string[] => row.split(' ').filter(Boolean);

function checkRow(subject: string, row: string): number {
  const { length } = keysIn(checkString(subject, row));
  return length > 0 && length <= MOST.keys
    ? length
    : reject(subject, row, `1 to ${MOST.keys} keys, with spaces between them`);
}

function checkRows(subject: string, rows: readonly string[]): number[] {
  if (!Array.isArray(rows) || rows.length === 0 || rows.length > MOST.rows)
    reject(subject, rows, `an array of 1 to ${MOST.rows} strings`);
  return Array.from(rows as readonly string[], (row, index) => checkRow(`${subject}[${index}]`, row));
}

/** Returns a copy, so that a later change cannot get past the checks. */
export function checkLayout(subject: string, layout: KeyboardLayout): KeyboardLayout {
  const signs = ['comma', 'questionMark', 'decimalSeparator'] as const;
  const {
    name,
    rows,
    shiftedRows,
    alternates = {},
    strings = {},
  } = checkKeys(subject, layout, ['name', 'rows', 'shiftedRows', 'alternates', 'strings', ...signs]);
  checkString(`${subject}.name`, name);
  const lengths = checkRows(`${subject}.rows`, rows).join(', ');
  if (shiftedRows !== undefined && checkRows(`${subject}.shiftedRows`, shiftedRows).join(', ') !== lengths)
    reject(`${subject}.shiftedRows`, shiftedRows, `rows of ${lengths} keys, as in rows`);
  if (typeof alternates !== 'object' || alternates === null) reject(`${subject}.alternates`, alternates, 'an object');
  for (const [key, row] of Object.entries(alternates)) checkRow(`${subject}.alternates.${key}`, row);
  for (const sign of signs)
    if (layout[sign] !== undefined && checkRow(`${subject}.${sign}`, layout[sign]) > 1)
      reject(`${subject}.${sign}`, layout[sign], 'one key');
  for (const [key, text] of Object.entries(checkKeys(`${subject}.strings`, strings, Object.keys(KEYBOARD_STRINGS))))
    if (text !== undefined) checkString(`${subject}.strings.${key}`, text);
  return JSON.parse(JSON.stringify(layout)) as KeyboardLayout;
}

import { lastOf } from '../../foundation/core/arrays.js';
import { reject } from '../../foundation/core/errors.js';
import { numberFormatters, type Formatter } from './edits.js';

/** A mask, taken apart. */
interface Mask {
  readonly pattern: string;
  /** What comes before the first `#`, such as `'+1 ('`. */
  readonly start: string;
  /** That, up to its last digit: `'+1'`. */
  readonly code: string;
  /** `end` counts the places up to and with the group. */
  readonly groups: readonly { readonly size: number; readonly end: number; readonly separator: string }[];
  /** Each group is a number of its own, which any separator ends. */
  readonly isDate: boolean;
}

const LONGEST_MASK = 256;
const YEAR = 4;

const digitsOf = (text: string): string => text.replace(/\D/g, '');

function parseMask(pattern: string): Mask {
  if (typeof pattern !== 'string' || pattern.length > LONGEST_MASK || !/^[^#]*#\D*$/.test(pattern)) {
    const accepted = `a string of up to ${LONGEST_MASK} characters with a # for each digit, and no digit after the first #`;
    reject('maskFormatter: the mask', pattern, accepted);
  }
  const start = pattern.slice(0, pattern.indexOf('#'));
  let end = 0;
  const groups = Array.from(pattern.matchAll(/(#+)([^#]*)/g), ([, places, separator]) => ({
    size: places!.length,
    end: (end += places!.length),
    separator: separator!,
  }));
  const long = groups.filter(({ size }) => size > 2);
  const hasDateGroups = long.length === 0 || (long.length === 1 && long[0]!.size === YEAR);
  return {
    pattern,
    start,
    code: start.replace(/\D*$/, ''),
    groups,
    isDate: start === '' && hasDateGroups && /[-./:\p{L}]/u.test(pattern),
  };
}

/** Unicode lays each script's digits out in a run of ten, from zero. Runs may follow one another. */
function valueOf(digit: string): string {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** With Latin digits and narrow signs, and without the marks of direction that come along with a copied number. */
function plain(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?!\d)\p{Nd}/gu, valueOf)
    .trimStart();
}

/** Whether `text` says something that its digits alone do not: a word, a sign, a country or a fraction. */
function losesMeaning(text: string, { pattern, groups, isDate }: Mask): boolean {
  const lacks = (sign: string): boolean => !pattern.toLowerCase().includes(sign.toLowerCase());
  // What comes before the first digit, as in "Code: 123", is only a caption.
  const letters = text.replace(/^\D*/, '').match(/(?!\d)[\p{L}\p{N}]/gu) ?? [];
  const point = /^\d+([.,])\d{0,2}$/.exec(text.trimEnd())?.[1];
  const isAmount = !isDate && (groups.length === 1 || /[.,]/.test(pattern));
  return (
    letters.some(lacks) ||
    (text.includes('+') && lacks('+')) ||
    (/^[-−](\d|$)/.test(text) && !pattern.startsWith('-')) ||
    (point !== undefined && lacks(point) && isAmount)
  );
}

/** What the user entered after the mask's own code. `null` if they entered another country's. */
function withoutCode(text: string, { code, groups }: Mask): string | null {
  const own = digitsOf(code);
  if (own === '') return text;
  const digits = digitsOf(text);
  const isNamed = text.startsWith(code) || text.includes('+') || /^\D*(\d+)\D/.exec(text)?.[1] === own;
  if (!isNamed && digits.length !== own.length + lastOf(groups)!.end) return text;
  return digits.startsWith(own) ? text.replace(new RegExp(`^(\\D*\\d){${own.length}}`), '') : null;
}

/** `run` as the digits from place `from` on, where the separator `typed` follows it. `null` if that cannot be. */
function endedRun(run: string, from: number, typed: string, { groups, isDate }: Mask): string | null {
  const group = groups.find(({ end }) => end > from);
  if (!group || !(isDate || (typed === group.separator && /^[,./:]$/.test(typed)))) return run;
  const room = group.end - from;
  // No zeros make a year of "90".
  if (run.length < room) return isDate && group.size === YEAR ? null : run.padStart(room, '0');
  // A digit that is typed into a full group takes the place of its leading zero.
  if (run.length === room + 1 && run.startsWith('0')) return run.slice(1);
  return !isDate || groups.some(({ end }) => end === from + run.length) ? run : null;
}

/** The digits in the order of the mask's places, with zeros where a separator has ended a group early. */
function placed(text: string, mask: Mask): string | null {
  const hasEmptyGroup = /^[-./:]\d|([-./:])\1\d/.test(text);
  if (mask.isDate && hasEmptyGroup) return null;
  const lastGroup = lastOf(mask.groups)!;
  let digits = '';
  for (const { 0: whole, 1: run, 2: typed, index } of text.matchAll(/(\d+)(\D*)/g)) {
    // Nothing can follow the last group, so a space after it is a stray one.
    const isLast = index + whole.length === text.length && digits.length >= lastGroup.end - lastGroup.size;
    const isStray = isLast && typed!.trim() === '';
    const next = typed === '' || isStray ? run! : endedRun(run!, digits.length, typed!, mask);
    if (next === null || digits.length + next.length > lastGroup.end) return null;
    digits += next;
  }
  return digits;
}

/** A separator shows only once a digit follows it, so that Backspace always has a digit to delete. */
function fill(digits: string, { pattern }: Mask): string {
  const separators = pattern.split('#');
  return Array.from(digits, (digit, index) => separators[index]! + digit).join('');
}

/** Whether `entered`, which is what follows any code in `text`, shows that only the mask's code has been typed so far. */
function isOnlyCode(text: string, entered: string, { code }: Mask): boolean {
  if (code === '') return false;
  const endsWithSeparator = /\D$/.test(entered);
  return digitsOf(entered) === '' ? entered !== text : endsWithSeparator && digitsOf(entered) === digitsOf(code);
}

function format(text: string, mask: Mask): string | null {
  const { start, code } = mask;
  if (text === start) return '';
  if (losesMeaning(text, mask)) return null;
  // Somebody who types the code themselves must see it, or its digits would be taken for the number's.
  if (code.startsWith(text)) return text;
  const entered = withoutCode(text, mask);
  if (entered === null) return null;
  if (isOnlyCode(text, entered, mask)) return code === start ? '' : code;
  const digits = placed(entered, mask);
  return digits === null ? null : fill(digits, mask);
}

/**
 * A field's `formatter` that sets digits into a mask such as `'#### #### #### ####'`, and refuses text that does not fit.
 * A function picks the mask from the digits, as for a card whose first two give its length.
 */
export function maskFormatter(mask: string | ((digits: string) => string)): Formatter {
  const fixed = typeof mask === 'function' ? undefined : parseMask(mask);
  const formatter = (given: string): string | null => {
    const text = plain(given);
    return format(text, typeof mask === 'function' ? parseMask(mask(digitsOf(text))) : fixed!);
  };
  numberFormatters.add(formatter);
  return formatter;
}

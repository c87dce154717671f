// What typing does to a text and its caret, on strings alone.
import { codePointStart } from '../../core/text.js';
import { lastOf } from '../../core/arrays.js';
import { segmentsOf } from '../text/segments.js';
import { longestStart } from '../text/truncate.js';
import { caretAfterRewrite } from './caret.js';

/** A part of a field's `value`, in UTF-16 code units. */
export interface TextSelection {
  /** The index of its first character. */
  readonly start: number;
  /** The index after its last. At `start`, the selection is a caret. */
  readonly end: number;
}

export interface Edit {
  readonly value: string;
  readonly caret: number;
}

/** In code units: how far back a grapheme's start is looked for. It is a multiple of a flag's length, so flags stay paired. */
const LOOK_BACK = 256;
/** No formatter puts more separators in a row. */
const MOST_SEPARATORS = 16;

/** Where the grapheme starts that ends at `index`. */
export function graphemeStart(text: string, index: number): number {
  const before = text.slice(codePointStart(text, Math.max(0, index - LOOK_BACK)), index);
  return index - (lastOf([...segmentsOf(before)])?.length ?? 0);
}

/** Puts as many whole graphemes of `text` in place of the selection as `maxLength` allows. */
export function inserting(value: string, { start, end }: TextSelection, text: string, maxLength: number): Edit {
  const room = maxLength - value.length + end - start;
  const kept = text.length <= room ? text : (longestStart(text, ({ length }) => length <= room) ?? '');
  return { value: value.slice(0, start) + kept + value.slice(end), caret: start + kept.length };
}

/** Deletes the selection, or else the grapheme before the caret. */
export function deleting(value: string, { start, end }: TextSelection): Edit {
  const from = start < end ? start : graphemeStart(value, start);
  return { value: value.slice(0, from) + value.slice(end), caret: from };
}

/** What is typed into a mask's own start, such as a country code, is meant to follow that. */
function pastOwnStart(before: string, edit: Edit, format: (text: string) => string): Edit {
  const { value, caret } = edit;
  const start = caret - (value.length - before.length);
  if (start >= caret || start < 0 || value.slice(0, start) + value.slice(caret) !== before) return edit;
  let end = start;
  while (end < Math.min(before.length, MOST_SEPARATORS) && format(before.slice(0, end + 1)) === '') end++;
  return { value: before.slice(0, end) + value.slice(start, caret) + before.slice(end), caret: caret + end - start };
}

/** Formats an edit of the text `before`. `forward` says that it was the Delete key's. */
export function formatting(before: string, edit: Edit, format: (text: string) => string, forward = false): Edit {
  let { value, caret } = pastOwnStart(before, edit, format);
  const unchanged = { value: before, caret: caret + (forward ? 0 : before.length - value.length) };
  // Backspace in a mask's own start, such as a country code, has nothing of the user's to delete.
  if (!forward && value.length < before.length && format(before.slice(0, unchanged.caret)) === '') return unchanged;
  // A separator that is deleted only comes back, so the user must have meant the character beyond it.
  for (let tries = 0; tries < MOST_SEPARATORS && value.length < before.length && format(value) === before; tries++) {
    const start = forward ? caret + (segmentsOf(value.slice(caret)).next().value ?? '').length : caret;
    if (forward ? start === caret : format(value.slice(0, caret)) === '') return unchanged;
    ({ value, caret } = deleting(value, { start, end: start }));
  }
  const [formatted, head] = [format(value), format(value.slice(0, caret))];
  // The start alone is exact, where a comparison of repeated digits is not. It fails for groups that count from the end.
  const isStart = formatted.startsWith(head) && (head !== '' || caret === 0);
  return { value: formatted, caret: isStart ? head.length : caretAfterRewrite(value, caret, formatted) };
}

// What typing does to a text and its caret, on strings alone.
import { lastOf } from '../../foundation/core/arrays.js';
import { codePointStart } from '../../foundation/core/text.js';
import { segmentsOf } from '../text/segments.js';
import { caretAfterRewrite } from './caret.js';

/** A part of a field's `value`, in UTF-16 code units. */
export interface TextSelection {
  /** The index of its first character. */
  readonly start: number;
  /** The index after its last. At `start`, the selection is a caret. */
  readonly end: number;
}

/** Gives the text as it should be shown, or `null` for text that does not fit. */
export type Formatter = (text: string) => string | null;

/** Those for which a sign that does not fit changes what the digits after it mean. */
export const numberFormatters = new WeakSet<Formatter>();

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

/** Puts `text` in place of the selection. */
export function inserting(value: string, { start, end }: TextSelection, text: string): Edit {
  return { value: value.slice(0, start) + text + value.slice(end), caret: start + text.length };
}

/** The part of `before` that an insertion has taken the place of. */
export function replacedIn(before: string, { value, caret }: Edit): TextSelection {
  const end = Math.max(0, before.length - (value.length - caret));
  let start = 0;
  while (start < Math.min(end, caret) && before[start] === value[start]) start++;
  return { start, end };
}

/** Whether a change from `before` leaves too much text. Text that is too long already may still get shorter. */
export function exceeds(before: string, after: string, maxLength: number): boolean {
  return after.length > maxLength && after.length >= before.length && after !== before;
}

/** Deletes the selection, or else the grapheme before the caret. */
export function deleting(value: string, { start, end }: TextSelection): Edit {
  const from = start < end ? start : graphemeStart(value, start);
  return { value: value.slice(0, from) + value.slice(end), caret: from };
}

/** The length of what the formatter itself has put at the start of `text`, such as a country code. */
function ownStartOf(text: string, format: Formatter): number {
  let end = Math.min(text.length, MOST_SEPARATORS);
  while (end > 0 && format(text.slice(0, end)) !== '') end--;
  return end;
}

/** What is typed into a formatter's own start is meant to follow that. */
function pastOwnStart(before: string, edit: Edit, ownStart: number): Edit {
  const { value, caret } = edit;
  const start = caret - (value.length - before.length);
  const isInsertion = start >= 0 && start < caret && value.slice(0, start) + value.slice(caret) === before;
  if (!isInsertion || start >= ownStart) return edit;
  return inserting(before, { start: ownStart, end: ownStart }, value.slice(start, caret));
}

/** A separator that is deleted only comes back, so the user must have meant the character beyond it. */
function deletingBeyond(before: string, gap: TextSelection, format: Formatter, forward: boolean): Edit | undefined {
  const ownStart = ownStartOf(before, format);
  let { start, end } = gap;
  for (let tries = 0; tries < MOST_SEPARATORS && start < end; tries++) {
    if (end <= ownStart && !forward) return undefined;
    const edit = deleting(before, { start, end });
    if (end > ownStart && format(edit.value) !== before) return edit;
    if (forward) {
      start = end;
      end += (segmentsOf(before.slice(start)).next().value ?? '').length;
    } else {
      end = start;
      start = graphemeStart(before, end);
    }
  }
  return undefined;
}

function caretIn(formatted: string, { value, caret }: Edit, format: Formatter): number {
  const tail = value.slice(caret);
  // The group before the caret may have gained or lost a leading zero.
  if (/^[^\p{L}\p{N}]+[\p{L}\p{N}]/u.test(tail) && formatted.endsWith(tail)) return formatted.length - tail.length;
  const head = format(value.slice(0, caret));
  // The start alone is exact, where a comparison of repeated digits is not. It fails for groups that count from the end.
  const isStart = head !== null && formatted.startsWith(head) && (head !== '' || caret === 0);
  return isStart ? head.length : caretAfterRewrite(value, caret, formatted);
}

/**
 * Whether a refused `edit` should stay in the field all the same, as text that does not fit. Dropping the "+" of a
 * country code or the point of "12.5" would have the keys that follow make another number.
 */
export function keepsTyped(before: string, edit: Edit, format: Formatter): boolean {
  const isOneKey = edit.caret - replacedIn(before, edit).start === 1;
  return (
    isOneKey && (/[-−+.,/:]/.test(edit.value[edit.caret - 1] ?? '') || before.endsWith('+') || format(before) === null)
  );
}

/**
 * Formats an edit of the text `before`, or with `null` refuses it. `forward` says that it was the Delete key's.
 * A deletion is never refused, or text that does not fit could not be mended.
 */
export function formatting(before: string, given: Edit, format: Formatter, forward = false): Edit | null {
  const gap = { start: given.caret, end: given.caret + before.length - given.value.length };
  const deletes = gap.end > gap.start && deleting(before, gap).value === given.value;
  const edit =
    deletes && given.value !== ''
      ? deletingBeyond(before, gap, format, forward)
      : pastOwnStart(before, given, ownStartOf(before, format));
  if (!edit) return { value: before, caret: forward ? gap.start : gap.end };
  const formatted = format(edit.value);
  if (formatted === null) return deletes ? edit : null;
  return { value: formatted, caret: caretIn(formatted, edit, format) };
}

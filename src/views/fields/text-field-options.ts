import { checkBoolean, checkFunction, checkString } from '../../foundation/core/checks.js';
import { checkText, LIMITS } from '../../foundation/core/limits.js';
import { custom, inRange, oneOf, option, or, wholeIn, type OptionValues } from '../../foundation/core/options.js';
import { checkImage, type ImageSource } from '../image/image-source.js';
import type { ViewOptions } from '../view.js';
import type { Formatter } from './edits.js';

const MOST_LINES = 200;

export const TEXT_FIELD_OPTIONS = {
  /** Shown while it is empty, and its name if it has no label. Default none. */
  placeholder: option('', checkString),
  /** Shows dots, as for a password. Default false. */
  secure: option(false, checkBoolean),
  /** Which keyboard it asks for. With `'none'`, no keyboard comes up. Default `'text'`. */
  inputMode: option<'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none'>(
    'text',
    oneOf('text', 'numeric', 'decimal', 'tel', 'email', 'url', 'search', 'none'),
  ),
  /** What the keyboard's return key says. With `'next'`, it goes on to the next field. Default `'done'`. */
  enterKeyHint: option<'done' | 'go' | 'next' | 'search' | 'send'>(
    'done',
    oneOf('done', 'go', 'next', 'search', 'send'),
  ),
  /** As HTML's attribute. Default `'off'`, so that a shared screen remembers nothing. */
  autocomplete: option('off', checkString),
  /** What a phone's keyboard capitalises. Default `'auto'`: sentences in plain text, and nothing in any other field. */
  autocapitalize: option<'auto' | 'none' | 'sentences' | 'words' | 'characters'>(
    'auto',
    oneOf('auto', 'none', 'sentences', 'words', 'characters'),
  ),
  /** Whether a phone's keyboard corrects words. Default `'auto'`: only in plain text. */
  autocorrect: option<boolean | 'auto'>('auto', or('auto', checkBoolean)),
  /** The most that the user can enter, in UTF-16 code units. Default 100,000, which is the most. */
  maxLength: option(LIMITS.fieldText, inRange(1, LIMITS.fieldText)),
  /** Default true. */
  enabled: option(true, checkBoolean),
  /** Called when the user changes the text or a reset empties it; never when code sets it. Default none. */
  onChange: option<((value: string) => void) | null>(null, checkFunction),
  /** Called for the return key. Default none. */
  onSubmit: option<((value: string) => void) | null>(null, checkFunction),
  /** Whether the return key ends the editing. Turn it off for a chat. Default true. */
  blursOnSubmit: option(true, checkBoolean),
  /** The lines that it grows to before it scrolls. Above 1, text wraps and Return makes a new line. Default 1. */
  maxLines: option(1, or(Infinity, wholeIn(1, MOST_LINES))),
  /** The lines that it has room for when it is empty, up to `maxLines`. Default 1. */
  minLines: option(1, wholeIn(1, MOST_LINES)),
  /** Rewrites the text after each change, as `maskFormatter` does, or with `null` refuses the change. Default none. */
  formatter: option<Formatter | null>(null, checkFunction),
  /** Marks the field as invalid, and is shown under its text and read out. Default none. */
  errorText: option('', checkText),
  /** Shown before the text, in one colour. Default none. */
  leadingIcon: option<ImageSource | null>(null, checkImage, { reapplies: true }),
  /** Shown after the text, in one colour. Default none. */
  trailingIcon: option<ImageSource | null>(null, checkImage, { reapplies: true }),
  /** The text. Default empty. */
  value: custom<string>(),
};

export interface TextFieldOptions extends ViewOptions, Partial<OptionValues<typeof TEXT_FIELD_OPTIONS>> {}

export interface TextFieldEvents {
  /** The field has been given the keyboard. */
  beginEditing: [];
  /** The field has lost the keyboard. It is the moment to check what was entered. */
  endEditing: [];
  /** What the user typed or pasted did not fit `maxLength` or the formatter, so none of it was entered. */
  refuse: [text: string];
}

import { checkString } from '../../foundation/core/checks.js';
import { guarded } from '../../foundation/core/errors.js';
import { orNull } from '../../foundation/core/options.js';
import { codePointStart } from '../../foundation/core/text.js';
import { toOneLine } from '../text/truncate.js';
import { caretAfterRewrite } from './caret.js';
import {
  deleting,
  exceeds,
  formatting,
  graphemeStart,
  inserting,
  keepsTyped,
  numberFormatters,
  replacedIn,
  type Edit,
  type Formatter,
  type TextSelection,
} from './edits.js';
import { NativeField, type NativeFieldHooks } from './native-field.js';

export interface EditorHooks extends Omit<NativeFieldHooks, 'onInput' | 'onTooLong'> {
  rules(): { multiline: boolean; maxLength: number; formatter: Formatter | null };
  /** The text or the selection must be drawn again. */
  onRedraw(): void;
  onChange(value: string): void;
  /** `text` did not fit, and has not been entered. */
  onRefuse(text: string): void;
}

/** A field's text and selection, kept in step with its native field while it has one. */
export class FieldEditor {
  value = '';
  native: NativeField | undefined;
  /** The user has typed since the last frame, so a value from code is a rewriting of that. */
  justTyped = false;
  /** The formatter cannot take the value, or more than a key has been refused since the last change. */
  invalid = false;

  readonly #hooks: EditorHooks;
  /** What a composition started from. */
  #beforeComposing: string | undefined;
  /** The value as `onChange` or the caller last knew it. */
  #reported = '';
  /** A selection that waits for the native field to have the focus. */
  #pending: [number, number] | undefined;

  constructor(hooks: EditorHooks) {
    this.#hooks = hooks;
  }

  /** The caret is at the second. */
  get range(): [number, number] {
    return this.#pending ?? this.native?.selection ?? [this.value.length, this.value.length];
  }

  get selection(): TextSelection {
    return { start: Math.min(...this.range), end: Math.max(...this.range) };
  }

  select(start: number, end: number): void {
    const range = [start, end].map((index) => codePointStart(this.value, index)) as [number, number];
    this.#pending = this.native?.select(...range) ? undefined : range;
    this.#hooks.onRedraw();
  }

  /** The caret goes to the end, unless this rewrites what was just typed. */
  assign(given: string): void {
    const text = this.#clean(given);
    // Text from code is kept even if it does not fit, since nobody is there to type it again.
    const value = this.#format(text) ?? text;
    this.#reported = value;
    if (value === this.value) return this.forgive();
    this.#show({ value, caret: this.justTyped ? caretAfterRewrite(this.value, this.range[1], value) : value.length });
  }

  insert(text: string, selection = this.selection): void {
    this.#take(inserting(this.value, selection, this.#clean(text)));
  }

  /** Empties it as the user would, whatever the formatter makes of no text. */
  clear(): void {
    this.#beforeComposing = undefined;
    this.#show({ value: '', caret: 0 });
    this.#report();
  }

  /** A refusal no longer counts against the value. */
  forgive(): void {
    const invalid = this.value !== '' && this.#hooks.rules().formatter !== null && this.#fails(this.value);
    if (invalid === this.invalid) return;
    this.invalid = invalid;
    this.#hooks.onRedraw();
  }

  /** Returns whether there was anything to delete. */
  deleteBackward(): boolean {
    const before = this.value;
    this.#take(deleting(before, this.selection));
    return this.value !== before;
  }

  /** Makes the native field if there is none. */
  nativeIn(document: Document): NativeField {
    const hooks = this.#hooks;
    return (this.native ??= new NativeField(document, this.value, hooks.rules().multiline, {
      ...hooks,
      onFocus: () => {
        if (this.#pending) this.select(...this.#pending);
        hooks.onFocus();
      },
      onInput: (change) => this.#typed(change),
      onTooLong: (text) => this.#refuse(text),
    }));
  }

  dropNative(): void {
    const { native, range } = this;
    this.native = undefined;
    this.#pending = range;
    native?.destroy();
  }

  #clean(text: string): string {
    return this.#hooks.rules().multiline ? text.replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n') : toOneLine(text);
  }

  /** A formatter that fails is reported, and the text stays as it was typed. */
  #format(text: string): string | null {
    const { formatter } = this.#hooks.rules();
    if (!formatter) return text;
    const formatted = guarded(() => orNull(checkString)('TextField: what the formatter returned', formatter(text)));
    if (formatted === undefined) return text;
    return formatted === null ? null : this.#clean(formatted);
  }

  /** Whether the formatter refuses `text`. One that throws has been reported as it formatted. */
  #fails(text: string): boolean {
    try {
      return this.#hooks.rules().formatter?.(text) === null;
    } catch {
      return false;
    }
  }

  #typed({ composing, forward }: Parameters<NativeFieldHooks['onInput']>[0]): void {
    const native = this.native!;
    const { value } = native.element;
    const { formatter, maxLength } = this.#hooks.rules();
    const before = this.#beforeComposing ?? this.value;
    this.justTyped = true;
    this.#pending = undefined;
    this.#beforeComposing = composing ? before : undefined;
    if (formatter && !composing) {
      this.value = before;
      return this.#take({ value, caret: native.selection[1] }, forward);
    }
    this.value = value;
    this.forgive();
    this.#hooks.onRedraw();
    // The browser cuts a composition to the limit only when it ends.
    if (!composing || value.length <= maxLength) this.#report();
  }

  #take(edit: Edit, forward = false): void {
    const { formatter, maxLength } = this.#hooks.rules();
    const before = this.value;
    const format = (text: string): string | null => this.#format(text);
    const formatted = formatter ? formatting(before, edit, format, forward) : edit;
    const next = formatted ?? (numberFormatters.has(formatter!) && keepsTyped(before, edit, format) ? edit : null);
    // Separators count towards the limit too.
    const fits = next !== null && !exceeds(before, next.value, maxLength);
    const replaced = replacedIn(before, edit);
    this.#show(fits ? next : { value: before, caret: replaced.end });
    const { justTyped } = this;
    this.justTyped = true;
    this.#report();
    this.justTyped = justTyped;
    if (fits) return;
    this.select(replaced.start, replaced.end);
    this.#refuse(edit.value.slice(replaced.start, edit.caret));
  }

  /** That a key has done nothing is plain to see, but a paste that does nothing looks like a fault. */
  #refuse(text: string): void {
    this.invalid ||= graphemeStart(text, text.length) > 0;
    this.#hooks.onRedraw();
    this.#hooks.onRefuse(text);
  }

  #show({ value, caret }: Edit): void {
    this.value = value;
    this.native?.setValue(value);
    this.forgive();
    this.select(caret, caret);
  }

  #report(): void {
    if (this.value !== this.#reported) this.#hooks.onChange((this.#reported = this.value));
  }
}

import { guarded } from '../../core/errors.js';
import { checkString } from '../../core/checks.js';
import { codePointStart } from '../../core/text.js';
import { toOneLine } from '../text/truncate.js';
import { caretAfterRewrite } from './caret.js';
import { deleting, formatting, inserting, type Edit, type TextSelection } from './edits.js';
import { NativeField, type NativeFieldHooks } from './native-field.js';

export interface EditorHooks extends Omit<NativeFieldHooks, 'onInput'> {
  rules(): { multiline: boolean; maxLength: number; formatter: ((text: string) => string) | null };
  /** The text or the selection must be drawn again. */
  onRedraw(): void;
  onChange(value: string): void;
}

/** A field's text and selection, kept in step with its native field while it has one. */
export class FieldEditor {
  value = '';
  native: NativeField | undefined;
  /** The user has typed since the last frame, so a value from code is a rewriting of that. */
  justTyped = false;
  readonly #hooks: EditorHooks;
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
    const value = (this.#reported = this.#format(this.#clean(given)));
    if (value === this.value) return;
    this.#show({ value, caret: this.justTyped ? caretAfterRewrite(this.value, this.range[1], value) : value.length });
  }

  insert(text: string, selection = this.selection): void {
    this.#take(inserting(this.value, selection, this.#clean(text), this.#hooks.rules().maxLength));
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
    }));
  }

  dropNative(): void {
    const { native, range } = this;
    [this.native, this.#pending] = [undefined, range];
    native?.destroy();
  }

  #clean(text: string): string {
    return this.#hooks.rules().multiline ? text.replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n') : toOneLine(text);
  }

  /** A formatter that fails is reported, and the text stays as it was typed. */
  #format(text: string): string {
    const { formatter } = this.#hooks.rules();
    const formatted =
      formatter && guarded(() => checkString('TextField: what the formatter returned', formatter(text)));
    return typeof formatted === 'string' ? this.#clean(formatted) : text;
  }

  #typed({ composing, forward }: Parameters<NativeFieldHooks['onInput']>[0]): void {
    const native = this.native!;
    const { value } = native.element;
    const { formatter, maxLength } = this.#hooks.rules();
    [this.justTyped, this.#pending] = [true, undefined];
    if (formatter && !composing) return this.#take({ value, caret: native.selection[1] }, forward);
    this.value = value;
    this.#hooks.onRedraw();
    // The browser cuts a composition to the limit only when it ends.
    if (!composing || value.length <= maxLength) this.#report();
  }

  #take(edit: Edit, forward = false): void {
    const { formatter, maxLength } = this.#hooks.rules();
    const next = formatter ? formatting(this.value, edit, (text) => this.#format(text), forward) : edit;
    // Separators count towards the limit too.
    const value = next.value.length > Math.max(maxLength, edit.value.length) ? this.#cut(next.value) : next.value;
    this.#show({ value, caret: Math.min(next.caret, value.length) });
    const { justTyped } = this;
    this.justTyped = true;
    this.#report();
    this.justTyped = justTyped;
  }

  #cut(text: string): string {
    return this.#format(text.slice(0, codePointStart(text, this.#hooks.rules().maxLength)));
  }

  #show({ value, caret }: Edit): void {
    this.value = value;
    this.native?.setValue(value);
    this.select(caret, caret);
  }

  #report(): void {
    if (this.value !== this.#reported) this.#hooks.onChange((this.#reported = this.value));
  }
}

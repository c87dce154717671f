import { isComposing } from '../../access/keys.js';
import { limitMarks } from '../../core/text.js';
import { caretAfterRewrite } from './caret.js';

export interface NativeFieldHooks {
  onFocus(): void;
  onBlur(): void;
  /** The user has changed the text. `fits` is false while a composition runs past `maxLength`. */
  onInput(value: string, fits: boolean): void;
  onKey(key: 'Enter' | 'Escape'): void;
}

/** The browser's own field, which does all of the editing: keys, composition, selection, paste, undo and the length limit. */
export class NativeField {
  readonly element: HTMLInputElement;
  /** The user has typed since the last frame, so a value from code is a rewriting of that. */
  justTyped = false;
  #style = '';

  constructor(document: Document, value: string, hooks: NativeFieldHooks) {
    const element = (this.element = Object.assign(document.createElement('input'), { value, spellcheck: false }));
    this.#maskIfSlow(value);
    let composing = false;
    const changed = (): void => {
      this.justTyped = true;
      this.#maskIfSlow(element.value);
      hooks.onInput(element.value, !composing || element.value.length <= element.maxLength);
    };
    element.addEventListener('focus', hooks.onFocus);
    element.addEventListener('blur', hooks.onBlur);
    element.addEventListener('beforeinput', ({ data }) => this.#maskIfSlow(element.value + (data ?? '')));
    element.addEventListener('input', changed);
    element.addEventListener('compositionstart', () => (composing = true));
    element.addEventListener('compositionend', () => {
      composing = false;
      changed();
    });
    element.addEventListener('keydown', (event) => {
      // What is typed is not for the game.
      event.stopPropagation();
      if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      hooks.onKey(event.key);
    });
  }

  /** The caret is at `end`. */
  get selection(): [start: number, end: number] {
    const { selectionStart, selectionEnd, selectionDirection } = this.element;
    const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
    return selectionDirection === 'backward' ? [end, start] : [start, end];
  }

  /** The browser puts the caret at the end, unless this rewrites what was just typed. */
  setValue(value: string): void {
    const { element } = this;
    // Even the same text would end a composition.
    if (value === element.value) return;
    const caret = this.justTyped ? caretAfterRewrite(element.value, this.selection[1], value) : value.length;
    this.#maskIfSlow(value);
    element.value = value;
    // Safari gives the focus to a field whose selection is set.
    if (element.matches(':focus')) element.setSelectionRange(caret, caret);
  }

  /** Writes only what has changed. The style beats the page's own rules for inputs. */
  configure(properties: Partial<HTMLInputElement>, style: Record<string, string>): void {
    const { element } = this;
    for (const [key, value] of Object.entries(properties))
      if (Reflect.get(element, key) !== value) Reflect.set(element, key, value);
    if (JSON.stringify(style) === this.#style) return;
    this.#style = JSON.stringify(style);
    for (const [key, value] of Object.entries(style)) element.style.setProperty(key, value, 'important');
  }

  /** The browser would take seconds to shape a long run of combining marks. As dots, which nobody sees, it need not. */
  #maskIfSlow(text: string): void {
    this.element.style.setProperty('-webkit-text-security', limitMarks(text) === text ? null : 'disc');
  }
}

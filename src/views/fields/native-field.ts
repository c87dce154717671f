import { fieldKeyOf, type FieldKey } from '../../engine/semantics/keys.js';
import type { FieldElement } from '../../engine/semantics/semantics.js';
import { listen } from '../../foundation/core/listen.js';
import { limitMarks } from '../../foundation/core/text.js';
import { hasFocus, refuseIfTooLong } from './text-input.js';

export interface NativeFieldHooks {
  onFocus(): void;
  onBlur(): void;
  /** The user has changed the text. `forward` says that they deleted what came after the caret. */
  onInput(change: { composing: boolean; forward: boolean }): void;
  /** `text` would have passed the length limit, and has not been entered. */
  onTooLong(text: string): void;
  onKey(key: FieldKey): void;
}

/** A key's move by so many lines, or a pointer's place from the top of the text. The browser does not tell a caret's line. */
export type CaretMove = { readonly lines: number } | { readonly y: number };

const LINES_BY_KEY: Record<string, number> = { End: 0, ArrowUp: -1, ArrowDown: 1 };

/** The browser's own field, which does the editing by keys: composition, selection, paste, undo and the length limit. */
export class NativeField {
  readonly element: FieldElement;
  readonly multiline: boolean;
  /** Since it was last drawn. */
  move: CaretMove | undefined;
  readonly #lifetime = new AbortController();
  #style = '';

  constructor(document: Document, value: string, multiline: boolean, hooks: NativeFieldHooks) {
    const element = (this.element = document.createElement(multiline ? 'textarea' : 'input'));
    this.multiline = multiline;
    element.spellcheck = false;
    this.setValue(value);
    let composing = false;
    const changed = ({ inputType = '' }: Partial<InputEvent>): void => {
      this.#maskIfSlow(element.value);
      hooks.onInput({ composing, forward: inputType.endsWith('Forward') });
    };
    this.#on('focus', hooks.onFocus);
    this.#on('blur', hooks.onBlur);
    this.#on('beforeinput', (event: InputEvent) => {
      if (refuseIfTooLong(element, event)) hooks.onTooLong(event.data ?? '');
      else this.#maskIfSlow(element.value + (event.data ?? ''));
    });
    this.#on(['compositionstart', 'compositionend', 'blur'], ({ type }) => (composing = type === 'compositionstart'));
    this.#on(['input', 'compositionend'], changed);
    this.#on('keydown', (event: KeyboardEvent) => {
      const { key } = event;
      // What is typed is not for the game.
      event.stopPropagation();
      this.move = key in LINES_BY_KEY ? { lines: LINES_BY_KEY[key]! } : { y: -1 };
      const action = fieldKeyOf(event, multiline);
      if (!action) return;
      event.preventDefault();
      hooks.onKey(action);
    });
    if (multiline) this.#followPointers();
  }

  /** The caret is at the second. */
  get selection(): [number, number] {
    const { selectionStart, selectionEnd, selectionDirection } = this.element;
    const start = selectionStart ?? 0;
    const end = selectionEnd ?? 0;
    return selectionDirection === 'backward' ? [end, start] : [start, end];
  }

  /** How far the text has moved towards its start, or with several lines upward. */
  get scroll(): number {
    return this.multiline ? this.element.scrollTop : Math.abs(this.element.scrollLeft);
  }

  set scroll(scroll: number) {
    if (Math.abs(scroll - this.scroll) < 1) return;
    if (this.multiline) this.element.scrollTop = scroll;
    else this.element.scrollLeft = this.element.dir === 'rtl' ? -scroll : scroll;
  }

  setValue(value: string): void {
    // Even the same text would end a composition.
    if (value === this.element.value) return;
    this.#maskIfSlow(value);
    this.element.value = value;
  }

  /** Returns false while the element lacks the focus, since Safari would give it that. */
  select(start: number, end: number): boolean {
    if (!hasFocus(this.element)) return false;
    this.element.setSelectionRange(start, end);
    return true;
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

  /** These are attributes, since only some browsers have them as properties. */
  setCorrections(corrections: Record<'autocapitalize' | 'autocorrect', string>): void {
    for (const [name, value] of Object.entries(corrections)) {
      if (this.element.getAttribute(name) !== value) this.element.setAttribute(name, value);
    }
  }

  /** The element goes with its text. Nothing but that clears a browser's undo history. */
  destroy(): void {
    this.element.blur();
    this.#lifetime.abort();
    this.element.value = '';
    this.element.remove();
  }

  #on<Heard extends Event>(types: string | string[], listener: (event: Heard) => unknown): void {
    listen(this.element, types, listener, { signal: this.#lifetime.signal, passive: false });
  }

  /** The element hides its overflow, since a scroll bar would take from its width. So it does not scroll by itself. */
  #followPointers(): void {
    const { element } = this;
    let lastY = 0;
    this.#on(['pointerdown', 'pointermove'], ({ type, pointerType, buttons, offsetY }: PointerEvent) => {
      if (buttons === 0) return;
      if (type === 'pointermove' && pointerType !== 'mouse') element.scrollTop += lastY - offsetY;
      lastY = offsetY;
      this.move = { y: offsetY + element.scrollTop };
    });
    this.#on('wheel', (event: WheelEvent) => {
      const before = element.scrollTop;
      element.scrollTop += event.deltaY * (event.deltaMode === 0 ? 1 : parseFloat(element.style.lineHeight));
      if (element.scrollTop !== before) event.preventDefault();
    });
  }

  /** The browser would take seconds to shape a long run of combining marks. As dots, which nobody sees, it need not. */
  #maskIfSlow(text: string): void {
    this.element.style.setProperty('-webkit-text-security', limitMarks(text) === text ? null : 'disc');
  }
}

import type { DestroyOptions } from 'pixi.js';
import { describe } from '../access/semantics.js';
import { checkBoolean, checkFunction, checkRange, checkString } from '../core/checks.js';
import { guarded } from '../core/errors.js';
import { checkText, LIMITS } from '../core/limits.js';
import { checkOptions, defineOptions, oneOf, pickOptions, type OptionTable } from '../core/options.js';
import type { Size } from '../layout/geometry.js';
import { TARGET } from './control.js';
import type { Environment } from './environment.js';
import { FieldText } from './field-text.js';
import { Editor } from './native-field.js';
import { Pressable } from './pressable.js';
import { toOneLine } from './truncate.js';
import { View, type ViewOptions } from './view.js';
import type { OwnOptions } from './option-keys.js';

/** Each is a live property of the field too. */
export interface TextFieldSettings {
  /** Shown while it is empty, and its name if it has no label. Default none. */
  placeholder: string;
  /** Shows dots, as for a password. Default false. */
  secure: boolean;
  /** Which keyboard it asks for. `'none'` suits a kiosk that draws its own. Default `'text'`. */
  inputMode: 'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none';
  /** What the keyboard's return key says. Default `'done'`. */
  enterKeyHint: 'done' | 'go' | 'next' | 'search' | 'send';
  /** As HTML's attribute. Default `'off'`, so that a shared screen remembers nothing. */
  autocomplete: string;
  /** The most that the user can type, in UTF-16 code units. Default 100,000, which is the most. */
  maxLength: number;
  /** Default true. */
  enabled: boolean;
  /** Called when the user changes the text; never when code does. Default none. */
  onChange: ((value: string) => void) | null;
  /** Called for the return key. Default none. */
  onSubmit: ((value: string) => void) | null;
}

export interface TextFieldOptions extends ViewOptions, Partial<TextFieldSettings> {
  /** Default empty. */
  value?: string;
}

const TABLE: OptionTable<TextFieldSettings> = {
  placeholder: ['', checkString],
  secure: [false, checkBoolean],
  inputMode: ['text', oneOf('text', 'numeric', 'decimal', 'tel', 'email', 'url', 'search', 'none')],
  enterKeyHint: ['done', oneOf('done', 'go', 'next', 'search', 'send')],
  autocomplete: ['off', checkString],
  maxLength: [LIMITS.fieldText, (subject, length) => checkRange(subject, length, 1, LIMITS.fieldText)],
  enabled: [true, checkBoolean],
  onChange: [null, checkFunction],
  onSubmit: [null, checkFunction],
};
const PADDING = 12;
const BLINK = 530;

/** One line of text to edit. The browser's own field lies over it, unseen, for the keyboard, composition and paste. */
export class TextField extends View implements TextFieldSettings {
  /** @internal */
  static override readonly _ownOptions: OwnOptions = ['TextField', ...Object.keys(TABLE)];
  declare placeholder: string;
  declare secure: boolean;
  declare inputMode: TextFieldSettings['inputMode'];
  declare enterKeyHint: TextFieldSettings['enterKeyHint'];
  declare autocomplete: string;
  declare maxLength: number;
  declare enabled: boolean;
  declare onChange: TextFieldSettings['onChange'];
  declare onSubmit: TextFieldSettings['onSubmit'];

  readonly #text = this._addPart(new FieldText());
  #value = '';
  #element: HTMLInputElement | undefined;
  #editing: { editor: Editor; stop: () => void; seen: string; since: number } | undefined;

  constructor(options: TextFieldOptions = {}) {
    const values = checkOptions('TextField', TABLE, pickOptions(TABLE, options ?? {}));
    super({ label: 'TextField', background: (theme) => theme.fill, cornerRadius: 10, ...options });
    defineOptions(this, { name: 'TextField', table: TABLE, values }, () => this._node.invalidateArrangement());
    this._assign({ value: options.value });
    void new Pressable(this, { onPress: () => this.enabled && void this.focus(), onHighlight() {} });
    this.cursor = 'text';
    describe(this, () => ({
      role: 'textbox',
      fallback: this._placeholder,
      disabled: !this.enabled,
      activate: () => this.#submit(),
      field: (document) => (this.#element ??= this.#createElement(document)),
    }));
  }

  /** Line breaks become spaces. */
  get value(): string {
    return this.#value;
  }

  set value(value: string) {
    this.#value = toOneLine(checkText('TextField: value', value, LIMITS.fieldText));
    if (this.#editing) this.#editing.editor.value = this.#value;
    else if (this.#element) this.#element.value = this.#value;
    this._node.invalidateArrangement();
  }

  /** It has the keyboard. */
  get editing(): boolean {
    return this.#editing !== undefined;
  }

  /** Ends the editing, which puts the keyboard away. */
  blur(): void {
    this.#element?.blur();
  }

  override destroy(options?: DestroyOptions): void {
    this.blur();
    this.#endEditing();
    this.#element = undefined;
    super.destroy(options);
  }

  protected override measure(): Size {
    return { width: 200, height: Math.max(TARGET, this.#text.line.fittingSize().height + PADDING) };
  }

  protected override arrange({ width, height }: Size): void {
    const [leading, trailing] = this._padding;
    const element = this.#element;
    const { secure, enabled, _placeholder: placeholder } = this;
    const selection = this.#editing?.editor.selection ?? null;
    this.#text.alpha = enabled ? 1 : 0.45;
    this.#text.show({
      // A composition may run past the limit until it ends.
      value: this.#editing?.editor.value ?? this.#value,
      placeholder,
      secure,
      selection,
      scroll: selection ? Math.abs(element!.scrollLeft) : 0,
    });
    this.place(this.#text, { x: leading, y: 0, width: Math.max(0, width - leading - trailing), height });
    if (element) this.#dress(element);
  }

  /** @internal */
  override _environmentChanged(previous: Environment): void {
    if (this._environment.host !== previous.host) this.blur();
  }

  /** @internal Before and after the text. */
  get _padding(): readonly [leading: number, trailing: number] {
    return [PADDING, PADDING];
  }

  /** @internal */
  get _placeholder(): string {
    return this.placeholder;
  }

  /** @internal */
  get _type(): string {
    return 'text';
  }

  /** @internal */
  _escape(): void {
    this.blur();
  }

  /** @internal */
  _changedByUser(value: string): void {
    this.value = value;
    guarded(() => this.onChange?.(value));
  }

  #submit(): void {
    guarded(() => this.onSubmit?.(this.#value));
    // Whoever came by keys keeps their place; a finger wants its screen back.
    if (!this._environment.host?.focusVisible()) this.blur();
  }

  #createElement(document: Document): HTMLInputElement {
    const element = Object.assign(document.createElement('input'), { value: this.#value, spellcheck: false });
    element.addEventListener('focus', () => this.#beginEditing(element));
    element.addEventListener('blur', () => this.#endEditing());
    element.addEventListener('keydown', (event) => {
      // What is typed is not for the game.
      event.stopPropagation();
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      if (event.key === 'Enter') this.#submit();
      else this._escape();
    });
    this.#dress(element);
    return element;
  }

  /** Gives the native field our font and place, so that a press on it lands between the letters that are seen. */
  #dress(element: HTMLInputElement): void {
    const { secure, enabled, inputMode, enterKeyHint, autocomplete, _placeholder: placeholder } = this;
    const [left, right] = this.direction === 'rtl' ? this._padding.toReversed() : this._padding;
    const properties = {
      type: secure ? 'password' : this._type,
      disabled: !enabled,
      inputMode,
      enterKeyHint,
      autocomplete,
      placeholder,
    };
    for (const [key, value] of Object.entries({ ...properties, dir: this.#text.fromRight ? 'rtl' : 'ltr' }))
      if (Reflect.get(element, key) !== value) Reflect.set(element, key, value);
    const style = {
      font: this.#text.line._cssFont,
      appearance: 'none',
      // A margin, so that a button beside the text still gets its taps.
      'clip-path': `inset(0px ${right! > TARGET - 1 ? right : 0}px 0px ${left! > TARGET - 1 ? left : 0}px)`,
      padding: `0px ${right}px 0px ${left}px`,
      'pointer-events': this.editing ? 'auto' : 'none',
      'user-select': 'text',
    };
    if (JSON.stringify(style) === element.dataset.style) return;
    element.dataset.style = JSON.stringify(style);
    for (const [key, value] of Object.entries(style)) element.style.setProperty(key, value, 'important');
  }

  #beginEditing(element: HTMLInputElement): void {
    const clock = this._clock;
    if (this.#editing || !clock) return;
    const editor = new Editor(element, this.maxLength);
    editor.onChange.connect((value) => this._changedByUser(value));
    const editing = (this.#editing = { editor, seen: '', since: clock.now, stop: clock.observe(() => poll()) });
    // A selection changes with no event that every browser fires.
    const poll = (): void => {
      const seen = `${editor.selection.join()} ${element.scrollLeft} ${editor.value}`;
      if (seen !== editing.seen) this._node.invalidateArrangement();
      if (seen !== editing.seen) [editing.seen, editing.since] = [seen, clock.now];
      this.#text.caret.alpha =
        this._environment.reducedMotion || (clock.now - editing.since) % (2 * BLINK) < BLINK ? 1 : 0;
    };
    this.#dress(element);
  }

  #endEditing(): void {
    const editing = this.#editing;
    if (!editing) return;
    this.#editing = undefined;
    editing.stop();
    editing.editor.destroy({ children: true });
    this._node.invalidateArrangement();
  }
}

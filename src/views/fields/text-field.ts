import type { DestroyOptions } from 'pixi.js';
import { HITS } from '../../access/mirror-pointers.js';
import { describe } from '../../access/semantics.js';
import { reversed } from '../../core/arrays.js';
import { checkBoolean, checkFunction, checkString } from '../../core/checks.js';
import { guarded } from '../../core/errors.js';
import { checkLength, LIMITS } from '../../core/limits.js';
import { assignOptions, defineOptions, optionsOf } from '../../core/live-options.js';
import { custom, inRange, oneOf, option, type OptionValues } from '../../core/options.js';
import { allowContextMenu } from '../../input/context-menu.js';
import { toDirectional, type Size } from '../../layout/geometry.js';
import { Pressable, TARGET } from '../controls/pressable.js';
import type { Environment } from '../environment.js';
import { setState, skinned } from '../skin/skinning.js';
import { toOneLine } from '../text/truncate.js';
import { View, type ViewOptions } from '../view.js';
import { FieldText } from './field-text.js';
import { KeyboardLift } from './keyboard-lift.js';
import { NativeField } from './native-field.js';

const TEXT_FIELD_OPTIONS = {
  /** Shown while it is empty, and its name if it has no label. Default none. */
  placeholder: option('', checkString),
  /** Shows dots, as for a password. Default false. */
  secure: option(false, checkBoolean),
  /** Which keyboard it asks for. `'none'` suits a kiosk that draws its own. Default `'text'`. */
  inputMode: option<'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none'>(
    'text',
    oneOf('text', 'numeric', 'decimal', 'tel', 'email', 'url', 'search', 'none'),
  ),
  /** What the keyboard's return key says. Default `'done'`. */
  enterKeyHint: option<'done' | 'go' | 'next' | 'search' | 'send'>(
    'done',
    oneOf('done', 'go', 'next', 'search', 'send'),
  ),
  /** As HTML's attribute. Default `'off'`, so that a shared screen remembers nothing. */
  autocomplete: option('off', checkString),
  /** The most that the user can type, in UTF-16 code units. Default 100,000, which is the most. */
  maxLength: option(LIMITS.fieldText, inRange(1, LIMITS.fieldText)),
  /** Default true. */
  enabled: option(true, checkBoolean),
  /** Called when the user changes the text; never when code does. Default none. */
  onChange: option<((value: string) => void) | null>(null, checkFunction),
  /** Called for the return key. Default none. */
  onSubmit: option<((value: string) => void) | null>(null, checkFunction),
  /** The text. Default empty. */
  value: custom<string>(),
};

export interface TextFieldOptions extends ViewOptions, Partial<OptionValues<typeof TEXT_FIELD_OPTIONS>> {}

export interface TextField extends OptionValues<typeof TEXT_FIELD_OPTIONS> {}
const PADDING = 12;
const BLINK = 530;

/** One line of text to edit. The browser's own field lies over it, unseen, for the keyboard, composition and paste. */
export class TextField extends View {
  static {
    defineOptions(this, 'TextField', TEXT_FIELD_OPTIONS);
  }

  readonly #text = this._addPart(new FieldText());
  #value = '';
  /** The value as `onChange` or the caller last knew it. */
  #reported = '';
  #native: NativeField | undefined;
  #stopEditing: (() => void) | undefined;

  constructor(options: TextFieldOptions = {}) {
    super({ label: 'TextField', background: (theme) => theme.fill, cornerRadius: 10, ...options });
    optionsOf(this, TEXT_FIELD_OPTIONS, () => this._node.invalidateArrangement());
    assignOptions(this, TEXT_FIELD_OPTIONS, options);
    skinned(this, 'field');
    skinned(this.#text.line, 'field', 'text');
    void new Pressable(this, { silent: true, onPress: () => this.enabled && void this.focus(), onHighlight() {} });
    this.cursor = 'text';
    // The browser's menu, with Paste, then opens on the native field.
    allowContextMenu(this).on('rightdown', () => this.enabled && this.focus());
    describe(this, () => ({
      role: 'textbox',
      fallback: this._placeholder,
      disabled: !this.enabled,
      activate: () => this.#submit(),
      field: (document) => (this.#native ??= this.#createNative(document)).element,
    }));
  }

  /** Line breaks become spaces. */
  get value(): string {
    return this.#value;
  }

  set value(value: string) {
    // What the user entered may have tabs in it, and setting it again must not disturb them.
    if (value === this.#value) return;
    this.#value = this.#reported = toOneLine(checkLength('TextField: value', value, LIMITS.fieldText));
    this.#native?.setValue(this.#value);
    this._node.invalidateArrangement();
  }

  /** The field has the keyboard. */
  get editing(): boolean {
    return this.#stopEditing !== undefined;
  }

  /** Ends the editing, which puts the keyboard away. */
  blur(): void {
    this.#native?.element.blur();
  }

  override destroy(options?: DestroyOptions): void {
    this.blur();
    this.#endEditing();
    this.#native = undefined;
    super.destroy(options);
  }

  protected override measure(): Size {
    const { top, bottom } = this._node.padding;
    return {
      width: 200,
      height: Math.max(
        (this._look.height ?? TARGET) - top - bottom,
        this.#text.line.fittingSize().height + (top + bottom > 0 ? 0 : PADDING),
      ),
    };
  }

  protected override arrange({ width, height }: Size): void {
    const [leading, trailing] = this._padding;
    const native = this.#native;
    const { secure, enabled, _placeholder: placeholder } = this;
    const selection = this.editing ? native!.selection : null;
    setState(this, 'disabled', !enabled);
    this.#text.alpha = enabled || this._look.disabled ? 1 : 0.45;
    this.#text.show({
      value: this.#value,
      placeholder,
      secure,
      selection,
      scroll: selection ? Math.abs(native!.element.scrollLeft) : 0,
    });
    this.place(this.#text, { x: leading, y: 0, width: Math.max(0, width - leading - trailing), height });
    if (native) this.#configure(native);
  }

  /** @internal */
  override _environmentChanged(previous: Environment): void {
    const { host } = this._environment;
    if (host) host.keyboardLift ??= new KeyboardLift();
    if (host !== previous.host) this.blur();
  }

  /** @internal Before and after the text. */
  get _padding(): readonly [leading: number, trailing: number] {
    const { leading, trailing } = toDirectional(this._node.padding, this.direction);
    return [leading || PADDING, trailing || PADDING];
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
    this.value = this.#reported = value;
    guarded(() => this.onChange?.(value));
  }

  #submit(): void {
    guarded(() => this.onSubmit?.(this.#value));
    // Whoever came by keys keeps their place; a finger wants its screen back.
    if (!this._environment.host?.focusVisible()) this.blur();
  }

  #createNative(document: Document): NativeField {
    const native = new NativeField(document, this.#value, {
      onFocus: () => this.#beginEditing(native),
      onBlur: () => this.#endEditing(),
      onKey: (key) => (key === 'Enter' ? this.#submit() : this._escape()),
      onInput: (value, fits) => {
        this.#value = value;
        this._node.invalidateArrangement();
        if (fits && value !== this.#reported) this._changedByUser(value);
      },
    });
    this.#configure(native);
    return native;
  }

  /** Gives the native field our font and place, so that a press on it lands between the letters that are seen. */
  #configure(native: NativeField): void {
    const { secure, enabled, inputMode, enterKeyHint, autocomplete, _placeholder: placeholder } = this;
    const [left, right] = this.direction === 'rtl' ? reversed(this._padding) : this._padding;
    const properties = {
      type: secure ? 'password' : this._type,
      disabled: !enabled,
      maxLength: Math.floor(this.maxLength),
      dir: this.#text.fromRight ? 'rtl' : 'ltr',
      inputMode,
      enterKeyHint,
      autocomplete: autocomplete as AutoFill,
      placeholder,
    };
    native.configure(properties, {
      font: this.#text.line._font.css,
      '-webkit-appearance': 'none',
      // A margin, so that a button beside the text still gets its taps.
      'clip-path': `inset(0px ${right! > TARGET - 1 ? right : 0}px 0px ${left! > TARGET - 1 ? left : 0}px)`,
      padding: `0px ${right}px 0px ${left}px`,
      // Browsers send no mouse events from a disabled field, so none could be passed on to the canvas.
      'pointer-events': this.editing ? 'auto' : enabled ? `var(${HITS})` : 'none',
      '-webkit-user-select': 'text',
      cursor: 'text',
    });
  }

  #beginEditing(native: NativeField): void {
    const clock = this._clock;
    if (this.editing || !clock) return;
    let seen = { place: '', value: '', since: clock.now };
    // A selection changes with no event that every browser fires.
    this.#stopEditing = clock.observe(() => {
      const place = `${native.selection.join()} ${native.element.scrollLeft}`;
      if (place !== seen.place || this.#value !== seen.value) {
        seen = { place, value: this.#value, since: clock.now };
        this._node.invalidateArrangement();
      }
      native.justTyped = false;
      const blinks = !this._environment.reducedMotion && (clock.now - seen.since) % (2 * BLINK) >= BLINK;
      this.#text.caret.alpha = blinks ? 0 : 1;
    });
    setState(this, 'focused', true);
    this.#configure(native);
  }

  #endEditing(): void {
    setState(this, 'focused', false);
    this.#stopEditing?.();
    this.#stopEditing = undefined;
    if (this.#native) this.#native.justTyped = false;
    this._node.invalidateArrangement();
  }
}

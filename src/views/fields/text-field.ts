import type { DestroyOptions, FederatedPointerEvent } from 'pixi.js';
import { allowContextMenu } from '../../engine/pointers/context-menu.js';
import { reveal } from '../../engine/semantics/reveal.js';
import { describe } from '../../engine/semantics/semantics.js';
import { checkInteger, checkKeys, checkString } from '../../foundation/core/checks.js';
import { guarded } from '../../foundation/core/errors.js';
import { emitSafely, type Listen } from '../../foundation/core/events.js';
import { checkLength, LIMITS } from '../../foundation/core/limits.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import type { OptionValues } from '../../foundation/core/options.js';
import { toDirectional, UNBOUNDED, type Size } from '../../foundation/layout/geometry.js';
import { Pressable, TARGET } from '../controls/pressable.js';
import type { Environment } from '../environment.js';
import { KEYBOARD, KEYBOARD_LIFT } from '../environment.js';
import { setState, skinned } from '../skin/skinning.js';
import { View } from '../view.js';
import type { TextSelection } from './edits.js';
import { FieldDecoration, ICON_ROOM } from './field-decoration.js';
import { FieldEditor } from './field-editor.js';
import { FieldText } from './field-text.js';
import { guardEditing, keepEditing } from './keep-editing.js';
import { KeyboardLift } from './keyboard-lift.js';
import type { NativeField } from './native-field.js';
import { correctionsOf, nativeStyleOf } from './native-style.js';
import { TEXT_FIELD_OPTIONS, type TextFieldEvents, type TextFieldOptions } from './text-field-options.js';
import { blurElement, enrolField, fieldBeside, textInputs } from './text-input.js';

export interface TextField extends OptionValues<typeof TEXT_FIELD_OPTIONS> {}

const PADDING = 12;
const WIDTH = 200;
const BLINK = 530;

/** Text to edit, in one line or several. The browser's own field lies over it, unseen, for keys, composition and paste. */
export class TextField extends View {
  static {
    defineOptions(this, 'TextField', TEXT_FIELD_OPTIONS);
  }

  declare on: Listen<this, TextFieldEvents>;
  declare once: Listen<this, TextFieldEvents>;

  readonly #text = this._addPart(
    new FieldText((scroll) => this.#editor.native && (this.#editor.native.scroll = scroll)),
  );
  readonly #options = optionsOf(this, TEXT_FIELD_OPTIONS, (key) => this.#optionChanged(key));
  readonly #decoration = new FieldDecoration(this, this.#options);
  readonly #editor: FieldEditor = new FieldEditor({
    rules: () => ({ ...this.#options, multiline: this.#multiline, maxLength: Math.floor(this.maxLength) }),
    onRedraw: () => (this.#multiline ? this.invalidateLayout() : this._node.invalidateArrangement()),
    onChange: (value) => guarded(() => this.onChange?.(value)),
    onFocus: () => this.#beginEditing(),
    onBlur: () => this.#endEditing(),
    onRefuse: (text) => emitSafely(this, 'refuse', text),
    onKey: (key) => (key === 'submit' ? this.#submit() : key === 'cancel' ? this.blur() : this._escape()),
  });
  #editing: AbortController | undefined;
  /** The selection and the height that were last scrolled into view. */
  #revealedAt = '';

  constructor(options: TextFieldOptions = {}) {
    super({ label: 'TextField', background: (theme) => theme.fill, cornerRadius: 10, ...options });
    this.on('pointertap', (event) => this.#tapped(event));
    void new Pressable(this, { silent: true, onPress: () => this.enabled && void this.focus(), onHighlight() {} });
    assignOptions(this, TEXT_FIELD_OPTIONS, options);
    skinned(this, 'field');
    this.cursor = 'text';
    // The browser's menu, with Paste, then opens on the native field.
    allowContextMenu(this).on('rightdown', () => this.enabled && this.focus());
    this.#describe();
  }

  /** In a field of one line, line breaks become spaces. */
  get value(): string {
    return this.#editor.value;
  }

  set value(value: string) {
    // What the user entered may have tabs in it, and setting it again must not disturb them.
    if (value !== this.#editor.value) this.#editor.assign(checkLength('TextField: value', value, LIMITS.fieldText));
  }

  /** What is selected, or with `start` at `end` the caret. It stays when the editing ends. */
  get selection(): TextSelection {
    return this.#editor.selection;
  }

  set selection(selection: TextSelection) {
    const { start, end } = checkKeys('TextField: selection', selection, ['start', 'end']);
    const { length } = this.#editor.value;
    checkInteger('TextField: selection.start', start, 0, length);
    this.#editor.select(start, checkInteger('TextField: selection.end', end, start, length));
  }

  /** The field has the keyboard. */
  get editing(): boolean {
    return this.#editing !== undefined;
  }

  /** Types `text` in place of the selection, as the user would: `maxLength` and the formatter apply, and `onChange` is called. */
  insertText(text: string): void {
    checkString('insertText: the text', text);
    if (this.enabled && !this.destroyed) this.#editor.insert(text);
  }

  /** Deletes the selection, or else the whole character before the caret, as the user would. */
  deleteBackward(): void {
    if (this.enabled && !this.destroyed) this.#editor.deleteBackward();
  }

  /** Starts editing the next field, in reading order. Returns false if there is none. */
  focusNext(): boolean {
    return this.#focusBeside(1);
  }

  /** Starts editing the field before this one. Returns false if there is none. */
  focusPrevious(): boolean {
    return this.#focusBeside(-1);
  }

  /** Ends the editing, which puts the keyboard away. */
  blur(): void {
    blurElement(this.#editor.native?.element);
  }

  override destroy(options?: DestroyOptions): void {
    this.#dropNative();
    super.destroy(options);
  }

  protected override measure(available: Size = UNBOUNDED): Size {
    const { top, right, bottom, left } = this._node.padding;
    const { lineHeight } = this.#text.font;
    const width = this.#multiline && available.width < Infinity ? available.width : WIDTH;
    const outer = (available.width < Infinity ? available.width : width) + left + right;
    const [leading, trailing] = this._padding;
    const { minLines, maxLines } = this.#options;
    const needed = (): number => this.#text.countLines(this.#editor.value, this.#snapped(outer - leading - trailing));
    const lines = this.#multiline ? Math.min(maxLines, Math.max(minLines, needed())) : 1;
    const message = this.#decoration.heightIn(Math.max(0, outer - this.#edges[0] - this.#edges[1]), this.#text.font);
    return { width, height: this.#oneLineHeight - top - bottom + (lines - 1) * lineHeight + message };
  }

  protected override arrange({ width, height }: Size): void {
    const [leading, trailing] = this._padding;
    const [start, end] = this.#edges;
    const editor = this.#editor;
    const { secure, enabled, _placeholder: placeholder } = this;
    const multiline = this.#multiline;
    const { lineHeight } = this.#text.font;
    const native = this.editing ? editor.native : undefined;
    const bottom = Math.max(0, height - this.#decoration.heightIn(Math.max(0, width - start - end), this.#text.font));
    const y = multiline ? Math.max(0, Math.floor((Math.min(bottom, this.#oneLineHeight) - lineHeight) / 2)) : 0;
    const frame = {
      x: leading,
      y,
      width: this.#snapped(width - leading - trailing),
      height: multiline ? Math.max(0, bottom - Math.min(bottom, this.#oneLineHeight) + lineHeight) : bottom,
    };
    setState(this, 'disabled', !enabled);
    this.#showValidity();
    this.#text.alpha = enabled || this._look.disabled ? 1 : 0.45;
    const place = [editor.range, frame.height].join();
    if (native && multiline && place !== this.#revealedAt) this._environment.host?.afterLayout(() => reveal(this));
    this.#revealedAt = place;
    this.place(this.#text, frame);
    const line = { x: start, y, width: Math.max(0, width - start - end), height: multiline ? lineHeight : bottom };
    this.#decoration.arrange(line, bottom, (part, rect) => this.place(part, rect));
    const { value, range } = editor;
    const grouped = this.#options.formatter !== null || this.inputMode === 'tel';
    const state = {
      value,
      placeholder,
      secure,
      multiline,
      grouped,
      selection: native ? range : null,
      move: native?.move,
    };
    this.#text.show({ ...state, scroll: native?.scroll ?? 0 });
    if (!editor.native) return;
    editor.native.move = undefined;
    this.#configure(editor.native);
  }

  /** @internal */
  override _environmentChanged(previous: Environment): void {
    const { host } = this._environment;
    host?.services.ensure(KEYBOARD_LIFT, () => new KeyboardLift(host.ui));
    if (host) enrolField(host, this);
    if (host !== previous.host) this.blur();
  }

  /** @internal Before and after the text. */
  get _padding(): readonly [leading: number, trailing: number] {
    const [leading, trailing] = this.#edges;
    const { leadingIcon, trailingIcon } = this.#options;
    return [leading + (leadingIcon ? ICON_ROOM : 0), trailing + (trailingIcon ? ICON_ROOM : 0)];
  }

  /** @internal The height of what lies beside the text's first line. */
  get _lineHeight(): number {
    return this.#multiline ? this.#oneLineHeight : this.#text.height;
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

  /** @internal Empties it as the user would. */
  _clear(): void {
    this.#editor.clear();
  }

  /** No browser hides the text of a field with several lines. */
  get #multiline(): boolean {
    return this.#options.maxLines > 1 && !this.secure;
  }

  /** It may not fit above the keyboard, so only its caret is kept in view. */
  get #isTall(): boolean {
    const { host } = this._environment;
    return (
      host !== null &&
      this.editing &&
      this.#multiline &&
      this.height > (host.ui.height - host.keyboardOver(host.ui)) / 2
    );
  }

  /** Before and after the text and its icons. */
  get #edges(): readonly [leading: number, trailing: number] {
    const { leading, trailing } = toDirectional(this._node.padding, this.direction);
    return [leading || PADDING, trailing || PADDING];
  }

  get #oneLineHeight(): number {
    const { top, bottom } = this._node.padding;
    return Math.max(this._look.height ?? TARGET, this.#text.font.lineHeight + (top + bottom || PADDING));
  }

  /** Text wraps at a whole width, so that rounding breaks no line elsewhere than the native field does. */
  #snapped(width: number): number {
    return Math.max(0, this.#multiline ? Math.floor(width + 0.01) : width);
  }

  #describe(): void {
    const editor = this.#editor;
    describe(this, () => ({
      role: 'textbox',
      fallback: this._placeholder,
      disabled: !this.enabled,
      ...(this.#options.errorText && { hint: this.#options.errorText }),
      ...(this.#isInvalid && { states: { invalid: true } }),
      focusArea: this.#isTall ? this.#text.caret : undefined,
      activate: () => this._environment.host?.services.get(KEYBOARD)?.enter() || this.#submit(),
      // The mirror may still hold it for a moment after it has been destroyed.
      field: (document) =>
        this.destroyed ? document.createElement('input') : this.#configure(editor.nativeIn(document)).element,
      takesKey: ({ key, shiftKey }) => {
        if (!this.#multiline || (key !== 'ArrowUp' && key !== 'ArrowDown')) return false;
        // A remote has no other way out of the field.
        const leaves = this._environment.host?.ui.spatialFocus && !shiftKey;
        return !leaves || this.#text.hasLine(key === 'ArrowUp' ? -1 : 1);
      },
    }));
    textInputs.set(this, {
      editedElement: () => this.#editing && editor.native?.element,
      traits: () => ({
        inputMode: this.inputMode,
        returnKey: this.#multiline ? 'enter' : this.enterKeyHint,
        secure: this.secure,
      }),
      insertText: (text) => editor.insert(text),
      deleteBackward: () => editor.deleteBackward(),
      pressReturn: () => {
        if (!this.#multiline) return this.#submit();
        editor.insert('\n');
        return false;
      },
      blur: () => this.blur(),
      wipe: () => {
        this.#dropNative();
        this._clear();
        this.#options.errorText = '';
        this.#optionChanged('errorText');
      },
    });
  }

  #optionChanged(key: keyof typeof TEXT_FIELD_OPTIONS): void {
    const editor = this.#editor;
    const { editing } = this;
    if (this.destroyed) return;
    this.invalidateLayout();
    if (key === 'enabled' && editing) this.blur();
    if (key === 'errorText' || key === 'leadingIcon' || key === 'trailingIcon') this.#decoration.update();
    this.#showValidity();
    const swaps = editor.native !== undefined && editor.native.multiline !== this.#multiline;
    if (swaps) this.#dropNative();
    if (key === 'formatter' || (!this.#multiline && editor.value.includes('\n'))) editor.assign(editor.value);
    if (swaps && editing) this.focus();
  }

  get #isInvalid(): boolean {
    return this.#options.errorText !== '' || this.#editor.invalid;
  }

  #showValidity(): void {
    setState(this, 'invalid', this.#isInvalid);
    this.#decoration.outlined = this.#isInvalid;
  }

  #dropNative(): void {
    this.#editor.dropNative();
    this.#endEditing();
    this._environment.host?.requestRender();
  }

  /** In several lines, the tap that starts the editing also places the caret. Later ones land on the native field. */
  #tapped({ global }: FederatedPointerEvent): void {
    if (!this.#multiline || this.editing || !this.enabled) return;
    const index = this.#text.indexAt(this.#text.toLocal(global));
    this.#editor.select(index, index);
  }

  #focusBeside(by: 1 | -1): boolean {
    const { host } = this._environment;
    const field = host && fieldBeside(host, this, by);
    return field ? host.focus(field) : false;
  }

  /** Returns whether the user has finished with the field. */
  #submit(): boolean {
    guarded(() => this.onSubmit?.(this.#editor.value));
    const goesOn = this.editing && this.enterKeyHint === 'next' && this.#focusBeside(1);
    if (goesOn || !this.#options.blursOnSubmit) return false;
    // Whoever came by the Tab key keeps their place; a finger or a remote wants its screen back.
    const { host } = this._environment;
    if (!host?.focusVisible() || host.isSteered()) this.blur();
    return true;
  }

  #configure(native: NativeField): NativeField {
    const { secure, enabled, inputMode, enterKeyHint, autocomplete, _placeholder: placeholder } = this;
    const text = this.#text;
    const { multiline } = native;
    const properties = {
      ...(!multiline && { type: secure ? 'password' : this._type }),
      disabled: !enabled,
      // A formatter may take separators out, so its limit applies only to what it has made.
      maxLength: this.formatter ? LIMITS.fieldText : Math.floor(this.maxLength),
      dir: text.fromRight ? 'rtl' : 'ltr',
      // Or a phone's own keyboard would come up beside ours.
      inputMode: this._environment.host?.services.get(KEYBOARD) ? 'none' : inputMode,
      enterKeyHint: multiline ? 'enter' : enterKeyHint,
      autocomplete: autocomplete as AutoFill,
      placeholder,
    };
    native.setCorrections(correctionsOf(this.#options));
    native.configure(properties, nativeStyleOf(this, text, { multiline, editing: this.editing, enabled }));
    return native;
  }

  #beginEditing(): void {
    const { host } = this._environment;
    const editor = this.#editor;
    const { native } = editor;
    if (this.editing || !host || !native) return;
    const { clock } = host;
    const { signal } = (this.#editing = new AbortController());
    let seen = { place: '', value: '', since: clock.now };
    // A selection changes with no event that every browser fires.
    const stopObserving = clock.observe(() => {
      const place = `${editor.range.join()} ${native.scroll}`;
      if (place !== seen.place || editor.value !== seen.value || native.move) {
        seen = { place, value: editor.value, since: clock.now };
        this._node.invalidateArrangement();
      }
      editor.justTyped = false;
      // It keeps this look while a pad's focus is on the on-screen keys.
      setState(this, 'focused', true);
      const blinks = !this._environment.reducedMotion && (clock.now - seen.since) % (2 * BLINK) >= BLINK;
      this.#text.caret.alpha = blinks ? 0 : 1;
    });
    for (const undo of [stopObserving, keepEditing(this)]) signal.addEventListener('abort', undo);
    guardEditing(host, signal);
    setState(this, 'focused', true);
    this.#configure(native);
    emitSafely(this, 'beginEditing');
    // A listener has refused. The Vitrine is still handing the focus over, and would only do so again.
    if (!this.editing && !this.destroyed) host.release(this);
  }

  #endEditing(): void {
    const editing = this.#editing;
    if (!editing) return;
    this.#editing = undefined;
    this.#editor.justTyped = false;
    editing.abort();
    this.#editor.forgive();
    setState(this, 'focused', false);
    this._node.invalidateArrangement();
    emitSafely(this, 'endEditing');
  }
}

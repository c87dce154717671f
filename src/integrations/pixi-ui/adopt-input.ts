import { claimDrags } from '../../engine/pointers/claim-drags.js';
import { fieldKeyOf } from '../../engine/semantics/keys.js';
import { describeForNow } from '../../engine/semantics/semantics.js';
import { guarded } from '../../foundation/core/errors.js';
import { listen } from '../../foundation/core/listen.js';
import { detachAll, type Detach } from '../../runtime/gestures/membership.js';
import { vitrineOf } from '../../runtime/host/lookup.js';
import { KEYBOARD, type Host } from '../../views/environment.js';
import { deleting, exceeds, inserting, type Edit, type TextSelection } from '../../views/fields/edits.js';
import { guardEditing } from '../../views/fields/keep-editing.js';
import { enrolField, hasFocus, refuseIfTooLong, textInputs } from '../../views/fields/text-input.js';
import type { InputWidget } from './widget-types.js';

/**
 * The widget types into a hidden field of its own, on the page's body, where no Tab key or focus trap would find it.
 * So it is given the mirror's field in place of that, and goes on drawing its text and its caret from there.
 */
export function adoptInput(widget: InputWidget): Detach {
  const lifetime = new AbortController();
  let element: HTMLInputElement | undefined;
  let editing: AbortController | undefined;
  const hostOf = (): Host | null | undefined => vitrineOf(widget)?._environment.host;
  const submit = (): void => {
    const host = hostOf();
    // Whoever came by the Tab key keeps their place.
    if (host?.focusVisible() && !host.isSteered()) widget.onEnter.emit(widget.value);
    else widget.stopEditing();
  };
  const createField = (document: Document): HTMLInputElement => {
    const field = document.createElement('input');
    const on = (types: string, act: (event: KeyboardEvent) => unknown): void =>
      listen(field, types, (event: KeyboardEvent) => guarded(() => act(event)), { signal: lifetime.signal });
    // The widget takes the presses itself, since only it knows where its letters are. Below 16px, iOS zooms the page.
    field.style.cssText = 'pointer-events:none;opacity:0;font-size:16px';
    field.autocomplete = 'off';
    on('focus', () => widget.editing || widget._startEditing());
    on('blur', () => widget.onBlur());
    on('input', () => widget.onInput());
    listen(field, 'beforeinput', (event: InputEvent) => refuseIfTooLong(field, event), { signal: lifetime.signal });
    on('compositionstart', () => widget.onCompositionStart());
    on('compositionend', () => widget.onCompositionEnd());
    on('keydown', (event) => {
      const key = fieldKeyOf(event, false);
      if (!key) return;
      event.stopPropagation();
      if (key === 'submit') submit();
      else widget.stopEditing();
    });
    return field;
  };
  const sync = (): void => {
    if (!element) return;
    element.type = widget.secure ? 'password' : 'text';
    element.inputMode = hostOf()?.services.get(KEYBOARD) ? 'none' : '';
    if (widget.options.maxLength) element.maxLength = widget.options.maxLength;
    if (element.value !== widget.value) element.value = widget.value;
  };
  const edit = (change: (value: string, selection: TextSelection) => Edit): boolean => {
    if (!element) return false;
    const before = element.value;
    // Where the widget is edited from the on-screen keys, its element has lost the focus but not its selection.
    const { value, caret } = change(before, { start: element.selectionStart!, end: element.selectionEnd! });
    if (exceeds(before, value, widget.options.maxLength || Infinity)) return false;
    element.value = value;
    if (caret < value.length) element.setSelectionRange(caret, caret);
    guarded(() => widget.onInput());
    return value !== before;
  };
  textInputs.set(widget, {
    editedElement: () => (widget.editing ? element : undefined),
    traits: () => ({ inputMode: 'text', returnKey: 'done', secure: widget.secure }),
    insertText: (text) => edit((value, selection) => inserting(value, selection, text)),
    deleteBackward: () => edit(deleting),
    pressReturn: () => {
      guarded(submit);
      return true;
    },
    blur: () => guarded(() => widget.stopEditing()),
    wipe() {
      guarded(() => widget.stopEditing());
      widget.value = '';
      if (element) Object.assign(element, { value: '' }).remove();
      element = undefined;
    },
  });
  widget.createInputField = () => {
    const host = hostOf();
    if (!element || !hasFocus(element)) host?.focus(widget);
    editing?.abort();
    // The widget stops editing after any press that has left no time here.
    if (host) guardEditing(host, (editing = new AbortController()).signal, () => (widget.lastPressTime = 0));
    widget.input = element;
    sync();
  };
  widget.removeInputField = () => {
    widget.input = undefined;
    editing?.abort();
    element?.blur();
  };
  return detachAll(
    () => widget.destroyed || widget.stopEditing(),
    () => {
      lifetime.abort();
      editing?.abort();
      textInputs.set(widget, undefined);
    },
    () => ['createInputField', 'removeInputField'].forEach((method) => Reflect.deleteProperty(widget, method)),
    claimDrags(widget),
    describeForNow(widget, () => {
      const host = hostOf();
      if (host) enrolField(host, widget);
      if (!widget.editing) sync();
      return {
        role: 'textbox',
        fallback: widget.options.placeholder ?? '',
        activate: () => host?.services.get(KEYBOARD)?.enter(),
        field: (document) => {
          element ??= createField(document);
          sync();
          return element;
        },
      };
    }),
  );
}

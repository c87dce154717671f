import { isComposing } from '../../access/keys.js';
import { describeForNow } from '../../access/semantics.js';
import { guarded } from '../../core/errors.js';
import { listen } from '../../core/listen.js';
import { detachAll, type Detach } from '../../gestures/membership.js';
import { vitrineOf } from '../../host/lookup.js';
import { claimDrags } from '../../input/claim-drags.js';
import type { InputWidget } from './widget-types.js';

/**
 * The widget types into a hidden field of its own, on the page's body, where no Tab key or focus trap would find it.
 * So it is given the mirror's field in place of that, and goes on drawing its text and its caret from there.
 */
export function adoptInput(widget: InputWidget): Detach {
  const lifetime = new AbortController();
  let element: HTMLInputElement | undefined;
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
    on('compositionstart', () => widget.onCompositionStart());
    on('compositionend', () => widget.onCompositionEnd());
    on('keydown', (event) => {
      if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.stopPropagation();
      // Whoever came by keys keeps their place.
      if (event.key === 'Enter' && vitrineOf(widget)?._environment.host?.focusVisible())
        widget.onEnter.emit(widget.value);
      else widget.stopEditing();
    });
    return field;
  };
  const sync = (): void => {
    if (!element) return;
    element.type = widget.secure ? 'password' : 'text';
    if (widget.options.maxLength) element.maxLength = widget.options.maxLength;
    if (element.value !== widget.value) element.value = widget.value;
  };
  widget.createInputField = () => {
    if (element?.ownerDocument.activeElement !== element || !element)
      vitrineOf(widget)?._environment.host?.focus(widget);
    widget.input = element;
    sync();
  };
  widget.removeInputField = () => {
    widget.input = undefined;
    element?.blur();
  };
  return detachAll(
    () => widget.destroyed || widget.stopEditing(),
    () => lifetime.abort(),
    () => ['createInputField', 'removeInputField'].forEach((method) => Reflect.deleteProperty(widget, method)),
    claimDrags(widget),
    describeForNow(widget, () => {
      if (!widget.editing) sync();
      return {
        role: 'textbox',
        fallback: widget.options.placeholder ?? '',
        field: (document) => ((element ??= createField(document)), sync(), element),
      };
    }),
  );
}

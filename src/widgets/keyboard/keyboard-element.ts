import { isTyping } from '../../engine/semantics/keys.js';
import type { FieldElement } from '../../engine/semantics/semantics.js';
import { listen } from '../../foundation/core/listen.js';

export interface FocusHooks {
  /** The native field that is being typed into. */
  field(): FieldElement | undefined;
  /** Gives the page's focus back to that. */
  returnToField(): void;
  /** Whether Enter in the field is a remote's OK button. If so, it has taken the focus to the keys. */
  takeEnter(): boolean;
  /** The field has been pressed, perhaps by a screen reader. */
  onClick(): void;
  /** The page's focus has moved. */
  onFocusChange(): void;
}

let lastId = 0;

/**
 * The keyboard's element in the mirror. A pad or a screen reader takes the page's focus from the field to the keys in
 * it, and this keeps the field being edited meanwhile.
 */
export class KeyboardElement {
  readonly element: HTMLElement;
  readonly #lifetime = new AbortController();
  #dialog: Element | null | undefined;
  /** Somebody has typed on a real keyboard, so its Enter key is no remote's. */
  #hasRealKeys = false;

  constructor(canvas: HTMLElement, hooks: FocusHooks) {
    const document = canvas.ownerDocument;
    const element = (this.element = Object.assign(document.createElement('div'), {
      id: `vitrine-keyboard-${++lastId}`,
    }));
    const options = { capture: true, signal: this.#lifetime.signal };
    const isKey = (target: EventTarget | null | undefined): boolean =>
      (target as Node | null)?.nodeType !== undefined && element.contains(target as Node);
    const onBlur = (event: FocusEvent): void => {
      if (event.composedPath()[0] === hooks.field() && isKey(event.relatedTarget)) event.stopImmediatePropagation();
    };
    const onKey = (event: KeyboardEvent): void => {
      const [target] = event.composedPath();
      const types = isTyping(event) || event.key === 'Backspace';
      this.#hasRealKeys ||= types;
      // The key's own action follows the focus.
      if (isKey(target) && types && !event.defaultPrevented) {
        hooks.returnToField();
        event.stopPropagation();
        return;
      }
      if (target !== hooks.field() || event.key !== 'Enter' || this.#hasRealKeys || !hooks.takeEnter()) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    // A move of the focus within a shadow root is not heard outside it.
    listen(canvas.getRootNode(), 'blur', onBlur, options);
    listen(canvas.getRootNode(), ['focus', 'blur'], hooks.onFocusChange, options);
    listen(
      document.defaultView,
      'click',
      (event) => event.composedPath()[0] === hooks.field() && hooks.onClick(),
      options,
    );
    listen(document.defaultView, 'keydown', onKey, options);
  }

  /** A modal dialog hides all else from a screen reader, so the one around `field` is made to own the keyboard. */
  serve(field: FieldElement | undefined): void {
    if (!field) this.#hasRealKeys = false;
    this.#dialog?.removeAttribute('aria-owns');
    this.#dialog = field?.closest('[aria-modal=true]');
    this.#dialog?.setAttribute('aria-owns', this.element.id);
  }

  destroy(): void {
    this.serve(undefined);
    this.#lifetime.abort();
  }
}

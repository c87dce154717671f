import type { SemanticsNode } from './semantics-tree.js';
import type { FieldElement } from './semantics.js';

/** Holds the page's focus for a field that is not being edited, and tells a screen reader what the field would. */
export class FieldStandIn {
  readonly element: HTMLElement;

  constructor(document: Document) {
    this.element = document.createElement('div');
    this.element.setAttribute('role', 'textbox');
    this.element.tabIndex = -1;
  }

  placeAt(field: HTMLElement, { name, semantics }: SemanticsNode): HTMLElement {
    const { element } = this;
    const { type, value } = field as FieldElement;
    const { left, top, width, height } = field.style;
    const text = type === 'password' ? '•'.repeat(value.length) : value;
    if (element.textContent !== text) element.textContent = text;
    element.setAttribute('aria-label', name);
    element.setAttribute('aria-description', semantics.hint ?? '');
    element.setAttribute('aria-invalid', String(semantics.states?.invalid === true));
    Object.assign(element.style, { position: 'absolute', overflow: 'hidden', outline: '0', left, top, width, height });
    if (element.previousElementSibling !== field) field.after(element);
    return element;
  }

  remove(): void {
    this.element.remove();
    this.element.textContent = '';
  }
}

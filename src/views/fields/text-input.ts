// What a keyboard, a form and a kiosk need of any field, whether it is ours or an adopted widget.
import type { Container } from 'pixi.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { buildSemanticsTree, flatten, isFocusable } from '../../engine/semantics/semantics-tree.js';
import type { FieldElement } from '../../engine/semantics/semantics.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { Attached } from '../../foundation/core/attached.js';
import { lineOf } from '../../foundation/core/tree.js';
import type { Host } from '../environment.js';
import { forgetOnReset } from '../lifetime/resetting.js';

export type InputMode = 'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none';
export type ReturnKey = 'done' | 'go' | 'next' | 'search' | 'send' | 'enter';

export interface InputTraits {
  readonly inputMode: InputMode;
  readonly returnKey: ReturnKey;
  readonly secure: boolean;
}

export interface TextInput {
  /** `undefined` unless it is being edited. */
  editedElement(): FieldElement | undefined;
  traits(): InputTraits;
  insertText(text: string): void;
  /** Returns whether there was anything to delete. */
  deleteBackward(): boolean;
  /** Does what the Return key does. Returns whether the field then has no more use for a keyboard. */
  pressReturn(): boolean;
  blur(): void;
  /** Leaves nothing of what was typed, in the field or on the page. */
  wipe(): void;
}

export const textInputs = new Attached<Container, TextInput>();

/** Has every reset of `host` empty the field. */
export function enrolField(host: Host, node: Container): void {
  forgetOnReset(host, node, 'text', () => textInputs.get(node)?.wipe());
}

/** Cancels a `beforeinput` event whose text the browser would cut to the element's limit. Returns whether it did. */
export function refuseIfTooLong(element: FieldElement, event: InputEvent): boolean {
  // A composition is cut as it ends, as the keys that made it would have been.
  if (element.maxLength < 0 || !event.data || /composition/i.test(event.inputType)) return false;
  // The browser makes one character of a line break, and a single line drops those at the end.
  const text = event.data.replace(element.localName === 'input' ? /[\r\n]+$|\r(?=\n)/g : /\r(?=\n)/g, '');
  const selected = (element.selectionEnd ?? 0) - (element.selectionStart ?? 0);
  const isTooLong = element.value.length - selected + text.length > element.maxLength;
  // A correction replaces a word that is not selected.
  if (!isTooLong || event.inputType === 'insertReplacementText') return false;
  event.preventDefault();
  return true;
}

/** Unlike `:focus`, it holds while the window is in the background. */
export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document | ShadowRoot).activeElement === element;
}

/** A field is still being edited while the focus is on the on-screen keys, and the browser then sends no event. */
export function blurElement(element: FieldElement | undefined): void {
  if (element && hasFocus(element)) element.blur();
  else element?.dispatchEvent(new FocusEvent('blur'));
}

/** The field after `node` in reading order, or with `by` −1 the one before it. Those behind a modal do not count. */
export function fieldBeside(host: Host, node: Container, by: 1 | -1): Container | undefined {
  const root = isWithin(node, host.ui) ? host.ui : lastOf(lineOf(node))!;
  const fields = flatten(buildSemanticsTree([root])).filter((entry) => entry.semantics.field && isFocusable(entry));
  const index = fields.findIndex((entry) => entry.node === node);
  return index < 0 ? undefined : fields[index + by]?.node;
}

import type { FieldElement, Move } from './semantics.js';

export type KeyCommand = Move | 'confirm' | 'next' | 'previous' | 'escape' | 'back' | 'menu';

const COMMANDS: Record<string, KeyCommand> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  PageUp: 'pageUp',
  PageDown: 'pageDown',
  Home: 'home',
  End: 'end',
  Enter: 'confirm',
  ' ': 'confirm',
  Tab: 'next',
  Escape: 'escape',
  Backspace: 'back',
  GoBack: 'back',
  BrowserBack: 'back',
  XF86Back: 'back',
  ContextMenu: 'menu',
};
/** The Back keys of Samsung's and LG's televisions, which may come with no name. */
const BACK_CODES = [10009, 461];
/** The key went to an input method. */
const IME_CODE = 229;

/** Safari ends a composition before it sends the key that confirmed it, and only the code then tells. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === IME_CODE;
}

export type FieldKey = 'submit' | 'cancel' | 'escape';

/** The Done and Cancel keys of a Samsung television's keyboard, which have no names. */
const FIELD_CODES: Record<number, FieldKey> = { 65376: 'submit', 65385: 'cancel' };

/** What a key in a text field asks for, other than editing. */
export function fieldKeyOf(event: KeyboardEvent, multiline: boolean): FieldKey | undefined {
  if (event.keyCode in FIELD_CODES) return FIELD_CODES[event.keyCode];
  if (isComposing(event)) return undefined;
  if (event.key === 'Escape') return 'escape';
  return event.key === 'Enter' && (!multiline || event.ctrlKey || event.metaKey) ? 'submit' : undefined;
}

/** A text field needs the others for its text. */
const LEAVE_A_FIELD: readonly KeyCommand[] = ['next', 'previous', 'up', 'down', 'back'];

/** Whether an arrow has nowhere to take the caret. */
function isAtEnd(field: FieldElement, way: 'left' | 'right'): boolean {
  const end = (way === 'left') === (field.dir === 'rtl') ? field.value.length : 0;
  return field.selectionStart === end && field.selectionEnd === end;
}

/** What a key asks for, if anything. With `spatial`, the sideways arrows leave a `field` at the ends of its text. */
export function commandOf(event: KeyboardEvent, field?: FieldElement, spatial = false): KeyCommand | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey || isComposing(event) || event.defaultPrevented) return undefined;
  const shifted: Record<string, KeyCommand> = event.shiftKey ? { Tab: 'previous', F10: 'menu' } : {};
  const command =
    shifted[event.key] ?? COMMANDS[event.key] ?? (BACK_CODES.includes(event.keyCode) ? 'back' : undefined);
  if (!field || !command) return command;
  if (command === 'left' || command === 'right') {
    return spatial && !event.shiftKey && !event.repeat && isAtEnd(field, command) ? command : undefined;
  }
  return event.key !== 'Backspace' && LEAVE_A_FIELD.includes(command) ? command : undefined;
}

/** Whether a key is meant for a text, rather than for moving or pressing. */
export function isTyping(event: KeyboardEvent): boolean {
  return (event.key.length === 1 && commandOf(event) === undefined) || isComposing(event);
}

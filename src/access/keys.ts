import type { Move } from './semantics.js';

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

/** A text field needs the others for its text. */
const LEAVE_A_FIELD: readonly KeyCommand[] = ['next', 'previous', 'up', 'down', 'back'];

/** What a key asks for, if anything. */
export function commandOf(event: KeyboardEvent, inField: boolean): KeyCommand | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey || isComposing(event) || event.defaultPrevented) return undefined;
  const shifted: Record<string, KeyCommand> = event.shiftKey ? { Tab: 'previous', F10: 'menu' } : {};
  const command =
    shifted[event.key] ?? COMMANDS[event.key] ?? (BACK_CODES.includes(event.keyCode) ? 'back' : undefined);
  return inField && (event.key === 'Backspace' || !LEAVE_A_FIELD.includes(command!)) ? undefined : command;
}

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
  ContextMenu: 'menu',
};
/** A text field needs the others for its text. */
const LEAVE_A_FIELD: readonly KeyCommand[] = ['next', 'previous', 'up', 'down'];

/** What a key asks for, if anything. */
export function commandOf(event: KeyboardEvent, inField: boolean): KeyCommand | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || event.defaultPrevented) return undefined;
  const shifted: Record<string, KeyCommand> = event.shiftKey ? { Tab: 'previous', F10: 'menu' } : {};
  const command = shifted[event.key] ?? COMMANDS[event.key];
  return inField && !LEAVE_A_FIELD.includes(command!) ? undefined : command;
}

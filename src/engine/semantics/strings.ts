import { checkKeys, checkString } from '../../foundation/core/checks.js';

/** What the library itself says, mostly to screen readers. */
const STRINGS = {
  back: 'Back',
  close: 'Close',
  /** Names a presentation that has no title and no text. */
  dialog: 'Dialog',
  grabber: 'Sheet size',
  divider: 'Column width',
  scrollArea: 'Scrolling area',
  progress: 'Progress',
  /** Names a popup bar that has no title. */
  popupBar: 'Player',
  /** Said of a tab whose badge is a dot. */
  badge: 'New',
  search: 'Search',
  clear: 'Clear text',
};

/** What a grabber says of its sheet's size. */
const DETENT_STRINGS = {
  /** For the detent `'small'`. */
  small: 'Small',
  /** For the detent `'medium'`. */
  medium: 'Medium',
  /** For the detent `'large'`. */
  large: 'Large',
  /** For the lowest detent, if it is none of those. */
  collapsed: 'Collapsed',
  /** For the highest detent, if it is none of those. Any other is read as a percentage. */
  expanded: 'Expanded',
};

/** What menus, drag and drop, lists and split views say. */
const OVERLAY_STRINGS = {
  /** Names a menu that has no title. */
  menu: 'Menu',
  /** The menu item that picks something up, and the name of the choice of places that follows. */
  move: 'Move',
  /** Said of each of those places. */
  drop: 'Drop here',
  /** The menu item that moves a row up by one. */
  moveUp: 'Move up',
  /** The menu item that moves a row down by one. */
  moveDown: 'Move down',
  /** Names a refresh control, as a button. */
  refresh: 'Refresh',
  /** Names a split view's sidebar button. */
  sidebar: 'Sidebar',
};

/** What `resetWhenIdle` asks. */
const IDLE_STRINGS = {
  /** The question's title. */
  idleTitle: 'Are you still there?',
  /** Under the title. `{seconds}` stands for the seconds that are left. */
  idleMessage: 'What you entered will be cleared in {seconds} seconds.',
  /** In place of that, for the last second. Default `idleMessage`, if you have given one. */
  idleLastMessage: 'What you entered will be cleared in 1 second.',
  /** On the button that carries on. */
  idleStay: 'I’m here',
  /** On the button that resets at once. */
  idleLeave: 'Start over',
};

/** What the on-screen keyboard says, unless its layout has words of its own. */
export const KEYBOARD_STRINGS = {
  /** On the return key, for `enterKeyHint: 'done'`. */
  done: 'Done',
  /** On the return key, for `'go'`. */
  go: 'Go',
  /** On the return key, for `'next'`. */
  next: 'Next',
  /** On the return key, for `'search'`. */
  search: 'Search',
  /** On the return key, for `'send'`. */
  send: 'Send',
  /** On the key that leads back to the letters. */
  abc: 'ABC',
  /** Names the keyboard. This and the rest are for screen readers. */
  keyboard: 'Keyboard',
  /** Names the return key in a field of several lines. */
  enter: 'Return',
  /** Names the space bar. */
  space: 'Space',
  /** Names the shift key. */
  shift: 'Shift',
  /** Names the shift key while it is locked. */
  capsLock: 'Caps lock',
  /** Names the backspace key. */
  backspace: 'Delete',
  /** Names the key that leads back to the letters. */
  letters: 'Letters',
  /** Names the key that leads to the digits. */
  numbers: 'Numbers',
  /** Names the key that leads to further symbols. */
  symbols: 'Symbols',
  /** Names the key that switches the layout. */
  language: 'Next language',
  /** Names the key that leads to the field before. */
  previousField: 'Previous field',
  /** Names the key that leads to the field after. */
  nextField: 'Next field',
  /** Names the key that puts the keyboard away. */
  hide: 'Hide keyboard',
};

export const ALL_STRINGS = { ...STRINGS, ...DETENT_STRINGS, ...OVERLAY_STRINGS, ...IDLE_STRINGS, ...KEYBOARD_STRINGS };

/** Every word that the library itself shows or speaks. */
export type Strings = Readonly<
  typeof STRINGS & typeof DETENT_STRINGS & typeof OVERLAY_STRINGS & typeof IDLE_STRINGS & typeof KEYBOARD_STRINGS
>;

export function checkStrings(subject: string, given: Partial<Strings>): Strings {
  const entries = Object.entries(checkKeys(subject, given, Object.keys(ALL_STRINGS))).filter(
    ([, text]) => text !== undefined,
  );
  for (const [key, text] of entries) checkString(`${subject}.${key}`, text);
  // Or a translated countdown would end in English.
  const idleLastMessage = given.idleMessage ?? ALL_STRINGS.idleLastMessage;
  return Object.freeze({ ...ALL_STRINGS, idleLastMessage, ...Object.fromEntries(entries) });
}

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

/** What menus, drag and drop and split views say. */
const OVERLAY_STRINGS = {
  /** Names a menu that has no title. */
  menu: 'Menu',
  /** The menu item that picks something up, and the name of the choice of places that follows. */
  move: 'Move',
  /** Said of each of those places. */
  drop: 'Drop here',
  /** Names a split view's sidebar button. */
  sidebar: 'Sidebar',
};

export const ALL_STRINGS = { ...STRINGS, ...DETENT_STRINGS, ...OVERLAY_STRINGS };

export type Strings = Readonly<typeof STRINGS & Partial<typeof DETENT_STRINGS & typeof OVERLAY_STRINGS>>;

export function checkStrings(subject: string, given: Partial<Strings>): Strings {
  const entries = Object.entries(checkKeys(subject, given, Object.keys(ALL_STRINGS))).filter(
    ([, text]) => text !== undefined,
  );
  for (const [key, text] of entries) checkString(`${subject}.${key}`, text);
  return Object.freeze({ ...ALL_STRINGS, ...Object.fromEntries(entries) });
}

import { checkKeys, checkString } from '../core/checks.js';

/** What the library itself says, mostly to screen readers. */
export const STRINGS = {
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

export type Strings = Readonly<typeof STRINGS>;

export function checkStrings(subject: string, given: Partial<Strings>): Strings {
  const entries = Object.entries(checkKeys(subject, given, Object.keys(STRINGS))).filter(
    ([, text]) => text !== undefined,
  );
  for (const [key, text] of entries) checkString(`${subject}.${key}`, text);
  return Object.freeze({ ...STRINGS, ...Object.fromEntries(entries) });
}

import { checkInteger } from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import { checkLimit, checkText } from '../../foundation/core/limits.js';
import { option } from '../../foundation/core/options.js';

/** As many as a menu takes. */
const MOST_CHOICES = 1000;

function checkChoices(subject: string, titles: readonly string[]): readonly string[] {
  if (!Array.isArray(titles)) reject(subject, titles, 'an array of titles');
  checkLimit(`${subject}' length`, titles.length, MOST_CHOICES, 'Present a ListView with a SearchField instead.');
  return Object.freeze(
    Array.from(titles as readonly string[], (title, index) => checkText(`${subject}[${index}]`, title)),
  );
}

/** What a radio group and a picker share. */
export const CHOICE_OPTIONS = {
  /** The titles to choose from, at most 1,000. Default none. */
  choices: option<readonly string[]>([], checkChoices),
  /** Default −1: none is chosen. It becomes that if its choice is taken away. */
  selectedIndex: option(-1, (subject, index, owner) =>
    checkInteger(subject, index, -1, (owner as { choices: readonly string[] }).choices.length - 1),
  ),
};

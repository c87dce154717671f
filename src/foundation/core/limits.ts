import { checkString } from './checks.js';
import { VitrineError } from './errors.js';

/** Each is far above what an interface needs, and below where the browser gives out. docs/limits.md lists them. */
export const LIMITS = {
  text: 1_000_000,
  fieldText: 100_000,
  nesting: 256,
  screens: 1000,
  cards: 500,
  presentations: 128,
  dialogActions: 200,
  /** Of tabs, of a bar's buttons, of a row's swipe actions and of a keyboard's layouts. */
  barItems: 100,
};

/** `advice` says what to do instead. */
export function checkLimit(subject: string, count: number, limit: number, advice: string): void {
  if (count > limit) throw new VitrineError(`${subject} would be ${count}, but the most is ${limit}. ${advice}`);
}

export function checkText(subject: string, text: string): string {
  return checkLength(subject, text, LIMITS.text);
}

export function checkLength(subject: string, text: string, limit: number): string {
  checkLimit(
    `${subject}'s length`,
    checkString(subject, text).length,
    limit,
    'Show it in parts, as rows of a ListView.',
  );
  return text;
}

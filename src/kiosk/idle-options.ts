import { checkFunction, checkKeys, checkString } from '../foundation/core/checks.js';
import { inRange, option, type OptionValues } from '../foundation/core/options.js';
import type { Controller } from '../runtime/controllers/controller.js';

const ENGLISH = {
  /** Default "Are you still there?". */
  title: 'Are you still there?',
  /** On the button that carries on. */
  stay: 'I’m here',
  /** On the button that resets at once. */
  leave: 'Start over',
};

/** What the question says. */
export interface IdlePrompt extends Partial<Readonly<typeof ENGLISH>> {
  /** Under the title. It changes as the seconds count down. */
  readonly message?: string;
}

export const IDLE_OPTIONS = {
  /** How long nobody must have done anything before it asks, in milliseconds. Default 60,000. */
  timeout: option(60_000, inRange(1)),
  /** How long it then waits for an answer, in milliseconds. With 0 it resets without asking. Default 20,000. */
  countdown: option(20_000, inRange(0)),
  /** Gives the question's words, for the seconds that are left. Default English. */
  prompt: option<((seconds: number) => IdlePrompt) | null>(null, checkFunction),
  /** Makes the screen that waits for the next visitor. Any press takes it away. Default none. */
  attract: option<(() => Controller) | null>(null, checkFunction),
  /** While it returns true, as during a film or a payment, no time counts as idle. Default none. */
  isBusy: option<(() => boolean) | null>(null, checkFunction),
};

export interface IdleOptions extends Partial<OptionValues<typeof IDLE_OPTIONS>> {}

export function checkPrompt(prompt: IdlePrompt): IdlePrompt {
  const subject = 'resetWhenIdle: what prompt returned';
  const given = Object.entries(checkKeys(subject, prompt, [...Object.keys(ENGLISH), 'message']));
  return Object.fromEntries(
    given.flatMap(([key, text]) => (text === undefined ? [] : [[key, checkString(`${subject}.${key}`, text)]])),
  );
}

export function withEnglish(prompt: IdlePrompt | undefined, seconds: number): Required<IdlePrompt> {
  const message = `What you entered will be cleared in ${seconds} ${seconds === 1 ? 'second' : 'seconds'}.`;
  return { ...ENGLISH, message, ...prompt };
}

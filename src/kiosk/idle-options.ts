import type { Strings } from '../engine/semantics/strings.js';
import { checkFunction, checkKeys, checkString } from '../foundation/core/checks.js';
import { inRange, option, type OptionValues } from '../foundation/core/options.js';
import type { Controller } from '../runtime/controllers/controller.js';

/** What the question says. Each key replaces a word of `ui.strings`. */
export interface IdlePrompt {
  /** Default "Are you still there?". */
  title?: string;
  /** On the button that carries on. */
  stay?: string;
  /** On the button that resets at once. */
  leave?: string;
  /** Under the title. It changes as the seconds count down. */
  readonly message?: string;
}

export const IDLE_OPTIONS = {
  /** How long nobody must have done anything before it asks, in milliseconds. Default 60,000. */
  timeout: option(60_000, inRange(1)),
  /** How long it then waits for an answer, in milliseconds. With 0 it resets without asking. Default 20,000. */
  countdown: option(20_000, inRange(0)),
  /** Gives the question's words, for the seconds that are left. Default those of `ui.strings`. */
  prompt: option<((seconds: number) => IdlePrompt) | null>(null, checkFunction),
  /** Makes the screen that waits for the next visitor. Any press takes it away. Default none. */
  attract: option<(() => Controller) | null>(null, checkFunction),
  /** While it returns true, as during a film or a payment, no time counts as idle. Default none. */
  isBusy: option<(() => boolean) | null>(null, checkFunction),
};

export interface IdleOptions extends Partial<OptionValues<typeof IDLE_OPTIONS>> {}

export function checkPrompt(prompt: IdlePrompt): IdlePrompt {
  const subject = 'resetWhenIdle: what prompt returned';
  const given = Object.entries(checkKeys(subject, prompt, ['title', 'stay', 'leave', 'message']));
  return Object.fromEntries(
    given.flatMap(([key, text]) => (text === undefined ? [] : [[key, checkString(`${subject}.${key}`, text)]])),
  );
}

export function usualPrompt(strings: Strings, seconds: number): Required<IdlePrompt> {
  const template = seconds === 1 ? strings.idleLastMessage : strings.idleMessage;
  const message = template.replace(/\{seconds\}/g, String(seconds));
  return { title: strings.idleTitle, message, stay: strings.idleStay, leave: strings.idleLeave };
}

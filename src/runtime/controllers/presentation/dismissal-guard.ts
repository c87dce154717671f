import { guarded, report } from '../../../foundation/core/errors.js';
import type { DismissalReason, PresentationSettings } from './presentation-options.js';

export interface GuardHooks {
  readonly settings: Pick<PresentationSettings, 'shouldDismiss'>;
  locked(): boolean;
  allow(reason: DismissalReason, velocity: number | undefined): void;
  refuse(reason: DismissalReason): void;
}

/** Puts the user's request to dismiss to `shouldDismiss`, one question at a time. */
export class DismissalGuard {
  readonly #hooks: GuardHooks;
  #question: object | null = null;

  constructor(hooks: GuardHooks) {
    this.#hooks = hooks;
  }

  ask(reason: DismissalReason, velocity?: number): void {
    const hooks = this.#hooks;
    if (hooks.locked()) return hooks.refuse(reason);
    if (this.#question) return;
    const question = (this.#question = {});
    const hear = (allowed: boolean | undefined, speed?: number): void => {
      if (question !== this.#question) return;
      this.#question = null;
      if (allowed && !hooks.locked()) hooks.allow(reason, speed);
      else hooks.refuse(reason);
    };
    const answer = guarded(() => hooks.settings.shouldDismiss?.(reason) ?? true);
    if (typeof answer !== 'object') return hear(answer, velocity);
    Promise.resolve(answer).then(
      (late) => hear(late ?? true),
      (error: unknown) => {
        report(error);
        hear(false);
      },
    );
  }

  /** An answer that is still to come no longer counts. */
  forget(): void {
    this.#question = null;
  }
}

import { guarded, reportingOnce } from '../foundation/core/errors.js';
import { checkOptions, type OptionValues } from '../foundation/core/options.js';
import { ServiceKey, type ServiceHooks } from '../foundation/core/services.js';
import { sleepMark } from '../foundation/core/wall-clock.js';
import type { Presentation } from '../runtime/controllers/presentation/presentation.js';
import { checkRunning } from '../runtime/host/lookup.js';
import type { Vitrine } from '../runtime/host/vitrine.js';
import { presentAlertWith, type AlertHooks } from '../screens/dialogs/alert.js';
import type { Label } from '../views/text/label.js';
import { presentAttractScreen } from './attract-screen.js';
import { checkPrompt, IDLE_OPTIONS, usualPrompt, type IdleOptions, type IdlePrompt } from './idle-options.js';

interface Question {
  readonly abort: AbortController;
  message?: Label;
  seconds: number;
}

/** In milliseconds: the most that the first frame after a busy time counts for. The tab may have been hidden for a payment. */
const LONGEST_FRAME = 1000;

class IdleWatch implements ServiceHooks {
  readonly #ui: Vitrine;
  readonly #options: OptionValues<typeof IDLE_OPTIONS>;
  readonly #isBusy: () => boolean | undefined;
  /** Somebody has been here since the last reset. */
  #visited = false;
  #idleTime: number;
  /** Since the last input, the end of the last busy time or the start of the question. */
  #waited = 0;
  #wasBusy = false;
  #sleepMark = sleepMark();
  #question: Question | undefined;
  #attract: Presentation | undefined;

  constructor(ui: Vitrine, options: OptionValues<typeof IDLE_OPTIONS>) {
    this.#ui = ui;
    this.#options = options;
    this.#idleTime = NaN;
    this.#isBusy = reportingOnce(() => options.isBusy?.());
  }

  start(): void {
    this.#showAttract();
    // Without an attract screen there is no telling whether somebody has been here already.
    this.#visited = !this.#attract;
    this.#ui.on('frame', this.#onFrame).on('reset', this.#showAttract);
  }

  destroy(): void {
    this.#ui.off('frame', this.#onFrame).off('reset', this.#showAttract);
    this.#endQuestion();
    void this.#attract?.dismiss();
  }

  reset(): void {
    this.#endQuestion();
    this.#visited = false;
    this.#idleTime = 0;
    this.#waited = 0;
  }

  readonly #showAttract = (): void => {
    const { attract } = this.#options;
    this.#attract = attract ? presentAttractScreen(this.#ui, attract) : undefined;
  };

  readonly #onFrame = (ms: number): void => {
    const ui = this.#ui;
    const { timeout, countdown } = this.#options;
    // The Vitrine adds this frame's time only after the event.
    const isActive = ui.idleTime < this.#idleTime;
    const attracts = this.#attract?.state.startsWith('open') === true;
    const isBusy = this.#isBusy() === true;
    this.#idleTime = ui.idleTime + ms;
    this.#visited ||= isActive || (this.#attract !== undefined && !attracts);
    const elapsed = ms + this.#timeAsleep();
    const counted = this.#wasBusy ? Math.min(elapsed, LONGEST_FRAME) : elapsed;
    this.#wasBusy = isBusy;
    this.#waited = isBusy ? 0 : (isActive ? 0 : this.#waited) + counted;
    if (isBusy) this.#endQuestion();
    if (!this.#visited || attracts) this.#waited = 0;
    else if (this.#question) this.#countDown(this.#question, countdown - this.#waited);
    else if (this.#waited >= timeout + countdown) ui.reset();
    else if (this.#waited >= timeout) this.#ask();
  };

  /** Since the last call. Less than a long frame is only the two clocks' drift. */
  #timeAsleep(): number {
    const before = this.#sleepMark;
    this.#sleepMark = sleepMark();
    return this.#sleepMark - before > LONGEST_FRAME ? this.#sleepMark - before : 0;
  }

  #countDown(question: Question, left: number): void {
    if (left <= 0) return this.#ui.reset();
    const seconds = Math.ceil(left / 1000);
    if (seconds === question.seconds || !question.message || question.message.destroyed) return;
    question.seconds = seconds;
    question.message.text = this.#wordsFor(seconds).message;
  }

  #ask(): void {
    const ui = this.#ui;
    const { countdown } = this.#options;
    const question: Question = { abort: new AbortController(), seconds: Math.ceil(countdown / 1000) };
    const { title, message, stay, leave } = this.#wordsFor(question.seconds);
    this.#question = question;
    this.#waited = 0;
    const actions = [
      { id: 'leave', title: leave, role: 'destructive' },
      { id: 'stay', title: stay, role: 'cancel' },
    ] as const;
    const options = { title, message, actions, signal: question.abort.signal };
    const field = ui._editing;
    const hooks: AlertHooks = {
      onGroup: (group) => (question.message = group.message),
      onChoose: (choice) => {
        if (choice === 'stay' && field && !field.destroyed) ui.focused = field;
      },
    };
    void presentAlertWith(ui, options, hooks).then((choice) => {
      if (this.#question !== question) return;
      this.#question = undefined;
      if (choice === 'leave') ui.reset();
    });
  }

  #endQuestion(): void {
    this.#question?.abort.abort();
    this.#question = undefined;
  }

  /** A `prompt` that fails is reported, and must not keep the kiosk from resetting. */
  #wordsFor(seconds: number): Required<IdlePrompt> {
    const { prompt } = this.#options;
    const own = prompt && guarded(() => checkPrompt(prompt(seconds)));
    return { ...usualPrompt(this.#ui.strings, seconds), ...own };
  }
}

/**
 * Asks whether anybody is still there, counts down, and then calls `ui.reset()`. From now on every reset also
 * shows the attract screen. Returns a function that ends this.
 */
export function resetWhenIdle(ui: Vitrine, options: IdleOptions = {}): () => void {
  const { services } = checkRunning('resetWhenIdle', ui);
  const watch = new IdleWatch(ui, checkOptions('resetWhenIdle', IDLE_OPTIONS, options));
  // Each call has a watch of its own.
  const key = new ServiceKey<IdleWatch>();
  watch.start();
  services.set(key, watch);
  return () => services.remove(key);
}

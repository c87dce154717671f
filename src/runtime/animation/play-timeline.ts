import { Attached } from '../../foundation/core/attached.js';
import { checkBoolean, checkSignal } from '../../foundation/core/checks.js';
import { guarded, reject, VitrineError } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import { checkOptions, option, orNull, type OptionValues } from '../../foundation/core/options.js';
import type { Animation } from '../../foundation/physics/clock.js';
import { checkVitrine } from '../host/lookup.js';
import type { Vitrine } from '../host/vitrine.js';
import { requestFrame } from './animator.js';

/** What `playTimeline` uses of a timeline or a tween. Its times are in seconds. */
export interface Timeline {
  /** Must be true. */
  paused(): boolean;
  /** With its repeats. */
  totalDuration(): number;
  /** Negative once it has been reversed. */
  timeScale(): number;
  /** Where it is now. */
  totalTime(): number;
  /** Moves it there. */
  totalTime(time: number): unknown;
}

const TIMELINE_OPTIONS = {
  /** False jumps to the end, with the timeline's own callbacks. Default true. */
  animated: option(true, checkBoolean),
  /** Stops it where it is. Default none. */
  signal: option<AbortSignal | null>(null, orNull(checkSignal)),
};

export interface PlayTimelineOptions extends Partial<OptionValues<typeof TIMELINE_OPTIONS>> {}

/** In seconds: gsap gives a timeline that repeats for ever a duration above this. */
const ENDLESS = 1e7;

const players = new Attached<Timeline, (arrived: boolean) => void>();

/** The objects that its tweens write to, and for a Pixi point the node that it belongs to. */
function targetsOf(timeline: Timeline): { destroyed?: unknown }[] {
  const whole = timeline as unknown as Partial<gsap.core.Timeline>;
  const tweens = (whole.getChildren?.(true, true, false) ?? [timeline]) as gsap.core.Tween[];
  const targets = tweens.flatMap((tween) => tween.targets?.<{ _observer?: object }>() ?? []);
  return [...new Set(targets.map((target) => target._observer ?? target))];
}

/**
 * Plays a paused timeline on the Vitrine's clock, from where it is, or from its start if it has ended.
 * Resolves to true at its end, and to false if it is stopped, played again, or one of its targets is destroyed.
 */
export function playTimeline(ui: Vitrine, timeline: Timeline, options: PlayTimelineOptions = {}): Promise<boolean> {
  checkVitrine('playTimeline', ui);
  const { animated, signal } = checkOptions('playTimeline', TIMELINE_OPTIONS, options);
  if (typeof timeline?.totalTime !== 'function')
    reject('playTimeline: the timeline', timeline, 'a gsap timeline or tween');
  if (!timeline.paused())
    throw new VitrineError('playTimeline: the timeline is playing by itself. Make it with { paused: true }.');
  const targets = targetsOf(timeline);
  const isLost = (): boolean => !timeline.paused() || targets.some(({ destroyed }) => destroyed);
  if (signal?.aborted || isLost()) return Promise.resolve(false);
  // gsap takes a timeline that is killed off its parent.
  const isAlive = (): boolean => Boolean(Reflect.get(timeline, 'parent'));
  const isEndless = (): boolean => timeline.totalDuration() > ENDLESS;
  const end = (): number => (timeline.timeScale() < 0 ? 0 : timeline.totalDuration());
  const clock = ui._clock;

  return new Promise((resolve) => {
    let last = clock?.now ?? 0;
    const onAbort = (): void => stop(false);
    const stop = (arrived: boolean): void => {
      clock?.remove(player);
      ui.off('reset', onReset);
      signal?.removeEventListener('abort', onAbort);
      if (players.get(timeline) === stop) players.set(timeline, undefined);
      resolve(arrived);
    };
    const finish = (arrived: boolean): void => {
      stop(arrived);
      if (!isLost() && !isEndless()) guarded(() => timeline.totalTime(end()));
      requestFrame(ui);
    };
    const player: Animation = {
      tick(now) {
        if (isLost() || (wasAlive && !isAlive())) return stop(false);
        const time = clamp(
          timeline.totalTime() + ((now - last) / 1000) * timeline.timeScale(),
          0,
          timeline.totalDuration(),
        );
        last = now;
        // gsap rounds its times to a tenth of a microsecond.
        if (ui.reducedMotion || Math.abs(time - end()) < 1e-5) return finish(true);
        if (guarded(() => timeline.totalTime(time)) === undefined) stop(false);
        requestFrame(ui);
      },
      abandon: () => finish(false),
    };
    const onReset = (): void => {
      if (!isEndless()) finish(false);
    };
    ui.on('reset', onReset);
    players.get(timeline)?.(false);
    players.set(timeline, stop);
    signal?.addEventListener('abort', onAbort);
    if (timeline.totalTime() === end()) guarded(() => timeline.totalTime(timeline.totalDuration() - end()));
    const wasAlive = isAlive();
    if (!clock || !animated || ui.reducedMotion) finish(clock !== null);
    else clock.add(player);
  });
}

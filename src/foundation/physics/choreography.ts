import { gsap } from 'gsap';
import { clamp } from '../core/math.js';

export interface Cue<Pose> {
  /** The values that this cue moves, and where to. */
  readonly to: Partial<Pose>;
  /** The stretch of progress that it takes, within 0 to 1. */
  readonly during: readonly [start: number, end: number];
  /** A gsap ease. Linear by default. */
  readonly ease?: string | ((time: number) => number);
}

/** A pose as a pure function of progress: a paused gsap timeline that only scrubbing moves. */
export class Choreography<Pose extends Record<string, number>> {
  readonly #pose: Pose;
  #timeline: gsap.core.Timeline | null = null;

  /** Cues on the same value must be listed in order. */
  constructor(start: Pose, cues: readonly Cue<Pose>[]) {
    this.#pose = { ...start };
    outsideHostContext(() => (this.#timeline = buildTimeline(this.#pose, cues)));
  }

  /** The returned object is reused by the next call. */
  at(progress: number): Readonly<Pose> {
    const time = clamp(progress, 0, 1);
    // Scrubbing wakes gsap's ticker, so a pose at rest is not scrubbed again.
    if (this.#timeline && this.#timeline.time() !== time) outsideHostContext(() => this.#timeline!.time(time, true));
    return this.#pose;
  }

  destroy(): void {
    this.#timeline?.kill();
    this.#timeline = null;
  }
}

/** A context of the host's would revert our tweens with its own, also those that gsap makes as a timeline is scrubbed. */
function outsideHostContext(run: () => unknown): void {
  const hostContext = (gsap.context as () => gsap.Context | undefined)();
  if (hostContext) hostContext.ignore(run);
  else run();
}

function buildTimeline<Pose extends Record<string, number>>(
  pose: Pose,
  cues: readonly Cue<Pose>[],
): gsap.core.Timeline {
  const timeline = gsap.timeline({ paused: true });
  // Off the global timeline, the host cannot pause, clear or rescale it, and gsap does not retain it.
  gsap.globalTimeline.remove(timeline);
  const reached = { ...pose };
  for (const { to, during, ease = 'none' } of cues) {
    const from = Object.fromEntries(Object.keys(to).map((key) => [key, reached[key]]));
    const [start, end] = during;
    const isolated = { inherit: false, lazy: false, immediateRender: false, overwrite: false };
    timeline.fromTo(pose, from, { ...to, ...isolated, ease, duration: end - start }, start);
    Object.assign(reached, to);
  }
  return timeline;
}

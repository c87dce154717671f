import { clamp } from '../../foundation/core/math.js';
import { Choreography, type Cue } from '../../foundation/physics/choreography.js';
import { springEase, type Ease, type Timing } from '../../foundation/physics/timing.js';

/** When one view moves. */
export interface StaggerSlot {
  readonly delay: number;
  readonly ease?: Ease | undefined;
  /** Default the transition's. */
  readonly duration?: number | undefined;
}

/** Distance adds up to this many milliseconds, which it reaches at `FAR`. */
const DISTANCE_TIME = 175;
const FAR = 500;

const linear: Ease = (time) => time;

export function durationFor(baseline: number, distance: number): number {
  return baseline + (DISTANCE_TIME * Math.min(distance, FAR)) / FAR;
}

/**
 * Turns a transition's progress into each view's. If all move together, the progress itself is eased.
 * Otherwise it runs evenly, and scrubs a timeline on which each view has its own start, length and ease.
 */
export class Schedule {
  readonly timing: Timing;
  readonly #keys = new Map<StaggerSlot, string>();
  readonly #timeline: Choreography<Record<string, number>>;
  #pose: Readonly<Record<string, number>> = {};
  #overshoot = 0;

  /** `own` is one view's timing. A finger gets no eases, so that it is followed evenly. */
  constructor(own: Timing, slots: readonly StaggerSlot[], start: { appearing: boolean; interactive: boolean }) {
    const together = slots.every(({ delay, ease, duration }) => delay === 0 && !ease && duration === undefined);
    const endOf = ({ delay, duration = own.duration }: StaggerSlot): number => delay + Math.max(1, duration);
    const total = slots.reduce((most, slot) => Math.max(most, endOf(slot)), 1);
    const usual = own.ease ?? springEase(own.dampingRatio ?? 1);
    this.timing = together ? own : { duration: total, ease: linear };

    const cues = new Map<string, Cue<Record<string, number>>>();
    const eases = new Map<Ease, number>();
    for (const slot of slots) {
      const ease = together || start.interactive ? linear : (slot.ease ?? usual);
      if (!eases.has(ease)) eases.set(ease, eases.size);
      const key = `track${eases.get(ease)}at${slot.delay}to${endOf(slot)}`;
      const [first, last] = together ? [0, 1] : [slot.delay / total, endOf(slot) / total];
      this.#keys.set(slot, key);
      // On the way back the progress runs down, and an ease must still start where the motion does.
      const mirrored: Ease = (time) => 1 - ease(1 - time);
      const during = (start.appearing ? [first, last] : [1 - last, 1 - first]).map((time) => clamp(time, 0, 1)) as [
        number,
        number,
      ];
      cues.set(key, { to: { [key]: 1 }, during, ease: start.appearing ? ease : mirrored });
    }
    this.#timeline = new Choreography(Object.fromEntries([...cues.keys()].map((key) => [key, 0])), [...cues.values()]);
  }

  update(progress: number): void {
    this.#pose = this.#timeline.at(progress);
    this.#overshoot = progress - clamp(progress, 0, 1);
  }

  progressOf(slot: StaggerSlot): number {
    return this.#pose[this.#keys.get(slot)!]! + this.#overshoot;
  }

  destroy(): void {
    this.#timeline.destroy();
  }
}

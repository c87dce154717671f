import { AnimatedValue } from '../../../foundation/physics/animated-value.js';
import type { Clock, RunningTransition } from '../../../foundation/physics/clock.js';
import { Arrival } from '../../../foundation/physics/command.js';
import type { Spring } from '../../../foundation/physics/spring.js';
import type { Timing } from '../../../foundation/physics/timing.js';
import type { Appearance } from '../../../views/environment.js';

export interface TransitionOptions {
  /** With no clock, every drive arrives at once. */
  readonly clock: () => Clock | null;
  /** Default 0. */
  readonly start?: 0 | 1;
  /** False for one that only makes room, such as a bar that comes. A double tap may then repeat it. Default true. */
  readonly navigates?: boolean;
  readonly onProgress: () => void;
  /** Runs last in any call, so it may call commands. */
  readonly onAppearance: () => void;
}

export type Drive = ({ readonly spring: Spring; readonly delay?: number } | { readonly timing: () => Timing }) & {
  readonly animated?: boolean;
  /** In whole transitions per second. By default it keeps the velocity that it has. */
  readonly velocity?: number;
};

/** A progress from 0 to 1 that a spring or a finger drives. Either can take over from the other at any moment. */
export class Transition implements RunningTransition {
  readonly #options: TransitionOptions;
  readonly #value: AnimatedValue;
  #target: 0 | 1;
  #held = false;
  #abandoned = false;
  #appearance: Appearance;
  readonly #arrival = new Arrival();

  constructor(options: TransitionOptions) {
    this.#options = options;
    this.#target = options.start ?? 0;
    this.#appearance = this.#target === 1 ? 'appeared' : 'disappeared';
    this.#value = new AnimatedValue({
      value: this.#target,
      clock: options.clock,
      onChange: options.onProgress,
      onRest: (abandoned) => {
        this.#abandoned = abandoned;
        this.#arrival.settle(!abandoned);
        this.#enter(this.#target === 1 ? 'appeared' : 'disappeared');
      },
    });
  }

  /** A spring may carry it a little past 0 or 1. */
  get progress(): number {
    return this.#value.position;
  }

  /** In whole transitions per second. */
  get velocity(): number {
    return this.#value.velocity;
  }

  get target(): 0 | 1 {
    return this.#target;
  }

  /** A finger has it. */
  get held(): boolean {
    return this.#held;
  }

  /** Its clock went away on its last drive, so it jumped to its target. */
  get abandoned(): boolean {
    return this.#abandoned;
  }

  get running(): boolean {
    return this.#held || this.#value.moving;
  }

  get navigates(): boolean {
    return this.#options.navigates ?? true;
  }

  /** What is happening to the thing that it brings in. */
  get appearance(): Appearance {
    return this.#appearance;
  }

  /** Resolves to true on arrival, and to false as soon as it is sent the other way or destroyed. */
  driveTo(target: 0 | 1, drive: Drive): Promise<boolean> {
    const { animated = true, velocity } = drive;
    const onItsWay = target === this.#target && this.#value.moving;
    if (target !== this.#target) {
      this.#arrival.settle(false);
      this.#options.clock()?.onTransition?.(this);
    }
    this.#target = target;
    this.#held = false;
    this.#abandoned = false;
    const arrival = this.#arrival.wait();
    if (animated && onItsWay) return arrival;

    const { generation } = this.#arrival;
    if (!animated) this.#value.jump(target);
    // The jump ran listeners, and the latest request wins.
    if (generation !== this.#arrival.generation) return arrival;
    if ('timing' in drive) this.#value.time(target, drive.timing, animated ? velocity : 0);
    else this.#value.spring(target, drive.spring, { velocity, delay: drive.delay });
    // With nothing to animate it has arrived already, and a listener may have sent it off again.
    if (generation === this.#arrival.generation) this.#enter(target === 1 ? 'appearing' : 'disappearing');
    return arrival;
  }

  /** Stops it under a finger, until the next `driveTo`. */
  hold(): void {
    this.#value.stop();
    this.#held = true;
  }

  scrub(progress: number): void {
    if (!this.#held || progress === this.progress) return;
    this.#value.jump(progress);
    if (this.#appearance === 'disappeared') this.#enter('appearing');
    else if (this.#appearance === 'appeared') this.#enter('disappearing');
  }

  destroy(): void {
    this.#value.stop();
    this.#held = false;
    this.#arrival.settle(false);
  }

  #enter(appearance: Appearance): void {
    if (appearance === this.#appearance) return;
    this.#appearance = appearance;
    this.#options.onAppearance();
  }
}

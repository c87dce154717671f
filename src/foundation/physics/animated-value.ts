import type { Animation, Clock, RunningTransition } from './clock.js';
import { delayed, type Motion, type Simulation } from './simulation.js';
import { springTo, type Spring } from './spring.js';
import { timed, type Timing } from './timing.js';

export interface AnimatedValueOptions {
  readonly value?: number;
  /** How near its target a spring must stay to be done. The default suits values from 0 to 1. */
  readonly tolerance?: number;
  /** The clock to run on. With none, motion ends as soon as it starts. */
  readonly clock: () => Clock | null;
  /** The value's motion is a transition, which a double tap must not act across. Default none. */
  readonly transition?: Pick<RunningTransition, 'navigates'>;
  readonly onChange: (value: number) => void;
  /** Motion ran to its end, or was `abandoned` by its clock and jumped there. */
  readonly onRest?: (abandoned: boolean) => void;
}

/** A number that simulations move on the clock. New motion replaces the old and starts from its velocity. */
export class AnimatedValue implements Animation, Motion, RunningTransition {
  readonly #options: AnimatedValueOptions;
  #position: number;
  #velocity = 0;
  #run: { simulation: Simulation; clock: Clock; start: number; shown: number } | null = null;
  /** The value was stopped at `now`, with its position still that of `shown`: the clock had moved, but not yet told it. */
  #behind = { now: NaN, shown: 0 };

  constructor(options: AnimatedValueOptions) {
    this.#options = options;
    this.#position = options.value ?? 0;
  }

  get position(): number {
    return this.#position;
  }

  get velocity(): number {
    return this.#velocity;
  }

  get moving(): boolean {
    return this.#run !== null;
  }

  get running(): boolean {
    return this.moving;
  }

  get navigates(): boolean {
    return this.#options.transition?.navigates ?? false;
  }

  /** Where the value will rest. */
  get target(): number {
    return this.#run?.simulation.end ?? this.#position;
  }

  /** Milliseconds since the present motion began. */
  get elapsed(): number {
    return this.#run ? this.#run.clock.now - this.#run.start : 0;
  }

  /** Stops where it is. */
  stop(): void {
    if (this.#run) this.#behind = { now: this.#run.clock.now, shown: this.#run.shown };
    this.#run?.clock.remove(this);
    this.#run = null;
    this.#velocity = 0;
  }

  jump(position: number): void {
    this.stop();
    this.#moveTo(position);
  }

  spring(target: number, spring: Spring, options: { velocity?: number; delay?: number } = {}): void {
    const { velocity = this.#velocity, delay = 0 } = options;
    const start = { position: this.#position, velocity };
    const simulation = springTo(spring, start, target, this.#tolerance);
    this.run(delay > 0 ? delayed(simulation, delay) : simulation);
  }

  /** Moves as `timing` says. */
  time(target: number, timing: () => Timing, velocity = this.#velocity): void {
    this.run(timed(timing, { position: this.#position, velocity }, target, this.#tolerance));
  }

  run(simulation: Simulation): void {
    this.stop();
    const clock = this.#options.clock();
    if (!clock || simulation.isDone(0)) return this.#finish(simulation.end, false);
    // Or one that is sent elsewhere on every frame would never move.
    const start = this.#behind.now === clock.now ? this.#behind.shown : clock.now;
    this.#run = { simulation, clock, start, shown: start };
    this.#velocity = simulation.at(0).velocity;
    clock.add(this);
    if (this.#options.transition) clock.onTransition?.(this);
  }

  tick(now: number): void {
    if (!this.#run) return;
    const { simulation, start } = this.#run;
    this.#run.shown = now;
    if (simulation.isDone(now - start)) return this.#finish(simulation.end, false);
    const { position, velocity } = simulation.at(now - start);
    this.#velocity = velocity;
    this.#moveTo(position);
  }

  abandon(): void {
    this.#finish(this.target, true);
  }

  get #tolerance(): number {
    return this.#options.tolerance ?? 0.0005;
  }

  #finish(position: number, abandoned: boolean): void {
    this.jump(position);
    // `onChange` may have started something new.
    if (!this.#run) this.#options.onRest?.(abandoned);
  }

  #moveTo(position: number): void {
    if (position === this.#position) return;
    this.#position = position;
    this.#options.onChange(position);
  }
}

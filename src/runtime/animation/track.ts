import { VitrineError } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import type { Channel } from './channels.js';
import type { Curve, Sample } from './curves.js';

/** What one call asks of all its channels. */
export interface Request {
  curveFor(takesOver: boolean): Curve;
  /** One channel has arrived, or will not. */
  report(arrived: boolean): void;
}

/** One channel's way to its end. */
export class Track {
  readonly channel: Channel;
  readonly request: Request;
  /** On the clock. */
  readonly start: number;
  /** It will write nothing more. */
  over = false;
  /** `null` until it has begun. */
  curve: Curve | null = null;
  /** Keeps moving the channel until this one begins. */
  previous: Track | undefined;
  /** When a later track takes over, on the clock. */
  until = Infinity;

  // A number's three lie here rather than in the arrays, since thousands may be read in a frame.
  #end = 0;
  #offset = 0;
  #velocity = 0;
  #offsets: readonly number[] = [];
  #velocities: readonly number[] = [];
  #first: unknown;

  constructor(channel: Channel, request: Request, start: number) {
    this.channel = channel;
    this.request = request;
    this.start = start;
  }

  /** Sets out from where the channel is, with the velocity of the track before it at `time`. */
  begin(time: number): void {
    const { previous, channel } = this;
    const moving = previous?.curve && !previous.over ? previous : undefined;
    const velocities = moving ? moving.#velocitiesAt(Math.max(0, time - moving.start)) : [];
    this.previous = undefined;
    previous?.stop();
    this.#first = channel.holder[channel.key];
    const from = channel.color?.read() ?? [this.#first as number];
    this.#offsets = from.map((each, index) => each - channel.end[index]!);
    this.#velocities = from.map((_, index) => velocities[index] ?? 0);
    this.#end = channel.end[0]!;
    this.#offset = this.#offsets[0]!;
    this.#velocity = this.#velocities[0]!;
    const takesOver = this.#velocities.some(Boolean);
    this.curve = this.request.curveFor(takesOver);
    if (!takesOver && !this.#offsets.some(Boolean) && !this.curve.endless) this.finish(true);
  }

  advance(now: number): void {
    if (!this.curve) {
      if (now < this.start) return;
      this.begin(this.start);
      if (this.over) return;
    }
    const sample = this.curve!.at(now - this.start);
    if (sample.done) return this.finish(true);
    const { holder, key, color } = this.channel;
    if (color) {
      holder[key] = color.format(this.#componentsAt(sample));
      return;
    }
    const value = this.#end + this.#offset * sample.ofOffset + this.#velocity * sample.ofVelocity;
    try {
      holder[key] = value;
    } catch (error) {
      if (!(error instanceof VitrineError)) throw error;
      // A bounce may pass what a view accepts, such as a width of 0.
      holder[key] = clamp(value, this.#end + Math.min(0, this.#offset), this.#end + Math.max(0, this.#offset));
    }
  }

  /** Jumps to where it would rest. */
  finish(arrived: boolean): void {
    const { holder, key, value, owner } = this.channel;
    const { returns } = this.curve ?? this.request.curveFor(false);
    this.previous?.stop();
    if (this.over) return;
    this.over = true;
    try {
      if (!owner.destroyed && (this.curve || !returns)) holder[key] = returns ? this.#first : value;
    } finally {
      this.request.report(arrived);
    }
  }

  /** Stays where it is. */
  stop(): void {
    if (!this.over) this.request.report(false);
    this.over = true;
  }

  #componentsAt({ ofOffset, ofVelocity }: Sample): number[] {
    return this.channel.end.map(
      (end, index) => end + this.#offsets[index]! * ofOffset + this.#velocities[index]! * ofVelocity,
    );
  }

  #velocitiesAt(ms: number): number[] {
    const { rateOfOffset, rateOfVelocity } = this.curve!.at(ms);
    // An ease that has had no time has not moved yet, however steeply it starts.
    return this.#velocities.map((velocity, index) =>
      ms === 0 ? velocity : this.#offsets[index]! * rateOfOffset + velocity * rateOfVelocity,
    );
  }
}

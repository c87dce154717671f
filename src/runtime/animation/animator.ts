import { findLast } from '../../foundation/core/arrays.js';
import { guarded, report } from '../../foundation/core/errors.js';
import { ServiceKey, type ServiceHooks } from '../../foundation/core/services.js';
import type { Animation } from '../../foundation/physics/clock.js';
import type { Vitrine } from '../host/vitrine.js';
import type { Track } from './track.js';

/** What is animated may be a plain object, or lie behind a blur that is being kept. Pixi sees neither. */
export function requestFrame(ui: Vitrine): void {
  if (ui.stillScene) ui.invalidateBackdrop();
  else ui._environment.host?.requestRender();
}

/** Moves all the tracks of one Vitrine, as one animation of its clock. */
export class Animator implements Animation, ServiceHooks {
  readonly #ui: Vitrine;
  #tracks: Track[] = [];
  /** The latest track of each channel. */
  readonly #latest = new Map<object, Map<string, Track>>();
  /** The time that the channels show, which is behind the clock's until this has had its tick. */
  #shown = 0;

  constructor(ui: Vitrine) {
    this.#ui = ui;
  }

  /** The time that a new track counts from. */
  get now(): number {
    return this.#tracks.length > 0 ? this.#shown : (this.#ui._clock?.now ?? 0);
  }

  add(track: Track): void {
    const { holder, key } = track.channel;
    const { now } = this;
    const known = this.#latest.get(holder) ?? new Map<string, Track>();
    const before = known.get(key);
    this.#latest.set(holder, known.set(key, track));
    track.previous = before?.curve ? before : before?.previous;
    if (!before?.curve) before?.stop();
    if (track.previous) track.previous.until = track.start;
    this.#shown = now;
    this.#tracks.push(track);
    this.#ui._clock?.add(this);
    if (track.start <= now) track.begin(now);
  }

  tick(now: number): void {
    const tracks = this.#tracks;
    let ended = false;
    this.#shown = now;
    if (this.#ui.reducedMotion) this.#finish((track) => track.start <= now, true);
    for (let index = 0; index < tracks.length; index++) {
      const track = tracks[index]!;
      try {
        if (track.channel.owner.destroyed) track.stop();
        // One that is about to be taken over goes only as far as that moment.
        if (!track.over) track.advance(Math.min(now, track.until));
      } catch (error) {
        track.stop();
        report(error);
      }
      ended ||= track.over;
    }
    if (ended) this.#sweep();
    requestFrame(this.#ui);
  }

  reset(): void {
    this.#finish((track) => !track.request.curveFor(false).endless, false);
  }

  abandon(): void {
    this.#finish(() => true, false);
  }

  #finish(matches: (track: Track) => boolean, arrived: boolean): void {
    for (const track of this.#tracks.filter(matches)) guarded(() => track.finish(arrived));
    this.#sweep();
  }

  /** Leaves the clock now, rather than on its next tick, if no track is left. */
  restIfIdle(): void {
    if (!findLast(this.#tracks, ({ over }) => !over)) this.#sweep();
  }

  /** Lets go of the tracks that are over. */
  #sweep(): void {
    for (const track of this.#tracks) {
      const { holder, key } = track.channel;
      const known = track.over ? this.#latest.get(holder) : undefined;
      if (known?.get(key) !== track) continue;
      known.delete(key);
      if (known.size === 0) this.#latest.delete(holder);
    }
    this.#tracks = this.#tracks.filter(({ over }) => !over);
    if (this.#tracks.length === 0) this.#ui._clock?.remove(this);
  }
}

const ANIMATOR = new ServiceKey<Animator>();

export function animatorOf(ui: Vitrine): Animator {
  return ui._services.ensure(ANIMATOR, () => new Animator(ui));
}

import type { Container, PointData } from 'pixi.js';
import type { Clock } from '../../../foundation/physics/clock.js';
import type { Motion } from '../../../foundation/physics/simulation.js';
import { Playback, STILLNESS, type ScreenTransition } from '../transitions/screen-transition.js';
import { Transition } from '../transitions/transition.js';
import type { PullLook } from './pose.js';
import type { PresentationLayer } from './presentation-layer.js';
import { timingOf, type PresentationSettings } from './presentation-options.js';

export interface TransitionHooks {
  readonly settings: PresentationSettings;
  readonly layer: PresentationLayer;
  clock(): Clock | null;
  surface(): Container;
  usualTransition(): ScreenTransition | null;
  hidesBehind(): boolean;
  onProgress(): void;
  onAppearance(): void;
  tell(event: 'pullStart' | 'pullRelease' | 'pullEnd', ...outcome: boolean[]): void;
}

/** A presentation's way in and out: its progress, and what shows that in place of the style, if anything does. */
export class PresentationTransition {
  readonly transition: Transition;
  readonly #hooks: TransitionHooks;
  readonly #playback = new Playback();
  /** From a finger's first movement until it rests. */
  #pull: { look: PullLook | null; released: boolean } | null = null;
  #moving = false;

  constructor(hooks: TransitionHooks) {
    this.#hooks = hooks;
    this.transition = new Transition({
      clock: hooks.clock,
      onProgress: () => {
        this.#playback.update(this.transition.progress);
        hooks.onProgress();
      },
      onAppearance: () => {
        this.#followAppearance();
        hooks.onAppearance();
      },
    });
  }

  get pullLook(): PullLook | null {
    return this.#pull?.look ?? null;
  }

  /** A `transition` or a pull's look is showing. */
  get replaced(): boolean {
    return this.pullLook !== null || this.#playback.transition !== null;
  }

  /** The presentation cross-fades, as it does when the user asks for less motion. */
  get fades(): boolean | undefined {
    return this.#playback.transition?._fades;
  }

  /** The progress that the style should show. */
  get entry(): number {
    const stays = this.replaced && !this.#playback.transition?.keepsMotion;
    return stays ? 1 : this.transition.progress;
  }

  get motion(): Motion {
    return { position: this.transition.progress, velocity: this.transition.velocity };
  }

  driveTo(target: 0 | 1, drive: { animated?: boolean; velocity?: number; from?: Motion } = {}): Promise<boolean> {
    const { animated, from, velocity = from?.velocity } = drive;
    const { transition } = this;
    if (from) {
      transition.hold();
      transition.scrub(from.position);
      // That ran listeners, and the latest request wins.
      if (!transition.held) return Promise.resolve(false);
    }
    const pull = this.#pull;
    const releases = pull !== null && !pull.released;
    this.#playback.follow(null);
    const timing = this.#playback.timingOr(timingOf(this.#hooks.settings));
    const arrival = transition.driveTo(target, { timing, animated, velocity });
    if (releases && this.#pull === pull) {
      pull.released = true;
      this.#hooks.tell('pullRelease', target === 0);
    }
    return arrival;
  }

  /** `downward` says that it is the kind of drag that `pullToDismiss` gives a look to. */
  scrub(progress: number, at: PointData, downward: boolean): void {
    const { transition } = this;
    if (!transition.held || progress === transition.progress) return;
    const starts = this.#pull?.released ?? true;
    const look = this.#moving ? this.pullLook : downward ? this.#hooks.settings.pullToDismiss : null;
    this.#pull = { look, released: false };
    if (!this.#moving) this.#hooks.layer.content.frozen = look === 'snapshot';
    // The finger takes hold of what it sees, before that moves.
    if (!this.#moving) this.#start(false);
    this.#playback.follow(at);
    transition.scrub(progress);
    if (starts) this.#hooks.tell('pullStart');
  }

  destroy(): void {
    this.transition.destroy();
    this.#stop(true);
  }

  #followAppearance(): void {
    const { appearance } = this.transition;
    if (appearance === 'appeared' || appearance === 'disappeared') this.#stop(appearance === 'disappeared');
    else if (!this.#moving) this.#start(appearance === 'appearing');
  }

  #start(appearing: boolean): void {
    const { layer, surface, hidesBehind } = this.#hooks;
    this.#moving = true;
    const transition = this.#transitionToPlay();
    // A progress listener may have ended the presentation.
    if (!transition || this.pullLook || layer.destroyed) return;
    let lower: Container = layer;
    while (lower.parent) lower = lower.parent;
    const screens = { lower, upper: layer.panel, surface: surface(), overlay: layer.overlay, replaces: false };
    const context = { ...screens, appearing, interactive: this.#pull !== null, hidesLower: hidesBehind };
    this.#playback.start(transition, context, this.transition.progress);
  }

  #transitionToPlay(): ScreenTransition | null {
    const { settings, layer, usualTransition } = this.#hooks;
    if (!layer._environment.reducedMotion) return settings.transition ?? usualTransition();
    // What a finger moves follows it as ever.
    return this.#pull ? null : STILLNESS;
  }

  #stop(dismissed: boolean): void {
    const pull = this.#pull;
    this.#moving = false;
    this.#pull = null;
    this.#playback.end();
    this.#hooks.layer.content.frozen = false;
    if (pull && !pull.released) this.#hooks.tell('pullRelease', dismissed);
    if (pull) this.#hooks.tell('pullEnd', dismissed);
  }
}

import type { Container, PointData } from 'pixi.js';
import { guarded, reject } from '../../../foundation/core/errors.js';
import type { Timing } from '../../../foundation/physics/timing.js';
import type { View } from '../../../views/view.js';

/** Two screens, from the moment that they start to change places until they rest. */
export interface TransitionContext {
  /** What shows at progress 0: the screen further down a stack, or the whole stage under a presentation. */
  readonly lower: Container;
  /** What shows at progress 1. */
  readonly upper: Container;
  /** The part of `upper` that has its shape and background. */
  readonly surface: Container;
  /** An empty view over both, for what flies between them. */
  readonly overlay: View;
  /** Whether the transition starts towards `upper`. It may reverse later. */
  readonly appearing: boolean;
  /** Whether a finger starts it. */
  readonly interactive: boolean;
  /** Whether `lower` is a screen that `upper` takes the place of, rather than all that a presentation lies over. */
  readonly replaces: boolean;
  /** Whether `lower` will be out of sight at progress 1. Ask after layout. */
  hidesLower(): boolean;
  /** @internal The container applies the transition's `pose` in its layout, as a navigation stack does for its bars' sake. */
  readonly _appliesPoses?: boolean;
}

export interface TransitionRun {
  /** A spring may carry the progress a little past 0 and 1. */
  update(progress: number): void;
  /** The transition has come to rest at either end, or has been destroyed. Leave both screens as they were. */
  end?(): void;
  /** Where on the stage the finger is that scrubs it; `null` when that lets go. */
  follow?(at: PointData | null): void;
  /** Default the spring of whatever it moves. */
  readonly timing?: Timing;
}

/** Takes the place of the motion with which a screen comes and goes. */
export interface ScreenTransition {
  /** Called as two screens start to change places, either way. */
  begin(context: TransitionContext): TransitionRun;
  /** Whether the screen's usual motion goes on as well. Default false. */
  readonly keepsMotion?: boolean;
  /** Whether a pull downward takes the upper screen away. Default false. */
  readonly pulls?: boolean;
  /** Whether a pinch does. Default false. */
  readonly pinches?: boolean;
  /** @internal A presentation fades its panel meanwhile. */
  readonly _fades?: boolean;
}

/** Under reduced motion, the time that one screen takes to fade into another. */
export const CROSS_FADE: Timing = { duration: 200, ease: (time) => time * time * (3 - 2 * time) };

/** Keeps both screens still for that long. Whoever plays it fades them. */
export const STILLNESS: ScreenTransition = { begin: () => ({ update() {}, timing: CROSS_FADE }), _fades: true };

export function checkTransition(subject: string, transition: ScreenTransition | null): ScreenTransition | null {
  if (transition === null || typeof transition?.begin === 'function') return transition;
  return reject(subject, transition, 'a transition with a begin function, such as shiftTransition(), or null');
}

/** Plays one run at a time, and keeps its faults from its owner. */
export class Playback {
  #playing: { transition: ScreenTransition; run: TransitionRun | undefined } | null = null;

  get transition(): ScreenTransition | null {
    return this.#playing?.transition ?? null;
  }

  /** The run's timing, or `fallback`'s, for as long as it plays. */
  timingOr(fallback: Timing): () => Timing {
    return () => this.#playing?.run?.timing ?? fallback;
  }

  start(transition: ScreenTransition, context: TransitionContext, progress: number): void {
    this.end();
    const playing = (this.#playing = { transition, run: undefined as TransitionRun | undefined });
    const run = guarded(() => transition.begin(context));
    if (playing !== this.#playing) {
      guarded(() => run?.end?.());
      return;
    }
    playing.run = run;
    this.update(progress);
  }

  update(progress: number): void {
    guarded(() => this.#playing?.run?.update(progress));
  }

  follow(at: PointData | null): void {
    guarded(() => this.#playing?.run?.follow?.(at));
  }

  end(): void {
    const run = this.#playing?.run;
    this.#playing = null;
    guarded(() => run?.end?.());
  }
}

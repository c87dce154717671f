import { Container } from 'pixi.js';
import { isWithin } from '../../engine/pointers/pixi-events.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { checkBoolean, checkKeys, checkRange } from '../../foundation/core/checks.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import { isAnimated, type CommandOptions } from '../../foundation/physics/command.js';
import {
  checkTransition,
  Playback,
  type ScreenTransition,
} from '../../runtime/controllers/transitions/screen-transition.js';
import { Transition } from '../../runtime/controllers/transitions/transition.js';
import { View } from '../../views/view.js';
import { shiftTransition } from './shift-transition.js';

export interface ShiftBetweenOptions extends CommandOptions {
  /** Default `shiftTransition()`. */
  transition?: ScreenTransition;
  /** Starts it held at 0, for you to set `progress`. Default false. */
  interactive?: boolean;
}

/** A change from one container to another. */
export interface Shifting {
  /** From 0 to 1. Setting it takes hold of the change, until `finish` or `cancel`. */
  progress: number;
  /** Resolves to true at its end, and to false if it is cancelled, reversed or destroyed. */
  readonly done: Promise<boolean>;
  /** Lets it run to its end. */
  finish(): Promise<boolean>;
  /** Resolves to true once it is back at its start. */
  cancel(): Promise<boolean>;
}

/** Above what the user has added, and below presentations. */
const OVERLAY_Z = 2 ** 39;
const USUAL_TIMING = { duration: 500 };

/** The exchanges that each container is part of, from the earliest. */
const running = new WeakMap<Container, ContainerSwap[]>();

class ContainerSwap {
  readonly lower: Container;
  readonly upper: Container;
  readonly transition: Transition;
  readonly #overlay = new View({ label: 'Overlay', zIndex: OVERLAY_Z });
  readonly #playback = new Playback();
  /** Tells whoever asked last where it came to rest; `null` if it was cut short. */
  #tell: (end: 0 | 1 | null) => void = () => {};

  constructor(
    ui: View,
    [lower, upper]: readonly [Container, Container],
    style: ScreenTransition,
    interactive: boolean,
  ) {
    this.lower = lower;
    this.upper = upper;
    this.transition = new Transition({
      navigates: false,
      clock: () => ui._motionClock,
      onProgress: () => this.#playback.update(this.transition.progress),
      onAppearance: () => this.#endIfResting(),
    });
    lower.visible = upper.visible = true;
    for (const node of [lower, upper]) running.set(node, [...(running.get(node) ?? []), this]);
    for (const node of [lower, upper, this.#overlay]) node.once('destroyed', this.#cutShort);
    const overlay = ui._addPart(this.#overlay);
    const hidesLower = (): boolean => upper instanceof View && upper._isOpaque();
    const context = { lower, upper, surface: upper, overlay, appearing: true, interactive, replaces: true, hidesLower };
    this.#playback.start(style, context, 0);
  }

  /** Hands it to a caller who sees it as going to `end`. */
  request(end: 0 | 1): Shifting {
    const { transition } = this;
    this.#tell(null);
    let current = true;
    const rest = new Promise<0 | 1 | null>(
      (resolve) =>
        (this.#tell = (at) => {
          current = false;
          resolve(at);
        }),
    );
    const seen = (progress: number): number => (end === 1 ? progress : 1 - progress);
    const driveTo = (target: 0 | 1): Promise<boolean> => {
      if (current) this.drive(target, true);
      return rest.then((at) => at === target);
    };
    return {
      done: rest.then((at) => at === end),
      finish: () => driveTo(end),
      cancel: () => driveTo(end === 1 ? 0 : 1),
      get progress() {
        return seen(clamp(transition.progress, 0, 1));
      },
      set progress(progress) {
        checkRange('shiftBetween: progress', progress, -Infinity, Infinity);
        if (!current) return;
        transition.hold();
        transition.scrub(seen(clamp(progress, 0, 1)));
      },
    };
  }

  drive(target: 0 | 1, animated: boolean): void {
    void this.transition.driveTo(target, { timing: this.#playback.timingOr(USUAL_TIMING), animated });
    this.#endIfResting();
  }

  readonly #cutShort = (): void => this.#end(this.upper.destroyed ? 0 : this.transition.target, null);

  #endIfResting(): void {
    const { appearance, target } = this.transition;
    if (appearance === 'appeared' || appearance === 'disappeared') this.#end(target, target);
  }

  #end(at: 0 | 1, outcome: 0 | 1 | null): void {
    if (!running.get(this.lower)?.includes(this)) return;
    this.transition.destroy();
    this.#playback.end();
    const gone = at === 1 ? this.lower : this.upper;
    // A later change that shows it again has the last word.
    if (!gone.destroyed && lastOf(running.get(gone)!) === this) gone.visible = false;
    for (const node of [this.lower, this.upper])
      running.set(
        node,
        running.get(node)!.filter((other) => other !== this),
      );
    for (const node of [this.lower, this.upper, this.#overlay]) node.off('destroyed', this.#cutShort);
    this.#overlay.destroy();
    this.#tell(outcome);
  }
}

/** Shows `to` in place of `from`, flying their marked views. Both are on the stage; only their `visible` changes. */
export function shiftBetween(ui: View, from: Container, to: Container, options: ShiftBetweenOptions = {}): Shifting {
  const {
    transition = shiftTransition(),
    interactive = false,
    animated,
  } = checkKeys('shiftBetween: options', options, ['transition', 'interactive', 'animated']);
  if (!(ui instanceof View) || !ui._environment.host) reject('shiftBetween: the first argument', ui, 'a Vitrine');
  for (const [name, node] of Object.entries({ from, to }))
    if (!(node instanceof Container) || !node.parent)
      reject(`shiftBetween: ${name}`, node, 'a Pixi Container that has a parent');
  if (isWithin(from, to) || isWithin(to, from) || isWithin(ui, from) || isWithin(ui, to))
    throw new VitrineError('shiftBetween: neither container may hold the other, or the Vitrine.');
  checkTransition('shiftBetween: transition', transition ?? undefined!);
  const moves = isAnimated('shiftBetween', { animated });
  checkBoolean('shiftBetween: interactive', interactive);

  const swap =
    running.get(from)?.find(({ lower, upper }) => lower === to || upper === to) ??
    new ContainerSwap(ui, [from, to], transition, interactive);
  const end = swap.upper === to ? 1 : 0;
  const shifting = swap.request(end);
  if (interactive) swap.transition.hold();
  else swap.drive(end, moves);
  return shifting;
}

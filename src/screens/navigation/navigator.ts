import { findLastIndex, lastOf } from '../../foundation/core/arrays.js';
import { guarded } from '../../foundation/core/errors.js';
import type { Clock } from '../../foundation/physics/clock.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import type { Appearance } from '../../views/environment.js';
import { checkNavigationTransition, FADE, timingOf, type NavigationTransition } from './navigation-transition.js';
import { Operation } from './operation.js';
import { ScreenLayer } from './screen-layer.js';

/** Gets a change of the top screen, and returns the transition for it, or nothing for the usual one. */
export type TransitionPicker = (change: {
  readonly kind: 'push' | 'pop';
  readonly from: Controller;
  readonly to: Controller;
}) => NavigationTransition | null | undefined;

export interface NavigatorHooks {
  readonly clock: () => Clock | null;
  /** The user asks for less motion. */
  readonly calm?: () => boolean;
  readonly defaultTransition: () => NavigationTransition;
  readonly pickTransition?: TransitionPicker;
  /** Layers have moved. */
  readonly onProgress: () => void;
  /** The stack, the layers or an operation has changed, and the screens must be brought into step. */
  readonly onChange: () => void;
  readonly onStart: (operation: Operation) => void;
  readonly onEnd: (operation: Operation) => void;
}

export interface Request {
  readonly animated: boolean;
  readonly interactive: boolean;
  readonly transition: NavigationTransition | undefined;
}

/**
 * The state of a navigation stack: what it should be, which screens show, and the operation between the two.
 * Each shown screen has a progress of its own, so a request can come at any moment and nothing jumps.
 */
export class Navigator {
  stack: readonly Controller[] = [];
  /** From the bottom up. */
  layers: ScreenLayer[] = [];
  operation: Operation | null = null;
  readonly #hooks: NavigatorHooks;
  /** The transition that each screen was pushed with, which its pop reverses. */
  readonly #pushedWith = new WeakMap<Controller, NavigationTransition>();
  /** Calls into the user's code wait here until the state is whole. */
  readonly #outbox: (() => void)[] = [];
  #heldTowards: Controller | null = null;
  #busy = false;
  #changed = false;

  constructor(hooks: NavigatorHooks) {
    this.#hooks = hooks;
  }

  /** The screen that is coming to the front, or is there. */
  get front(): Controller | undefined {
    const { operation } = this;
    if (!operation?.interactive) return lastOf(this.stack);
    // While the operation is held, it counts as going on the way that it was.
    return this.#heldTowards ?? undefined;
  }

  /** The transition of the screen which is moving, or else of the one that a pop would take. */
  get topTransition(): NavigationTransition | undefined {
    const top = this.stack.length > 1 ? lastOf(this.stack) : undefined;
    return (
      this.operation?.plan.layer?.transition ?? (top && (this.#pushedWith.get(top) ?? this.#hooks.defaultTransition()))
    );
  }

  /** Every controller that must stay a child for now. */
  get needed(): Set<Controller> {
    const { before = [], after = [] } = this.operation?.plan ?? {};
    return new Set([...this.stack, ...before, ...after, ...this.layers.map((layer) => layer.controller)]);
  }

  appearanceOf(controller: Controller): Appearance {
    if (!this.layers.some((layer) => layer.controller === controller)) return 'disappeared';
    if (controller !== this.front) return 'disappearing';
    return this.layers.length > 1 ? 'appearing' : 'appeared';
  }

  /** Starts the way to the stack `after`, superseding what is running. An interactive one changes `stack` when it is let go. */
  request(after: readonly Controller[], { animated, interactive, transition }: Request): Operation {
    return this.#atomically(() => {
      this.#end(true);
      const before = this.stack;
      const { kind, layer } = this.#prepare(before, after, transition);
      if (layer && !interactive && layer.progress === Number(kind === 'pop') && this.#hooks.calm?.())
        layer.transition = FADE;
      const operation = new Operation({
        kind,
        before,
        after,
        layer,
        steer: (steered, finishes, velocity) => this.#atomically(() => this.#steer(steered, finishes, true, velocity)),
        onHold: () => (this.#heldTowards = lastOf(this.stack) ?? null),
      });
      this.operation = operation;
      this.#outbox.push(() => this.#hooks.onStart(operation));
      if (!interactive) this.#steer(operation, true, animated);
      else {
        operation.finishes = false;
        operation.hold();
        this.#heldTowards = operation.to;
      }
      return operation;
    });
  }

  /** Takes a screen out at once, as when it has been destroyed. */
  remove(controller: Controller): void {
    this.#atomically(() => {
      const rest = this.stack.filter((other) => other !== controller);
      if (rest.length === this.stack.length && !this.needed.has(controller)) return;
      this.#dropLayers((layer) => layer.controller === controller);
      this.request(rest, { animated: false, interactive: false, transition: undefined });
      this.#settle();
    });
  }

  /** Stops all motion and tells nobody. */
  abandon(): void {
    this.operation?.end(true);
    this.operation = null;
    this.#dropLayers(() => true);
  }

  destroy(): void {
    this.#atomically(() => {
      this.#end(true);
      this.#dropLayers(() => true);
    });
  }

  /** Makes sure that the new top screen has a layer, and says which layer the operation moves. */
  #prepare(
    before: readonly Controller[],
    after: readonly Controller[],
    named: NavigationTransition | undefined,
  ): { kind: Operation['kind']; layer: ScreenLayer | undefined } {
    const from = lastOf(before);
    const to = lastOf(after);
    if (!to) return { kind: from ? 'pop' : 'set', layer: undefined };
    const layerOf = (controller: Controller | undefined): ScreenLayer | undefined =>
      this.layers.find((layer) => layer.controller === controller);
    const shown = layerOf(to);
    const upper = this.layers.indexOf(layerOf(from)!);
    const lower = this.layers.indexOf(shown!);
    const pops = shown ? lower < upper : before.includes(to) && !after.includes(from!);
    if (!shown && pops) this.layers.unshift(this.#createLayer(to, 1));
    else if (!shown) this.layers.push(this.#createLayer(to, this.layers.length > 0 ? 0 : 1));
    layerOf(to)!.lineage = after;
    if (to === from) return { kind: 'set', layer: undefined };

    const layer = layerOf(pops ? from : to);
    const pick = (): NavigationTransition | undefined => {
      const picked = from && this.#hooks.pickTransition?.({ kind: pops ? 'pop' : 'push', from, to });
      return picked
        ? checkNavigationTransition('NavigationController: what transitionFor returned', picked)
        : undefined;
    };
    const transition = named ?? guarded(pick);
    if (!pops && !shown) {
      if (transition) this.#pushedWith.set(to, transition);
      else this.#pushedWith.delete(to);
    }
    // One that is in flight keeps its transition, or it would jump.
    if (layer && layer.progress === Number(pops)) {
      layer.transition = transition ?? this.#pushedWith.get(layer.controller) ?? this.#hooks.defaultTransition();
    }
    return { kind: pops ? 'pop' : 'push', layer: this.layers.length > 1 ? layer : undefined };
  }

  #createLayer(controller: Controller, start: 0 | 1): ScreenLayer {
    return new ScreenLayer(controller, this.#pushedWith.get(controller) ?? this.#hooks.defaultTransition(), start, {
      clock: this.#hooks.clock,
      onProgress: () => {
        this.#hooks.onProgress();
        if (!this.#busy) this.operation?.report();
      },
      onAppearance: () => this.#atomically(() => {}),
    });
  }

  #steer(operation: Operation, finishes: boolean, animated: boolean, velocity?: number): void {
    const { before, after, layer: moved, kind } = operation.plan;
    operation.finishes = finishes;
    this.stack = finishes ? after : before;
    const top = this.layers.findIndex((layer) => layer.controller === lastOf(this.stack));
    if (top < 0) return this.#dropLayers(() => true);
    this.layers[top]!.lineage = this.stack;
    this.layers.forEach((layer, index) => {
      const target = index === top ? 1 : index > top ? 0 : layer.entry.target;
      const timing = layer.playback.timingOr(timingOf(layer.transition));
      const speed = layer === moved && velocity !== undefined ? (kind === 'pop' ? -velocity : velocity) : undefined;
      void layer.entry.driveTo(index === 0 ? 1 : target, { timing, animated, velocity: speed });
    });
  }

  /** Drops the layers that have left or are covered, and ends the operation if that was all. */
  #settle(): void {
    const { operation } = this;
    if (operation?.interactive) return;
    const rests = ({ entry }: ScreenLayer, at: Appearance): boolean => entry.appearance === at && !entry.held;
    const covering = findLastIndex(this.layers, (layer) => rests(layer, 'appeared'));
    // Both ends of the operation keep their layers until it is over, since it may yet be cancelled.
    const front = this.layers.findIndex((layer) => layer.controller === lastOf(this.stack));
    const over =
      front === covering && this.layers.every((layer, index) => index <= front || rests(layer, 'disappeared'));
    const isEnd = ({ controller }: ScreenLayer): boolean =>
      controller === operation?.from || controller === operation?.to;
    const abandoned = this.layers.some(({ entry }) => entry.abandoned);
    this.#dropLayers((layer, index) => (index < covering || rests(layer, 'disappeared')) && (over || !isEnd(layer)));
    if (over) this.#end(abandoned);
  }

  #dropLayers(goes: (layer: ScreenLayer, index: number) => boolean): void {
    const leaving = this.layers.filter(goes);
    for (const layer of leaving) layer.destroy();
    this.layers = this.layers.filter((layer) => !leaving.includes(layer));
  }

  #end(superseded: boolean): void {
    const { operation } = this;
    if (!operation) return;
    this.operation = null;
    operation.end(superseded);
    this.#outbox.push(() => this.#hooks.onEnd(operation));
  }

  /** Changes the state, then tells everyone. A command from a listener joins the run that is under way. */
  #atomically<Result>(change: () => Result): Result {
    this.#changed = true;
    if (this.#busy) return change();
    this.#busy = true;
    const result = change();
    do {
      this.#changed = false;
      // Starts come before the life-cycle events, and ends after them.
      while (this.#outbox.length > 0) this.#outbox.shift()!();
      this.#settle();
      this.#hooks.onChange();
    } while (this.#changed || this.#outbox.length > 0);
    this.#busy = false;
    return result;
  }
}

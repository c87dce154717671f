import { reversed } from '../../foundation/core/arrays.js';
import type { Clock } from '../../foundation/physics/clock.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import { Playback, type ScreenTransition } from '../../runtime/controllers/transitions/screen-transition.js';
import { Transition } from '../../runtime/controllers/transitions/transition.js';
import type { View } from '../../views/view.js';
import type { NavigationTransition } from './navigation-transition.js';

/** A screen that is on show, with how far it has come in over the one below it. */
export class ScreenLayer {
  readonly controller: Controller;
  readonly entry: Transition;
  readonly playback = new Playback();
  transition: NavigationTransition;
  /** The stack up to this screen, as it was when the screen was last in it. */
  lineage: readonly Controller[] = [];
  /** The layer that `playback` brings it in over. */
  #over: ScreenLayer | undefined;

  constructor(controller: Controller, transition: NavigationTransition, start: 0 | 1, hooks: LayerHooks) {
    this.controller = controller;
    this.transition = transition;
    const onProgress = (): void => {
      this.playback.update(this.entry.progress);
      hooks.onProgress();
    };
    this.entry = new Transition({ ...hooks, onProgress, start });
  }

  get progress(): number {
    return Math.max(0, Math.min(1, this.entry.progress));
  }

  /** Plays its transition, if that has a `begin`, for as long as it lies over `below`. */
  playOver(below: ScreenLayer | undefined, overlay: View, posed: boolean): void {
    const { controller: upper, transition, entry, playback } = this;
    const over = transition.begin ? below : undefined;
    if (over === this.#over && (!over || playback.transition === transition)) return;
    this.#over = over;
    if (!over) return playback.end();
    const start = { appearing: this.progress < 0.5, interactive: entry.held };
    const screens = {
      lower: over.controller,
      upper,
      surface: upper,
      replaces: true,
      _appliesPoses: posed,
      hidesLower: () => upper._isOpaque(),
    };
    playback.start(transition as ScreenTransition, { ...screens, ...start, overlay }, entry.progress);
  }

  destroy(): void {
    this.entry.destroy();
    this.playback.end();
  }
}

/** `posed` says that the caller applies each transition's `pose`. */
export function playLayers(layers: readonly ScreenLayer[], overlay: View, posed = false): void {
  layers.forEach((layer, index) => layer.playOver(layers[index - 1], overlay, posed));
}

export interface LayerHooks {
  readonly clock: () => Clock | null;
  readonly onProgress: () => void;
  readonly onAppearance: () => void;
}

/** How much of the picture each layer is, from the bottom up. They add up to 1. */
export function layerWeights(progresses: readonly number[]): number[] {
  let left = 1;
  const fromTop = reversed(progresses).map((progress, index) => {
    const weight = index === progresses.length - 1 ? left : left * progress;
    left -= weight;
    return weight;
  });
  return reversed(fromTop);
}

import type { Controller } from '../controllers/controller.js';
import { Transition } from '../controllers/transition.js';
import type { Clock } from '../motion/clock.js';
import type { NavigationAnimator } from './animator.js';

/** A screen that is on show, with how far it has come in over the one below it. */
export class ScreenLayer {
  readonly controller: Controller;
  readonly transition: Transition;
  animator: NavigationAnimator;
  /** The stack up to this screen, as it was when the screen was last in it. */
  lineage: readonly Controller[] = [];

  constructor(controller: Controller, animator: NavigationAnimator, start: 0 | 1, hooks: LayerHooks) {
    this.controller = controller;
    this.animator = animator;
    this.transition = new Transition({ ...hooks, start });
  }

  get progress(): number {
    return Math.max(0, Math.min(1, this.transition.progress));
  }
}

export interface LayerHooks {
  readonly clock: () => Clock | null;
  readonly onProgress: () => void;
  readonly onAppearance: () => void;
}

/** How much of the picture each layer is, from the bottom up. They add up to 1. */
export function layerWeights(progresses: readonly number[]): number[] {
  let left = 1;
  const fromTop = progresses.toReversed().map((progress, index) => {
    const weight = index === progresses.length - 1 ? left : left * progress;
    left -= weight;
    return weight;
  });
  return fromTop.toReversed();
}

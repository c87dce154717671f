import type { Transition } from '../../runtime/controllers/transitions/transition.js';

const NAMES = {
  bar: { will: ['willDismissBar', 'willPresentBar'], did: ['didDismissBar', 'didPresentBar'] },
  popup: { will: ['willClose', 'willOpen'], did: ['didClose', 'didOpen'] },
} as const;

type Move = keyof typeof NAMES;
export type PopupMoveEvent = (typeof NAMES)[Move]['will' | 'did'][number];

/** Derives the will and did events from the targets, so that they stay in order whatever listeners do. */
export class PopupAnnouncer {
  readonly #emit: (event: PopupMoveEvent) => void;
  readonly #told: Record<Move, { target: 0 | 1; arrived: boolean }> = {
    bar: { target: 0, arrived: true },
    popup: { target: 0, arrived: true },
  };

  constructor(emit: (event: PopupMoveEvent) => void) {
    this.#emit = emit;
  }

  /** `targetOf` is asked afresh after each event. A popup closes before its bar goes, and opens after that comes. */
  announceStarts(targetOf: (move: Move) => 0 | 1): void {
    for (const [move, target] of [
      ['popup', 0],
      ['bar', 0],
      ['bar', 1],
      ['popup', 1],
    ] as const) {
      if (targetOf(move) !== target || this.#told[move].target === target) continue;
      this.#told[move] = { target, arrived: false };
      this.#emit(NAMES[move].will[target]);
    }
  }

  announceEnds(transitions: Record<Move, Transition>): void {
    for (const move of this.#told.bar.target === 0 ? (['popup', 'bar'] as const) : (['bar', 'popup'] as const)) {
      const told = this.#told[move];
      if (told.arrived || transitions[move].appearance !== (told.target === 1 ? 'appeared' : 'disappeared')) continue;
      told.arrived = true;
      this.#emit(NAMES[move].did[told.target]);
    }
  }
}

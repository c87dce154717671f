import type { Renderer } from 'pixi.js';

type Table = Record<string, unknown>;

/** Frames between two sweeps. */
const INTERVAL = 64;

/** Pixi keeps an empty entry for every string that it has ever drawn, and for every text node. This deletes them. */
export class TextKeySweeper {
  readonly #renderer: Renderer;
  #frames = 0;

  constructor(renderer: Renderer) {
    this.#renderer = renderer;
  }

  /** Call after each render. */
  tick(): void {
    if (++this.#frames < INTERVAL) return;
    this.#frames = 0;
    const { canvasText, renderPipes } = this.#renderer as unknown as {
      canvasText?: { _activeTextures?: Table };
      renderPipes: { text?: { _managedTexts?: { items: Table } } };
    };
    for (const table of [canvasText?._activeTextures, renderPipes.text?._managedTexts?.items])
      for (const key in table) if (table[key] === null) delete table[key];
  }
}

import type { Renderer } from 'pixi.js';

type Table = Record<string, unknown>;

/** Frames between two sweeps. */
const INTERVAL = 64;

/** Pixi keeps an empty entry for every string, text node, buffer and texture that it has ever drawn. This deletes them. */
export class DeadKeySweeper {
  readonly #renderer: Renderer;
  #frames = 0;

  constructor(renderer: Renderer) {
    this.#renderer = renderer;
  }

  /** Call after each render. */
  tick(): void {
    if (++this.#frames < INTERVAL) return;
    this.#frames = 0;
    const { canvasText, gc } = this.#renderer as unknown as {
      canvasText?: { _activeTextures?: Table };
      gc?: { _managedResourceHashes?: { context: Record<string, Table>; hash: string }[] };
    };
    sweep(canvasText?._activeTextures);
    for (const { context, hash } of gc?._managedResourceHashes ?? []) sweep(context[hash]);
  }
}

function sweep(table: Table | undefined): void {
  for (const key in table) if (table[key] === null) delete table[key];
}

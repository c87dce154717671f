import { hold, type Holding } from './image-budget.js';
import type { Demand } from './turns.js';

/** A picture's compressed bytes. If they can be fetched again, they count towards the budget, which may take them. */
export class ImageFile implements Holding {
  readonly bytes: number;

  #blob: Blob | undefined;
  readonly #fetchAgain: ((demand: Demand) => Promise<Blob>) | undefined;

  constructor(blob: Blob, fetchAgain?: (demand: Demand) => Promise<Blob>) {
    this.bytes = blob.size;
    this.#blob = blob;
    this.#fetchAgain = fetchAgain;
  }

  async read(demand: Demand): Promise<Blob> {
    const blob = this.#blob ?? (await this.#fetchAgain!(demand));
    this.#blob = blob;
    if (this.#fetchAgain) hold(this);
    return blob;
  }

  free(): void {
    this.#blob = undefined;
  }
}

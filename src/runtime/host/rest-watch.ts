import type { Container } from 'pixi.js';
import { boundsIn } from '../../engine/semantics/semantics-tree.js';
import { isEqual } from '../../foundation/core/equality.js';
import type { Rect } from '../../foundation/layout/geometry.js';

/** In milliseconds: a node that has stood still for this long has arrived. */
const STILL = 150;
/** In milliseconds: longer than any transition. A node that still moves then may never stop. */
const PATIENCE = 1000;

/** Tells when one node has come to rest. The whole Vitrine may never do so, since an animation can be endless. */
export class RestWatch {
  rests = true;

  #rect: Rect | undefined;
  #still = 0;
  #waited = 0;

  /** Something has happened that may set the node moving. */
  disturb(): void {
    this.#still = 0;
    this.#waited = 0;
    this.rests = false;
  }

  /** Call on every frame. With no `node`, it only waits. */
  update(ms: number, node: Container | null, vitrine: { settled(): boolean; dragging(): boolean }): void {
    const settled = vitrine.settled();
    if (settled || vitrine.dragging()) {
      this.disturb();
      this.rests = settled;
      return;
    }
    const rect = node ? boundsIn(node) : undefined;
    this.#still = isEqual(rect, this.#rect) ? this.#still + ms : 0;
    this.#waited += ms;
    this.#rect = rect;
    this.rests = this.#still >= STILL || this.#waited >= PATIENCE;
  }
}

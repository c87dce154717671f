import { Controller, frontControllers } from '../controllers/controller.js';
import { mainScrollable, type Scrollable } from '../views/scrollable.js';

/** A list must go this far one way to count as being read onward, or back. */
const TRAVEL = 24;

/** Tells from the main scroll view on show whether the bars should be small. */
export class ScrollWatch {
  #list: Scrollable | null = null;
  #offset = 0;
  #run = 0;

  /** Call on every frame. Returns true to minimise, false to expand, and `null` to leave them. */
  poll(content: unknown): boolean | null {
    const list = content instanceof Controller ? mainScrollable(frontControllers(content).at(-1)!) : null;
    // A bounce back from the end is not a wish to go back.
    const offset = list ? Math.max(0, Math.min(list.offset, list.maxOffset)) : 0;
    const [changed, moved] = [list !== this.#list, offset - this.#offset];
    [this.#list, this.#offset] = [list, offset];
    if (changed) return ((this.#run = 0), false);
    if (moved === 0) return null;
    this.#run = moved * this.#run > 0 ? this.#run + moved : moved;
    return offset === 0 || this.#run <= -TRAVEL ? false : this.#run >= TRAVEL || null;
  }
}

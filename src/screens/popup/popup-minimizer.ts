import { lastOf } from '../../foundation/core/arrays.js';
import { clamp } from '../../foundation/core/math.js';
import type { Clock } from '../../foundation/physics/clock.js';
import { springFromSettlingTime } from '../../foundation/physics/spring.js';
import { frontControllers } from '../../runtime/controllers/containment.js';
import { Controller } from '../../runtime/controllers/controller.js';
import { Transition } from '../../runtime/controllers/transitions/transition.js';
import { mainScrollable, type Scrollable } from '../../views/scroll/scrollable.js';

const SPRING = springFromSettlingTime(400);
/** A list must go this far one way to count as being read onward, or back. */
const TRAVEL = 24;

/** Moves the bar down beside a minimised tab bar and back, and tells from scrolling when it should. */
export class PopupMinimizer {
  readonly #transition: Transition;
  #list: Scrollable | null = null;
  #offset = 0;
  #run = 0;

  constructor(clock: () => Clock | null, onProgress: () => void) {
    this.#transition = new Transition({ clock, navigates: false, onProgress, onAppearance() {} });
  }

  get minimized(): boolean {
    return this.#transition.target === 1;
  }

  get progress(): number {
    return clamp(this.#transition.progress, 0, 1);
  }

  moveTo(minimized: boolean, animated = true): void {
    void this.#transition.driveTo(minimized ? 1 : 0, { spring: SPRING, animated });
  }

  /** Call on every frame. Returns true to minimise, false to expand, and `null` to leave the bars as they are. */
  requestOf(content: unknown): boolean | null {
    const list = content instanceof Controller ? mainScrollable(lastOf(frontControllers(content))!) : null;
    // A bounce back from the end is not a request to go back.
    const offset = list ? clamp(list.offset, 0, list.maxOffset) : 0;
    const changed = list !== this.#list;
    const moved = offset - this.#offset;
    this.#list = list;
    this.#offset = offset;
    if (changed) {
      this.#run = 0;
      return false;
    }
    if (moved === 0) return null;
    this.#run = moved * this.#run > 0 ? this.#run + moved : moved;
    return offset === 0 || this.#run <= -TRAVEL ? false : this.#run >= TRAVEL || null;
  }

  destroy(): void {
    this.#transition.destroy();
  }
}

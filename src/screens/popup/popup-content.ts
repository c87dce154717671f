import { checkUnused, type Controller } from '../../runtime/controllers/controller.js';
import { release, take, type Held, type Source } from '../../views/lifetime/ownership.js';
import { checkItem } from './model/popup-items.js';

/** Knows which controller is behind the bar, and destroys those that factories made once they have left. */
export class PopupContent {
  current: Controller | null = null;
  /** The last that was presented, for the events of its leaving. */
  last: Controller | null = null;
  /** The current controller, and those that have yet to leave the card. */
  readonly #held = new Set<Held<Controller>>();

  /** Throws, with nothing changed, unless `container` can show the screen. A controller that is `leaving` may come back. */
  take(screen: Source<Controller>, container: Controller, leaving: boolean): Controller | null {
    const comesBack = (controller: Controller): boolean =>
      leaving && controller !== null && controller === this.current;
    const held = take(container, screen, (controller, what) => {
      if (!comesBack(controller)) checkUnused(`presentBar: ${what}`, controller, container);
      checkItem('Controller: popupItem', controller.popupItem);
    });
    if (!held) return null;
    if (!comesBack(held.node)) held.node._lifeCycle.setOwn('disappeared');
    this.#held.add(held);
    return (this.current = this.last = held.node);
  }

  /** The current controller is being taken elsewhere. */
  disown(): void {
    for (const held of this.#held) if (held.node === this.current) this.#held.delete(held);
  }

  /** Lets go of those that have left `holder`. */
  sweep(holder: unknown): void {
    for (const held of this.#held) {
      if (held.node === this.current || held.node.parent === holder) continue;
      this.#held.delete(held);
      release(held);
    }
  }
}

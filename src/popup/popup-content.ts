import { checkUnused, type Controller } from '../controllers/controller.js';
import { checkItem } from './model/popup-items.js';

/** Knows which controller is behind the bar, and destroys those that factories made once they have left. */
export class PopupContent {
  current: Controller | null = null;
  /** The last that was presented, for the events of its leaving. */
  last: Controller | null = null;
  readonly #made = new Set<Controller>();

  /** Throws, with nothing changed, unless `container` can show it. One that is `leaving` may come back. */
  take(screen: Controller | (() => Controller), container: Controller, leaving: boolean): Controller {
    const isFactory = typeof screen === 'function';
    const controller = isFactory ? screen() : screen;
    const turnsRound = leaving && controller !== null && controller === this.current;
    const subject = isFactory ? 'what the factory made' : 'the controller';
    if (!turnsRound) checkUnused(`presentBar: ${subject}`, controller, container);
    checkItem('Controller: popupItem', controller.popupItem);
    if (container.destroyed) return controller;
    if (isFactory) this.#made.add(controller);
    this.current = this.last = controller;
    if (!turnsRound) controller._lifeCycle.setOwn('disappeared');
    return controller;
  }

  /** The current one is being taken elsewhere. */
  disown(): void {
    if (this.current) this.#made.delete(this.current);
  }

  /** Destroys what was made, and has left `holder` for nowhere. */
  sweep(holder: unknown): void {
    for (const controller of this.#made) {
      if (controller === this.current || controller.parent === holder) continue;
      this.#made.delete(controller);
      if (!controller.parent) controller.destroy({ children: true });
    }
  }
}

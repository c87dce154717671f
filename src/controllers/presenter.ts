import { reject, VitrineError } from '../core/errors.js';
import { isWithin } from '../input/pixi-events.js';
import { isAnimated } from '../motion/command.js';
import type { View } from '../views/view.js';
import { checkUnused, Controller, frontControllers } from './controller.js';
import type { Recession } from './pose.js';
import { Presentation, type PresentationOwner } from './presentation.js';
import type { Presenting, PresentRequest } from './presenting.js';
import type { RootStage } from './root-stage.js';

interface Entry {
  readonly presentation: Presentation;
  readonly controller: Controller;
  readonly container: View;
  readonly from: View;
  /** A factory made the controller, so it is ours to destroy. */
  owned: boolean;
}

const MOST_PRESENTATIONS = 128;
/** Above whatever else is in a container. */
const LOWEST_Z = 2 ** 40;

const isOpen = ({ presentation: { state } }: Entry): boolean => state === 'opening' || state === 'open';

/** All that one Vitrine presents, in order. It knows no style. */
export class Presenter implements Presenting, PresentationOwner {
  readonly #ui: View;
  readonly #stage: RootStage;
  #entries: readonly Entry[] = [];
  #count = 0;
  #covers = false;

  constructor(ui: View, stage: RootStage) {
    this.#ui = ui;
    this.#stage = stage;
  }

  /** An opaque presentation hides the whole Vitrine. */
  get covers(): boolean {
    return this.#covers && this.#entries.length > 0;
  }

  present<Made extends Presentation>({ screen, style, options, from }: PresentRequest<Made>): Made {
    const animated = isAnimated('present', options);
    if (typeof style?.createPresentation !== 'function')
      reject('present: the style', style, 'a style, such as sheet()');
    if (this.#entries.filter(isOpen).length >= MOST_PRESENTATIONS)
      throw new VitrineError(`present: ${MOST_PRESENTATIONS} presentations are open, which is the most. Dismiss one.`);
    const fresh = typeof screen === 'function';
    const controller = (fresh ? screen() : screen) as Controller;
    const previous = this.#entries.find((entry) => entry.controller === controller && !isOpen(entry));
    const container = (style.coversTabBar === false && this.#tabFor(from)) || this.#ui;
    if (!previous)
      checkUnused(fresh ? 'present: what the factory made' : 'present: the controller', controller, container);

    let presentation: Made;
    try {
      const context = { controller, container, previous: previous?.presentation ?? null, _owner: this };
      presentation = style.createPresentation(context);
      if (!(presentation instanceof Presentation))
        reject('present: what the style made', presentation, 'a Presentation');
    } catch (error) {
      if (fresh && !previous) controller.destroy({ children: true });
      throw error;
    }
    this.#start({ presentation, controller, container, from, owned: previous?.owned ?? fresh }, previous, animated);
    return presentation;
  }

  presentedBy(view: View): Presentation | undefined {
    return this.#entries.find((entry) => entry.from === view && isOpen(entry))?.presentation;
  }

  willClose(presentation: Presentation, animated: boolean): void {
    const index = this.#entries.findIndex((entry) => entry.presentation === presentation);
    const { container } = this.#entries[index] ?? {};
    if (!container) return;
    // What another tab shows is beside it, not above it.
    const above = this.#entries
      .slice(index + 1)
      .filter((entry) => isWithin(container, entry.container) || isWithin(entry.container, presentation._layer));
    for (const entry of above.toReversed())
      void entry.presentation._close({ reason: 'parent', value: undefined }, { animated });
  }

  changed(presentation: Presentation): void {
    const entry = this.#entries.find((each) => each.presentation === presentation);
    entry?.controller._lifeCycle.setOwn(presentation._appearance);
  }

  finished(presentation: Presentation): void {
    const entry = this.#entries.find((each) => each.presentation === presentation);
    if (!entry) return;
    const { controller, container, owned } = entry;
    this.#entries = this.#entries.filter((other) => other !== entry);
    container._node.invalidateArrangement();
    if (controller.parent !== presentation._layer.content) return;
    controller.removeFromParent();
    if (owned && !controller.parent) controller.destroy({ children: true });
  }

  destroy(): void {
    for (const { presentation } of this.#entries.toReversed()) presentation._end('destroyed');
  }

  #start(entry: Entry, previous: Entry | undefined, animated: boolean): void {
    const { presentation, controller, container } = entry;
    this.#entries = [...this.#entries, entry];
    container._arrangeOverlay ??= () => this.#arrange(container);
    presentation._layer.zIndex = LOWEST_Z + this.#count++;
    // A controller that turns round changes its layer without hearing of it.
    controller._lifeCycle.defer(() => {
      if (previous) previous.owned = false;
      const motion = previous?.presentation._motion;
      previous?.presentation._end('code');
      container._addPart(presentation._layer);
      presentation._attach();
      controller._lifeCycle.setOwn('disappeared');
      void presentation._open({ animated, from: motion });
    });
  }

  /** The tab that `from` is in, or else the one that is in front. */
  #tabFor(from: View): Controller | undefined {
    const top = this.#entries.findLast((entry) => entry.container === this.#ui && isOpen(entry))?.controller;
    const start = from instanceof Controller && (!top || isWithin(from, top)) ? from : (top ?? this.#stage.slot.node);
    if (!(start instanceof Controller)) return undefined;
    const line = frontControllers(start).toReversed();
    for (let outer = start.parentController; outer; outer = outer.parentController) line.push(outer);
    return line.find((controller) => controller.parentController?._hasTabBar());
  }

  /** Poses each presentation in `container`, and then, from the top down, what they do to those behind them. */
  #arrange(container: View): void {
    const shown = (): Presentation[] =>
      this.#entries.filter((entry) => entry.container === container).map((entry) => entry.presentation);
    for (const presentation of shown()) presentation._layOut();
    let [hiddenFrom, amount, highest] = [Infinity, 0, 0];
    let rootRecession: Recession | undefined;
    /** From here down, a panel that has receded all the way hides every other that has. */
    let recededFrom = Infinity;
    for (const { _layer: layer } of shown().toReversed()) {
      const { frame, recession, hidesFrom = Infinity } = layer.pose;
      layer.recede(amount, highest);
      layer.renderable = hiddenFrom > 0;
      layer.panel.renderable = frame.y < recededFrom && frame.y - layer.panel.pivot.y < hiddenFrom;
      if (amount === 0) hiddenFrom = Math.min(hiddenFrom, hidesFrom);
      else if (amount === 1 && hidesFrom < Infinity) recededFrom = Math.min(recededFrom, frame.y);
      if (recession && recession.amount > amount) [amount, highest] = [recession.amount, recession.top ?? 0];
      if (recession && recession.top !== null && recession.amount > (rootRecession?.amount ?? 0))
        rootRecession = recession;
    }
    if (container !== this.#ui) return;
    this.#covers = hiddenFrom <= 0;
    this.#stage.show(rootRecession, hiddenFrom);
  }
}

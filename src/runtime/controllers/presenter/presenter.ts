import { isWithin } from '../../../engine/pointers/pixi-events.js';
import { findLast, reversed } from '../../../foundation/core/arrays.js';
import { reject, VitrineError } from '../../../foundation/core/errors.js';
import { checkLimit, LIMITS } from '../../../foundation/core/limits.js';
import { adoptClassFields } from '../../../foundation/core/live-options.js';
import { isAnimated } from '../../../foundation/physics/command.js';
import { giveFeedback } from '../../../views/controls/feedback.js';
import type { Appearance } from '../../../views/environment.js';
import { release, take, type Held, type Source } from '../../../views/lifetime/ownership.js';
import type { View } from '../../../views/view.js';
import { delegateOf } from '../container-delegate.js';
import { backActionsOf, frontControllers, SCREEN_QUERIES, visibleControllers } from '../containment.js';
import { checkUnused, Controller, type StatusBarStyle } from '../controller.js';
import type { BackAction } from '../presentation/presentation-types.js';
import { Presentation, type PresentationOwner } from '../presentation/presentation.js';
import type { Presenting, PresentRequest } from '../presentation/presenting.js';
import { lesserOf, updateAppearances } from '../transitions/life-cycle.js';
import { stackLayers } from './layer-stack.js';
import type { RootStage } from './root-stage.js';

export interface PresentationRecord {
  readonly presentation: Presentation;
  readonly container: View;
  readonly from: View;
  readonly bound: boolean;
  held: Held<Controller>;
  /** During a dismissal from below: which presentations stay, as another binding's or as presented meanwhile. */
  spares?: (other: PresentationRecord) => boolean;
}

/** Above whatever else is in a container. */
const LOWEST_Z = 2 ** 40;
/** What happens to a screen as another that hides it does this. */
const BEHIND: Record<Appearance, Appearance> = {
  appearing: 'disappearing',
  appeared: 'disappeared',
  disappearing: 'appearing',
  disappeared: 'appeared',
};

const isOpen = ({ presentation }: PresentationRecord): boolean => presentation._stays;

/** All that one Vitrine presents, in order. It knows no style. */
export class Presenter implements Presenting, PresentationOwner {
  readonly screens = SCREEN_QUERIES;
  overlay: Presenting['overlay'];
  readonly #ui: View;
  readonly #stage: RootStage;
  #records: readonly PresentationRecord[] = [];
  #count = 0;
  #covers = false;

  constructor(ui: View, stage: RootStage) {
    this.#ui = ui;
    this.#stage = stage;
  }

  /** An opaque presentation hides the whole Vitrine. */
  get covers(): boolean {
    return this.#covers && this.#records.length > 0;
  }

  /** The `statusBar` of the topmost screen that sets one. Black behind a receded screen asks for light. */
  get statusBar(): StatusBarStyle | null {
    const styleOf = (screen: unknown): StatusBarStyle | null | undefined =>
      screen instanceof Controller ? findLast(visibleControllers(screen), (each) => each.statusBar)?.statusBar : null;
    for (const { presentation, container } of reversed(this.#records)) {
      if (presentation._layer.background) return 'light';
      const shows = presentation._stays && container.visible;
      const style = shows ? styleOf(presentation._front) : null;
      if (style || (shows && presentation._hidesBehind)) return style ?? null;
    }
    return this.#stage.blackens ? 'light' : (styleOf(this.#stage.slot.node) ?? null);
  }

  present<Made extends Presentation>({ screen, style, options, from, bound = false }: PresentRequest<Made>): Made {
    const animated = isAnimated('present', options);
    if (typeof style?.createPresentation !== 'function')
      reject('present: the style', style, 'a style, such as sheet()');
    checkLimit(
      'present: the number of presentations',
      this.#records.filter(isOpen).length + 1,
      LIMITS.presentations,
      'Dismiss one.',
    );
    const holderOf = (node: View): PresentationRecord | undefined =>
      this.#records.find((record) => !isOpen(record) && record.presentation._holds(node));
    const containerNow = (): View => (style.coversTabBar === false && this.#tabFor(from)) || this.#ui;
    const held = take(
      this.#ui,
      screen as Source<Controller>,
      (node, what) => holderOf(node) ?? checkUnused(`present: ${what}`, node, containerNow()),
    );
    if (!held) throw new VitrineError('present: the presenter has been destroyed.');
    const controller = held.node;
    const previous = holderOf(held.node);
    const container = containerNow();
    // A controller that is still closing stays whose it was.
    if (previous?.held.node === controller) held.owned = previous.held.owned;
    let presentation: Made;
    try {
      const context = { controller, container, previous: previous?.presentation ?? null, _owner: this };
      presentation = style.createPresentation(context);
      if (!(presentation instanceof Presentation))
        reject('present: what the style made', presentation, 'a Presentation');
      adoptClassFields(presentation);
    } catch (error) {
      release(held);
      throw error;
    }
    this.#start({ presentation, container, from, bound, held }, previous, animated);
    return presentation;
  }

  /** What going back would do, step by step. Without `pops`, it only closes. */
  backActions(pops: boolean): BackAction[] {
    const shown = reversed(this.#records).filter((record) => isOpen(record) && record.container.visible);
    const root = this.#stage.slot.node;
    return [
      ...(this.overlay?.backActions() ?? []),
      ...shown.flatMap(({ presentation }) => presentation._backActions(pops)),
      ...(root instanceof Controller ? backActionsOf(root, pops) : []),
    ];
  }

  back(pops: boolean): boolean {
    const [action] = this.backActions(pops);
    action?.();
    return action !== undefined;
  }

  presentedBy(view: View): Presentation | undefined {
    return this.#records.find((record) => record.from === view && isOpen(record))?.presentation;
  }

  willClose(presentation: Presentation, animated: boolean): void {
    const closing = this.recordOf(presentation);
    if (!closing) return;
    giveFeedback(closing.container, 'close', presentation.controller);
    // What another tab shows is beside it, not above it.
    const above = this.#records
      .slice(this.#records.indexOf(closing) + 1)
      .filter(({ container }) => isWithin(closing.container, container) || isWithin(container, presentation._layer))
      .filter((record) => !closing.spares?.(record));
    // One controller's bindings each answer to their own state.
    const peer = above.findIndex(
      (record) => closing.bound && record.bound && record.from === closing.from && isOpen(record),
    );
    const spared = peer < 0 ? [] : above.splice(peer);
    const known = this.#records;
    for (const record of above) record.spares ??= (other) => spared.includes(other) || !known.includes(other);
    for (const record of reversed(above))
      void record.presentation._close({ reason: 'parent', value: undefined }, { animated });
    for (const record of above) record.spares = undefined;
  }

  /** Derives the life cycle of the root and of every layer. */
  changed(presentation: Presentation): void {
    if (presentation.state === 'closed') {
      this.recordOf(presentation)?.container._node.invalidateArrangement();
      this.#records = this.#records.filter((record) => record.presentation !== presentation);
    }
    updateAppearances(
      () => [null, ...this.#records],
      (record) => {
        if (!record) return this.#appearanceBehind(-1);
        const index = this.#records.indexOf(record);
        return index < 0
          ? null
          : lesserOf(record.presentation._motion.transition.appearance, this.#appearanceBehind(index));
      },
      (record, appearance) => (record?.presentation._layer ?? this.#stage.card).setAppearance(appearance),
    );
  }

  release(presentation: Presentation): void {
    const { controller } = presentation;
    const held = this.recordOf(presentation)?.held;
    if (controller.parent !== presentation._layer.content) return;
    controller.removeFromParent();
    release(held);
  }

  /** Ends every presentation at once, whatever its veto. */
  dismissAll(): void {
    for (const { presentation } of reversed(this.#records)) void presentation.dismiss(undefined, { animated: false });
  }

  destroy(): void {
    for (const { presentation } of reversed(this.#records)) presentation._end('destroyed');
  }

  recordOf(presentation: Presentation): PresentationRecord | undefined {
    return this.#records.find((record) => record.presentation === presentation);
  }

  /** What the presentations after `index` leave of the life cycle of what is behind them. */
  #appearanceBehind(index: number): Appearance {
    return this.#records
      .slice(index + 1)
      .filter(
        ({ presentation, container }) =>
          container === this.#ui && presentation.state !== 'closed' && presentation._hidesBehind,
      )
      .reduce<Appearance>(
        (least, { presentation }) => lesserOf(least, BEHIND[presentation._motion.transition.appearance]),
        'appeared',
      );
  }

  #start(record: PresentationRecord, previous: PresentationRecord | undefined, animated: boolean): void {
    const { presentation, container } = record;
    this.#records = [...this.#records, record];
    // Bound, since a closure made here would keep this presentation alive.
    container._arrangeOverlay ??= this.#arrange.bind(this, container);
    presentation._layer.zIndex = LOWEST_Z + this.#count++;
    // A controller that reverses changes its layer without hearing of it.
    (presentation.controller as Controller)._lifeCycle.defer(() => {
      const motion = previous?.presentation._motion.motion;
      if (previous?.presentation.controller === presentation.controller) previous.held.owned = false;
      if (previous && presentation.controller.parent !== previous.presentation._layer.content)
        presentation.controller.removeFromParent();
      previous?.presentation._end('code');
      // The call above ran listeners, which may have dismissed this one already, or destroyed its controller.
      if (presentation.controller.destroyed) presentation._end('destroyed');
      if (presentation.state === 'closed') return release(record.held);
      container._addPart(presentation._layer);
      presentation._attach();
      giveFeedback(container, 'open', presentation.controller);
      void presentation._open({ animated, from: motion });
    });
  }

  /** The tab that `from` is in, or else the one that is in front. */
  #tabFor(from: View): Controller | undefined {
    const top = findLast(this.#records, (record) => record.container === this.#ui && isOpen(record))?.presentation
      ._front;
    const start = from instanceof Controller && (!top || isWithin(from, top)) ? from : (top ?? this.#stage.slot.node);
    if (!(start instanceof Controller)) return undefined;
    const line = reversed(frontControllers(start));
    for (let outer = start.parentController; outer; outer = outer.parentController) line.push(outer);
    return line.find((controller) => controller.parentController && delegateOf(controller.parentController)._dock);
  }

  #arrange(container: View): void {
    const shown = (): Presentation[] =>
      this.#records.filter((record) => record.container === container).map((record) => record.presentation);
    for (const presentation of shown()) presentation._layOut();
    const root = stackLayers(shown().map((presentation) => presentation._layer));
    if (container !== this.#ui) return;
    this.#covers = root.hiddenFrom <= 0;
    this.#stage.show(root);
  }
}

import type { Container } from 'pixi.js';
import { describeForNow } from '../../../engine/semantics/semantics.js';
import { Attached } from '../../../foundation/core/attached.js';
import { checkFunction, checkSize } from '../../../foundation/core/checks.js';
import { reject, reportingOnce } from '../../../foundation/core/errors.js';
import { checkText } from '../../../foundation/core/limits.js';
import { checkOptions, option, type OptionValues } from '../../../foundation/core/options.js';
import { ServiceKey } from '../../../foundation/core/services.js';
import { checkNode, lineOf } from '../../../foundation/core/tree.js';
import { checkEdges, type Edge } from '../../../foundation/layout/docking.js';
import { addLongPress } from '../../../runtime/gestures/long-press.js';
import { detachAll, listenTo } from '../../../runtime/gestures/membership.js';
import { vitrineOf } from '../../../runtime/host/lookup.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import { addToOverlay } from '../overlay-layer.js';
import { tooltips, TooltipView, type TooltipSource } from './tooltip-view.js';

const TOOLTIP_OPTIONS = {
  /** Plain text, or a function that is asked as it is needed. Screen readers get it as the node's description. */
  text: option<string | (() => string)>('', (subject, text) =>
    typeof text === 'function' ? text : checkText(subject, text),
  ),
  /** Makes what is shown in place of the text, which is destroyed after. Default none. */
  content: option<(() => Container) | null>(null, checkFunction),
  /** The sides of the node that it may lie on, best first. Default above, below, and then beside it. */
  edges: option<readonly Edge[]>(['top', 'bottom', 'trailing', 'leading'], checkEdges),
  /** How long a mouse or the focus rests on the node before it shows, in milliseconds. Default 500. */
  delay: option(500, checkSize),
};

export interface TooltipOptions extends Partial<OptionValues<typeof TOOLTIP_OPTIONS>> {
  /** Plain text, or a function that is asked as it is needed. Screen readers get it as the node's description. */
  text: string | (() => string);
}

/** In milliseconds: it stays this long after a finger has lifted, since that may have hidden it. */
const LINGER = 1500;

/** A Vitrine shows one at a time. */
const LATEST = new ServiceKey<{ view: TooltipView }>();
/** Whether a mouse is over the node, and over no node inside it that has a tooltip. */
const hovered = new Attached<Container, boolean>();

function show(ui: Vitrine | undefined, node: Container, delay: number, isWanted: () => boolean): void {
  if (!ui?._clock || node.destroyed || !tooltips.get(node)) return;
  const before = ui._services.get(LATEST)?.view;
  if (before?.node === node && !before.leaving) {
    before.isWanted = isWanted;
    if (delay === 0) before.enter(0);
    return;
  }
  // Someone who is reading one tooltip after another need not wait for each.
  const wait = before?.shows ? 0 : delay;
  const view = addToOverlay(ui, new TooltipView(ui, node, isWanted));
  before?.leave();
  const latest = ui._services.set(LATEST, { view });
  view.once('destroyed', () => ui._services.remove(LATEST, latest));
  view.enter(wait);
}

/** Shows a tooltip for any Pixi node, by hover, long press and focus. Returns a function that detaches it. */
export function attachTooltip(node: Container, options: TooltipOptions): () => void {
  checkNode('attachTooltip: the node', node);
  const { text, content, edges, delay } = checkOptions('attachTooltip', TOOLTIP_OPTIONS, options);
  if (text === '') reject('attachTooltip: text', options.text, 'some text, or a function that returns it');
  const read = reportingOnce(() =>
    typeof text === 'string' ? text : checkText('attachTooltip: what text returned', text()),
  );
  const source: TooltipSource = { edges, content, text: () => read() ?? '' };
  const isCurrent = (): boolean => tooltips.get(node) === source;
  const textNow = (): string => (isCurrent() ? source.text() : '');

  const onFocus = (): void => {
    const ui = vitrineOf(node);
    const { uid } = ui?.focused ?? {};
    show(ui, node, delay, () => ui!.focused?.uid === uid && ui!._environment.host!.focusVisible());
  };
  return detachAll(
    tooltips.add(node, source),
    listenTo(node, 'pointerover', ({ target, pointerType, buttons }) => {
      const innermost = lineOf(target).find((each) => tooltips.get(each));
      hovered.set(node, pointerType !== 'touch' && buttons === 0 && innermost === node);
      const isHovered = (): boolean => hovered.get(node)!;
      if (isHovered() && isCurrent()) show(vitrineOf(node), node, delay, isHovered);
    }),
    listenTo(node, 'pointerout', () => hovered.set(node, false)),
    describeForNow(node, () => {
      const hint = textNow();
      return hint ? { hint, fallback: hint, onFocus } : {};
    }),
    addLongPress(node, {
      role: 'tooltip',
      // A mouse has hovered already, and a slow click is still a click.
      applies: ({ pointerType }) => pointerType !== 'mouse' && textNow() !== '',
      begin({ ui }) {
        const { clock, pointers } = ui._environment.host!;
        let until = Infinity;
        show(ui, node, 0, () => clock.now < until && !pointers!.dragging);
        return () => {
          until = clock.now + LINGER;
        };
      },
    }),
  );
}

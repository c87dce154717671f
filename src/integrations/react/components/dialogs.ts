import { useContext, useEffect, useLayoutEffect, useReducer, useRef, type ReactNode } from 'react';
import { checkBoolean } from '../../../foundation/core/checks.js';
import { guarded } from '../../../foundation/core/errors.js';
import { after } from '../../../foundation/physics/timer.js';
import { presentActionSheet } from '../../../screens/dialogs/action-sheet.js';
import { presentAlert } from '../../../screens/dialogs/alert.js';
import type { DialogAction, DialogChoice, DialogOptions } from '../../../screens/dialogs/dialog-options.js';
import type { View } from '../../../views/view.js';
import { ScreenContext, useOwnVitrine } from '../binding/contexts.js';
import { PATIENCE } from '../binding/controlled-value.js';
import { useFinalCleanup } from '../binding/lifetime.js';
import { unwrapRef } from '../binding/presentation-binding.js';
import type { AnchorProp } from './prop-types.js';

export interface DialogProps<Action extends DialogAction> extends Omit<DialogOptions<Action>, 'signal'> {
  /** Whether it is presented. Its texts and actions are read as it opens. */
  open: boolean;
  /** It has been answered or cancelled, and has gone. Unless `open` follows, it is presented again. */
  onOpenChange?: (open: boolean) => void;
  /** Gets the id of the chosen action. A dialog that is cancelled gives that of its cancel action, if it has one. */
  onAction?: (id: DialogChoice<Action>) => void;
}

function useDialog<Action extends DialogAction>(
  name: string,
  props: DialogProps<Action>,
  show: (presenter: View, options: DialogOptions<Action>) => Promise<DialogChoice<Action> | null>,
): null {
  const ui = useOwnVitrine(`<${name}>`);
  const screen = useContext(ScreenContext);
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const state = useRef({ props, showing: null as AbortController | null }).current;
  const withdraw = (): void => {
    state.showing?.abort();
    state.showing = null;
  };
  checkBoolean(`${name}: open`, props.open);
  useLayoutEffect(() => {
    state.props = props;
  });
  // Not a layout effect: the presentation that it is inside must come first.
  useEffect(() => {
    const { open, onOpenChange: _, onAction: __, ...options } = props;
    if (!open) return withdraw();
    if (state.showing || ui.destroyed) return;
    const showing = new AbortController();
    const presenter = screen?.node?._environment.host ? screen.node : ui;
    void show(presenter, { ...options, signal: showing.signal }).then((choice) => {
      if (showing.signal.aborted || ui.destroyed) return;
      if (choice !== null) guarded(() => state.props.onAction?.(choice));
      guarded(() => state.props.onOpenChange?.(false));
      if (!ui._clock || state.showing !== showing) return;
      // The parent's state may be on its way, and the question must not be asked twice.
      const stopWaiting = after(ui._clock, PATIENCE.unknown, () => {
        withdraw();
        rerender();
      });
      showing.signal.addEventListener('abort', stopWaiting);
    });
    state.showing = showing;
  });
  useFinalCleanup(useEffect, withdraw);
  return null;
}

/** Asks a question in the middle of the screen while `open` is true. */
export function Alert<const Action extends DialogAction>(props: DialogProps<Action>): ReactNode {
  return useDialog('Alert', props, presentAlert);
}

/** Offers choices from the bottom while `open` is true, or in regular width in a popover at `anchor`. */
export function ActionSheet<const Action extends DialogAction>({
  anchor,
  ...props
}: DialogProps<Action> & { anchor?: AnchorProp }): ReactNode {
  return useDialog('ActionSheet', props, (presenter, options) =>
    presentActionSheet(presenter, { ...options, anchor: unwrapRef(anchor) as null }),
  );
}

import { reject } from '../../foundation/core/errors.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import type { PresentationStyle } from '../../runtime/controllers/presentation/presentation.js';
import { present } from '../../runtime/controllers/presentation/presenting.js';
import { View } from '../../views/view.js';
import type { Dialog, DialogOptions } from './dialog-options.js';

interface Showing extends PresentationStyle {
  readonly dialog: Dialog;
  screen(): Controller;
}

/** Resolves to the id that was chosen. However else the dialog went, that is the cancel action's, or `null`. */
export function presentDialog<Choice>(
  name: string,
  from: View,
  { animated, signal }: DialogOptions,
  { dialog: { actions }, screen, ...style }: Showing,
): Promise<Choice | null> {
  if (!(from instanceof View)) reject(`${name}: the presenter`, from, 'a Vitrine or a Controller');
  const presentation = present({ screen, style, options: { animated }, from });
  const abort = (): void => void presentation.dismiss();
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);
  return presentation.closed.then(({ value }) => {
    signal?.removeEventListener('abort', abort);
    const chosen = actions.find(({ id }) => id === value) ?? actions.find(({ role }) => role === 'cancel');
    return (chosen?.id ?? null) as Choice | null;
  });
}

import { VitrineError } from '../../../foundation/core/errors.js';
import { ServiceKey } from '../../../foundation/core/services.js';
import type { CommandOptions } from '../../../foundation/physics/command.js';
import type { View } from '../../../views/view.js';
import type { BackAction } from './presentation-types.js';
import type { Presentation, PresentationStyle } from './presentation.js';

export interface PresentRequest<Made extends Presentation> {
  readonly screen: View | (() => View);
  readonly style: PresentationStyle<Made>;
  readonly options: CommandOptions;
  /** Who asked. */
  readonly from: View;
  /** A binding asked, on `from`'s behalf. */
  readonly bound?: boolean;
}

/** A Vitrine's presenter, as its controllers see it. */
export interface Presenting {
  /** Lies above every presentation, and goes back before any. */
  overlay?: View & { backActions(): BackAction[] };
  present<Made extends Presentation>(request: PresentRequest<Made>): Made;
  /** The earliest that `view` asked for and that is not closing. */
  presentedBy(view: View): Presentation | undefined;
}

export const PRESENTER = new ServiceKey<Presenting>();

export function presenterOf({ _environment: { host } }: View): Presenting | undefined {
  return host?.services.get(PRESENTER);
}

/** Presents in the Vitrine that the asking view is in. */
export function present<Screen extends View, Made extends Presentation>(
  request: PresentRequest<Made>,
): Made & { readonly controller: Screen } {
  const presenter = presenterOf(request.from);
  if (presenter) return presenter.present(request) as Made & { readonly controller: Screen };
  throw new VitrineError(
    request.from.destroyed || request.from._environment.host
      ? 'present: the presenter has been destroyed.'
      : 'present: this controller is not in a Vitrine. Present from willAppear or later, or call ui.present.',
  );
}

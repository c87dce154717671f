import { checkBoolean, checkKeys, checkOneOf, checkSignal, checkString } from '../../foundation/core/checks.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { checkLimit, LIMITS } from '../../foundation/core/limits.js';

export interface DialogAction {
  /** What its button says. */
  readonly title: string;
  /** What the promise gives when it is chosen. Default its title. */
  readonly id?: string;
  /** Default `'default'`. There can be one `'cancel'`. */
  readonly role?: 'default' | 'cancel' | 'destructive';
  /** Default true. */
  readonly enabled?: boolean;
}

export interface DialogOptions<Action extends DialogAction = DialogAction> {
  /** Plain text, in bold. Default none. */
  title?: string;
  /** Plain text, under the title. Default none. */
  message?: string;
  /** At least one. */
  actions: readonly Action[];
  /** Takes it away, as if cancelled. Default none. */
  signal?: AbortSignal;
  /** Default true. */
  animated?: boolean;
}

/** What a dialog gives when `Action` is chosen: its id, or else its title. */
export type DialogChoice<Action extends DialogAction> = Action extends { readonly id: string }
  ? Action['id']
  : Action['title'] | ('id' extends keyof Action ? NonNullable<Action['id']> : never);

export interface Dialog {
  readonly title: string;
  readonly message: string;
  readonly actions: readonly Required<DialogAction>[];
}

function checkAction(subject: string, action: DialogAction): Required<DialogAction> {
  const {
    title,
    id = title,
    role = 'default',
    enabled = true,
  } = checkKeys(subject, action, ['title', 'id', 'role', 'enabled']);
  return {
    title: checkString(`${subject}.title`, title),
    id: checkString(`${subject}.id`, id),
    role: checkOneOf(`${subject}.role`, role, ['default', 'cancel', 'destructive']),
    enabled: checkBoolean(`${subject}.enabled`, enabled),
  };
}

export function checkDialog(name: string, options: DialogOptions, otherKeys: readonly string[] = []): Dialog {
  const keys = ['title', 'message', 'actions', 'signal', 'animated', ...otherKeys];
  const { title = '', message = '', actions, signal } = checkKeys(`${name}: options`, options, keys);
  if (!Array.isArray(actions) || actions.length === 0)
    reject(`${name}: actions`, actions, 'an array of at least one action');
  checkLimit(`${name}: the number of actions`, actions.length, LIMITS.dialogActions, 'Present a list instead.');
  if (signal !== undefined) checkSignal(`${name}: signal`, signal);
  const checked = Array.from(actions as readonly DialogAction[], (action, index) =>
    checkAction(`${name}: actions[${index}]`, action),
  );
  if (checked.filter(({ role }) => role === 'cancel').length > 1)
    throw new VitrineError(`${name}: actions has more than one with the role "cancel". Keep one.`);
  return {
    title: checkString(`${name}: title`, title),
    message: checkString(`${name}: message`, message),
    actions: checked,
  };
}

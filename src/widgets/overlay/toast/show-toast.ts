import type { Container } from 'pixi.js';
import { guarded, VitrineError } from '../../../foundation/core/errors.js';
import { checkLimit } from '../../../foundation/core/limits.js';
import { checkOptions } from '../../../foundation/core/options.js';
import { ServiceKey } from '../../../foundation/core/services.js';
import { isAnimated } from '../../../foundation/physics/command.js';
import { checkVitrine } from '../../../runtime/host/lookup.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import { take } from '../../../views/lifetime/ownership.js';
import { addToOverlay } from '../overlay-layer.js';
import { TOAST_OPTIONS, type Toast, type ToastOptions, type ToastReason, type ToastSettings } from './toast-options.js';
import { ToastView } from './toast-view.js';

interface Entry {
  readonly settings: ToastSettings;
  view?: ToastView;
  close(reason: ToastReason): void;
}

/** At one edge. Even so, the last would wait for minutes. */
const MOST_TOASTS = 100;

/** For each edge: the toast that is showing, and then those that wait. */
const QUEUES = new ServiceKey<Record<ToastSettings['edge'], Entry[]>>();

function showNext(ui: Vitrine, queue: Entry[]): void {
  while (queue[0] && !queue[0].view) {
    const entry = queue[0];
    const { content } = entry.settings;
    const check = (node: Container): unknown => ui._checkChild('showToast: content', node);
    const held = content && ui._clock && guarded(() => take(ui, content, check));
    if (!ui._clock || (content && !held)) {
      queue.shift()?.close('destroyed');
      continue;
    }
    entry.view = new ToastView(ui, entry.settings, held ?? null, (reason) => {
      // A reset, or the end of the Vitrine, takes those that wait as well.
      const ended = queue.splice(0, entry.view!.abandoned ? Infinity : 1);
      for (const each of ended) each.close(each === entry ? reason : 'destroyed');
      showNext(ui, queue);
    });
    addToOverlay(ui, entry.view).enter();
  }
}

/** Shows a short message above everything, after those that are waiting. It is independent of the presentations. */
export function showToast(ui: Vitrine, options: ToastOptions): Toast {
  checkVitrine('showToast', ui);
  const settings = checkOptions('showToast', TOAST_OPTIONS, options);
  if (settings.text === '' && !settings.content)
    throw new VitrineError('showToast: the options have no text and no content. Give one.');
  if (typeof settings.content === 'object' && settings.content) ui._checkChild('showToast: content', settings.content);
  const queues = ui._services.ensure(QUEUES, () => ({ top: [], bottom: [] }));
  const queue = queues[settings.edge];
  checkLimit(
    'showToast: the number of toasts at this edge',
    queue.length + 1,
    MOST_TOASTS,
    'Dismiss those that are out of date, or sum them up in one.',
  );
  let entry!: Entry;
  const closed = new Promise<{ reason: ToastReason }>(
    (resolve) => (entry = { settings, close: (reason) => resolve({ reason }) }),
  );
  queue.push(entry);
  if (queue.length === 1) showNext(ui, queue);
  return {
    closed,
    dismiss(command = {}) {
      const animated = isAnimated('dismiss', command);
      if (entry.view) entry.view.leave('code', { animated });
      else if (queue.includes(entry)) queue.splice(queue.indexOf(entry), 1)[0]!.close('code');
      return closed.then(() => true);
    },
  };
}

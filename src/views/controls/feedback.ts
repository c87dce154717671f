import type { Container } from 'pixi.js';
import { emitSafely } from '../../foundation/core/events.js';
import type { Environment } from '../environment.js';

/** Something that a game may want a sound for. */
export interface Feedback {
  /** `'toggle'` is a switch or a checkbox, `'change'` another control's value, and `'focus'` a move by keys or a pad. */
  readonly type: 'press' | 'toggle' | 'change' | 'focus' | 'open' | 'close' | 'detent';
  /** The control, or what has opened, closed or changed its detent. */
  readonly target: Container;
}

/** Emits `feedback` on the Vitrine that `from` is in. */
export function giveFeedback(
  from: Container & { _environment: Environment },
  type: Feedback['type'],
  target: Container = from,
): void {
  const ui = from._environment.host?.ui;
  if (ui) emitSafely(ui, 'feedback', { type, target });
}

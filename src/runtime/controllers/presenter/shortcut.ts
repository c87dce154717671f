import type { Container } from 'pixi.js';
import { isWithin } from '../../../engine/pointers/pixi-events.js';
import { checkString } from '../../../foundation/core/checks.js';
import { reject } from '../../../foundation/core/errors.js';
import { listen } from '../../../foundation/core/listen.js';
import { documentOf } from '../../../views/anchor.js';
import type { View } from '../../../views/view.js';

const MODIFIERS = { Control: 'ctrlKey', Alt: 'altKey', Shift: 'shiftKey', Meta: 'metaKey' } as const;

interface Shortcut {
  matches(event: KeyboardEvent): boolean;
  run(): void;
  /** The one modal thing that does not stop it. */
  own(): Container | undefined;
}

export function parseShortcut(subject: string, shortcut: string): Shortcut['matches'] {
  const held = checkString(subject, shortcut).split('+');
  const key = held.pop()!.toUpperCase();
  if (key === '' || held.some((name) => !(name in MODIFIERS)))
    reject(subject, shortcut, "a key after any of Control, Alt, Shift and Meta, such as 'Control+Alt+I'");
  // With Alt, a Mac's key gives another character, so its place on the keyboard counts too.
  return (event) =>
    (event.key?.toUpperCase() === key || (event.altKey && event.code === `Key${key}`)) &&
    Object.entries(MODIFIERS).every(([name, flag]) => event[flag] === held.includes(name));
}

function isTyping(event: KeyboardEvent): boolean {
  const isPlain = !(event.ctrlKey || event.metaKey || event.altKey) && event.key.length === 1;
  return isPlain && (event.composedPath()[0] as Element).matches?.('input, textarea');
}

/** The shortcut works while `presenter` is on show, and nothing modal lies over it. */
export function listenForShortcut(presenter: View, { matches, run, own }: Shortcut): void {
  const lifetime = new AbortController();
  const view = documentOf(presenter)?.defaultView ?? globalThis;
  const onKey = (event: KeyboardEvent): void => {
    const { host } = presenter._environment;
    if (!host || event.repeat || event.defaultPrevented || !matches(event) || isTyping(event)) return;
    const isCovered = Array.from(host.modals).some((modal) => modal !== own() && !isWithin(presenter, modal));
    if (isCovered || (presenter as { appearance?: string }).appearance === 'disappeared') return;
    event.preventDefault();
    run();
  };
  listen(view, 'keydown', onKey, { signal: lifetime.signal });
  presenter.once('destroyed', () => lifetime.abort());
}

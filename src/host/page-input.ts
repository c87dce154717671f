import type { Focus } from '../access/focus.js';
import { commandOf, type KeyCommand } from '../access/keys.js';
import type { Mirror } from '../access/mirror.js';
import type { Entry } from '../access/outline.js';

export interface PageInputHooks {
  readonly focus: Focus;
  /** Whether keys that are meant for no element in particular are ours to steer by. */
  wantsLooseKeys(): boolean;
  /** Returns whether it had a use for it. */
  run(command: KeyCommand, repeat: boolean): boolean;
  /** The user has moved the page's focus to one of our elements, or with no entry away from them. */
  onFocus(entry: Entry | undefined, byPointer: boolean): void;
  onClick(entry: Entry): void;
  onPointer(): void;
  /** Whether a field has been given the focus since the pointer went down. */
  justFocused(): boolean;
  /** Someone is there. */
  onActivity(): void;
}

/** Listens for the page's keys, and for what happens to the mirror's elements. */
export function listenToPage(canvas: HTMLElement, mirror: Mirror, hooks: PageInputHooks, signal: AbortSignal): void {
  const { focus } = hooks;
  const { element } = mirror.frame;
  const { body, documentElement, defaultView } = canvas.ownerDocument;
  const entryAt = (event: Event): Entry | undefined => focus.entryOf(mirror.keyOf(event.composedPath()[0]));

  const onKey = (event: KeyboardEvent): void => {
    const entry = entryAt(event);
    const loose = [canvas, body, documentElement].includes(event.composedPath()[0] as HTMLElement);
    const command = commandOf(event, entry?.semantics.field !== undefined);
    if (!command || !(entry ?? (loose && (command === 'escape' || hooks.wantsLooseKeys())))) return;
    if (!hooks.run(command, event.repeat)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['pointerdown', 'pointermove', 'wheel'])
    canvas.addEventListener(type, hooks.onActivity, { capture: true, passive: true, signal });
  defaultView?.addEventListener('keydown', hooks.onActivity, { capture: true, signal });
  for (const type of ['input', 'click', 'focusin'])
    element.addEventListener(type, () => mirror.busy || hooks.onActivity(), { signal });
  // Ahead of the game's listeners, which then hear only the keys that are left.
  defaultView?.addEventListener('keydown', onKey, { capture: true, signal });
  element.addEventListener('focusin', (event) => mirror.busy || hooks.onFocus(entryAt(event), false), { signal });
  const onLeave = ({ relatedTarget, target }: FocusEvent): void => {
    // When the window loses the focus, the element keeps it.
    if (!mirror.busy && !mirror.keyOf(relatedTarget) && mirror.active !== target)
      hooks.onFocus(undefined, !relatedTarget);
  };
  element.addEventListener('focusout', onLeave, { signal });
  const onClick = (event: MouseEvent): void => {
    const entry = entryAt(event);
    if (entry && !entry.semantics.field) hooks.onClick(entry);
  };
  element.addEventListener('click', onClick, { signal });
  canvas.addEventListener('pointerdown', () => hooks.onPointer(), { capture: true, signal });
  // After a tap comes a mouse event, which would take the focus from a field that the tap has just given it to.
  canvas.addEventListener('mousedown', (event) => hooks.justFocused() && event.preventDefault(), { signal });
}

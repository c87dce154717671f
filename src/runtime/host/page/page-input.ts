import type { Focus } from '../../../engine/semantics/focus.js';
import { commandOf, isTyping, type KeyCommand } from '../../../engine/semantics/keys.js';
import { MirrorPointers } from '../../../engine/semantics/mirror-pointers.js';
import type { Mirror } from '../../../engine/semantics/mirror.js';
import type { SemanticsNode } from '../../../engine/semantics/semantics-tree.js';
import { FIELDS, type FieldElement } from '../../../engine/semantics/semantics.js';
import { listen } from '../../../foundation/core/listen.js';
import { watchActivity } from './activity.js';

export interface PageInputHooks {
  readonly focus: Focus;
  /** Whether keys that are meant for no element in particular are ours to steer by. */
  wantsLooseKeys(): boolean;
  /** Whether the arrow keys move the focus. */
  isSpatial(): boolean;
  /** A letter has been typed at a field that the focus only rests on. */
  onTyping(entry: SemanticsNode): void;
  /** Returns whether it had a use for it. */
  run(command: KeyCommand, repeat: boolean): boolean;
  /** The user has moved the page's focus to one of our elements, or with no entry away from them. */
  onFocus(entry: SemanticsNode | undefined, byPointer: boolean): void;
  onClick(entry: SemanticsNode): void;
  /** A screen reader has scrolled an entry's element. */
  onScroll(): void;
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
  const entryAt = (event: Event): SemanticsNode | undefined => focus.entryOf(mirror.keyOf(event.composedPath()[0]));

  const onKey = (event: KeyboardEvent): void => {
    const entry = entryAt(event);
    const target = event.composedPath()[0] as HTMLElement;
    const loose = [canvas, body, documentElement].includes(target);
    const field = entry && target.matches(FIELDS) ? (target as FieldElement) : undefined;
    if (entry?.semantics.field && !field && isTyping(event) && !event.ctrlKey && !event.metaKey) {
      // The key's own action follows the focus.
      event.stopImmediatePropagation();
      return hooks.onTyping(entry);
    }
    const command = commandOf(event, field, hooks.isSpatial());
    if (!command || !(entry ?? (loose && (command === 'escape' || hooks.wantsLooseKeys())))) return;
    const restsOnField = entry?.semantics.field !== undefined && !field;
    if ((!restsOnField && entry?.semantics.takesKey?.(event)) || !hooks.run(command, event.repeat)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  watchActivity(canvas, hooks.onActivity, signal);
  listen(element, ['click', 'focusin'], () => mirror.busy || hooks.onActivity(), { signal });
  // Ahead of the game's listeners, which then hear only the keys that are left.
  listen(defaultView, 'keydown', onKey, { capture: true, signal });
  listen(element, 'focusin', (event) => mirror.busy || hooks.onFocus(entryAt(event), false), { signal });
  const onLeave = ({ relatedTarget, target }: FocusEvent): void => {
    // When the window loses the focus, the element keeps it.
    if (!mirror.busy && !mirror.keyOf(relatedTarget) && mirror.active !== target)
      hooks.onFocus(undefined, !relatedTarget);
  };
  listen(element, 'focusout', onLeave, { signal });
  const onClick = (event: MouseEvent): void => {
    const entry = entryAt(event);
    if (entry && !entry.semantics.field) hooks.onClick(entry);
  };
  listen(element, 'click', onClick, { signal });
  const onScroll = (event: Event): void => {
    const entry = entryAt(event);
    const distance = entry && mirror.takeScroll(entry);
    if (!distance) return;
    entry.semantics.viewport?.scrollBy(distance);
    hooks.onScroll();
  };
  listen(element, 'scroll', onScroll, { capture: true, signal });
  let caretKey: object | undefined;
  // Orca scrolls nothing as it reads on. It only moves the document's caret.
  const onCaret = (): void => {
    const node = canvas.ownerDocument.getSelection()?.focusNode;
    const holder = (mirror.keyOf(node) ? node : node?.parentElement) as Element | undefined;
    const entry = focus.entryOf(mirror.keyOf(holder));
    const before = caretKey;
    caretKey = entry?.key;
    if (entry && entry.key !== before && entry.children.length === 0 && entry !== focus.current)
      holder!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
  listen(canvas.ownerDocument, 'selectionchange', onCaret, { signal });
  // The menu key has opened our own menu, if there is one.
  listen(element, 'contextmenu', (event) => entryAt(event)?.semantics.field || event.preventDefault(), { signal });
  void new MirrorPointers(canvas, element, signal);
  listen(canvas, 'pointerdown', () => hooks.onPointer(), { capture: true, signal });
  // After a tap comes a mouse event, which would take the focus from a field that the tap has just given it to.
  listen(canvas, 'mousedown', (event) => hooks.justFocused() && event.preventDefault(), { signal });
}

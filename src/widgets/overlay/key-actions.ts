import type { Container } from 'pixi.js';
import { semanticsOf, type Semantics } from '../../engine/semantics/semantics.js';
import { lineOf } from '../../foundation/core/tree.js';
import { Attachments } from './attachments.js';

/** For each drag source, what picks it up without a pointer. */
export const keyboardDrags = new Attachments<{ pickUp(): void }>();

/** For each node with a menu, what opens that for a key that was pressed on `origin`. It returns false if there is none now. */
export const keyMenus = new Attachments<(origin: Container) => boolean>();

const takesFocus = ({ activate, adjust, field, scroll }: Semantics = {}): boolean =>
  Boolean(activate ?? adjust ?? field ?? scroll);

/** Makes `node` a button that does `action`, so that keys and pads can come to it, unless they can come to it or its row already. */
export function asButton(node: Container, own: Semantics, action: Semantics): Semantics {
  const isReached = takesFocus(own) || lineOf(node.parent).some((outer) => semanticsOf(outer)?.activate);
  return isReached ? {} : { role: 'button', ...action };
}

export const isListRow = (node: Container): boolean => semanticsOf(node)?.item !== undefined;

/** What keys take for one thing with `node`: what is in it and has no focus of its own, and then all out to its list's row. */
export function partsOf(node: Container): Container[] {
  const isApart = (inner: Container): boolean => {
    const own = semanticsOf(inner);
    // What a row shows is the row, even if that is a button.
    return own?.reveal !== undefined || (takesFocus(own) && !isListRow(inner.parent!));
  };
  const parts = [node];
  for (const part of parts) parts.push(...part.children.filter((child) => child.visible && !isApart(child)));
  const line = lineOf(node);
  return [...parts, ...line.slice(1, line.findIndex(isListRow) + 1)];
}

import type { Container } from 'pixi.js';
import { semanticsOf, type Semantics } from '../access/semantics.js';
import { Attached } from '../core/attached.js';
import { lineOf } from '../core/tree.js';

/** For each drag source, what picks it up without a pointer. */
export const keyboardDrags = new Attached<Container, () => void>();

const takesFocus = ({ activate, adjust, field, scroll }: Semantics = {}): boolean =>
  Boolean(activate ?? adjust ?? field ?? scroll);

/** Makes `node` a button that does `action`, so that keys and pads can come to it, unless they can come to it or its row already. */
export function asButton(node: Container, own: Semantics, action: Semantics): Semantics {
  const isReached = takesFocus(own) || lineOf(node.parent).some((outer) => semanticsOf(outer)?.activate);
  return isReached ? {} : { role: 'button', ...action };
}

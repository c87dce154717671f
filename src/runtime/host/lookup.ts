import { Container } from 'pixi.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { lineOf } from '../../foundation/core/tree.js';
import { View } from '../../views/view.js';
import { Vitrine } from './vitrine.js';

export function checkVitrine(name: string, ui: Vitrine): Vitrine {
  return ui instanceof Vitrine ? ui : reject(`${name}: the first argument`, ui, 'a Vitrine');
}

export function checkNode<Node extends Container>(subject: string, node: Node): Node {
  if (!(node instanceof Container)) reject(subject, node, 'a view or another Pixi Container');
  if (node.destroyed) throw new VitrineError(`${subject} has been destroyed.`);
  return node;
}

/** The Vitrine that runs `view`, if one does. */
export function hostOf(view: View): Vitrine | undefined {
  const ui = view._environment.host?.ui;
  return ui instanceof Vitrine ? ui : undefined;
}

/** The Vitrine that `node` is in, or for a node of the host's own scene the first one on its stage. */
export function vitrineOf(node: Container): Vitrine | undefined {
  const line = lineOf(node);
  const view = line.find((each) => each instanceof View);
  const own = view && hostOf(view);
  if (own) return own;
  const waiting = [lastOf(line)!];
  for (const each of waiting) {
    if (each instanceof Vitrine) return each;
    for (const child of each.children) waiting.push(child);
  }
  return undefined;
}

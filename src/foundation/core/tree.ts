import { Container } from 'pixi.js';
import { reject, VitrineError } from './errors.js';

type Kind<Node> = abstract new (...args: never[]) => Node;

/** Throws unless `node` is of this kind, and has not been destroyed. `words` name the kind in the error. */
export function checkLive<Node extends Container>(
  subject: string,
  node: unknown,
  kind: Kind<Node>,
  words: string,
): Node {
  if (!(node instanceof kind)) return reject(subject, node, words);
  if (node.destroyed) throw new VitrineError(`${subject} has been destroyed. Make a new one.`);
  return node;
}

export function checkNode<Node extends Container>(subject: string, node: Node): Node {
  checkLive(subject, node, Container, 'a view or another Pixi Container');
  return node;
}

/** `node` and its ancestors, from the inside out. */
export function lineOf(node: Container | null | undefined): Container[] {
  const line = [];
  for (let each = node; each; each = each.parent) line.push(each);
  return line;
}

/** Whether Pixi comes to `first` before `second` as it draws their tree. */
export function isDrawnBefore(first: Container, second: Container): boolean {
  const one = lineOf(first).reverse();
  const other = lineOf(second).reverse();
  const fork = one.findIndex((node, depth) => node !== other[depth]);
  if (fork < 0) return one.length < other.length;
  const parent = one[fork - 1];
  if (!parent || !other[fork]) return false;
  if (parent.sortableChildren) parent.sortChildren();
  return parent.getChildIndex(one[fork]!) < parent.getChildIndex(other[fork]);
}

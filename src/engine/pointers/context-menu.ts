import type { Container } from 'pixi.js';
import { Attached } from '../../foundation/core/attached.js';

const allowed = new Attached<Container, true>();

/** Lets the browser's own menu open on `node`. */
export function allowContextMenu<Node extends Container>(node: Node): Node {
  allowed.set(node, true);
  return node;
}

export function allowsContextMenu(node: Container): boolean {
  return allowed.get(node) ?? false;
}

import { extend } from '@pixi/react';
import type { Container } from 'pixi.js';
import { createElement, type ReactElement, type ReactNode } from 'react';

export interface NodeSource {
  createNode(): Container;
}

/** @pixi/react calls `new` on this with an element's props. It sees no other prop, so it sets none on our nodes. */
class VitrineNode {
  constructor({ vitrineSource }: { vitrineSource: NodeSource }) {
    const node = vitrineSource.createNode();
    return node.on('childRemoved', (child) => node.destroyed && destroyRendered(child));
  }
}

/** @pixi/react destroys only the top node of a tree that it removes. */
function destroyRendered(node: Container): void {
  if (!('__pixireact' in node) || node.destroyed) return;
  const children = Array.from(node.children);
  node.destroy();
  children.forEach(destroyRendered);
}

let isRegistered = false;

/** An element that @pixi/react places among its siblings, and whose node `source` makes. */
export function hostElement(source: NodeSource, ref: unknown, ...children: ReactNode[]): ReactElement {
  if (!isRegistered) extend({ VitrineNode });
  isRegistered = true;
  return createElement('vitrineNode', { vitrineSource: source, ref }, ...children);
}

import { Container } from 'pixi.js';
import { reject } from '../foundation/core/errors.js';
import { checkLimit, LIMITS } from '../foundation/core/limits.js';
import type { View } from './view.js';

/** Returns a frozen copy, so that a change to the list is always an assignment that can be seen. */
export function checkNodes(subject: string, nodes: readonly Container[]): readonly Container[] {
  if (!Array.isArray(nodes)) reject(subject, nodes, 'an array of buttons or other views');
  checkLimit(`${subject}: their number`, nodes.length, LIMITS.barItems, 'Put the rest into a menu.');
  nodes.forEach((node: Container, index) => {
    if (node instanceof Container && !node.destroyed) return;
    reject(`${subject}[${index}]`, node, 'a Button or another Pixi Container that is not destroyed');
  });
  return Object.freeze([...nodes]);
}

/** Makes the user's `nodes` children of `parent`, in order, in place of `previous`. Those are only removed. */
export function replaceNodes(
  parent: Container,
  previous: readonly Container[],
  nodes: readonly Container[],
): readonly Container[] {
  if (nodes === previous && nodes.every((node) => node.parent === parent || node.destroyed)) return nodes;
  for (const node of previous) if (node.parent === parent && !nodes.includes(node)) parent.removeChild(node);
  for (const node of nodes) if (!node.destroyed) parent.addChild(node);
  return nodes;
}

/** For a constructor: checks all of its `children` option, and only then adds them. */
export function addChildren(parent: View, name: string, children: readonly Container[] = []): void {
  if (!Array.isArray(children)) reject(`${name}: children`, children, 'an array');
  children.forEach((child: Container, index) => parent._checkChild(`${name}: children[${index}]`, child));
  for (const child of children) parent.addChild(child);
}

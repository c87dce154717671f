import { Container } from 'pixi.js';
import { checkBoolean, checkFunction, checkKeys, checkOneOf, checkString } from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import { FramedNode } from '../../foundation/core/framed-node.js';
import { overrides, type Semantics } from './semantics.js';

/** How a screen reader describes a node. Each key replaces what a view says of itself. */
export interface Accessibility {
  /** The node's name. Default the text in it, or for a control the text before it. */
  readonly label?: string;
  /** What using it does. */
  readonly hint?: string;
  /** The node's state in words, such as "3 of 5". */
  readonly value?: string;
  /** A `'status'` is read out when its text changes. Default the view's own; for a label alone, a group or an image. */
  readonly role?: 'button' | 'heading' | 'image' | 'group' | 'status';
  /** Hides it, and all in it, from screen readers and from the focus. Default false. */
  readonly hidden?: boolean;
  /** Makes it a button that a key, a pad or a screen reader can press. */
  readonly onActivate?: () => void;
}

const ROLES = ['button', 'heading', 'image', 'group', 'status'] as const;

/** Described nodes that are no views. They may stand in the host's scene, where nothing else would find them. */
export const describedNodes = new Set<WeakRef<Container>>();

/** Returns a copy that nobody can change, so that a change is always an assignment that can be seen. */
export function checkAccessibility(subject: string, given: Accessibility): Accessibility {
  checkKeys(subject, given, ['label', 'hint', 'value', 'role', 'hidden', 'onActivate']);
  for (const key of ['label', 'hint', 'value'] as const) checkString(`${subject}.${key}`, given[key] ?? '');
  checkOneOf(`${subject}.role`, given.role ?? 'group', ROLES);
  checkBoolean(`${subject}.hidden`, given.hidden ?? false);
  checkFunction(`${subject}.onActivate`, given.onActivate ?? null);
  return Object.freeze(Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)));
}

export function toSemantics({ role, onActivate, ...rest }: Accessibility): Semantics {
  return {
    ...rest,
    ...(onActivate && { role: 'button', activate: onActivate }),
    ...(role && { role: role === 'image' ? 'img' : role }),
  };
}

/** Describes any Pixi node, in a Vitrine or in the host's own scene. For a view it sets `accessibility`. */
export function setAccessibility<Node extends Container>(node: Node, accessibility: Accessibility): Node {
  if (!(node instanceof Container)) reject('setAccessibility: the node', node, 'a Pixi Container');
  const checked = checkAccessibility('setAccessibility: the description', accessibility);
  if (node instanceof FramedNode) return Object.assign(node, { accessibility: checked });
  if (!overrides.get(node)) describedNodes.add(new WeakRef(node));
  overrides.set(node, toSemantics(checked));
  return node;
}

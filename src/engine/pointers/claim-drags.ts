import { Container } from 'pixi.js';
import { reject } from '../../foundation/core/errors.js';
import { addMember } from './members.js';

/**
 * Leaves drags that start on `node` to its own Pixi listeners: no scroll view or popup around it will move.
 * Use it for sliders, maps and drawing areas. Returns a function that gives the drags back.
 */
export function claimDrags(node: Container): () => void {
  if (!(node instanceof Container)) reject('claimDrags: the node', node, 'a Pixi Container');
  return addMember(node, { kind: 'claim' });
}

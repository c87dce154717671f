import { Container, Matrix, type PointData } from 'pixi.js';
import { checkFinite, checkSize } from '../core/checks.js';
import { reject } from '../core/errors.js';
import { boundsOf, type Rect } from '../layout/geometry.js';
import { transformRect } from '../render/primitives/placement.js';
import { View } from './view.js';

/** Any Pixi container, or a rectangle or a point of the stage. */
export type Anchor = Container | Rect | PointData;

export function checkAnchor(subject: string, anchor: Anchor): Anchor {
  if (anchor instanceof Container) return anchor;
  if (typeof anchor !== 'object' || anchor === null)
    reject(subject, anchor, 'a Pixi Container, a rectangle or a point');
  const { x, y, width = 0, height = 0 } = anchor as Rect;
  for (const [key, value] of Object.entries({ x, y })) checkFinite(`${subject}.${key}`, value);
  for (const [key, value] of Object.entries({ width, height })) checkSize(`${subject}.${key}`, value);
  return anchor;
}

const rootOf = (node: Container): Container => (node.parent ? rootOf(node.parent) : node);

/** The anchor's bounds in `view`, with x measured from the leading edge; `null` if it has left the stage. */
export function anchorIn(view: View, anchor: Anchor): Rect | null {
  const toView = view.getGlobalTransform(new Matrix(), false).invert();
  let rect: Rect;
  if (anchor instanceof Container) {
    if (anchor.destroyed || rootOf(anchor) !== rootOf(view)) return null;
    toView.append(anchor.getGlobalTransform(new Matrix(), false));
    rect = transformRect(toView, anchor instanceof View ? boundsOf(anchor) : anchor.getLocalBounds());
  } else {
    const { x, y, width = 0, height = 0 } = anchor as Rect;
    rect = transformRect(toView, { x, y, width, height });
  }
  if (!Number.isFinite(rect.x + rect.y + rect.width + rect.height)) return null;
  return view.direction === 'rtl' ? { ...rect, x: view.width - rect.x - rect.width } : rect;
}

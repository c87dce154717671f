import { Container, Matrix, type PointData } from 'pixi.js';
import { paintOf } from '../engine/render/paint/paint.js';
import { transformRect } from '../engine/render/primitives/placement.js';
import { boundsIn } from '../engine/semantics/semantics-tree.js';
import { checkFinite, checkSize } from '../foundation/core/checks.js';
import { reject } from '../foundation/core/errors.js';
import { lineOf } from '../foundation/core/tree.js';
import { boundsOf, contains, intersectionOf, overlaps, unionOf, type Rect } from '../foundation/layout/geometry.js';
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
  return fromLeadingEdge(view, rect);
}

function fromLeadingEdge(view: View, rect: Rect): Rect {
  return view.direction === 'rtl' ? { ...rect, x: view.width - rect.x - rect.width } : rect;
}

/** As `anchorIn`, but of a node only the part that can be seen, and `null` if none can. */
export function visibleAnchorIn(view: View, anchor: Anchor): Rect | null {
  if (!(anchor instanceof Container)) return anchorIn(view, anchor);
  const part = visiblePartOf(anchor, view);
  return part && fromLeadingEdge(view, part);
}

/** The page that `view` is drawn on. A worker has none. */
export function documentOf(view: View): Document | undefined {
  return (view._environment.host?.renderer.canvas as Partial<HTMLElement> | undefined)?.ownerDocument;
}

/** All that the screen shows, in the coordinates of `view`, which is in a Vitrine. */
export function screenIn(view: View): Rect {
  const { ui, renderer } = view._environment.host!;
  const { screen, lastObjectRendered } = renderer;
  const canvas = transformRect(view.getGlobalTransform(new Matrix(), false).invert(), screen);
  // A Vitrine that is drawn into a texture may be larger than the canvas.
  return lastObjectRendered === rootOf(view) ? canvas : unionOf(canvas, boundsIn(ui, view));
}

/** What `node` cuts its content to, in the coordinates of `view`. */
function clipsOf(node: Container, view: View): Rect[] {
  const mask = node.mask instanceof Container && !node.mask.destroyed && !node._maskOptions?.inverse ? node.mask : null;
  return [paintOf(node)?.clip ? node : null, mask].flatMap((shape) => (shape ? boundsIn(shape, view) : []));
}

/**
 * What the clips and masks around `node` and the screen's edges leave of its bounds, in the coordinates of `view`,
 * which is in a Vitrine. `null` if that is nothing, or if the node is hidden or not on the same stage.
 */
export function visiblePartOf(node: Container, view: View): Rect | null {
  const line = lineOf(node);
  const isShown = line.every((each) => !each.destroyed && each.visible && each.renderable && each.alpha > 0);
  if (!isShown || !view._environment.host || rootOf(node) !== rootOf(view)) return null;
  let part = boundsIn(node, view);
  for (const clip of [...line.flatMap((each) => clipsOf(each, view)), screenIn(view)]) {
    if (contains(clip, part)) continue;
    if (!overlaps(clip, part)) return null;
    part = intersectionOf(clip, part);
  }
  return part;
}

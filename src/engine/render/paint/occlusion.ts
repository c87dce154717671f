import { Matrix, type Bounds, type Container } from 'pixi.js';
import { contains, overlaps, type Rect } from '../../../foundation/layout/geometry.js';
import { transformRect } from '../primitives/placement.js';
import { coreOf } from '../primitives/shape.js';
import { isDrawnInPlace, isPlainBranch, paintOf, type Paint } from './paint.js';

// A panel looks at what will be drawn after it. Both searches give up early, which only forgoes a saving.
const MOST_NODES = 96;

const matrix = new Matrix();

/** Later siblings of `node` and of its ancestors, in draw order, while they go to the same place in the same way. */
function* drawnAfter(node: Container): Generator<Container> {
  for (let current = node; current.parent && !current.effects?.length; current = current.parent) {
    if (current.isCachedAsTexture || !isDrawnInPlace(current)) return;
    const siblings = current.parent.children;
    for (let index = siblings.lastIndexOf(current) + 1; index < siblings.length; index++) yield siblings[index]!;
    if (paintOf(current.parent)?.clip) return;
  }
}

function worldRectOf(node: Container): Rect | null {
  const bounds = (node as { bounds?: Bounds }).bounds;
  if (!bounds || paintOf(node)?.isBlank) return null;
  return transformRect(node.worldTransform, bounds);
}

/** Whether an opaque view that is drawn later hides all of `paint`. */
export function isHiddenLater(paint: Paint): boolean {
  let budget = MOST_NODES;
  const hides = (node: Container): boolean => {
    if (budget-- <= 0 || !node.isRenderable || node.alpha < 1 || node.groupBlendMode !== 'normal') return false;
    const other = paintOf(node);
    if (node.effects?.length || !isDrawnInPlace(node) || (other && other.layerOpacity < 1)) return false;
    if (other?.fill?.[3] === 1) {
      const solid = other.radii.some((radius) => radius > 0) ? coreOf(other, 0) : other;
      const toOther = matrix.copyFrom(node.worldTransform).invert().append(paint.node.worldTransform);
      if (solid && contains(solid, transformRect(toOther, paint))) return true;
    }
    return isPlainBranch(node) && node.children.some(hides);
  };
  // A translucent ancestor fades each child by itself, so one shows through another.
  if (paint.node.parent?.getGlobalAlpha(true) !== 1) return false;
  for (const node of drawnAfter(paint.node)) if (budget <= 0 || hides(node)) return budget > 0;
  return false;
}

/** Later panels that could use a capture made for `paint`: nothing is drawn under them in between. */
export function panelsSharingWith(paint: Paint): Paint[] {
  const sharers: Paint[] = [];
  const drawn = [transformRect(paint.node.worldTransform, paint)];
  let budget = MOST_NODES;
  /** Returns false where the search must end. */
  const visit = (node: Container): boolean => {
    if (budget-- <= 0) return false;
    if (!node.isRenderable) return true;
    const other = paintOf(node);
    if (
      node.effects?.length ||
      node.isCachedAsTexture ||
      !isDrawnInPlace(node) ||
      other?.group ||
      'renderLayerChildren' in node
    )
      return false;
    const rect = worldRectOf(node);
    const alike = other?.material?._samples && !other.covered && other.material.sigma === paint.material!.sigma;
    if (rect && alike && !drawn.some((earlier) => overlaps(earlier, rect))) sharers.push(other);
    if (other?.clip) drawn.push(transformRect(node.worldTransform, other));
    else if (rect) drawn.push(rect);
    return other?.clip || node.children.every(visit);
  };
  if (!paint.clip && !paint.node.children.every(visit)) return sharers;
  for (const node of drawnAfter(paint.node)) if (!visit(node)) break;
  return sharers;
}

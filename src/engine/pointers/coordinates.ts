import { Matrix, type Container, type PointData } from 'pixi.js';

/** A point of the stage in `node`'s coordinates. There is none while the node is scaled to nothing, as in mid-flip. */
export function localPoint(node: Container, at: PointData): PointData | undefined {
  const point = node.toLocal(at);
  return Number.isFinite(point.x + point.y) ? point : undefined;
}

/** From `node`'s coordinates to those of `ancestor`. It does not go through the stage, so it holds at any scale. */
export function transformWithin(node: Container, ancestor: Container): Matrix {
  const matrix = new Matrix();
  for (let current = node; current !== ancestor; current = current.parent!) {
    current.updateLocalTransform();
    matrix.prepend(current.localTransform);
  }
  return matrix;
}

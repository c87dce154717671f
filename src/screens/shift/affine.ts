import { Matrix, type PointData } from 'pixi.js';
import { mix } from '../../foundation/core/math.js';
import type { Size } from '../../foundation/layout/geometry.js';

/** A box and where it lies, in parts that can each be mixed. */
export interface Box extends Size {
  /** The x of the box's centre. */
  readonly x: number;
  readonly y: number;
  readonly rotation: number;
  readonly shear: number;
  /** Never negative; a mirror image has a `flip` of −1. */
  readonly scaleX: number;
  readonly scaleY: number;
  readonly flipX: number;
  readonly flipY: number;
}

/** `matrix` takes the box's own coordinates, from its top left corner, to the common ones. */
export function boxOf(matrix: Matrix, { width, height }: Size): Box {
  const { a, b, c, d } = matrix;
  const determinant = a * d - b * c;
  // A sprite that faces the other way is mirrored, not turned upside down.
  const flipX = determinant < 0 && a < 0 ? -1 : 1;
  const scaleX = Math.hypot(a, b);
  const { x, y } = matrix.apply({ x: width / 2, y: height / 2 });
  return {
    x,
    y,
    width,
    height,
    rotation: Math.atan2(b * flipX, a * flipX),
    shear: determinant === 0 ? 0 : (a * c + b * d) / determinant,
    scaleX,
    scaleY: scaleX === 0 ? Math.hypot(c, d) : Math.abs(determinant) / scaleX,
    flipX,
    flipY: determinant * flipX < 0 ? -1 : 1,
  };
}

export function matrixOf(box: Box, out = new Matrix()): Matrix {
  const cos = Math.cos(box.rotation);
  const sin = Math.sin(box.rotation);
  const x = box.scaleX * box.flipX;
  const y = box.scaleY * box.flipY;
  const a = cos * x;
  const b = sin * x;
  const c = (cos * box.shear - sin) * y;
  const d = (sin * box.shear + cos) * y;
  return out.set(
    a,
    b,
    c,
    d,
    box.x - (a * box.width + c * box.height) / 2,
    box.y - (b * box.width + d * box.height) / 2,
  );
}

/** The box's size on the screen changes evenly, and it turns by `to.rotation − from.rotation`, however much that is. */
export function mixBoxes(from: Box, to: Box, amount: number): Box {
  const part = (key: keyof Box): number => mix(from[key], to[key], amount);
  const scaleX = Math.max(0, part('scaleX'));
  const scaleY = Math.max(0, part('scaleY'));
  const side = (key: keyof Size, scale: 'scaleX' | 'scaleY', mixed: number): number =>
    Math.max(0, mixed > 0 ? mix(from[key] * from[scale], to[key] * to[scale], amount) / mixed : part(key));
  return {
    x: part('x'),
    y: part('y'),
    width: side('width', 'scaleX', scaleX),
    height: side('height', 'scaleY', scaleY),
    rotation: part('rotation'),
    shear: part('shear'),
    scaleX,
    scaleY,
    flipX: part('flipX'),
    flipY: part('flipY'),
  };
}

/** `box`, with the rotation that is nearest to `reference`'s. */
export function turnedTowards(box: Box, reference: Box): Box {
  const turns = Math.round((reference.rotation - box.rotation) / (2 * Math.PI));
  return turns === 0 ? box : { ...box, rotation: box.rotation + turns * 2 * Math.PI };
}

/** Where `point` is in the box, from 0 to 1 along each side. */
export function shareIn(box: Box, point: PointData): PointData {
  const { x, y } = matrixOf(box).applyInverse(point);
  return { x: x / box.width, y: y / box.height };
}

export function pointAt(box: Box, share: PointData): PointData {
  return matrixOf(box).apply({ x: share.x * box.width, y: share.y * box.height });
}

import { Container, type Matrix } from 'pixi.js';
import { Paint } from '../../../engine/render/paint/paint.js';
import { imageOf, type Snapshot } from '../../../views/snapshot.js';
import type { View } from '../../../views/view.js';

/** The picture of a node that has gone, which fades where the node was. */
export class Ghost {
  alpha: number;
  readonly parent: View;
  readonly snapshot: Snapshot;

  /** Stands where a view would, to tell the painter the transform and colour. */
  readonly #node = new Container();
  readonly #paint = new Paint(this.#node);
  readonly #transform: Matrix;
  readonly #firstAlpha: number;

  /** `transform` takes the node's own coordinates to those of `parent`. */
  constructor(parent: View, snapshot: Snapshot, transform: Matrix, alpha: number) {
    const { rect } = snapshot;
    this.snapshot = snapshot;
    this.alpha = this.#firstAlpha = alpha;
    this.parent = parent;
    this.#transform = transform.clone();
    const { x, y } = transform.apply(rect);
    Object.assign(this.#transform, { tx: x, ty: y });
    const image = imageOf(snapshot);
    Object.assign(this.#paint, { width: rect.width, height: rect.height, image });
    parent._setUnderlay(this, true);
  }

  /** It only ever fades, even if a spring bounces. */
  fade(share: number): void {
    this.alpha = Math.min(this.alpha, this.#firstAlpha * share);
  }

  paintNow(): Paint {
    const { groupTransform, groupAlpha, renderGroup } = this.parent;
    const alpha = this.alpha * (renderGroup ? 1 : groupAlpha);
    this.#node.groupTransform.appendFrom(this.#transform, groupTransform);
    this.#node.groupColorAlpha = 0xffffff + (((alpha * 255) | 0) << 24);
    return this.#paint;
  }

  destroy(): void {
    this.snapshot.destroy();
    this.parent._setUnderlay(this, false);
  }
}

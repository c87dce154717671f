import { Container, type InstructionSet, type Matrix, type Renderer } from 'pixi.js';
import { DrawStep } from '../../../engine/render/draw-list.js';
import { Paint } from '../../../engine/render/paint/paint.js';
import { Attached } from '../../../foundation/core/attached.js';
import { imageOf, type Snapshot } from '../../../views/snapshot.js';
import type { View } from '../../../views/view.js';

const ghosts = new Attached<View, Set<Ghost>>();

function rebuild(parent: View): void {
  const group = parent.renderGroup ?? parent.parentRenderGroup;
  if (group) group.structureDidChange = true;
}

/** Has `parent` draw its ghosts before its children, inside its clip. They are no children, so no layout sees them. */
function drawGhostsIn(parent: View, all: Set<Ghost>): void {
  const step = new DrawStep((_, painter) => all.forEach((ghost) => painter.open(ghost.paintNow())));
  const first = { collectRenderables: (set: InstructionSet, renderer: Renderer) => step.addTo(set, renderer) };
  const collect = parent.collectRenderablesSimple;
  parent.collectRenderablesSimple = (...args) => {
    parent.children.unshift(first as unknown as Container);
    try {
      collect.apply(parent, args);
    } finally {
      parent.children.shift();
    }
  };
  rebuild(parent);
}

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
    const all = ghosts.get(parent) ?? new Set();
    if (all.size === 0) drawGhostsIn(parent, all);
    ghosts.set(parent, all.add(this));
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
    const all = ghosts.get(this.parent)!;
    this.snapshot.destroy();
    all.delete(this);
    if (all.size > 0) return;
    Reflect.deleteProperty(this.parent, 'collectRenderablesSimple');
    rebuild(this.parent);
  }
}

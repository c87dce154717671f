import type { Container } from 'pixi.js';
import { paintOf } from '../../engine/render/paint/paint.js';
import { boundsIn } from '../../engine/semantics/semantics-tree.js';
import { semanticsOf } from '../../engine/semantics/semantics.js';
import { findLast } from '../../foundation/core/arrays.js';
import { boundsOf, intersectionOf, outsetRect, snap } from '../../foundation/layout/geometry.js';
import { Capsule } from '../../views/capsule.js';
import { skinned } from '../../views/skin/skinning.js';
import type { View } from '../../views/view.js';

const WIDTH = 3;
const LEAST_RADIUS = 8;
/** Above every presentation. */
const Z = 2 ** 52;

/** A control may leave its shape to a child that fills it, as a button does. */
function radiiOf(node: Container): readonly number[] {
  const own = paintOf(node);
  const paints = [own, ...node.children.map(paintOf)];
  const shaped = findLast(
    paints,
    (paint) => paint && !paint.isBlank && paint.width === own?.width && paint.height === own.height,
  );
  return (shaped ?? own)?.radii ?? [];
}

/** A line around what has the focus. It has two colours, so that it shows on any background. */
export class FocusRing {
  readonly #ui: View;
  #rings: readonly Capsule[] = [];

  constructor(ui: View) {
    this.#ui = ui;
  }

  /** Call on every frame that it shows. */
  show(node: Container | undefined): void {
    const ui = this.#ui;
    if (!node || node.destroyed) return this.#hide();
    if (this.#rings.length === 0)
      this.#rings = [this.#create('FocusHalo', 'background', WIDTH + 2), this.#create('FocusRing', 'accent', WIDTH)];
    let room = boundsOf(ui);
    for (let outer = node.parent; outer; outer = outer.parent)
      if (paintOf(outer)?.clip) room = intersectionOf(room, boundsIn(outer, ui));
    // The ring lies just outside, unless that would be cut off.
    const rect = intersectionOf(outsetRect(boundsIn(node, ui), WIDTH - (semanticsOf(node)?.ringInset ?? 0)), room);
    const radius = Math.max(LEAST_RADIUS, ...radiiOf(node)) + WIDTH;
    this.#rings.forEach((ring, index) => {
      const { x, y, width, height } = outsetRect(rect, -index);
      const { pixelRatio } = ui._environment;
      ring.adopt(ui._environment);
      // A skin's ring has no halo.
      ring.renderable = (index > 0 || !ui.theme.skin?.focusRing) && Math.min(rect.width, rect.height) > 4 * WIDTH;
      if (ring.cornerRadius !== radius - index) ring.cornerRadius = radius - index;
      const leading = ui.direction === 'rtl' ? ui.width - x - width : x;
      ring.show(
        {
          x: snap(leading, pixelRatio),
          y: snap(y, pixelRatio),
          width: Math.max(0, snap(width, pixelRatio)),
          height: Math.max(0, snap(height, pixelRatio)),
        },
        ui.width,
      );
    });
  }

  #hide(): void {
    if (this.#rings.length === 0) return;
    for (const ring of this.#rings) ring.destroy();
    this.#rings = [];
  }

  #create(label: string, color: 'accent' | 'background', width: number): Capsule {
    const ring = skinned(new Capsule(label, 'transparent'), 'focusRing');
    return this.#ui.addChild(
      Object.assign(ring, { zIndex: Z, border: { width, color: (theme: View['theme']) => theme[color] } }),
    );
  }
}

import { type Container, type ColorSource } from 'pixi.js';
import { membersOf } from '../../engine/pointers/members.js';
import { paintOf } from '../../engine/render/paint/paint.js';
import { transformRect } from '../../engine/render/primitives/placement.js';
import { describe } from '../../engine/semantics/semantics.js';
import { guarded } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import {
  boundsOf,
  contains,
  NO_INSETS,
  outsetRect,
  UNBOUNDED,
  type Rect,
  type Size,
} from '../../foundation/layout/geometry.js';
import { scaleOnStage } from '../../runtime/host/scene-changes.js';
import type { Vitrine } from '../../runtime/host/vitrine.js';
import { Capsule } from '../../views/capsule.js';
import { imageOf, ownBoundsOf, Snapshot } from '../../views/snapshot.js';
import type { Theme } from '../../views/theme.js';
import { sizeOf, View } from '../../views/view.js';

const SHADOW = { color: 'rgba(0, 0, 0, 0.28)', blur: 30, offsetY: 10 };
export const LIFTED_SCALE = 1.05;
/** In pixels to a unit of the stage. With fewer, text is soft once the picture is scaled. */
const LEAST_FINENESS = 2;

function unhighlight(node: Container): void {
  for (const member of membersOf(node)) if (member.kind === 'press') member.unhighlight?.();
  node.children.forEach(unhighlight);
}

/** Stands for a node that has been picked up: a picture of it, or the app's own preview. It is moved by `show`, with no layout. */
export class LiftedItem extends View {
  /** It shows the app's preview. */
  readonly custom: boolean;

  readonly #shown: Container;
  /** A row or a label has no surface of its own, so it is lifted on one. */
  readonly #backing: View | undefined;
  readonly #clip: View | undefined;
  readonly #snapshot: Snapshot | undefined;
  #size: Size = { width: 0, height: 0 };

  constructor(node: Container, ui: Vitrine, preview: (() => Container) | null) {
    super({ label: 'LiftedItem', eventMode: 'none' });
    const made = preview && guarded(() => this._checkChild('What preview made', preview()));
    describe(this, { hidden: true });
    this.custom = Boolean(made);
    if (made) {
      this.#shown = this.addChild(made);
      this.once('destroyed', () => made.destroy({ children: true }));
      return;
    }
    const toOverlay = node.getGlobalTransform().prepend(ui.getGlobalTransform().invert());
    const frame = transformRect(toOverlay, ownBoundsOf(node));
    unhighlight(node);
    const fineness = Math.max(LEAST_FINENESS, ui._renderer.resolution * LIFTED_SCALE);
    const snapshot = new Snapshot(ui._renderer, node, fineness * scaleOnStage(node));
    const { rect } = snapshot;
    this.#snapshot = snapshot;
    const paint = paintOf(node);
    if (paint && node instanceof View && toOverlay.b === 0 && toOverlay.c === 0) {
      const bare = !paint.image && (paint.fill?.[3] ?? 0) < 1;
      const cornerRadius = (paint.isBlank ? 12 : Math.max(...paint.radii)) * Math.abs(toOverlay.a);
      const background = bare ? (theme: Theme): ColorSource => theme.raisedBackground : null;
      // An icon has no edge for a shadow to follow.
      this.#backing = paint.image?.ink
        ? undefined
        : this._addPart(new View({ shadow: SHADOW, cornerRadius, background }));
      // A row's separator would stick out of the corners.
      if (paint.isBlank && contains(outsetRect(ownBoundsOf(node), 1), rect))
        this.#clip = this._addPart(new View({ clip: true, cornerRadius }));
    }
    // Not a sprite: on WebGPU, Pixi's batches hold on to a texture, and warn as it is destroyed.
    const picture = (this.#shown = this._addPart(new Capsule('Picture', 'transparent'), this.#clip));
    picture.cornerRadius = 0;
    picture._paint.image = imageOf(snapshot);
    picture.show(boundsOf(rect), 0);
    const { x, y } = toOverlay.apply(rect);
    picture.setFromMatrix(Object.assign(toOverlay, { tx: x - frame.x, ty: y - frame.y }));
    this.#size = frame;
    this.once('destroyed', () => snapshot.destroy());
  }

  /** Call once the node has gone, or stands for something else. */
  outliveNode(): void {
    this.#snapshot?.keepPixels();
  }

  /** Shows it in `rect` of its parent, by scaling. `lift` is from 0, lying where it was, to 1. */
  show({ x, y, width, height }: Rect, lift: number): void {
    // A preview may have another shape than the place that it grows from.
    const scale = Math.sqrt((width * height) / (this.width * this.height)) || 0;
    this.scale.set(Number.isFinite(scale) ? scale : 1);
    this.position.set(x + (width - this.width * this.scale.x) / 2, y + (height - this.height * this.scale.y) / 2);
    if (this.#backing) this.#backing.alpha = clamp(lift, 0, 1);
  }

  protected override measure(): Size {
    return this.custom ? sizeOf(this.#shown, UNBOUNDED) : this.#size;
  }

  protected override arrange(size: Size): void {
    for (const part of this.custom ? [this.#shown] : [this.#backing, this.#clip])
      if (part && !part.destroyed) this.place(part, boundsOf(size), NO_INSETS);
  }
}

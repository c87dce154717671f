import type { Container } from 'pixi.js';
import { mix, ramp } from '../../../foundation/core/math.js';
import { boundsOf, contains, outsetRect, snap } from '../../../foundation/layout/geometry.js';
import { fade } from '../../../views/shown-state.js';
import { View } from '../../../views/view.js';

export const PARTS = ['x', 'y', 'width', 'height', 'alpha'] as const;

export type Look = Record<(typeof PARTS)[number], number>;

/** A node's size counts only if it is a view, since any other would be stretched. */
export function lookOf(node: Container): Look {
  const { width, height } = node instanceof View ? node._paint : { width: 0, height: 0 };
  return { x: node.x, y: node.y, width, height, alpha: 0 };
}

/** What appears waits until this share of the room has been made for it. */
const FADE_IN_FROM = 0.45;

/**
 * Shows a node a little off from where layout has put it. Layout never sees that: `restore` comes before each pass,
 * and `apply` after. A view's size changes without a pass, so its text is neither stretched nor wrapped again.
 */
export class Glide {
  /** How far it is shown from its layout. For `alpha`, −1 is unseen. */
  readonly offset: Look = { x: 0, y: 0, width: 0, height: 0, alpha: 0 };
  readonly node: Container;

  #applied: { model: Look; shown: Look; clips: boolean } | undefined;

  constructor(node: Container) {
    this.node = node;
  }

  /** The `offset.alpha` at which a node has this much of its own alpha. */
  static offsetFor(opacity: number): number {
    return opacity > 0 ? mix(FADE_IN_FROM, 1, opacity) - 1 : -1;
  }

  /** How much of its own alpha it has now. */
  get opacity(): number {
    return ramp(1 + this.offset.alpha, FADE_IN_FROM, 1);
  }

  apply(): void {
    const { node, offset } = this;
    this.restore();
    if (node.destroyed) return;
    const model = lookOf(node);
    // On whole pixels, or moving text would shimmer.
    const ratio = node.parent instanceof View ? node.parent._environment.pixelRatio : 0;
    const [x, y, width, height] = PARTS.map((part) => model[part] + snap(offset[part], ratio)) as [
      number,
      number,
      number,
      number,
    ];
    const shown = { x, y, width: Math.max(0, width), height: Math.max(0, height), alpha: 0 };
    const clips = (width < model.width || height < model.height) && holdsItsChildren(node);
    this.#applied = { model, shown, clips };
    this.#write(shown);
    fade(node, this, this.opacity);
    if (clips) (node as View).clip = true;
  }

  restore(): void {
    const applied = this.#applied;
    const { node } = this;
    this.#applied = undefined;
    if (!applied || node.destroyed) return;
    fade(node, this, 1);
    const now = lookOf(node);
    // What someone else has set meanwhile stands.
    for (const part of PARTS) if (now[part] === applied.shown[part]) now[part] = applied.model[part];
    this.#write(now);
    if (applied.clips) (node as View).clip = false;
  }

  #write({ x, y, width, height }: Look): void {
    const { node } = this;
    node.position.set(x, y);
    if (!(node instanceof View) || (width === node.width && height === node.height)) return;
    Object.assign(node._paint, { width, height });
    node._resized();
  }
}

/** A surface that is still growing must not show its content beyond its edge, unless that overhangs it anyway. */
function holdsItsChildren(node: Container): boolean {
  if (!(node instanceof View) || node.clip || !(node._paint.fill ?? node._paint.material)) return false;
  const bounds = outsetRect(boundsOf(node), 1);
  return node.children.every((child) => !child.visible || !(child instanceof View) || contains(bounds, child.frame));
}

import type { RenderTarget } from 'pixi.js';
import { contains, unionOf, type Rect } from '../../../foundation/layout/geometry.js';
import type { DrawContext } from '../gpu/draw-context.js';
import { commonVeil, sameVeil, type Backdrop } from '../paint/material.js';
import { panelsSharingWith } from '../paint/occlusion.js';
import { paintOf, type Paint } from '../paint/paint.js';
import { transformRect } from '../primitives/placement.js';
import { planBlur } from './blur-plan.js';
import { alignToGrid, captureBackdrop } from './capture.js';

interface CachedBackdrop {
  readonly backdrop: Backdrop;
  readonly target: RenderTarget;
  /** In target texels. */
  readonly sigma: number;
  /** The uid of the view that it was made for. */
  readonly owner: number;
  /** What was behind it; `null` if that cannot be told. */
  readonly version: number | null;
}

/** A capture's passes cost about as much as this many more texels would. */
const CAPTURE_OVERHEAD = 128 * 128;

function texelCount({ width, height }: Rect): number {
  return width * height;
}

/** The frame of `from`, in the units of `to`. */
function rectIn(to: Paint, from: Paint): Rect {
  return transformRect(to.node.worldTransform.clone().invert().append(from.node.worldTransform), from);
}

/** Gives each panel its blurred backdrop: a neighbour's, the one from the last frame, or else a new one. */
export class Backdrops {
  readonly #context: DrawContext;
  /** One for each capture of a frame, in order. Views own none, so they hold no GPU memory. */
  readonly #slots: CachedBackdrop[] = [];
  readonly #promised = new Map<Paint, CachedBackdrop>();
  #used = 0;

  constructor(context: DrawContext) {
    this.#context = context;
  }

  beginFrame(): void {
    this.#used = 0;
    this.#promised.clear();
  }

  forget(): void {
    this.#slots.length = 0;
  }

  /** The picture behind `rect` of the draw context's present node, blurred by `sigma` for `panels`; `null` if that is off the target. */
  behind(paint: Paint, rect: Rect, sigma: number, panels: readonly Paint[] = [paint]): Backdrop | null {
    const { placement } = this.#context;
    const texelSigma = sigma * placement.scale;
    const plan = planBlur(texelSigma);
    const texels = placement.texelsOf(rect);
    if (!texels) return null;
    const field = this.#fieldOf(paint, paint, texels);
    const own = placement.texelsOf(rect, plan.margin, field)!;
    const fits = (slot: CachedBackdrop | undefined): slot is CachedBackdrop =>
      slot?.target === placement.target &&
      Math.abs(slot.sigma - texelSigma) < 1e-3 &&
      contains(slot.backdrop.area, own);
    const promised = this.#promised.get(paint);
    if (fits(promised)) return promised.backdrop;

    const { area: wanted, sharers } =
      rect === paint ? this.#widen(paint, own, plan.margin, field) : { area: own, sharers: [] };
    const index = this.#used++;
    const owner = paint.node.uid;
    const version = paint.reuse?.versionBehind(paint) ?? null;
    let slot = this.#slots[index];
    const current = fits(slot) && version !== null && slot.version === version && slot.owner === owner;
    const veil = commonVeil([...panels, ...sharers]);
    if (!slot || !current || !sameVeil(slot.backdrop.veil, veil) || !contains(slot.backdrop.area, wanted)) {
      const area = alignToGrid(wanted, field, plan.reduction);
      const backdrop = captureBackdrop(this.#context, area, plan, veil, `backdrop${index}`);
      slot = this.#slots[index] = { backdrop, target: placement.target, sigma: texelSigma, owner, version };
    }
    for (const sharer of sharers) this.#promised.set(sharer, slot);
    return slot.backdrop;
  }

  /** The texels that `panel`, which covers `texels`, may see. `current` is the draw context's present node. */
  #fieldOf(panel: Paint, current: Paint, texels: Rect): Rect {
    const { placement } = this.#context;
    for (let node = panel.node.parent; node; node = node.parent) {
      const outer = paintOf(node);
      if (!outer || outer.confines === 'never' || (outer.confines === 'ifOpaque' && outer.fill?.[3] !== 1)) continue;
      const field = placement.texelsOf(rectIn(current, outer));
      if (field && contains(field, texels)) return field;
    }
    return placement.viewport;
  }

  /** Takes in each later panel whose capture would cost more by itself. */
  #widen(paint: Paint, own: Rect, margin: number, field: Rect): { area: Rect; sharers: Paint[] } {
    const { placement } = this.#context;
    let area = own;
    const sharers = panelsSharingWith(paint).filter((other) => {
      const frame = rectIn(paint, other);
      const texels = placement.texelsOf(frame);
      if (!texels || this.#promised.has(other)) return false;
      const theirField = this.#fieldOf(other, paint, texels);
      if (!contains(field, theirField) || !contains(theirField, field)) return false;
      const theirs = placement.texelsOf(frame, margin, field)!;
      const both = unionOf(area, theirs);
      const cheaper = texelCount(both) < texelCount(area) + texelCount(theirs) + CAPTURE_OVERHEAD;
      if (cheaper) area = both;
      return cheaper;
    });
    return { area, sharers };
  }
}

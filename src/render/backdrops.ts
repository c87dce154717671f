import type { RenderTarget } from 'pixi.js';
import { contains, unionOf, type Rect } from '../layout/geometry.js';
import { alignToGrid, captureBackdrop } from './capture.js';
import { planBlur } from './blur-plan.js';
import type { Brush } from './brush.js';
import { panelsSharingWith } from './lookahead.js';
import type { Backdrop } from './material.js';
import type { Paint } from './paint.js';
import { transformRect } from './placement.js';

interface Slot {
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

/** Gives each panel its blurred backdrop: a neighbour's, the one from the last frame, or else a new one. */
export class Backdrops {
  readonly #brush: Brush;
  /** One for each capture of a frame, in order. Views own none, so they hold no GPU memory. */
  readonly #slots: Slot[] = [];
  readonly #promised = new Map<Paint, Slot>();
  #used = 0;

  constructor(brush: Brush) {
    this.#brush = brush;
  }

  beginFrame(): void {
    this.#used = 0;
    this.#promised.clear();
  }

  forget(): void {
    this.#slots.length = 0;
  }

  /** The picture behind `rect` of the brush's present node, blurred by `sigma`; `null` if that is off the target. */
  behind(paint: Paint, rect: Rect, sigma: number): Backdrop | null {
    const { placement } = this.#brush;
    const texelSigma = sigma * placement.scale;
    const plan = planBlur(texelSigma);
    const own = placement.texelsOf(rect) && placement.texelsOf(rect, plan.margin);
    if (!own) return null;
    const fits = (slot: Slot | undefined): slot is Slot =>
      slot?.target === placement.target &&
      Math.abs(slot.sigma - texelSigma) < 1e-3 &&
      contains(slot.backdrop.area, own);
    const promised = this.#promised.get(paint);
    if (fits(promised)) return promised.backdrop;

    const { area: wanted, sharers } =
      rect === paint ? this.#widen(paint, own, plan.margin) : { area: own, sharers: [] };
    const index = this.#used++;
    const owner = paint.node.uid;
    const version = paint.reuse?.versionBehind(paint) ?? null;
    let slot = this.#slots[index];
    const current = fits(slot) && version !== null && slot.version === version && slot.owner === owner;
    if (!slot || !current || !contains(slot.backdrop.area, wanted)) {
      const area = alignToGrid(wanted, placement.viewport, plan.reduction);
      const backdrop = captureBackdrop(this.#brush, area, plan, `backdrop${index}`);
      slot = this.#slots[index] = { backdrop, target: placement.target, sigma: texelSigma, owner, version };
    }
    for (const sharer of sharers) this.#promised.set(sharer, slot);
    return slot.backdrop;
  }

  /** Takes in each later panel whose capture would cost more by itself. */
  #widen(paint: Paint, own: Rect, margin: number): { area: Rect; sharers: Paint[] } {
    const { placement } = this.#brush;
    let area = own;
    const sharers = panelsSharingWith(paint).filter((other) => {
      const toLocal = paint.node.worldTransform.clone().invert().append(other.node.worldTransform);
      const theirs = placement.texelsOf(transformRect(toLocal, other), margin);
      if (!theirs || this.#promised.has(other)) return false;
      const both = unionOf(area, theirs);
      const cheaper = texelCount(both) < texelCount(area) + texelCount(theirs) + CAPTURE_OVERHEAD;
      if (cheaper) area = both;
      return cheaper;
    });
    return { area, sharers };
  }
}

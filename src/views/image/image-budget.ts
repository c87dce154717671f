// One budget for all that is held for images and is not in view: pixels, their copies on the GPU, and cached files.
import type { Renderer, RenderOptions } from 'pixi.js';
import { FrameCounter } from '../../engine/render/frame-counter.js';
import { reversed } from '../../foundation/core/arrays.js';
import { checkSize } from '../../foundation/core/checks.js';
import { soon } from '../../foundation/core/soon.js';
import { drawingRenderer } from '../environment.js';

/** Something that takes memory, and can be made again. */
export interface Holding {
  readonly bytes: number;
  free(): void;
}

/** Anything counts as at least this much, which bounds the number of things. */
const LEAST_BYTES = 16_384;
/** Icons and a skin's art are this small. They have a share of the budget that no run of photos takes from them. */
const SMALL = { bytes: 262_144, share: 1 / 8 };

let budget = 64_000_000;
let total = 0;
/** The most recently used last. */
const holdings = new Set<Holding>();
const discarded = new Set<Holding>();
const screens = new Map<Renderer, Screen>();

const weightOf = ({ bytes }: Holding): number => Math.max(bytes, LEAST_BYTES);

/** What one renderer has drawn. Only a frame replaces it, so without renders it does not grow. */
class Screen {
  shown = new Set<Holding>();
  drawing = new Set<Holding>();
  drewImages = false;

  readonly #renderer: Renderer;
  readonly #frames = new FrameCounter();

  constructor(renderer: Renderer) {
    this.#renderer = renderer;
    renderer.runners.postrender.add(this);
    renderer.runners.destroy.add(this);
  }

  postrender({ container, target }: RenderOptions): void {
    const toCanvas = target === this.#renderer.view.renderTarget;
    const endsFrame = this.#frames.endsFrame({ root: container.uid, toCanvas, drewViews: this.drewImages });
    this.drewImages = false;
    if (!endsFrame) return;
    const before = this.shown;
    this.shown = this.drawing;
    for (const holding of before) if (!this.shown.has(holding)) touch(holding);
    before.clear();
    this.drawing = before;
    trim();
  }

  destroy(): void {
    screens.delete(this.#renderer);
    trimSoon();
  }
}

function allInView(): Set<Holding> {
  return new Set(Array.from(screens.values(), ({ shown, drawing }) => [...shown, ...drawing]).flat());
}

/** Whether the last frame, or the one that is being drawn, has called `keepInView` for it. */
export function isInView(holding: Holding): boolean {
  return Array.from(screens.values()).some(({ shown, drawing }) => shown.has(holding) || drawing.has(holding));
}

function evict(holding: Holding): void {
  drop(holding);
  holding.free();
}

function trim(): void {
  if (total <= budget && discarded.size === 0) return;
  const kept = allInView();
  for (const holding of discarded) if (!kept.has(holding)) evict(holding);
  let excess = total - budget;
  for (const holding of kept) if (holdings.has(holding)) excess -= weightOf(holding);
  if (excess <= 0) return;
  let reserve = budget * SMALL.share;
  for (const holding of reversed(holdings)) {
    if (holding.bytes > SMALL.bytes || kept.has(holding) || weightOf(holding) > reserve) continue;
    reserve -= weightOf(holding);
    kept.add(holding);
  }
  for (const holding of holdings) {
    if (excess <= 0) break;
    if (kept.has(holding)) continue;
    excess -= weightOf(holding);
    evict(holding);
  }
}

/** Not at once, since a render may be under way that has a texture in a batch already. */
const trimSoon = /* @__PURE__ */ soon(trim);

export function hold(holding: Holding): void {
  if (!holdings.has(holding)) total += weightOf(holding);
  holdings.add(holding);
  trimSoon();
}

/** Makes it the last to be freed. */
export function touch(holding: Holding): void {
  if (holdings.delete(holding)) holdings.add(holding);
}

/** Stops counting it, without freeing it. */
export function drop(holding: Holding): void {
  if (holdings.delete(holding)) total -= weightOf(holding);
  discarded.delete(holding);
}

/** Nothing will ask for it again, so it is freed as soon as it is out of view. */
export function discard(holding: Holding): void {
  if (holdings.has(holding)) discarded.add(holding);
  trimSoon();
}

/** Call during a render, or for what the last render lacked. It is then outside the budget until a frame goes without it. */
export function keepInView(holding: Holding): void {
  const renderer = drawingRenderer();
  if (!renderer?.view) return;
  if (!screens.has(renderer)) screens.set(renderer, new Screen(renderer));
  const screen = screens.get(renderer)!;
  screen.drawing.add(holding);
  screen.drewImages = true;
}

/**
 * Sets how many bytes may be held for images that are not in view, on the GPU and in main memory together.
 * The default is 64,000,000. All Vitrines of a page share it.
 */
export function setImageBudget(bytes: number): void {
  budget = checkSize('setImageBudget: the number of bytes', bytes);
  trimSoon();
}

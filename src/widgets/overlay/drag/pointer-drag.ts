import type { Container, PointData } from 'pixi.js';
import { localPoint } from '../../../engine/pointers/coordinates.js';
import type { Captor } from '../../../engine/pointers/members.js';
import { boundsIn } from '../../../engine/semantics/semantics-tree.js';
import { lastOf } from '../../../foundation/core/arrays.js';
import { lineOf } from '../../../foundation/core/tree.js';
import { contains, middleOf } from '../../../foundation/layout/geometry.js';
import { inUnitsOf } from '../../../runtime/gestures/membership.js';
import { isReachable } from '../../../runtime/host/reach.js';
import { alphaOnStage } from '../../../runtime/host/scene-changes.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import { screenIn } from '../../../views/anchor.js';
import { scrollAtEdge } from '../../../views/scroll/edge-scroll.js';
import { Scrollable } from '../../../views/scroll/scrollable.js';
import { DragSession, type DragRequest } from './drag-session.js';
import { dropTargets } from './drop-targets.js';

/** On the stage: a drag that has come less far scrolls nothing, since its item may simply lie near an edge. */
const LEAST_TRAVEL = 16;

/** A drag that a finger or a mouse carries. */
export class PointerDrag extends DragSession {
  readonly captor: Captor = {
    drags: true,
    move: ({ x, y }) => {
      if (this.ended) return;
      this.#at = { x, y };
      this.#travelled ||= Math.hypot(x - this.#start.x, y - this.#start.y) > LEAST_TRAVEL;
      this.#track();
    },
    end: (velocity) => {
      if (velocity) this.#track();
      if (!this.destroyed) this.end(velocity ? this.target : null, velocity && inUnitsOf(this.ui, velocity));
    },
  };

  readonly #start: PointData;
  /** From the pointer to the picture's middle, in the Vitrine's units. */
  readonly #grip: PointData;
  #at: PointData;
  #travelled = false;
  #lastTime: number;
  /** The scroll views that it was last over. A bar that lies on one of them does not stop the scrolling. */
  #scrollables: Scrollable[] = [];

  constructor(ui: Vitrine, request: DragRequest, start: PointData) {
    super(ui, request);
    const middle = middleOf(boundsIn(request.source, ui));
    const { x, y } = ui.toLocal(start);
    this.#start = this.#at = start;
    this.#grip = request.preview ? { x: 0, y: 0 } : { x: middle.x - x, y: middle.y - y };
    this.#lastTime = ui._clock!.now;
  }

  protected override poll(): void {
    const { now } = this._clock!;
    const ms = now - this.#lastTime;
    this.#lastTime = now;
    super.poll();
    if (this.ended) return;
    if (this.#travelled)
      this.#scrollables.some((view) => isReachable(this.ui, view) && scrollAtEdge(view, this.#at, ms));
    // What lies under a pointer that rests may move.
    this.#track();
  }

  #track(): void {
    const point = !this.ended && localPoint(this.ui, this.#at);
    if (!point) return;
    const line = lineOf(this.#hit());
    const scrollables = line.filter((node) => node instanceof Scrollable);
    if (scrollables.length > 0) this.#scrollables = scrollables;
    this.moveTo({ x: point.x + this.#grip.x, y: point.y + this.#grip.y });
    // Pixi's hit test heeds clips and masks, but neither alpha nor the screen's edges.
    const isOnScreen = contains(screenIn(this.ui), { x: point.x, y: point.y, width: 0, height: 0 });
    this.hover(
      line.filter((node) => isOnScreen && dropTargets.get(node) && alphaOnStage(node) > 0),
      this.#at,
    );
  }

  #hit(): Container | null {
    const router = this.ui._environment.host!.pointers!;
    const { rootBoundary } = this.ui._renderer.events;
    rootBoundary.rootTarget = lastOf(lineOf(this.ui))!;
    router.probing = true;
    try {
      return rootBoundary.hitTest(this.#at.x, this.#at.y);
    } finally {
      router.probing = false;
    }
  }
}

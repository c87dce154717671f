import type { Container, PointData } from 'pixi.js';
import type { Captor } from '../../../engine/pointers/members.js';
import { boundsIn } from '../../../engine/semantics/semantics-tree.js';
import { findLast } from '../../../foundation/core/arrays.js';
import { headsFor } from '../../../foundation/layout/menu-placement.js';
import type { Clock } from '../../../foundation/physics/clock.js';
import { after } from '../../../foundation/physics/timer.js';
import { scrollAtEdge } from '../../../views/scroll/edge-scroll.js';
import type { MenuPanel } from './menu-panel.js';
import type { MenuRow } from './menu-row.js';

/** In milliseconds: how long a pointer rests on a row before that opens its submenu, or closes another's. */
const DWELL = { hover: 200, slide: 450 };
/** In milliseconds: on its way to an open submenu, it may rest this long on the rows that it crosses. */
const GRACE = 500;
/** On the stage: a pointer that has moved less than this since the menu opened under it has chosen nothing. */
const SLOP = 10;

export interface PointerHooks {
  /** Those that are open, from the first. */
  panels(): readonly MenuPanel[];
  /** The row that has the focus with no ring to show it, as after typing its name. */
  unringed(): Container | null;
  choose(row: MenuRow): void;
  /** A pointer has rested on the row. */
  dwell(row: MenuRow, hovers: boolean): void;
}

/** Follows a pointer that hovers or slides over a menu, and lights the row under it. */
export class MenuPointer {
  readonly #clock: Clock;
  readonly #hooks: PointerHooks;
  #row: MenuRow | undefined;
  #at: PointData | undefined;
  #stopWaiting: (() => void) | undefined;
  /** Where a pointer that is down is sliding. */
  #sliding: PointData | undefined;
  #lastTime: number;

  constructor(clock: Clock, hooks: PointerHooks) {
    this.#clock = clock;
    this.#hooks = hooks;
    this.#lastTime = clock.now;
  }

  /** With no point, the pointer has left. */
  pointAt(at: PointData | undefined, kind: keyof typeof DWELL): void {
    const row = at && this.#rowAt(at);
    const from = this.#at;
    const submenu = row && this.#hooks.panels().find(({ opener }) => opener !== row && opener?.parent === row.parent);
    const isOnItsWay = Boolean(submenu?.beside && from && headsFor(from, at!, boundsIn(submenu)));
    this.#at = at && { x: at.x, y: at.y };
    if (row === this.#row && !isOnItsWay) return;
    this.#row = row;
    this.#stopWaiting?.();
    const opens = row?.item.items !== undefined && row.item.enabled && !row.expanded;
    if (row && (opens || submenu))
      this.#stopWaiting = after(this.#clock, isOnItsWay ? GRACE : DWELL[kind], () =>
        this.#hooks.dwell(row, kind === 'hover'),
      );
    this.light();
  }

  light(): void {
    const current = this.#row ?? this.#hooks.unringed();
    for (const { rows } of this.#hooks.panels()) for (const row of rows) row.lit = row === current || row.expanded;
  }

  /** For a pointer that is down: it chooses the row that it lets go on. With no `start`, it has moved already. */
  slide(start?: PointData): Captor {
    return {
      move: ({ x, y }) => {
        if (!this.#sliding && start && Math.hypot(x - start.x, y - start.y) <= SLOP) return;
        this.pointAt((this.#sliding = { x, y }), 'slide');
      },
      end: (velocity) => {
        const row = this.#sliding && this.#rowAt(this.#sliding);
        this.#sliding = undefined;
        this.pointAt(undefined, 'slide');
        if (velocity && row?.item.enabled && !row.expanded) this.#hooks.choose(row);
      },
    };
  }

  /** Call on every frame. */
  poll(): void {
    const at = this.#sliding;
    const ms = this.#clock.now - this.#lastTime;
    this.#lastTime = this.#clock.now;
    if (this.#clock.dirty) this.light();
    if (!at) return;
    const panel = this.#panelAt(at);
    if (panel) scrollAtEdge(panel.scroll, at, ms);
    this.pointAt(at, 'slide');
  }

  destroy(): void {
    this.#stopWaiting?.();
  }

  #panelAt(at: PointData): MenuPanel | undefined {
    return findLast(this.#hooks.panels(), (panel) => panel.rowAt(at) !== undefined);
  }

  #rowAt(at: PointData): MenuRow | undefined {
    return this.#panelAt(at)?.rowAt(at) ?? undefined;
  }
}

import { addMember } from '../../../engine/pointers/members.js';
import { clamp } from '../../../foundation/core/math.js';
import type { Size } from '../../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../../foundation/physics/animated-value.js';
import { Arrival } from '../../../foundation/physics/command.js';
import { pageAfterRelease } from '../../../foundation/physics/paging.js';
import { rubberBand } from '../../../foundation/physics/rubber-band.js';
import { springFromSettlingTime } from '../../../foundation/physics/spring.js';
import { visiblePartOf } from '../../../views/anchor.js';
import { View } from '../../../views/view.js';
import type { BarLook } from '../model/popup-appearance.js';
import type { BarMetrics } from '../model/popup-geometry.js';
import type { PopupItem } from '../model/popup-item.js';
import { TitlePage, type Titles } from './title-page.js';

export interface PagerHooks {
  pages(): boolean;
  /** −1 is the item before, and 1 the one after. */
  neighbour(side: -1 | 1): PopupItem | null;
  /** A finger has let go towards another item. */
  onTurn(): void;
  commit(item: PopupItem): void;
}

/** The pager reaches this far beyond its text at each end, and fades out there. */
export const PAGER_FADE = 10;
const PAGE_GAP = 8;
const SPRING = springFromSettlingTime(350);
const SIDES = [-1, 1] as const;

/** The bar's titles, which scroll when they are long, and page to the items before and after. */
export class TitlePager extends View {
  readonly #hooks: PagerHooks;
  readonly #page = this._addPart(new TitlePage(''));
  readonly #beside = SIDES.map(() => this._addPart(new TitlePage('Neighbour')));
  /** In pages, towards the next. Past an end it is the finger's, and less of it shows. */
  readonly #offset = new AnimatedValue({
    tolerance: 0.002,
    clock: () => this._motionClock,
    onChange: () => this._node.invalidateArrangement(),
    onRest: () => this.#land(),
  });
  /** Asked for as a turn starts; `null` while there is none. */
  #neighbours: (PopupItem | null)[] | null = null;
  #shown: { titles: Titles; look: BarLook; metrics: BarMetrics } | undefined;
  readonly #arrival = new Arrival();
  #time = 0;
  #lastTick: number | null = null;

  constructor(hooks: PagerHooks) {
    super({ label: 'Titles', eventMode: 'static' });
    this.#hooks = hooks;
    this._paint.edgeFade = PAGER_FADE;
    const pages = (distance: number): number => (distance / this.#pitch) * (this.direction === 'rtl' ? 1 : -1);
    const release = (velocity: number): void => {
      if (!this.#neighbours) return;
      const motion = { position: (this.#offset.position + 1) * this.#pitch, velocity: pages(velocity) * this.#pitch };
      const side = clamp(pageAfterRelease(motion, this.#pitch, this.#pitch) - 1, -1, 1);
      const target = this.#itemAt(side) ? side : 0;
      if (target !== 0) hooks.onTurn();
      this.#offset.spring(target, SPRING, { velocity: pages(velocity) });
    };
    addMember(this, {
      kind: 'drag',
      axis: 'horizontal',
      hold: () => false,
      accepts: () => hooks.pages(),
      recover: () => 0,
      take: (delta) => {
        if (this.#offset.moving) this.#land();
        this.#beginTurn();
        this.#offset.jump(clamp(this.#offset.position + pages(delta), -1, 1));
        return delta;
      },
      release,
      cancel: () => {
        if (this.#neighbours && !this.#offset.moving) this.#offset.spring(0, SPRING);
      },
    });
  }

  /** A change of text starts the marquee again. */
  show(titles: Titles, look: BarLook, metrics: BarMetrics): void {
    const before = this.#shown?.titles;
    if (before?.title !== titles.title || before.subtitle !== titles.subtitle) this.#time = 0;
    this.#shown = { titles, look, metrics };
    this.#fill();
  }

  /** The item has been changed from elsewhere, so its old neighbours no longer count. */
  abandonTurn(): void {
    if (!this.#neighbours) return;
    this.#neighbours = null;
    this.#arrival.settle(false);
    this.#offset.jump(0);
    this.#fill();
  }

  /** Resolves to false if there is no item that way, or another comes first. */
  turn(side: -1 | 1, animated: boolean): Promise<boolean> {
    if (this.#offset.moving) this.#land();
    this.#beginTurn();
    if (!this.#itemAt(side)) {
      this.#offset.spring(0, SPRING);
      return Promise.resolve(false);
    }
    const arrival = this.#arrival.wait();
    if (!animated) this.#offset.jump(side);
    this.#offset.spring(side, SPRING);
    return arrival;
  }

  /** Call on every frame. The marquee rests at its start while it cannot be seen. */
  tick(seen: boolean): void {
    const scrolls = seen && this.clip && !this.#neighbours;
    // Nothing announces that the host has brought it back into view.
    if (scrolls) this._environment.host?.markDirty();
    const now = scrolls && visiblePartOf(this, this) ? (this._clock?.now ?? null) : null;
    if (now === null && this.#lastTick === null) return;
    this.#time = now === null ? 0 : this.#time + now - (this.#lastTick ?? now);
    this.#lastTick = now;
    if (this.#shown) this.#page.scroll(this.#time, this.#shown.look);
  }

  protected override arrange({ width, height }: Size): void {
    const { position } = this.#offset;
    const shown = this.#itemAt(Math.sign(position))
      ? position * this.#pitch
      : rubberBand(position * this.#pitch, width);
    const frame = { x: PAGER_FADE - shown, y: 0, width: Math.max(0, width - 2 * PAGER_FADE), height };
    this.clip = this.#neighbours !== null || this.#page.overflows(frame.width);
    this.place(this.#page, frame);
    this.#beside.forEach((page, index) => this.place(page, { ...frame, x: frame.x + SIDES[index]! * this.#pitch }));
  }

  override _environmentChanged(): void {
    this.#fill();
  }

  get #pitch(): number {
    return Math.max(1, this.width - PAGER_FADE + PAGE_GAP);
  }

  #itemAt(side: number): PopupItem | null {
    return side === 0 ? null : (this.#neighbours?.[(side + 1) / 2] ?? null);
  }

  #beginTurn(): void {
    if (this.#neighbours) return;
    this.#neighbours = SIDES.map((side) => this.#hooks.neighbour(side));
    this.#fill();
  }

  /** Makes the page that it was heading for the present one, without moving what is seen. */
  #land(): void {
    const { target, position } = this.#offset;
    const item = this.#itemAt(Math.round(target));
    this.#neighbours = null;
    this.#offset.jump(position - (item ? target : 0));
    this.#arrival.settle(item !== null);
    if (item) this.#hooks.commit(item);
    this.#fill();
  }

  #fill(): void {
    if (!this.#shown || this.destroyed) return;
    const { titles, look, metrics } = this.#shown;
    this.#page.show(titles, look, metrics, look.marquee && !this.#neighbours && !this._environment.reducedMotion);
    this.#beside.forEach((page, index) => {
      const item = this.#neighbours?.[index];
      page.visible = !!item;
      if (item) page.show(item, look, metrics, false);
    });
    this._node.invalidateArrangement();
  }
}

import { sorted } from '../core/arrays.js';
import { guarded } from '../core/errors.js';
import {
  checkDetentKey,
  findDetent,
  followsContent,
  heightOf,
  keyOf,
  nearestIndex,
  type Detent,
  type DetentKey,
} from '../layout/detents.js';
import type { Size } from '../layout/geometry.js';
import { AnimatedValue } from '../motion/animated-value.js';
import type { Clock } from '../motion/clock.js';
import { springFromSettlingTime } from '../motion/spring.js';

export interface ReachRoom {
  readonly detents: readonly Detent[];
  readonly size: Size;
  readonly safeBottom: number;
  /** From the bar's top to the bottom edge. */
  readonly barExtent: number;
  contentHeight(): number;
}

const SPRING = springFromSettlingTime(500);
/** An open popup rises at least this far above its bar. */
const LEAST_RISE = 60;

/** How tall the popup is when it is open: at which of its detents, or on its way between two. */
export class PopupReach {
  readonly value: AnimatedValue;
  /** The detents' heights, lowest first. */
  stops: readonly number[] = [0];
  #detents: readonly Detent[] = ['large'];
  #extents: readonly number[] = [0];
  #index = 0;
  #inputs = '';
  #height = 0;
  #settle: ((arrived: boolean) => void) | undefined;

  constructor(clock: () => Clock | null, onChange: () => void) {
    this.value = new AnimatedValue({
      tolerance: 0.1,
      transition: { navigates: false },
      clock,
      onChange,
      onRest: (abandoned) => this.#settle?.(!abandoned),
    });
  }

  get key(): DetentKey {
    return keyOf(this.#detents[this.#index]!, this.#index);
  }

  /** Takes up a change of the room or the list. With `animated` it springs to a new height, unless the room was resized. */
  measure({ detents, size, safeBottom, barExtent, contentHeight }: ReachRoom, animated: boolean): void {
    const content = detents.some(followsContent) ? contentHeight() : 0;
    const least = detents.some((detent) => detent !== 'large') ? barExtent + LEAST_RISE : 0;
    const inputs = [size.width, size.height, safeBottom, least, content].join();
    if (inputs === this.#inputs && detents === this.#detents) return;
    const [small, medium, large, header] = [size.height / 4, size.height / 2, size.height, least].map(
      (extent) => extent - safeBottom,
    ) as [number, number, number, number];
    const space = {
      available: { width: size.width, height: large },
      heights: { small, medium, large, header, content },
    };
    const [key, resized] = [this.key, size.height !== this.#height];
    this.#extents = detents.map((detent, index) => {
      const height = guarded(() => heightOf(`PopupContainer: detents[${index}]`, detent, space)) ?? large;
      return height >= large ? size.height : Math.round(height + safeBottom);
    });
    this.stops = sorted(new Set(this.#extents), (a, b) => a - b);
    [this.#detents, this.#inputs, this.#height] = [detents, inputs, size.height];
    this.#index = Math.max(0, findDetent(detents, key));
    this.#go(animated && !resized);
  }

  indexOf(subject: string, key: DetentKey): number {
    return checkDetentKey(subject, key, this.#detents);
  }

  select(index: number, animated: boolean, velocity?: number): Promise<boolean> {
    const earlier = this.#settle;
    if (index !== this.#index) earlier?.(false);
    this.#index = index;
    const arrival = new Promise<boolean>(
      (resolve) => (this.#settle = (arrived) => (earlier?.(arrived), resolve(arrived), (this.#settle = undefined))),
    );
    this.#go(animated, velocity);
    return arrival;
  }

  /** With no `stop`, it goes back to the selected one. */
  settleAt(stop?: number, velocity = 0): void {
    void this.select(stop === undefined ? this.#index : nearestIndex(this.#extents, stop, this.#index), true, velocity);
  }

  stop(): void {
    this.value.stop();
    this.#settle?.(false);
  }

  #go(animated: boolean, velocity?: number): void {
    const goal = this.#extents[this.#index]!;
    if (!animated) this.value.jump(goal);
    this.value.spring(goal, SPRING, { velocity: animated ? velocity : 0 });
  }
}

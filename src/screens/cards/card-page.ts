import { describe } from '../../engine/semantics/semantics.js';
import { boundsOf, type Size } from '../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import type { Clock } from '../../foundation/physics/clock.js';
import { Arrival } from '../../foundation/physics/command.js';
import type { Spring } from '../../foundation/physics/spring.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import type { ContentHolder } from '../../runtime/controllers/presentation/presentation-layer.js';
import { PresenceScope } from '../../runtime/controllers/transitions/presence-scope.js';
import type { ReplaceOptions } from './stack-options.js';

export interface PageHooks {
  clock(): Clock | null;
  onMove(): void;
  onRest(): void;
}

/** One controller in a card. During a morph a card has several, one arriving and the others leaving. */
export class CardPage extends PresenceScope {
  readonly controller: Controller;
  readonly holder: ContentHolder;
  /** Gives the controller back. */
  readonly release: () => void;
  /** What the content measured last. */
  contentHeight = 0;
  /** 0 in place. Forward, it comes from 1 and leaves to −1. */
  readonly #shift: AnimatedValue;
  #morph: Pick<Required<ReplaceOptions>, 'animation' | 'distance'> = { animation: 'scale', distance: 0 };
  #leaving = false;
  readonly #arrival = new Arrival();

  constructor(held: { controller: Controller; holder: ContentHolder; release: () => void }, hooks: PageHooks) {
    super({ label: 'CardPage' });
    ({ controller: this.controller, holder: this.holder, release: this.release } = held);
    this.setAppearance('disappeared');
    describe(this, { unfaded: true }).addChild(describe(this.holder, { unfaded: true }));
    this.#shift = new AnimatedValue({
      clock: hooks.clock,
      transition: { navigates: true },
      onChange: hooks.onMove,
      onRest: (abandoned) => {
        this.#arrival.settle(!abandoned && !this.#leaving);
        hooks.onRest();
      },
    });
  }

  get moving(): boolean {
    return this.#shift.moving;
  }

  get inPlace(): boolean {
    return !this.moving && this.#shift.position === 0;
  }

  get gone(): boolean {
    return !this.moving && Math.abs(this.#shift.position) === 1;
  }

  get leaving(): boolean {
    return this.#leaving;
  }

  /** Readies it to come or go. Nothing moves until `morph`. */
  aim(leaving: boolean, options: Required<ReplaceOptions>, fresh = false): Promise<boolean> {
    this.#arrival.settle(false);
    this.#leaving = leaving;
    // One that is in flight keeps its manner, or it would jump.
    if (!this.moving) this.#morph = options;
    if (fresh) this.#shift.jump(options.direction === 'forward' ? 1 : -1);
    return this.#arrival.wait();
  }

  morph({ direction, animated }: Required<ReplaceOptions>, spring: Spring, initialVelocity: number): void {
    if (this.destroyed) return;
    const away = this.moving && this.#shift.target !== 0 ? this.#shift.target : Math.sign(this.#shift.position);
    const target = this.#leaving ? away || (direction === 'forward' ? -1 : 1) : 0;
    if (!animated) this.#shift.jump(target);
    const velocity = this.moving ? undefined : initialVelocity * (target - this.#shift.position);
    this.#shift.spring(target, spring, { velocity });
  }

  /** Takes its pose, and returns how far towards the trailing edge it is. */
  pose(): number {
    const shift = this.#shift.position;
    const { animation, distance } = this.#morph;
    // Two pages' text would be unreadable on top of each other, so each is gone by halfway.
    this.alpha = Math.max(0, 1 - Math.abs(shift) * 2);
    this.origin.set(this.width / 2, this.height / 2);
    this.scale.set(animation === 'scale' ? 1 + shift * (shift > 0 ? 0.05 : 0.02) : 1);
    return animation === 'slide' ? shift * distance : 0;
  }

  stop(): void {
    this.#shift.stop();
    this.#arrival.settle(false);
  }

  protected override arrange(size: Size): void {
    if (this.holder.parent === this) this.place(this.holder, boundsOf(size));
  }
}

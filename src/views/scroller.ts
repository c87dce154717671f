import { clamp } from '../core/math.js';
import type { DragMember } from '../input/members.js';
import type { Axis } from '../layout/geometry.js';
import { AnimatedValue } from '../motion/animated-value.js';
import { boundedCoast } from '../motion/bounded-coast.js';
import type { Clock } from '../motion/clock.js';
import { rubberBand, rubberBandPull } from '../motion/rubber-band.js';
import { springFromSettlingTime } from '../motion/spring.js';

export interface ScrollerOptions {
  readonly clock: () => Clock | null;
  readonly onScroll: () => void;
  /** No finger holds it and it has stopped. */
  readonly onRest: () => void;
}

type PassOn = (velocity: number) => boolean;

/** In units per second. A slower release just stops. */
const LEAST_FLING = 50;
/** Touching a list that creeps slower than this is a tap, not a catch. */
const CATCH_SPEED = 40;
const WHEEL_SPRING = springFromSettlingTime(250);
const COMMAND_SPRING = springFromSettlingTime(500);

/** The offset along one axis, and how fingers, flings and wheels move it. It knows nothing of views. */
export class Scroller implements DragMember {
  readonly kind = 'drag';
  axis: Axis = 'vertical';
  /** The offset that a unit of finger movement adds: −1, or 1 for a row that runs from the right. */
  sense: 1 | -1 = -1;
  enabled = true;
  bounces = true;

  readonly #options: ScrollerOptions;
  readonly #offset: AnimatedValue;
  /** Unknown until the first layout, so that an offset set before it survives. */
  #max = Infinity;
  #viewport = 0;
  #held = false;
  #wheeling = false;
  #impact: { time: number; handOver: () => boolean } | null = null;
  #passOn: PassOn | null = null;
  #mode: 'coast' | 'spring' = 'coast';
  #settleCommand: ((arrived: boolean) => void) | null = null;

  constructor(options: ScrollerOptions) {
    this.#options = options;
    this.#offset = new AnimatedValue({
      tolerance: 0.1,
      clock: options.clock,
      onChange: () => {
        this.#passImpact();
        options.onScroll();
      },
      onRest: (abandoned) => {
        this.#settle(!abandoned);
        options.onRest();
      },
    });
  }

  /** Outside the range during a bounce. */
  get offset(): number {
    return this.#offset.position;
  }

  get max(): number {
    return this.#max;
  }

  /** A finger, a fling or the wheel is moving it, rather than layout or a jump. */
  get driven(): boolean {
    return this.#held || this.#offset.moving || this.#wheeling;
  }

  get #overshoot(): number {
    return this.offset - this.#clamped(this.offset);
  }

  /** With `keepEnd`, a list that rests at its end stays there. */
  setRange(max: number, viewport: number, keepEnd: boolean): void {
    this.#viewport = viewport;
    if (max === this.#max) return;
    const wasAtEnd = this.#max > 0 && this.offset >= this.#max;
    this.#max = max;
    if (this.#held) return;
    if (!this.#offset.moving) this.#offset.jump(keepEnd && wasAtEnd ? max : this.#clamped(this.offset));
    else if (this.#mode === 'coast') this.#coast(this.#offset.velocity, this.#passOn);
    else if (this.#offset.target > max) this.#offset.spring(max, COMMAND_SPRING);
  }

  scrollTo(offset: number, animated: boolean): Promise<boolean> {
    this.#interrupt();
    this.#held = false;
    const arrival = new Promise<boolean>((resolve) => (this.#settleCommand = resolve));
    if (!animated) this.#offset.jump(this.#clamped(offset));
    this.#mode = 'spring';
    this.#offset.spring(this.#clamped(offset), COMMAND_SPRING);
    return arrival;
  }

  /** Stops for good. */
  destroy(): void {
    this.#interrupt();
    this.#offset.stop();
    this.enabled = this.#held = false;
  }

  hold(): boolean {
    if (!this.enabled) return false;
    const caught = this.#offset.moving && Math.abs(this.#offset.velocity) > CATCH_SPEED;
    this.#interrupt();
    this.#offset.stop();
    this.#held = true;
    return caught;
  }

  accepts(): boolean {
    return this.enabled;
  }

  recover(delta: number): number {
    const pull = rubberBandPull(this.#overshoot, this.#viewport);
    const change = delta * this.sense;
    if (!this.#held || pull * change >= 0) return 0;
    const used = clamp(change, -Math.abs(pull), Math.abs(pull));
    this.#offset.jump(this.#clamped(this.offset) + rubberBand(pull + used, this.#viewport));
    return used * this.sense;
  }

  take(delta: number): number {
    if (!this.#held || this.#overshoot !== 0) return 0;
    const from = this.offset;
    const to = this.#clamped(from + delta * this.sense);
    this.#offset.jump(to);
    return (to - from) * this.sense;
  }

  stretch(delta: number): boolean {
    if (!this.#held || !this.bounces) return false;
    const pull = rubberBandPull(this.#overshoot, this.#viewport) + delta * this.sense;
    this.#offset.jump(this.#clamped(this.offset) + rubberBand(pull, this.#viewport));
    return true;
  }

  release(velocity: number, passOn: PassOn | null): void {
    if (!this.#held) return;
    this.#held = false;
    const speed = Math.abs(velocity) < LEAST_FLING ? 0 : velocity * this.sense;
    // Stretched further, the content moves slower than the finger does.
    const pull = rubberBandPull(this.#overshoot, this.#viewport);
    const slope = pull * speed > 0 ? rubberBand(Math.abs(pull) + 1, this.#viewport) - Math.abs(this.#overshoot) : 1;
    this.#coast(speed * slope, passOn);
  }

  cancel(): void {
    this.release(0, null);
  }

  fling(velocity: number, passOn: PassOn): boolean {
    if (this.#held || !this.#canMove(this.offset, velocity)) return false;
    this.#interrupt();
    this.#coast(velocity * this.sense, passOn);
    return true;
  }

  wheel(delta: number, stepped: boolean): boolean {
    const gliding = this.#offset.moving && this.#mode === 'spring' && !this.#settleCommand;
    const from = gliding ? this.#offset.target : this.offset;
    // A glide that is still on its way to the end keeps the wheel from an outer view.
    if (this.#held || !this.#canMove(from, delta)) return gliding;
    const target = this.#clamped(from + delta * this.sense);
    this.#interrupt();
    this.#wheeling = true;
    if (!stepped && !gliding) this.#offset.jump(target);
    this.#wheeling = false;
    this.#mode = 'spring';
    this.#offset.spring(target, WHEEL_SPRING, gliding ? {} : { velocity: 0 });
    return true;
  }

  #canMove(from: number, delta: number): boolean {
    return this.enabled && (delta * this.sense > 0 ? from < this.#max : delta !== 0 && from > 0);
  }

  #coast(velocity: number, passOn: PassOn | null): void {
    const range = { min: 0, max: this.#max, ...(!this.bounces && { bounceSpeed: 0 }) };
    const simulation = boundedCoast({ position: this.offset, velocity }, range);
    const { impact, end } = simulation;
    const handOver = (): boolean => {
      const taken = passOn?.(impact!.velocity * this.sense) ?? false;
      if (taken) this.#offset.jump(end);
      return taken;
    };
    this.#mode = 'coast';
    this.#passOn = passOn;
    this.#impact = impact && { time: impact.time, handOver };
    this.#offset.run(simulation);
  }

  /** At an edge, what is left of a fling goes to the view outside, if that wants it. Otherwise it bounces. */
  #passImpact(): void {
    const impact = this.#impact;
    if (!impact || (this.#offset.moving && this.#offset.elapsed < impact.time)) return;
    this.#impact = this.#passOn = null;
    if (impact.handOver()) this.#options.onRest();
  }

  #interrupt(): void {
    this.#impact = this.#passOn = null;
    this.#settle(false);
  }

  #settle(arrived: boolean): void {
    this.#settleCommand?.(arrived);
    this.#settleCommand = null;
  }

  #clamped(offset: number): number {
    return clamp(offset, 0, this.#max);
  }
}

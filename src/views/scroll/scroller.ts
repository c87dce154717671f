import type { DragMember, PassOn, WheelResult } from '../../engine/pointers/members.js';
import { WHEEL_PAUSE } from '../../engine/pointers/wheel.js';
import { clamp } from '../../foundation/core/math.js';
import type { Axis } from '../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { boundedCoast } from '../../foundation/physics/bounded-coast.js';
import type { Clock } from '../../foundation/physics/clock.js';
import { Arrival } from '../../foundation/physics/command.js';
import { pageAfterRelease } from '../../foundation/physics/paging.js';
import { rubberBand, rubberBandPull } from '../../foundation/physics/rubber-band.js';
import { springFromSettlingTime, type Spring } from '../../foundation/physics/spring.js';
import { after } from '../../foundation/physics/timer.js';

export interface ScrollerOptions {
  readonly clock: () => Clock | null;
  readonly onScroll: () => void;
  /** No finger holds it and it has stopped. */
  readonly onRest: () => void;
  /** A finger has let go, and whatever motion follows has started. */
  readonly onRelease: () => void;
}

export interface ScrollRange {
  readonly max: number;
  readonly viewport: number;
  readonly shift?: number;
}

/** In units per second. A slower release just stops. */
const LEAST_FLING = 50;
/** Touching a list that creeps slower than this is a tap, not a catch. */
const CATCH_SPEED = 40;
const LEAST_PAGE_WHEEL = 4;
const PAGE_SPRING = springFromSettlingTime(450);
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
  /** How many refresh controls need it to follow a pull at its start, even if it does not bounce. */
  pullers = 0;
  unlocked = false;
  /** The content rests only on multiples of this, and at its end. 0 lets it rest anywhere. */
  pageLength = 0;
  /** A release does not leave it between 0 and this, where a large title would be half gone. */
  collapsibleLength = 0;

  readonly #options: ScrollerOptions;
  readonly #offset: AnimatedValue;
  /** Unknown until the first layout, so that an offset set before it survives. */
  #max = Infinity;
  #viewport = 0;
  /** A finger is on it. */
  held = false;
  /** Calls off the wait for the wheel's next event. The wheel counts as moving it for as long as that lasts. */
  #stopWheeling: (() => void) | undefined;
  #impact: { time: number; handOver: () => boolean } | null = null;
  #passOn: PassOn | null = null;
  #mode: 'coast' | 'spring' = 'coast';
  #heldAt = 0;
  #goal: (() => number) | null = null;
  readonly #arrival = new Arrival();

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

  /** Where the content will rest. */
  get target(): number {
    return this.#clamped(this.#offset.target);
  }

  get max(): number {
    return this.#max;
  }

  /** A finger, a fling or the wheel is moving it, rather than layout or a jump. */
  get driven(): boolean {
    return this.held || this.#offset.moving || this.#stopWheeling !== undefined;
  }

  get #overshoot(): number {
    return this.offset - this.#clamped(this.offset);
  }

  /** `shift` moves the offset along with content that has moved, so that nothing is seen to move. */
  setRange({ max, viewport, shift = 0 }: ScrollRange): void {
    this.#viewport = viewport;
    if (max === this.#max && shift === 0 && !this.#goal) return;
    const stretch = this.#overshoot;
    this.#max = max;
    const { moving, velocity, target } = this.#offset;
    const offset = this.offset + shift;
    if (!moving)
      return this.#offset.jump(this.held ? this.#clamped(offset - stretch) + stretch : this.#clamped(offset));
    const goal = this.#clamped(this.#goal?.() ?? target + shift);
    // A bounce that was started again would coast past the edge.
    if ((this.#mode === 'spring' || stretch < 0) && shift === 0 && goal === target) return;
    this.#impact = null;
    this.#offset.jump(offset);
    if (this.#mode === 'coast') this.#coast(velocity, this.#passOn);
    else this.#glide(goal, this.#goal ? COMMAND_SPRING : WHEEL_SPRING, velocity);
  }

  /** `goal` is asked again whenever the range changes, since rows that are measured on the way move it. */
  scrollTo(goal: () => number, animated: boolean): Promise<boolean> {
    this.#interrupt();
    this.held = false;
    const arrival = this.#arrival.wait();
    this.#goal = goal;
    const target = this.#clamped(goal());
    if (!animated) this.#offset.jump(target);
    // The jump ran listeners, and the latest request wins.
    if (this.#goal === goal) this.#glide(target, COMMAND_SPRING);
    return arrival;
  }

  /** Stops for good. */
  destroy(): void {
    this.#interrupt();
    this.#offset.stop();
    this.enabled = this.held = false;
  }

  hold(): boolean {
    if (!this.enabled) return false;
    const caught = this.#offset.moving && Math.abs(this.#offset.velocity) > CATCH_SPEED;
    this.#interrupt();
    this.#offset.stop();
    this.held = true;
    this.#heldAt = this.offset;
    return caught;
  }

  accepts(): boolean {
    return this.enabled;
  }

  recover(delta: number): number {
    const pull = rubberBandPull(this.#overshoot, this.#viewport);
    const change = delta * this.sense;
    if (!this.held || pull * change >= 0) return 0;
    const used = clamp(change, -Math.abs(pull), Math.abs(pull));
    this.#offset.jump(this.#clamped(this.offset) + rubberBand(pull + used, this.#viewport));
    return used * this.sense;
  }

  take(delta: number): number {
    if (!this.held || this.#overshoot !== 0) return 0;
    const from = this.offset;
    const to = this.#clamped(from + delta * this.sense);
    this.#offset.jump(to);
    return (to - from) * this.sense;
  }

  stretch(delta: number): boolean {
    const pull = rubberBandPull(this.#overshoot, this.#viewport) + delta * this.sense;
    if (!this.held || !(this.bounces || (this.pullers > 0 && pull < 0))) return false;
    this.#offset.jump(this.#clamped(this.offset) + rubberBand(pull, this.#viewport));
    return true;
  }

  release(velocity: number, passOn: PassOn | null): void {
    if (!this.held) return;
    this.held = false;
    this.#letGo(Math.abs(velocity) < LEAST_FLING ? 0 : velocity * this.sense, passOn);
    this.#options.onRelease();
  }

  #letGo(speed: number, passOn: PassOn | null): void {
    if (this.pageLength > 0 && this.#overshoot === 0) {
      const page = pageAfterRelease({ position: this.offset, velocity: speed }, this.#heldAt, this.pageLength);
      return this.#glide(this.#clamped(page * this.pageLength), PAGE_SPRING, speed);
    }
    if (this.#steerClearOfCollapse(speed)) return;
    // Stretched further, the content moves slower than the finger does.
    const pull = rubberBandPull(this.#overshoot, this.#viewport);
    const slope = pull * speed > 0 ? rubberBand(Math.abs(pull) + 1, this.#viewport) - Math.abs(this.#overshoot) : 1;
    this.#coast(speed * slope, passOn);
  }

  cancel(): void {
    this.release(0, null);
  }

  hasRoom(direction: number): boolean {
    return !this.held && this.pageLength === 0 && this.#canMove(this.offset, direction);
  }

  fling(velocity: number, passOn: PassOn): boolean {
    if (!this.hasRoom(velocity)) return false;
    this.#interrupt();
    this.#coast(velocity * this.sense, passOn);
    return true;
  }

  wheel(delta: number, stepped: boolean): WheelResult {
    const gliding = this.#offset.moving && this.#mode === 'spring' && !this.#arrival.pending;
    const from = gliding ? this.#offset.target : this.offset;
    // A glide that is still on its way to the end keeps the wheel from an outer view.
    if (this.held || !this.#canMove(from, delta)) return gliding;
    if (this.pageLength > 0) return this.#turnPage(from, delta * this.sense);
    const target = this.#clamped(from + delta * this.sense);
    this.#interrupt();
    this.#awaitWheel();
    if (!stepped && !gliding) this.#offset.jump(target);
    this.#glide(target, WHEEL_SPRING, gliding ? undefined : 0);
    return true;
  }

  #awaitWheel(): void {
    const clock = this.#options.clock();
    if (!clock) return;
    this.#stopWheeling = after(clock, WHEEL_PAUSE, () => {
      this.#stopWheeling = undefined;
      if (!this.driven) this.#options.onRest();
    });
  }

  #steerClearOfCollapse(speed: number): boolean {
    const { offset } = this;
    const collapsed = this.#clamped(this.collapsibleLength);
    const { end } = boundedCoast({ position: offset, velocity: speed }, { min: 0, max: this.#max });
    if (end <= 0 || end >= collapsed) return false;
    const target = end < collapsed / 2 ? 0 : collapsed;
    // A spring would hurry a long fling, so that only has its speed adjusted.
    if (offset - end > 2 * collapsed) this.#coast((speed * (target - offset)) / (end - offset), null);
    else this.#glide(target, PAGE_SPRING, speed);
    return true;
  }

  #turnPage(from: number, change: number): WheelResult {
    if (Math.abs(change) < LEAST_PAGE_WHEEL) return true;
    this.#interrupt();
    this.#glide(this.#clamped((Math.round(from / this.pageLength) + Math.sign(change)) * this.pageLength), PAGE_SPRING);
    return 'step';
  }

  #glide(target: number, spring: Spring, velocity?: number): void {
    this.#mode = 'spring';
    this.#offset.spring(target, spring, { velocity });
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
    this.#stopWheeling?.();
    this.#stopWheeling = undefined;
    this.#impact = this.#passOn = null;
    this.#settle(false);
  }

  #settle(arrived: boolean): void {
    this.#arrival.settle(arrived);
    this.#goal = null;
  }

  #clamped(offset: number): number {
    return clamp(offset, 0, this.#max);
  }
}

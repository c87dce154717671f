import Hammer from 'hammerjs';
import { VelocityTracker } from '../motion/velocity-tracker.js';
import type { Vector } from './arena.js';
import type { PinchMember } from './members.js';
import { fedHammer, type ClientPoint } from './slop.js';

/** Two fingers that scroll together never keep their distance exactly. */
const THRESHOLD = 0.08;

/** Follows two touches on one member, and hands them to it once they close in. */
export class Pinch {
  readonly #member: PinchMember;
  readonly #toStage: (point: ClientPoint) => Vector;
  readonly #feed: (type: string, point: ClientPoint, id: number) => void;
  readonly #points: Map<number, Vector>;
  readonly #tracker = new VelocityTracker();
  readonly #startSpan: number;
  #closing = false;
  #active = false;

  constructor(member: PinchMember, touches: readonly PointerEvent[], toStage: (point: ClientPoint) => Vector) {
    const { manager, feed } = fedHammer();
    manager.add(new Hammer.Pinch({ threshold: THRESHOLD }));
    manager.on('pinchstart pinchmove', ({ scale }) => (this.#closing = scale < 1 - THRESHOLD));
    this.#member = member;
    this.#toStage = toStage;
    this.#feed = feed;
    this.#points = new Map(touches.map((touch) => [touch.pointerId, toStage(touch)]));
    this.#startSpan = this.#measure().span;
    for (const touch of touches) feed('pointerdown', touch, touch.pointerId);
  }

  get active(): boolean {
    return this.#active;
  }

  has(pointerId: number): boolean {
    return this.#points.has(pointerId);
  }

  /** `takeOver` is called once, to take the touches from whatever else follows them. */
  move(event: PointerEvent, takeOver: () => void): void {
    this.#points.set(event.pointerId, this.#toStage(event));
    if (!this.#active) this.#feed('pointermove', event, event.pointerId);
    if (!this.#active && this.#closing && this.#member.accepts()) {
      takeOver();
      this.#active = true;
    }
    if (!this.#active) return;
    const { span, centre } = this.#measure();
    const scale = span / (this.#startSpan * (1 - THRESHOLD) || 1);
    this.#tracker.add(event.timeStamp, scale);
    this.#member.pinch(scale, centre);
  }

  /** With no time, it was cancelled. */
  end(time?: number): void {
    if (this.#active) this.#member.release(time === undefined ? null : this.#tracker.velocityAt(time));
    this.#active = false;
  }

  #measure(): { span: number; centre: Vector } {
    const [a, b] = [...this.#points.values()] as [Vector, Vector];
    return { span: Math.hypot(a.x - b.x, a.y - b.y), centre: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 } };
  }
}

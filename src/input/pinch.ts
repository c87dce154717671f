import { VelocityTracker } from '../motion/velocity-tracker.js';
import type { Vector } from './arena.js';
import type { PinchMember } from './members.js';
import type { ClientPoint } from './slop.js';

/** Two fingers that scroll together never keep their distance exactly. */
const THRESHOLD = 0.08;

/** Follows two touches on one member, and hands them to it once they close in. */
export class Pinch {
  readonly #member: PinchMember;
  readonly #toStage: (point: ClientPoint) => Vector;
  readonly #points: Map<number, Vector>;
  readonly #tracker = new VelocityTracker();
  readonly #startSpan: number;
  #active = false;

  constructor(member: PinchMember, touches: readonly PointerEvent[], toStage: (point: ClientPoint) => Vector) {
    this.#member = member;
    this.#toStage = toStage;
    this.#points = new Map(touches.map((touch) => [touch.pointerId, toStage(touch)]));
    this.#startSpan = this.#measure().span;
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
    const { span, centre } = this.#measure();
    if (!this.#active && span < this.#startSpan * (1 - THRESHOLD) && this.#member.accepts()) {
      takeOver();
      this.#active = true;
    }
    if (!this.#active) return;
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

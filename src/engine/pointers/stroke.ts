import { VelocityTracker } from '../../foundation/physics/velocity-tracker.js';
import type { Contest, Vector } from './arena.js';
import { slopExit, type ClientPoint } from './slop.js';

/** Follows one pointer, and turns its native events into a contest's decision, movements and release. */
export class Stroke {
  readonly contest: Contest;
  readonly #toStage: (point: ClientPoint) => Vector;
  readonly #down: ClientPoint;
  readonly #trackers = { x: new VelocityTracker(), y: new VelocityTracker() };
  readonly #start: Vector;
  #last: Vector;

  constructor(contest: Contest, down: PointerEvent, toStage: (point: ClientPoint) => Vector) {
    this.contest = contest;
    this.#toStage = toStage;
    this.#down = { clientX: down.clientX, clientY: down.clientY };
    this.#start = this.#last = this.#sample(down);
  }

  move(event: PointerEvent): void {
    // A slow frame delivers one event, with the samples that velocity needs folded into it.
    for (const folded of event.getCoalescedEvents?.() ?? []) this.#sample(folded);
    const point = this.#sample(event);
    if (this.contest.state === 'open') {
      const exit = slopExit(this.#down, event, event.pointerType);
      if (!exit) return;
      this.#last = this.#toStage(exit);
      this.contest.decide({ x: point.x - this.#start.x, y: point.y - this.#start.y });
    }
    const movement = { x: point.x - this.#last.x, y: point.y - this.#last.y };
    this.#last = point;
    this.contest.move(movement, point);
  }

  /** The lift is no sample: it repeats the last position a little later, which would read as braking. */
  release({ timeStamp }: PointerEvent): void {
    this.contest.release({ x: this.#trackers.x.velocityAt(timeStamp), y: this.#trackers.y.velocityAt(timeStamp) });
  }

  #sample(event: PointerEvent): Vector {
    const point = this.#toStage(event);
    this.#trackers.x.add(event.timeStamp, point.x);
    this.#trackers.y.add(event.timeStamp, point.y);
    return point;
  }
}

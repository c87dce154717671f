import type { PointData } from 'pixi.js';
import { report } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import { snap } from '../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { project } from '../../foundation/physics/friction.js';
import { rubberBand } from '../../foundation/physics/rubber-band.js';
import { springFromSettlingTime } from '../../foundation/physics/spring.js';
import { detachAll, listenTo, type Detach } from '../../runtime/gestures/membership.js';
import { giveFeedback } from '../../views/controls/feedback.js';
import type { ListRow } from '../list/list-row.js';
import { SwipeTray, type Side, type SwipeAction } from './swipe-tray.js';

export interface SwipeRules {
  readonly actions: Readonly<Record<Side, readonly SwipeAction[]>>;
  readonly fullSwipe: boolean;
}

const SPRING = springFromSettlingTime(380);
const EXPAND_SPRING = springFromSettlingTime(240);
/** A full swipe has covered this share of the row, and gone this far past the buttons. */
const FULL = { share: 0.6, beyond: 50 };
/** A release counts for less than a scroll's would, or any flick would open it. */
const DECELERATION = 0.99;

/** Calls an action. Resolves once that has finished, however it ends. */
export function runAction({ onPress }: SwipeAction, index: number): Promise<unknown> {
  return new Promise((resolve) => resolve(onPress(index))).catch(report);
}

/** One row, from the moment that a swipe moves it until it is closed again. Its shift is positive towards the trailing edge. */
export class SwipedRow {
  readonly row: ListRow;
  readonly #rules: SwipeRules;
  readonly #shift: AnimatedValue;
  readonly #expansion: AnimatedValue;
  readonly #stopListening: Detach;
  readonly #onEnd: () => void;
  #tray: SwipeTray | undefined;
  /** Where the finger has pulled it to, before any resistance. */
  #pull = 0;
  /** What has been added to the node's pivot. */
  #applied = 0;
  #state: 'swiping' | 'acting' | 'ended' = 'swiping';

  constructor(row: ListRow, rules: SwipeRules, onEnd: () => void) {
    this.row = row;
    this.#rules = rules;
    this.#onEnd = onEnd;
    const clock = (): ListRow['_clock'] => row._motionClock;
    const onRest = (): void => {
      if (this.#shift.position === 0) this.end();
    };
    this.#shift = new AnimatedValue({ tolerance: 0.1, clock, onChange: () => this.#show(), onRest });
    this.#expansion = new AnimatedValue({ tolerance: 0.004, clock, onChange: () => this.#show() });
    this.#stopListening = detachAll(
      ...['recycled', 'destroyed', 'arranged'].map((event) =>
        listenTo(row, event, () => (event === 'arranged' ? this.#show() : this.end())),
      ),
    );
  }

  /** It is open or opening, and no action is running. */
  get isOpen(): boolean {
    return this.#state === 'swiping' && this.#shift.target !== 0;
  }

  get isActing(): boolean {
    return this.#state === 'acting';
  }

  /** Whether a point of the stage lies on its buttons. */
  hasButtonAt(at: PointData): boolean {
    const tray = this.#tray;
    const { x, y } = tray?.toLocal(at) ?? { x: -1, y: -1 };
    return tray !== undefined && x >= 0 && x <= tray.width && y >= 0 && y <= tray.height;
  }

  /** Call as a finger starts to move it. */
  grab(): void {
    this.#shift.stop();
    this.#pull = this.#shift.position;
  }

  drag(delta: number): void {
    if (this.#state !== 'swiping') return;
    const { leading, trailing } = this.#rules.actions;
    const { width } = this.row;
    const pull = (this.#pull = clamp(
      this.#pull + delta,
      trailing.length > 0 ? -width : 0,
      leading.length > 0 ? width : 0,
    ));
    const resting = this.#trayFor(pull)?.restingWidth ?? 0;
    const beyond = Math.max(0, Math.abs(pull) - resting);
    this.#shift.jump(this.#rules.fullSwipe ? pull : pull + Math.sign(pull) * (rubberBand(beyond, resting) - beyond));
    const isFull =
      this.#rules.fullSwipe &&
      Math.abs(pull) >= Math.min(width * 0.9, Math.max(width * FULL.share, resting + FULL.beyond));
    if (Number(isFull) === this.#expansion.target) return;
    this.#expansion.spring(Number(isFull), EXPAND_SPRING);
    giveFeedback(this.row, 'detent');
  }

  release(velocity: number): void {
    const tray = this.#tray;
    const { position } = this.#shift;
    if (this.#state !== 'swiping') return;
    const landing = project({ position, velocity }, DECELERATION) * Math.sign(position);
    if (!tray || landing < tray.restingWidth / 2) return this.close(velocity);
    if (this.#expansion.target === 1 && landing > tray.restingWidth) return this.#act(tray.actions[0]!, velocity);
    this.#expansion.spring(0, EXPAND_SPRING);
    this.#shift.spring(Math.sign(position) * tray.restingWidth, SPRING, { velocity });
  }

  close(velocity?: number): void {
    if (this.#state === 'ended') return;
    this.#state = 'swiping';
    // A spring that passed 0 would show the other side's buttons.
    this.#shift.spring(0, SPRING, {
      velocity: velocity && clamp(velocity, -Math.abs(this.#shift.position) * 8, Math.abs(this.#shift.position) * 8),
    });
  }

  /** Puts the row back at once. */
  end(): void {
    if (this.#state === 'ended') return;
    this.#expansion.stop();
    this.#shift.jump(0);
    this.#state = 'ended';
    this.#stopListening();
    this.#tray?.destroy();
    this.#onEnd();
  }

  #act(action: SwipeAction, velocity = 0): void {
    const { row } = this;
    const { generation } = row;
    if (this.#state !== 'swiping' || row.index < 0) return;
    this.#state = 'acting';
    if (action.role === 'destructive') {
      if (action === this.#tray!.actions[0]) this.#expansion.spring(1, EXPAND_SPRING);
      this.#shift.spring(Math.sign(this.#shift.position) * row.width, SPRING, { velocity });
    }
    // A row that has been removed stays open while it closes up.
    void runAction(action, row.index).then(() => row.generation === generation && this.close());
  }

  #trayFor(shift: number): SwipeTray | undefined {
    const side = shift > 0 ? 'leading' : 'trailing';
    const actions = this.#rules.actions[side];
    if (shift === 0 || this.#tray?.side === side || actions.length === 0) return this.#tray;
    this.#tray?.destroy();
    return (this.#tray = this.row._addPart(
      new SwipeTray(side, actions, this.row.height, (action) => this.#act(action)),
    ));
  }

  #show(): void {
    const { row } = this;
    const tray = this.#tray;
    if (row.destroyed || this.#state === 'ended') return;
    const side = tray?.side === 'leading' ? 1 : -1;
    const width = snap(Math.max(0, this.#shift.position * side), row._environment.pixelRatio);
    const shift = width * side * (row.direction === 'rtl' ? -1 : 1);
    if (row.node && !row.node.destroyed) row.node.pivot.x += (this.#applied - shift) / (row.node.scale.x || 1);
    this.#applied = shift;
    if (!tray) return;
    tray.frame = { x: shift > 0 ? 0 : row.width - width, y: 0, width, height: row.height };
    tray.expansion = this.#expansion.position;
  }
}

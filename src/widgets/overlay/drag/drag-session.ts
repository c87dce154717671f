import type { Container, PointData } from 'pixi.js';
import { boundsIn } from '../../../engine/semantics/semantics-tree.js';
import { guarded } from '../../../foundation/core/errors.js';
import { ramp } from '../../../foundation/core/math.js';
import { middleOf, mixRects, outsetRect, type Rect } from '../../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../../foundation/physics/animated-value.js';
import { springFromSettlingTime } from '../../../foundation/physics/spring.js';
import type { BackAction } from '../../../runtime/controllers/presentation/presentation-types.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import { anchorIn, visiblePartOf } from '../../../views/anchor.js';
import { fade } from '../../../views/shown-state.js';
import { holdCells, watchReuse } from '../../../views/lifetime/reuse.js';
import { View } from '../../../views/view.js';
import { reportingFirst } from '../first-error.js';
import { LIFTED_SCALE, LiftedItem } from '../lifted-item.js';
import { OverlayItem } from '../overlay-layer.js';
import { dropTargets, type DropInfo, type DropTargetOptions } from './drop-targets.js';

export interface DragRequest {
  readonly source: Container;
  readonly data: unknown;
  readonly preview: (() => Container) | null;
  /** Whether the source can still be dragged. */
  isWanted(): boolean;
  /** Called once, with the target that took it or `null`. */
  onEnd(target: Container | null): void;
}

interface Travel {
  readonly springs?: boolean;
  readonly velocity?: PointData;
}

const SPRINGS = { lift: springFromSettlingTime(250), travel: springFromSettlingTime(450, 0.8) };
/** How much of the source stays in its place, and of the picture over a target that refuses it. */
const ALPHAS = { source: 0.3, refused: 0.55 };
const OUTLINE = 3;

/** One drag, from the lift until the picture has landed. A subclass says where it is, by a pointer or by keys. */
export abstract class DragSession extends OverlayItem {
  /** It has been dropped or given up, and only the picture still moves. */
  ended = false;

  protected readonly request: DragRequest;
  /** The target that would take it now. */
  protected target: Container | null = null;

  readonly #outline = this._addPart(
    new View({
      label: 'DropOutline',
      eventMode: 'none',
      visible: false,
      border: { width: OUTLINE, color: (theme) => theme.accent },
    }),
  );
  readonly #item: LiftedItem;
  readonly #lift = this.#value(0.002);
  /** How far the picture is from where it belongs, which springs to 0. */
  readonly #lag = { x: this.#value(0.2), y: this.#value(0.2) };
  readonly #guard = reportingFirst();
  readonly #isReused: () => boolean;
  readonly #releaseCells: () => void;
  /** The picture's middle belongs here, in this view's units. */
  #centre: PointData;
  /** The source's frame as it was picked up. */
  readonly #home: Rect;
  #landsOn: Container | null = null;
  #entered: { readonly handlers: DropTargetOptions; readonly info: DropInfo } | undefined;
  #refused = false;
  #landing = false;

  constructor(ui: Vitrine, request: DragRequest) {
    super(ui, 'DragLayer', 'drag');
    this.request = request;
    this.#home = boundsIn(request.source, ui);
    this.#centre = middleOf(this.#home);
    this.#item = this._addPart(new LiftedItem(request.source, ui, request.preview));
    this.#isReused = watchReuse(request.source);
    this.#releaseCells = holdCells(request.source);
    fade(request.source, this, ALPHAS.source);
  }

  /** Call once it is in the overlay. */
  begin(): void {
    this.#lift.spring(1, SPRINGS.lift);
  }

  cancel(): void {
    this.end(null);
  }

  override backActions(): BackAction[] {
    return this.ended ? [] : [() => this.cancel()];
  }

  /** It has left the stage, or its list has given it to another item. */
  protected get sourceIsGone(): boolean {
    return this.#isReused() || !anchorIn(this, this.request.source);
  }

  /** Has the picture's middle at `centre`, in this view's units, at once or by a spring. */
  protected moveTo(centre: PointData, { springs = false, velocity }: Travel = {}): void {
    const before = this.#centre;
    this.#centre = centre;
    for (const axis of springs ? (['x', 'y'] as const) : []) {
      const lag = this.#lag[axis];
      const speed = velocity?.[axis] ?? lag.velocity;
      lag.jump(lag.position + before[axis] - centre[axis]);
      lag.spring(0, SPRINGS.travel, { velocity: speed });
    }
    this.#show();
  }

  /** The user's function may throw, or destroy anything. */
  protected accepts(node: Container, info: DropInfo): boolean {
    const target = node.destroyed || node === info.source ? undefined : dropTargets.get(node);
    if (!target || this.ended) return false;
    const { accepts } = target;
    return Boolean(!accepts || this.#guard(() => accepts(this.request.data, info))) && !node.destroyed;
  }

  /** It is over `candidates` now, from the innermost outward, at `global`. The first that accepts it is its target. */
  protected hover(candidates: readonly Container[], global: PointData): void {
    const { source, data } = this.request;
    const info = { source, global };
    const target = candidates.find((node) => this.accepts(node, info)) ?? null;
    this.#refused = !target && candidates.some((node) => node !== source);
    if (target !== this.target && !this.ended) {
      this.#leave();
      const handlers = target && dropTargets.get(target);
      this.target = target;
      if (handlers) this.#entered = { handlers, info };
      guarded(() => handlers?.onEnter?.(data, info));
    } else if (this.#entered) this.#entered = { handlers: dropTargets.get(target!) ?? this.#entered.handlers, info };
    this.#show();
  }

  /** Drops it on `target`, or with none has it spring back. `velocity` is in this view's units. */
  protected end(target: Container | null, velocity?: PointData): void {
    if (this.ended) return;
    const { source, data, onEnd } = this.request;
    const entered = target && this.request.isWanted() ? this.#entered : undefined;
    this.ended = true;
    this.#refused = false;
    this.#landsOn = entered ? target : source;
    this.eventMode = 'none';
    this.setModal(false);
    this.#leave();
    if (entered) this.#restoreSource();
    this.#land(entered ? undefined : velocity);
    guarded(() => entered?.handlers.onDrop(data, entered.info));
    guarded(() => onEnd(entered ? target : null));
  }

  protected override poll(): void {
    if (this.sourceIsGone) this.#restoreSource();
    if (this.sourceIsGone && !this.ended) this.#item.outliveNode();
    if (!this.request.isWanted()) this.cancel();
    if (this.ended && !this.destroyed) this.#follow();
  }

  protected override willEnd(): void {
    const wasEnded = this.ended;
    this.ended = true;
    for (const value of [this.#lift, this.#lag.x, this.#lag.y]) value.stop();
    this.#leave();
    this.#restoreSource();
    this.#releaseCells();
    if (!wasEnded) this.request.onEnd(null);
  }

  protected override arrange(): void {
    this.#item.frame = this.#item.fittingSize();
    this.#show();
  }

  #value(tolerance: number): AnimatedValue {
    return new AnimatedValue({
      tolerance,
      clock: () => this._motionClock,
      onChange: () => this.#show(),
      onRest: () => this.#endIfLanded(),
    });
  }

  #endIfLanded(): void {
    if (this.#landing && !this.#lift.moving && !this.#lag.x.moving && !this.#lag.y.moving) this.destroy();
  }

  #land(velocity: PointData | undefined): void {
    if (this.destroyed) return;
    this.#follow({ springs: true, velocity });
    this.#lift.spring(0, SPRINGS.travel);
    this.#landing = true;
    this.#endIfLanded();
  }

  /** Whether the place that it lands on can be seen. */
  get #seesLanding(): boolean {
    const node = this.#landsOn;
    return node !== null && !(node === this.request.source && this.sourceIsGone) && visiblePartOf(node, this) !== null;
  }

  /** Its place may move meanwhile, as a list scrolls or makes room. */
  #follow(motion?: Travel): void {
    const isSmall = (rect: Rect): boolean =>
      this.#landsOn === this.request.source || rect.width * rect.height < 4 * this.#home.width * this.#home.height;
    const rect = this.#seesLanding ? boundsIn(this.#landsOn!, this) : null;
    // On a large target, such as a map, or one that is out of sight, it fades where it was let go.
    this.moveTo(rect && isSmall(rect) ? middleOf(rect) : this.#centre, motion);
  }

  #leave(): void {
    const entered = this.#entered;
    this.#entered = undefined;
    this.target = null;
    guarded(() => entered?.handlers.onLeave?.(this.request.data, entered.info));
  }

  #restoreSource(): void {
    fade(this.request.source, this, 1);
  }

  #show(): void {
    if (this.destroyed || this.#item.destroyed) return;
    const item = this.#item;
    const outline = this.#outline;
    const lift = this.#lift.position;
    const scale = item.custom || this.ui.reducedMotion ? 1 : LIFTED_SCALE;
    const { width, height } = mixRects(
      this.#home,
      { x: 0, y: 0, width: item.width * scale, height: item.height * scale },
      lift,
    );
    const x = this.#centre.x + this.#lag.x.position;
    const y = this.#centre.y + this.#lag.y.position;
    const returns = this.#landsOn === this.request.source && !item.custom && this.#seesLanding;
    item.show({ x: x - width / 2, y: y - height / 2, width, height }, lift);
    item.alpha = this.#refused ? ALPHAS.refused : this.ended && !returns ? ramp(lift, 0, 0.6) : 1;
    const outlined = this.#entered?.handlers.onEnter ? null : this.target;
    const part = outlined && visiblePartOf(outlined, this);
    outline.visible = part !== null;
    if (!part) return;
    const radius = Math.max(6, ...(outlined instanceof View ? outlined._paint.radii : [])) + OUTLINE;
    outline.frame = outsetRect(part, OUTLINE);
    if (outline.cornerRadius !== radius) outline.cornerRadius = radius;
  }
}

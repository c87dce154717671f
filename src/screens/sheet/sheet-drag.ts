import type { PointData } from 'pixi.js';
import type { DragMember, PassOn, WheelResult } from '../../engine/pointers/members.js';
import { guarded } from '../../foundation/core/errors.js';
import { emitSafely } from '../../foundation/core/events.js';
import type { Axis } from '../../foundation/layout/geometry.js';
import { CLEARANCE } from '../../runtime/controllers/presentation/pose.js';
import type { Presentation } from '../../runtime/controllers/presentation/presentation.js';
import type { DetentModel, ReleaseRules } from './detents/detent-model.js';
import type { SheetEvents, SheetHeight } from './sheet-events.js';
import type { SheetFace } from './sheet-face.js';
import { isVertical } from './sheet-geometry.js';
import { FLICK_SPEEDS, type SheetSettings } from './sheet-options.js';

type DraggedSheet = Presentation & SheetSettings & SheetHeight & { readonly _isSheet: boolean };

/** Pulled this far, a sheet that may not be dismissed reports the attempt. */
const ATTEMPT_PULL = 40;

/** How far a sheet slides to leave. */
export function travelOf({ position }: DetentModel): number {
  return position.extent + CLEARANCE;
}

/** How the user moves a sheet: by a finger, a list's fling, a wheel or the grabber. Distances are positive as it expands. */
export class SheetDrag implements DragMember {
  readonly kind = 'drag';
  readonly #sheet: DraggedSheet;
  readonly #detents: DetentModel;
  readonly #face: SheetFace;
  #eligible = false;
  #moved = false;
  #at = { x: 0, y: 0 };
  /** What `shouldBeginPull` has said in this stroke. */
  #mayLeave: boolean | undefined;
  /** What `shouldDrag` has said of each direction in this stroke. */
  readonly #permitted = new Map<number, boolean>();

  constructor(sheet: DraggedSheet, detents: DetentModel, face: SheetFace) {
    this.#sheet = sheet;
    this.#detents = detents;
    this.#face = face;
  }

  get axis(): Axis {
    return isVertical(this.#sheet.edge) ? 'vertical' : 'horizontal';
  }

  /** A finger has moved the sheet and still has it. */
  get active(): boolean {
    return this.#moved && this.#held;
  }

  hold(at: PointData): boolean {
    const { dragFrom, _isSheet: isSheet } = this.#sheet;
    const face = this.#face;
    this.#mayLeave = undefined;
    this.#eligible =
      isSheet && (dragFrom === 'anywhere' || (dragFrom === 'header' && face.isInHeader(face.toLocal(at))));
    if (this.#eligible) this.#sheet._hold();
    if (this.#eligible && this.#held) this.#detents.position.stop();
    return false;
  }

  accepts(direction: number): boolean {
    return this.#eligible && this.#held && this.#permits(direction * this.#sense);
  }

  track(at: PointData): void {
    this.#at = at;
  }

  /** Away from a detent, and on its way up if scrolling expands it, the sheet moves before its content does. */
  recover(delta: number): number {
    return this.#use(delta, (wanted) => {
      const { position } = this.#detents;
      let left = wanted;
      if (this.#slid > 0) left -= this.#slide(left);
      if (position.pull * left < 0) left -= this.#moveTowards(position.raw - position.pull, left);
      return wanted - left + this.#moveTowards(this.#detents.recoveryLimit(left, this.#sheet.scrollExpands), left);
    });
  }

  take(delta: number): number {
    return this.#use(delta, (wanted) => {
      const { ceiling, floor } = this.#detents.position;
      const used = this.#moveTowards(wanted > 0 ? ceiling : floor, wanted);
      if (wanted > 0 || used === wanted || !this.#sheet.dismissOnSwipe) return used;
      const left = wanted - used;
      return used + (this.#locked ? this.#moveTowards(-Infinity, left) : this.#slide(left));
    });
  }

  stretch(delta: number): boolean {
    return this.#use(delta, (wanted) => this.#moveTowards(wanted * Infinity, wanted)) !== 0;
  }

  release(speed: number, _passOn: PassOn, passIn?: PassOn): void {
    if (!this.active) return this.cancel();
    const sheet = this.#sheet;
    const detents = this.#detents;
    const velocity = speed !== 0 && this.#permits(speed * this.#gain) ? speed * this.#gain : 0;
    const rules = this.#rules(sheet.dismissOnSwipe && this.#mayLeave !== false);
    const stop = detents.stopAfter(velocity, rules, detents.position.raw - this.#slid);
    const strained = sheet.dismissOnSwipe && this.#locked && detents.position.pull <= -ATTEMPT_PULL;
    this.#end();
    if (this.#held && (stop === null || strained) && sheet._requestDismissal('swipe', velocity / travelOf(detents)))
      return;
    const handOn = sheet.scrollExpands && passIn ? (left: number): boolean => passIn(left * this.#sense) : undefined;
    if (this.#held) this.settleAt(stop ?? detents.position.stops[0]!, velocity, handOn);
  }

  cancel(): void {
    this.#end();
    if (this.#eligible) this.#resume();
  }

  /** A command has come, so a list that is still coasting from the last stroke no longer moves the sheet. */
  supersede(): void {
    this.#eligible = false;
  }

  fling(speed: number): boolean {
    const velocity = speed * this.#gain;
    if (!this.#eligible || this.#held || (velocity > 0 && !this.#sheet.scrollExpands)) return false;
    const stop = this.#detents.stopAfterFling(velocity, this.#rules(false));
    return stop !== undefined && this.#mayDrag(velocity) && this.settleAt(stop, velocity);
  }

  leadWheel(delta: number): WheelResult {
    return delta * this.#sense > 0 && this.#sheet.scrollExpands && this.wheel(delta);
  }

  wheel(delta: number): WheelResult {
    const distance = delta * this.#sense;
    if (!this.#sheet._isSheet || this.#sheet.dragFrom !== 'anywhere' || this.#held) return false;
    return this.#detents.wheel(
      distance,
      () => this.#mayDrag(distance),
      (stop) => this.settleAt(stop),
    );
  }

  /** Takes the sheet to the user's choice of stop, subject to `shouldChangeDetent`. Returns whether the detent has changed. */
  settleAt(stop: number, velocity?: number, passIn?: PassOn): boolean {
    const sheet = this.#sheet;
    const detents = this.#detents;
    if (!sheet._stays && !this.#held) return false;
    const { index: current, list } = detents;
    const wanted = detents.indexAt(stop);
    const refused =
      wanted !== current && guarded(() => sheet.shouldChangeDetent?.(detents.keyAt(wanted), detents.key)) === false;
    const index = refused ? current : wanted;
    // A fling that is refused stays the list's, and the hook may have given a command.
    if (detents.index !== current || detents.list !== list || (index === current && !this.#held)) {
      this.#resume();
      return false;
    }
    const slides = sheet.progress < 1 && !((velocity ?? 0) > 0 && list!.extents[index]! > detents.position.extent);
    sheet._letGo({ stays: true, velocity: slides ? (velocity ?? 0) / travelOf(detents) : 0 });
    if (sheet._stays && detents.select(index)) this.#moveHome(slides ? 0 : velocity, passIn);
    return index !== current;
  }

  get #held(): boolean {
    return this.#sheet._motion.transition.held;
  }

  /** The user may not dismiss the sheet. */
  get #locked(): boolean {
    return this.#sheet._stays && this.#sheet._locked;
  }

  /** 1 if a movement to the right or down expands the sheet, else −1. */
  get #sense(): number {
    const { edge } = this.#sheet;
    return edge === 'top' || edge === (this.#face.direction === 'rtl' ? 'trailing' : 'leading') ? 1 : -1;
  }

  /** The extent that a unit of finger movement adds. */
  get #gain(): number {
    return this.#sense * (1 - this.#sheet.resistance);
  }

  /** How far the sheet has slid out of its place, towards being dismissed. */
  get #slid(): number {
    return (1 - this.#sheet.progress) * travelOf(this.#detents);
  }

  #rules(dismisses: boolean): ReleaseRules {
    const { flickSpeed, flicksThrough, dismissThreshold } = this.#sheet;
    return {
      flickSpeed: typeof flickSpeed === 'number' ? flickSpeed : FLICK_SPEEDS[flickSpeed],
      flicksThrough,
      dismissThreshold: dismisses ? dismissThreshold : null,
    };
  }

  #mayDrag(direction: number): boolean {
    return guarded(() => this.#sheet.shouldDrag?.(direction > 0 ? 'expand' : 'collapse')) !== false;
  }

  #permits(direction: number): boolean {
    const key = Math.sign(direction);
    if (!this.#permitted.has(key)) this.#permitted.set(key, this.#mayDrag(key));
    return this.#permitted.get(key)!;
  }

  /** Runs `move` in the sheet's own terms, and returns what it used in the finger's. */
  #use(delta: number, move: (wanted: number) => number): number {
    if (!this.#held) return 0;
    const gain = this.#gain;
    const used = move(delta * gain);
    if (used !== 0) this.#emit('dragMove');
    return used && used / gain;
  }

  /** In a direction that is refused, the sheet only goes back to where it was. */
  #moveTowards(goal: number, wanted: number): number {
    const { position, home } = this.#detents;
    if ((goal - position.raw) * wanted <= 0 || wanted === 0) return 0;
    const limit = this.#permits(wanted) ? goal : wanted > 0 ? Math.min(goal, home) : Math.max(goal, home);
    return this.#detents.dragTowards(limit, wanted, () => this.#begin());
  }

  #slide(wanted: number): number {
    const sheet = this.#sheet;
    const from = this.#slid;
    const to = Math.max(0, from - wanted);
    if (to === from || (from === 0 && !(this.#mayLeave ??= this.#permits(-1) && sheet._mayBeginPull()))) return 0;
    if (!this.#begin()) return 0;
    sheet._motion.scrub(Math.max(0, 1 - to / travelOf(this.#detents)), this.#at, sheet.edge === 'bottom');
    return from - to;
  }

  /** Returns whether the finger still has the sheet: a listener may have given a command. */
  #begin(): boolean {
    if (!this.#moved) {
      this.#moved = true;
      this.#emit('dragStart');
    }
    return this.#held;
  }

  #end(): void {
    this.#permitted.clear();
    if (!this.#moved) return;
    this.#moved = false;
    this.#emit('dragEnd');
  }

  /** Lets the sheet go on as it was before the finger came. */
  #resume(): void {
    this.#sheet._letGo();
    if (this.#sheet._stays && !this.#detents.position.moving) this.#moveHome();
  }

  #moveHome(velocity?: number, passIn?: PassOn): void {
    const { state, progress } = this.#sheet;
    if (state !== 'closed') this.#detents.moveHome({ animated: progress > 0, velocity, passIn });
  }

  #emit(event: keyof SheetEvents): void {
    const { height, fraction } = this.#sheet;
    emitSafely(this.#sheet, event, { height, fraction });
  }
}

import type { PresentationSettings } from '../controllers/presentation/presentation-options.js';
import { guarded } from '../core/errors.js';
import { clamp } from '../core/math.js';
import type { DragMember, PassOn, WheelResult } from '../input/members.js';
import { isAtStop, nextStop, stopAfterRelease } from '../layout/detent-release.js';
import type { Axis } from '../layout/geometry.js';
import { project } from '../motion/friction.js';
import { isVertical } from './sheet-geometry.js';
import { FLICK_SPEEDS, type SheetSettings } from './sheet-options.js';
import type { DetentPosition } from './detents/detent-position.js';

/** A sheet, as a finger sees it. Distances and velocities are positive as it expands. */
export interface Draggable {
  readonly settings: SheetSettings & PresentationSettings;
  readonly position: DetentPosition;
  /** 1 if a movement to the right or down expands it, else −1. */
  sense(): number;
  /** The selected detent's extent. */
  home(): number;
  isInHeader(at: { x: number; y: number }): boolean;
  held(): boolean;
  hold(): void;
  /** How far it has slid out of its place, towards being dismissed. */
  slid(): number;
  slideTo(distance: number, at: { x: number; y: number }): void;
  enabled(): boolean;
  /** The user may not dismiss it. */
  locked(): boolean;
  /** Asked as a drag starts to take it away. */
  mayLeave(): boolean;
  /** Lets it go on as it was before the finger came. */
  resume(): void;
  /** Returns whether it is closing. */
  swipeAway(velocity: number): boolean;
  /** Returns whether that is another detent than before. */
  settleAt(stop: number, velocity: number | undefined, passIn?: PassOn): boolean;
  tell(event: 'dragStart' | 'dragMove' | 'dragEnd'): void;
}

/** Pulled this far, a sheet that may not be dismissed reports the attempt. */
const ATTEMPT_PULL = 40;
/** A trackpad's last, faint steps do not change the detent. */
const LEAST_WHEEL = 4;

/** How fingers, flings and wheels move a sheet. */
export class SheetDrag implements DragMember {
  readonly kind = 'drag';
  readonly #sheet: Draggable;
  #eligible = false;
  #moved = false;
  #at = { x: 0, y: 0 };
  /** Asked once in a stroke. */
  #mayLeave: boolean | undefined;
  /** What `shouldDrag` has said of each direction in this stroke. */
  readonly #permitted = new Map<number, boolean>();

  constructor(sheet: Draggable) {
    this.#sheet = sheet;
  }

  get axis(): Axis {
    return isVertical(this.#sheet.settings.edge) ? 'vertical' : 'horizontal';
  }

  /** A finger has moved it and still has it. */
  get active(): boolean {
    return this.#moved && this.#sheet.held();
  }

  hold(at: { x: number; y: number }): boolean {
    const { dragFrom } = this.#sheet.settings;
    this.#mayLeave = undefined;
    this.#eligible =
      this.#sheet.enabled() && (dragFrom === 'anywhere' || (dragFrom === 'header' && this.#sheet.isInHeader(at)));
    if (this.#eligible) this.#sheet.hold();
    return false;
  }

  accepts(direction: number): boolean {
    return this.#eligible && this.#sheet.held() && this.#permits(direction * this.#sheet.sense());
  }

  track(at: { x: number; y: number }): void {
    this.#at = at;
  }

  /** Away from a detent, and on its way up if scrolling expands it, the sheet moves before its content does. */
  recover(delta: number): number {
    return this.#use(delta, (wanted) => {
      const { position, settings } = this.#sheet;
      let left = wanted;
      if (this.#sheet.slid() > 0) left -= this.#slide(left);
      if (position.pull * left < 0) left -= this.#moveTowards(position.raw - position.pull, left);
      const { stops, raw } = position;
      const nearest = isAtStop(stops, raw) ? raw : (nextStop(stops, raw, left) ?? raw);
      const ceiling = settings.scrollExpands ? position.ceiling : Math.max(nearest, this.#sheet.home());
      return wanted - left + this.#moveTowards(left > 0 ? ceiling : nearest, left);
    });
  }

  take(delta: number): number {
    return this.#use(delta, (wanted) => {
      const { position, settings } = this.#sheet;
      const used = this.#moveTowards(wanted > 0 ? position.ceiling : position.floor, wanted);
      if (wanted > 0 || used === wanted || !settings.dismissOnSwipe) return used;
      const left = wanted - used;
      return used + (this.#sheet.locked() ? this.#moveTowards(-Infinity, left) : this.#slide(left));
    });
  }

  stretch(delta: number): boolean {
    return this.#use(delta, (wanted) => this.#moveTowards(wanted * Infinity, wanted)) !== 0;
  }

  release(speed: number, _passOn: PassOn, passIn?: PassOn): void {
    if (!this.active) return this.cancel();
    const sheet = this.#sheet;
    const { position, settings } = sheet;
    const velocity = speed !== 0 && this.#permits(speed * this.#gain) ? speed * this.#gain : 0;
    const stop = this.#stopFor(velocity, settings.dismissOnSwipe && this.#mayLeave !== false);
    const strained = settings.dismissOnSwipe && sheet.locked() && position.pull <= -ATTEMPT_PULL;
    this.#end();
    if (sheet.held() && (stop === null || strained) && sheet.swipeAway(velocity)) return;
    const handOn =
      settings.scrollExpands && passIn ? (left: number): boolean => passIn(left * sheet.sense()) : undefined;
    if (sheet.held()) sheet.settleAt(stop ?? position.stops[0]!, velocity, handOn);
  }

  cancel(): void {
    this.#end();
    if (this.#eligible) this.#sheet.resume();
  }

  /** A list that runs into its end moves the sheet on, but never dismisses it. */
  /** A command has come, so a list that is still coasting from the last stroke no longer moves the sheet. */
  supersede(): void {
    this.#eligible = false;
  }

  fling(speed: number): boolean {
    const velocity = speed * this.#gain;
    if (!this.#eligible || this.#sheet.held() || (velocity > 0 && !this.#sheet.settings.scrollExpands)) return false;
    const stop = this.#stopFor(velocity, false)!;
    return stop !== this.#sheet.home() && this.#mayDrag(velocity) && this.#sheet.settleAt(stop, velocity);
  }

  leadWheel(delta: number): WheelResult {
    return delta * this.#sheet.sense() > 0 && this.#sheet.settings.scrollExpands && this.wheel(delta);
  }

  wheel(delta: number): WheelResult {
    const sheet = this.#sheet;
    const direction = Math.sign(delta * sheet.sense());
    const stop = nextStop(sheet.position.stops, sheet.home(), direction);
    const free = sheet.enabled() && sheet.settings.dragFrom === 'anywhere' && !sheet.held();
    if (!free || stop === undefined || !this.#mayDrag(direction)) return false;
    if (Math.abs(delta) < LEAST_WHEEL) return true;
    return sheet.settleAt(stop, undefined) && 'step';
  }

  /** The extent that a unit of finger movement adds. */
  get #gain(): number {
    return this.#sheet.sense() * (1 - this.#sheet.settings.resistance);
  }

  #mayDrag(direction: number): boolean {
    return guarded(() => this.#sheet.settings.shouldDrag?.(direction > 0 ? 'expand' : 'collapse')) !== false;
  }

  #permits(direction: number): boolean {
    const key = Math.sign(direction);
    if (!this.#permitted.has(key)) this.#permitted.set(key, this.#mayDrag(key));
    return this.#permitted.get(key)!;
  }

  #stopFor(velocity: number, dismisses: boolean): number | null {
    const { position, settings } = this.#sheet;
    const { flickSpeed, flicksThrough, dismissThreshold } = settings;
    return stopAfterRelease({
      stops: position.stops,
      position: position.raw - this.#sheet.slid(),
      velocity,
      reach: project({ position: 0, velocity }),
      flickSpeed: typeof flickSpeed === 'number' ? flickSpeed : FLICK_SPEEDS[flickSpeed],
      flicksThrough,
      dismissThreshold: dismisses ? dismissThreshold : null,
    });
  }

  /** Runs `move` in the sheet's own terms, and returns what it used in the finger's. */
  #use(delta: number, move: (wanted: number) => number): number {
    if (!this.#sheet.held()) return 0;
    const gain = this.#gain;
    const used = move(delta * gain);
    if (used !== 0) this.#sheet.tell('dragMove');
    return used / gain;
  }

  /** In a direction that is refused, it only goes back to where it was. */
  #moveTowards(goal: number, wanted: number): number {
    const { position } = this.#sheet;
    if ((goal - position.raw) * wanted <= 0 || wanted === 0) return 0;
    const home = this.#sheet.home();
    const limit = this.#permits(wanted) ? goal : wanted > 0 ? Math.min(goal, home) : Math.max(goal, home);
    const room = limit - position.raw;
    if (room * wanted <= 0 || !this.#begin()) return 0;
    const arrives = Math.abs(wanted) > Math.abs(room);
    position.dragTo(arrives ? limit : position.raw + wanted);
    return arrives ? room : wanted;
  }

  #slide(wanted: number): number {
    const from = this.#sheet.slid();
    const to = clamp(from - wanted, 0, Infinity);
    if (
      to === from ||
      (from === 0 && !(this.#mayLeave ??= this.#permits(-1) && this.#sheet.mayLeave())) ||
      !this.#begin()
    )
      return 0;
    this.#sheet.slideTo(to, this.#at);
    return from - to;
  }

  /** Returns whether the finger still has it: a listener may have given a command. */
  #begin(): boolean {
    if (!this.#moved) {
      this.#moved = true;
      this.#sheet.tell('dragStart');
    }
    return this.#sheet.held();
  }

  #end(): void {
    this.#permitted.clear();
    if (!this.#moved) return;
    this.#moved = false;
    this.#sheet.tell('dragEnd');
  }
}

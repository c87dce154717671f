import { Slider as PixiSlider } from '@pixi/ui';
import { Container, type ColorSource, type FederatedPointerEvent } from 'pixi.js';
import { isSecondTap } from '../../input/double-tap.js';
import { isBeyondSlop, type ClientPoint } from '../../input/slop.js';
import { isUpright } from '../../layout/spatial.js';
import { describe, stepsOf, type Move } from '../../access/semantics.js';
import { checkBoolean, checkFinite, checkFunction, checkRange, checkSize } from '../../core/checks.js';
import { guarded } from '../../core/errors.js';
import { clamp } from '../../core/math.js';
import { claimDrags } from '../../input/claim-drags.js';
import type { Size } from '../../layout/geometry.js';
import { Control, KNOB_LOOK, TARGET, type ControlOptions } from './control.js';
import type { Themed } from '../theme.js';
import { View } from '../view.js';
import type { OwnOptions } from '../option-keys.js';

export interface SliderOptions extends ControlOptions<number> {
  /** Held between `min` and `max`. Default `min`. */
  value?: number;
  /** Default 0. */
  min?: number;
  /** Default 1. */
  max?: number;
  /** The user's values are `min` plus whole steps. Default 0: any. */
  step?: number;
  /** Without one the track is thicker, and swells under a finger, as a player's seek bar does. Default true. */
  showsThumb?: boolean;
  /** Default the theme's fill. */
  trackColor?: Themed<ColorSource>;
  /**
   * Called when the finger lifts. A cancelled drag goes back to where it began, and does not call it. Default none.
   */
  onCommit?: ((value: number) => void) | null;
}

const THUMB = 28;
/** From end to end, for a slider that has no `step`. */
const KEY_STEPS = 20;
const THICKNESS = { thumbed: 5, bare: 7, held: 12 };

const isShown = (node: Container | null): boolean => !node || (node.visible && isShown(node.parent));

interface StrokeHandlers {
  /** Returns whether to follow this pointer. */
  begin(event: FederatedPointerEvent): boolean;
  move(event: FederatedPointerEvent): void;
  end(cancelled: boolean): void;
}

/** @pixi/ui's slider, following one pointer only and knowing a cancel. Its masked sprites are left out. */
class SliderInput extends PixiSlider {
  handlers: StrokeHandlers | undefined;
  #pointerId: number | null = null;
  /** Where the second half of a double tap went down. It moves nothing unless it becomes a drag. */
  #waitsAt: ClientPoint | null = null;

  constructor(target: Container) {
    super({ bg: new Container(), fill: new Container(), slider: new Container(), min: 0, max: 1 });
    this.bg = target as typeof this.bg;
    this.activateBG();
    target.on('pointercancel', this.endUpdate, this);
  }

  get held(): boolean {
    return this.#pointerId !== null;
  }

  override setFill(): void {}

  protected override updateSlider(): void {}

  protected override startUpdate(event: FederatedPointerEvent): void {
    if (this.held || event.button !== 0 || !this.handlers?.begin(event)) return;
    this.#pointerId = event.pointerId;
    this.#waitsAt = isSecondTap(event.nativeEvent) ? { clientX: event.clientX, clientY: event.clientY } : null;
    this.update(event);
  }

  protected override update(event: FederatedPointerEvent): void {
    if (event.pointerId !== this.#pointerId || (this.#waitsAt && !isBeyondSlop(this.#waitsAt, event))) return;
    this.#waitsAt = null;
    this.handlers?.move(event);
  }

  protected override endUpdate(event?: FederatedPointerEvent): void {
    if (event?.pointerId !== this.#pointerId) return;
    this.#pointerId = null;
    this.handlers?.end(event.type === 'pointercancel' || this.#waitsAt !== null);
  }
}

/** Picks a number by a drag, which it keeps from any list or popup around it. */
export class Slider extends Control<number> {
  /** @internal */
  static override readonly _ownOptions: OwnOptions = ['Slider'];
  readonly #track = this._addPart(
    new View({ cornerRadius: Infinity, background: (theme) => theme.fill, eventMode: 'none' }),
  );
  readonly #filled = this._addPart(new View({ label: 'Filled', cornerRadius: Infinity, eventMode: 'none' }));
  readonly #thumb = this._addPart(new View({ label: 'Thumb', ...KNOB_LOOK }));
  /** Holds the range and the value. */
  readonly #input = new SliderInput(this);
  #step = 0;
  #onCommit: ((value: number) => void) | null = null;

  constructor(options: SliderOptions = {}) {
    super({ label: 'Slider', ...options }, (theme) => theme.accent);
    const { min = 0, max = 1, value = min, step, showsThumb, trackColor, onCommit } = options;
    this.#setRange(min, max);
    this._assign({ step, value, showsThumb, trackColor, onCommit });
    claimDrags(this);
    this._leastTarget = TARGET;
    describe(this, () => ({
      role: 'slider',
      disabled: !this.enabled,
      states: {
        valuemin: this.min,
        valuemax: this.max,
        valuenow: this.#step ? this.value : Number(this.value.toFixed(this.max - this.min < 1 ? 4 : 2)),
      },
      adjust: (move, spatial) => !(spatial && isUpright(move)) && this.#nudge(move),
    }));

    let [before, grip] = [0, 0];
    this.#input.handlers = {
      begin: (event) => {
        const fromThumb = this.#along(event) - this.#positionOf(this.value);
        // Taking hold of the thumb does not move it; anywhere else, it comes to the finger.
        [before, grip] = [this.value, this.showsThumb && Math.abs(fromThumb) < TARGET / 2 ? fromThumb : 0];
        this._node.invalidateArrangement();
        return this.enabled;
      },
      move: (event) => this.#moveTo(this.enabled ? this.#valueAt(this.#along(event) - grip) : before),
      end: (cancelled) => {
        this._node.invalidateArrangement();
        // In a row that has been removed, a change would be written to the item that has its index now.
        if (cancelled && !isShown(this)) this.#show(before);
        else if (cancelled || !this.enabled) this.#moveTo(before);
        else guarded(() => this.#onCommit?.(this.value));
      },
    };
  }

  /** While a finger holds the slider, setting it does nothing, so playback cannot fight a seek. */
  get value(): number {
    return this.#input.value;
  }

  set value(value: number) {
    if (checkFinite('Slider: value', value) !== this.value && !this.#input.held) this.#show(value);
  }

  /** Default 0. */
  get min(): number {
    return this.#input.min;
  }

  set min(min: number) {
    this.#setRange(min, this.max);
  }

  /** Default 1. */
  get max(): number {
    return this.#input.max;
  }

  set max(max: number) {
    this.#setRange(this.min, max);
  }

  /** The user's values are `min` plus whole steps. Default 0: any. */
  get step(): number {
    return this.#step;
  }

  set step(step: number) {
    this.#step = checkSize('Slider: step', step);
  }

  /** Without one the track is thicker, and swells under a finger, as a player's seek bar does. Default true. */
  get showsThumb(): boolean {
    return this.#thumb.visible;
  }

  set showsThumb(shows: boolean) {
    this.#thumb.visible = checkBoolean('Slider: showsThumb', shows);
  }

  /** Default the theme's fill. */
  get trackColor(): Themed<ColorSource> {
    return this.#track.background as Themed<ColorSource>;
  }

  set trackColor(color: Themed<ColorSource>) {
    this.#track.background = color;
  }

  /**
   * Called when the finger lifts. A cancelled drag goes back to where it began, and does not call it. Default none.
   */
  get onCommit(): ((value: number) => void) | null {
    return this.#onCommit;
  }

  set onCommit(onCommit: ((value: number) => void) | null) {
    this.#onCommit = checkFunction('Slider: onCommit', onCommit);
  }

  protected override measure(): Size {
    return { width: 160, height: TARGET };
  }

  protected override arrange({ width, height }: Size): void {
    const thickness = THICKNESS[this.showsThumb ? 'thumbed' : this.#input.held ? 'held' : 'bare'];
    const track = { x: 0, y: (height - thickness) / 2, width, height: thickness };
    const position = this.#positionOf(this.value);
    this.#filled.background = this.color;
    this.place(this.#track, track);
    this.place(this.#filled, { ...track, width: position > 0 ? Math.max(thickness, position) : 0 });
    this.place(this.#thumb, { x: position - THUMB / 2, y: (height - THUMB) / 2, width: THUMB, height: THUMB });
  }

  get #inset(): number {
    return this.showsThumb ? THUMB / 2 : 0;
  }

  #along(event: FederatedPointerEvent): number {
    const { x } = this.toLocal(event.global);
    return this.direction === 'rtl' ? this.width - x : x;
  }

  #positionOf(value: number): number {
    return this.#inset + ((value - this.min) / (this.max - this.min || 1)) * Math.max(0, this.width - 2 * this.#inset);
  }

  #valueAt(position: number): number {
    const share = clamp((position - this.#inset) / Math.max(1, this.width - 2 * this.#inset), 0, 1);
    const span = share * (this.max - this.min);
    // Twelve digits, so that three steps of 0.1 are 0.3.
    return this.#step > 0
      ? Number((this.min + Math.round(span / this.#step) * this.#step).toPrecision(12))
      : this.min + span;
  }

  #nudge(move: Move): true {
    const size = this.#step || (this.max - this.min) / KEY_STEPS;
    const value = clamp(this.value + stepsOf(move, this.direction, 5) * (size || 1), this.min, this.max);
    if (this.#input.held || value === this.value) return true;
    this.#moveTo(Number(value.toPrecision(12)));
    guarded(() => this.#onCommit?.(this.value));
    return true;
  }

  #setRange(min: number, max: number): void {
    checkRange('Slider: max', checkFinite('Slider: max', max), checkFinite('Slider: min', min), Infinity);
    Object.assign(this.#input, { min, max });
    this.#show(clamp(this.value, min, max));
  }

  #show(value: number): void {
    this.#input.value = value;
    this._node.invalidateArrangement();
  }

  #moveTo(value: number): void {
    const before = this.value;
    this.#show(value);
    if (this.value !== before) this._changedByUser(this.value);
  }
}

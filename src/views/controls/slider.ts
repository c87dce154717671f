import { Container, type ColorSource, type FederatedPointerEvent } from 'pixi.js';
import { claimDrags } from '../../engine/pointers/claim-drags.js';
import { localPoint } from '../../engine/pointers/coordinates.js';
import { isSecondTap } from '../../engine/pointers/double-tap.js';
import { isBeyondSlop, type ClientPoint } from '../../engine/pointers/slop.js';
import { describe, stepsOf, type Move } from '../../engine/semantics/semantics.js';
import { checkBoolean, checkFinite, checkFunction, checkRange, checkSize } from '../../foundation/core/checks.js';
import { guarded } from '../../foundation/core/errors.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { clamp } from '../../foundation/core/math.js';
import { custom, option, type Check, type OptionValues } from '../../foundation/core/options.js';
import { nearestStep, stepFrom, tidySum } from '../../foundation/core/steps.js';
import { insetRect, toDirectional, type Size } from '../../foundation/layout/geometry.js';
import { isUpright } from '../../foundation/layout/spatial.js';
import { setState, skinned } from '../skin/skinning.js';
import { checkThemedColor } from '../style.js';
import type { Themed } from '../theme.js';
import { View } from '../view.js';
import { Control, KNOB_LOOK, type ControlOptions } from './control.js';
import { TARGET } from './pressable.js';
import { Thumb } from './thumb.js';

const THUMB = 28;
/** From end to end, for a slider that has no `step`. */
const KEY_STEPS = 20;
const THICKNESS = { thumbed: 5, bare: 7, held: 12 };

const isShown = (node: Container | null): boolean => !node || (node.visible && isShown(node.parent));

interface Ends {
  readonly min: number;
  readonly max: number;
}

interface SliderDrag {
  readonly pointerId: number;
  /** The value that a cancelled drag goes back to. */
  readonly before: number;
  /** How far from the thumb's centre the pointer took hold. */
  readonly grip: number;
  /** Where the second half of a double tap went down. That tap moves nothing unless it becomes a drag. */
  waitsAt: ClientPoint | null;
}

const checkEnds = (min: number, max: number): number => checkRange('Slider: max', max, min, Infinity);

const SLIDER_OPTIONS = {
  /** Default 0. */
  min: option(0, (subject, min, slider) => {
    checkEnds(checkFinite(subject, min), (slider as Ends).max);
    return min;
  }),
  /** Default 1. */
  max: option(1, (subject, max, slider) => checkEnds((slider as Ends).min, checkFinite(subject, max))),
  /** The value is always `min` plus whole steps. Default 0: any. */
  step: option(0, checkSize),
  /** Held between `min` and `max`. Default `min`. */
  value: custom<number>(),
  /** Without one the track is thicker, and swells under a finger, as a player's seek bar does. Default true. */
  showsThumb: option(true, checkBoolean),
  /** Default the theme's fill. */
  trackColor: option<Themed<ColorSource>>((theme) => theme.fill, checkThemedColor as Check<Themed<ColorSource>>, {
    reapplies: true,
  }),
  /**
   * Called when the finger lifts. A cancelled drag goes back to where it began, and does not call it. Default none.
   */
  onCommit: option<((value: number) => void) | null>(null, checkFunction),
};

export interface SliderOptions extends ControlOptions<number>, Partial<OptionValues<typeof SLIDER_OPTIONS>> {}

export interface Slider extends OptionValues<typeof SLIDER_OPTIONS> {}

/** Picks a number by a drag, which it keeps from any list or popup around it. */
export class Slider extends Control<number> {
  static {
    defineOptions(this, 'Slider', SLIDER_OPTIONS);
  }

  readonly #track = this._addPart(
    new View({ cornerRadius: Infinity, background: (theme) => theme.fill, eventMode: 'none' }),
  );
  readonly #filled = this._addPart(new View({ label: 'Filled', cornerRadius: Infinity, eventMode: 'none' }));
  readonly #thumb = this._addPart(new Thumb({ label: 'Thumb', ...KNOB_LOOK }));
  readonly #options = optionsOf(this, SLIDER_OPTIONS, (key) => {
    if (key === 'trackColor') this.#track.background = this.#options.trackColor;
    this.#thumb.visible = this.#options.showsThumb;
    this.#show(this.#value);
  });
  #value = 0;
  /** The one pointer that the slider follows. */
  #drag: SliderDrag | null = null;

  constructor(options: SliderOptions = {}) {
    super({ label: 'Slider', ...options }, (theme) => theme.accent);
    const { min = 0, max = 1, value = min } = options;
    // The two ends are checked together, since either may lie beyond the other's default.
    Object.assign(this.#options, {
      min,
      max: checkEnds(checkFinite('Slider: min', min), checkFinite('Slider: max', max)),
    });
    assignOptions(this, SLIDER_OPTIONS, { ...options, value });
    this.#show(this.#value);
    skinned(this, 'sliderThumb', 'text');
    skinned(this.#track, 'sliderTrack');
    skinned(this.#filled, 'sliderFill');
    skinned(this.#thumb, 'sliderThumb');
    claimDrags(this);
    this._leastTarget = TARGET;
    describe(this, () => ({
      role: 'slider',
      disabled: !this.enabled,
      states: {
        valuemin: this.min,
        valuemax: this.max,
        valuenow: this.#options.step ? this.value : Number(this.value.toFixed(this.max - this.min < 1 ? 4 : 2)),
      },
      adjust: (move, spatial) => !(spatial && isUpright(move)) && this.#nudge(move),
    }));

    this.eventMode = 'static';
    this.on('pointerdown', (event) => this.#beginDrag(event)).on('globalpointermove', (event) => this.#moveDrag(event));
    for (const type of ['pointerup', 'pointerupoutside', 'pointercancel'] as const)
      this.on(type, (event) => this.#endDrag(event));
  }

  /** While a finger holds the slider, setting it does nothing, so playback cannot fight a seek. */
  get value(): number {
    return this.#value;
  }

  set value(value: number) {
    if (checkFinite('Slider: value', value) !== this.value && !this.#drag) this.#show(value);
  }

  /** @internal */
  get _value(): number {
    return this.value;
  }

  /** @internal */
  set _value(value: number) {
    this.value = value;
  }

  /** @internal An app that acts only when the finger lifts must hear of it too. */
  override _restored(): void {
    super._restored();
    guarded(() => this.#options.onCommit?.(this.value));
  }

  protected override measure(): Size {
    return { width: 160, height: Math.max(TARGET, this.#thumbSize.height, this.#track._look.height ?? 0) };
  }

  protected override arrange({ width, height }: Size): void {
    const thickness = this.#track._look.height ?? THICKNESS[this.showsThumb ? 'thumbed' : this.#drag ? 'held' : 'bare'];
    const track = { x: 0, y: (height - thickness) / 2, width, height: thickness };
    const position = this.#positionOf(this.value);
    this.#filled.background = this.color;
    this.place(this.#track, track);
    const inside = insetRect(track, toDirectional(this.#track._node.padding, this.direction));
    const thumb = this.#thumbSize;
    const length = Math.max(inside.height, Math.min(position - inside.x, inside.width));
    this.place(this.#filled, { ...inside, width: position > 0 ? length : 0 });
    this.place(this.#thumb, { x: position - thumb.width / 2, y: (height - thumb.height) / 2, ...thumb });
  }

  get #inset(): number {
    return this.showsThumb ? this.#thumbSize.width / 2 : 0;
  }

  get #thumbSize(): Size {
    const { width = THUMB, height = THUMB } = this.#thumb._look;
    return { width, height };
  }

  #beginDrag(event: FederatedPointerEvent): void {
    if (this.#drag || event.button !== 0 || !this.enabled) return;
    const { pointerId, clientX, clientY } = event;
    const fromThumb = (this.#along(event) ?? Infinity) - this.#positionOf(this.value);
    // Taking hold of the thumb does not move it; anywhere else, it comes to the finger.
    const grip = this.showsThumb && Math.abs(fromThumb) < TARGET / 2 ? fromThumb : 0;
    const waitsAt = isSecondTap(event.nativeEvent) ? { clientX, clientY } : null;
    this.#drag = { pointerId, before: this.value, grip, waitsAt };
    setState(this, 'pressed', true);
    this._node.invalidateArrangement();
    this.#moveDrag(event);
  }

  #moveDrag(event: FederatedPointerEvent): void {
    const drag = this.#drag;
    if (event.pointerId !== drag?.pointerId || (drag.waitsAt && !isBeyondSlop(drag.waitsAt, event))) return;
    drag.waitsAt = null;
    const along = this.#along(event);
    if (along !== undefined) this.#moveTo(this.enabled ? this.#valueAt(along - drag.grip) : drag.before);
  }

  #endDrag({ pointerId, type }: FederatedPointerEvent): void {
    if (pointerId !== this.#drag?.pointerId) return;
    const { before, waitsAt } = this.#drag;
    const cancelled = type === 'pointercancel' || waitsAt !== null;
    this.#drag = null;
    setState(this, 'pressed', false);
    this._node.invalidateArrangement();
    // In a row that has been removed, a change would be written to the item that has its index now.
    if (cancelled && !isShown(this)) this.#show(before);
    else if (cancelled || !this.enabled) this.#moveTo(before);
    else guarded(() => this.#options.onCommit?.(this.value));
  }

  #along(event: FederatedPointerEvent): number | undefined {
    const point = localPoint(this, event.global);
    return point && (this.direction === 'rtl' ? this.width - point.x : point.x);
  }

  #positionOf(value: number): number {
    return this.#inset + ((value - this.min) / (this.max - this.min || 1)) * Math.max(0, this.width - 2 * this.#inset);
  }

  #valueAt(position: number): number {
    const share = clamp((position - this.#inset) / Math.max(1, this.width - 2 * this.#inset), 0, 1);
    return share === 1 ? this.max : tidySum(this.min, share * (this.max - this.min));
  }

  #nudge(move: Move): true {
    const { min, max, step } = this.#options;
    const count = stepsOf(move, this.direction, 5);
    const value = stepFrom(this.value, count, { min, max, step: step || (max - min) / KEY_STEPS || 1 });
    if (this.#drag || value === this.value) return true;
    this.#moveTo(value);
    guarded(() => this.#options.onCommit?.(this.value));
    return true;
  }

  #show(value: number): void {
    const { min, max, step } = this.#options;
    this.#value = step > 0 ? nearestStep(value, this.#options) : clamp(value, min, max);
    this._node.invalidateArrangement();
  }

  #moveTo(value: number): void {
    const before = this.value;
    this.#show(value);
    if (this.value !== before) this._changedByUser(this.value);
  }
}

import { addMember } from '../../engine/pointers/members.js';
import { describe } from '../../engine/semantics/semantics.js';
import { checkBoolean } from '../../foundation/core/checks.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { clamp, mix } from '../../foundation/core/math.js';
import { option, type OptionValues } from '../../foundation/core/options.js';
import { boundsOf, centred, type Size } from '../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { springFromResponse } from '../../foundation/physics/spring.js';
import { setState, skinned, type States } from '../skin/skinning.js';
import { View } from '../view.js';
import { Control, KNOB_LOOK, type ControlOptions } from './control.js';
import { Pressable, TARGET } from './pressable.js';
import { Thumb } from './thumb.js';

const TRACK = { width: 51, height: 31 };
const KNOB = 27;
const KNOB_STRETCH = 6;
const SPRING = springFromResponse(280, 0.8);

const SWITCH_OPTIONS = {
  /** Whether the switch is on. Default false. */
  value: option(false, checkBoolean, { reapplies: true }),
};

export interface SwitchOptions extends ControlOptions<boolean>, Partial<OptionValues<typeof SWITCH_OPTIONS>> {}

export interface Switch extends OptionValues<typeof SWITCH_OPTIONS> {}

/** On or off, by a tap or by sliding its knob. */
export class Switch extends Control<boolean> {
  static {
    defineOptions(this, 'Switch', SWITCH_OPTIONS);
  }

  readonly #off = this._addPart(
    new View({ cornerRadius: Infinity, background: (theme) => theme.fill, eventMode: 'none' }),
  );
  readonly #on = this._addPart(new View({ cornerRadius: Infinity, eventMode: 'none' }));
  readonly #knob = this._addPart(new Thumb({ label: 'Knob', ...KNOB_LOOK }));
  readonly #position = new AnimatedValue({
    tolerance: 0.004,
    clock: () => this._motionClock,
    onChange: () => this._node.invalidateArrangement(),
  });
  #pressed = 0;
  // A list row that is bound again must not be seen to flip.
  readonly #options = optionsOf(this, SWITCH_OPTIONS, (): void => {
    setState(this, 'selected', this.#options.value);
    this.#position.jump(Number(this.#options.value));
  });

  constructor(options: SwitchOptions = {}) {
    super({ label: 'Switch', ...options }, '#34c759');
    skinned(this, 'switchTrack', 'text');
    skinned(this.#knob, 'switchThumb');
    // The two tracks cross-fade, so each keeps to its own side of `selected`.
    for (const track of [this.#off, this.#on])
      skinned(track, 'switchTrack')._states = Object.assign(Object.create(this._states!) as States, {
        selected: track === this.#on,
      });
    assignOptions(this, SWITCH_OPTIONS, options);
    void new Pressable(this, {
      silent: true,
      onPress: () => this.#choose(!this.#options.value),
      onHighlight: (amount) => {
        this.#pressed = this.enabled ? amount : 0;
        this._node.invalidateArrangement();
      },
    });
    describe(this, () => ({ role: 'switch', disabled: !this.enabled, states: { checked: this.#options.value } }));
    const slide = (delta: number): number => {
      // The drag has ended the press, but the knob is still held.
      setState(this, 'pressed', true);
      const towardsOn = this.direction === 'rtl' ? -delta : delta;
      this.#position.jump(
        clamp(this.#position.position + towardsOn / Math.max(1, this.#trackSize.width - this.#trackSize.height), 0, 1),
      );
      return delta;
    };
    const letGo = (wanted: boolean): void => {
      setState(this, 'pressed', false);
      this.#choose(wanted);
    };
    addMember(this, {
      kind: 'drag',
      axis: 'horizontal',
      hold: () => false,
      accepts: () => this.enabled,
      recover: () => 0,
      take: slide,
      release: () => letGo(this.#position.position > 0.5),
      cancel: () => letGo(this.#options.value),
    });
  }

  /** @internal */
  get _value(): boolean {
    return this.value;
  }

  /** @internal */
  set _value(value: boolean) {
    this.value = value;
  }

  protected override measure(): Size {
    return { width: this.#trackSize.width, height: Math.max(TARGET, this.#trackSize.height) };
  }

  protected override arrange(size: Size): void {
    const track = centred(this.#trackSize, boundsOf(size));
    const { position } = this.#position;
    const { height = track.height - (TRACK.height - KNOB), width: resting = height } = this.#knob._look;
    const width = resting + KNOB_STRETCH * this.#pressed;
    const margin = (track.height - height) / 2;
    this.#on.background = this.color;
    this.#on.alpha = clamp(position, 0, 1);
    this.place(this.#off, track);
    this.place(this.#on, track);
    const x = mix(track.x + margin, track.x + track.width - margin - width, position);
    this.place(this.#knob, { x, y: track.y + margin, width, height: Math.max(0, height) });
  }

  get #trackSize(): Size {
    const { width = TRACK.width, height = TRACK.height } = this.#off._look;
    return { width, height };
  }

  #choose(wanted: boolean): void {
    const value = this.enabled ? wanted : this.#options.value;
    const changed = value !== this.#options.value;
    this.#options.value = value;
    setState(this, 'selected', value);
    if (this.#position.target !== Number(value)) this.#position.spring(Number(value), SPRING);
    if (changed) this._changedByUser(value);
  }
}

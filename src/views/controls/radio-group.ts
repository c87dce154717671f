import { ROVING_CHOICE } from '../../engine/semantics/roving.js';
import { describe, stepsOf, type Move } from '../../engine/semantics/semantics.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { clamp } from '../../foundation/core/math.js';
import { oneOf, option, type OptionValues } from '../../foundation/core/options.js';
import { AXES, NO_INSETS, type Axis, type Size } from '../../foundation/layout/geometry.js';
import { Stack } from '../containers/stack.js';
import { setState, skinned } from '../skin/skinning.js';
import { ChoiceRow } from './choice-row.js';
import { CHOICE_OPTIONS } from './choices.js';
import { Control, type ControlOptions } from './control.js';
import { Pressable } from './pressable.js';

const RADIO_GROUP_OPTIONS = {
  ...CHOICE_OPTIONS,
  /** Default `'vertical'`. A horizontal group wraps. */
  axis: option<Axis>('vertical', oneOf(...AXES)),
};

export interface RadioGroupOptions extends ControlOptions<number>, Partial<OptionValues<typeof RADIO_GROUP_OPTIONS>> {}

export interface RadioGroup extends OptionValues<typeof RADIO_GROUP_OPTIONS> {}

/** One choice among several, which are all on show. */
export class RadioGroup extends Control<number> {
  static {
    defineOptions(this, 'RadioGroup', RADIO_GROUP_OPTIONS);
  }

  readonly #stack = this._addPart(new Stack({ lineGap: 0 }));
  readonly #rows: ChoiceRow[] = [];
  readonly #options = optionsOf(this, RADIO_GROUP_OPTIONS, (): void => {
    const { choices, selectedIndex, axis } = this.#options;
    for (const row of this.#rows.splice(choices.length)) row.destroy();
    choices.forEach((title, index) => ((this.#rows[index] ??= this.#createRow(index)).title.text = title));
    if (selectedIndex >= choices.length) this.#options.selectedIndex = -1;
    Object.assign(this.#stack, { axis, wraps: axis === 'horizontal', gap: axis === 'horizontal' ? 20 : 0 });
    this.invalidateLayout();
  });

  constructor(options: RadioGroupOptions = {}) {
    super({ label: 'RadioGroup', ...options }, (theme) => theme.accent);
    skinned(this, 'radio', 'text');
    assignOptions(this, RADIO_GROUP_OPTIONS, options);
    describe(this, { role: 'radiogroup', roving: ROVING_CHOICE });
  }

  /** @internal */
  get _value(): number {
    return this.selectedIndex;
  }

  /** @internal */
  set _value(value: number) {
    this.selectedIndex = value < this.choices.length ? value : -1;
  }

  protected override measure(available: Size): Size {
    return this.#stack.fittingSize(available);
  }

  protected override arrange(_size: Size): void {
    this.#rows.forEach((row, index) => {
      row.show(row, index === this.selectedIndex, this.color);
      setState(row, 'disabled', !this.enabled);
    });
    this.place(this.#stack, this._contentFrame, NO_INSETS);
  }

  #createRow(index: number): ChoiceRow {
    const row = this.#stack._addPart(skinned(new ChoiceRow('radio'), 'radio', 'text'));
    void new Pressable(row, {
      silent: true,
      onPress: () => this.#choose(index),
      onHighlight: (amount) => (row.alpha = this.enabled ? 1 - amount * 0.4 : 1),
    });
    return describe(row, () => {
      const current = index === this.selectedIndex;
      return {
        role: 'radio',
        current,
        disabled: !this.enabled,
        states: { checked: current },
        adjust: (move, spatial) => !spatial && this.#step(index, move),
      };
    });
  }

  /** Any arrow chooses the neighbour, and goes round at the ends. A pad only moves the focus. */
  #step(from: number, move: Move): true {
    const { length } = this.#rows;
    const steps = stepsOf(move, this.direction) * (/^(up|down|page)/.test(move) ? -1 : 1);
    const index = Number.isFinite(steps) ? (from + steps + length) % length : clamp(steps, 0, length - 1);
    this.#rows[index]!.focus();
    this.#choose(index);
    return true;
  }

  #choose(index: number): void {
    if (this.enabled && index !== this.selectedIndex) this._changedByUser((this.selectedIndex = index));
  }
}

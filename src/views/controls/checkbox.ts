import { describe } from '../../engine/semantics/semantics.js';
import { checkBoolean } from '../../foundation/core/checks.js';
import { checkText } from '../../foundation/core/limits.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { option, type OptionValues } from '../../foundation/core/options.js';
import { NO_INSETS, type Size } from '../../foundation/layout/geometry.js';
import { skinned } from '../skin/skinning.js';
import { ChoiceRow } from './choice-row.js';
import { Control, type ControlOptions } from './control.js';
import { Pressable } from './pressable.js';

const CHECKBOX_OPTIONS = {
  /** Whether it is checked. Default false. */
  value: option(false, checkBoolean),
  /** Shown after the box. A tap on it counts too. Default none. */
  title: option('', checkText),
};

export interface CheckboxOptions extends ControlOptions<boolean>, Partial<OptionValues<typeof CHECKBOX_OPTIONS>> {}

export interface Checkbox extends OptionValues<typeof CHECKBOX_OPTIONS> {}

/** A box that is checked or not, with a title. */
export class Checkbox extends Control<boolean> {
  static {
    defineOptions(this, 'Checkbox', CHECKBOX_OPTIONS);
  }

  readonly #row = this._addPart(new ChoiceRow('checkbox'));
  readonly #options = optionsOf(this, CHECKBOX_OPTIONS, (): void => {
    this.#row.title.text = this.#options.title;
    this.invalidateLayout();
  });

  constructor(options: CheckboxOptions = {}) {
    super({ label: 'Checkbox', ...options }, (theme) => theme.accent);
    skinned(this, 'checkbox', 'text');
    assignOptions(this, CHECKBOX_OPTIONS, options);
    const onPress = (): void => {
      if (this.enabled) this._changedByUser((this.value = !this.value));
    };
    void new Pressable(this, {
      silent: true,
      onPress,
      onHighlight: (amount) => (this.#row.alpha = this.enabled ? 1 - amount * 0.4 : 1),
    });
    describe(this, () => ({ role: 'checkbox', disabled: !this.enabled, states: { checked: this.value } }));
  }

  /** @internal */
  get _value(): boolean {
    return this.value;
  }

  /** @internal */
  set _value(value: boolean) {
    this.value = value;
  }

  protected override measure(available: Size): Size {
    return this.#row.fittingSize(available);
  }

  protected override arrange(_size: Size): void {
    this.#row.show(this, this.value, this.color);
    this.place(this.#row, this._contentFrame, NO_INSETS);
  }
}

import { Button as ButtonClass, type ButtonOptions } from '../../../views/controls/button.js';
import { Checkbox as CheckboxClass, type CheckboxOptions } from '../../../views/controls/checkbox.js';
import { Grabber as GrabberClass, type GrabberOptions } from '../../../views/controls/grabber.js';
import { RadioGroup as RadioGroupClass, type RadioGroupOptions } from '../../../views/controls/radio-group.js';
import {
  SegmentedControl as SegmentedControlClass,
  type SegmentedControlOptions,
} from '../../../views/controls/segmented-control.js';
import { Slider as SliderClass, type SliderOptions } from '../../../views/controls/slider.js';
import { Stepper as StepperClass, type StepperOptions } from '../../../views/controls/stepper.js';
import { Switch as SwitchClass, type SwitchOptions } from '../../../views/controls/switch.js';
import { SearchField as SearchFieldClass } from '../../../views/fields/search-field.js';
import type { TextFieldEvents, TextFieldOptions } from '../../../views/fields/text-field-options.js';
import { TextField as TextFieldClass } from '../../../views/fields/text-field.js';
import { Picker as PickerClass, type PickerOptions } from '../../../widgets/pickers/picker.js';
import type { Edit } from '../binding/controlled-value.js';
import { viewComponent } from '../binding/view-binding.js';
import type { Component, DefaultProp, EventProps, ViewProps } from './prop-types.js';

const VALUE = ['value', 'onChange'] as const;
const INDEX = ['selectedIndex', 'onChange'] as const;
const FIELD_EVENTS = ['beginEditing', 'endEditing', 'refuse'];

/** The caret keeps its distance from the end, so a key that the parent refuses leaves it where it was. */
function rewrite(field: TextFieldClass, value: string): void {
  const fromEnd = field.value.length - field.selection.end;
  field.value = value;
  const caret = Math.max(0, field.value.length - fromEnd);
  if (field.editing) field.selection = { start: caret, end: caret };
}

/** Types again what was typed after a key that the parent has refused. */
function retype(field: TextFieldClass, { from, to }: Edit<string>): void {
  const tail = field.value.length - field.selection.end;
  const end = to.length - tail;
  let start = 0;
  while (start < Math.min(from.length - tail, end) && from[start] === to[start]) start++;
  // A deletion took away the refused key, if anything. What changed behind the caret has no place to go.
  if (start < end && from.slice(from.length - tail) === to.slice(end)) field.insertText(to.slice(start, end));
}

/** A button. Children that are text are its title, and others its content. */
export const Button: Component<ViewProps<ButtonClass, ButtonOptions>> = /* @__PURE__ */ viewComponent('Button', {
  type: ButtonClass,
  textTo: 'title',
  unset: { color: (button) => button._setColor() },
});

/** A handle, as at the top of a sheet. */
export const Grabber: Component<ViewProps<GrabberClass, GrabberOptions>> = /* @__PURE__ */ viewComponent('Grabber', {
  type: GrabberClass,
});

/** On or off. Give `value` and `onChange`, or `defaultValue`. */
export const Switch: Component<ViewProps<SwitchClass, SwitchOptions> & DefaultProp<'value', boolean>> =
  /* @__PURE__ */ viewComponent('Switch', { type: SwitchClass, controls: VALUE });

/** A box with a title. Give `value` and `onChange`, or `defaultValue`. */
export const Checkbox: Component<ViewProps<CheckboxClass, CheckboxOptions> & DefaultProp<'value', boolean>> =
  /* @__PURE__ */ viewComponent('Checkbox', { type: CheckboxClass, textTo: 'title', controls: VALUE });

/** Picks a number by a drag. Give `value` and `onChange`, or `defaultValue`. */
export const Slider: Component<ViewProps<SliderClass, SliderOptions> & DefaultProp<'value', number>> =
  /* @__PURE__ */ viewComponent('Slider', { type: SliderClass, controls: ['value', 'onChange', 'onCommit'] });

/** Picks a number in steps. Give `value` and `onChange`, or `defaultValue`. */
export const Stepper: Component<ViewProps<StepperClass, StepperOptions> & DefaultProp<'value', number>> =
  /* @__PURE__ */ viewComponent('Stepper', { type: StepperClass, controls: VALUE });

/** Picks one segment. Give `selectedIndex` and `onChange`, or `defaultSelectedIndex`. */
export const SegmentedControl: Component<
  ViewProps<SegmentedControlClass, SegmentedControlOptions> & DefaultProp<'selectedIndex', number>
> = /* @__PURE__ */ viewComponent('SegmentedControl', { type: SegmentedControlClass, controls: INDEX });

/** Picks one choice. Give `selectedIndex` and `onChange`, or `defaultSelectedIndex`. */
export const RadioGroup: Component<
  ViewProps<RadioGroupClass, RadioGroupOptions> & DefaultProp<'selectedIndex', number>
> = /* @__PURE__ */ viewComponent('RadioGroup', { type: RadioGroupClass, controls: INDEX });

/** Picks one choice from a menu. Give `selectedIndex` and `onChange`, or `defaultSelectedIndex`. */
export const Picker: Component<ViewProps<PickerClass, PickerOptions> & DefaultProp<'selectedIndex', number>> =
  /* @__PURE__ */ viewComponent('Picker', { type: PickerClass, controls: INDEX });

/** A text field. Give `value` and `onChange`, or `defaultValue`. */
export const TextField: Component<
  ViewProps<TextFieldClass, TextFieldOptions> & DefaultProp<'value', string> & EventProps<TextFieldEvents>
> = /* @__PURE__ */ viewComponent('TextField', {
  type: TextFieldClass,
  controls: VALUE,
  events: FIELD_EVENTS,
  write: rewrite,
  redo: retype,
});

/** A text field with a magnifier and a clear button. */
export const SearchField: Component<
  ViewProps<SearchFieldClass, TextFieldOptions> & DefaultProp<'value', string> & EventProps<TextFieldEvents>
> = /* @__PURE__ */ viewComponent('SearchField', {
  type: SearchFieldClass,
  controls: VALUE,
  events: FIELD_EVENTS,
  write: rewrite,
  redo: retype,
});

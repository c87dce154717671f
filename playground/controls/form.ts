import { Label, SegmentedControl, Slider, Stack, Switch, type Theme } from 'pixi-vitrine';
import type { ColorSource, Container } from 'pixi.js';

const NAME_WIDTH = 84;

export const muted = (theme: Theme): ColorSource => theme.secondaryLabel;

export function formRow(name: string, children: Container[]): Stack {
  const label = new Label({ text: name, fontSize: 14, frame: { width: NAME_WIDTH } });
  return new Stack({
    axis: 'horizontal',
    gap: 8,
    align: 'center',
    minHeight: 44,
    children: [label, ...children],
  });
}

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly value: number;
}

export function sliderRow(name: string, range: Range, onChange: (value: number) => void): Stack {
  const format = (value: number): string => value.toFixed(range.max > 10 ? 0 : 2);
  const readout = new Label({ text: format(range.value), fontSize: 13, color: muted, align: 'trailing', width: 36 });
  const slider = new Slider({ label: name, flex: 1, ...range });
  slider.onChange = (value) => {
    readout.text = format(value);
    onChange(value);
  };
  return formRow(name, [slider, readout]);
}

/** `choices` maps each title to its value. */
export function choiceRow<Value>(
  name: string,
  choices: Record<string, Value>,
  current: NoInfer<Value>,
  onChange: (value: Value) => void,
): Stack {
  const values = Object.values(choices);
  const control = new SegmentedControl({
    label: name,
    flex: 1,
    segments: Object.keys(choices),
    selectedIndex: values.indexOf(current),
    onChange: (index) => onChange(values[index]!),
  });
  return formRow(name, [control]);
}

export function switchRow(name: string, value: boolean, onChange: (value: boolean) => void): Stack {
  const children = [new Label({ text: name, fontSize: 14, flex: 1 }), new Switch({ label: name, value, onChange })];
  return new Stack({ axis: 'horizontal', align: 'center', children });
}

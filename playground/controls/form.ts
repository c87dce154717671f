import { Button, Label, Stack, type Theme } from 'pixi-vitrine';
import type { ColorSource, Container } from 'pixi.js';
import { Scrubber } from './scrubber.js';

const NAME_WIDTH = 84;

const muted = (theme: Theme): ColorSource => theme.secondaryLabel;

function formRow(name: string, children: Container[]): Stack {
  const label = new Label({ text: name, fontSize: 14, frame: { width: NAME_WIDTH } });
  return new Stack({
    axis: 'horizontal',
    gap: 8,
    align: 'center',
    frame: { height: 40 },
    children: [label, ...children],
  });
}

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly value: number;
}

export function sliderRow(name: string, { min, max, value }: Range, onChange: (value: number) => void): Stack {
  const readout = new Label({ fontSize: 13, color: muted, align: 'trailing', frame: { width: 36 } });
  const show = (shown: number): void => void (readout.text = shown.toFixed(max > 10 ? 0 : 2));
  const onScrub = (share: number): void => {
    show(min + share * (max - min));
    onChange(min + share * (max - min));
  };
  const slider = new Scrubber({
    label: name,
    flex: 1,
    color: (theme) => theme.accent,
    trackColor: (theme) => theme.fill,
    onScrub,
  });
  slider.value = (value - min) / (max - min);
  show(value);
  return formRow(name, [slider, readout]);
}

/** `choices` maps each title to its value. */
export function choiceRow<Value>(
  name: string,
  choices: Record<string, Value>,
  current: NoInfer<Value>,
  onChange: (value: Value) => void,
): Stack {
  const segments = Object.entries(choices).map(([title, value]) => {
    const onPress = (): void => {
      mark(value);
      onChange(value);
    };
    const content = new Label({ text: title, fontSize: 12, fontWeight: 500, align: 'center' });
    return {
      value,
      button: new Button({ label: `${name} ${title}`, flex: 1, cornerRadius: Infinity, content, onPress }),
    };
  });
  const mark = (chosen: Value): void => {
    for (const { value, button } of segments) {
      button.background = value === chosen ? ({ scheme }) => (scheme === 'dark' ? '#636366' : '#ffffff') : null;
    }
  };
  mark(current);
  const children = segments.map(({ button }) => button);
  const look = { cornerRadius: Infinity, background: (theme: Theme): ColorSource => theme.fill };
  return formRow(name, [
    new Stack({ axis: 'horizontal', flex: 1, padding: 2, frame: { height: 32 }, ...look, children }),
  ]);
}

import {
  Checkbox,
  Label,
  NavigationController,
  Picker,
  RadioGroup,
  Spinner,
  Stack,
  Stepper,
  type View,
} from 'pixi-vitrine';
import { heading, page, SIDES } from '../controls/rows.js';
import type { Scene } from './scene.js';

export const forms: Scene = {
  title: 'Form controls',
  hint: 'Checkboxes, a radio group, a picker, a stepper that repeats while it is held, and a spinner.',

  async build({ ui }) {
    const row = (text: string, control: View): Stack =>
      new Stack({
        axis: 'horizontal',
        align: 'center',
        gap: 8,
        minHeight: 52,
        children: [new Label({ text, flex: 1 }), control],
      });
    const group = (children: View[]): Stack => new Stack({ padding: SIDES, children });
    const spinner = new Spinner({ accessibility: { label: 'Brewing' } });
    const children = [
      heading('Extras'),
      group([
        new Checkbox({ title: 'Oat milk', value: true }),
        new Checkbox({ title: 'Cinnamon' }),
        new Checkbox({ title: 'Honey (sold out)', enabled: false }),
      ]),
      heading('Size'),
      group([
        new RadioGroup({ choices: ['Small', 'Medium', 'Large'], selectedIndex: 1, accessibility: { label: 'Size' } }),
      ]),
      heading('Order'),
      group([
        row(
          'Collect at',
          new Picker({ label: 'Counter', choices: ['North quay', 'Market hall', 'Lighthouse'], placeholder: 'Choose' }),
        ),
        row('Cups', new Stepper({ min: 1, max: 99, value: 1 })),
        row('Brewing', spinner),
      ]),
    ];
    ui.root = new NavigationController({ root: page('Coffee', children) });
    return {};
  },
};

import { card, Controller, Label, Stack, type CardOptions, type Presentation } from 'pixi-vitrine';
import { sliderRow, switchRow } from '../controls/form.js';
import { paragraph, shop, wideButton } from '../controls/shop.js';
import type { Scene } from './scene.js';

export const cards: Scene = {
  title: 'Cards',
  hint: 'Cards stack to any depth. Pull one down, or tap its grabber.',

  async build({ ui }) {
    const options: CardOptions = {};
    const open = (depth = 1): Presentation => {
      const change = (changed: CardOptions): void => {
        Object.assign(presentation, Object.assign(options, changed));
      };
      const range = (name: string, key: 'verticalSpacing' | 'horizontalInset' | 'cornerRadius', value: number): Stack =>
        sliderRow(name, { min: 0, max: 40, value: options[key] ?? value }, (chosen) => change({ [key]: chosen }));
      const grow = wideButton('Grow one from here', () =>
        ui.present(() => shop('Grown', 'Close', () => void presentation.dismiss()), card({ ...options, from: grow })),
      );
      const children = [
        new Label({ text: `Card ${depth}`, fontSize: 30, fontWeight: 700 }),
        paragraph('Each card pushes the others further back.'),
        wideButton('Present another', () => open(depth + 1)),
        grow,
        new Stack({
          children: [
            range('Spacing', 'verticalSpacing', 16),
            range('Inset', 'horizontalInset', 16),
            range('Radius', 'cornerRadius', 12),
            switchRow('Swipe to dismiss', options.dismissOnSwipe ?? true, (dismissOnSwipe) =>
              change({ dismissOnSwipe }),
            ),
          ],
        }),
      ];
      const presentation = ui.present(
        () => new Controller({ content: new Stack({ gap: 14, padding: 20, children }) }),
        card(options),
      );
      return presentation;
    };
    ui.root = shop('Cards', 'Present a card', () => open());
    return { open };
  },
};

import { Button, Controller, popover, Stack, View, type Presentation, type Rect } from 'pixi-vitrine';
import { choiceRow, sliderRow, switchRow } from '../controls/form.js';
import type { Scene } from './scene.js';

const SPOTS = { Corner: [0.06, 0.1], Side: [0.94, 0.45], Bottom: [0.4, 0.9] } as const;

const endOf = (rect: Rect): Rect => ({ ...rect, x: rect.x + rect.width - rect.height, width: rect.height });

export const popovers: Scene = {
  title: 'Popovers',
  hint: 'Each flips and shifts to stay in view, and one follows a moving button. Narrow the window, and it is a sheet.',
  device: 'tablet',

  async build({ ui }) {
    const options = { adapts: true };
    const open = (anchor: Button): Presentation => {
      const children = [
        sliderRow('Volume', { min: 0, max: 100, value: 60 }, () => {}),
        choiceRow('Repeat', { Off: 0, One: 1, All: 2 }, 0, () => {}),
        switchRow('A sheet when narrow', options.adapts, (adapts) => (presentation.adapts = options.adapts = adapts)),
        switchRow('Point at the button’s end', false, (on) => (presentation.adjustAnchorRect = on ? endOf : null)),
      ];
      const content = new Stack({ padding: { leading: 16, trailing: 16, bottom: 12 }, children });
      const screen = (): Controller => new Controller({ content, preferredSize: { width: 320 } });
      const presentation = ui.present(
        screen,
        popover({ anchor, title: 'Playback', detents: ['content', 'large'], ...options }),
      );
      return presentation;
    };
    const board = new View();
    const buttons = [...Object.keys(SPOTS), 'Moving'].map((title) => {
      const button: Button = new Button({ label: title, title, variant: 'filled', onPress: () => open(button) });
      return board.addChild(button);
    });
    ui.root = new Controller({
      content: board,
      background: (theme) => (theme.scheme === 'dark' ? '#000000' : '#eef0f5'),
    });
    let time = 0;
    const update = (ms: number): void => {
      time += ms / 2500;
      const spots = [...Object.values(SPOTS), [0.5 + Math.sin(time) * 0.35, 0.45 + Math.sin(time * 2) * 0.25]];
      buttons.forEach(
        (button, index) =>
          (button.frame = {
            x: (ui.width - button.width) * spots[index]![0]!,
            y: (ui.height - button.height) * spots[index]![1]!,
          }),
      );
    };
    return { update };
  },
};

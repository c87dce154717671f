import {
  Button,
  Controller,
  ImageView,
  Label,
  ListView,
  NavigationController,
  NavigationItem,
  shift,
  shiftTransition,
  Stack,
} from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { muted } from '../controls/form.js';
import { SIDES } from '../controls/rows.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

export const photos: Scene = {
  title: 'Photos',
  hint: 'Open a picture. Pull it down, pinch it or swipe back, and let go at any point.',

  async build({ ui }) {
    const { albums } = createCatalogue();
    const albumAt = (index: number): (typeof albums)[number] => albums[(index * 5) % albums.length]!;
    const transition = shiftTransition({ spring: { duration: 450, dampingRatio: 0.85 }, pulls: true, pinches: true });

    const detail = (index: number): Controller => {
      const { texture, title, artist } = albumAt(index);
      const photo = shift(new ImageView({ image: texture, contentMode: 'fill', height: 520 }), { id: index });
      const lines = [
        new Label({ text: title, fontSize: 26, fontWeight: 700 }),
        new Label({ text: artist, color: muted }),
      ];
      const caption = shift(new Stack({ gap: 4, padding: SIDES, children: lines }), {
        modifiers: (m) => m.fade().slide('up', 60),
      });
      const screen = new Controller({
        title: `Picture ${index + 1}`,
        content: new Stack({ gap: 20, children: [photo, caption] }),
      });
      screen.navigationItem = new NavigationItem({
        trailingItems: [new Button({ accessibility: { label: 'Like' }, icon: ICONS.heartOutline })],
      });
      return screen;
    };
    const open = (index: number): Promise<boolean> => stack.push(() => detail(index), { transition });
    const grid = new ListView({
      count: 600,
      columns: { minWidth: 110 },
      rowHeight: 96,
      gap: 6,
      padding: 12,
      createRow: () => new ImageView({ contentMode: 'fill', cornerRadius: 14 }),
      bindRow: (cell, index) => {
        shift(cell, { id: index }).image = albumAt(index).texture;
        cell.accessibility = { label: albumAt(index).title };
      },
      onPress: open,
    });
    const stack = new NavigationController({ root: new Controller({ title: 'Photos', content: grid }) });
    ui.root = stack;
    return { open, stack, grid };
  },
};

import {
  attachContextMenu,
  Button,
  Label,
  NavigationController,
  presentMenu,
  showToast,
  Stack,
  type MenuElement,
} from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { page, row } from '../controls/rows.js';
import type { Scene } from './scene.js';

const NOTES = ['Packing list', 'Lighthouse sketches', 'Ferry times', 'Bread recipe', 'Birthday ideas'];

export const menus: Scene = {
  title: 'Menus',
  hint: 'Open the menu in the bar, with its submenu and check marks, or the long one. Each row has a context menu too.',

  async build({ ui }) {
    let order = 'Date';
    const tell = (id: string | null): void => {
      if (id) showToast(ui, { text: id });
    };
    const items = (): MenuElement[] => [
      { title: 'New note', icon: ICONS.plus },
      { title: 'Sort by', items: ['Date', 'Title', 'Size'].map((title) => ({ title, checked: title === order })) },
      { title: 'Shuffle', icon: ICONS.shuffle, enabled: false },
      'separator',
      { title: 'Delete all', icon: ICONS.trash, role: 'destructive' },
    ];
    const more: Button = new Button({
      title: 'More',
      onPress: async () => {
        const id = await presentMenu(ui, { anchor: more, items: items() });
        if (id === 'Date' || id === 'Title' || id === 'Size') order = id;
        else tell(id);
      },
    });
    const years = Array.from({ length: 40 }, (_, index) => ({ title: String(2026 - index) }));
    const year: Button = new Button({
      title: 'Choose a year',
      variant: 'filled',
      onPress: async () => tell(await presentMenu(ui, { anchor: year, title: 'Year', items: years })),
    });
    const rows = NOTES.map((title) => {
      const note = row({ title, icon: ICONS.list, onPress: () => tell(title) });
      const actions = [
        { title: 'Pin', icon: ICONS.locate },
        { title: 'Delete', icon: ICONS.trash, role: 'destructive' as const },
      ];
      attachContextMenu(note, { items: actions, lift: true, onSelect: (id) => tell(`${id}: ${title}`) });
      return note;
    });
    const footer = new Stack({
      padding: 20,
      gap: 12,
      align: 'center',
      children: [year, new Label({ text: 'A long menu scrolls.', fontSize: 13 })],
    });
    ui.root = new NavigationController({ root: page('Notes', [...rows, footer], { trailingItems: [more] }) });
    return {};
  },
};

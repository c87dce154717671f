import {
  Controller,
  Label,
  NavigationController,
  ProgressView,
  sheet,
  showToast,
  Stack,
  TabController,
  animate,
} from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { page, row } from '../controls/rows.js';
import type { Scene } from './scene.js';

export const toasts: Scene = {
  title: 'Toasts',
  hint: 'They wait their turn, keep clear of the bars, and stay above a sheet. Hold one to keep it, or swipe it away.',

  async build({ ui }) {
    const download = (): void => {
      const bar = new ProgressView({ accessibility: { label: 'Download' } });
      const content = (): Stack =>
        new Stack({ width: 220, gap: 8, children: [new Label({ text: 'Downloading maps', fontSize: 15 }), bar] });
      const toast = showToast(ui, { text: 'Downloading maps', content, duration: Infinity });
      void animate(ui, bar, { progress: 1 }, { duration: 2500, ease: 'power1.inOut' }).then(() => toast.dismiss());
    };
    const ways = {
      'A message': () => showToast(ui, { text: 'Saved to your library', icon: ICONS.check }),
      'With an action': () =>
        showToast(ui, {
          text: 'Conversation deleted',
          action: { title: 'Undo', onPress: () => showToast(ui, { text: 'Restored' }) },
        }),
      'At the top': () => showToast(ui, { text: 'Headphones connected', icon: ICONS.headphones, edge: 'top' }),
      'Three in a queue': () => ['One', 'Two', 'Three'].map((text) => showToast(ui, { text, duration: 1200 })),
      'Content of your own': download,
      'Over a sheet': () => {
        ui.present(() => new Controller(), sheet({ title: 'Inventory', detents: ['medium'], closeButton: true }));
        showToast(ui, { text: 'Quest complete: the lighthouse is lit again, and the ferry can sail.' });
      },
    };
    const rows = Object.entries(ways).map(([title, onPress]) => row({ title, onPress }));
    const first = new NavigationController({ title: 'Toasts', icon: ICONS.inbox, root: page('Toasts', rows) });
    ui.root = new TabController({ tabs: [first, new Controller({ title: 'Search', icon: ICONS.search })] });
    return {};
  },
};

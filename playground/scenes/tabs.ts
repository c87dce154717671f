import { NavigationController, Stack, TabController, type ImageSource } from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import { ICONS } from '../../assets/icons.js';
import { choiceRow } from '../controls/form.js';
import { page, row, SIDES } from '../controls/rows.js';
import { albumBrowser } from '../music/browser.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

function tab(title: string, icon: ImageSource, children: Container[]): NavigationController {
  return new NavigationController({ title, icon, root: page(title, children, { largeTitle: true }) });
}

export const tabs: Scene = {
  title: 'Tabs',
  hint: 'Each tab keeps its place. Tap the selected tab to go back to its start. A song hides the bar.',

  async build({ ui }) {
    const catalogue = createCatalogue();
    const styles = { Floating: 'floating', Classic: 'classic' } as const;
    const styleRow = choiceRow('Tab bar', styles, 'floating', (style) => (controller.barStyle = style));
    const albums = albumBrowser(catalogue, [new Stack({ padding: { ...SIDES, bottom: 8 }, children: [styleRow] })]);
    albums.icon = ICONS.library;

    const markRead = (): void => {
      inbox.badge = Math.max(0, Number(inbox.badge) - 1);
    };
    const news = catalogue.tracks.map(({ title, album }) =>
      row({ title: `New from ${album.artist}`, subtitle: title, image: album.texture, onPress: markRead }),
    );
    const inbox = Object.assign(tab('Inbox', ICONS.inbox, news), { badge: 12 });
    const clear = row({
      title: 'Clear the dot on this tab',
      icon: ICONS.check,
      onPress: () => (settings.badge = null),
    });
    const settings = Object.assign(tab('Settings', ICONS.settings, [clear]), { badge: true as boolean | null });
    const controller = new TabController({ tabs: [albums, inbox, settings] });
    ui.root = controller;
    return { tabs: controller, albums };
  },
};

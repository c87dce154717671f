import { bindPresentation, Controller, inspector, Label, NavigationController, sidePanel, Stack } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { muted } from '../controls/form.js';
import { cover, heading, page, row } from '../controls/rows.js';
import { createCatalogue, type Album } from '../music/catalogue.js';
import { sidebar } from '../styles/sidebar.js';
import type { Scene } from './scene.js';

function places(): Controller {
  const children = Object.entries({ Home: ICONS.home, Library: ICONS.library, Settings: ICONS.settings }).map(
    ([title, icon]) => row({ title, icon, onPress: () => void controller.dismiss(title) }),
  );
  const controller = new Controller({
    preferredSize: { width: 280 },
    content: new Stack({ children: [heading('Places'), ...children] }),
  });
  return controller;
}

function details({ title, artist, texture }: Album): Controller {
  const children = [
    cover(texture, 200),
    new Label({ text: title, fontSize: 22, fontWeight: 700 }),
    new Label({ text: artist, color: muted }),
  ];
  return new Controller({ content: new Stack({ gap: 8, align: 'center', padding: 16, children }) });
}

export const panels: Scene = {
  title: 'Panels',
  hint: 'Side panels, a sidebar style of our own, and an inspector that is bound to the album you pick. Control+Alt+I toggles it.',
  device: 'tablet',

  async build({ ui }) {
    const { albums } = createCatalogue();
    const inspected = bindPresentation<Album | true>(ui, {
      // The shortcut gives `true` until an album has been picked.
      screen: (item) => details(item === true ? albums[0]! : item),
      shortcut: 'Control+Alt+I',
      style: inspector({ title: 'Album', closeButton: true, undimmedThrough: 'medium' }),
    });
    const styles = {
      'Leading panel': sidePanel({ edge: 'leading' }),
      'Trailing panel': sidePanel(),
      'Our own sidebar': sidebar((progress) => (ui.root!.alpha = 1 - 0.4 * progress)),
    };
    const children = [
      ...Object.entries(styles).map(([title, style]) =>
        row({ title, icon: ICONS.sidebar, onPress: () => ui.present(places, style) }),
      ),
      heading('Inspect'),
      ...albums.map((album) =>
        row({
          title: album.title,
          subtitle: album.artist,
          image: album.texture,
          onPress: () => (inspected.value = album),
        }),
      ),
    ];
    ui.background = (theme) => theme.background;
    ui.root = new NavigationController({ root: page('Panels', children, { largeTitle: true }) });
    return { inspected, styles };
  },
};

import { attachContextMenu, Controller, ImageView, ListView, NavigationController, showToast } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

export const menu: Scene = {
  title: 'Context menu',
  hint: 'Hold a cover, right-click it or press the menu key: it lifts out of the grid. Keep holding, and slide to an item.',

  async build({ ui }) {
    const { albums } = createCatalogue();
    const favourites = new Set<string>();

    class Cover extends ImageView {
      album = albums[0]!;
    }

    const createRow = (): Cover => {
      const cover = new Cover({ contentMode: 'fill', cornerRadius: 10 });
      // The list gives this cell to other albums as it scrolls, so the items are made as the menu opens.
      attachContextMenu(cover, {
        items: () => [
          { title: 'Play', icon: ICONS.play },
          { title: 'Add to queue', icon: ICONS.list },
          { title: 'Favourite', icon: ICONS.heart, checked: favourites.has(cover.album.title) },
          'separator',
          { title: 'Remove', icon: ICONS.trash, role: 'destructive' },
        ],
        preview: () =>
          new ImageView({
            image: cover.album.texture,
            width: 240,
            height: 240,
            cornerRadius: 22,
            shadow: { blur: 40, offsetY: 12 },
          }),
        onSelect(id) {
          const { title } = cover.album;
          if (id !== 'Favourite') showToast(ui, { text: `${id}: ${title}` });
          else if (!favourites.delete(title)) favourites.add(title);
        },
      });
      return cover;
    };
    const grid = new ListView({
      count: 60,
      columns: { minWidth: 100 },
      rowHeight: 110,
      gap: 14,
      padding: 16,
      createRow,
      bindRow: (cover, index) => {
        cover.album = albums[index % albums.length]!;
        cover.image = cover.album.texture;
        cover.accessibility = { label: cover.album.title };
      },
    });
    ui.root = new NavigationController({ root: new Controller({ title: 'Albums', content: grid }) });
    return {};
  },
};

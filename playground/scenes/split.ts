import { blur, Button, NavigationController, SplitController, Stack, type Theme } from 'pixi-vitrine';
import type { ColorSource } from 'pixi.js';
import { ICONS } from '../../assets/icons.js';
import { switchRow } from '../controls/form.js';
import { page, row, SIDES } from '../controls/rows.js';
import { createCatalogue, type Album } from '../music/catalogue.js';
import { albumRows, albumScreen, songScreen } from '../music/screens.js';
import type { Scene } from './scene.js';

const sidebarColor = ({ scheme }: Theme): ColorSource => (scheme === 'dark' ? '#1c1c1e' : '#f4f4f7');

export const split: Scene = {
  title: 'Split view',
  hint: 'Drag the dividers, and hide columns. Make the window narrow, and the columns become one stack.',
  device: 'tablet',

  async build({ ui }) {
    const { albums, tracks } = createCatalogue();
    const list = new NavigationController();
    const detail = new NavigationController();
    const cycle = (): void => {
      const next = { all: 'two', two: 'detail', detail: 'all' } as const;
      void controller.setVisibility(next[controller.visibility]);
    };
    const columnsButton = new Button({
      label: 'Columns',
      accessibility: { label: 'Columns' },
      icon: ICONS.grid,
      onPress: cycle,
    });

    const replaceRoot = (stack: NavigationController, root: NavigationController['root']): void => {
      const previous = stack.root;
      stack.root = root;
      previous?.destroy({ children: true });
    };
    const showAlbum = (album: Album): void => {
      const screen = albumScreen(album, tracks, (track) => void detail.push(() => songScreen(track)));
      screen.navigationItem!.leadingItems = [columnsButton];
      replaceRoot(detail, screen);
    };
    const showShelf = (title: string, shelf: readonly Album[]): void => {
      const rows = albumRows(shelf, (index) => {
        showAlbum(shelf[index]!);
        void controller.show('detail');
      });
      replaceRoot(list, page(title, rows, { largeTitle: true }));
    };

    const shelves = [
      { title: 'Albums', icon: ICONS.library, shelf: albums },
      { title: 'Favourites', icon: ICONS.heart, shelf: albums.filter((_, index) => index % 3 === 1) },
      { title: 'Recently Added', icon: ICONS.inbox, shelf: albums.slice(4).reverse() },
    ];
    const links = shelves.map(({ title, icon, shelf }) => {
      const onPress = (): void => {
        showShelf(title, shelf);
        void controller.show('supplementary');
      };
      return row({ title, icon, onPress });
    });
    const overlay = switchRow(
      'Sidebar overlays',
      false,
      (on) => (controller.sidebarBehavior = on ? 'overlay' : 'push'),
    );
    const translucent = switchRow('Translucent', false, (on) => {
      controller.sidebarMaterial = on ? blur({ preset: 'regular' }) : null;
      menu.background = on ? null : sidebarColor;
    });
    const menu = page(
      'Music',
      [...links, new Stack({ padding: { ...SIDES, top: 16 }, children: [overlay, translucent] })],
      {
        largeTitle: true,
      },
    );
    menu.background = sidebarColor;

    showShelf('Albums', albums);
    showAlbum(albums[0]!);
    const controller = new SplitController({
      sidebar: new NavigationController({ root: menu }),
      supplementary: list,
      detail,
      sidebarWidth: { ideal: 250 },
      showsSidebarButton: true,
      compactColumn: 'supplementary',
    });
    controller.on('didAppear', () => (columnsButton.visible = !controller.collapsed));
    controller.on('collapse', () => (columnsButton.visible = false)).on('expand', () => (columnsButton.visible = true));
    ui.root = controller;
    return { split: controller };
  },
};

import {
  Button,
  Controller,
  CurtainController,
  ImageView,
  Label,
  NavigationItem,
  ScrollView,
  sheet,
  Stack,
} from 'pixi-vitrine';
import type { SheetPresentation } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { muted } from '../controls/form.js';
import { row } from '../controls/rows.js';
import { shop } from '../controls/shop.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

export const drawer: Scene = {
  title: 'Drawer and curtain',
  hint: 'The drawer’s header becomes a top bar at full screen. "Curtain" pushes a screen with a sheet of its own.',

  async build({ ui }) {
    const { tracks, albums } = createCatalogue();
    const songs = (onPress: () => void): ScrollView => {
      const children = tracks.map(({ title, album }) =>
        row({ title, subtitle: album.artist, image: album.texture, onPress }),
      );
      return new ScrollView({ label: 'Songs', content: new Stack({ children }) });
    };

    const open = (): SheetPresentation => {
      const close = (): void => void queue.dismiss();
      const done = new Button({ title: 'Done', alpha: 0, eventMode: 'none', onPress: close });
      const titles = [
        new Label({ text: 'Up next', fontSize: 20, fontWeight: 700 }),
        new Label({ text: `${tracks.length} songs`, fontSize: 13, color: muted }),
      ];
      const children = [new Stack({ flex: 1, children: titles }), done];
      const header = (): Stack =>
        new Stack({
          axis: 'horizontal',
          align: 'center',
          padding: { leading: 16, trailing: 8, top: 6, bottom: 10 },
          children,
        });
      const queue = ui.present(() => new Controller({ content: songs(close) }), sheet({ form: 'drawer', header }));
      queue.on('heightChange', () => (done.alpha = queue.drawerRatio));
      queue.on('drawerStateChange', (state) => (done.eventMode = state === 'fullScreen' ? 'static' : 'none'));
      return queue;
    };

    const pushCurtain = (): CurtainController => {
      const list = songs(() => void curtain.moveTo('minimum'));
      const content = new ImageView({ image: albums[1]!.texture, contentMode: 'fill' });
      const curtain = new CurtainController({ title: albums[1]!.title, content, curtain: list, state: 'middle' });
      const toggle = (): void => void curtain.moveTo(curtain.state === 'hidden' ? 'middle' : 'hidden');
      curtain.navigationItem = new NavigationItem({
        trailingItems: [new Button({ accessibility: { label: 'Menu' }, icon: ICONS.list, onPress: toggle })],
      });
      void stack.push(() => curtain);
      return curtain;
    };
    const stack = shop('Queue', 'Show the queue', open);
    stack.root!.navigationItem!.trailingItems = [new Button({ title: 'Curtain', onPress: pushCurtain })];
    ui.root = stack;
    return { open, pushCurtain };
  },
};

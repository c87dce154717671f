import {
  Controller,
  cover,
  flipTransition,
  slideTransition,
  Label,
  NavigationController,
  ScrollView,
  Stack,
  type CoverOptions,
  type Presentation,
} from 'pixi-vitrine';
import { choiceRow } from '../controls/form.js';
import { cover as artwork, page, row } from '../controls/rows.js';
import { wideButton } from '../controls/shop.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

const ENTRANCES = {
  Slide: { entrance: 'slide', transition: null },
  Dissolve: { entrance: 'dissolve', transition: null },
  Flip: { transition: flipTransition() },
  Push: { transition: slideTransition() },
} satisfies Record<string, CoverOptions>;

export const covers: Scene = {
  title: 'Covers',
  hint: 'Choose how a full-screen cover comes in, and what a pull from the top of its list does to it.',

  async build({ ui }) {
    const { albums, tracks } = createCatalogue();
    const options: CoverOptions = { pullToDismiss: 'scale', theme: 'dark' };
    const screen = (): Controller => {
      const close = (): void => void controller.dismiss();
      const top = [
        artwork(albums[0]!.texture, 220),
        new Label({ text: albums[0]!.title, fontSize: 28, fontWeight: 700 }),
      ];
      const children = [
        new Stack({ gap: 16, align: 'center', padding: 20, children: top }),
        new Stack({ padding: 16, children: [wideButton('Close', close)] }),
        ...tracks.map(({ title, album }) =>
          row({ title, subtitle: album.artist, image: album.texture, onPress: close }),
        ),
      ];
      const controller = new Controller({
        background: albums[0]!.shade,
        statusBar: 'light',
        content: new ScrollView({ content: new Stack({ children }) }),
      });
      return controller;
    };
    const open = (): Presentation => ui.present(screen, cover(options));
    const pulls = { Scale: 'scale', Slide: 'slide', Snapshot: 'snapshot', Off: null } as const;
    const children = [
      choiceRow<CoverOptions>('Entrance', ENTRANCES, ENTRANCES.Slide, (entrance) => Object.assign(options, entrance)),
      choiceRow('Pull', pulls, 'scale', (look) => (options.pullToDismiss = look)),
      wideButton('Present', open),
    ];
    ui.root = new NavigationController({
      root: page('Covers', [new Stack({ gap: 8, padding: 16, children })], { largeTitle: true }),
    });
    return { open, options, chosen: () => ({ cover: options }) };
  },
};

import {
  Button,
  Controller,
  cover,
  glass,
  ImageView,
  Label,
  NavigationController,
  shift,
  shiftTransition,
  Stack,
} from 'pixi-vitrine';
import type { Presentation } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { choiceRow, muted } from '../controls/form.js';
import { page, SIDES } from '../controls/rows.js';
import { paragraph, wideButton } from '../controls/shop.js';
import { createCatalogue, type Album } from '../music/catalogue.js';
import type { Scene } from './scene.js';

const STORY =
  'Recorded in one winter, in a boathouse with no heating. The tide comes in on the second side, and stays until the last chord has gone.';

function names({ title, artist }: Album, fontSize: number): Stack {
  const children = [
    shift(new Label({ text: title, fontSize, fontWeight: 700 }), { id: `${title} name` }),
    shift(new Label({ text: artist, color: muted }), { id: `${title} artist` }),
  ];
  return new Stack({ gap: 2, padding: 16, children });
}

function picture({ title, texture }: Album, size: { height: number } | { flex: number }): ImageView {
  return shift(new ImageView({ image: texture, contentMode: 'fill', ...size }), { id: `${title} picture` });
}

/** `rise` is how far its top travels from the card's. */
function story(album: Album, rise: number): Controller {
  const rest = new Stack({
    gap: 16,
    padding: { ...SIDES, bottom: 50 },
    children: [paragraph(STORY), wideButton('Get', () => void screen.dismiss())],
  });
  const children = [picture(album, { flex: 1 }), names(album, 32), rest];
  const content = new Stack({ ignoresSafeArea: true, children });
  const screen = shift(new Controller({ content, clip: true, statusBar: 'light' }), { id: album.title });
  const close = new Button({
    accessibility: { label: 'Close' },
    label: 'Close',
    icon: ICONS.close,
    iconSize: 18,
    cornerRadius: Infinity,
    material: glass(),
    x: 16,
    y: 58,
    onPress: () => void screen.dismiss(),
  });
  screen.addChild(
    shift(close, { modifiers: (m) => m.fade().slide('up', rise), space: 'container', position: 'front' }),
  );
  return screen;
}

export const store: Scene = {
  title: 'Store',
  hint: 'A card expands into its story, part by part or as a zoom. Pull down or pinch to put it back.',

  async build({ ui }) {
    const { albums } = createCatalogue();
    const state = { zooms: false };
    const open = (index: number): Presentation => {
      const album = albums[index]!;
      const screen = (): Controller => {
        const made = story(album, cards[index]!.getGlobalPosition().y);
        if (state.zooms)
          for (const node of [made, ...made.getChildrenByLabel(/ImageView|Label|Close/, true)]) shift(node, null);
        return made;
      };
      const matched = { screen: 'none', spring: { dampingRatio: 0.85 }, pulls: true, pinches: true } as const;
      return ui.present(
        screen,
        cover({ transition: shiftTransition(state.zooms ? { zoom: cards[index]! } : matched) }),
      );
    };
    const cards = albums.map((album, index) => {
      const content = new Stack({ children: [picture(album, { height: 200 }), names(album, 22)] });
      const look = { cornerRadius: 22, clip: true, shadow: { blur: 24, offsetY: 8 } };
      const card = new Button({
        label: album.title,
        content,
        ...look,
        background: (theme) => theme.raisedBackground,
        onPress: () => open(index),
      });
      return shift(card, { id: album.title });
    });
    const choice = choiceRow('Transition', { Matched: false, Zoom: true }, false, (zooms) => (state.zooms = zooms));
    ui.root = new NavigationController({
      root: page(
        'Today',
        [new Stack({ gap: 22, padding: { leading: 20, trailing: 20 }, children: [choice, ...cards] })],
        { largeTitle: true },
      ),
    });
    return { open, state };
  },
};

import { Button, cardStack, Controller, Label, Stack, type CardStackPresentation } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { cover } from '../controls/rows.js';
import { paragraph, shop, wideButton } from '../controls/shop.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

const NOTES = [
  'A short one.',
  'This one has more to say, so its card is taller, and springs to that height while the words change places.',
];

/** The arrows stay where they are while the card morphs under them. */
class Pager extends Stack {
  readonly #caption = new Label({ flex: 1, align: 'center', fontWeight: 600 });

  constructor(turn: (by: number) => void) {
    super({ justify: 'end' });
    const [back, next] = [-1, 1].map(
      (by) =>
        new Button({
          label: by > 0 ? 'Next' : 'Previous',
          accessibility: { label: by > 0 ? 'Next' : 'Previous' },
          icon: by > 0 ? ICONS.next : ICONS.previous,
          onPress: () => turn(by),
        }),
    );
    const children = [back!, this.#caption, next!];
    const padding = { top: 4, leading: 16, trailing: 16, bottom: 16 };
    // Its background hides a taller card's content, which passes under it during a morph.
    this.addChild(
      new Stack({
        axis: 'horizontal',
        align: 'center',
        padding,
        background: (theme) => theme.raisedBackground,
        children,
      }),
    );
  }

  ownerChanged(owner: Controller): void {
    this.#caption.text = owner.title;
  }
}

export const cardStacks: Scene = {
  title: 'Card stack',
  hint: 'Push cards, drag one down to pop it, and morph the front one with the arrows.',

  async build({ ui }) {
    const { albums } = createCatalogue();
    let stack: CardStackPresentation | undefined;
    let index = 0;
    const page = (): Controller => {
      const { title, artist, texture } = albums[index % albums.length]!;
      const children = [
        new Stack({ align: 'center', children: [cover(texture, index % 2 ? 180 : 96)] }),
        new Label({ text: title, fontSize: 24, fontWeight: 700, align: 'center' }),
        paragraph(NOTES[index % 2]!, 'center'),
        wideButton('Push a card', push),
      ];
      return new Controller({
        title: artist,
        content: new Stack({ gap: 14, padding: { top: 12, leading: 24, trailing: 24, bottom: 72 }, children }),
      });
    };
    const push = (): void => {
      index++;
      void stack?.push(page, { sticky: 'inherit' });
    };
    const turn = (by: number): void => {
      index = (index + by + albums.length) % albums.length;
      void stack?.replace(page, { direction: by > 0 ? 'forward' : 'backward', animation: 'slide' });
    };
    const open = (): CardStackPresentation =>
      (stack = ui.present(page, cardStack({ sticky: () => new Pager(turn), width: 420 })));
    ui.root = shop('Stack', 'Open the stack', open);
    return { open, push, turn };
  },
};

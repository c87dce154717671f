import { Button, Controller, Label, ScrollView, sheet, Stack, type SheetPresentation } from 'pixi-vitrine';
import { choiceRow, muted, sliderRow, switchRow } from '../controls/form.js';
import { cover, hairline, SIDES } from '../controls/rows.js';
import { paragraph, shop, wideButton } from '../controls/shop.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

const PRICE = 18;

class Checkout extends Controller {
  edited = false;
  readonly pay = wideButton('Pay', () => void this.dismiss('paid'));
  readonly #extras = { delivery: 0, wrapping: 0, tip: 0 };

  constructor() {
    super();
    const lines = createCatalogue()
      .albums.slice(0, 2)
      .map(({ title, artist, texture }) => {
        const names = [new Label({ text: title }), new Label({ text: artist, fontSize: 14, color: muted })];
        const children = [
          cover(texture, 52),
          new Stack({ flex: 1, children: names }),
          new Label({ text: `€${PRICE}` }),
        ];
        return new Stack({ axis: 'horizontal', gap: 12, align: 'center', minHeight: 64, children });
      });
    const wrapping = paragraph(
      'Each record comes in tissue paper, with a card and no price. The sheet has grown to fit this note.',
    );
    wrapping.visible = false;
    const children = [
      ...lines,
      new Stack({ padding: { top: 8, bottom: 8 }, children: [hairline(0)] }),
      choiceRow('Delivery', { Collect: 0, Post: 4, Courier: 9 }, 0, (delivery) => this.#change({ delivery })),
      sliderRow('Tip', { min: 0, max: 20, value: 0 }, (tip) => this.#change({ tip: Math.round(tip) })),
      switchRow('Gift wrapping', false, (on) => {
        wrapping.visible = on;
        this.#change({ wrapping: on ? 2 : 0 });
      }),
      wrapping,
    ];
    this.content = new ScrollView({ content: new Stack({ padding: SIDES, children }) });
    this.#showTotal();
  }

  #change(extras: Record<string, number>): void {
    Object.assign(this.#extras, extras);
    this.edited = true;
    this.#showTotal();
  }

  #showTotal(): void {
    this.pay.title = `Pay €${Object.values(this.#extras).reduce((sum, extra) => sum + extra, 2 * PRICE)}`;
  }
}

function discardQuestion(): Controller {
  const children = [
    new Label({ text: 'Discard this order?', fontSize: 20, fontWeight: 700, align: 'center' }),
    paragraph('Your choices will be lost.', 'center'),
    Object.assign(
      wideButton('Discard', () => void question.dismiss(true)),
      { color: '#e5322d' },
    ),
    new Button({ label: 'Keep', title: 'Keep editing', onPress: () => void question.dismiss(false) }),
  ];
  const question = new Controller({
    content: new Stack({ gap: 10, padding: { leading: 24, trailing: 24, top: 26 }, children }),
  });
  return question;
}

export const checkout: Scene = {
  title: 'Checkout',
  hint: 'The sheet fits its form, under a pinned button. Change something, then try to swipe it away.',

  async build({ ui }) {
    const open = (): SheetPresentation => {
      const form = new Checkout();
      const style = sheet({
        detents: ['content', 'large'],
        regularWidth: 'form',
        title: 'Checkout',
        closeButton: true,
        footer: () => new Stack({ padding: { ...SIDES, top: 12, bottom: 12 }, children: [form.pay] }),
        shouldDismiss: () =>
          !form.edited ||
          ui.present(discardQuestion, sheet({ form: 'floating' })).closed.then(({ value }) => value === true),
      });
      return ui.present(() => form, style);
    };
    ui.root = shop('Basket', 'Check out', open);
    return { open };
  },
};

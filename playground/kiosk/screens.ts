import { Controller, Icon, ImageView, Label, ListView, NavigationItem, shift, Stack, TextField } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { choiceRow, muted } from '../controls/form.js';
import { paragraph, wideButton } from '../controls/shop.js';
import type { Product } from './basket.js';

class Tile extends Stack {
  readonly picture = this.addChild(new ImageView({ flex: 1, contentMode: 'fill', cornerRadius: 20 }));
  readonly title = this.addChild(new Label({ fontSize: 20, fontWeight: 600 }));
  readonly price = this.addChild(new Label({ color: muted }));
}

export function catalogueScreen(products: readonly Product[], onPress: (product: Product) => void): Controller {
  const content = new ListView({
    count: products.length,
    columns: { minWidth: 260 },
    rowHeight: 360,
    gap: 24,
    padding: 16,
    createRow: () => new Tile({ gap: 6 }),
    bindRow: ({ picture, title, price }, index) => {
      const product = products[index]!;
      shift(picture, { id: product.title }).image = product.texture;
      [title.text, price.text] = [product.title, `${product.artist} · €${product.price}`];
    },
    onPress: (index) => onPress(products[index]!),
  });
  return Object.assign(new Controller({ title: 'Records', content }), {
    navigationItem: new NavigationItem({ largeTitle: true }),
  });
}

export function detailScreen({ title, artist, texture, price }: Product, onAdd: () => void): Controller {
  const picture = shift(new ImageView({ flex: 1, image: texture, contentMode: 'fill', cornerRadius: 28 }), {
    id: title,
  });
  const text = [
    new Label({ text: title, fontSize: 34, fontWeight: 700 }),
    paragraph(`By ${artist}. Pressed on heavy vinyl, in a printed sleeve. Collect it at the counter.`),
    Object.assign(wideButton(`Add to basket · €${price}`, onAdd), { label: 'Add' }),
  ];
  const details = shift(new Stack({ gap: 14, children: text }), { modifiers: (m) => m.fade().slide('up', 80) });
  return new Controller({ title, content: new Stack({ gap: 22, padding: 24, children: [picture, details] }) });
}

/** It is dismissed with the name that was given. */
export function checkoutScreen(total: number): Controller {
  const pay = Object.assign(
    wideButton(`Pay €${total}`, () => void screen.dismiss(name.value.trim())),
    { label: 'Pay', enabled: false },
  );
  const name = new TextField({
    label: 'Name',
    placeholder: 'A name to call out',
    maxLength: 30,
    onChange: (value) => (pay.enabled = value.trim() !== ''),
  });
  const children = [name, choiceRow('Pay by', { Card: 0, Phone: 1, Cash: 2 }, 0, () => {}), pay];
  const screen = new Controller({
    content: new Stack({ gap: 14, padding: { leading: 24, trailing: 24, bottom: 24 }, children }),
  });
  return screen;
}

export function thanksScreen(name: string, number: number, onDone: () => void): Controller {
  const children = [
    new Icon({ image: ICONS.check, size: 96, color: '#23a047' }),
    new Label({ text: `Thank you, ${name}`, fontSize: 34, fontWeight: 700, maxLines: 2, align: 'center' }),
    paragraph(`Your order is number ${number}. Nothing was charged: this shop is made up.`, 'center'),
    Object.assign(wideButton('Start again', onDone), { width: 260 }),
  ];
  return new Controller({ content: new Stack({ gap: 20, padding: 32, align: 'center', justify: 'center', children }) });
}

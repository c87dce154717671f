import { Button, Controller, Label, PopupItem, ScrollView, Stack } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { cover } from '../controls/rows.js';
import { muted } from '../controls/form.js';
import { wideButton } from '../controls/shop.js';
import type { Album } from '../music/catalogue.js';

export interface Product extends Album {
  readonly price: number;
}

/** The order, as a popup bar and as the screen that that opens into. */
export class Basket extends Controller {
  override popupItem = new PopupItem();
  readonly #counts = new Map<Product, number>();
  readonly #lines = new Stack({ gap: 14 });
  readonly #pay: Button;
  readonly #onChange: () => void;

  constructor({ onChange, onPay }: { onChange: () => void; onPay: () => void }) {
    super({ title: 'Your basket' });
    this.#onChange = onChange;
    this.#pay = wideButton('Check out', onPay);
    this.popupItem.buttons = [new Button({ label: 'QuickPay', title: 'Check out', onPress: onPay })];
    const heading = new Label({ text: this.title, fontSize: 34, fontWeight: 700, accessibility: { role: 'heading' } });
    const list = new ScrollView({ flex: 1, content: this.#lines });
    this.content = new Stack({ gap: 20, padding: 24, children: [heading, list, this.#pay] });
  }

  get total(): number {
    return [...this.#counts].reduce((sum, [{ price }, count]) => sum + price * count, 0);
  }

  add(product: Product, by = 1): void {
    const count = (this.#counts.get(product) ?? 0) + by;
    if (count > 0) this.#counts.set(product, count);
    else this.#counts.delete(product);
    if (by > 0) this.popupItem.image = product.texture;
    this.#show();
  }

  empty(): void {
    this.#counts.clear();
    this.#show();
  }

  #show(): void {
    const count = [...this.#counts.values()].reduce((sum, each) => sum + each, 0);
    if (count > 0)
      Object.assign(this.popupItem, {
        title: `${count} ${count === 1 ? 'record' : 'records'}`,
        subtitle: `€${this.total}`,
      });
    this.#pay.title = `Check out · €${this.total}`;
    for (const line of this.#lines.removeChildren()) line.destroy({ children: true });
    for (const [product, each] of this.#counts) this.#lines.addChild(this.#line(product, each));
    this.#onChange();
  }

  #line(product: Product, count: number): Stack {
    const stepper = (icon: string, label: string, by: number): Button =>
      new Button({
        icon,
        iconSize: 18,
        accessibility: { label: `${label} ${product.title}` },
        cornerRadius: Infinity,
        background: (theme) => theme.fill,
        onPress: () => this.add(product, by),
      });
    const names = [
      new Label({ text: product.title, fontSize: 20, fontWeight: 600 }),
      new Label({ text: `€${product.price * count}`, color: muted }),
    ];
    const children = [
      cover(product.texture, 72),
      new Stack({ flex: 1, gap: 2, children: names }),
      stepper(ICONS.minus, 'One fewer', -1),
      new Label({ text: String(count), fontSize: 20 }),
      stepper(ICONS.plus, 'One more', 1),
    ];
    return new Stack({ axis: 'horizontal', align: 'center', gap: 14, children });
  }
}

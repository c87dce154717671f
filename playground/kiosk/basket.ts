import { Button, Controller, ImageView, Label, PopupItem, ScrollView, Stack, Stepper } from 'pixi-vitrine';
import { muted } from '../controls/form.js';
import { priceOf, totalOf, type Line } from './order.js';
import { mainButton, MARGIN, title } from './parts.js';
import { WORDS, type Language } from './words.js';

export interface BasketActions {
  onEmpty(): void;
  checkOut(): void;
}

/** The order, as a popup bar and as the screen that that opens into. */
export class Basket extends Controller {
  override popupItem = new PopupItem();
  /** The bar's picture would cross the heading on its way to a row, so it does not fly. */
  override popupArtwork = null;
  readonly #lines: Line[];
  readonly #language: Language;
  readonly #rows = new Stack({ gap: 18 });
  readonly #pay: Button;
  readonly #onEmpty: () => void;

  constructor(lines: Line[], language: Language, { onEmpty, checkOut }: BasketActions) {
    const words = WORDS[language];
    super({ title: words.basket });
    this.#lines = lines;
    this.#language = language;
    this.#onEmpty = onEmpty;
    this.#pay = mainButton('CheckOut', '', checkOut);
    this.popupItem.buttons = [
      new Button({ label: 'QuickPay', title: words.checkOut, variant: 'filled', onPress: checkOut }),
    ];
    const list = new ScrollView({ flex: 1, content: this.#rows });
    this.content = new Stack({ gap: 20, padding: MARGIN, children: [title(words.basket), list, this.#pay] });
    this.showLines();
  }

  showLines(): void {
    for (const row of this.#rows.removeChildren()) row.destroy({ children: true });
    for (const line of this.#lines) this.#rows.addChild(this.#row(line));
    this.#showTotal();
  }

  #showTotal(): void {
    const lines = this.#lines;
    const words = WORDS[this.#language];
    const count = lines.reduce((sum, line) => sum + line.count, 0);
    const total = words.price(totalOf(lines));
    // An empty bar keeps its words while it slides away.
    if (count > 0)
      Object.assign(this.popupItem, {
        title: words.items(count),
        subtitle: total,
        image: lines[lines.length - 1]!.dish.texture,
      });
    this.#pay.title = `${words.checkOut} · ${total}`;
  }

  #row(line: Line): Stack {
    const language = this.#language;
    const words = WORDS[this.#language];
    const name = line.dish.name[language];
    const options = [words.sizes[Number(line.large)], ...line.extras.map((extra) => extra.name[language])].join(', ');
    const price = new Label({ text: words.price(priceOf(line)), fontWeight: 600 });
    const onChange = (count: number): void => {
      line.count = count;
      price.text = words.price(priceOf(line));
      if (count > 0) return this.#showTotal();
      this.#lines.splice(this.#lines.indexOf(line), 1);
      this.showLines();
      if (this.#lines.length === 0) this.#onEmpty();
    };
    const text = [
      new Label({ text: name, fontSize: 20, fontWeight: 600, maxLines: 2 }),
      new Label({ text: options, fontSize: 15, maxLines: 3, color: muted }),
      price,
    ];
    const children = [
      new ImageView({ image: line.dish.texture, width: 96, height: 80, contentMode: 'fill', cornerRadius: 12 }),
      new Stack({ flex: 1, gap: 3, children: text }),
      new Stepper({ value: line.count, max: 99, accessibility: { label: name }, onChange }),
    ];
    return new Stack({ axis: 'horizontal', align: 'center', gap: 14, children });
  }
}

import { Controller, ImageView, Label, Stack, type PopupItem } from 'pixi-vitrine';
import { muted } from '../controls/form.js';

/** A custom bar: taller than the built-in ones, and told of each item. */
export class TickerBar extends Controller {
  readonly #cover = new ImageView({ cornerRadius: 28, width: 56, height: 56 });
  readonly #title = new Label({ fontSize: 18, fontWeight: 700 });

  constructor() {
    super({ label: 'TickerBar', preferredSize: { height: 80 } });
    const caption = new Label({ text: 'NOW PLAYING', fontSize: 11, fontWeight: 600, color: muted });
    const children = [this.#cover, new Stack({ flex: 1, gap: 2, children: [caption, this.#title] })];
    const padding = { leading: 12, trailing: 20 };
    this.content = new Stack({ axis: 'horizontal', align: 'center', gap: 14, padding, children });
  }

  override popupItemChanged(item: PopupItem | null): void {
    this.#cover.image = item?.image ?? null;
    this.#title.text = item?.title ?? '';
  }
}

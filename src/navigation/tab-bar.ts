import type { ColorSource, Texture } from 'pixi.js';
import { centred, NO_INSETS, type Size } from '../layout/geometry.js';
import { sizeClassOf } from '../layout/size-class.js';
import { ImageView } from '../views/image-view.js';
import { Label } from '../views/label.js';
import { Pressable } from '../views/pressable.js';
import { Stack } from '../views/stack.js';
import type { Theme } from '../views/theme.js';
import { View } from '../views/view.js';

export interface TabDescription {
  readonly title: string;
  readonly icon: Texture | null;
}

const HEIGHT = 49;
const COMPACT_HEIGHT = 32;
/** On a wide screen the tabs keep together in the middle. */
const WIDEST_TAB = 160;

const accent = (theme: Theme): ColorSource => theme.accent;
const muted = (theme: Theme): ColorSource => theme.secondaryLabel;

/** The bar's height above the safe area, in a container of `size`. */
export function tabBarHeight(size: Size): number {
  return sizeClassOf(size).height === 'compact' ? COMPACT_HEIGHT : HEIGHT;
}

class TabButton extends Stack {
  readonly #icon = this._addPart(new ImageView());
  readonly #title = this._addPart(new Label({ fontWeight: 500, align: 'center' }));

  constructor(onPress: () => void) {
    super({ label: 'Tab', align: 'center', justify: 'center', padding: { leading: 4, trailing: 4 } });
    void new Pressable(this, { onPress, onHighlight: (amount) => (this.alpha = 1 - amount / 2) });
  }

  /** With `inline`, the title goes beside the icon instead of under it. */
  show({ title, icon }: TabDescription, { selected, inline }: { selected: boolean; inline: boolean }): void {
    this.axis = inline ? 'horizontal' : 'vertical';
    this.gap = inline ? 6 : 2;
    this.#icon.image = icon;
    this.#icon.visible = icon !== null;
    this.#icon.setSize(inline ? 22 : 26);
    this.#title.text = title;
    this.#title.visible = title !== '';
    this.#title.fontSize = !icon ? 15 : inline ? 13 : 10;
    this.#icon.color = this.#title.color = selected ? accent : muted;
  }
}

/** The row of tabs, on a material that reaches the bottom edge. */
export class TabBar extends View {
  readonly #hairline = this._addPart(new View({ label: 'Hairline', background: (theme) => theme.separator }));
  readonly #buttons: TabButton[] = [];
  readonly #onSelect: (index: number) => void;

  constructor(onSelect: (index: number) => void) {
    super({ label: 'TabBar', material: (theme) => theme.barMaterial });
    this.#onSelect = onSelect;
  }

  show(tabs: readonly TabDescription[], selectedIndex: number, container: Size): void {
    const buttons = this.#buttons;
    for (const button of buttons.splice(tabs.length)) button.destroy();
    const room = sizeClassOf(container);
    const inline = room.width === 'regular' || room.height === 'compact';
    tabs.forEach((tab, index) => {
      buttons[index] ??= this._addPart(new TabButton(() => this.#onSelect(index)));
      buttons[index].show(tab, { selected: index === selectedIndex, inline });
    });
  }

  protected override arrange({ width }: Size): void {
    this.place(this.#hairline, { x: 0, y: 0, width, height: 1 / Math.max(1, this._environment.pixelRatio) });
    const room = this.safeFrame;
    const tabWidth = Math.min(WIDEST_TAB, room.width / this.#buttons.length);
    const row = centred({ width: tabWidth * this.#buttons.length, height: room.height }, room);
    this.#buttons.forEach((button, index) => {
      this.place(button, { ...row, x: row.x + index * tabWidth, width: tabWidth }, NO_INSETS);
    });
  }
}

import {
  Button,
  Checkbox,
  Controller,
  ImageView,
  Label,
  ListView,
  NavigationItem,
  ScrollView,
  SegmentedControl,
  shift,
  Stack,
  Stepper,
} from 'pixi-vitrine';
import { muted } from '../controls/form.js';
import type { Category, Dish } from './dishes.js';
import { priceOf, type Line } from './order.js';
import { captioned, mainButton, MARGIN, title } from './parts.js';
import { LANGUAGES, WORDS, type Language } from './words.js';

/** How far a pressed tile's highlight, which takes the tile's shape, reaches around its picture and words. */
const RIM = 6;

class Tile extends Stack {
  readonly picture = this.addChild(new ImageView({ flex: 1, contentMode: 'fill', cornerRadius: 18 }));
  readonly caption = this.addChild(new Label({ fontSize: 20, fontWeight: 600 }));
  readonly price = this.addChild(new Label({ color: muted }));
}

export interface MenuActions {
  show(dish: Dish): void;
  speak(language: Language): void;
}

export function menuScreen(menu: readonly Category[], language: Language, { show, speak }: MenuActions): Controller {
  const [words, other] = [WORDS[language], language === 'en' ? 'de' : 'en'] as const;
  const dishes = (): readonly Dish[] => menu[categories.selectedIndex]!.dishes;
  const categories: SegmentedControl = new SegmentedControl({
    segments: menu.map(({ name }) => name[language]),
    height: 52,
    accessibility: { label: words.category },
    onChange: () => {
      list.count = dishes().length;
      list.reload();
      void list.scrollTo(0, { animated: false });
    },
  });
  const list = new ListView({
    flex: 1,
    count: dishes().length,
    columns: { minWidth: 200 + 2 * RIM },
    rowHeight: 218 + 2 * RIM,
    gap: 18 - 2 * RIM,
    padding: { leading: MARGIN - RIM, trailing: MARGIN - RIM, bottom: MARGIN - RIM },
    createRow: () => new Tile({ gap: 4, padding: RIM, cornerRadius: 18 + RIM }),
    bindRow: ({ picture, caption, price }, index) => {
      const dish = dishes()[index]!;
      shift(picture, { id: dish.name.en }).image = dish.texture;
      caption.text = dish.name[language];
      price.text = words.price(dish.price);
    },
    onPress: (index) => show(dishes()[index]!),
  });
  const switcher = new Button({
    title: LANGUAGES[other],
    background: (theme) => theme.fill,
    cornerRadius: Infinity,
    width: 116,
    height: 48,
    onPress: () => speak(other),
  });
  const heading = new Stack({
    axis: 'horizontal',
    align: 'center',
    children: [Object.assign(title(words.menu), { flex: 1 }), switcher],
  });
  const header = new Stack({
    gap: 16,
    padding: { leading: MARGIN, trailing: MARGIN, top: MARGIN, bottom: 12 },
    children: [heading, categories],
  });
  const screen = new Controller({ title: words.menu, content: new Stack({ children: [header, list] }) });
  return Object.assign(screen, { navigationItem: new NavigationItem({ hidesNavigationBar: true }) });
}

export function dishScreen(dish: Dish, language: Language, onAdd: (line: Line) => void): Controller {
  const words = WORDS[language];
  const line = (): Line => ({
    dish,
    large: size.selectedIndex === 1,
    extras: dish.extras.filter((_, index) => extras[index]!.value),
    count: quantity.value,
  });
  const onChange = (): void => {
    add.title = `${words.add} · ${words.price(priceOf(line()))}`;
  };
  const size = new SegmentedControl({ segments: words.sizes, width: 240, height: 48, onChange });
  const extras = dish.extras.map(
    ({ name, price }) => new Checkbox({ title: `${name[language]} (+${words.price(price)})`, onChange }),
  );
  const quantity = new Stepper({ min: 1, max: 20, value: 1, onChange });
  const add = mainButton('Add', '', () => onAdd(line()));
  onChange();

  const picture = shift(new ImageView({ image: dish.texture, height: 340, contentMode: 'fill', cornerRadius: 26 }), {
    id: dish.name.en,
  });
  const about = new Label({ text: dish.about[language], fontSize: 19, maxLines: 3, color: muted });
  const heading = new Stack({ gap: 6, children: [title(dish.name[language]), about] });
  const options = new Stack({
    gap: 8,
    children: [captioned(words.size, size), ...extras, captioned(words.quantity, quantity)],
  });
  const content = new Stack({
    gap: 20,
    padding: { leading: MARGIN, trailing: MARGIN, top: MARGIN, bottom: MARGIN },
    children: [
      picture,
      shift(new Stack({ gap: 24, children: [heading, options, add] }), { modifiers: (m) => m.fade().slide('up', 80) }),
    ],
  });
  return new Controller({ content: new ScrollView({ content }) });
}

import { Button, Controller, gradient, ImageView, Label, Stack } from 'pixi-vitrine';
import { muted } from '../controls/form.js';
import type { Category } from './dishes.js';
import type { Details } from './order.js';
import { mainButton, MARGIN, title } from './parts.js';
import { LANGUAGES, type Language, type Words } from './words.js';

const DEEP = '#123f3d';
const CREAM = '#fff6e6';

export function attractScreen(menu: readonly Category[], speak: (language: Language) => void): Controller {
  const [drinks, bowls, cakes] = menu.map(({ dishes }) => dishes);
  const pair = (...images: ImageView['image'][]): Stack =>
    new Stack({
      flex: 1,
      axis: 'horizontal',
      gap: 14,
      children: images.map((image) => new ImageView({ flex: 1, image, contentMode: 'fill', cornerRadius: 24 })),
    });
  const line = (text: string, fontSize: number, fontWeight: number): Label =>
    new Label({ text, fontSize, fontWeight, color: CREAM, align: 'center', maxLines: 2 });
  const buttons = (Object.keys(LANGUAGES) as Language[]).map(
    (language) =>
      new Button({
        flex: 1,
        title: LANGUAGES[language],
        variant: 'filled',
        color: CREAM,
        height: 64,
        onPress: () => speak(language),
      }),
  );
  const children = [
    new Stack({
      gap: 6,
      padding: { top: 40, bottom: 26 },
      children: [line('Quayside Kitchen', 52, 700), line('Order now, collect when it suits you', 21, 400)],
    }),
    pair(drinks![0]!.texture, cakes![0]!.texture),
    pair(bowls![1]!.texture, drinks![1]!.texture),
    new Stack({
      gap: 4,
      padding: { top: 26, bottom: 16 },
      children: [line('Touch to start', 32, 600), line('Zum Starten berühren', 21, 400)],
    }),
    new Stack({ axis: 'horizontal', gap: 14, children: buttons }),
  ];
  return new Controller({
    label: 'Attract',
    background: gradient({ colors: ['#1c615f', DEEP] }),
    content: new Stack({ gap: 14, padding: 32, children }),
  });
}

export function thanksScreen({ name, date }: Details, number: number, words: Words, onDone: () => void): Controller {
  const text = (options: ConstructorParameters<typeof Label>[0]): Label =>
    new Label({ align: 'center', maxLines: 4, fontSize: 21, color: muted, ...options });
  const ticket = new Stack({
    padding: MARGIN,
    cornerRadius: 28,
    background: (theme) => theme.fill,
    children: [
      text({ text: words.number }),
      text({ text: String(number), fontSize: 120, fontWeight: 700, maxLines: 1, color: (theme) => theme.accent }),
    ],
  });
  const children = [
    title(words.thanks(name), 'center'),
    ticket,
    text({ text: words.collect(date) }),
    mainButton('Finish', words.finish, onDone),
  ];
  return new Controller({ content: new Stack({ gap: 32, padding: 56, justify: 'center', children }) });
}

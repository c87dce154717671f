import {
  Button,
  cardStack,
  Controller,
  cover,
  glass,
  Label,
  sheet,
  Stack,
  type Presentation,
  type Vitrine,
} from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import { muted, switchRow } from '../controls/form.js';
import { row } from '../controls/rows.js';
import { paragraph, wideButton } from '../controls/shop.js';
import { gemSlot } from './slot.js';
import { gem, GEMS } from './art.js';
import type { World } from './world.js';

const WARES = {
  wings: { title: 'Swift wings', about: 'Fly half as fast again.', price: 5 },
  magnet: { title: 'Lodestone', about: 'Gems that come near are drawn to you.', price: 12 },
};

function card(title: string, children: Container[]): Controller {
  const heading = new Label({
    text: title,
    fontSize: 24,
    fontWeight: 700,
    align: 'center',
    accessibility: { role: 'heading' },
  });
  return new Controller({
    title,
    content: new Stack({
      gap: 12,
      padding: { leading: 20, trailing: 20, top: 8, bottom: 20 },
      children: [heading, ...children],
    }),
  });
}

export function openBag(ui: Vitrine, world: World): Presentation {
  const slots = GEMS.map(({ name, color }, kind) =>
    gemSlot(Object.assign(gem(color), { alpha: world.bag[kind] ? 1 : 0.2 }), `${world.bag[kind]} ${name}`),
  );
  const sell = wideButton(`Sell all for ${world.worth}`, () => {
    world.sell();
    void bag.dismiss();
  });
  sell.enabled = world.worth > 0;
  const content = new Stack({
    gap: 14,
    padding: { leading: 18, trailing: 18, bottom: 8 },
    children: [new Stack({ axis: 'horizontal', gap: 10, children: slots }), sell],
  });
  const bag = ui.present(
    () => new Controller({ content }),
    sheet({ form: 'floating', title: 'Bag', closeButton: true }),
  );
  return bag;
}

export function openShop(ui: Vitrine, world: World): Presentation {
  const offer = (key: keyof typeof WARES): Controller => {
    const { title, about, price } = WARES[key];
    const buy = wideButton(`Buy for ${price}`, () => {
      world.coins -= price;
      world.upgrades[key]++;
      void stack.replace(() =>
        card('Yours', [
          paragraph(`You have ${world.coins} left.`, 'center'),
          wideButton('Back to the sky', () => void stack.dismiss()),
        ]),
      );
    });
    buy.enabled = world.coins >= price;
    return card(title, [
      paragraph(about, 'center'),
      buy,
      new Button({ title: 'Not now', onPress: () => void stack.pop() }),
    ]);
  };
  const rows = (Object.keys(WARES) as (keyof typeof WARES)[]).map((key) =>
    row({
      title: WARES[key].title,
      subtitle: WARES[key].about,
      trailing: [new Label({ text: String(WARES[key].price), color: muted })],
      onPress: () => void stack.push(() => offer(key)),
    }),
  );
  const stack = ui.present(
    () => card('Shop', [paragraph(`You have ${world.coins} coins.`, 'center'), new Stack({ children: rows })]),
    cardStack(),
  );
  return stack;
}

export function openPause(ui: Vitrine): Presentation {
  const children = [
    new Label({ text: 'Paused', fontSize: 30, fontWeight: 700, align: 'center', accessibility: { role: 'heading' } }),
    paragraph('Drag or use the arrow keys. Gather gems, and keep off the thorns.', 'center'),
    switchRow('Reduced motion', ui.reducedMotion, (on) => (ui.reducedMotion = on)),
    wideButton('Resume', () => void pause.dismiss()),
  ];
  const panel = new Stack({
    width: 300,
    gap: 14,
    padding: 24,
    cornerRadius: 36,
    material: glass({ sigma: 10 }),
    children,
  });
  const content = new Stack({ align: 'center', justify: 'center', children: [panel] });
  const pause = ui.present(() => new Controller({ background: null, content }), cover({ entrance: 'dissolve' }));
  return pause;
}

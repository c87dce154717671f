import { Button, glass, Label, Stack, View, type Presentation } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { openBag, openPause, openShop } from '../game/menus.js';
import { World } from '../game/world.js';
import type { Scene } from './scene.js';

export const game: Scene = {
  title: 'Game',
  hint: 'Drag, or use the arrow keys, to gather gems. The bag, the shop and the pause menu lie over the live scene.',
  antialias: true,

  async build({ app, ui }) {
    const world = app.stage.addChildAt(new World(app.screen), 0);
    const menus = {
      Bag: () => openBag(ui, world),
      Shop: () => openShop(ui, world),
      Pause: (): Presentation => openPause(ui),
    };
    const icons = { Bag: ICONS.bag, Shop: ICONS.shop, Pause: ICONS.pause };
    const look = { cornerRadius: Infinity, material: glass({ interactive: true }) };
    const buttons = (['Bag', 'Shop', 'Pause'] as const).map(
      (label) =>
        new Button({
          ...look,
          label,
          accessibility: { label },
          icon: icons[label],
          iconSize: 20,
          color: '#ffffff',
          onPress: menus[label],
        }),
    );
    const score = new Label({ fontWeight: 600, accessibility: { role: 'status' } });
    const purse = new Stack({
      ...look,
      minHeight: 44,
      justify: 'center',
      padding: { leading: 16, trailing: 16 },
      children: [score],
    });
    const bar = new Stack({
      axis: 'horizontal',
      gap: 8,
      align: 'start',
      children: [new Stack({ flex: 1, axis: 'horizontal', children: [purse] }), ...buttons],
    });
    Object.assign(ui, { theme: 'dark', root: new Stack({ padding: 12, children: [bar, new View()] }) });

    // The Vitrine keeps the keys that it uses, so these are only the game's.
    const down = new Set<string>();
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('keydown', ({ key }) => (key === 'Escape' ? menus.Pause() : down.add(key)), { signal });
    addEventListener('keyup', ({ key }) => down.delete(key), { signal });
    ui.once('destroyed', () => listening.abort());
    const axis = (less: string, more: string): number => Number(down.has(more)) - Number(down.has(less));

    const update = (ms: number): void => {
      world.advance(ui.isModal ? 0 : Math.min(ms, 50), app.screen, {
        x: axis('ArrowLeft', 'ArrowRight'),
        y: axis('ArrowUp', 'ArrowDown'),
      });
      score.text = `${world.coins} coins · ${world.bag.reduce((sum, count) => sum + count)} gems`;
    };
    return { world, update };
  },
};

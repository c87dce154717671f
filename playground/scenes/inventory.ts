import { Controller, sheet, shift, shiftTransition, Stack, type Presentation } from 'pixi-vitrine';
import { Container } from 'pixi.js';
import { gem, GEMS, night } from '../game/art.js';
import { gemSlot } from '../game/slot.js';
import type { Scene } from './scene.js';

const PLACES = [
  { x: -110, y: -170 },
  { x: 90, y: -90 },
  { x: -60, y: 10 },
  { x: 100, y: 150 },
];

export const inventory: Scene = {
  title: 'Inventory',
  hint: 'The gems are the game’s own sprites, in a turned and scaled world. Tap one, and it flies into the sheet.',
  antialias: true,

  async build({ app, ui }) {
    const world = app.stage.addChildAt(new Container({ scale: 1.3, rotation: 0.15, children: [night()] }), 0);
    const style = sheet({
      form: 'floating',
      title: 'Inventory',
      closeButton: true,
      theme: 'dark',
      transition: shiftTransition({ screen: 'usual', duration: 450, ease: 'power2.out' }),
    });
    const screen = (found: number): Controller => {
      const slots = GEMS.map(({ name, color }, index) => {
        const held = Object.assign(gem(color), { alpha: index === found ? 1 : 0.15 });
        held.scale.set(1.1);
        return gemSlot(shift(held, index === found ? { id: name } : null), name);
      });
      return new Controller({
        content: new Stack({
          axis: 'horizontal',
          gap: 10,
          padding: { leading: 18, trailing: 18, bottom: 8 },
          children: slots,
        }),
      });
    };
    const open = (index: number): Presentation => ui.present(() => screen(index), style);
    const gems = GEMS.map(({ name, color }, index) => {
      const sprite = world.addChild(
        shift(Object.assign(gem(color), { ...PLACES[index], eventMode: 'static' as const, cursor: 'pointer' }), {
          id: name,
        }),
      );
      return sprite.on('pointertap', () => open(index));
    });
    let time = 0;
    const update = (ms: number): void => {
      time += ms;
      world.position.set(ui.width / 2, ui.height * 0.42);
      gems.forEach((sprite, index) => (sprite.rotation = Math.sin(time / 700 + index * 2) * 0.5));
    };
    return { open, update };
  },
};

import { Controller, Label, sheet, shift, shiftTransition, Stack, type Presentation } from 'pixi-vitrine';
import { Container, FillGradient, Graphics } from 'pixi.js';
import { muted } from '../controls/form.js';
import type { Scene } from './scene.js';

const GEMS = [
  { name: 'Ember', color: 0xff5d5d, x: -110, y: -170 },
  { name: 'Tide', color: 0x4cc9ff, x: 90, y: -90 },
  { name: 'Moss', color: 0x5be38b, x: -60, y: 10 },
  { name: 'Dusk', color: 0xc58bff, x: 100, y: 150 },
];

function gem(color: number): Graphics {
  return new Graphics()
    .poly([-12, -14, 12, -14, 20, -3, 0, 18, -20, -3])
    .fill(color)
    .poly([-12, -14, 12, -14, 7, -3, -7, -3])
    .fill({ color: 0xffffff, alpha: 0.55 })
    .poly([7, -3, 20, -3, 0, 18])
    .fill({ color: 0x000000, alpha: 0.22 });
}

function night(): Container {
  const stops = [
    { offset: 0, color: '#141a3c' },
    { offset: 1, color: '#3d2c5e' },
  ];
  const sky = new Graphics()
    .rect(-1500, -1000, 3000, 2000)
    .fill(new FillGradient({ end: { x: 0, y: 1 }, colorStops: stops }));
  for (let index = 0; index < 400; index++)
    sky
      .circle(
        ((index * 0.618034) % 1) * 1600 - 800,
        ((index * index * 0.41421) % 1) * 1200 - 600,
        0.5 + (index % 3) * 0.4,
      )
      .fill(0xffffff);
  return sky;
}

export const inventory: Scene = {
  title: 'Inventory',
  hint: 'The gems are the game’s own sprites, in a turned and scaled world. Tap one, and it flies into the sheet.',

  async build({ app, ui }) {
    const world = app.stage.addChildAt(new Container({ scale: 1.3, rotation: 0.15, children: [night()] }), 0);
    const style = sheet({
      form: 'floating',
      title: 'Inventory',
      closeButton: true,
      theme: 'dark',
      transition: shiftTransition({ screen: 'usual', duration: 450, ease: 'power2.inOut' }),
    });
    const screen = (found: number): Controller => {
      const slots = GEMS.map(({ name, color }, index) => {
        const held = Object.assign(gem(color), { alpha: index === found ? 1 : 0.15 });
        held.scale.set(1.1);
        const children = [
          shift(held, index === found ? { id: name } : null),
          new Label({ text: name, fontSize: 13, color: muted }),
        ];
        return new Stack({
          flex: 1,
          height: 92,
          gap: 8,
          align: 'center',
          justify: 'center',
          cornerRadius: 18,
          background: (theme) => theme.fill,
          children,
        });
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
    const open = (index: number): Presentation => {
      const presentation = ui.present(() => screen(index), style);
      // The gem is in the bag for as long as that is open.
      presentation.on('progress', (progress) => (gems[index]!.visible = progress < 1));
      return presentation;
    };
    const gems = GEMS.map(({ name, color, x, y }, index) => {
      const sprite = world.addChild(
        shift(Object.assign(gem(color), { x, y, eventMode: 'static' as const, cursor: 'pointer' }), { id: name }),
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

import { Container, FillGradient, Graphics } from 'pixi.js';

export const GEMS = [
  { name: 'Ember', color: 0xff5d5d, worth: 1 },
  { name: 'Tide', color: 0x4cc9ff, worth: 2 },
  { name: 'Moss', color: 0x5be38b, worth: 3 },
  { name: 'Dusk', color: 0xc58bff, worth: 5 },
];

export function gem(color: number): Graphics {
  return new Graphics()
    .poly([-12, -14, 12, -14, 20, -3, 0, 18, -20, -3])
    .fill(color)
    .poly([-12, -14, 12, -14, 7, -3, -7, -3])
    .fill({ color: 0xffffff, alpha: 0.55 })
    .poly([7, -3, 20, -3, 0, 18])
    .fill({ color: 0x000000, alpha: 0.22 });
}

export function night(): Container {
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

export function firefly(): Graphics {
  const glow = new Graphics();
  for (let ring = 8; ring > 0; ring--) glow.circle(0, 0, 8 + ring * 4).fill({ color: 0xffe27a, alpha: 0.07 });
  return glow
    .ellipse(-9, -9, 9, 5)
    .ellipse(9, -9, 9, 5)
    .fill({ color: 0xffffff, alpha: 0.7 })
    .circle(0, 0, 9)
    .fill(0xfff3b8);
}

export function thorn(): Graphics {
  return new Graphics().star(0, 0, 9, 24, 12).fill(0x0b0d22).stroke({ color: 0xff7ab8, width: 2 });
}

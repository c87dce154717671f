import { diamond, draw, octagon, seeded, shade, shape, type Context } from '../drawing.js';
import { GOLD } from './gold.js';

const INK = '#120b08';

function speckle(context: Context, side: number, from: number, count: number): void {
  const random = seeded(11);
  for (let index = 0; index < count; index++) {
    context.fillStyle = index % 2 ? 'rgba(255, 220, 170, 0.035)' : 'rgba(0, 0, 0, 0.1)';
    context.fillRect(from + random() * (side - 3), from + random() * (side - 1), 1 + random() * 2, 1);
  }
}

/** Leather in a gilded frame, 160 square, with corners of 32. */
export const frame = (): HTMLCanvasElement =>
  draw(160, 160, (context) => {
    shape(context, octagon(160, 160, 4, 7), '#2a1d17', INK, 7);
    speckle(context, 136, 12, 1500);
    shape(context, octagon(160, 160, 4, 7), null, GOLD[2], 4);
    shape(context, octagon(160, 160, 3.5, 7), null, GOLD[1], 2);
    shape(context, octagon(160, 160, 11, 4), null, '#6b4a1f', 1);
    for (let corner = 0; corner < 4; corner++) {
      shape(context, 'M3 30C12 28 8 18 17 17C18 8 28 12 30 3L11 3L3 11Z', shade(context, 0, 34, GOLD), INK, 1);
      shape(context, diamond(10.5, 10.5, 4), '#c8343c', '#4a0d12', 0.8);
      shape(context, diamond(9.8, 9.8, 1.3), '#ffb5b0');
      context.transform(0, 1, -1, 0, 160, 0);
    }
  });

/** A plain plaque with a thin rim, 36 square, with corners of 12. */
export const plaque = (fill = '#1a110d', rim = GOLD[1]!): HTMLCanvasElement =>
  draw(36, 36, (context) => {
    shape(context, octagon(36, 36, 1.75, 6), fill, INK, 3.5);
    shape(context, octagon(36, 36, 1.75, 6), null, rim, 1.5);
  });

/** A raised plate, 48 square, with corners of 14. `colors` run down its face. */
export const plate = (colors: readonly string[], rim: readonly string[] = GOLD): HTMLCanvasElement =>
  draw(48, 48, (context) => {
    shape(context, octagon(48, 48, 1, 9), shade(context, 0, 48, rim), INK, 2);
    shape(context, octagon(48, 48, 4, 7.5), shade(context, 4, 44, colors), INK, 1);
    shape(context, 'M6.5 12.5L12.5 6.5H35.5L41.5 12.5', null, 'rgba(255, 255, 255, 0.25)', 1);
  });

/** A hollow, 24 square, with corners of 7. */
export const hollow = (rim = '#75552a', floor = ['#0a0605', '#1d1410']): HTMLCanvasElement =>
  draw(24, 24, (context) => shape(context, octagon(24, 24, 1, 3), shade(context, 0, 8, floor), rim, 1.5));

/** Liquid with slanted streaks, 24 by 24, which repeats sideways. */
export const liquid = (colors: readonly string[]): HTMLCanvasElement =>
  draw(24, 24, (context) => {
    shape(context, 'M0 0H24V24H0Z', shade(context, 0, 24, colors));
    shape(context, 'M2 24L14 0H20L8 24Z', 'rgba(255, 255, 255, 0.13)');
    shape(context, 'M0 2H24V7H0Z', 'rgba(255, 255, 255, 0.2)');
  });

/** A set stone, 32 square. */
export const jewel = (colors: readonly string[]): HTMLCanvasElement =>
  draw(32, 32, (context) => {
    shape(context, diamond(16, 16, 14.5), shade(context, 2, 30, GOLD), INK, 1.5);
    shape(context, diamond(16, 16, 9), shade(context, 7, 25, colors), INK, 1);
    shape(context, diamond(14, 13.5, 2.2), 'rgba(255, 255, 255, 0.75)');
  });

/** Points up, 24 by 14. Its foot covers a plaque's rim. */
export const pointer = (): HTMLCanvasElement =>
  draw(24, 14, (context) => {
    shape(context, 'M0 14L12 1.5L24 14Z', '#1a110d');
    shape(context, 'M1 12.7L12 1.5L23 12.7', null, GOLD[1], 1.5);
  });

/** A beam with a gilded line along each edge, 24 square. */
export const beam = (): HTMLCanvasElement =>
  draw(24, 24, (context) => {
    shape(context, 'M0 0H24V24H0Z', shade(context, 0, 24, ['#33231a', '#21160f']));
    shape(context, 'M0 0H24V2H0ZM0 22H24V24H0Z', GOLD[2]!);
  });

/** Dark leather, 96 square, which repeats. */
export const leather = (): HTMLCanvasElement =>
  draw(96, 96, (context) => {
    shape(context, 'M0 0H96V96H0Z', '#1e1511');
    speckle(context, 96, 0, 900);
  });

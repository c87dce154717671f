import { diamond, disc, draw, shade, shape, type Context } from '../drawing.js';
import { GOLD } from './gold.js';

const INK = '#140c08';
const STEEL = ['#f4f8ff', '#9fb0c4', '#5d6b80'];
const WOOD = ['#a9713a', '#5f3a1a'];

const part = (context: Context, path: string, colors: readonly string[]): void =>
  shape(context, path, shade(context, 6, 58, colors), INK, 1.5);

const potion =
  (colors: readonly string[]) =>
  (context: Context): void => {
    part(context, 'M27 12H37V24C46 27 51 34 51 41C51 51 43 58 32 58S13 51 13 41C13 34 18 27 27 24Z', [
      '#dff3ff',
      '#7fa3b8',
    ]);
    shape(context, 'M17 37C26 33 38 41 47 37C50 48 42 55 32 55S14 48 17 37Z', shade(context, 34, 56, colors));
    part(context, 'M25 6H39L37 15H27Z', WOOD);
    shape(context, 'M20 36C21 32 24 30 27 29', null, '#ffffff', 2);
  };

const PAINTERS = {
  sword(context: Context): void {
    part(context, 'M57 7L55 19L27 45L19 37L45 9Z', STEEL);
    shape(context, 'M54 10L24 40', null, '#6f7f95', 1);
    part(context, 'M19 41L23 45L13 55L9 51Z', WOOD);
    part(context, 'M15 30L34 49L30 53L11 34Z', GOLD);
    part(context, disc(10, 54, 4.5), GOLD);
  },
  shield(context: Context): void {
    part(context, 'M32 5C40 10 47 11 54 11C55 34 48 50 32 59C16 50 9 34 10 11C17 11 24 10 32 5Z', GOLD);
    part(context, 'M32 11C38 14 43 16 49 16C49 34 44 45 32 53C20 45 15 34 15 16C21 16 26 14 32 11Z', [
      '#4f8fe0',
      '#1d3a7a',
    ]);
    part(context, diamond(32, 31, 9), GOLD);
  },
  health: potion(['#ff6a5e', '#a3121f']),
  mana: potion(['#6cc4ff', '#1c46b8']),
  key(context: Context): void {
    part(context, 'M26 31L31 26L57 52L52 57L49 54L45 58L41 54L45 50L42 47L38 51L35 48L39 44Z', GOLD);
    part(context, disc(20, 20, 13), GOLD);
    shape(context, disc(20, 20, 5.5), INK);
  },
  scroll(context: Context): void {
    part(context, 'M16 12H50V50H16Z', ['#f7e8c0', '#cfae72']);
    shape(context, 'M23 23H43M23 29H43M23 35H36', null, '#7a5a30', 1.5);
    for (const y of [7, 47])
      part(context, `M13 ${y}H53a4.5 4.5 0 0 1 0 9H13a4.5 4.5 0 0 1 0-9Z`, ['#fff3d4', '#b9935a']);
    part(context, disc(42, 42, 6), ['#e04848', '#8e1620']);
  },
  ring(context: Context): void {
    shape(context, disc(32, 39, 15), null, INK, 9);
    shape(context, disc(32, 39, 15), null, shade(context, 22, 58, GOLD), 6);
    part(context, 'M25 8H39L45 16L32 29L19 16Z', ['#b6ffd9', '#0c8a56', '#0c8a56']);
  },
  coin(context: Context): void {
    part(context, disc(32, 32, 25), GOLD);
    shape(context, disc(32, 32, 18), null, GOLD[2], 2);
    shape(context, diamond(32, 32, 10), GOLD[2]!);
  },
  hero(context: Context): void {
    part(context, 'M4 66C6 52 18 47 32 47S58 52 60 66Z', ['#3f7d5a', '#1c4030']);
    part(context, 'M32 3C46 9 53 24 51 40C47 50 40 53 32 53S17 50 13 40C11 24 18 9 32 3Z', ['#58a878', '#24553c']);
    part(context, 'M32 17C40 20 44 28 43 37C41 44 37 47 32 47S23 44 21 37C20 28 24 20 32 17Z', [
      '#1a1210',
      '#e8b58a',
      '#f3c9a0',
    ]);
    shape(context, disc(27, 34, 1.7) + disc(37, 34, 1.7), INK);
    shape(context, 'M29 41Q32 42.5 35 41', null, '#9a5a40', 1.2);
  },
};

export type ItemPicture = keyof typeof PAINTERS;

/** Each is 64 square. */
export function drawItems(): Record<ItemPicture, HTMLCanvasElement> {
  const entries = Object.entries(PAINTERS).map(([name, paint]) => [name, draw(64, 64, paint)]);
  return Object.fromEntries(entries) as Record<ItemPicture, HTMLCanvasElement>;
}

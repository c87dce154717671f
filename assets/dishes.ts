import { disc, draw, seeded, shade, shape, type Context } from './drawing.js';

export type Painter = (context: Context) => void;

const CHINA = ['#ffffff', '#e4ded6'];
const SHADOW = 'rgba(60, 30, 10, 0.14)';

const oval = (x: number, y: number, wide: number, high: number): string =>
  `M${x - wide} ${y}a${wide} ${high} 0 1 0 ${2 * wide} 0a${wide} ${high} 0 1 0 ${-2 * wide} 0`;

function plate(context: Context, wide: number): void {
  shape(context, oval(100, 124, wide + 2, 14), SHADOW);
  shape(context, oval(100, 119, wide, 14), shade(context, 106, 134, CHINA));
  shape(context, oval(100, 117, wide * 0.68, 8), '#ece6de');
}

/** A cup on a saucer. With `foam`, a heart is poured into it. */
export const cup =
  (drink: string, glaze: readonly string[], foam?: string): Painter =>
  (context) => {
    plate(context, 62);
    shape(context, 'M136 72C164 66 162 102 126 103', null, glaze[1], 7);
    shape(context, 'M58 62C58 98 72 119 100 119S142 98 142 62Z', shade(context, 62, 119, glaze));
    shape(context, oval(100, 62, 42, 12), '#ffffff');
    shape(context, oval(100, 63, 37, 9), drink);
    if (foam) shape(context, 'M100 69C78 62 88 54 100 60C112 54 122 62 100 69Z', foam);
    for (const x of [84, 100, 116]) shape(context, `M${x} 42c-7 -8 7 -12 0 -21`, null, 'rgba(255, 255, 255, 0.8)', 3);
  };

/** A tall glass with ice, a straw and a slice of fruit. */
export const tumbler =
  (drink: readonly string[], fruit: string): Painter =>
  (context) => {
    shape(context, oval(100, 129, 36, 7), SHADOW);
    shape(context, 'M104 112L116 20L132 13', null, '#ffffff', 5);
    shape(context, disc(72, 41, 16), fruit, '#fffbe8', 2.5);
    shape(context, 'M69 40H131L124 124Q100 132 76 124Z', 'rgba(255, 255, 255, 0.6)');
    shape(context, 'M73 54H127L121 120Q100 126 79 120Z', shade(context, 54, 124, drink));
    for (const corner of ['81 62', '102 68', '87 87'])
      shape(context, `M${corner}l15 -3l3 15l-15 3Z`, 'rgba(255, 255, 255, 0.42)');
  };

/** A bowl, with `bits` scattered over its `base`. */
export const bowl =
  (glaze: readonly string[], base: string, bits: readonly string[]): Painter =>
  (context) => {
    const random = seeded(parseInt(base.slice(1), 16));
    shape(context, oval(100, 128, 46, 8), SHADOW);
    shape(
      context,
      'M34 64C34 100 58 116 78 121V126Q100 131 122 126V121C142 116 166 100 166 64Z',
      shade(context, 64, 128, glaze),
    );
    shape(context, oval(100, 64, 66, 24), '#ffffff');
    shape(context, oval(100, 65, 60, 20), base);
    for (let index = 0; index < 9 * bits.length; index++) {
      const [angle, reach] = [index * 2.4, Math.sqrt((index + 0.5) / (9 * bits.length))];
      const size = 3 + random() * 3.5;
      shape(
        context,
        oval(100 + Math.cos(angle) * 49 * reach, 64 + Math.sin(angle) * 14 * reach, size * 1.25, size * 0.75),
        bits[index % bits.length]!,
      );
    }
  };

/** A slice of layered cake. */
export const slice =
  (sponge: string, cream: string, icing: string, berry: string): Painter =>
  (context) => {
    plate(context, 74);
    shape(context, 'M48 76L150 68V112L48 120Z', sponge);
    for (const y of [88, 104]) shape(context, `M48 ${y}l102 -8v6l-102 8Z`, cream);
    shape(context, 'M48 76L122 44Q146 50 152 67V112H148V74L48 82Z', icing);
    shape(context, oval(122, 56, 13, 6), cream);
    shape(context, disc(122, 47, 8), berry);
    shape(context, 'M122 40q2 -8 9 -9', null, '#4c7a34', 2);
  };

/** A picture of 4 to 3, on a backdrop of `tint`. */
export function drawDish(paint: Painter, tint: string): HTMLCanvasElement {
  const onBackdrop = (context: Context): void => {
    shape(context, 'M0 0H200V150H0Z', tint);
    shape(context, disc(100, 74, 62), 'rgba(255, 255, 255, 0.28)');
    paint(context);
  };
  return draw(200, 150, onBackdrop, 5);
}

import { disc, draw, seeded, shade, shape, type Context } from '../drawing.js';

function glow(context: Context, x: number, y: number, radius: number, color: string): void {
  const style = context.createRadialGradient(x, y, 0, x, y, radius);
  style.addColorStop(0, `rgba(${color}, 0.55)`);
  style.addColorStop(1, `rgba(${color}, 0)`);
  shape(context, disc(x, y, radius), style);
}

function ridge(context: Context, random: () => number, y: number, height: number, colors: readonly string[]): void {
  let path = `M0 720V${y}`;
  for (let x = 0, up = 0; x < 1340; x += 24 + random() * 46)
    path += `L${x} ${y - height * (0.5 + 0.35 * Math.sin(x / 130 + y) + (up = 1 - up) * random() * 0.3)}`;
  shape(context, `${path}V720Z`, shade(context, y - height, y + 80, colors));
}

function fir(context: Context, x: number, y: number, height: number, color: string): void {
  for (let tier = 0; tier < 5; tier++) {
    const [top, reach] = [y - height + tier * height * 0.15, height * (0.09 + tier * 0.04)];
    shape(
      context,
      `M${x} ${top}q${reach / 3} ${height * 0.2} ${reach} ${height * 0.32}h${-2 * reach}q${(reach * 2) / 3} ${-height * 0.12} ${reach} ${-height * 0.32}`,
      color,
    );
  }
  context.fillRect(x - height / 50, y - height / 8, height / 25, height / 8);
}

function castle(context: Context): void {
  const stone = '#2b2750';
  shape(
    context,
    'M690 520C740 470 760 425 800 410H960C1000 430 1030 480 1100 520Z',
    shade(context, 410, 520, [stone, '#4a3f6e']),
  );
  shape(context, 'M812 412V350h10v8h10v-8h10v8h76v-8h10v8h10v-8h10V412Z', stone);
  for (const [x, width, top] of [
    [796, 28, 318],
    [850, 26, 296],
    [880, 36, 250],
    [938, 26, 326],
  ] as const) {
    shape(
      context,
      `M${x} 412V${top}h-5l${width / 2 + 5} ${-width * 1.7}l${width / 2 + 5} ${width * 1.7}h-5V412Z`,
      stone,
    );
    glow(context, x + width / 2, top + 24, 22, '255, 190, 90');
    shape(context, `M${x + width / 2 - 3} ${top + 30}v-9q3-6 6 0v9Z`, '#ffd27a');
  }
}

function wanderer(context: Context): void {
  glow(context, 566, 548, 120, '255, 186, 96');
  shape(
    context,
    'M524 508c11 3 15 14 13 24c10 18 12 50 13 80h-58c7-26 10-58 19-80c-3-11 3-21 13-24Z',
    shade(context, 508, 612, ['#1f4a38', '#0c1c18']),
  );
  shape(context, 'M556 614V522q0-10 10-8v18M536 552l20 6', null, '#1a120c', 4);
  shape(context, 'M560 534h12l2 18h-16Z', '#ffe2a0', '#3a2410', 1.5);
}

/** A castle at dusk, 1280 by 720. */
export const landscape = (): HTMLCanvasElement =>
  draw(
    1280,
    720,
    (context) => {
      const random = seeded(5);
      shape(context, 'M0 0H1280V720H0Z', shade(context, 0, 500, ['#12173a', '#3b3570', '#a8608a', '#f2a878']));
      for (let star = 0; star < 140; star++)
        shape(context, disc(random() * 1280, random() ** 2 * 280, 0.4 + random() * 0.8), 'rgba(255, 255, 255, 0.75)');
      glow(context, 430, 230, 170, '255, 236, 200');
      shape(context, disc(430, 230, 44), '#fff1d2');
      ridge(context, random, 450, 150, ['#6f5a94', '#c98a8e']);
      ridge(context, random, 500, 110, ['#4a4078', '#8a6690']);
      castle(context);
      for (const [y, height, color, count] of [
        [560, 70, '#2c2f58', 90],
        [600, 110, '#1a2240', 44],
      ] as const) {
        for (let tree = 0; tree < count; tree++)
          fir(context, ((tree + random()) * 1280) / count, y + random() * 12, height * (0.6 + random() * 0.5), color);
        context.fillRect(0, y - 4, 1280, 720);
      }
      shape(
        context,
        'M0 720V600C200 570 420 604 560 606S1000 650 1280 590V720Z',
        shade(context, 580, 720, ['#14202c', '#080c14']),
      );
      for (const [x, height] of [
        [30, 430],
        [130, 300],
        [1170, 330],
        [1262, 470],
      ] as const)
        fir(context, x, 660, height, '#080d16');
      wanderer(context);
      for (let fly = 0; fly < 22; fly++) glow(context, 200 + random() * 900, 500 + random() * 140, 5, '255, 240, 150');
    },
    1.5,
  );

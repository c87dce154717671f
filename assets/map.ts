import { CanvasSource, Texture } from 'pixi.js';

export const MAP_SIDE = 1400;
const BLOCK = 56;
const SCALE = 1.5;

type Context = CanvasRenderingContext2D;

function line(context: Context, width: number, color: string, path: string): void {
  Object.assign(context, { lineWidth: width, strokeStyle: color, lineCap: 'round', lineJoin: 'round' });
  context.stroke(new Path2D(path));
}

function blocks(context: Context): void {
  let seed = 11;
  const random = (): number => (seed = (seed * 16807) % 2147483647) / 2147483647;
  context.save();
  context.rotate(0.2);
  for (let x = -BLOCK; x < MAP_SIDE * 1.3; x += BLOCK * 1.5) {
    for (let y = -MAP_SIDE / 4; y < MAP_SIDE; y += BLOCK) {
      const kind = random();
      context.fillStyle = kind < 0.1 ? '#b9e2a0' : kind < 0.2 ? '#f7e6c8' : '#e9e5de';
      context.beginPath();
      const block = [x, y, BLOCK * 1.5 - 7, kind > 0.85 ? BLOCK * 2 - 7 : BLOCK - 7] as const;
      if (typeof context.roundRect === 'function') context.roundRect(...block, 4);
      else context.rect(...block);
      context.fill();
    }
  }
  context.restore();
}

/** An invented harbour town. */
export function createMap(): Texture {
  const canvas = Object.assign(document.createElement('canvas'), { width: MAP_SIDE * SCALE, height: MAP_SIDE * SCALE });
  const context = canvas.getContext('2d')!;
  context.scale(SCALE, SCALE);
  context.fillStyle = '#fdfcfa';
  context.fillRect(0, 0, MAP_SIDE, MAP_SIDE);
  blocks(context);
  const river = 'M-50 180C200 120 260 420 480 470S760 700 820 950S1200 1200 1450 1150';
  line(context, 108, '#b9e2a0', river);
  line(context, 70, '#8ccdf2', river);
  for (const road of ['M60 1450C160 900 120 500 420 200S900 40 1000-50', 'M-50 640C300 660 700 560 1450 380']) {
    line(context, 15, '#e0b64e', road);
    line(context, 12, '#ffdf85', road);
  }
  return new Texture({ source: new CanvasSource({ resource: canvas }) });
}

import { CanvasSource, Texture } from 'pixi.js';

export interface Cover {
  readonly texture: Texture;
  /** A soft gradient in its colours, dark enough for white text. */
  readonly wash: Texture;
  /** Its darkest colour. */
  readonly shade: string;
}

type Context = CanvasRenderingContext2D;

const SIDE = 768;
const TURN = 2 * Math.PI;

// Everything below draws in a square from 0 to 1.

function gradient(context: Context, colors: readonly string[], top = 0, bottom = 1): CanvasGradient {
  const result = context.createLinearGradient(0, top, 0, bottom);
  colors.forEach((color, index) => result.addColorStop(index / (colors.length - 1), color));
  return result;
}

function sky(context: Context, ...colors: string[]): void {
  context.fillStyle = gradient(context, colors);
  context.fillRect(0, 0, 1, 1);
}

function disc(context: Context, [x, y, radius]: readonly [number, number, number], ...colors: string[]): void {
  context.fillStyle = colors.length > 1 ? gradient(context, colors, y - radius, y + radius) : colors[0]!;
  context.beginPath();
  context.arc(x, y, radius, 0, TURN);
  context.fill();
}

/** One filled band for each colour, below the line that `heightAt` gives. */
function ridges(context: Context, colors: readonly string[], heightAt: (x: number, layer: number) => number): void {
  colors.forEach((color, layer) => {
    context.beginPath();
    for (let step = 0; step <= 240; step++) context.lineTo(step / 240, heightAt(step / 240, layer));
    context.lineTo(1, 1);
    context.lineTo(0, 1);
    context.fillStyle = color;
    context.fill();
  });
}

function stars(context: Context): void {
  for (let index = 1; index < 60; index++) {
    disc(context, [(index * 0.618034) % 1, (index * index * 0.41421) % 1, 0.0015 + (index % 3) * 0.001], '#ffffffb0');
  }
}

const zigzag = (x: number): number => Math.abs((x % 1) * 2 - 1);

const DESIGNS: readonly { wash: readonly [string, string]; draw(context: Context): void }[] = [
  {
    wash: ['#2b6a8f', '#0c2340'],
    draw(context) {
      sky(context, '#35508f', '#f58a7a', '#ffd9a0', '#ffd9a0');
      disc(context, [0.5, 0.52, 0.19], '#fff6d8', '#ffb067');
      const sea = ['#2fb1c4', '#1c8fb3', '#14699b', '#10487a', '#0c2c55'];
      ridges(
        context,
        sea,
        (x, layer) => 0.58 + layer * 0.085 + (0.008 + layer * 0.005) * Math.sin(x * (17 - layer * 2) + layer * 2),
      );
    },
  },
  {
    wash: ['#a8326e', '#35104f'],
    draw(context) {
      sky(context, '#3a0ca3', '#b5179e', '#f72585');
      ['#ff4d6d', '#ff7b54', '#ffa94d', '#ffd166', '#fff3c4'].forEach((color, ring) => {
        disc(context, [0.5, 0.52 + ring * 0.05, 0.38 - ring * 0.07], color);
      });
    },
  },
  {
    wash: ['#4a5fa5', '#191b45'],
    draw(context) {
      sky(context, '#7cc6fe', '#ffd6e0', '#ffd6e0');
      disc(context, [0.74, 0.25, 0.09], '#ffffff');
      const rock = ['#a5a6f0', '#7678db', '#4c4fb0', '#272a70'];
      ridges(
        context,
        rock,
        (x, layer) => 0.3 + layer * 0.15 + 0.2 * zigzag(x * 1.5 + layer * 0.63) + 0.035 * zigzag(x * 6 + layer * 0.3),
      );
    },
  },
  {
    wash: ['#343a6b', '#0b0d21'],
    draw(context) {
      sky(context, '#0b0d2a', '#2a2f6e');
      stars(context);
      disc(context, [0.5, 0.48, 0.27], '#fff4c2', '#ffc857');
      context.fillStyle = gradient(context, ['#0b0d2a', '#2a2f6e']);
      context.beginPath();
      context.arc(0.61, 0.4, 0.23, 0, TURN);
      context.fill();
    },
  },
  {
    wash: ['#b4472f', '#3a1c2a'],
    draw(context) {
      const inks = ['#f94144', '#fdf0d5', '#277da1', '#f9c74f', '#1d2d44'];
      for (let tile = 0; tile < 9; tile++) {
        const [x, y] = [(tile % 3) / 3, Math.floor(tile / 3) / 3];
        context.save();
        context.beginPath();
        context.rect(x, y, 1 / 3, 1 / 3);
        context.clip();
        context.fillStyle = inks[(tile * 2) % 5]!;
        context.fill();
        disc(context, [x + (tile % 2) / 3, y + ((tile >> 1) % 2) / 3, 1 / 3], inks[(tile * 2 + 3) % 5]!);
        context.restore();
      }
    },
  },
  {
    wash: ['#2f7d5b', '#0b2e26'],
    draw(context) {
      sky(context, '#d8f3a5', '#52c788');
      for (const leaf of [-3, 3, -2, 2, -1, 1, 0]) {
        context.save();
        context.translate(0.5, 0.95);
        context.rotate(leaf * 0.36);
        context.beginPath();
        context.moveTo(0, 0);
        context.quadraticCurveTo(0.2, -0.5, 0, -0.82 + Math.abs(leaf) * 0.08);
        context.quadraticCurveTo(-0.2, -0.5, 0, 0);
        context.fillStyle = ['#0b4f3c', '#146b4d', '#1f8a5b', '#36a86a'][Math.abs(leaf)]!;
        context.fill();
        context.restore();
      }
    },
  },
  {
    wash: ['#5b3aa8', '#140a33'],
    draw(context) {
      sky(context, '#10002b', '#5a189a');
      stars(context);
      context.lineWidth = 0.004;
      context.strokeStyle = '#e0aaff90';
      for (const radius of [0.3, 0.42, 0.56]) {
        context.beginPath();
        context.ellipse(0.5, 0.5, radius, radius * 0.4, -0.5, 0, TURN);
        context.stroke();
      }
      disc(context, [0.5, 0.5, 0.2], '#72efdd', '#4361ee');
      disc(context, [0.86, 0.29, 0.03], '#ffd6ff');
    },
  },
  {
    wash: ['#b5622b', '#45190f'],
    draw(context) {
      sky(context, '#ffe8b0', '#ffb55a');
      disc(context, [0.3, 0.3, 0.12], '#ff5d3b');
      const sand = ['#f4913a', '#dd6b2a', '#b5471f', '#7d2a17'];
      ridges(context, sand, (x, layer) => 0.52 + layer * 0.125 + 0.07 * Math.sin(x * 4.5 + layer * 2.3));
    },
  },
];

function toTexture(side: number, draw: (context: Context) => void): Texture {
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = canvas.getContext('2d')!;
  context.scale(side, side);
  draw(context);
  // Covers are shown at anything from 40 to 500 units.
  return new Texture({ source: new CanvasSource({ resource: canvas, autoGenerateMipmaps: side === SIDE }) });
}

export function drawCover(index: number): Cover {
  const { wash, draw } = DESIGNS[index % DESIGNS.length]!;
  return { texture: toTexture(SIDE, draw), wash: toTexture(16, (context) => sky(context, ...wash)), shade: wash[1] };
}

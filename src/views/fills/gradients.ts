import { Matrix, type Texture, type ColorSource, type PointData } from 'pixi.js';
import { outline } from '../../engine/render/canvas-painter.js';
import { drawPatch } from '../../engine/render/fills/piece.js';
import type { Art, Paint } from '../../engine/render/paint/paint.js';
import { createContext, liveTexture } from '../../engine/render/primitives/canvas.js';
import { toCss, toRgba, type Rgba } from '../../engine/render/primitives/color.js';
import { checkBoolean, checkFinite, checkKeys, checkRange } from '../../foundation/core/checks.js';
import { reject } from '../../foundation/core/errors.js';
import { checkLimit } from '../../foundation/core/limits.js';
import { mix } from '../../foundation/core/math.js';
import { checkOptions, inRange, option, orNull, type OptionValues } from '../../foundation/core/options.js';
import { boundsOf, type Size } from '../../foundation/layout/geometry.js';
import { createFill, type Fill } from './fill.js';

/** A ramp has no more texels. */
const MOST_COLORS = 256;

function checkColors(subject: string, colors: readonly ColorSource[]): readonly ColorSource[] {
  if (!Array.isArray(colors) || colors.length < 2) reject(subject, colors, 'an array of at least two colours');
  checkLimit(`${subject}'s length`, colors.length, MOST_COLORS, 'For more, draw a picture.');
  return colors;
}

function checkStops(subject: string, stops: readonly number[]): readonly number[] {
  if (!Array.isArray(stops)) reject(subject, stops, 'an array of numbers');
  const checked = stops.map((stop: number, index) => checkRange(`${subject}[${index}]`, stop, 0, 1));
  return checked.some((stop, index) => stop < checked[index - 1]!)
    ? reject(subject, stops, 'in ascending order')
    : checked;
}

const RAMP_OPTIONS = {
  /** At least two. */
  colors: option<readonly ColorSource[]>([], checkColors),
  /** Where each colour lies, from 0 to 1 and in order. Default evenly spread. */
  stops: option<readonly number[] | null>(null, orNull(checkStops)),
  /** Whether it is turned round in right-to-left. Default true. */
  mirrors: option(true, checkBoolean),
};

const GRADIENT_OPTIONS = {
  ...RAMP_OPTIONS,
  /** Where it runs to, in degrees as in CSS: 0 is up and 90 is to the right. Default 180, from top to bottom. */
  angle: option(180, checkFinite),
};

const RADIAL_OPTIONS = {
  ...RAMP_OPTIONS,
  /** Where the first colour lies, as shares of the view's width and height. Default the middle. */
  center: option<PointData>({ x: 0.5, y: 0.5 }, (subject, center) => {
    const { x, y } = checkKeys(subject, center, ['x', 'y']);
    return { x: checkFinite(`${subject}.x`, x), y: checkFinite(`${subject}.y`, y) };
  }),
  /** How far from there the last colour lies, as a share of the same two. Default 0.5, which touches the sides. */
  radius: option(0.5, inRange(0.001, 100)),
};

interface NeedsColors {
  /** At least two. */
  colors: readonly ColorSource[];
}

export interface GradientOptions extends Partial<Omit<OptionValues<typeof GRADIENT_OPTIONS>, 'colors'>>, NeedsColors {}
export interface RadialGradientOptions
  extends Partial<Omit<OptionValues<typeof RADIAL_OPTIONS>, 'colors'>>, NeedsColors {}

/** In texels: a ramp's length, the rows of a texture of ramps, and the side of a radial gradient's texture. */
const SIDE = 256;
/** A canvas mixes colours before it multiplies them by their alpha, which greys a fade. So it is given this many. */
const CANVAS_STEPS = 8;

/** Colours along a line. */
class Ramp {
  readonly key: string;
  readonly #colors: readonly Rgba[];
  readonly #stops: readonly number[];

  constructor(name: string, { colors, stops }: OptionValues<typeof RAMP_OPTIONS>) {
    this.#colors = checkColors(`${name}: colors`, colors).map((color, index) =>
      toRgba(`${name}: colors[${index}]`, color),
    );
    if (stops && stops.length !== colors.length)
      reject(`${name}: the number of stops`, stops.length, `that of the colours, ${colors.length}`);
    this.#stops = stops ?? colors.map((_, index) => index / (colors.length - 1));
    this.key = `${this.#colors.join(' ')} ${this.#stops.join()}`;
  }

  toFill(art: { onGpu: Art['onGpu']; style: CanvasStyle; stretches?: boolean }, mirrors: boolean): Fill {
    const middle = this.#between(0, this.#colors.length - 1, 0.5);
    const onCanvas = (context: CanvasRenderingContext2D, paint: Paint): void => {
      context.save();
      context.clip(outline(paint));
      if (mirrors && paint.rtl) context.transform(-1, 0, 0, 1, paint.width, 0);
      // A canvas has no ellipses, so a radial gradient is drawn in a square and stretched.
      const size = art.stretches ? { width: 1, height: 1 } : paint;
      context.scale(paint.width / size.width, paint.height / size.height);
      context.fillStyle = art.style(context, size);
      context.fillRect(0, 0, size.width, size.height);
      context.restore();
    };
    return createFill(
      middle,
      this.#colors.every((color) => color[3] === 1),
      { _art: { onGpu: art.onGpu, onCanvas }, _canvasStyle: art.style },
    );
  }

  addTo(target: CanvasGradient): CanvasGradient {
    this.#stops.forEach((stop, index) => {
      const before = Math.max(0, index - 1);
      for (let step = 1; step <= CANVAS_STEPS; step++)
        target.addColorStop(
          Math.min(1, mix(this.#stops[before]!, stop, step / CANVAS_STEPS)),
          toCss(this.#between(before, index, step / CANVAS_STEPS)),
        );
    });
    return target;
  }

  #between(from: number, to: number, share: number): Rgba {
    return this.#colors[from]!.map((value, channel) =>
      mix(value, this.#colors[to]![channel]!, share),
    ) as unknown as Rgba;
  }
}

type CanvasStyle = (context: CanvasRenderingContext2D, size: Size) => CanvasGradient;

interface Page {
  readonly context: CanvasRenderingContext2D;
  readonly texture: Texture;
}

function createPage(): Page {
  const context = createContext(SIDE, SIDE);
  return { context, texture: liveTexture(context) };
}

/** Linear gradients are rows of one texture, so that any number of them share a batch. A full one is left to its users. */
let ramps: (Page & { readonly rows: Map<string, number> }) | undefined;

function rowFor(colors: Ramp): { texture: Texture; row: number } {
  if (!ramps || (ramps.rows.size === SIDE && !ramps.rows.has(colors.key))) ramps = { ...createPage(), rows: new Map() };
  const { context, texture, rows } = ramps;
  if (!rows.has(colors.key)) {
    context.fillStyle = colors.addTo(context.createLinearGradient(0.5, 0, SIDE - 0.5, 0));
    context.fillRect(0, rows.size, SIDE, 1);
    rows.set(colors.key, rows.size);
    texture.source.update();
  }
  return { texture, row: rows.get(colors.key)! };
}

const mirrored = (toUv: Matrix, paint: Paint, mirrors: boolean): Matrix =>
  mirrors && paint.rtl ? toUv.append(new Matrix(-1, 0, 0, 1, paint.width, 0)) : toUv;

/** Colours that change along a line, by default from top to bottom. */
export function gradient(options: GradientOptions): Fill {
  const settings = checkOptions('gradient', GRADIENT_OPTIONS, options);
  const colors = new Ramp('gradient', settings);
  const x = Math.sin((settings.angle * Math.PI) / 180);
  const y = -Math.cos((settings.angle * Math.PI) / 180);
  /** As in CSS, the first and the last colour reach the corners. */
  const lengthIn = ({ width, height }: Size): number => Math.abs(width * x) + Math.abs(height * y) || 1;
  let stored: ReturnType<typeof rowFor> | undefined;
  return colors.toFill(
    {
      style(context, size) {
        const half = lengthIn(size) / 2;
        const middleX = size.width / 2;
        const middleY = size.height / 2;
        return colors.addTo(
          context.createLinearGradient(middleX - x * half, middleY - y * half, middleX + x * half, middleY + y * half),
        );
      },
      onGpu(to, paint) {
        const { texture, row } = (stored ??= rowFor(colors));
        const rate = (SIDE - 1) / SIDE / lengthIn(paint);
        const toUv = new Matrix(
          x * rate,
          0,
          y * rate,
          0,
          0.5 - ((x * paint.width + y * paint.height) * rate) / 2,
          (row + 0.5) / SIDE,
        );
        drawPatch(to, paint, texture, {
          area: boundsOf(paint),
          toUv: mirrored(toUv, paint, settings.mirrors),
          frame: { x: 0, y: row / SIDE, width: 1, height: 1 / SIDE },
        });
      },
    },
    settings.mirrors,
  );
}

/** Radial gradients with the same colours share a texture, for as long as one of them lives. */
const discs = new Map<string, WeakRef<Texture>>();

function discFor(colors: Ramp): Texture {
  const known = discs.get(colors.key)?.deref();
  if (known) return known;
  const { context, texture } = createPage();
  context.fillStyle = colors.addTo(
    context.createRadialGradient(SIDE / 2, SIDE / 2, 0, SIDE / 2, SIDE / 2, SIDE / 2 - 1),
  );
  context.fillRect(0, 0, SIDE, SIDE);
  for (const [key, disc] of discs) if (!disc.deref()) discs.delete(key);
  discs.set(colors.key, new WeakRef(texture));
  return texture;
}

/** Colours that change outward from a point, in an ellipse of the view's own shape. */
export function radialGradient(options: RadialGradientOptions): Fill {
  const settings = checkOptions('radialGradient', RADIAL_OPTIONS, options);
  const { center, radius, mirrors } = settings;
  const colors = new Ramp('radialGradient', settings);
  let texture: Texture | undefined;
  return colors.toFill(
    {
      stretches: true,
      style(context, { width, height }) {
        const x = center.x * width;
        const y = center.y * height;
        return colors.addTo(context.createRadialGradient(x, y, 0, x, y, radius * Math.max(width, height)));
      },
      onGpu(to, paint) {
        const rate = (0.5 - 1 / SIDE) / radius;
        const toUv = new Matrix(
          rate / paint.width,
          0,
          0,
          rate / paint.height,
          0.5 - center.x * rate,
          0.5 - center.y * rate,
        );
        drawPatch(to, paint, (texture ??= discFor(colors)), {
          area: boundsOf(paint),
          toUv: mirrored(toUv, paint, mirrors),
          frame: { x: 0, y: 0, width: 1, height: 1 },
        });
      },
    },
    mirrors,
  );
}

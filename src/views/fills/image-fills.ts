import { Texture, type ColorSource } from 'pixi.js';
import { outline } from '../../engine/render/canvas-painter.js';
import { drawPatch, drawPatchesOnCanvas, patchOf, type Patch } from '../../engine/render/fills/piece.js';
import { drawSurface } from '../../engine/render/paint/draw-surface.js';
import type { Art, Paint } from '../../engine/render/paint/paint.js';
import type { Sampling } from '../../engine/render/paint/sampling.js';
import { toCss, toRgba } from '../../engine/render/primitives/color.js';
import { checkBoolean, checkSize, checkSizes } from '../../foundation/core/checks.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { checkOptions, inRange, oneOf, option, orNull, type OptionValues } from '../../foundation/core/options.js';
import { fitContent } from '../../foundation/layout/content-fit.js';
import {
  boundsOf,
  intersectionOf,
  NO_INSETS,
  SIDES,
  type Insets,
  type Size,
} from '../../foundation/layout/geometry.js';
import { slice, type Piece } from '../../foundation/layout/slicing.js';
import { checkImage, type ImageSource } from '../image/image-source.js';
import { checkPadding, resolvePadding, type Padding } from '../style.js';
import { FillImage } from './fill-image.js';
import { createFill, type Fill } from './fill.js';

const IMAGE_FILL_OPTIONS = {
  /** A texture, which may be a frame of an atlas, or anything else that an `ImageView` takes. */
  image: option<ImageSource | null>(null, checkImage),
  /** Keeps the image's pixels square and hard. A texture whose `scaleMode` is `'nearest'` is so already. Default false. */
  pixelated: option(false, checkBoolean),
  /** What the view keeps clear inside its edges, in layout units. Default 0. */
  padding: option<Padding>(0, checkPadding),
  /** Whether it is turned round in right-to-left. Default true. */
  mirrors: option(true, checkBoolean),
  /** Shown while the image loads, and if that fails. Default a translucent grey. */
  color: option<ColorSource>('rgba(120, 120, 128, 0.6)', (subject, color) => {
    toRgba(subject, color);
    return color;
  }),
  /** Says that nothing shows through it, so that what lies behind need not be drawn. Default false. */
  opaque: option(false, checkBoolean),
};

const SCALE_OPTIONS = {
  /** Layout units to one of the image's. Default 1. */
  scale: option(1, inRange(0.01, 1000)),
};

const NINE_SLICE_OPTIONS = {
  ...IMAGE_FILL_OPTIONS,
  ...SCALE_OPTIONS,
  /** The borders that do not stretch, in the image's units. Default the texture's `defaultBorders`. */
  insets: option<number | Partial<Insets> | null>(
    null,
    orNull((subject, insets) =>
      typeof insets === 'object' ? checkSizes(subject, insets, SIDES) : checkSize(subject, insets),
    ),
  ),
  /** Repeats the sides and the middle, rather than stretching them. Default false. */
  tiled: option(false, checkBoolean),
};

const PICTURE_OPTIONS = {
  ...IMAGE_FILL_OPTIONS,
  /** `'fill'`, the default, covers the view and is cut to it. `'fit'` shows all of it. `'stretch'` does not keep its shape. */
  contentMode: option<'fill' | 'fit' | 'stretch'>('fill', oneOf('fill', 'fit', 'stretch')),
};

interface NeedsImage {
  /** A texture, which may be a frame of an atlas, or anything else that an `ImageView` takes. */
  image: ImageSource;
}

export interface NineSliceOptions extends Partial<Omit<OptionValues<typeof NINE_SLICE_OPTIONS>, 'image'>>, NeedsImage {}
export interface PictureOptions extends Partial<Omit<OptionValues<typeof PICTURE_OPTIONS>, 'image'>>, NeedsImage {}
export interface PatternOptions
  extends Partial<Omit<OptionValues<typeof IMAGE_FILL_OPTIONS & typeof SCALE_OPTIONS>, 'image'>>, NeedsImage {}

interface Layout {
  /** Layout units to one of the image's. */
  scale(image: Size, view: Size): number;
  pieces(image: Size, view: Size, scale: number, pixelRatio: number): Piece[];
  check?(image: Size): void;
  /** The image gives the view its outline. */
  readonly shapes: boolean;
  /** In a small view, some pieces shrink along one axis alone. */
  readonly squeezes?: boolean;
}

const BARE = Object.freeze({ cornerRadius: 0, border: null, shadow: null, material: null });

function imageFill(name: string, settings: OptionValues<typeof IMAGE_FILL_OPTIONS>, layout: Layout): Fill {
  const { image: source, pixelated, padding, mirrors, color, opaque } = settings;
  if (source === null)
    reject(`${name}: image`, undefined, 'a Pixi Texture, a URL, SVG markup, an image element, a bitmap or a canvas');
  const image = new FillImage(name, source, pixelated, (size) => layout.check?.(size));
  const fallback = toRgba(`${name}: color`, color);
  /** Many views have one fill at one size, so the last answer is kept. */
  let last: { key: string; texture: Texture; patches: Patch[]; sampling: Sampling } | undefined;
  const patchesFor = (paint: Paint, pixelRatio: number): typeof last => {
    const size = image.sizeFor(paint.node, (own) => layout.scale(own, paint) * pixelRatio);
    if (!size) return undefined;
    const wanted = layout.scale(size, paint);
    // Pixel art is even only if each of its pixels takes a whole number of the screen's.
    const pixelSize = (wanted * pixelRatio) / image.resolution;
    const scale = image.isCrisp && pixelSize > 1 ? (Math.round(pixelSize) * image.resolution) / pixelRatio : wanted;
    const squeezed = layout.squeezes && (paint.width < size.width * scale || paint.height < size.height * scale);
    const sampling = image.isCrisp ? 'pixelated' : squeezed ? 'sharp' : 'smooth';
    const texture = image.textureFor(scale * pixelRatio, paint.node);
    if (!texture) return undefined;
    const key = [
      paint.width,
      paint.height,
      paint.rtl,
      pixelRatio,
      texture.frame.x,
      texture.frame.y,
      texture.source.width,
      texture.source.height,
      size.width,
      size.height,
    ].join();
    if (last?.key === key && last.texture === texture) return last;
    const across = texture.orig.width / size.width;
    const down = texture.orig.height / size.height;
    const patches = layout.pieces(size, paint, scale, pixelRatio).flatMap((piece) => {
      const { x, y, width, height } = piece.from;
      const from = { x: x * across, y: y * down, width: width * across, height: height * down };
      return patchOf(texture, { ...piece, from }, mirrors && paint.rtl ? paint.width : null) ?? [];
    });
    last = { key, texture, patches, sampling };
    return last;
  };
  const art: Art = {
    onGpu(to, paint) {
      if (!to.shows(paint)) return;
      const found = patchesFor(paint, to.placement.scale);
      if (!found) return drawSurface(to, paint, fallback, null);
      for (const patch of found.patches) drawPatch(to, paint, found.texture, patch, found.sampling);
    },
    onCanvas(context, paint) {
      const { a, b } = context.getTransform();
      const found = patchesFor(paint, Math.hypot(a, b));
      if (found) return drawPatchesOnCanvas(context, paint, found.texture, found.patches, found.sampling);
      context.fillStyle = toCss(fallback);
      context.fill(outline(paint));
    },
  };
  const parts = {
    _art: art,
    _padding: padding === 0 ? undefined : resolvePadding(name, padding),
    _surface: layout.shapes ? BARE : undefined,
  };
  return createFill(fallback, opaque, parts, image.loaded);
}

/** A frame that an atlas has trimmed lacks the margins that lie between its tiles. */
function canWrap(image: ImageSource | null): boolean {
  if (!(image instanceof Texture) || !image.trim) return true;
  return image.trim.width === image.orig.width && image.trim.height === image.orig.height;
}

/** Pixi turns an atlas's frames into units, but leaves their borders in pixels. */
function bordersOf({ defaultBorders, source: { resolution } }: Texture): Insets | undefined {
  if (!defaultBorders) return undefined;
  const { top = 0, right = 0, bottom = 0, left = 0 } = defaultBorders;
  return { top: top / resolution, right: right / resolution, bottom: bottom / resolution, left: left / resolution };
}

/** A frame whose corners keep their size, while its sides and its middle stretch or repeat. */
export function nineSlice(options: NineSliceOptions): Fill {
  const settings = checkOptions('nineSlice', NINE_SLICE_OPTIONS, options);
  const { image, scale, tiled } = settings;
  const given = settings.insets ?? (image instanceof Texture ? bordersOf(image) : undefined);
  if (given === undefined && image)
    reject(
      'nineSlice: insets',
      given,
      'a number or { top, right, bottom, left }, unless the texture has defaultBorders',
    );
  const insets =
    typeof given === 'number' ? { top: given, right: given, bottom: given, left: given } : (given as Insets);
  return imageFill('nineSlice', settings, {
    shapes: true,
    squeezes: !tiled,
    scale: () => scale,
    pieces: (size, view, fitted, pixelRatio) =>
      slice(size, view, { insets, scale: fitted, tiled, wraps: canWrap(image) }, pixelRatio),
    check({ width, height }) {
      const across = insets.left + insets.right;
      const down = insets.top + insets.bottom;
      if (across > width || down > height)
        throw new VitrineError(
          `nineSlice: insets take ${across} by ${down}, but the image is only ${width} by ${height}.`,
        );
    },
  });
}

/** An image that repeats from the view's top leading corner. */
export function pattern(options: PatternOptions): Fill {
  const settings = checkOptions('pattern', { ...IMAGE_FILL_OPTIONS, ...SCALE_OPTIONS }, options);
  return imageFill('pattern', settings, {
    shapes: false,
    scale: () => settings.scale,
    pieces: (size, view, scale, pixelRatio) =>
      slice(size, view, { insets: NO_INSETS, scale, tiled: true, wraps: canWrap(settings.image) }, pixelRatio),
  });
}

/** One image across the whole view. */
export function picture(options: PictureOptions): Fill {
  const settings = checkOptions('picture', PICTURE_OPTIONS, options);
  const { contentMode } = settings;
  const place = (size: Size, view: Size): Piece['to'] =>
    contentMode === 'stretch' ? boundsOf(view) : fitContent(size, view, contentMode);
  return imageFill('picture', settings, {
    shapes: true,
    scale: (size, view) => place(size, view).width / size.width,
    pieces(size, view) {
      const whole = place(size, view);
      const to = intersectionOf(whole, boundsOf(view));
      const across = size.width / whole.width;
      const down = size.height / whole.height;
      return [
        {
          from: {
            x: (to.x - whole.x) * across,
            y: (to.y - whole.y) * down,
            width: to.width * across,
            height: to.height * down,
          },
          to,
        },
      ];
    },
  });
}

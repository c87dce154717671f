import { Cache, CanvasTextMetrics, type AbstractBitmapFont, type CharData } from 'pixi.js';
import { createContext, liveTexture } from '../../../engine/render/primitives/canvas.js';
import { textContext } from '../../../engine/render/text/text-run.js';
import { BASELINE_BELOW_CENTRE } from '../label.js';

export type AnyBitmapFont = AbstractBitmapFont<unknown>;

/** In pixels: the font size that a missing glyph is drawn at. */
const GLYPH_SIZE = 64;
/** In font sizes: how far a missing glyph may reach above and below its baseline, and to its sides. */
const ABOVE = 1.1;
const BELOW = 0.4;
const BESIDE = 0.15;
/** Each has a texture. Any further character shows as `NO_GLYPH`. */
const MOST_ADDED = 512;
const NO_GLYPH = '□';

const names = new WeakMap<AnyBitmapFont, string>();
let lastId = 0;

export function bitmapFontNamed(name: string): AnyBitmapFont | undefined {
  return Cache.has(`${name}-bitmap`) ? Cache.get<AnyBitmapFont>(`${name}-bitmap`) : undefined;
}

/** A glyph from the browser's own font, in white, for a font of `size` whose baseline lies at `baseline`. */
function drawGlyph(char: string, size: number, baseline: number): CharData {
  const font = `${GLYPH_SIZE}px sans-serif`;
  const { width } = textContext(font).measureText(char);
  const resolution = GLYPH_SIZE / size;
  // Pixi puts glyphs on whole units.
  const left = Math.ceil(BESIDE * size);
  const above = Math.ceil(ABOVE * size);
  const glyph = {
    id: char.codePointAt(0)!,
    xOffset: -left,
    yOffset: Math.round(baseline) - above,
    xAdvance: width / resolution,
    kerning: {},
  };
  if (/^[\s\p{Cf}]*$/u.test(char)) return glyph;
  const context = createContext(
    Math.ceil(width + 2 * left * resolution),
    Math.ceil(above * resolution + BELOW * GLYPH_SIZE),
  );
  Object.assign(context, { font, fillStyle: '#ffffff' });
  context.fillText(char, left * resolution, above * resolution);
  return { ...glyph, texture: liveTexture(context, resolution) };
}

/** `font` as its file means it, and with every character. The host's own texts go on using the original. */
function corrected(font: AnyBitmapFont, fontFamily: string): AnyBitmapFont {
  // A negative size says that the size is that of the letters, and not of the line.
  const size = Math.abs(font.baseMeasurementFontSize);
  const { lineHeight, baseLineOffset } = font;
  const baseline = baseLineOffset ? lineHeight - baseLineOffset : lineHeight / 2 + size * BASELINE_BELOW_CENTRE;
  const chars = Object.create(font.chars) as Record<string, CharData>;
  let added = 0;
  return Object.assign(Object.create(font) as AnyBitmapFont, {
    fontFamily,
    chars,
    baseMeasurementFontSize: size,
    baseRenderedFontSize: size,
    // Pixi moves each glyph down by these, though a file's offsets count from the top of the line.
    baseLineOffset: 0,
    fontMetrics: { ascent: 0, descent: 0, fontSize: lineHeight },
    // Pixi calls this before it lays out or draws any text.
    ensureCharacters(text: string): void {
      for (const char of CanvasTextMetrics.graphemeSegmenter(text)) {
        if (chars[char]) continue;
        if (added++ < MOST_ADDED) chars[char] = drawGlyph(char, size, baseline);
        else chars[char] = chars[NO_GLYPH] ??= drawGlyph(NO_GLYPH, size, baseline);
      }
    },
  });
}

/** The family that draws the installed font `name`. One that Pixi has made draws any character already. */
export function familyFor(name: string): string {
  const font = bitmapFontNamed(name)!;
  if ('ensureCharacters' in font) return name;
  if (!names.has(font)) {
    const family = `vitrine-${++lastId}-${name}`;
    names.set(font, family);
    Cache.set(`${family}-bitmap`, corrected(font, family));
    font.once('destroy', () => Cache.remove(`${family}-bitmap`));
  }
  return names.get(font)!;
}

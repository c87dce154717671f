import { fontStringFromTextStyle, TextStyle, type FontMetrics, type TextStyleOptions } from 'pixi.js';
import { textContext } from '../../engine/render/text/text-run.js';

export interface FontDescription {
  readonly family: string;
  readonly size: number;
  readonly weight: number;
  readonly color: string;
  readonly epoch: number;
  /** How much the user has enlarged the text, which `size` includes. */
  readonly scale: number;
}

/** Pixi fills in whatever a style leaves out from `TextStyle.defaultTextStyle`, which a host may have changed. */
const PLAIN = {
  align: 'left',
  breakWords: false,
  dropShadow: false,
  filters: undefined,
  fontStyle: 'normal',
  fontVariant: 'normal',
  leading: 0,
  letterSpacing: 0,
  lineHeight: 0,
  stroke: undefined,
  tagStyles: undefined,
  textBaseline: 'alphabetic',
  trim: false,
  whiteSpace: 'pre',
  wordWrap: false,
} satisfies TextStyleOptions;

/** In font sizes. */
const LINE_HEIGHT = 1.22;

/** Its ink gives a font's ascent and descent. */
const TALLEST = '|ÉqÅM';
const MOST_MEASURED = 256;

/** Not Pixi's table, which keeps every size for good, and a font's ascent even when it measured the fallback. */
const measured = new Map<string, FontMetrics>();
let measuredEpoch = 0;

function measureFont(css: string, epoch: number): FontMetrics {
  if (epoch !== measuredEpoch || measured.size === MOST_MEASURED) measured.clear();
  measuredEpoch = epoch;
  if (!measured.has(css)) {
    const { actualBoundingBoxAscent: ascent, actualBoundingBoxDescent: descent } =
      textContext(css).measureText(TALLEST);
    measured.set(css, { ascent, descent, fontSize: ascent + descent });
  }
  return measured.get(css)!;
}

/** A Pixi text style, with the measurements that laying out one line needs. */
export class Font {
  readonly style: TextStyle;
  readonly #description: FontDescription;
  #metrics: FontMetrics | undefined;
  css: string;

  constructor(description: FontDescription) {
    const { family, size, weight, color } = description;
    this.#description = description;
    this.style = new TextStyle({
      ...PLAIN,
      fontFamily: family,
      fontSize: size,
      fontWeight: String(weight) as TextStyle['fontWeight'],
      fill: color,
      // Pixi sizes its texture for Latin letters; emoji and stacked marks reach further.
      padding: Math.ceil(size / 4),
    });
    this.css = fontStringFromTextStyle(this.style);
  }

  matches(description: FontDescription): boolean {
    return Object.entries(description).every(
      ([key, value]) => this.#description[key as keyof FontDescription] === value,
    );
  }

  get size(): number {
    return this.#description.size;
  }

  get scale(): number {
    return this.#description.scale;
  }

  /** It is fixed, so that a layout does not depend on the font. */
  get lineHeight(): number {
    return Math.ceil(this.size * LINE_HEIGHT);
  }

  get color(): string {
    return this.#description.color;
  }

  get epoch(): number {
    return this.#description.epoch;
  }

  /** `ascent` runs from the top of a line to its baseline, and `fontSize` is the line's height. */
  get metrics(): FontMetrics {
    this.#metrics ??= measureFont(this.css, this.epoch);
    return this.#metrics;
  }

  /** For a font that draws a line in a way of its own. */
  painterOf?(text: string): (context: CanvasRenderingContext2D) => void;

  /** Not Pixi's `measureText`, whose cache of the host's texts would fill with our trial strings. */
  widthOf(text: string): number {
    return textContext(this.css).measureText(text).width;
  }
}

import {
  CanvasTextMetrics,
  DOMAdapter,
  fontStringFromTextStyle,
  Text,
  TextStyle,
  type ICanvasRenderingContext2D,
  type TextStyleOptions,
} from 'pixi.js';

export interface FontDescription {
  readonly family: string;
  readonly size: number;
  readonly weight: number;
  readonly color: string;
  readonly epoch: number;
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

/** Chromium keeps every string that a canvas has shaped for as long as that canvas lives, so ours is replaced now and then. */
const MEASUREMENTS_PER_CANVAS = 2000;

let context: ICanvasRenderingContext2D;
let measurements = 0;
let measuredEpoch = 0;

/** A Pixi text style, with the measurements that laying out one line needs. */
export class Font {
  readonly style: TextStyle;
  readonly #description: FontDescription;
  readonly css: string;

  constructor(description: FontDescription) {
    const { family, size, weight, color, epoch } = description;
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
    // Pixi remembers a font's ascent for good, even when it measured the fallback.
    if (epoch !== measuredEpoch) CanvasTextMetrics.clearMetrics();
    measuredEpoch = epoch;
  }

  /** An empty line of text in this font, whatever the host's defaults for textures are. */
  createText(): Text {
    const options = { textureStyle: { scaleMode: 'linear' }, autoGenerateMipmaps: false } as const;
    return new Text({ eventMode: 'none', label: 'Text', style: this.style, ...options });
  }

  /** Pixi's cache of measurements keeps the style. Its listener would keep the text, and the whole screen with it. */
  applyTo(text: Text): void {
    if (text.style !== this.style) text.style = this.style;
    this.style.off('update');
  }

  matches(description: FontDescription): boolean {
    return Object.entries(description).every(
      ([key, value]) => this.#description[key as keyof FontDescription] === value,
    );
  }

  get size(): number {
    return this.#description.size;
  }

  /** From the top of Pixi's text to its baseline. */
  get ascent(): number {
    return CanvasTextMetrics.measureFont(this.css).ascent;
  }

  /** Not Pixi's `measureText`, whose cache of the host's texts would fill with our trial strings. */
  widthOf(text: string): number {
    if (measurements++ % MEASUREMENTS_PER_CANVAS === 0) context = DOMAdapter.get().createCanvas(1, 1).getContext('2d')!;
    context.font = this.css;
    return context.measureText(text).width;
  }
}

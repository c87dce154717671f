import {
  CanvasTextMetrics,
  DOMAdapter,
  fontStringFromTextStyle,
  TextStyle,
  type ICanvasRenderingContext2D,
} from 'pixi.js';

export interface FontDescription {
  readonly family: string;
  readonly size: number;
  readonly weight: number;
  readonly color: string;
  readonly epoch: number;
}

let context: ICanvasRenderingContext2D | undefined;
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
    context ??= DOMAdapter.get().createCanvas(1, 1).getContext('2d')!;
    context.font = this.css;
    return context.measureText(text).width;
  }
}

import { Text, type ColorSource } from 'pixi.js';
import { checkOneOf, checkRange, checkString } from '../core/checks.js';
import { snap, snapUp, type Size } from '../layout/geometry.js';
import { toCss, toRgba } from '../render/color.js';
import { Font } from './font.js';
import { pick, type Themed } from './theme.js';
import { toOneLine, truncate } from './truncate.js';
import { View, type ViewOptions } from './view.js';

export type TextAlign = 'leading' | 'center' | 'trailing';

export interface LabelOptions extends ViewOptions {
  /** Default empty. Line breaks show as spaces. */
  text?: string;
  /** In layout units. Default 17. */
  fontSize?: number;
  /** From 1 to 1000, as in CSS. Default 400. */
  fontWeight?: number;
  /** Default the theme's. */
  fontFamily?: string | null;
  /** Default the theme's label colour. */
  color?: Themed<ColorSource>;
  /** Default `'leading'`. */
  align?: TextAlign;
}

/** In font sizes. They are fixed so that a layout does not depend on the font. */
const LINE_HEIGHT = 1.22;
const BASELINE_BELOW_CENTRE = 0.36;
/** In device pixels: the largest texture that every GPU takes, less room for the padding. */
const WIDEST_TEXT = 3800;

/** One line of text, ended by an ellipsis where it does not fit. */
export class Label extends View {
  readonly #line = this._addPart(new Text({ eventMode: 'none', label: 'Text', renderable: false }));
  #text = '';
  #fontSize = 17;
  #fontWeight = 400;
  #fontFamily: string | null = null;
  #color: Themed<ColorSource> = (theme) => theme.label;
  #align: TextAlign = 'leading';
  #font: Font | undefined;

  constructor(options: LabelOptions = {}) {
    super({ label: 'Label', ...options });
    const { text, fontSize, fontWeight, fontFamily, color, align } = options;
    this._assign({ text, fontSize, fontWeight, fontFamily, color, align });
  }

  get text(): string {
    return this.#text;
  }

  set text(text: string) {
    if (text === this.#text) return;
    this.#text = checkString('Label: text', text);
    this.invalidateLayout();
  }

  get fontSize(): number {
    return this.#fontSize;
  }

  set fontSize(size: number) {
    if (size === this.#fontSize) return;
    this.#fontSize = checkRange('Label: fontSize', size, 1, 1000);
    this.invalidateLayout();
  }

  get fontWeight(): number {
    return this.#fontWeight;
  }

  set fontWeight(weight: number) {
    if (weight === this.#fontWeight) return;
    this.#fontWeight = checkRange('Label: fontWeight', weight, 1, 1000);
    this.invalidateLayout();
  }

  get fontFamily(): string | null {
    return this.#fontFamily;
  }

  set fontFamily(family: string | null) {
    if (family === this.#fontFamily) return;
    this.#fontFamily = family === null ? null : checkString('Label: fontFamily', family);
    this.invalidateLayout();
  }

  get color(): Themed<ColorSource> {
    return this.#color;
  }

  set color(color: Themed<ColorSource>) {
    if (color === this.#color) return;
    toRgba('Label: color', pick(color, this.theme));
    this.#color = color;
    this._node.invalidateArrangement();
  }

  get align(): TextAlign {
    return this.#align;
  }

  set align(align: TextAlign) {
    if (align === this.#align) return;
    this.#align = checkOneOf('Label: align', align, ['leading', 'center', 'trailing']);
    this._node.invalidateArrangement();
  }

  protected override measure(available: Size): Size {
    const font = this.#currentFont();
    const shown = this.#fitted(font, available.width);
    const width = shown === toOneLine(this.#text) ? font.widthOf(shown) : this.#room(available.width);
    return {
      width: Math.min(available.width, snapUp(width, this._environment.pixelRatio)),
      height: Math.ceil(this.#fontSize * LINE_HEIGHT),
    };
  }

  protected override arrange({ width, height }: Size): void {
    const { pixelRatio } = this._environment;
    const font = this.#currentFont();
    const line = this.#line;
    line.text = this.#fitted(font, width);
    line.renderable = line.text !== '';
    if (line.style !== font.style) line.style = font.style;
    if (pixelRatio > 0 && line.resolution !== pixelRatio) line.resolution = pixelRatio;

    const share = { leading: 0, center: 0.5, trailing: 1 }[this.#align];
    const x = (width - font.widthOf(line.text)) * (this.direction === 'ltr' ? share : 1 - share);
    const baseline = height / 2 + this.#fontSize * BASELINE_BELOW_CENTRE;
    // The texture starts a padding before the text, and it is the texture that must lie on device pixels.
    const { padding } = font.style;
    const onPixels = (position: number): number => snap(position - padding, pixelRatio) + padding;
    line.position.set(onPixels(x), onPixels(baseline - font.ascent));
  }

  #room(width: number): number {
    return Math.min(width, WIDEST_TEXT / (this._environment.pixelRatio || 1));
  }

  #fitted(font: Font, width: number): string {
    // The slack forgives a frame that was rounded down to a device pixel.
    const slack = 0.5 / (this._environment.pixelRatio || 1);
    return truncate(toOneLine(this.#text), this.#room(width) + slack, (text) => font.widthOf(text));
  }

  #currentFont(): Font {
    const description = {
      family: this.#fontFamily ?? this.theme.fontFamily,
      size: this.#fontSize,
      weight: this.#fontWeight,
      color: toCss(toRgba('Label: color', pick(this.#color, this.theme))),
      epoch: this._environment.fontEpoch,
    };
    if (!this.#font?.matches(description)) this.#font = new Font(description);
    return this.#font;
  }
}

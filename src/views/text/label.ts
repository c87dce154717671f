import type { ColorSource, Text } from 'pixi.js';
import { describe } from '../../access/semantics.js';
import { lastOf } from '../../core/arrays.js';
import { checkBoolean, checkInteger, checkOneOf, checkRange, checkString } from '../../core/checks.js';
import { checkText } from '../../core/limits.js';
import { limitMarks } from '../../core/text.js';
import { snap, snapUp, type Rect, type Size } from '../../layout/geometry.js';
import { toCss, toRgba } from '../../render/primitives/color.js';
import { scaleThatFits } from './text-fit.js';
import type { Environment } from '../environment.js';
import { Font } from './font.js';
import { pick, type Themed } from '../theme.js';
import { View, type ViewOptions } from '../view.js';
import { withDirection, wrap, type Line } from './wrap.js';
import type { OwnOptions } from '../option-keys.js';

export type TextAlign = 'leading' | 'center' | 'trailing';

export interface LabelOptions extends ViewOptions {
  /** Default empty. */
  text?: string;
  /** The most lines that it wraps to; `Infinity` for no limit. With 1, the default, line breaks show as spaces. */
  maxLines?: number;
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
  /** Whether enlarged text may take twice `maxLines`. If not, it grows only as far as it fits. Default true. */
  growsTaller?: boolean;
}

/** In font sizes. They are fixed so that a layout does not depend on the font. */
const LINE_HEIGHT = 1.22;
const BASELINE_BELOW_CENTRE = 0.36;
/** In device pixels: the largest texture that every GPU takes, less room for the padding. */
const WIDEST_TEXT = 3800;
/** Each line is a texture. Longer text belongs in a list. */
const MOST_LINES = 2000;

/** A letter of another script, whose words may have no spaces between them. */
const NOT_LATIN = /[^\p{sc=Latin}\P{L}]/u;

const lineHeightOf = ({ size }: Font): number => Math.ceil(size * LINE_HEIGHT);

/** Text, wrapped up to a number of lines and ended by an ellipsis where it does not fit. */
export class Label extends View {
  /** @internal */
  static override readonly _ownOptions: OwnOptions = ['Label'];
  /** One Pixi text for each line, so that no length of text can outgrow a texture. */
  readonly #lines: Text[] = [];
  #wrapped: { key: string; text: string; font: Font; lines: Line[] } | undefined;
  #maxLines = 1;
  #text = '';
  /** What is drawn and read out of `#text`. */
  #shown = '';
  #fontSize = 17;
  #fontWeight = 400;
  #fontFamily: string | null = null;
  #color: Themed<ColorSource> = (theme) => theme.label;
  #align: TextAlign = 'leading';
  #growsTaller = true;
  #font: Font | undefined;

  constructor(options: LabelOptions = {}) {
    super({ label: 'Label', ...options });
    const { text, maxLines, fontSize, fontWeight, fontFamily, color, align, growsTaller } = options;
    this._assign({ text, maxLines, fontSize, fontWeight, fontFamily, color, align, growsTaller });
    describe(this, () => ({ text: this.#shown }));
  }

  /** Default empty. */
  get text(): string {
    return this.#text;
  }

  set text(text: string) {
    if (text === this.#text) return;
    this.#text = checkText('Label: text', text);
    this.#shown = limitMarks(text);
    this.invalidateLayout();
  }

  /** The most lines that it wraps to; `Infinity` for no limit. With 1, the default, line breaks show as spaces. */
  get maxLines(): number {
    return this.#maxLines;
  }

  set maxLines(count: number) {
    if (count === this.#maxLines) return;
    this.#maxLines = count === Infinity ? count : checkInteger('Label: maxLines', count, 1, MOST_LINES);
    this.invalidateLayout();
  }

  /** In layout units. Default 17. */
  get fontSize(): number {
    return this.#fontSize;
  }

  set fontSize(size: number) {
    if (size === this.#fontSize) return;
    this.#fontSize = checkRange('Label: fontSize', size, 1, 1000);
    this.invalidateLayout();
  }

  /** From 1 to 1000, as in CSS. Default 400. */
  get fontWeight(): number {
    return this.#fontWeight;
  }

  set fontWeight(weight: number) {
    if (weight === this.#fontWeight) return;
    this.#fontWeight = checkRange('Label: fontWeight', weight, 1, 1000);
    this.invalidateLayout();
  }

  /** Default the theme's. */
  get fontFamily(): string | null {
    return this.#fontFamily;
  }

  set fontFamily(family: string | null) {
    if (family === this.#fontFamily) return;
    this.#fontFamily = family === null ? null : checkString('Label: fontFamily', family);
    this.invalidateLayout();
  }

  /** Default the theme's label colour. */
  get color(): Themed<ColorSource> {
    return this.#color;
  }

  set color(color: Themed<ColorSource>) {
    if (color === this.#color) return;
    toRgba('Label: color', pick(color, this.theme));
    this.#color = color;
    this._node.invalidateArrangement();
  }

  /** Default `'leading'`. */
  get align(): TextAlign {
    return this.#align;
  }

  set align(align: TextAlign) {
    if (align === this.#align) return;
    this.#align = checkOneOf('Label: align', align, ['leading', 'center', 'trailing']);
    this._node.invalidateArrangement();
  }

  /** Whether enlarged text may take twice `maxLines`. If not, it grows only as far as it fits. Default true. */
  get growsTaller(): boolean {
    return this.#growsTaller;
  }

  set growsTaller(grows: boolean) {
    this.#growsTaller = checkBoolean('Label: growsTaller', grows);
    this.invalidateLayout();
  }

  protected override measure(available: Size): Size {
    const font = this.#fontFor(available);
    const lines = this.#wrap(font, available.width, this.#linesAt(font));
    const width = this.#isCut(lines)
      ? this.#room(available.width)
      : Math.max(...lines.map(({ text }) => font.widthOf(text)));
    return {
      width: Math.min(available.width, snapUp(width, this._environment.pixelRatio)),
      height: lines.length * lineHeightOf(font),
    };
  }

  protected override arrange({ width, height }: Size): void {
    const { pixelRatio } = this._environment;
    const font = (this.#font = this.#fontFor({ width, height }));
    const fitting = Math.max(1, Math.floor((height + 1) / lineHeightOf(font)));
    const lines = this.#wrap(font, width, Math.min(this.#linesAt(font), fitting));
    for (const spare of this.#lines.splice(lines.length)) spare.destroy();
    // The texture starts a padding before the text, and it is the texture that must lie on device pixels.
    const { padding } = font.style;
    const onPixels = (position: number): number => snap(position - padding, pixelRatio) + padding;

    lines.forEach((wrapped, index) => {
      const { text } = wrapped;
      const line = (this.#lines[index] ??= this._addPart(font.createText()));
      line.text = withDirection(wrapped);
      line.renderable = text !== '';
      if (line.style !== font.style) line.style = font.style;
      if (pixelRatio > 0 && line.resolution !== pixelRatio) line.resolution = pixelRatio;
      const x = (width - font.widthOf(text)) * this.#share;
      const centre = height / 2 + (index - (lines.length - 1) / 2) * lineHeightOf(font);
      line.position.set(onPixels(x), onPixels(centre + font.size * BASELINE_BELOW_CENTRE - font.ascent));
    });
  }

  /** @internal The part of its frame that the text takes. */
  _textFrame(): Rect {
    const font = this.#font ?? this.#fontAt(this.textScale);
    const width = this.#lines.reduce((widest, line) => Math.max(widest, font.widthOf(line.text)), 0);
    const height = this.#lines.length * lineHeightOf(font);
    return { x: (this.width - width) * this.#share, y: (this.height - height) / 2, width, height };
  }

  /** @internal */
  get _cssFont(): string {
    return this.#fontAt(this.textScale).css;
  }

  /** @internal */
  _widthOf(text: string): number {
    return this.#fontAt(this.textScale).widthOf(text);
  }

  /** @internal Pixi would hold the lines of a label that is merely dropped, and their textures, for another minute. */
  override _environmentChanged({ host }: Environment): void {
    if (host && !this._environment.host) for (const line of this.#lines) line.unload();
  }

  /** @internal The lines come and go as it arranges, and change nothing that it measures. */
  override _childrenChanged(): void {}

  /** How much of a line's spare room lies to its left. */
  get #share(): number {
    const share = { leading: 0, center: 0.5, trailing: 1 }[this.#align];
    return this.direction === 'ltr' ? share : 1 - share;
  }

  #linesAt({ size }: Font): number {
    return this.#maxLines * (this.#growsTaller && size > this.#fontSize ? 2 : 1);
  }

  /** As large as the user asks, where that fits. */
  #fontFor(room: Size): Font {
    const scale = scaleThatFits(this.textScale, room, (tried) => {
      const font = this.#fontAt(tried);
      const lines = this.#wrap(font, room.width, this.#linesAt(font));
      const broken = lines.some(({ splitsWord }) => splitsWord) && !NOT_LATIN.test(this.#shown);
      const blank = lines.length === 1 && lines[0]!.text === '' && this.#text.trim() !== '';
      return { lines: lines.length, lineHeight: lineHeightOf(font), marred: broken || blank || this.#isCut(lines) };
    });
    return this.#fontAt(scale);
  }

  #isCut(lines: readonly Line[]): boolean {
    return lastOf(lines)!.text.endsWith('…') && !this.#text.endsWith('…');
  }

  #room(width: number): number {
    return Math.min(width, WIDEST_TEXT / (this._environment.pixelRatio || 1));
  }

  #wrap(font: Font, width: number, maxLines: number): Line[] {
    // The slack forgives a frame that was rounded down to a device pixel.
    const room = this.#room(width) + 0.5 / (this._environment.pixelRatio || 1);
    const [key, text] = [`${room} ${maxLines}`, this.#shown];
    if (this.#wrapped?.key !== key || this.#wrapped.text !== text || this.#wrapped.font !== font) {
      this.#wrapped = {
        key,
        text,
        font,
        lines: wrap(text, room, Math.min(maxLines, MOST_LINES), (line) => font.widthOf(line)),
      };
    }
    return this.#wrapped.lines;
  }

  #fontAt(scale: number): Font {
    const description = {
      family: this.#fontFamily ?? this.theme.fontFamily,
      size: this.#fontSize * scale,
      weight: this.#fontWeight,
      color: toCss(toRgba('Label: color', pick(this.#color, this.theme))),
      epoch: this._environment.fontEpoch,
    };
    const font = this.#font?.matches(description) ? this.#font : new Font(description);
    // Other sizes are only tried, and must not push out the one that is drawn.
    if (!this.#font || this.#font.size === font.size) this.#font = font;
    return font;
  }
}

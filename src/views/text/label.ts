import type { ColorSource } from 'pixi.js';
import { toCss, toRgba } from '../../engine/render/primitives/color.js';
import { describe } from '../../engine/semantics/semantics.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { checkBoolean, checkString } from '../../foundation/core/checks.js';
import { checkText } from '../../foundation/core/limits.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { inRange, oneOf, option, or, orNull, wholeIn, type OptionValues } from '../../foundation/core/options.js';
import { limitMarks } from '../../foundation/core/text.js';
import { ALIGN_SHARES, snap, type Size } from '../../foundation/layout/geometry.js';
import type { Environment } from '../environment.js';
import { checkTextStyle, type TextStyle } from '../skin/skin.js';
import { checkColor } from '../style.js';
import { pick, type Themed } from '../theme.js';
import { View, type ViewOptions } from '../view.js';
import type { SharedText } from './even-text.js';
import { Font, type FontDescription } from './font.js';
import { heightWithSlack, scaleThatFits } from './text-fit.js';
import { TextLine } from './text-line.js';
import { withDirection, wrap, type Line } from './wrap.js';

export type TextAlign = 'leading' | 'center' | 'trailing';

/** In font sizes. It is fixed so that a layout does not depend on the font. */
export const BASELINE_BELOW_CENTRE = 0.36;
/** In device pixels: the largest texture that every GPU takes, less room for the padding. */
export const WIDEST_TEXT = 3800;
/** Each line is a node. Longer text belongs in a list. */
const MOST_LINES = 2000;

/** A letter of another script, whose words may have no spaces between them. */
const NOT_LATIN = /[^\p{sc=Latin}\P{L}]/u;

/** What a `TextStyle` does for a label. It brings its own fonts and lines, so that an app with none does not bundle them. */
export interface StyleParts {
  /** Returns `known` if that still suits. */
  _fontFor(label: Label, plain: FontDescription, known: Font | undefined): Font & { readonly Line?: typeof TextLine };
}

const LABEL_OPTIONS = {
  /** Default empty. */
  text: option('', checkText),
  /** The most lines that it wraps to; `Infinity` for no limit. With 1, the default, line breaks show as spaces. */
  maxLines: option(1, or(Infinity, wholeIn(1, MOST_LINES))),
  /** In layout units. Default 17. */
  fontSize: option(17, inRange(1, 1000)),
  /** From 1 to 1000, as in CSS. Default 400. */
  fontWeight: option(400, inRange(1, 1000)),
  /** Default the theme's. */
  fontFamily: option<string | null>(null, orNull(checkString)),
  /** Default the theme's label colour. */
  color: option<Themed<ColorSource>>((theme) => theme.label, checkColor),
  /** Default `'leading'`. */
  align: option<TextAlign>('leading', oneOf('leading', 'center', 'trailing')),
  /** An outline, a shadow, a bitmap font and more, from `textStyle()`. It comes before the other options and the skin. Default none. */
  textStyle: option<TextStyle | null>(null, orNull(checkTextStyle)),
  /** Whether enlarged text may take twice `maxLines`. If not, it grows only as far as it fits. Default true. */
  growsTaller: option(true, checkBoolean),
};

export interface LabelOptions extends ViewOptions, Partial<OptionValues<typeof LABEL_OPTIONS>> {}

export interface Label extends OptionValues<typeof LABEL_OPTIONS> {}

/** Text, wrapped up to a number of lines and ended by an ellipsis where it does not fit. */
export class Label extends View {
  static {
    defineOptions(this, 'Label', LABEL_OPTIONS);
  }

  /** One node for each line, so that no length of text can outgrow a texture. */
  readonly #lines: TextLine[] = [];
  #wrapped: { key: string; text: string; font: Font; lines: Line[] } | undefined;
  /** What is drawn and read out of `text`. */
  #shown = '';
  /** @internal It may be smaller than `_font`, where that does not fit. */
  declare _drawnFont: Font | undefined;
  /** @internal Only while text is enlarged. */
  declare _sharedText: SharedText | undefined;
  #drawnScale = 1;
  readonly #options = optionsOf(this, LABEL_OPTIONS, (key) => {
    if (key === 'text') this.#shown = limitMarks(this.#options.text);
    if (key === 'color' || key === 'align') this._node.invalidateArrangement();
    else this.invalidateLayout();
  });

  constructor(options: LabelOptions = {}) {
    super({ label: 'Label', ...options });
    assignOptions(this, LABEL_OPTIONS, options);
    describe(this, () => ({ text: this.#shown }));
  }

  protected override measure(available: Size): Size {
    const font = this.#fontFor(available);
    const lines = this.#wrap(font, available.width, this.#linesAt(font));
    const width = lastOf(lines)!.cut
      ? this.#room(available.width)
      : Math.max(...lines.map(({ text }) => font.widthOf(text)));
    return {
      width: Math.min(available.width, width),
      height: lines.length * font.lineHeight,
    };
  }

  protected override arrange(_size: Size): void {
    const font = this.#fontFor(this._contentFrame);
    const { scale } = font;
    this._sharedText =
      this.textScale > 1
        ? { scale, size: snap(font.size / scale, 64), drawAt: (shared) => this.#drawAt(shared) }
        : undefined;
    this.#draw(font);
  }

  #drawAt(scale: number): void {
    if (scale === this.#drawnScale) return;
    this.#draw(this.#fontAt(scale));
    this._repaint();
  }

  #draw(font: Font): void {
    const { pixelRatio } = this._environment;
    const insets = this._node.padding;
    const { width, height } = this._contentFrame;
    this._drawnFont = font;
    this.#drawnScale = font.scale;
    const fitting = Math.max(1, Math.floor(heightWithSlack(height, pixelRatio) / font.lineHeight));
    const lines = this.#wrap(font, width, Math.min(this.#linesAt(font), fitting));
    const { Line = TextLine } = font as ReturnType<StyleParts['_fontFor']>;
    for (const spare of this.#lines.splice(this.#lines[0]?.constructor === Line ? lines.length : 0)) spare.destroy();
    // The texture starts a padding before the text, and it is the texture that must lie on device pixels.
    const { padding } = font.style;
    const onPixels = (position: number): number => snap(position - padding, pixelRatio) + padding;

    lines.forEach((wrapped, index) => {
      const { text } = wrapped;
      const line = (this.#lines[index] ??= this._addPart(new Line(font)));
      const advance = font.widthOf(text);
      line.show(withDirection(wrapped), font, advance);
      line.renderable = text !== '';
      if (pixelRatio > 0 && line.resolution !== pixelRatio) line.resolution = pixelRatio;
      const x = insets.left + (width - advance) * this._share;
      const centre = insets.top + height / 2 + (index - (lines.length - 1) / 2) * font.lineHeight;
      line.position.set(onPixels(x), onPixels(centre + font.size * BASELINE_BELOW_CENTRE - font.metrics.ascent));
    });
  }

  /** @internal */
  get _font(): Font {
    return this.#fontAt(this.textScale);
  }

  /** @internal Pixi would hold the bitmap lines of a label that is merely dropped for another minute. */
  override _environmentChanged({ host }: Environment): void {
    if (host && !this._environment.host) for (const line of this.#lines) line.unload();
  }

  /** @internal The lines come and go as it arranges, and change nothing that it measures. */
  override _childrenChanged(): void {}

  /** @internal How much of a line's spare room lies to its left. */
  get _share(): number {
    const share = ALIGN_SHARES[this.#options.align];
    return this.direction === 'ltr' ? share : 1 - share;
  }

  #linesAt({ scale }: Font): number {
    return this.#options.maxLines * (this.#options.growsTaller && scale > 1 ? 2 : 1);
  }

  /** As large as the user asks, where that fits. */
  #fontFor(room: Size): Font {
    const height = heightWithSlack(room.height, this._environment.pixelRatio);
    const scale = scaleThatFits(this.textScale, height, (tried) => {
      const font = this.#fontAt(tried);
      const lines = this.#wrap(font, room.width, this.#linesAt(font));
      const broken = lines.some(({ splitsWord }) => splitsWord) && !NOT_LATIN.test(this.#shown);
      const choked = lines.some(
        ({ text, cut }) => (cut && text === '') || font.widthOf(text) > this.#roomWithSlack(room.width),
      );
      return { lines: lines.length, lineHeight: font.lineHeight, marred: broken || lastOf(lines)!.cut, choked };
    });
    return this.#fontAt(scale);
  }

  #room(width: number): number {
    return Math.min(width, WIDEST_TEXT / (this._environment.pixelRatio || 1));
  }

  /** The slack forgives a frame that was rounded down to a device pixel. */
  #roomWithSlack(width: number): number {
    return this.#room(width) + 0.5 / (this._environment.pixelRatio || 1);
  }

  #wrap(font: Font, width: number, maxLines: number): Line[] {
    const room = this.#roomWithSlack(width);
    const key = `${room} ${maxLines}`;
    const text = this.#shown;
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
      family: this.#options.fontFamily ?? this.theme.fontFamily,
      size: this.#options.fontSize * scale,
      weight: this.#options.fontWeight,
      color: toCss(toRgba('Label: color', pick(this.#options.color, this.theme))),
      epoch: this._environment.fontEpoch,
      scale,
    };
    const style = (this.#options.textStyle ?? this._look.text ?? this.theme.skin?.text) as StyleParts | undefined;
    const font =
      style?._fontFor(this, description, this._drawnFont) ??
      (this._drawnFont?.matches(description) ? this._drawnFont : new Font(description));
    // Other sizes are only tried, and must not push out the one that is drawn.
    if (!this._drawnFont || this._drawnFont.scale === scale) this._drawnFont = font;
    return font;
  }
}

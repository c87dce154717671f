import type { ColorSource } from 'pixi.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { findLastIndex, reversed } from '../../../foundation/core/arrays.js';
import { assignOptions, defineOptions, optionsOf } from '../../../foundation/core/live-options.js';
import { inRange, oneOf, option, or, orNull, wholeIn, type OptionValues } from '../../../foundation/core/options.js';
import { limitMarks } from '../../../foundation/core/text.js';
import { ALIGN_SHARES, type Size } from '../../../foundation/layout/geometry.js';
import { lastWhere } from '../../../foundation/layout/search.js';
import {
  breakSpans,
  orderRuns,
  runsAgainst,
  type Range,
  type SpanLine,
} from '../../../foundation/layout/span-layout.js';
import { checkTextStyle, type TextStyle } from '../../skin/skin.js';
import { skinned } from '../../skin/skinning.js';
import { checkColor } from '../../style.js';
import type { Themed } from '../../theme.js';
import { View, type ViewOptions } from '../../view.js';
import { BASELINE_BELOW_CENTRE, type TextAlign } from '../label.js';
import { segmentsOf } from '../segments.js';
import { heightWithSlack } from '../text-fit.js';
import { breaksIn, isRightToLeft } from '../wrap.js';
import { checkSpans, Run, type Span } from './span.js';

const MOST_LINES = 2000;
/** Stands for an icon in the text that is wrapped. */
const ICON = '\ufffc';
const ELLIPSIS = '…';

const RICH_LABEL_OPTIONS = {
  /** Strings and spans, in order. They are values, so no text is ever read as markup. Default none. */
  spans: option<readonly (string | Span)[]>([], checkSpans),
  /** The most lines that it wraps to. Default `Infinity`. */
  maxLines: option(Infinity, or(Infinity, wholeIn(1, MOST_LINES))),
  /** In layout units. Default 17. */
  fontSize: option(17, inRange(1, 1000)),
  /** From 1 to 1000, as in CSS. Default 400. */
  fontWeight: option(400, inRange(1, 1000)),
  /** Default the theme's label colour. */
  color: option<Themed<ColorSource>>((theme) => theme.label, checkColor),
  /** Default `'leading'`. */
  align: option<TextAlign>('leading', oneOf('leading', 'center', 'trailing')),
  /** As a label's. A span's own look comes before it. Default none. */
  textStyle: option<TextStyle | null>(null, orNull(checkTextStyle)),
};

export interface RichLabelOptions extends ViewOptions, Partial<OptionValues<typeof RICH_LABEL_OPTIONS>> {}

export interface RichLabel extends OptionValues<typeof RICH_LABEL_OPTIONS> {}

interface PlacedSpan extends Range {
  readonly span: Span;
  /** The first also measures the span's text. */
  readonly runs: Run[];
}

interface Piece {
  readonly placed: PlacedSpan;
  readonly text: string;
  readonly width: number;
}

/** Spaces and punctuation at a piece's ends take their direction from its neighbours, so they are placed apart. */
function splitEdges(piece: Piece): Piece[] {
  const parts = /^([\s\p{P}]*)([^]*?)([\s\p{P}]*)$/u.exec(piece.text)!.slice(1).filter(Boolean);
  const font = piece.placed.runs[0]!.text._font;
  return parts.length < 2 ? [piece] : parts.map((text) => ({ ...piece, text, width: font.widthOf(text) }));
}

/** Text with spans of other weights, colours and sizes, icons and links. It wraps, truncates and is read out as one text. */
export class RichLabel extends View {
  static {
    defineOptions(this, 'RichLabel', RICH_LABEL_OPTIONS);
  }

  #spans: readonly PlacedSpan[] = [];
  #joined = '';
  readonly #options = optionsOf(this, RICH_LABEL_OPTIONS, (key) =>
    key === 'maxLines' || key === 'align' ? this.invalidateLayout() : this.#rebuild(),
  );

  constructor(options: RichLabelOptions = {}) {
    super({ label: 'RichLabel', ...options });
    assignOptions(this, RICH_LABEL_OPTIONS, options);
    describe(this, () => ({ text: limitMarks(this.text) }));
  }

  /** All its text, as it is read out. */
  get text(): string {
    return this.#options.spans.map((span) => (typeof span === 'string' ? span : (span.text ?? ''))).join('');
  }

  protected override measure(available: Size): Size {
    const lines = this.#break(available.width, Infinity);
    const widest = lines.reduce((most, line) => Math.max(most, this.#widthOf(line)), 0);
    const height = lines.reduce((sum, line) => sum + this.#boxOf(line).height, 0);
    const fills = lines.some(({ cut }) => cut) && available.width < Infinity;
    return { width: fills ? available.width : Math.min(available.width, widest), height };
  }

  protected override arrange(_size: Size): void {
    const room = this._contentFrame;
    const lines = this.#break(room.width, room.height);
    const used = new Map<PlacedSpan, number>();
    const fromRight = isRightToLeft(this.#joined);
    const share = ALIGN_SHARES[this.#options.align];
    let top = room.y + (room.height - lines.reduce((sum, line) => sum + this.#boxOf(line).height, 0)) / 2;
    for (const line of lines) {
      const { height, baseline } = this.#boxOf(line);
      const whole = this.#piecesOf(line);
      const pieces = fromRight || whole.some(({ text }) => isRightToLeft(text)) ? whole.flatMap(splitEdges) : whole;
      const total = pieces.reduce((sum, { width }) => sum + width, 0);
      const opposes = ({ text }: { text: string }): boolean | null =>
        /\p{L}/u.test(text) ? isRightToLeft(text) !== fromRight : null;
      const against = runsAgainst(pieces.map(opposes));
      const marked = pieces.map((piece, index) => {
        const needsMarks = opposes(piece) === null && against[index] !== fromRight;
        return needsMarks ? { ...piece, text: `\u202b\u200f${piece.text}\u200f\u202c` } : piece;
      });
      const ordered = orderRuns(marked, against);
      let x = room.x + (room.width - total) * share;
      for (const { placed, text, width } of fromRight === (this.direction === 'rtl') ? ordered : reversed(ordered)) {
        const index = used.get(placed) ?? 0;
        const run = (placed.runs[index] ??= this._addPart(new Run(placed.span, this, false)));
        const { size, lineHeight } = run.text._font;
        used.set(placed, index + 1);
        run.text.text = text;
        run.visible = true;
        this.place(run, {
          x,
          y: top + baseline - size * BASELINE_BELOW_CENTRE - lineHeight / 2,
          width,
          height: lineHeight,
        });
        x += width;
      }
      top += height;
    }
    for (const placed of this.#spans) for (const run of placed.runs.slice(used.get(placed) ?? 0)) run.visible = false;
  }

  /** @internal The runs come and go as it arranges, and change nothing that it measures. */
  override _childrenChanged(): void {}

  /** @internal */
  override _takeLook(): void {
    super._takeLook();
    // A background in the options is applied before this class has its fields.
    if (!(#spans in this)) return;
    for (const { span, runs } of this.#spans)
      for (const run of span.onPress ? [] : runs) skinned(run.text, this._part, 'text');
  }

  #rebuild(): void {
    for (const { runs } of this.#spans) for (const run of runs) run.destroy();
    this.#joined = '';
    this.#spans = this.#options.spans.map((given) => {
      const span = typeof given === 'string' ? { text: given } : given;
      const start = this.#joined.length;
      this.#joined += span.icon
        ? ICON
        : limitMarks(span.text!)
            .replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n')
            .replace(/\t/g, ' ')
            .replace(/\u00ad/g, '');
      return { span, start, end: this.#joined.length, runs: [this._addPart(new Run(span, this, true))] };
    });
    this.invalidateLayout();
  }

  /** As many lines as fit in `height`. */
  #break(width: number, height: number): SpanLine[] {
    if (this.#spans.length === 0) return [];
    const text = this.#joined;
    const rules = {
      // The slack forgives a frame that was rounded down to a device pixel.
      width: width + 0.5 / (this._environment.pixelRatio || 1),
      maxLines: Math.min(MOST_LINES, this.#options.maxLines * (this.textScale > 1 ? 2 : 1)),
      widthOf: (range: Range) => this.#widthOf({ ...range, cut: false }),
      ellipsisAt: (end: number) => this.#spanAt(end - 1).runs[0]!.text._font.widthOf(ELLIPSIS),
      breaksIn: ({ start, end }: Range) => Array.from(breaksIn(text.slice(start, end)), (index) => start + index),
      graphemesIn: ({ start, end }: Range) =>
        Array.from(segmentsOf(text.slice(start, end)), (grapheme) => (start += grapheme.length)),
    };
    const lines = breakSpans(text, rules);
    const room = heightWithSlack(height, this._environment.pixelRatio);
    let bottom = 0;
    const fitting = Math.max(1, lines.filter((line) => (bottom += this.#boxOf(line).height) <= room).length);
    return fitting < lines.length ? breakSpans(text, { ...rules, maxLines: fitting }) : lines;
  }

  #spanAt(index: number): PlacedSpan {
    return this.#spans[
      Math.max(
        0,
        lastWhere(this.#spans.length, (each) => this.#spans[each]!.start <= index),
      )
    ]!;
  }

  #piecesOf({ start, end, cut }: SpanLine): Piece[] {
    const pieces = [];
    for (let index = start; index < end;) {
      const placed = this.#spanAt(index);
      const text = this.#joined.slice(index, (index = Math.min(end, placed.end)));
      pieces.push({ placed, text });
    }
    // An icon cannot show the ellipsis, so the last text before it does.
    const last = cut
      ? this.#spans[findLastIndex(this.#spans, (each) => !each.span.icon && each.start < Math.max(end, 1))]
      : undefined;
    if (last && pieces[pieces.length - 1]?.placed === last) pieces[pieces.length - 1]!.text += ELLIPSIS;
    else if (last) pieces.push({ placed: last, text: ELLIPSIS });
    return pieces.map(({ placed, text }) => {
      const label = placed.runs[0]!.text;
      return { placed, text, width: placed.span.icon ? label._font.size * 1.15 : label._font.widthOf(text) };
    });
  }

  #widthOf(line: SpanLine): number {
    return this.#piecesOf(line).reduce((sum, { width }) => sum + width, 0);
  }

  /** The spans of a line share one baseline, which is measured from its top. */
  #boxOf(line: SpanLine): { height: number; baseline: number } {
    const spans = [this.#spanAt(line.start), ...this.#piecesOf(line).map(({ placed }) => placed)];
    const fonts = spans.map(({ runs }) => runs[0]!.text._font);
    const reach = (side: 1 | -1): number =>
      Math.max(...fonts.map(({ size, lineHeight }) => lineHeight / 2 + side * size * BASELINE_BELOW_CENTRE));
    return { height: Math.ceil(reach(1) + reach(-1) - 1e-6), baseline: reach(1) };
  }
}

import type { ColorSource } from 'pixi.js';
import { describe } from '../../../engine/semantics/semantics.js';
import { checkBoolean, checkFunction, checkKeys, checkRange } from '../../../foundation/core/checks.js';
import { reject } from '../../../foundation/core/errors.js';
import { checkLimit, checkText, LIMITS } from '../../../foundation/core/limits.js';
import type { Size } from '../../../foundation/layout/geometry.js';
import { Pressable } from '../../controls/pressable.js';
import { checkImage, type ImageSource } from '../../image/image-source.js';
import { ImageView } from '../../image/image-view.js';
import { skinned } from '../../skin/skinning.js';
import { checkColor } from '../../style.js';
import type { Theme, Themed } from '../../theme.js';
import { View } from '../../view.js';
import { BASELINE_BELOW_CENTRE, Label } from '../label.js';
import { restyled } from './text-style.js';

/** A stretch of a `RichLabel`'s text with a look of its own, or an icon in it. */
export interface Span {
  /** Plain text. For an icon, it is only read out. */
  readonly text?: string;
  /** An image as tall as the text, in place of the text. Default none. */
  readonly icon?: ImageSource;
  /** Default the label's, or for a link the theme's accent. An icon keeps its own colours unless this is given. */
  readonly color?: Themed<ColorSource>;
  /** In layout units. Default the label's. */
  readonly fontSize?: number;
  /** From 1 to 1000, as in CSS. Default the label's. */
  readonly fontWeight?: number;
  /** Default the label's. */
  readonly italic?: boolean;
  /** Makes it a link, which is underlined. Default none. */
  readonly onPress?: () => void;
}

/** Each is a view. */
const MOST_SPANS = 5000;
const TOO_MANY = 'Show the text in parts, as rows of a ListView.';

export function checkSpans(subject: string, spans: readonly (string | Span)[]): readonly (string | Span)[] {
  if (!Array.isArray(spans)) reject(subject, spans, 'an array of strings and spans');
  checkLimit(`${subject}'s length`, spans.length, MOST_SPANS, TOO_MANY);
  const checked = Array.from(spans as readonly (string | Span)[], (span, index) => {
    const name = `${subject}[${index}]`;
    if (typeof span === 'string') return checkText(name, span);
    const {
      text,
      icon,
      color,
      fontSize = 1,
      fontWeight = 1,
      italic = false,
      onPress,
    } = checkKeys(name, span, ['text', 'icon', 'color', 'fontSize', 'fontWeight', 'italic', 'onPress']);
    checkText(`${name}.text`, text ?? (checkImage(`${name}.icon`, icon ?? null) ? '' : text!));
    checkImage(`${name}.icon`, icon ?? null);
    checkColor(`${name}.color`, color ?? 0);
    checkRange(`${name}.fontSize`, fontSize, 1, 1000);
    checkRange(`${name}.fontWeight`, fontWeight, 1, 1000);
    checkBoolean(`${name}.italic`, italic);
    checkFunction(`${name}.onPress`, onPress ?? null);
    return Object.freeze({ ...span });
  });
  const length = checked.reduce((sum, span) => sum + (typeof span === 'string' ? span : (span.text ?? '')).length, 0);
  checkLimit(`${subject}: the length of all the text`, length, LIMITS.text, TOO_MANY);
  return Object.freeze(checked);
}

const accent = (theme: Theme): ColorSource => theme.accent;

/** What one line shows of a span. */
export class Run extends View {
  readonly text: Label;
  readonly #icon: ImageView | undefined;
  readonly #underline: View | undefined;

  constructor(
    { icon, color, fontSize, fontWeight, italic, onPress, text }: Span,
    owner: Pick<Label, 'textStyle' | 'fontSize' | 'fontWeight' | 'color'> & View,
    isFirst: boolean,
  ) {
    super({ label: 'Run' });
    const own = { color, fontSize, fontWeight, italic };
    const overrides = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
    const textStyle = Object.keys(overrides).length > 0 ? restyled(owner.textStyle, overrides) : owner.textStyle;
    const options = {
      fontSize: owner.fontSize,
      fontWeight: owner.fontWeight,
      color: onPress ? accent : owner.color,
      textStyle,
    };
    this.text = this._addPart(new Label({ ...options, align: 'center', growsTaller: false, visible: !icon }));
    skinned(this.text, onPress ? 'link' : owner._part, 'text');
    if (icon) this.#icon = this._addPart(new ImageView({ image: icon, color: color ?? null }));
    if (onPress) {
      if (!icon)
        this.#underline = this._addPart(
          skinned(new View({ background: color ?? accent }), color ? undefined : 'link', 'ink'),
        );
      void new Pressable(skinned(this, 'link', 'text'), {
        onPress,
        onHighlight: (amount) => (this.alpha = 1 - amount / 2),
      });
      // A larger target would take taps from the lines above and below.
      this._leastTarget = 0;
    }
    describe(this.text, { hidden: true });
    describe(this, onPress && isFirst ? { role: 'link', label: text } : { hidden: true });
  }

  protected override arrange({ width, height }: Size): void {
    const { size } = this.text._font;
    // Wider than its text, which rounding must never cut.
    this.place(this.text, { x: -2, y: 0, width: width + 4, height });
    if (this.#icon) this.place(this.#icon, { x: 0, y: 0, width, height });
    if (this.#underline)
      this.place(this.#underline, {
        x: 0,
        y: height / 2 + size * (BASELINE_BELOW_CENTRE + 0.12),
        width,
        height: Math.max(1, size / 14),
      });
  }
}

import type { ColorSource } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import { checkFunction, checkKeys, checkOneOf, checkSize } from '../../foundation/core/checks.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { oneOf, option, type OptionValues } from '../../foundation/core/options.js';
import { AXES, boundsOf, centred, type Axis, type Size } from '../../foundation/layout/geometry.js';
import { skinned } from '../skin/skinning.js';
import { checkThemedColor } from '../style.js';
import type { Theme, Themed } from '../theme.js';
import { View, type ViewOptions } from '../view.js';
import { Pressable, TARGET } from './pressable.js';

export interface GrabberStyle {
  /** Default `'inside'`. */
  readonly placement?: 'inside' | 'outside';
  /** Along the sheet's edge, in layout units. Default 36. */
  readonly width?: number;
  /** In layout units. Default 5. */
  readonly height?: number;
  /** Default a grey of the theme. */
  readonly color?: Themed<ColorSource>;
}

export function checkGrabberStyle(subject: string, style: GrabberStyle): GrabberStyle {
  checkKeys(subject, style, ['placement', 'width', 'height', 'color']);
  checkOneOf(`${subject}.placement`, style.placement ?? 'inside', ['inside', 'outside']);
  for (const side of ['width', 'height'] as const) checkSize(`${subject}.${side}`, style[side] ?? 0);
  checkThemedColor(`${subject}.color`, style.color ?? null);
  return { ...style };
}

const insideColor = ({ scheme }: Theme): ColorSource =>
  scheme === 'dark' ? 'rgba(235, 235, 245, 0.3)' : 'rgba(60, 60, 67, 0.3)';
const OUTSIDE_COLOR = 'rgba(255, 255, 255, 0.8)';
/** Keeps a line that lies outside its panel from vanishing on a white scene. */
const OUTSIDE_BORDER = { width: 0.5, color: 'rgba(0, 0, 0, 0.4)' };

const GRABBER_OPTIONS = {
  /** The line's size and colour. Default 36 by 5 layout units, in a grey of the theme. */
  grabberStyle: option<GrabberStyle>({}, checkGrabberStyle),
  /** The direction that the line runs in. Default `'horizontal'`. */
  axis: option<Axis>('horizontal', oneOf(...AXES)),
  /** Called on a tap or click. Default none. */
  onPress: option<(() => void) | null>(null, checkFunction),
};

export interface GrabberOptions extends ViewOptions, Partial<OptionValues<typeof GRABBER_OPTIONS>> {}

export interface Grabber extends OptionValues<typeof GRABBER_OPTIONS> {}

/** The short line that marks a panel as draggable, in the middle of its frame. Screen readers call it "Close". */
export class Grabber extends View {
  static {
    defineOptions(this, 'Grabber', GRABBER_OPTIONS);
  }

  readonly #line = this._addPart(skinned(new View({ label: 'GrabberLine', cornerRadius: Infinity }), 'grabber'));

  constructor(options: GrabberOptions = {}) {
    super({ label: 'Grabber', ...options });
    skinned(this, 'grabber', 'text');
    optionsOf(this, GRABBER_OPTIONS, () => this._node.invalidateArrangement());
    assignOptions(this, GRABBER_OPTIONS, options);
    void new Pressable(this, {
      onPress: () => this.onPress?.(),
      onHighlight: (amount) => (this.#line.alpha = 1 - amount * 0.5),
    });
    // Its frame is a target for fingers, which reaches over what is under it. The focus ring hugs the line.
    describe(this, { ringInset: 10 });
    describe(this, () => ({ label: this._environment.strings.close, hidden: this.eventMode === 'none' }));
  }

  protected override measure(): Size {
    return this.axis === 'horizontal' ? { width: 72, height: TARGET } : { width: TARGET, height: 72 };
  }

  protected override arrange(size: Size): void {
    const { placement, width = 36, height = 5, color } = { ...this.grabberStyle, ...this.#line._look };
    const background = color ?? (placement === 'outside' ? OUTSIDE_COLOR : insideColor);
    if (this.#line.background !== background)
      Object.assign(this.#line, { background, border: background === OUTSIDE_COLOR ? OUTSIDE_BORDER : null });
    this.place(
      this.#line,
      centred(this.axis === 'vertical' ? { width: height, height: width } : { width, height }, boundsOf(size)),
    );
  }
}

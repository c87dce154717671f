import type { ColorSource, Container, PointData } from 'pixi.js';
import { fillFor, inkOn, toRgba } from '../../engine/render/primitives/color.js';
import { checkBoolean, checkFunction, checkSize } from '../../foundation/core/checks.js';
import { checkText } from '../../foundation/core/limits.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { custom, oneOf, option, type OptionValues } from '../../foundation/core/options.js';
import { boundsOf, NO_INSETS, type Size } from '../../foundation/layout/geometry.js';
import { Stack } from '../containers/stack.js';
import { type Environment } from '../environment.js';
import { checkImage, type ImageSource } from '../image/image-source.js';
import { ImageView } from '../image/image-view.js';
import { type SkinPart } from '../skin/parts.js';
import { skinned } from '../skin/skinning.js';
import { Slot } from '../slot.js';
import { checkColor } from '../style.js';
import { Label } from '../text/label.js';
import { pick, type Theme, type Themed } from '../theme.js';
import { sizeOf, View, type ViewOptions } from '../view.js';
import { Pressable, TARGET } from './pressable.js';

/** `'plain'` dims when pressed, `'filled'` is a capsule of its colour, and `'row'` lights up like a list row. */
export type ButtonVariant = 'plain' | 'filled' | 'row';

const WIDE_PADDING = { leading: 20, trailing: 20 };
const NARROW_PADDING = { leading: 8, trailing: 8 };
const accent = (theme: Theme): ColorSource => theme.accent;
const filledAccent = (theme: Theme): ColorSource => fillFor(toRgba('theme.accent', theme.accent));
const label = (theme: Theme): ColorSource => theme.label;
const DISABLED_ALPHA = 0.35;
const PRESSED_FADE: Record<ButtonVariant, number> = { plain: 0.65, filled: 0.3, row: 0 };

const PARTS = { plain: 'plainButton', filled: 'button', row: 'row' } as const;

const BUTTON_OPTIONS = {
  /** Default none. */
  title: option('', checkText),
  /** Drawn in the button's colour, before the title. Default none. */
  icon: option<ImageSource | null>(null, checkImage, { reapplies: true }),
  /** The side of the icon's square, in layout units. Default 24. */
  iconSize: option(24, checkSize),
  /** Default `'plain'`. */
  variant: option<ButtonVariant>('plain', oneOf('plain', 'filled', 'row')),
  /** Default the theme's accent, or for a row its label colour. On a filled button, the title is black or white. */
  color: custom<Themed<ColorSource>>(),
  /** Default true. */
  enabled: option(true, checkBoolean),
  /** Called on a tap or click; never after a drag. Default none. */
  onPress: option<(() => void) | null>(null, checkFunction),
  /** Fills the button, in place of a title and icon. Default none. */
  content: custom<Container | null>(),
};

export interface ButtonOptions extends ViewOptions, Partial<OptionValues<typeof BUTTON_OPTIONS>> {}

export interface Button extends OptionValues<typeof BUTTON_OPTIONS> {}

/** Something to tap, by touch, mouse or pen. */
export class Button extends View {
  static {
    defineOptions(this, 'Button', BUTTON_OPTIONS);
  }

  readonly #highlight = this._addPart(new View({ label: 'Highlight', background: (theme) => theme.fill }));
  readonly #face = this._addPart(new View({ label: 'Face' }));
  readonly #row = this._addPart(new Stack({ axis: 'horizontal', gap: 6, align: 'center', justify: 'center' }));
  readonly #icon = this._addPart(new ImageView({ frame: { width: 24, height: 24 } }), this.#row);
  readonly #title = this._addPart(new Label(), this.#row);
  readonly #content = new Slot(this, 'Button: content');
  readonly #pressable: Pressable;
  #color: Themed<ColorSource> | undefined;
  #pressed = 0;
  #part: SkinPart | undefined;
  readonly #options = optionsOf(this, BUTTON_OPTIONS, (key) => {
    const { title, icon, iconSize, enabled } = this.#options;
    if (key === 'title') this.#title.text = title;
    if (key === 'icon') this.#icon.image = icon;
    if (key === 'iconSize') this.#icon.setSize(iconSize);
    if (key === 'enabled') this.#pressable.enabled = enabled;
    this.#restyleParts();
  });

  constructor(options: ButtonOptions = {}) {
    super({ label: 'Button', ...options });
    this.#pressable = new Pressable(this, {
      onPress: () => this.#options.onPress?.(),
      onHighlight: (amount) => {
        this.#pressed = amount;
        this.#showState();
      },
    });
    assignOptions(this, BUTTON_OPTIONS, options);
    this.#restyleParts();
  }

  /** Fills the button, in place of a title and icon. Default none. */
  get content(): Container | null {
    return this.#content.node;
  }

  set content(content: Container | null) {
    this.#content.set(content, true);
    this.#restyleParts();
  }

  /** Default the theme's accent, or for a row its label colour. On a filled button, the title is black or white. */
  get color(): Themed<ColorSource> {
    return this.#color ?? (this.#options.variant === 'row' ? label : accent);
  }

  set color(color: Themed<ColorSource>) {
    this._setColor(checkColor('Button: color', color, this));
  }

  /** @internal With no colour, each variant has its own. */
  _setColor(color?: Themed<ColorSource>): void {
    this.#color = color;
    this.#restyleParts();
  }

  /** @internal The whole frame is the target, corners too. */
  override containsPoint(point: PointData): boolean {
    const { x, y } = point;
    return (x >= 0 && y >= 0 && x < this.width && y < this.height) || super.containsPoint(point);
  }

  protected override measure(available: Size): Size {
    const { width, height } = sizeOf(this.content ?? this.#row, available);
    const { top, right, bottom, left } = this._node.padding;
    const least = this.content ? 0 : TARGET;
    return {
      width: Math.max(least - left - right, width),
      height: Math.max((this._look.height ?? least) - top - bottom, height),
    };
  }

  protected override arrange(size: Size): void {
    const bounds = boundsOf(size);
    for (const part of [this.#highlight, this.#face]) this.place(part, bounds, NO_INSETS);
    for (const part of [this.#row, this.content]) if (part) this.place(part, this._contentFrame, NO_INSETS);
    this.#highlight.cornerRadius = this.cornerRadius;
    this.#face.cornerRadius = this.cornerRadius || (this.variant === 'row' ? 0 : Infinity);
  }

  /** @internal */
  override _environmentChanged({ theme }: Environment): void {
    if (theme.skin !== this.theme.skin) this.#restyleParts();
  }

  /** @internal A button hands its part on to its face and its title. */
  override _showAs(part: SkinPart | undefined): this {
    this.#part = part;
    this.#restyleParts();
    return this;
  }

  #restyleParts(): void {
    const filled = this.#options.variant === 'filled';
    const row = this.#options.variant === 'row';
    const part = this.#part ?? PARTS[this.#options.variant];
    skinned(this, part, 'layout');
    skinned(this.#face, part);
    for (const each of [this.#icon, this.#title]) skinned(each, part, 'text');
    this.#row.justify = row ? 'start' : 'center';
    // Fading a fill and its title alike would leave the title unreadable.
    const fill = this.enabled ? (this.#color ?? filledAccent) : (theme: Theme): ColorSource => theme.fill;
    this.#face.background = filled ? fill : null;
    const inkOnFill = (theme: Theme): ColorSource =>
      this.enabled ? inkOn(toRgba('Button: color', pick(fill, theme))) : theme.label;
    this.#icon.color = this.#title.color = filled ? inkOnFill : this.color;
    this.#title.fontWeight = filled ? 600 : 400;
    this.#icon.visible = this.icon !== null;
    this.#title.visible = this.title !== '';
    this.#row.visible = this.content === null;
    this.#row.padding =
      this.title === '' || this._look.padding !== undefined ? 0 : filled || row ? WIDE_PADDING : NARROW_PADDING;
    this.#showState();
  }

  #showState(): void {
    const alpha =
      this.enabled || this._look.disabled ? 1 - this.#pressed * PRESSED_FADE[this.#options.variant] : DISABLED_ALPHA;
    for (const part of [this.#row, this.content]) if (part) part.alpha = alpha;
    this.#face.alpha = this.enabled ? alpha : 1;
    this.#highlight.alpha = this.#options.variant === 'row' ? this.#pressed : 0;
  }
}

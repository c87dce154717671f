import type { ColorSource } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import { checkText } from '../../foundation/core/limits.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { option, type OptionValues } from '../../foundation/core/options.js';
import { boundsOf, insetRect, NO_INSETS, type Size } from '../../foundation/layout/geometry.js';
import { CHOICE_OPTIONS } from '../../views/controls/choices.js';
import { Control, type ControlOptions } from '../../views/controls/control.js';
import { Pressable, TARGET } from '../../views/controls/pressable.js';
import { Glyph, type GlyphShape } from '../../views/glyph.js';
import { setState, skinned } from '../../views/skin/skinning.js';
import { Label } from '../../views/text/label.js';
import { pick, type Theme } from '../../views/theme.js';
import { View } from '../../views/view.js';
import { chooseFromMenu } from './choose-from-menu.js';

const ARROW: GlyphShape = {
  points: [
    [0.18, 0.36],
    [0.5, 0.68],
    [0.82, 0.36],
  ],
  mirrors: false,
};
const ARROW_SIDE = 16;
const GAP = 10;
const PADDING = { top: 6, bottom: 6, leading: 12, trailing: 12 };

const PICKER_OPTIONS = {
  ...CHOICE_OPTIONS,
  /** Shown while none is chosen. Default none. */
  placeholder: option('', checkText),
};

export interface PickerOptions extends ControlOptions<number>, Partial<OptionValues<typeof PICKER_OPTIONS>> {}

export interface Picker extends OptionValues<typeof PICKER_OPTIONS> {}

/** One choice among many. It shows what is chosen, and a press opens a menu of them all. */
export class Picker extends Control<number> {
  static {
    defineOptions(this, 'Picker', PICKER_OPTIONS);
  }

  readonly #face = this._addPart(
    skinned(new View({ label: 'Face', cornerRadius: 10, background: (theme) => theme.fill }), 'picker'),
  );
  readonly #title = this._addPart(describe(skinned(new Label({ label: 'Value' }), 'picker', 'text'), { hidden: true }));
  readonly #arrow = this._addPart(
    skinned(new Glyph('Arrow', ARROW, (theme) => pick(this.color, theme)), 'picker', 'text'),
  );
  readonly #options = optionsOf(this, PICKER_OPTIONS, (key): void => {
    const { choices, selectedIndex, placeholder } = this.#options;
    // The open menu would choose by the old list.
    if (key === 'choices') this.#closeMenu?.();
    if (selectedIndex >= choices.length) this.#options.selectedIndex = -1;
    const chosen = choices[selectedIndex];
    Object.assign(this.#title, {
      text: chosen ?? placeholder,
      color: (theme: Theme): ColorSource => (chosen === undefined ? theme.secondaryLabel : theme.label),
    });
    this.invalidateLayout();
  });
  #closeMenu: (() => void) | undefined;

  constructor(options: PickerOptions = {}) {
    super({ label: 'Picker', ...options }, (theme) => theme.accent);
    skinned(this, 'picker', 'layout');
    assignOptions(this, PICKER_OPTIONS, options);
    void new Pressable(this, {
      onPress: () => this.#open(),
      onHighlight: (amount) => (this.#face.alpha = this.enabled ? 1 - amount * 0.4 : 1),
    });
    describe(this, () => ({
      role: 'combobox',
      disabled: !this.enabled,
      value: this.#title.text || undefined,
      states: { expanded: false, haspopup: 'dialog' },
    }));
  }

  /** @internal */
  get _value(): number {
    return this.selectedIndex;
  }

  /** @internal */
  set _value(value: number) {
    this.selectedIndex = value < this.choices.length ? value : -1;
  }

  protected override measure({ width }: Size): Size {
    const { top, bottom, leading, trailing } = this.#padding;
    const own = this._node.padding;
    // As wide as its widest choice, so that choosing moves nothing.
    const widest = [this.placeholder, ...this.choices].reduce(
      (most, title) => Math.max(most, this.#title._font.widthOf(title)),
      0,
    );
    return {
      width: Math.min(width, Math.ceil(widest) + 2 + GAP + ARROW_SIDE + leading + trailing),
      height: Math.max(
        (this._look.height ?? TARGET) - own.top - own.bottom,
        this.#title.fittingSize().height + top + bottom,
      ),
    };
  }

  protected override arrange(size: Size): void {
    const { x, y, width, height } = insetRect(this._contentFrame, this.#padding);
    this.place(this.#face, boundsOf(size), NO_INSETS);
    this.place(this.#title, { x, y, width: Math.max(0, width - GAP - ARROW_SIDE), height }, NO_INSETS);
    this.place(this.#arrow, {
      x: x + width - ARROW_SIDE,
      y: y + (height - ARROW_SIDE) / 2,
      width: ARROW_SIDE,
      height: ARROW_SIDE,
    });
  }

  /** A skin's padding takes the place of its own. */
  get #padding(): typeof PADDING {
    return this._node.padding === NO_INSETS ? PADDING : { top: 0, bottom: 0, leading: 0, trailing: 0 };
  }

  #open(): void {
    if (!this.enabled) return;
    setState(this, 'selected', true);
    this.#closeMenu = chooseFromMenu(this, this.choices, this.selectedIndex, (index) => {
      this.#closeMenu = undefined;
      if (this.destroyed) return;
      setState(this, 'selected', false);
      if (index >= 0 && index !== this.selectedIndex && this.enabled) this._changedByUser((this.selectedIndex = index));
    });
  }
}

import { describe } from '../../../engine/semantics/semantics.js';
import { ramp } from '../../../foundation/core/math.js';
import { boundsOf, centred, type Size } from '../../../foundation/layout/geometry.js';
import { Pressable } from '../../../views/controls/pressable.js';
import { skinned } from '../../../views/skin/skinning.js';
import { pick, type Theme } from '../../../views/theme.js';
import { View } from '../../../views/view.js';
import { barButtonPart } from '../bar-button.js';

const ICON = { width: 24, height: 19 };
const LINE = 1.75;
const COLUMN = 8;
/** The share of the sidebar's slide, at either end, over which the button fades. */
const FADE = 0.2;

/** A window with a column at its leading side. */
export class SidebarButton extends View {
  readonly #window = this._addPart(new View({ cornerRadius: 4.5, eventMode: 'none' }));
  readonly #column = this._addPart(new View({ eventMode: 'none' }));
  #expanded = false;
  #highlight = 0;
  /** How much of the sidebar is in, from 0 to 1. */
  #shown = 0;

  constructor(onPress: () => void) {
    super({ label: 'SidebarButton' });
    void new Pressable(this, {
      onPress,
      onHighlight: (amount) => {
        this.#highlight = amount;
        this.#fade();
      },
    });
    describe(this, () => ({
      label: this._environment.strings.sidebar,
      order: -1,
      unfaded: true,
      states: { expanded: this.#expanded },
    }));
  }

  show(visible: boolean, expanded: boolean, shown: number): void {
    this.visible = visible;
    this.#expanded = expanded;
    this.#shown = shown;
    this.#fade();
  }

  override _environmentChanged(): void {
    skinned(this, ...barButtonPart(this.theme));
  }

  protected override arrange(size: Size): void {
    const color = (theme: Theme): Theme['accent'] => pick(this._look.text?.color, theme) ?? theme.accent;
    const frame = centred(ICON, boundsOf(size));
    this.#window.border = { width: LINE, color };
    this.#column.background = color;
    this.place(this.#window, frame);
    this.place(this.#column, { ...frame, x: frame.x + COLUMN, width: LINE });
  }

  /** The button is out of sight while the sidebar's title and items slide under it. */
  #fade(): void {
    this.alpha = (1 - this.#highlight * 0.65) * (1 - ramp(Math.min(this.#shown, 1 - this.#shown), 0, FADE));
  }
}

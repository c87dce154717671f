import { describe } from '../../access/semantics.js';
import { boundsOf, centred, type Size } from '../../layout/geometry.js';
import { Pressable } from '../../views/controls/pressable.js';
import { skinned } from '../../views/skin/skinning.js';
import { pick, type Theme } from '../../views/theme.js';
import { View } from '../../views/view.js';
import { barButtonPart } from '../bar-button.js';

const ICON = { width: 24, height: 19 };
const LINE = 1.75;
const COLUMN = 8;

/** A window with a column at its leading side. */
export class SidebarButton extends View {
  readonly #window = this._addPart(new View({ cornerRadius: 4.5, eventMode: 'none' }));
  readonly #column = this._addPart(new View({ eventMode: 'none' }));
  #expanded = false;

  constructor(onPress: () => void) {
    super({ label: 'SidebarButton' });
    void new Pressable(this, { onPress, onHighlight: (amount) => (this.alpha = 1 - amount * 0.65) });
    describe(this, () => ({
      label: this._environment.strings.sidebar,
      order: -1,
      states: { expanded: this.#expanded },
    }));
  }

  show(visible: boolean, expanded: boolean): void {
    [this.visible, this.#expanded] = [visible, expanded];
  }

  override _environmentChanged(): void {
    skinned(this, ...barButtonPart(this.theme));
  }

  protected override arrange(size: Size): void {
    const color = (theme: Theme): Theme['accent'] => pick(this._look.text?.color, theme) ?? theme.accent;
    const frame = centred(ICON, boundsOf(size));
    [this.#window.border, this.#column.background] = [{ width: LINE, color }, color];
    this.place(this.#window, frame);
    this.place(this.#column, { ...frame, x: frame.x + COLUMN, width: LINE });
  }
}

import { describe } from '../../../engine/semantics/semantics.js';
import { boundsOf, type Size } from '../../../foundation/layout/geometry.js';
import { Pressable, TARGET } from '../../../views/controls/pressable.js';
import { skinned } from '../../../views/skin/skinning.js';
import { Label } from '../../../views/text/label.js';
import type { Theme } from '../../../views/theme.js';
import { View } from '../../../views/view.js';
import { barButtonPart } from '../bar-button.js';

const ARM = { width: 14.5, height: 2.75 };
const TIP = 11;
/** How far before the middle the tip of a chevron with no title lies. */
const BARE_TIP = 5;
const TITLE_START = 27;
/** A title that would be cut shorter than this is left out. */
const NARROWEST_TITLE = 36;

const accent = (theme: Theme): Theme['accent'] => theme.accent;

/** A chevron that points to the leading edge, and the title of the screen behind. */
export class BackButton extends View {
  readonly title = this._addPart(new Label({ color: accent, growsTaller: false }));
  readonly #arms = [-1, 1].map(() =>
    this._addPart(new View({ background: accent, cornerRadius: Infinity, eventMode: 'none' })),
  );

  constructor(onPress: () => void) {
    super({ label: 'BackButton' });
    void new Pressable(this, { onPress, onHighlight: (amount) => (this.alpha = 1 - amount * 0.65) });
    describe(this, () => ({ label: this._environment.strings.back, value: this.title.text }));
  }

  override _environmentChanged(): void {
    const [part, use] = barButtonPart(this.theme);
    skinned(this, part, use);
    skinned(this.title, part, 'text');
    for (const arm of this.#arms) skinned(arm, part, 'ink');
  }

  protected override measure({ width }: Size): Size {
    const { left, right } = this._node.padding;
    if (this.#isBare) return { width: Math.max(0, this._look.width! - left - right), height: TARGET };
    const wanted = TITLE_START + this.title.fittingSize().width + 4;
    return {
      width:
        wanted <= width || width >= TITLE_START + 2 * NARROWEST_TITLE
          ? Math.max(TARGET, Math.min(wanted, width))
          : TARGET,
      height: TARGET,
    };
  }

  protected override arrange(size: Size): void {
    const rtl = this.direction === 'rtl';
    const tip = this.#isBare ? size.width / 2 - BARE_TIP : TIP;
    this.#arms.forEach((arm, index) => {
      arm.frame = { x: rtl ? size.width - tip : tip, y: size.height / 2, ...ARM };
      arm.pivot.set(ARM.height / 2);
      arm.angle = (rtl ? 135 : 45) * (index === 0 ? -1 : 1);
    });
    const room = Math.max(0, size.width - TITLE_START);
    this.title.visible = !this.#isBare && room >= Math.min(NARROWEST_TITLE, this.title.fittingSize().width);
    this.place(this.title, { ...boundsOf(size), x: TITLE_START, width: room });
  }

  /** A skin that gives bar buttons a width has it show its chevron alone. */
  get #isBare(): boolean {
    return this._part === 'barButton' && this._look.width !== undefined;
  }
}

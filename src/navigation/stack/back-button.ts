import { describe } from '../../access/semantics.js';
import { boundsOf, type Size } from '../../layout/geometry.js';
import { skinned } from '../../views/skin/skinning.js';
import { Label } from '../../views/text/label.js';
import { Pressable, TARGET } from '../../views/controls/pressable.js';
import type { Theme } from '../../views/theme.js';
import { View } from '../../views/view.js';

const ARM = { width: 14.5, height: 2.75 };
const TIP = 11;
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
    for (const part of [this, this.title]) skinned(part, 'plainButton', 'text');
    for (const arm of this.#arms) skinned(arm, 'plainButton', 'ink');
    void new Pressable(this, { onPress, onHighlight: (amount) => (this.alpha = 1 - amount * 0.65) });
    describe(this, () => ({ label: this._environment.strings.back, value: this.title.text }));
  }

  protected override measure({ width }: Size): Size {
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
    this.#arms.forEach((arm, index) => {
      arm.frame = { x: rtl ? size.width - TIP : TIP, y: size.height / 2, ...ARM };
      arm.pivot.set(ARM.height / 2);
      arm.angle = (rtl ? 135 : 45) * (index === 0 ? -1 : 1);
    });
    const room = Math.max(0, size.width - TITLE_START);
    this.title.visible = room >= Math.min(NARROWEST_TITLE, this.title.fittingSize().width);
    this.place(this.title, { ...boundsOf(size), x: TITLE_START, width: room });
  }
}

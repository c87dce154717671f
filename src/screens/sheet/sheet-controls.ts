import type { ColorSource } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import { boundsOf, centred, type Size } from '../../foundation/layout/geometry.js';
import { Pressable } from '../../views/controls/pressable.js';
import { skinned } from '../../views/skin/skinning.js';
import type { Theme } from '../../views/theme.js';
import { View } from '../../views/view.js';

const CLOSE_DISC = { width: 30, height: 30 };
const CLOSE_ARM = { width: 15, height: 2 };

/** Opaque, since the arms cross. */
const crossColor = ({ scheme }: Theme): ColorSource => (scheme === 'dark' ? '#b4b4ba' : '#6c6c72');

/** A cross on a disc. */
export class CloseButton extends View {
  readonly #disc = this._addPart(
    skinned(new View({ cornerRadius: Infinity, background: (theme) => theme.fill }), 'closeButton'),
  );
  readonly #arms = [45, -45].map((angle) =>
    this._addPart(
      skinned(new View({ angle, background: crossColor, cornerRadius: Infinity }), 'closeButton', 'ink'),
      this.#disc,
    ),
  );

  constructor(onPress: () => void) {
    super({ label: 'CloseButton' });
    void new Pressable(this, { onPress, onHighlight: (amount) => (this.#disc.alpha = 1 - amount * 0.5) });
    describe(this, () => ({ label: this._environment.strings.close }));
    skinned(this, 'closeButton', 'text');
  }

  protected override arrange(size: Size): void {
    const disc = centred({ ...CLOSE_DISC, ...this._look }, boundsOf(size));
    this.place(this.#disc, disc);
    for (const arm of this.#arms) {
      arm.frame = { x: disc.width / 2, y: disc.height / 2, ...CLOSE_ARM };
      arm.pivot.set(CLOSE_ARM.width / 2, CLOSE_ARM.height / 2);
    }
  }
}

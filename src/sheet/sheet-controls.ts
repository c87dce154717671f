import type { ColorSource } from 'pixi.js';
import { describe } from '../access/semantics.js';
import { boundsOf, centred, type Size } from '../layout/geometry.js';
import { Pressable } from '../views/controls/pressable.js';
import type { Theme } from '../views/theme.js';
import { View } from '../views/view.js';

const CLOSE_DISC = { width: 30, height: 30 };
const CLOSE_ARM = { width: 15, height: 2 };

/** Opaque, since the arms cross. */
const crossColor = ({ scheme }: Theme): ColorSource => (scheme === 'dark' ? '#b4b4ba' : '#6c6c72');

/** A cross on a disc. */
export class CloseButton extends View {
  readonly #disc = this._addPart(new View({ cornerRadius: Infinity, background: (theme) => theme.fill }));
  readonly #arms = [45, -45].map((angle) =>
    this._addPart(new View({ angle, background: crossColor, cornerRadius: Infinity }), this.#disc),
  );

  constructor(onPress: () => void) {
    super({ label: 'CloseButton' });
    void new Pressable(this, { onPress, onHighlight: (amount) => (this.#disc.alpha = 1 - amount * 0.5) });
    describe(this, () => ({ label: this._environment.strings.close }));
    for (const arm of this.#arms) {
      arm.frame = { x: CLOSE_DISC.width / 2, y: CLOSE_DISC.height / 2, ...CLOSE_ARM };
      arm.pivot.set(CLOSE_ARM.width / 2, CLOSE_ARM.height / 2);
    }
  }

  protected override arrange(size: Size): void {
    this.place(this.#disc, centred(CLOSE_DISC, boundsOf(size)));
  }
}

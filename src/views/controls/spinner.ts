import type { ColorSource } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { option, type OptionValues } from '../../foundation/core/options.js';
import { boundsOf, centred, type Size } from '../../foundation/layout/geometry.js';
import { visiblePartOf } from '../anchor.js';
import { onEachFrame } from '../lifetime/host-effects.js';
import { skinned } from '../skin/skinning.js';
import { checkColor } from '../style.js';
import type { Themed } from '../theme.js';
import { View, type ViewOptions } from '../view.js';

const SIDE = 28;
const SPOKES = 8;
/** Milliseconds for one turn, and under reduced motion. */
const TURN = { usual: 800, reduced: 3200 };

const SPINNER_OPTIONS = {
  /** Default the theme's secondary label colour. */
  color: option<Themed<ColorSource>>((theme) => theme.secondaryLabel, checkColor),
};

export interface SpinnerOptions extends ViewOptions, Partial<OptionValues<typeof SPINNER_OPTIONS>> {}

export interface Spinner extends OptionValues<typeof SPINNER_OPTIONS> {}

/** Shows that something is under way. It turns while it can be seen, and does not keep the Vitrine from being settled. */
export class Spinner extends View {
  static {
    defineOptions(this, 'Spinner', SPINNER_OPTIONS);
  }

  readonly #wheel = this._addPart(skinned(new View({ label: 'Wheel', eventMode: 'none' }), 'spinner'));
  readonly #spokes = Array.from({ length: SPOKES }, (_, index) =>
    this.#wheel._addPart(
      skinned(
        new View({ cornerRadius: Infinity, angle: (index * 360) / SPOKES, alpha: (index + 2) / (SPOKES + 1) }),
        'spinner',
        'ink',
      ),
    ),
  );
  /** How many spokes it has turned by. */
  #step = 0;

  constructor(options: SpinnerOptions = {}) {
    super({ label: 'Spinner', ...options });
    optionsOf(this, SPINNER_OPTIONS, () => this._node.invalidateArrangement());
    assignOptions(this, SPINNER_OPTIONS, options);
    describe(this, () => ({ role: 'progressbar', fallback: this._environment.strings.progress, standsAlone: true }));
    onEachFrame(this, ({ clock }) => this.#turn(clock.now));
  }

  protected override measure(): Size {
    const { width = SIDE, height = width } = this.#wheel._look;
    return { width, height };
  }

  protected override arrange(size: Size): void {
    const side = Math.min(size.width, size.height);
    this.place(this.#wheel, centred({ width: side, height: side }, boundsOf(size)));
    this.#wheel.origin.set(side / 2);
    for (const spoke of this.#spokes) {
      Object.assign(spoke, {
        background: this.color,
        visible: !this.#wheel._look.background,
        frame: { width: side * 0.12, height: side * 0.3 },
      });
      spoke.position.set(side / 2);
      spoke.pivot.set(spoke.width / 2, side / 2);
    }
  }

  /** By whole spokes, so that a host that draws on demand draws ten times a second. */
  #turn(now: number): void {
    const turns = now / TURN[this._environment.reducedMotion ? 'reduced' : 'usual'];
    const step = Math.floor(turns * SPOKES) % SPOKES;
    if (step === this.#step || !visiblePartOf(this, this)) return;
    this.#step = step;
    this.#wheel.angle = (step * 360) / SPOKES;
  }
}

import { addMember } from '../../engine/pointers/members.js';
import { describe, stepsOf } from '../../engine/semantics/semantics.js';
import { checkFinite, checkFunction, checkRange } from '../../foundation/core/checks.js';
import { guarded, reject } from '../../foundation/core/errors.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { clamp } from '../../foundation/core/math.js';
import { option, type OptionValues } from '../../foundation/core/options.js';
import { stepFrom } from '../../foundation/core/steps.js';
import { boundsOf, centred, NO_INSETS, type Size } from '../../foundation/layout/geometry.js';
import { isUpright } from '../../foundation/layout/spatial.js';
import { skinned } from '../skin/skinning.js';
import { Label } from '../text/label.js';
import { View } from '../view.js';
import { Control, type ControlOptions } from './control.js';
import { Pressable, TARGET } from './pressable.js';

/** In milliseconds: the wait before a held button repeats, the time between repeats, and that once it has hurried up. */
const REPEAT = { delay: 450, interval: 110, fast: 40, hurriesAfter: 10 };
const DISC = 32;
const SIGN = { length: 14, thickness: 2 };

interface Ends {
  readonly min: number;
  readonly max: number;
}

const checkEnds = (min: number, max: number): number => checkRange('Stepper: max', max, min, Infinity);
const checkEnd = (subject: string, end: number): number => checkRange(subject, end, -Infinity, Infinity);

const STEPPER_OPTIONS = {
  /** Default 0. */
  min: option(0, (subject, min, stepper) => {
    checkEnds(checkEnd(subject, min), (stepper as Ends).max);
    return min;
  }),
  /** Default `Infinity`. */
  max: option(Infinity, (subject, max, stepper) => checkEnds((stepper as Ends).min, checkEnd(subject, max))),
  /** What a press adds or takes away. The user's values are `min` plus whole steps. Default 1. */
  step: option(1, (subject, step) => (checkFinite(subject, step) > 0 ? step : reject(subject, step, 'more than 0'))),
  /** Held between `min` and `max`. Default 0, or the nearer of those. */
  value: option(0, checkFinite),
  /** Turns the value into what is shown and read out. Default the plain number. */
  format: option<((value: number) => string) | null>(null, checkFunction),
};

export interface StepperOptions extends ControlOptions<number>, Partial<OptionValues<typeof STEPPER_OPTIONS>> {}

export interface Stepper extends OptionValues<typeof STEPPER_OPTIONS> {}

/** A minus or a plus, which repeats while it is held. */
class StepButton extends View {
  readonly pressable: Pressable;

  readonly #disc = this._addPart(
    skinned(new View({ cornerRadius: Infinity, background: (theme) => theme.fill }), 'stepperButton'),
  );
  readonly #strokes: readonly View[];
  readonly #step: () => void;
  #repeats = 0;
  #stopRepeating: (() => void) | undefined;

  constructor(sign: 1 | -1, step: () => void) {
    super({ label: sign > 0 ? 'Plus' : 'Minus' });
    skinned(this, 'stepperButton', 'text');
    this.#strokes = Array.from({ length: sign > 0 ? 2 : 1 }, () =>
      this._addPart(skinned(new View({ cornerRadius: 1 }), 'stepperButton', 'ink')),
    );
    this.#step = step;
    this.pressable = new Pressable(this, {
      silent: true,
      onPress: () => this.#repeats === 0 && step(),
      onHighlight: (amount) => (this.#disc.alpha = 1 - amount / 2),
    });
    addMember(this, { kind: 'press', passive: true, press: () => this.#hold(), lift: () => this.#stopRepeating?.() });
    describe(this, { hidden: true });
  }

  get side(): number {
    return Math.max(TARGET, this._look.width ?? 0);
  }

  show(enabled: boolean, color: View['background']): void {
    if (enabled !== this.pressable.enabled) this.pressable.enabled = enabled;
    for (const stroke of this.#strokes)
      Object.assign(stroke, { background: color, alpha: enabled || this._look.disabled ? 1 : 0.3 });
  }

  protected override arrange(size: Size): void {
    const { width = DISC, height = width } = this._look;
    const { length, thickness } = SIGN;
    this.place(this.#disc, centred({ width, height }, boundsOf(size)));
    this.#strokes.forEach((stroke, index) =>
      this.place(
        stroke,
        centred(index ? { width: thickness, height: length } : { width: length, height: thickness }, boundsOf(size)),
      ),
    );
  }

  #hold(): void {
    const { host } = this._environment;
    this.#stopRepeating?.();
    this.#repeats = 0;
    if (!host) return;
    let due = host.clock.now + REPEAT.delay;
    // It counts by the clock, so that every frame rate reaches the same value.
    this.#stopRepeating = host.clock.observe(() => {
      while (due <= host.clock.now) {
        // The last step may have opened an alert, or left the screen.
        if (!host.takesInput(this) || !this.pressable.enabled) return this.#stopRepeating?.();
        this.#step();
        due += ++this.#repeats < REPEAT.hurriesAfter ? REPEAT.interval : REPEAT.fast;
      }
    });
  }
}

/** A number between a minus and a plus. Holding either goes on stepping, and then faster. */
export class Stepper extends Control<number> {
  static {
    defineOptions(this, 'Stepper', STEPPER_OPTIONS);
  }

  readonly #buttons = ([-1, 1] as const).map((sign) => this._addPart(new StepButton(sign, () => this.#stepBy(sign))));
  readonly #text = this._addPart(describe(new Label({ label: 'Value', align: 'center' }), { hidden: true }));
  readonly #options = optionsOf(this, STEPPER_OPTIONS, (): void => this.#show());

  constructor(options: StepperOptions = {}) {
    super({ label: 'Stepper', ...options }, (theme) => theme.accent);
    const { min = 0, max = Infinity } = options;
    // The two ends are checked together, since either may lie beyond the other's default.
    Object.assign(this.#options, { min, max: checkEnds(checkEnd('Stepper: min', min), checkEnd('Stepper: max', max)) });
    assignOptions(this, STEPPER_OPTIONS, options);
    this.#show();
    const finite = (end: number): number | undefined => (Number.isFinite(end) ? end : undefined);
    describe(this, () => ({
      role: 'spinbutton',
      disabled: !this.enabled,
      value: this.#text.text,
      states: { valuemin: finite(this.min), valuemax: finite(this.max), valuenow: this.value },
      adjust: (move, spatial) => {
        if (spatial && isUpright(move)) return false;
        this.#stepBy(stepsOf(move, this.direction, 10));
        return true;
      },
    }));
  }

  /** @internal */
  get _value(): number {
    return this.value;
  }

  /** @internal */
  set _value(value: number) {
    this.value = value;
  }

  protected override measure({ width }: Size): Size {
    const side = this.#buttons[0]!.side;
    // Room for two digits, so that the plus does not move from under the finger at ten.
    const text = Math.max(this.#text._font.widthOf('00'), this.#text.fittingSize().width) + 8;
    return { width: Math.min(width, 2 * side + text), height: Math.max(side, this.#text.fittingSize().height) };
  }

  protected override arrange({ width, height }: Size): void {
    const side = this.#buttons[0]!.side;
    this.#buttons.forEach((button, index) => {
      button.show(this.enabled && stepFrom(this.value, index ? 1 : -1, this.#options) !== this.value, this.color);
      this.place(button, { x: index ? width - side : 0, y: 0, width: side, height }, NO_INSETS);
    });
    this.place(this.#text, { x: side, y: 0, width: Math.max(0, width - 2 * side), height }, NO_INSETS);
  }

  #show(): void {
    const { min, max, format } = this.#options;
    const value = (this.#options.value = clamp(this.#options.value, min, max));
    this.#text.text = String(guarded(() => format?.(value)) ?? value);
    this.invalidateLayout();
  }

  #stepBy(steps: number): void {
    const value = stepFrom(this.value, steps, this.#options);
    if (!this.enabled || value === this.value) return;
    this.value = value;
    this._changedByUser(value);
  }
}

import type { ColorSource } from 'pixi.js';
import { checkBoolean, checkFunction } from '../../foundation/core/checks.js';
import { guarded } from '../../foundation/core/errors.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { option, type OptionValues } from '../../foundation/core/options.js';
import { InitialValue } from '../lifetime/resetting.js';
import { setState } from '../skin/skinning.js';
import { checkColor } from '../style.js';
import type { Themed } from '../theme.js';
import { View, type ViewOptions } from '../view.js';
import { giveFeedback } from './feedback.js';
import { trackStates } from './pressable.js';

export const KNOB_LOOK = {
  background: '#ffffff',
  cornerRadius: Infinity,
  shadow: { color: 'rgba(0, 0, 0, 0.22)', blur: 7, offsetY: 2 },
  eventMode: 'none',
} as const;
const DISABLED_ALPHA = 0.45;

// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is where its type is written
const controlOptions = <Value>() => ({
  /** Whether the user can change the value. Default true. */
  enabled: option(true, checkBoolean),
  /** The colour of the part that shows the value. Default the control's own. */
  color: option<Themed<ColorSource>>((theme) => theme.accent, checkColor, { reapplies: true }),
  /** Called when the user changes the value or a reset puts it back; never when code sets it. Default none. */
  onChange: option<((value: Value) => void) | null>(null, checkFunction),
});
const CONTROL_OPTIONS = controlOptions<unknown>();

type ControlSettings<Value> = OptionValues<ReturnType<typeof controlOptions<Value>>>;

export interface ControlOptions<Value> extends ViewOptions, Partial<ControlSettings<Value>> {}

export interface Control<Value> extends ControlSettings<Value> {}

/** What sliders, switches and segmented controls share. */
export abstract class Control<Value> extends View {
  static {
    defineOptions(this, null, CONTROL_OPTIONS);
  }

  readonly #options = optionsOf(this, CONTROL_OPTIONS, (key) => {
    const { enabled } = this.#options;
    if (key === 'enabled') {
      this.cursor = enabled ? 'pointer' : 'default';
      setState(this, 'disabled', !enabled);
      this.#fade();
    }
    if (key !== 'onChange') this._node.invalidateArrangement();
  });

  readonly #initial = new InitialValue<Value>(this, {
    read: () => this._value,
    restore: (value) => {
      const before = this._value;
      this._value = value;
      if (this._value !== before) this._restored();
    },
  });

  constructor(options: ControlOptions<Value>, defaultColor: Themed<ColorSource>) {
    super({ eventMode: 'static', cursor: 'pointer', ...options });
    trackStates(this);
    this.#options.color = defaultColor;
    assignOptions(this, CONTROL_OPTIONS, options);
  }

  /** @internal */
  override _environmentChanged(): void {
    if (!this.enabled) this.#fade();
  }

  /** @internal What the user changes. Setting a value that no longer fits gives the nearest that does. */
  abstract get _value(): Value;

  /** @internal */
  abstract set _value(value: Value);

  /** @internal */
  override _didLayOut(): void {
    if (this._environment.host) this.#initial.noteShown();
  }

  /** @internal A reset has put the value back. */
  _restored(): void {
    guarded(() => this.#options.onChange?.(this._value));
  }

  /** A skin's look for a disabled control takes the place of the fade. */
  #fade(): void {
    this.alpha = this.enabled || this._look.disabled ? 1 : DISABLED_ALPHA;
  }

  /** @internal */
  _changedByUser(value: Value): void {
    this.#initial.noteUserChange(this._environment.host);
    giveFeedback(this, typeof value === 'boolean' ? 'toggle' : 'change');
    guarded(() => this.#options.onChange?.(value));
  }
}

import type { ColorSource } from 'pixi.js';
import { checkBoolean, checkFunction } from '../../core/checks.js';
import { guarded } from '../../core/errors.js';
import { toRgba } from '../../render/primitives/color.js';
import { pick, type Themed } from '../theme.js';
import { View, type ViewOptions } from '../view.js';

export interface ControlOptions<Value> extends ViewOptions {
  /** Default true. */
  enabled?: boolean;
  /** Of the part that shows the value. Default the control's own. */
  color?: Themed<ColorSource>;
  /** Called when the user changes the value; never when code does. Default none. */
  onChange?: ((value: Value) => void) | null;
}

/** The least size of a touch target. */
export const TARGET = 44;
export const KNOB_LOOK = {
  background: '#ffffff',
  cornerRadius: Infinity,
  shadow: { color: 'rgba(0, 0, 0, 0.22)', blur: 7, offsetY: 2 },
  eventMode: 'none',
} as const;
const DISABLED_ALPHA = 0.45;

/** What sliders, switches and segmented controls share. */
export abstract class Control<Value> extends View {
  #enabled = true;
  #color: Themed<ColorSource>;
  #onChange: ((value: Value) => void) | null = null;

  constructor(options: ControlOptions<Value>, defaultColor: Themed<ColorSource>) {
    super({ eventMode: 'static', cursor: 'pointer', ...options });
    this.#color = defaultColor;
    const { enabled, color, onChange } = options;
    this._assign({ enabled, color, onChange });
  }

  /** Default true. */
  get enabled(): boolean {
    return this.#enabled;
  }

  set enabled(enabled: boolean) {
    if (checkBoolean(`${this.label}: enabled`, enabled) === this.#enabled) return;
    this.#enabled = enabled;
    this.alpha = enabled ? 1 : DISABLED_ALPHA;
    this.cursor = enabled ? 'pointer' : 'default';
  }

  /** Of the part that shows the value. Default the control's own. */
  get color(): Themed<ColorSource> {
    return this.#color;
  }

  set color(color: Themed<ColorSource>) {
    toRgba(`${this.label}: color`, pick(color, this.theme));
    this.#color = color;
    this._node.invalidateArrangement();
  }

  /** Called when the user changes the value; never when code does. Default none. */
  get onChange(): ((value: Value) => void) | null {
    return this.#onChange;
  }

  set onChange(onChange: ((value: Value) => void) | null) {
    this.#onChange = checkFunction(`${this.label}: onChange`, onChange);
  }

  /** @internal */
  _changedByUser(value: Value): void {
    guarded(() => this.#onChange?.(value));
  }
}

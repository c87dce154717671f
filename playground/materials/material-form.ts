import { blur, glass, Stack, type BlurOptions, type GlassOptions, type Material } from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import { choiceRow, sliderRow, switchRow } from '../controls/form.js';

type NumberKey<Options> = {
  [Key in keyof Options]-?: Options[Key] extends number | undefined ? Key : never;
}[keyof Options];

const GLASS_DEFAULTS = {
  regular: { sigma: 6, saturation: 1.15, veil: 0.74 },
  clear: { sigma: 1.5, saturation: 1.1, veil: 0.48 },
};
const PRESETS = {
  None: undefined,
  Ultra: 'ultraThin',
  Thin: 'thin',
  Reg: 'regular',
  Thick: 'thick',
  Chr: 'chrome',
} as const;
const FADES = { None: undefined, Top: 'top', Foot: 'bottom', Lead: 'leading', Trail: 'trailing' } as const;

/** A control for every option of `glass()` and `blur()`. */
export class MaterialForm extends Stack {
  /** The call that makes the present material, and its options. */
  chosen: Record<string, object> = {};
  readonly #onChange: (material: Material) => void;
  #kind: 'glass' | 'blur' = 'glass';
  #glass: GlassOptions = { variant: 'clear', interactive: true };
  #blur: BlurOptions = { preset: 'ultraThin' };
  #tint = { hue: 210, alpha: 0 };
  #fade: { edge: (typeof FADES)[keyof typeof FADES]; length: number } = { edge: undefined, length: 60 };

  constructor(onChange: (material: Material) => void) {
    super();
    this.#onChange = onChange;
    this.#rebuild();
  }

  #apply(): void {
    const { hue, alpha } = this.#tint;
    const tint = alpha > 0 ? { h: hue, s: 95, l: 52, a: alpha } : undefined;
    const { edge, length } = this.#fade;
    const fade = edge && { edge, length };
    this.chosen =
      this.#kind === 'glass' ? { glass: { ...this.#glass, tint } } : { blur: { ...this.#blur, tint, fade } };
    this.#onChange(this.#kind === 'glass' ? glass({ ...this.#glass, tint }) : blur({ ...this.#blur, tint, fade }));
  }

  /** Wraps a change, so that the material follows it. With `resets`, the other controls follow too. */
  #then<Value>(change: (value: Value) => unknown, resets = false): (value: Value) => void {
    return (value) => {
      change(value);
      if (resets) this.#rebuild();
      else this.#apply();
    };
  }

  #rebuild(): void {
    for (const row of this.removeChildren()) row.destroy({ children: true });
    const kinds = { Glass: 'glass', Blur: 'blur' } as const;
    this.addChild(
      choiceRow(
        'Material',
        kinds,
        this.#kind,
        this.#then((kind) => (this.#kind = kind), true),
      ),
      ...(this.#kind === 'glass' ? this.#glassRows() : this.#blurRows()),
      sliderRow(
        'Tint',
        { min: 0, max: 1, value: this.#tint.alpha },
        this.#then((alpha) => (this.#tint.alpha = alpha)),
      ),
      sliderRow(
        'Tint hue',
        { min: 0, max: 360, value: this.#tint.hue },
        this.#then((hue) => (this.#tint.hue = hue)),
      ),
    );
    this.#apply();
  }

  #glassRows(): Container[] {
    const options = this.#glass;
    const { variant = 'regular', interactive = false } = options;
    const slider = (name: string, key: NumberKey<GlassOptions>, [min, max]: [number, number], value: number): Stack =>
      sliderRow(
        name,
        { min, max, value: options[key] ?? value },
        this.#then((chosen) => (options[key] = chosen)),
      );
    const variants = { Regular: 'regular', Clear: 'clear' } as const;
    return [
      choiceRow(
        'Variant',
        variants,
        variant,
        this.#then((chosen) => (this.#glass = { variant: chosen, interactive }), true),
      ),
      slider('Sigma', 'sigma', [0, 64], GLASS_DEFAULTS[variant].sigma),
      slider('Veil', 'veil', [0, 1], GLASS_DEFAULTS[variant].veil),
      slider('Bezel', 'bezel', [0, 48], 18),
      slider('Refraction', 'refraction', [1, 3], 1.5),
      slider('Dispersion', 'dispersion', [0, 1], 0.25),
      slider('Rim', 'rim', [0, 1], 0.7),
      slider('Shine', 'shine', [0, 1], 0),
      slider('Saturation', 'saturation', [0, 3], GLASS_DEFAULTS[variant].saturation),
      switchRow(
        'Responds to a press',
        interactive,
        this.#then((on) => (options.interactive = on)),
      ),
    ];
  }

  #blurRows(): Container[] {
    const options = this.#blur;
    const { preset, sigma = blur({ preset }).sigma, saturation = preset ? 2 : 1 } = options;
    const fade = this.#fade;
    return [
      choiceRow(
        'Preset',
        PRESETS,
        preset,
        this.#then((chosen) => (this.#blur = { preset: chosen }), true),
      ),
      sliderRow(
        'Sigma',
        { min: 0, max: 64, value: sigma },
        this.#then((value) => (options.sigma = value)),
      ),
      sliderRow(
        'Saturation',
        { min: 0, max: 3, value: saturation },
        this.#then((value) => (options.saturation = value)),
      ),
      choiceRow(
        'Fade',
        FADES,
        fade.edge,
        this.#then((edge) => (fade.edge = edge)),
      ),
      sliderRow(
        'Fade length',
        { min: 0, max: 200, value: fade.length },
        this.#then((length) => (fade.length = length)),
      ),
    ];
  }
}

import { ProgressBar } from '@pixi/ui';
import { Container, type ColorSource } from 'pixi.js';
import { describe, type Semantics } from '../../access/semantics.js';
import { reject } from '../../core/errors.js';
import { clamp } from '../../core/math.js';
import { snap, type Size } from '../../layout/geometry.js';
import { Capsule } from '../capsule.js';
import type { Themed } from '../theme.js';
import { View, type ViewOptions } from '../view.js';
import type { OwnOptions } from '../option-keys.js';

export interface ProgressViewOptions extends ViewOptions {
  /** From 0 to 1; others are held to that, and NaN counts as 0. Default 0. */
  progress?: number;
  /** Default the theme's accent. */
  color?: Themed<ColorSource>;
}

/** @pixi/ui's progress bar, without its rounding to whole percents and its sprite mask, which costs a filter pass. */
class ExactProgress extends ProgressBar {
  constructor() {
    super({ bg: new Container(), fill: new Container() });
  }

  override setFill(): void {}

  protected override validate(percent: number): number {
    return clamp(percent || 0, 0, 100);
  }
}

/** @internal In whole percents, so that the mirror is not written to on every frame. */
export function progressSemantics(progress: number, { _environment: { strings } }: View): Semantics {
  return {
    role: 'progressbar',
    fallback: strings.progress,
    standsAlone: true,
    states: { valuenow: Math.round(progress * 100) },
  };
}

/** A line that fills from the leading edge. Changing its progress runs no layout. */
export class ProgressView extends View {
  /** @internal */
  static override readonly _ownOptions: OwnOptions = ['ProgressView'];
  readonly #model = new ExactProgress();
  readonly #line = this._addPart(new Capsule('Progress', (theme) => theme.accent));

  constructor(options: ProgressViewOptions = {}) {
    super({ label: 'ProgressView', cornerRadius: Infinity, background: (theme) => theme.fill, ...options });
    const { progress, color } = options;
    this._assign({ progress, color });
    describe(this, () => progressSemantics(this.progress, this));
  }

  /** From 0 to 1; others are held to that, and NaN counts as 0. Default 0. */
  get progress(): number {
    return Number((this.#model.progress / 100).toPrecision(15));
  }

  set progress(progress: number) {
    if (typeof progress !== 'number') reject('ProgressView: progress', progress, 'a number from 0 to 1');
    this.#model.progress = progress * 100;
    if (!this.destroyed) this.#showLine();
  }

  /** Default the theme's accent. */
  get color(): Themed<ColorSource> {
    return this.#line.background as Themed<ColorSource>;
  }

  set color(color: Themed<ColorSource>) {
    this.#line.background = color;
  }

  protected override measure(): Size {
    return { width: 160, height: 4 };
  }

  protected override arrange(): void {
    this.#line.adopt(this._environment);
    this.#showLine();
  }

  #showLine(): void {
    const width = snap(this.width * this.progress, this._environment.pixelRatio);
    this.#line.show({ x: 0, y: 0, width, height: this.height }, this.width);
  }
}

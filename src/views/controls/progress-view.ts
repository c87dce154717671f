import type { ColorSource } from 'pixi.js';
import { describe, type Semantics } from '../../engine/semantics/semantics.js';
import { reject } from '../../foundation/core/errors.js';
import { assignOptions, defineOptions, optionsOf } from '../../foundation/core/live-options.js';
import { clamp } from '../../foundation/core/math.js';
import { option, type Check, type OptionValues } from '../../foundation/core/options.js';
import { snap, type Size } from '../../foundation/layout/geometry.js';
import { Capsule } from '../capsule.js';
import { skinned } from '../skin/skinning.js';
import { checkThemedColor } from '../style.js';
import type { Themed } from '../theme.js';
import { View, type ViewOptions } from '../view.js';

/** @internal In whole percents, so that the mirror is not written to on every frame. */
export function progressSemantics(progress: number, { _environment: { strings } }: View): Semantics {
  return {
    role: 'progressbar',
    fallback: strings.progress,
    standsAlone: true,
    states: { valuenow: Math.round(progress * 100) },
  };
}

/** @internal A media element's time over its duration is NaN until it has loaded. */
export function checkProgress(subject: string, progress: number): number {
  return typeof progress === 'number' ? clamp(progress || 0, 0, 1) : reject(subject, progress, 'a number from 0 to 1');
}

const PROGRESS_VIEW_OPTIONS = {
  /** From 0 to 1; others are held to that, and NaN counts as 0. Default 0. */
  progress: option(0, checkProgress),
  /** Default the theme's accent. */
  color: option<Themed<ColorSource>>((theme) => theme.accent, checkThemedColor as Check<Themed<ColorSource>>, {
    reapplies: true,
  }),
};

export interface ProgressViewOptions extends ViewOptions, Partial<OptionValues<typeof PROGRESS_VIEW_OPTIONS>> {}

export interface ProgressView extends OptionValues<typeof PROGRESS_VIEW_OPTIONS> {}

/** A line that fills from the leading edge. Changing its progress runs no layout. */
export class ProgressView extends View {
  static {
    defineOptions(this, 'ProgressView', PROGRESS_VIEW_OPTIONS);
  }

  readonly #line = this._addPart(new Capsule('Progress', (theme) => theme.accent));
  readonly #options = optionsOf(this, PROGRESS_VIEW_OPTIONS, (key) => {
    if (key === 'color') this.#line.background = this.#options.color;
    else if (!this.destroyed) this.#showLine();
  });

  constructor(options: ProgressViewOptions = {}) {
    super({ label: 'ProgressView', cornerRadius: Infinity, background: (theme) => theme.fill, ...options });
    skinned(this, 'progressTrack');
    skinned(this.#line, 'progressFill');
    assignOptions(this, PROGRESS_VIEW_OPTIONS, options);
    describe(this, () => progressSemantics(this.progress, this));
  }

  protected override measure(): Size {
    const { top, bottom } = this._node.padding;
    return { width: 160, height: this._look.height === undefined ? 4 : Math.max(0, this._look.height - top - bottom) };
  }

  protected override arrange(): void {
    this.#line.adopt(this._environment);
    this.#showLine();
  }

  #showLine(): void {
    const room = this._contentFrame;
    const width = snap(room.width * this.progress, this._environment.pixelRatio);
    this.#line.show({ ...room, width }, this.width);
  }
}

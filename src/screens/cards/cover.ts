import { clamp } from '../../foundation/core/math.js';
import { oneOf, option, type OptionValues } from '../../foundation/core/options.js';
import { boundsOf } from '../../foundation/layout/geometry.js';
import { screenTraitsOf } from '../../runtime/controllers/containment.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import { aboveKeyboard, type Pose, type Room } from '../../runtime/controllers/presentation/pose.js';
import type { PresentationOptions } from '../../runtime/controllers/presentation/presentation-options.js';
import {
  Presentation,
  type PresentationContext,
  type PresentationStyle,
} from '../../runtime/controllers/presentation/presentation.js';
import { createStyle, setPresentationDelegate } from '../../runtime/controllers/presentation/style.js';
import { flipTransition } from '../../runtime/controllers/transitions/flip-transition.js';
import type { ScreenTransition } from '../../runtime/controllers/transitions/screen-transition.js';
import type { Theme } from '../../views/theme.js';
import type { View } from '../../views/view.js';

export type CoverOptions = Partial<CoverSettings> & PresentationOptions;
export type CoverPresentation = Cover;

const COVER_OPTIONS = {
  /** How the cover comes and goes. Default `'slide'`, from the bottom. */
  entrance: option<'slide' | 'dissolve' | 'flip'>('slide', oneOf('slide', 'dissolve', 'flip')),
};

export type CoverSettings = OptionValues<typeof COVER_OPTIONS>;

/** The flip without its own timing, so that the cover's applies. */
const FLIP: ScreenTransition = {
  begin(context) {
    const run = flipTransition().begin(context);
    return { update: (progress) => run.update(progress), end: () => run.end?.() };
  },
};

interface Cover extends CoverSettings {}

class Cover extends Presentation {
  /** What the presentation shows. */
  declare readonly controller: Controller;
  #opaque = false;

  constructor(context: PresentationContext, options: PresentationOptions) {
    super(context, options);
    setPresentationDelegate(this, {
      pollsAtRest: () => false,
      // A pull would lose a stack's place, so by default it starts only at the root.
      shouldBeginPull: () => !screenTraitsOf(this.controller).canPop,
      transition: () => (this.entrance === 'flip' ? FLIP : null),
    });
  }

  protected override get hidesBehind(): boolean {
    return this.#opaque;
  }

  protected override get surface(): View {
    return this.controller;
  }

  protected override contentBackground(theme: Theme): Theme['background'] {
    return theme.background;
  }

  protected override willOpen(): void {
    this.poll();
  }

  protected override poll(): void {
    this.#opaque = screenTraitsOf(this.controller).opaque;
  }

  protected override pose(room: Room): Pose {
    const { size, movedBy } = room;
    const safeArea = aboveKeyboard(room);
    const { entrance } = this;
    const entry = clamp(this.entry, 0, 1);
    const dims = movedBy === 'pull' || (entrance === 'slide' && movedBy === 'style');
    const scrim = dims && this.#opaque && this.progress < 1 ? this.progress : 0;
    const pose = { frame: boundsOf(size), safeArea, scrim, hidesFrom: this.#opaque && entry === 1 ? 0 : Infinity };
    if (entrance !== 'slide') return { ...pose, alpha: entry };
    return { ...pose, frame: { ...pose.frame, y: (1 - entry) * size.height } };
  }
}

/** Fills the screen. If its controller is opaque, those behind it disappear and are not drawn. */
export function cover(options: CoverOptions = {}): PresentationStyle<CoverPresentation> {
  const defaults = { scrimColor: 'rgba(0, 0, 0, 0.6)', dismissOnTapOutside: false };
  return createStyle({ name: 'cover', presentation: Cover, options: COVER_OPTIONS, defaults }, options);
}

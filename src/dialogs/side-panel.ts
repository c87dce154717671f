import type { Controller } from '../controllers/controller.js';
import type { Pose, Room } from '../controllers/presentation/pose.js';
import type { Swipe } from '../controllers/presentation/presentation-gestures.js';
import type { PresentationOptions, PresentationSettings } from '../controllers/presentation/presentation-options.js';
import {
  Presentation,
  type PresentationContext,
  type PresentationStyle,
} from '../controllers/presentation/presentation.js';
import { styleOf } from '../controllers/presentation/style.js';
import { checkRange } from '../core/checks.js';
import { clamp } from '../core/math.js';
import { oneOf, orNull, type OptionTable } from '../core/options.js';

export interface SidePanelSettings {
  /** Default `'trailing'`. */
  edge: 'leading' | 'trailing';
  /** In layout units. Default three quarters of the screen in compact width, and a third in regular. */
  width: number | null;
}

export type SidePanelOptions = Partial<SidePanelSettings> & PresentationOptions;
export type SidePanelPresentation = SidePanel & SidePanelSettings;

const SHARES = { compact: 3 / 4, regular: 1 / 3 };
const TABLE: OptionTable<SidePanelSettings> = {
  edge: ['trailing', oneOf('leading', 'trailing')],
  width: [null, orNull((subject, width) => checkRange(subject, width, 1, Infinity))],
};

class SidePanel extends Presentation {
  /** What it shows. */
  declare readonly controller: Controller;
  readonly #settings: SidePanelSettings;

  constructor(context: PresentationContext, values: SidePanelSettings & PresentationSettings) {
    super(context, values);
    this.#settings = this._defineOptions('sidePanel', TABLE, values);
    this.panel.clip = true;
  }

  protected override swipe(): Swipe {
    return { edge: this.#settings.edge };
  }

  protected override pose({ size, safeArea, sizeClass, keyboard }: Room): Pose {
    const { edge } = this.#settings;
    const width = Math.min(size.width, this.#settings.width ?? Math.round(size.width * SHARES[sizeClass.width]));
    const shown = width * clamp(this.entry, 0, 1);
    return {
      frame: { x: edge === 'leading' ? shown - width : size.width - shown, y: 0, width, height: size.height },
      safeArea: {
        leading: 0,
        trailing: 0,
        [edge]: safeArea[edge],
        top: safeArea.top,
        bottom: Math.max(safeArea.bottom, keyboard),
      },
      scrim: this.progress,
    };
  }
}

/** A full-height panel from a side, which a swipe takes away. */
export function sidePanel(options: SidePanelOptions = {}): PresentationStyle<SidePanelPresentation> {
  return styleOf(
    { name: 'sidePanel', table: TABLE, create: (context, values) => new SidePanel(context, values) },
    options,
  );
}

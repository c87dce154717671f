import { clamp } from '../../foundation/core/math.js';
import { inRange, oneOf, option, orNull, type OptionValues } from '../../foundation/core/options.js';
import type { Controller } from '../../runtime/controllers/controller.js';
import type { Pose, Room } from '../../runtime/controllers/presentation/pose.js';
import type { Swipe } from '../../runtime/controllers/presentation/presentation-gestures.js';
import type { PresentationOptions } from '../../runtime/controllers/presentation/presentation-options.js';
import {
  Presentation,
  type PresentationContext,
  type PresentationStyle,
} from '../../runtime/controllers/presentation/presentation.js';
import { createStyle } from '../../runtime/controllers/presentation/style.js';
import { setSkinPart } from '../../views/skin/set-skin.js';

export type SidePanelOptions = Partial<SidePanelSettings> & PresentationOptions;
export type SidePanelPresentation = SidePanel;

const SHARES = { compact: 3 / 4, regular: 1 / 3 };
const SIDE_PANEL_OPTIONS = {
  /** The side that the panel comes from. Default `'trailing'`. */
  edge: option<'leading' | 'trailing'>('trailing', oneOf('leading', 'trailing')),
  /** The panel's width, in layout units. Default three quarters of the screen in compact width, and a third in regular. */
  width: option<number | null>(null, orNull(inRange(1))),
};

export type SidePanelSettings = OptionValues<typeof SIDE_PANEL_OPTIONS>;

interface SidePanel extends SidePanelSettings {}

class SidePanel extends Presentation {
  /** What the presentation shows. */
  declare readonly controller: Controller;

  constructor(context: PresentationContext, options: PresentationOptions) {
    super(context, options);
    this.panel.clip = true;
    setSkinPart(this.panel, 'panel');
  }

  protected override swipe(): Swipe {
    return { edge: this.edge };
  }

  protected override pose({ size, safeArea, sizeClass, keyboard }: Room): Pose {
    const { edge } = this;
    const width = Math.min(size.width, this.width ?? Math.round(size.width * SHARES[sizeClass.width]));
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
  return createStyle({ name: 'sidePanel', presentation: SidePanel, options: SIDE_PANEL_OPTIONS }, options);
}

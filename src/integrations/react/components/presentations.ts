import { reject } from '../../../foundation/core/errors.js';
import type { Presentation, PresentationStyle } from '../../../runtime/controllers/presentation/presentation.js';
import { card, type CardOptions, type CardPresentation } from '../../../screens/cards/card.js';
import { cover, type CoverOptions, type CoverPresentation } from '../../../screens/cards/cover.js';
import { sidePanel, type SidePanelOptions, type SidePanelPresentation } from '../../../screens/dialogs/side-panel.js';
import { presentationComponent } from '../binding/presentation-binding.js';
import type { AnchorProp, Component, PresentationProps } from './prop-types.js';

/** Presents its children in a card over the receding screen while `open` is true. */
export const Card: Component<PresentationProps<CardPresentation, Omit<CardOptions, 'from'>> & { from?: AnchorProp }> =
  /* @__PURE__ */ presentationComponent('Card', { style: card });

/** Presents its children over the whole screen while `open` is true. */
export const Cover: Component<PresentationProps<CoverPresentation, CoverOptions>> =
  /* @__PURE__ */ presentationComponent('Cover', { style: cover });

/** Presents its children in a panel from a side while `open` is true. */
export const SidePanel: Component<PresentationProps<SidePanelPresentation, SidePanelOptions>> =
  /* @__PURE__ */ presentationComponent('SidePanel', { style: sidePanel });

/** Makes a component of a style of your own. Its props are the options of `style`, with `open` and `onOpenChange`. */
export function createPresentationComponent<Made extends Presentation, Options = object>(
  style: (options: Options) => PresentationStyle<Made>,
): Component<PresentationProps<Made, NonNullable<Options>>> {
  if (typeof style !== 'function') reject('createPresentationComponent: the style', style, 'a function such as sheet');
  return presentationComponent(style.name || 'Presentation', { style });
}

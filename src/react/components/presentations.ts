import { card, type CardOptions, type CardPresentation } from '../../cards/card.js';
import { cover, type CoverOptions, type CoverPresentation } from '../../cards/cover.js';
import type { Presentation, PresentationStyle } from '../../controllers/presentation/presentation.js';
import { reject } from '../../core/errors.js';
import { sidePanel, type SidePanelOptions, type SidePanelPresentation } from '../../dialogs/side-panel.js';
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

import { useLayoutEffect, useState, type ReactNode } from 'react';
import type { Controller } from '../../../runtime/controllers/controller.js';
import { cardStack, type CardStackPresentation } from '../../../screens/cards/card-stack.js';
import type { CardStackOptions } from '../../../screens/cards/stack-options.js';
import { ControlledValue } from '../binding/controlled-value.js';
import { useBinding } from '../binding/lifetime.js';
import { ContentOutlet } from '../binding/outlet.js';
import { usePresentation } from '../binding/presentation-binding.js';
import { callProp, type Props } from '../binding/props.js';
import { pathOf, RouteScreens, useRoutes } from '../binding/route-screens.js';
import type { PathProps, PresentationProps } from './prop-types.js';

export type CardStackProps<Route> = PresentationProps<CardStackPresentation, CardStackOptions, 'sticky'> &
  PathProps<Route>;

const DEFINITION = { style: cardStack, slots: { sticky: ContentOutlet }, events: ['frontChange'] };

/** Pops and pushes until `screens` are the cards above the first. */
function showCards(stack: CardStackPresentation, screens: readonly Controller[]): void {
  const options = { animated: stack.progress > 0 };
  while (stack.cards.slice(1).some((card, index) => card !== screens[index])) void stack.pop(options);
  for (const screen of screens.slice(stack.cards.length - 1)) void stack.push(screen, options);
}

/** Presents its children in a floating card while `open` is true, and in front of that a card for each route of `path`. */
export function CardStack<Route = unknown>(given: CardStackProps<Route>): ReactNode {
  const { path, routes, onPathChange: _, ...others } = given;
  const onFrontChange = (): void => {
    if (shown()._stays) control.report(() => callProp(given as object as Props, 'onPathChange', pathOf(shown().cards)));
  };
  const props = { ...others, onFrontChange };
  const binding = usePresentation('CardStack', DEFINITION, props);
  const shown = (): CardStackPresentation => binding.presentation as CardStackPresentation;
  const screens = useBinding((rerender) => new RouteScreens(rerender));
  // The cards of a stack that is closing stay as they were, and leave with it.
  const rendered = useRoutes('CardStack', screens, given.open ? path : [], routes);
  const [control] = useState(
    () =>
      new ControlledValue<readonly unknown[]>({
        read: () => pathOf(shown()?.cards ?? []),
        write: () => showCards(shown(), screens.inPath),
        clock: () => shown()?.controller._clock,
        rerender: binding.rerender,
      }),
  );
  useLayoutEffect(() => {
    rendered.commit();
    if (given.open && shown()?._stays) control.sync(rendered.path);
  });
  return binding.render(props, rendered.element);
}

import { slideTransition, Stack, type NavigationTransition, type SlideTransitionOptions } from 'pixi-vitrine';
import { choiceRow, switchRow } from '../controls/form.js';
import { SIDES } from '../controls/rows.js';
import { albumBrowser } from '../music/browser.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

/** A transition of our own: the new screen grows in as the old one recedes. */
const zoom: NavigationTransition = {
  pose: ({ progress }) => ({
    upper: { alpha: progress, scale: 0.85 + 0.15 * progress },
    lower: { scale: 1 + 0.08 * progress },
  }),
};

export const navigation: Scene = {
  title: 'Navigation',
  hint: 'Open an album, then a song. Swipe back from the left edge, and catch a screen in flight. With Zoom, a song slides up.',

  async build({ ui }) {
    const chosen: SlideTransitionOptions = {};
    let style: 'overlap' | 'slide' | 'zoom' = 'overlap';
    const choose = (change: () => unknown): void => {
      change();
      stack.transition = style === 'zoom' ? zoom : slideTransition({ ...chosen, style });
    };
    const directions = { Lead: 'leading', Trail: 'trailing', Up: 'up', Down: 'down' } as const;
    const styles = { Overlap: 'overlap', Slide: 'slide', Zoom: 'zoom' } as const;
    const children = [
      choiceRow('Transition', styles, style, (value) => choose(() => (style = value))),
      choiceRow('Direction', directions, 'leading', (value) => choose(() => (chosen.direction = value))),
      switchRow('Reversed order', false, (on) => choose(() => (chosen.order = on ? 'reversed' : 'normal'))),
      switchRow('Navigation bar', true, (on) => void stack.setNavigationBarHidden(!on)),
    ];
    const stack = albumBrowser(createCatalogue(), [new Stack({ padding: { ...SIDES, bottom: 8 }, children })]);
    stack.transitionFor = ({ kind, to }) =>
      style === 'zoom' && kind === 'push' && to?.title === 'Song' ? slideTransition({ direction: 'up' }) : null;
    ui.root = stack;
    return { navigation: stack };
  },
};

import { gsap } from 'gsap';
import {
  animate,
  animateLayout,
  Button,
  Controller,
  Label,
  NavigationController,
  playTimeline,
  sheet,
  Stack,
  View,
} from 'pixi-vitrine';
import { muted } from '../controls/form.js';
import { heading, page, SIDES } from '../controls/rows.js';
import type { Scene } from './scene.js';

const COLORS = ['#ff5d5d', '#ffb020', '#2fc26b', '#2f9bff', '#a970ff'];
const QUESTIONS = {
  'When does the ferry leave?':
    'On the hour from seven until dusk, from the north quay. In a storm it stays in harbour.',
  'May I bring a bicycle?': 'Yes. It travels on the lower deck, and needs no ticket of its own.',
  'Is there food on board?': 'There is soup, bread and coffee at the counter beside the stairs.',
};

export const motion: Scene = {
  title: 'Motion',
  hint: 'Tap again while something moves: it turns round with the speed that it has. Tap a question to unfold its answer.',

  async build({ ui }) {
    const dots = COLORS.map(
      (_, index) =>
        new View({ frame: { y: index * 22, width: 18, height: 18 }, cornerRadius: 9, background: COLORS[0]! }),
    );
    const track = new View({ height: 106 });
    track.addChild(...dots);
    let sent = 0;
    const send = (): void => {
      const values = { x: ++sent % 2 ? track.width - 18 : 0, background: COLORS[(sent * 3) % COLORS.length]! };
      void animate(ui, dots, values, { stagger: 45, spring: { duration: 900, dampingRatio: 0.75 } });
    };
    const wave = gsap
      .timeline({ paused: true })
      .to(dots, { alpha: 0.15, duration: 0.2, stagger: 0.07, yoyo: true, repeat: 1 });
    track.once('destroyed', () => wave.kill());

    const cards = (): Button[] =>
      Object.entries(QUESTIONS).map(([question, text]) => {
        const answer = new Label({ text, fontSize: 15, color: muted, maxLines: Infinity, visible: false });
        const content = new Stack({
          gap: 6,
          padding: 14,
          children: [new Label({ text: question, fontWeight: 600, maxLines: 2 }), answer],
        });
        const onPress = (): void => void animateLayout(ui, () => (answer.visible = !answer.visible));
        return new Button({
          label: question,
          variant: 'row',
          content,
          onPress,
          cornerRadius: 14,
          // Opaque, since the cards cross as they rotate.
          background: ({ scheme }) => (scheme === 'dark' ? '#2c2c2e' : '#e4e4e6'),
        });
      });
    const list = new Stack({ gap: 10, padding: SIDES, children: cards() });
    const inSheet = (): Controller =>
      new Controller({ content: new Stack({ gap: 10, padding: { ...SIDES, bottom: 16 }, children: cards() }) });

    const buttons = (actions: Record<string, () => unknown>): Stack => {
      const children = Object.entries(actions).map(
        ([title, onPress]) => new Button({ label: title, title, variant: 'filled', onPress }),
      );
      return new Stack({ axis: 'horizontal', wraps: true, gap: 8, padding: { ...SIDES, top: 14 }, children });
    };
    const children = [
      heading('Values'),
      new Stack({ padding: SIDES, children: [track] }),
      buttons({ Send: send, 'Play a timeline': () => playTimeline(ui, wave) }),
      heading('Layout'),
      list,
      buttons({
        Rotate: () => animateLayout(ui, () => list.addChild(list.children[0]!)),
        'In a sheet': () => ui.present(inSheet, sheet({ title: 'Questions', detents: ['content'], closeButton: true })),
      }),
    ];
    ui.root = new NavigationController({ root: page('Motion', children) });
    return {};
  },
};

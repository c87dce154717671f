import { Button, Icon, Label, pin, PinView, ProgressView, setDesignSize, showToast, Stack } from 'pixi-vitrine';
import { Container } from 'pixi.js';
import { ICONS } from '../../assets/icons.js';
import { firefly, gem, GEMS, night } from '../game/art.js';
import type { Scene } from './scene.js';

const PLATE = { background: '#0b0d22b3', cornerRadius: 22, padding: 16 };
const EFFECTS = ['Swift', 'Glowing', 'Well fed', 'Lucky', 'Rested'];

export const hud: Scene = {
  title: 'HUD',
  hint: 'It is designed at 540 by 960, and scales itself to each device. A tap between its parts goes to the game.',
  antialias: true,

  async build({ app, ui }) {
    setDesignSize(ui, { width: 540, height: 960 });
    ui.theme = 'dark';
    const player = firefly();
    const world = app.stage.addChildAt(new Container({ eventMode: 'static', children: [night(), player] }), 0);
    world.on('pointerdown', (event) => player.position.copyFrom(event.getLocalPosition(world)));
    ui.on('frame', () => world.position.set(app.screen.width / 2, app.screen.height / 2));

    const text = (words: string, fontSize = 22): Label => new Label({ text: words, fontSize, fontWeight: 600 });
    const health = new ProgressView({
      progress: 0.7,
      color: '#ff5d7a',
      height: 12,
      flex: 1,
      accessibility: { label: 'Health' },
    });
    const chips = EFFECTS.map(
      (name) =>
        new Stack({
          background: '#ffffff26',
          cornerRadius: Infinity,
          padding: { top: 5, bottom: 5, leading: 12, trailing: 12 },
          children: [text(name, 16)],
        }),
    );
    const status = new Stack({
      ...PLATE,
      label: 'Status',
      width: 290,
      gap: 12,
      children: [
        new Stack({
          axis: 'horizontal',
          gap: 10,
          align: 'center',
          children: [new Icon({ image: ICONS.heart, color: '#ff5d7a' }), health],
        }),
        new Stack({ axis: 'horizontal', wraps: true, gap: 6, children: chips }),
      ],
    });
    const score = new Stack({
      ...PLATE,
      axis: 'horizontal',
      gap: 10,
      align: 'center',
      children: [gem(GEMS[1]!.color), text('1,280', 26)],
    });
    const action = (label: string, icon: string): Button =>
      new Button({
        label,
        icon,
        iconSize: 34,
        color: '#ffffff',
        width: 80,
        height: 80,
        background: PLATE.background,
        cornerRadius: 40,
        accessibility: { label },
        onPress: () => {
          showToast(ui, { text: label });
        },
      });
    const margin = 18;
    ui.root = new PinView({
      children: [
        pin(status, 'topLeading', { margin }),
        pin(score, 'topTrailing', { margin }),
        pin(action('Map', ICONS.locate), 'trailing', { margin }),
        pin(action('Bag', ICONS.bag), 'bottomLeading', { margin }),
        pin(text('Find the lighthouse'), 'bottom', { margin: margin + 26 }),
        pin(action('Pause', ICONS.pause), 'bottomTrailing', { margin }),
      ],
    });
    return { player };
  },
};

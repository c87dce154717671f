import { attachTooltip, Button, Label, pin, PinView, setAccessibility, Stack } from 'pixi-vitrine';
import { Container } from 'pixi.js';
import { ICONS } from '../../assets/icons.js';
import { muted } from '../controls/form.js';
import { gem, GEMS, night } from '../game/art.js';
import type { Scene } from './scene.js';

const TOOLS = { Search: ICONS.search, Bag: ICONS.bag, Shop: ICONS.shop, Settings: ICONS.settings };

export const tooltips: Scene = {
  title: 'Tooltips',
  hint: 'Hover, hold or focus a button. The gems are the game’s own sprites, with tooltips of their own design.',
  antialias: true,

  async build({ app, ui }) {
    ui.theme = 'dark';
    const world = app.stage.addChildAt(new Container({ children: [night()] }), 0);
    const center = (): void => {
      world.position.set(ui.width / 2, ui.height / 2);
    };
    GEMS.forEach(({ name, color, worth }, index) => {
      const sprite = world.addChild(
        Object.assign(gem(color), { label: name, x: (index - 1.5) * 84, y: index % 2 ? 30 : -30, scale: 1.5 }),
      );
      const lines = (): Label[] => [
        new Label({ text: name, color, fontWeight: 700 }),
        new Label({ text: `Worth ${worth} at the shop`, color: muted, fontSize: 13 }),
      ];
      setAccessibility(sprite, { label: name, onActivate() {} });
      attachTooltip(sprite, {
        text: `Worth ${worth} at the shop`,
        content: () => new Stack({ gap: 2, children: lines() }),
      });
    });
    const buttons = Object.entries(TOOLS).map(([label, icon]) => {
      const button = new Button({ label, icon, color: '#ffffff', accessibility: { label } });
      attachTooltip(button, { text: `Open ${label.toLowerCase()}` });
      return button;
    });
    const bar = new Stack({
      axis: 'horizontal',
      gap: 8,
      padding: 6,
      cornerRadius: Infinity,
      background: '#ffffff22',
      children: buttons,
    });
    ui.root = new PinView({ children: [pin(bar, 'bottom', { margin: 16 })] });
    ui.on('frame', center);
    return {};
  },
};

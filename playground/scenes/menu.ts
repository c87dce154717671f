import {
  Button,
  Controller,
  glass,
  ImageView,
  ListView,
  NavigationController,
  Presentation,
  shift,
  shiftTransition,
  Stack,
} from 'pixi-vitrine';
import type { Pose, PresentationStyle, Room } from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

const WIDTH = 260;

/** A style of our own, which only centres its content: the transition does the rest. */
class Centred extends Presentation {
  protected override pose({ size }: Room): Pose {
    const { height } = this.preferredSize({ width: WIDTH, height: Infinity });
    return {
      frame: { x: (size.width - WIDTH) / 2, y: (size.height - height) / 2, width: WIDTH, height },
      scrim: this.progress,
    };
  }
}

const lifted: PresentationStyle = {
  createPresentation: (context) =>
    new Centred(context, {
      scrimBlur: 14,
      transition: shiftTransition({ screen: 'none', spring: { duration: 420, dampingRatio: 0.75 } }),
    }),
};

export const menu: Scene = {
  title: 'Context menu',
  hint: 'Tap a cover: it lifts out of the grid, and its menu unfolds on glass.',

  async build({ ui }) {
    const { albums } = createCatalogue();
    const textureAt = (index: number): (typeof albums)[number]['texture'] => albums[index % albums.length]!.texture;
    const screen = (index: number): Controller => {
      const items = Object.entries({ Play: ICONS.play, 'Add to queue': ICONS.list, Favourite: ICONS.heart }).map(
        ([title, icon]) =>
          new Button({
            title,
            icon,
            iconSize: 20,
            variant: 'row',
            height: 48,
            onPress: () => void controller.dismiss(title),
          }),
      );
      const options = new Stack({
        cornerRadius: 24,
        clip: true,
        material: glass(),
        padding: { top: 6, bottom: 6 },
        children: items,
      });
      const preview = new ImageView({
        image: textureAt(index),
        height: WIDTH,
        cornerRadius: 28,
        shadow: { blur: 40, offsetY: 12 },
      });
      const children = [
        shift(preview, { id: index }),
        shift(options, { modifiers: (m) => m.anchor({ y: 0 }).scale(0.3).fade() }),
      ];
      const controller = new Controller({ background: null, content: new Stack({ gap: 14, children }) });
      return controller;
    };
    const open = (index: number): Presentation => ui.present(() => screen(index), lifted);
    const grid = new ListView({
      count: 60,
      columns: { minWidth: 100 },
      rowHeight: 110,
      gap: 14,
      padding: 16,
      createRow: () => new ImageView({ contentMode: 'fill', cornerRadius: 10 }),
      bindRow: (cell, index) => {
        shift(cell, { id: index }).image = textureAt(index);
        cell.accessibility = { label: albums[index % albums.length]!.title };
      },
      onPress: open,
    });
    ui.root = new NavigationController({ root: new Controller({ title: 'Albums', content: grid }) });
    return { open };
  },
};

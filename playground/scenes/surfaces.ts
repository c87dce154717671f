import { blur, Button, Controller, ImageView, Label, ScrollView, Stack, View } from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import { drawCover } from '../../assets/artwork.js';
import { ICONS } from '../../assets/icons.js';
import type { Scene } from './scene.js';

const TILE = { width: 104, height: 76 };

function section(title: string, children: Container[]): Stack {
  const heading = new Label({ text: title, fontSize: 13, fontWeight: 600, color: (theme) => theme.secondaryLabel });
  return new Stack({
    gap: 10,
    children: [heading, new Stack({ axis: 'horizontal', gap: 15, align: 'center', children })],
  });
}

function holding(view: View, ...children: Container[]): View {
  view.addChild(...children);
  return view;
}

export const surfaces: Scene = {
  title: 'Surfaces',
  hint: 'Corners, borders, shadows, pictures, clipping and blur, all drawn by shaders with antialiasing off.',

  async build({ ui }) {
    const image = drawCover(2).texture;
    const tile = (options: ConstructorParameters<typeof View>[0]): View => new View({ frame: TILE, ...options });
    const picture = (): ImageView => new ImageView({ image, frame: { x: -8, y: -22, width: 120, height: 120 } });
    const turned = tile({ frame: { x: 8, y: 8, width: 88, height: 60 }, clip: true, cornerRadius: 14 });
    turned.origin.set(44, 30);
    turned.angle = -10;
    const frosted = tile({
      frame: { x: 12, y: 30, width: 80, height: 36 },
      cornerRadius: 18,
      material: blur({ sigma: 5, tint: 'rgba(255, 255, 255, 0.25)' }),
    });
    const card = { background: (theme: View['theme']) => theme.raisedBackground, cornerRadius: 16 };

    const page = new Stack({
      gap: 22,
      padding: 24,
      children: [
        section('Corners', [
          tile({ background: '#0a84ff', cornerRadius: 20 }),
          tile({ background: '#5e5ce6', cornerRadius: { topLeading: 34, bottomTrailing: 34, topTrailing: 6 } }),
          tile({ frame: { width: 104, height: 48 }, background: '#ff375f', cornerRadius: Infinity }),
        ]),
        section('Borders and shadows', [
          tile({ cornerRadius: 16, border: { width: 3, color: '#30b0c7' } }),
          tile({ ...card, border: { width: 0.5 }, shadow: { blur: 18, offsetY: 6 } }),
          tile({ background: '#ff9f0a', cornerRadius: 16, shadow: { color: '#ff9f0a99', blur: 20, offsetY: 8 } }),
        ]),
        section('Images: fit, fill, icon', [
          new ImageView({ frame: TILE, image, cornerRadius: 12 }),
          new ImageView({ frame: TILE, image, cornerRadius: 12, contentMode: 'fill' }),
          new ImageView({ frame: { width: 104, height: 48 }, image: ICONS.note, color: (theme) => theme.accent }),
        ]),
        section('Clipping: upright, turned, around a blur', [
          holding(tile({ clip: true, cornerRadius: 24, background: '#000000' }), picture()),
          holding(tile({}), holding(turned, picture())),
          holding(tile({ clip: true, cornerRadius: 16 }), picture(), frosted),
        ]),
        section('Buttons', [
          new Button({ title: 'Play', icon: ICONS.play, iconSize: 16, variant: 'filled', flex: 1 }),
          new Button({ title: 'Shuffle', flex: 1 }),
          new Button({ title: 'Disabled', enabled: false, flex: 1 }),
        ]),
        section('Labels', [new Label({ flex: 1, text: 'A line that is too long for its place ends in an ellipsis' })]),
      ],
    });
    ui.root = new Controller({ content: new ScrollView({ content: page }) });
    return {};
  },
};

import {
  Button,
  Controller,
  cover,
  ImageView,
  NavigationController,
  pin,
  PinView,
  Stack,
  ZoomView,
} from 'pixi-vitrine';
import { ICONS } from '../../assets/icons.js';
import { createMap, MAP_SIDE } from '../../assets/map.js';
import { page, SIDES } from '../controls/rows.js';
import { paragraph, wideButton } from '../controls/shop.js';
import type { Scene } from './scene.js';

export const zoom: Scene = {
  title: 'Zoom',
  hint: 'Pinch or double-tap the map. At its smallest, a pull down puts it away.',

  async build({ ui }) {
    const image = createMap();
    const viewer = (): Controller => {
      const content = new ImageView({ image, width: MAP_SIDE, height: MAP_SIDE });
      const map = new ZoomView({ label: 'Map', content, accessibility: { label: 'Town map' } });
      const close = new Button({
        icon: ICONS.close,
        iconSize: 18,
        variant: 'filled',
        color: '#3a3a3c',
        accessibility: { label: 'Close' },
        onPress: () => void screen.dismiss(),
      });
      const screen = new Controller({
        background: '#000000',
        content: new PinView({
          children: [pin(map, 'center', { stretch: true }), pin(close, 'topTrailing', { margin: 12 })],
        }),
      });
      return screen;
    };
    const open = (): void => {
      ui.present(viewer, cover({ pullToDismiss: 'slide' }));
    };
    const preview = new ImageView({ image, height: 240, contentMode: 'fill', cornerRadius: 14 });
    const children = [preview, paragraph('The old town, the harbour and the park.'), wideButton('Open the map', open)];
    ui.root = new NavigationController({
      root: page('Town', [new Stack({ gap: 14, padding: { ...SIDES, top: 16 }, children })]),
    });
    return { open };
  },
};

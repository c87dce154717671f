import {
  animate,
  attachEdgeSwipe,
  Controller,
  ImageView,
  Label,
  pin,
  PinView,
  recognize,
  sidePanel,
  Button,
} from 'pixi-vitrine';
import type { Presentation } from 'pixi-vitrine';
import { muted } from '../controls/form.js';
import { heading, page, row } from '../controls/rows.js';
import { createCatalogue } from '../music/catalogue.js';
import type { Scene } from './scene.js';

const SIDE = 220;

export const gestures: Scene = {
  title: 'Gestures',
  hint: 'Pinch, turn, double-tap, hold or flick the picture. Swipe in from the leading edge for the panel.',

  async build({ ui }) {
    const { albums } = createCatalogue();
    const status = new Label({
      label: 'Status',
      text: 'Try a gesture',
      color: muted,
      accessibility: { role: 'status' },
    });
    const picture = new ImageView({
      label: 'Picture',
      width: SIDE,
      height: SIDE,
      origin: SIDE / 2,
      cornerRadius: 20,
      shadow: { blur: 30, offsetY: 10 },
    });
    let index = 0;
    let start = { scale: 1, rotation: 0 };
    const show = (next: number): void => {
      index = (next + albums.length) % albums.length;
      Object.assign(picture, { image: albums[index]!.texture, accessibility: { label: albums[index]!.title } });
    };
    /** Stops any spring, so that the fingers have the picture where it is. */
    const grab = (values: object): void => void animate(ui, picture, values, { animated: false });
    recognize(picture, {
      onPinch({ state, scale }) {
        if (state === 'began') start = { ...start, scale: picture.scale.x };
        grab({ scale: start.scale * scale });
        status.text = `Scale ${picture.scale.x.toFixed(2)}`;
      },
      onRotate({ state, rotation }) {
        if (state === 'began') start = { ...start, rotation: picture.rotation };
        grab({ rotation: start.rotation + rotation });
      },
      onDoubleTap() {
        status.text = 'Double tap';
        void animate(ui, picture, { scale: picture.scale.x > 1.2 ? 1 : 1.5 });
      },
      onLongPress() {
        status.text = 'Long press';
        void animate(ui, picture, { scale: 1, rotation: 0 }, { spring: { dampingRatio: 0.6 } });
      },
      onSwipe({ direction }) {
        status.text = `Swipe ${direction}`;
        show(index + (direction === 'left' || direction === 'up' ? 1 : -1));
      },
    });
    const panel = (): Controller => {
      const rows = albums.slice(0, 8).map(({ title, texture }, each) =>
        row({
          title,
          image: texture,
          onPress: () => {
            show(each);
            void screen.dismiss();
          },
        }),
      );
      const screen = page('Pictures', [heading('Pictures'), ...rows]);
      return screen;
    };
    const present = (): Presentation => ui.present(panel, sidePanel({ edge: 'leading' }));
    attachEdgeSwipe(ui, { edge: 'leading', present });
    show(0);
    // A gesture cannot be made by keys or a screen reader, so the panel has a button too.
    const children = [
      pin(picture, 'center'),
      pin(status, 'bottom', { margin: 40 }),
      pin(new Button({ title: 'Pictures', onPress: present }), 'topLeading', { margin: 8 }),
    ];
    ui.root = new Controller({ content: new PinView({ children }) });
    return {};
  },
};

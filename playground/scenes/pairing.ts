import {
  Controller,
  Icon,
  Label,
  NavigationController,
  ProgressView,
  sheet,
  Stack,
  type SheetPresentation,
} from 'pixi-vitrine';
import type { Container } from 'pixi.js';
import { ICONS } from '../../assets/icons.js';
import { paragraph, shop, wideButton } from '../controls/shop.js';
import type { Scene } from './scene.js';

function step(title: string, children: Container[]): Controller {
  const heading = new Label({ text: title, fontSize: 26, fontWeight: 700, align: 'center' });
  // A title that slides in passes below the close button.
  const padding = { leading: 32, trailing: 32, top: 50, bottom: 8 };
  return new Controller({ content: new Stack({ gap: 18, padding, children: [heading, ...children] }) });
}

function picture(image: string, size: number, color: string): Stack {
  return new Stack({ align: 'center', children: [new Icon({ image, size, color })] });
}

function pairingSteps(): Controller {
  const connected = (): Controller =>
    step('Connected', [
      picture(ICONS.check, 48, '#2fb457'),
      new ProgressView({ progress: 0.82, color: '#2fb457' }),
      paragraph('Battery 82%', 'center'),
      wideButton('Done', () => void steps.dismiss()),
    ]);
  const root = step('Tide Buds', [
    picture(ICONS.headphones, 170, '#5b6cf0'),
    paragraph('These headphones are not connected to this device yet.', 'center'),
    wideButton('Connect', () => void steps.push(connected)),
  ]);
  const steps = new NavigationController({ root, navigationBarHidden: true });
  return steps;
}

export const pairing: Scene = {
  title: 'Pairing card',
  hint: 'A floating card that is as tall as the screen on top of its stack, over a blurring scrim.',

  async build({ ui }) {
    const style = sheet({ form: 'floating', cornerRadius: 44, closeButton: true, scrimBlur: 6 });
    const open = (): SheetPresentation => ui.present(pairingSteps, style);
    ui.root = shop('Listen', 'Pair headphones', open);
    return { open };
  },
};

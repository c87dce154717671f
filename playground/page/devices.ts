import type { Insets } from 'pixi-vitrine';
import type { Stage } from '../scenes/scene.js';
import { element } from './gallery.js';
import type { Settings } from './settings.js';

interface Device {
  readonly size: readonly [width: number, height: number];
  readonly radius: number;
  readonly insets: Partial<Insets>;
  /** When it is turned. Default the same. */
  readonly turnedInsets?: Partial<Insets>;
}

const DEVICES: Record<Settings['device'], Device> = {
  phone: {
    size: [390, 844],
    radius: 44,
    insets: { top: 47, bottom: 34 },
    turnedInsets: { left: 47, right: 47, bottom: 21 },
  },
  tablet: { size: [1180, 820], radius: 22, insets: { top: 24, bottom: 20 } },
  kiosk: { size: [1080, 1920], radius: 4, insets: {} },
  television: { size: [1280, 720], radius: 2, insets: { top: 36, bottom: 36, left: 64, right: 64 } },
};

/** Sizes the canvas as the chosen device, scaled to the room that there is. On a real phone it is the screen itself. */
export function fitDevice({ app, ui }: Stage, { device, rotation }: Settings): void {
  const room = element('main');
  const framed = getComputedStyle(room).getPropertyValue('--framed') === '1';
  const { size, radius, insets, turnedInsets = insets } = DEVICES[device];
  const turned = rotation === 'turned';
  const [width, height] = (framed ? (turned ? [...size].reverse() : size) : [room.clientWidth, room.clientHeight]) as [
    number,
    number,
  ];
  const scale = Math.max(0.1, Math.min(1, room.clientWidth / width, room.clientHeight / height));
  Object.assign(element('#device').style, {
    width: `${width * scale}px`,
    height: `${height * scale}px`,
    borderRadius: `${framed ? radius * scale : 0}px`,
  });
  app.renderer.resize(width, height, devicePixelRatio * scale);
  ui.insets = framed ? (turned ? turnedInsets : insets) : 'auto';
}

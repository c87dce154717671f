import { Button, Controller, cover, glass, Label, popover, sheet, Stack, type Vitrine } from 'pixi-vitrine';
import { WebGLRenderer } from 'pixi.js';
import { ICONS } from '../../assets/icons.js';
import type { LampOptions } from '../configurator/lamp.js';
import { choiceRow, muted, sliderRow, switchRow } from '../controls/form.js';
import { paragraph, wideButton } from '../controls/shop.js';
import type { Scene } from './scene.js';

const COLORS = { Tomato: '#d8402a', Moss: '#3f6b4a', Ink: '#25365e', Chalk: '#ece6da' };
const PANEL_WIDTH = 400;

const priceOf = ({ glossy, height }: LampOptions): string => `€${120 + (glossy ? 15 : 0) + Math.round(height) - 40}`;
const message = (title: string, text: string, ...others: Button[]): Stack =>
  new Stack({
    gap: 12,
    padding: 24,
    justify: 'center',
    children: [
      new Label({ text: title, fontSize: 28, fontWeight: 700, align: 'center' }),
      paragraph(text, 'center'),
      ...others,
    ],
  });

function showOrder(ui: Vitrine, options: LampOptions): void {
  const done = wideButton('Back to the lamp', () => void order.dismiss());
  const text = `Your lamp costs ${priceOf(options)}. While this screen covers the stage, three.js draws nothing.`;
  const order = ui.present(() => new Controller({ content: message('In your basket', text, done) }), cover());
}

function details(): Controller {
  const children = [
    new Label({ text: 'Spun steel shade', fontWeight: 600 }),
    new Label({ text: 'Enamelled twice, with a brass rim.', fontSize: 15, maxLines: 3, color: muted }),
  ];
  return new Controller({ preferredSize: { width: 210 }, content: new Stack({ gap: 2, padding: 14, children }) });
}

export const configurator: Scene = {
  title: '3D configurator',
  hint: 'three.js draws the lamp in the same WebGL context. Drag beside the sheet to turn it, and tap the plus.',
  antialias: true,

  async build(stage) {
    const { app, ui } = stage;
    if (!(app.renderer instanceof WebGLRenderer) || app.renderer.context.webGLVersion < 2) {
      ui.root = new Controller({ content: message('No 3D here', 'This scene needs the WebGL renderer, and WebGL 2.') });
      return {};
    }
    const { Studio } = await import('../configurator/studio.js');
    const studio = new Studio(stage, app.renderer);
    const options: LampOptions = { color: COLORS.Tomato, glossy: true, height: 48, lit: true };
    const price = new Label({ fontSize: 22, color: muted });
    const choose = (change: Partial<LampOptions>): void => {
      studio.lamp.show(Object.assign(options, change));
      price.text = priceOf(options);
      ui.invalidateBackdrop();
    };
    choose({});

    const name = new Label({ text: 'Dome lamp', flex: 1, fontSize: 22, fontWeight: 700 });
    const rows = [
      choiceRow('Colour', COLORS, options.color, (color) => choose({ color })),
      choiceRow('Finish', { Gloss: true, Matt: false }, options.glossy, (glossy) => choose({ glossy })),
      sliderRow('Height', { min: 40, max: 56, value: options.height }, (height) => choose({ height })),
      switchRow('Light', options.lit, (lit) => choose({ lit })),
      wideButton('Add to basket', () => showOrder(ui, options)),
    ];
    const panel = ui.present(
      () =>
        new Controller({
          content: new Stack({ gap: 6, padding: { leading: 20, trailing: 20 }, children: rows }),
        }),
      sheet({
        form: 'floating',
        align: 'leading',
        width: PANEL_WIDTH,
        detents: ['content', 'header'],
        undimmedThrough: 'content',
        dismissible: false,
        dismissOnSwipe: false,
        material: glass({ sigma: 16 }),
        header: new Stack({
          axis: 'horizontal',
          padding: { leading: 20, trailing: 20, top: 8, bottom: 8 },
          children: [name, price],
        }),
      }),
      { animated: false },
    );

    // The popover reads this object on every frame.
    const anchor = { x: 0, y: 0, width: 44, height: 44 };
    const hotspot = new Button({
      accessibility: { label: 'About the shade' },
      icon: ICONS.plus,
      iconSize: 16,
      color: (theme) => theme.label,
      cornerRadius: Infinity,
      material: glass(),
      onPress: () => {
        ui.present(details, popover({ anchor, adapts: false, arrowEdges: ['top', 'bottom'] }));
      },
    });
    ui.addChild(hotspot);
    const update = (ms: number): void => {
      const beside = ui.width > 2 * PANEL_WIDTH;
      studio.covered = { bottom: beside ? 0 : panel.height, left: beside && ui.direction === 'ltr' ? PANEL_WIDTH : 0 };
      // The lamp turns by itself while the popover is open, to show that the popover follows.
      studio.controls.autoRotate = ui.isModal && !ui.coversStage && !ui.reducedMotion;
      if (studio.controls.autoRotate) studio.controls.update(ms / 1000);
      const { x, y } = studio.project(studio.lamp.shade, 0.6, 0.45, 0.5);
      hotspot.frame = Object.assign(anchor, { x: x - anchor.width / 2, y: y - anchor.height / 2 });
    };
    update(0);
    return { studio, panel, update };
  },
};

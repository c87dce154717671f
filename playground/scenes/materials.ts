import { DockView, GlassGroup, Icon, Label, ScrollView, Stack, type Rect, type View } from 'pixi-vitrine';
import type { Container, FederatedPointerEvent } from 'pixi.js';
import { ICONS } from '../../assets/icons.js';
import { choiceRow, sliderRow } from '../controls/form.js';
import { MaterialForm } from '../materials/material-form.js';
import { MovingScene } from '../materials/moving-scene.js';
import type { Scene } from './scene.js';

const RADIUS = 40;

function draggable(label: string, frame: Rect, content: Container): View {
  const shadow = { color: 'rgba(0, 0, 0, 0.2)', blur: 24, offsetY: 6 };
  const view = new Stack({
    label,
    frame,
    shadow,
    cornerRadius: RADIUS,
    align: 'center',
    justify: 'center',
    children: [content],
  });
  let grip: { pointerId: number; x: number; y: number } | null = null;
  view.eventMode = 'static';
  view.cursor = 'grab';
  view.on('pointerdown', ({ pointerId, global }) => (grip = { pointerId, x: global.x - view.x, y: global.y - view.y }));
  view.on('globalpointermove', ({ pointerId, global }) => {
    if (grip?.pointerId === pointerId) view.frame = { x: global.x - grip.x, y: global.y - grip.y };
  });
  const drop = ({ pointerId }: FederatedPointerEvent): void => {
    if (grip?.pointerId === pointerId) grip = null;
  };
  return view.on('pointerup', drop).on('pointerupoutside', drop);
}

export const materials: Scene = {
  title: 'Materials',
  hint: 'Drag the glass about, press it, and bring two pieces together. Scroll the panel for every option.',

  async build({ app, ui }) {
    const world = app.stage.addChildAt(new MovingScene(app.screen), 0);
    const icon = (image: string): Icon => new Icon({ image, size: 26 });
    const shapes = [
      draggable(
        'Slab',
        { x: 40, y: 96, width: 230, height: 140 },
        new Label({ text: 'Drag me', fontSize: 22, fontWeight: 600 }),
      ),
      draggable('Capsule', { x: 90, y: 330, width: 140, height: 68 }, icon(ICONS.play)),
      draggable('Drop', { x: 240, y: 330, width: 68, height: 68 }, icon(ICONS.next)),
    ];
    const group = new GlassGroup();
    group.addChild(...shapes);

    const each = (change: (shape: View) => unknown): void => shapes.forEach(change);
    const refreshing = { Live: Infinity, '10 Hz': 10, Still: 0 };
    const form = new MaterialForm((material) => each((shape) => (shape.material = material)));
    const rows = [
      form,
      sliderRow('Corners', { min: 0, max: 70, value: RADIUS }, (radius) =>
        each((shape) => (shape.cornerRadius = radius)),
      ),
      sliderRow('Melting', { min: 0, max: 60, value: group.spacing }, (spacing) => (group.spacing = spacing)),
      choiceRow('Scheme', { Light: 'light', Dark: 'dark' } as const, ui.theme.scheme, (scheme) => (ui.theme = scheme)),
      choiceRow(
        'Quality',
        { Glass: 'glass', Blur: 'blur', Flat: 'flat' } as const,
        ui.quality,
        (tier) => (ui.quality = tier),
      ),
      choiceRow('Scene', refreshing, Infinity, (rate) => {
        ui.stillScene = rate === 0;
        ui.backdropRate = rate || Infinity;
      }),
    ];
    const panel = new ScrollView({
      label: 'Panel',
      frame: { height: Math.min(290, app.screen.height * 0.4) },
      background: (theme) => theme.raisedBackground,
      cornerRadius: { topLeading: 26, topTrailing: 26 },
      content: new Stack({ padding: { leading: 20, trailing: 20, top: 14, bottom: 8 }, children: rows }),
    });
    ui.root = new DockView({ content: group, bottom: panel });
    return { shapes, group, chosen: () => form.chosen, update: (ms) => world.advance(ui.stillScene ? 0 : ms) };
  },
};

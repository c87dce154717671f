import {
  animateLayout,
  attachDragSource,
  attachDropTarget,
  Label,
  pin,
  PinView,
  ScrollView,
  setAccessibility,
  Stack,
} from 'pixi-vitrine';
import { Container } from 'pixi.js';
import { gem, GEMS, night } from '../game/art.js';
import type { Scene } from './scene.js';

type Gem = (typeof GEMS)[number];

/** What is dragged: a gem, and the slot that it is in, if any. */
interface Carried {
  readonly kind: Gem;
  readonly from: Slot | null;
}

class Slot extends Stack {
  kind: Gem | null = null;

  readonly #name: string;

  constructor(name: string) {
    super({
      label: name,
      width: 72,
      height: 72,
      align: 'center',
      justify: 'center',
      cornerRadius: 16,
      background: '#ffffff1f',
    });
    this.#name = name;
    this.hold(null);
  }

  hold(kind: Gem | null): void {
    this.kind = kind;
    this.children[0]?.destroy();
    if (kind) this.addChild(gem(kind.color));
    this.accessibility = { label: `${this.#name}, ${kind?.name ?? 'empty'}` };
  }
}

export const dragAndDrop: Scene = {
  title: 'Drag and drop',
  hint: 'Drag a gem from the sky into the bag, or from slot to slot. The forge takes only Ember. Enter picks up and drops too.',
  antialias: true,

  async build({ app, ui }) {
    ui.theme = 'dark';
    const world = app.stage.addChildAt(new Container({ children: [night()] }), 0);
    ui.on('frame', () => world.position.set(ui.width / 2, ui.height * 0.33));
    GEMS.forEach((kind, index) => {
      const sprite = world.addChild(
        Object.assign(gem(kind.color), {
          label: kind.name,
          x: (index - 1.5) * 84,
          scale: 1.4,
          rotation: index * 0.3 - 0.4,
        }),
      );
      attachDragSource<Carried>(setAccessibility(sprite, { label: kind.name }), { data: { kind, from: null } });
    });
    const createSlot = (name: string, only?: string): Slot => {
      const slot = new Slot(name);
      attachDragSource<Carried>(slot, { data: () => slot.kind && { kind: slot.kind, from: slot } });
      attachDropTarget<Carried>(slot, {
        accepts: ({ kind }) => !only || kind.name === only,
        onDrop: ({ kind, from }) =>
          void animateLayout(ui, () => {
            from?.hold(slot.kind);
            slot.hold(kind);
          }),
      });
      return slot;
    };
    const slots = Array.from({ length: 24 }, (_, index) => createSlot(`Slot ${index + 1}`));
    for (const index of [0, 5]) slots[index]!.hold(GEMS[index % 4]!);
    const grid = new Stack({
      axis: 'horizontal',
      wraps: true,
      gap: 10,
      padding: 16,
      justify: 'center',
      children: slots,
    });
    const bag = new ScrollView({ label: 'Bag', height: 270, cornerRadius: 28, background: '#10122bd9', content: grid });
    const forge = new Stack({
      gap: 6,
      align: 'center',
      children: [createSlot('Forge', 'Ember'), new Label({ text: 'Forge', fontSize: 13, color: '#b9b7d4' })],
    });
    ui.root = new PinView({
      children: [pin(forge, 'topTrailing', { margin: 16 }), pin(bag, 'bottom', { margin: 12, stretch: true })],
    });
    return { slots };
  },
};

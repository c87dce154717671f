import {
  attachContextMenu,
  attachDragSource,
  attachDropTarget,
  attachTooltip,
  Controller,
  ImageView,
  Label,
  presentAlert,
  setSkinPart,
  showToast,
  Stack,
  textStyle,
  type Vitrine,
} from 'pixi-vitrine';
import { muted } from '../controls/form.js';
import type { Pictures } from './hud.js';
import type { Hero, Item } from './state.js';

const SIDE = 84;
const ITALIC = textStyle({ italic: true });

function describeItem({ name, effect, lore }: Item): Stack {
  const lines = [
    new Label({ text: name, fontSize: 20, fontWeight: 700, color: (theme) => theme.accent }),
    new Label({ text: effect }),
    new Label({ text: lore, fontSize: 16, color: muted, textStyle: ITALIC }),
  ];
  return new Stack({ children: lines });
}

export function bagScreen(ui: Vitrine, { bag, vitals }: Hero, pictures: Pictures, onChange: () => void): Controller {
  const show = (): void => {
    slots.forEach((slot, index) => {
      (slot.children[0] as ImageView).image = bag[index] ? pictures[bag[index].picture] : null;
      slot.accessibility = { label: bag[index]?.name ?? `Empty slot ${index + 1}` };
    });
    onChange();
  };
  const act = async (index: number, action: string): Promise<void> => {
    const item = bag[index]!;
    if (action === 'Drink') vitals[item.restores!] = 1;
    else {
      const actions = [
        { title: 'Keep', role: 'cancel' as const },
        { title: 'Discard', role: 'destructive' as const },
      ];
      if (
        (await presentAlert(ui, {
          title: `Discard ${item.name}?`,
          message: 'It will be lost in the forest for good.',
          actions,
        })) !== 'Discard'
      )
        return;
    }
    bag[index] = null;
    showToast(ui, { text: `${item.name} ${action === 'Drink' ? 'drunk' : 'discarded'}`, edge: 'top' });
    show();
  };
  const slots = bag.map((_, index) => {
    const children = [new ImageView({ width: 64, height: 64 })];
    const slot = setSkinPart(
      new Stack({
        label: `Slot ${index + 1}`,
        width: SIDE,
        height: SIDE,
        align: 'center',
        justify: 'center',
        children,
      }),
      'field',
    );
    const preview = (): ImageView => new ImageView({ image: pictures[bag[index]!.picture], width: 76, height: 76 });
    attachDragSource(slot, { data: () => (bag[index] ? index : null), preview, immediate: true });
    attachDropTarget<number>(slot, {
      onDrop: (from) => {
        [bag[from], bag[index]] = [bag[index]!, bag[from]!];
        show();
      },
    });
    attachTooltip(slot, { text: () => bag[index]?.effect ?? '', content: () => describeItem(bag[index]!), delay: 250 });
    attachContextMenu(slot, {
      items: () =>
        bag[index] ? [{ title: 'Drink', enabled: bag[index].restores !== undefined }, { title: 'Discard' }] : null,
      onSelect: (action) => void act(index, action),
    });
    return slot;
  });
  show();
  const hint = new Label({
    text: 'Drag to rearrange. Hold, right-click or press the menu button for more.',
    fontSize: 16,
    color: muted,
    align: 'center',
    maxLines: 2,
  });
  const grid = new Stack({ axis: 'horizontal', wraps: true, gap: 8, justify: 'center', children: slots });
  return new Controller({
    content: new Stack({ gap: 14, padding: { leading: 16, trailing: 16, bottom: 14, top: 4 }, children: [grid, hint] }),
  });
}
